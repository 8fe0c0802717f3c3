package notation

import (
	"fmt"
	"slices"
	"strings"

	"github.com/gimbal/gimbal/orient/internal/label"
	"github.com/gimbal/gimbal/orient/internal/number"
)

// A survey sorts an input's numbers into the candidates for its orientation, the groups that lack a part, and the others.
type survey struct {
	candidates []candidate
	broken     []brokenGroup
	others     []nonAttitude
}

// A brokenGroup is what is left of an orientation that lacks a part. It is read whole or not at all.
type brokenGroup struct {
	candidate
	whole   int // the count of numbers that it should have
	missing string
}

func (b brokenGroup) refusal() error {
	const message = "found no whole orientation: %d numbers where %d are needed, as %s is missing or broken beside %.60q"
	return fmt.Errorf(message, len(b.at), b.whole, b.missing, b.title)
}

// outranks reports whether the group, were it whole, would have as good a claim as a candidate, which must then not replace it.
func (b brokenGroup) outranks(c candidate) bool {
	if c.evidence == byLayout || c.isPlain() {
		return false
	}
	if c.evidence == byForm && b.whole == 3 && slices.Contains(c.at, b.at[0]) {
		return false // the user's form has explained the third name
	}
	sameShape := b.whole == c.count()
	if b.isPlain() && (sameShape || b.whole > 3) {
		return true
	}
	return c.evidence >= byDefault || sameShape && b.whole > 3
}

// A nonAttitude is a group of numbers whose names give it another role, such as a position.
type nonAttitude struct {
	candidate
	role label.Role
}

// A list is numbers that are known only by their positions, under a heading that may be empty.
type list struct {
	at      []int
	heading label.Label
	title   string
	role    label.Role
}

// addNamed gives a role to each group of named numbers.
func (v *survey) addNamed(in *input, from Form) {
	groups, partial := label.Survey(in.labels)
	for _, g := range partial {
		if c := in.candidateOf(g); !v.addScalar(in, c) {
			v.broken = append(v.broken, brokenGroup{c, len(g.Members) + 1, g.Missing})
		}
	}
	for _, g := range groups {
		anglesAndMore := g.Shape == label.Indexed && in.labels[g.Members[0]].Part == "a" && !in.mostly(g.Members[:3], fitsQuaternion)
		if anglesAndMore && from.Len() == 3 { // the a, b and c are too large to go with the d
			g.Shape, g.Members = label.Angles, g.Members[:3]
		}
		c := in.candidateOf(g)
		switch {
		case g.Shape == label.List || g.Shape == label.Indexed:
			l := list{g.Members, label.Parse(g.Stem).In(c.labels[0].Unit), c.title, g.Role}
			if len(l.at) == 3 && l.role == label.Unknown && l.heading.Has("axis") {
				l.role = label.Measure // a value for each axis, such as a controller's term
			}
			v.addList(in, l, from)
			continue
		case !g.Role.MayBeAttitude():
			if g.Shape != label.Quaternion || !v.regroup(in, c) { // a w may have been given a position's x, y and z
				v.others = append(v.others, nonAttitude{c, g.Role})
			}
			continue
		case g.Shape == label.Quaternion && v.regroup(in, c), g.Shape == label.Angles && v.addScalar(in, c):
			continue
		case in.lacksScalar(c, from):
			v.broken = append(v.broken, brokenGroup{c, 4, "w"})
			continue
		case in.numberless["d"] && c.labels[0].Part == "a":
			v.broken = append(v.broken, brokenGroup{c, 4, "d"})
			continue
		case g.Vague() && in.valuesFit(c.at):
			c.evidence = byValues
		case g.Doubtful(in.labels):
			c.evidence = byForm
		case g.Vague():
			c.evidence = byDefault
		}
		v.candidates = append(v.candidates, c)
	}
}

func (in *input) candidateOf(g label.Group) candidate {
	return candidate{
		at:       g.Members,
		shape:    g.Shape,
		labels:   pick(in.labels, g.Members),
		title:    in.columnsOf(g.Members),
		evidence: byNames,
	}
}

// lacksScalar reports whether an x, a y and a z that are not called angles are three parts of a quaternion. They are if a w
// has lost its number, or if they are as small as a quaternion's parts and nothing says that they are radians.
func (in *input) lacksScalar(c candidate, from Form) bool {
	first := c.labels[0]
	if !c.isXYZ() || first.NamesAngles() || first.Unit != "" {
		return false
	}
	unitSaid := from.statesUnit() || in.layout.form.Len() == 3
	small := in.fraction(c.at, fitsQuaternion) == 1 && in.looksLikeRadians(c.at)
	expected := in.layout.form.Len() == 4 || from.Len() == 4 || first.Has("orientation")
	return in.numberless["w"] || first.NamesTurn() && small && (expected || !unitSaid && !from.IsZero())
}

// addScalar takes an x, a y and a z with the scalar beside them, whatever its stem, if the four have the length 1.
func (v *survey) addScalar(in *input, c candidate) (added bool) {
	if len(c.at) != 3 || c.labels[0].Part+c.labels[1].Part+c.labels[2].Part != "xyz" || c.labels[0].NamesAngles() {
		return false
	}
	for _, w := range []int{slices.Min(c.at) - 1, slices.Max(c.at) + 1} {
		at := append([]int{w}, c.at...)
		if w >= 0 && w < len(in.labels) && in.labels[w].MayBeScalarOf(c.labels[0]) && in.valuesFit(at) {
			v.candidates = append(v.candidates, in.candidateOf(label.Group{Shape: label.Quaternion, Members: at}))
			return true
		}
	}
	return false
}

