package notation

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/gimbal/gimbal/orient/internal/label"
	"github.com/gimbal/gimbal/orient/internal/number"
)

// A survey sorts an input's numbers into the candidates for its orientation, and the others.
type survey struct {
	candidates []candidate
	others     []nonAttitude
}

// A nonAttitude is a group of numbers with another role, such as a position.
type nonAttitude struct {
	at    []int
	title string
	role  label.Role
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
	groups := label.All(in.labels)
	for _, g := range groups {
		c := candidate{
			at:       g.Members,
			shape:    g.Shape,
			labels:   pick(in.labels, g.Members),
			title:    strings.Join(pick(in.names, slices.Sorted(slices.Values(g.Members))), ", "),
			evidence: byNames,
		}
		vagueMatrix := g.Shape == label.Matrix && g.Vague()
		switch {
		case g.Shape == label.List || g.Shape == label.Indexed:
			v.addList(in, list{g.Members, label.Parse(g.Stem).In(c.labels[0].Unit), c.title, g.Role}, from)
		case !g.Role.MayBeAttitude():
			v.others = append(v.others, nonAttitude{c.at, c.title, g.Role})
		case vagueMatrix && in.valuesFit(g.Members):
			c.evidence = byValues
			v.candidates = append(v.candidates, c)
		case g.Shape == label.Quaternion && in.isMisgrouped(g):
			v.addRegrouped(in, c)
		case vagueMatrix && !in.pasted():
			v.others = append(v.others, nonAttitude{c.at, c.title, label.Unknown})
		case g.Vague():
			c.evidence = byDefault
			v.candidates = append(v.candidates, c)
		default:
			v.candidates = append(v.candidates, c)
		}
	}
}

// isMisgrouped reports whether an x, a y and a z seem to have been given the w of others.
func (in *input) isMisgrouped(g label.Group) bool {
	if in.valuesFit(g.Members) || in.fraction(g.Members, func(n []float64) bool { return lengthOf(n) == 0 }) == 1 {
		return false
	}
	w := g.Members[0]
	for _, neighbour := range []int{w - 1, w + 1} {
		outside := neighbour >= 0 && neighbour < len(in.labels) && !slices.Contains(g.Members, neighbour)
		besideOthers := outside && slices.Contains([]string{"x", "z"}, in.labels[neighbour].Part)
		if g.Stem == "" && besideOthers {
			return true
		}
	}
	return !in.pasted() && len(in.regrouped(w)) > 0
}

// regrouped returns a w with each x, y and z in a row that make a unit quaternion of it.
func (in *input) regrouped(w int) (quaternions [][]int) {
	for first := 0; first+3 <= len(in.labels); first++ {
		l, at := in.labels[first:], append([]int{w}, number.Span(first, 3)...)
		related := first == w-3 || first == w+1 || l[0].Stem == in.labels[w].Stem
		mayJoin := related && l[0].Part+l[1].Part+l[2].Part == "xyz"
		if mayJoin && in.valuesFit(at) {
			quaternions = append(quaternions, at)
		}
	}
	return quaternions
}

// addRegrouped gives a w to the right x, y and z, as in "x y z w x y z".
func (v *survey) addRegrouped(in *input, c candidate) {
	v.others = append(v.others, nonAttitude{c.at[1:], c.title, label.Position})
	for _, at := range in.regrouped(c.at[0]) {
		c.at, c.labels = at, pick(in.labels, at)
		v.candidates = append(v.candidates, c)
	}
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
		v.others = append(v.others, nonAttitude{l.at, l.title, max(l.role, label.Position)})
	case count == 3, count == 4 && in.mayBeFour(whole, from), in.mayBeMatrix(l.at):
		v.candidates = append(v.candidates, whole)
	default:
		for _, part := range in.partsOf(l.at, from) {
			part.heading, part.title = l.heading, l.title
			v.candidates = append(v.candidates, part)
		}
	}
}

// mayBeMatrix takes a paste's numbers by their count alone, and a log's only if their values agree.
func (in *input) mayBeMatrix(at []int) bool {
	return isMatrixSize(len(at)) && (in.pasted() || in.valuesFit(at))
}

func (in *input) hasOtherUnit(at []int) bool {
	return slices.ContainsFunc(pick(in.labels, at), func(l label.Label) bool { return l.Unit == label.Other })
}