// placed reports for each of an input's numbers whether it is in a candidate, or in a group with another role.
func (v *survey) placed(count int) []bool {
	placed := make([]bool, count)
	groups := slices.Clone(v.candidates)
	for _, o := range v.others {
		groups = append(groups, o.candidate)
	}
	for _, c := range groups {
		for _, at := range c.at {
			placed[at] = true
		}
	}
	return placed
}

// regroup gives a w to the x, y and z beside it, as in "x y z w x y z", if its own make no quaternion of it.
// It reports whether the w was misplaced.
func (v *survey) regroup(in *input, c candidate) (misplaced bool) {
	if in.valuesFit(c.at) || in.fraction(c.at, func(n []float64) bool { return lengthOf(n) == 0 }) == 1 {
		return false
	}
	w := c.at[0]
	for _, first := range []int{w - 3, w + 1, w - 6, w + 4} {
		if first < 0 || first+3 > len(in.labels) || slices.Contains(c.at, first) {
			continue
		}
		l, other := in.labels[first:], c
		other.at = append([]int{w}, number.Span(first, 3)...)
		other.labels = pick(in.labels, other.at)
		if l[0].Part+l[1].Part+l[2].Part != "xyz" {
			continue
		}
		adjacent := first == w-3 || first == w+1
		misplaced = misplaced || adjacent && c.labels[0].Stem == ""
		related := adjacent && l[0].Role().MayBeAttitude() || l[0].Stem == c.labels[0].Stem
		if related && in.valuesFit(other.at) {
			v.candidates, misplaced = append(v.candidates, other), true
		}
	}
	if misplaced {
		v.others = append(v.others, nonAttitude{candidate{at: c.at[1:], title: c.title}, label.Position})
	}
	return misplaced
}

// addList gives a role to a list, or to the parts of it that the values tell apart.
func (v *survey) addList(in *input, l list, from Form) {
	whole := candidate{at: l.at, shape: label.List, heading: l.heading, title: l.title, evidence: byDefault}
	if l.role == label.Orientation {
		whole.evidence = byNames
	} else if in.valuesFit(l.at) {
		whole.evidence = byValues
	}
	count := len(l.at)
	holdsPose := l.role == label.Position && count > 4 && count != 6 && count != 9
	switch {
	case !l.role.MayBeAttitude() && !holdsPose, count == 3 && in.hasOtherUnit(l.at):
		v.others = append(v.others, nonAttitude{whole, max(l.role, label.Position)})
	case count == 3 && l.heading.NamesQuaternion() && (!l.heading.Has("q") || in.mostly(l.at, fitsQuaternion)):
		v.broken = append(v.broken, brokenGroup{whole, 4, "one part of the quaternion"})
	case count == 3 || in.valuesFit(l.at):
		v.candidates = append(v.candidates, whole)
	default:
		v.candidates = append(v.candidates, in.policy.partsOf(whole, from)...)
	}
}

func (in *input) hasOtherUnit(at []int) bool {
	return slices.ContainsFunc(at, func(i int) bool { return in.labels[i].Unit == label.Other })
}

// keepStrongest drops the candidates that are on offer only for lack of others, if there are others. A name with an unknown
// word is kept only if the user's form asks for just its numbers.
func (v *survey) keepStrongest(from Form) {
	triples, namedAngles, weakest := 0, false, byForm
	for _, c := range v.candidates {
		triples += oneIf(len(c.at) == 3)
		namedAngles = namedAngles || c.shape == label.Angles && !c.isBareXYZ() && c.evidence != byForm
		weakest = min(weakest, max(c.evidence, byNames))
	}
	wantsVector := from.Len() == 3 && from.representation != Euler && triples == 1
	asked := len(v.candidates) == 1 && from.Len() == v.candidates[0].count()
	v.candidates = slices.DeleteFunc(v.candidates, func(c candidate) bool {
		switch {
		case c.isBareXYZ() && (namedAngles || wantsVector && c.labels[0].Stem == ""):
			return namedAngles // beside those it is a position
		case c.evidence == byForm:
			return !asked
		}
		return c.evidence > weakest
	})
}

// mayGoByPlace reports whether some numbers with unknown names may be a form's, in its order: they are as many, no angle
// is over two turns, and no name contradicts its place.
func (in *input) mayGoByPlace(at []int, from Form) bool {
	if len(at) != from.Len() || len(at) != 3 {
		return len(at) == from.Len() && (in.valuesFit(at) || from.representation == AxisAngle)
	}
	largest, _ := in.extent(at)
	return largest <= 720 && !in.hasOtherUnit(at) && (from.representation != Euler || label.FitPlaces(from.angles, pick(in.labels, at)))
}

// describeOthers says what the numbers are that have been found to be no orientation.
func (v *survey) describeOthers() string {
	const listed = 3
	var parts []string
	for _, o := range v.others[:min(len(v.others), listed)] {
		parts = append(parts, fmt.Sprintf("%v (%.60s)", o.role, o.title))
	}
	return strings.Join(parts, ", ")
}