// mayBeFour reports whether four numbers may be an orientation by themselves. Four pasted numbers
// always may, but four columns with no name need the length of a quaternion or of an axis.
func (in *input) mayBeFour(c candidate, from Form) bool {
	if in.pasted() || c.evidence != byDefault {
		return true
	}
	if from.representation == AxisAngle {
		return true
	}
	return from.Len() == 4 && !in.mayBeClock(c.at[0]) && in.mostly(c.at, isFixedPoint)
}

// isFixedPoint reports whether four numbers are a unit quaternion in a fixed-point format that firmware uses.
func isFixedPoint(n []float64) bool {
	bits := math.Log2(lengthOf(n))
	return slices.ContainsFunc([]float64{14, 15, 30}, func(usual float64) bool { return math.Abs(bits-usual) < roundingSlack })
}

// partsOf finds an orientation inside a longer list, beside a clock or a position.
func (in *input) partsOf(at []int, from Form) (parts []candidate) {
	for _, size := range []int{16, 12, 9, 4} {
		for _, window := range in.windows(at, size) {
			isOrientation := in.valuesFit(window) && (size < 16 || in.isRigid(window))
			if isOrientation {
				parts = append(parts, candidate{at: window, shape: label.List, evidence: byValues})
			}
		}
		firstHasClock := len(parts) > 1 && parts[0].at[0] == at[0] && in.mayBeClock(at[0])
		if firstHasClock {
			parts = parts[1:]
		}
		if len(parts) > 0 {
			return parts
		}
	}
	oneOver := len(at) == 4 || len(at) == 5 && from.representation == AxisAngle
	if in.mayBeClock(at[0]) && oneOver {
		return []candidate{{at: at[1:], shape: label.List, evidence: byDefault}}
	}
	if angles := in.anglesOfPose(at, from); angles != nil {
		return []candidate{{at: angles, shape: label.List, evidence: byDefault}}
	}
	return nil
}

// windows returns the stretches of a list that may be an orientation. One row may have the right
// length by chance, so in a paste only a quaternion beside a position counts.
func (in *input) windows(at []int, size int) (windows [][]int) {
	sizeOfPose := size == 4 && (len(at) == 7 || len(at) == 8)
	if in.pasted() && sizeOfPose {
		return [][]int{at[:4], at[len(at)-4:]}
	}
	for start := 0; !in.pasted() && start+size <= len(at); start++ {
		windows = append(windows, at[start:start+size])
	}
	return windows
}

// anglesOfPose returns those three of six numbers that are angles, where the other three are a
// position by their units, by their size, or because the form is a robot's.
func (in *input) anglesOfPose(at []int, from Form) []int {
	if len(at) != 6 || !in.pasted() {
		return nil
	}
	most := 360.0
	if from.radians {
		most = label.MostRadians
	}
	mayBeAngles := func(at []int) bool {
		largest, _ := in.extent(at)
		return !in.hasOtherUnit(at) && largest <= most
	}
	inDegrees := func(at []int) bool { return label.AngleUnit(in.labels[at[0]].Unit) != 0 }
	first, last := at[:3], at[3:]
	robot := from.representation == Euler && slices.Contains([]string{"kuka", "fanuc"}, from.angles.Name())
	outdoes := func(these, those []int) bool { return !mayBeAngles(those) || inDegrees(these) && !inDegrees(those) }
	lastPreferred := robot || outdoes(last, first)
	switch {
	case mayBeAngles(last) && lastPreferred:
		return last
	case mayBeAngles(first) && outdoes(first, last):
		return first
	}
	return nil
}

// mayBeClock reports whether a log's column could be its clock.
func (in *input) mayBeClock(column int) bool {
	values := in.values([]int{column})
	rises, falls := 0, 0
	for i := 1; i < len(values); i++ {
		if values[i][0] > values[i-1][0] {
			rises++
		} else if values[i][0] < values[i-1][0] {
			falls++
		}
	}
	return !in.pasted() && 8*falls <= len(values) && (rises > 0 || len(values) == 1)
}

// describeOthers says what the numbers are that have been found to be no orientation.
func (v *survey) describeOthers() string {
	const listed = 3
	var parts []string
	for _, o := range v.others {
		if o.role != label.Unknown && len(parts) < listed {
			parts = append(parts, fmt.Sprintf("%v (%.60s)", o.role, o.title))
		}
	}
	return strings.Join(parts, ", ")
}
