package label

import (
	"cmp"
	"maps"
	"slices"
	"strconv"
	"strings"
)

// A Shape is what a group of labelled numbers is. Lower shapes are preferred, since
// they need fewer assumptions to be read.
type Shape int

// The shapes.
const (
	Quaternion Shape = iota // members in the order w, x, y, z
	Matrix                  // 3×3, 3×4 or 4×4 members, row by row
	Indexed                 // four members by their index, which is all that is known of them
	AxisAngle               // members in the order x, y, z, angle
	Angles                  // three members, in the order they were written
	List                    // any other count of members, by their index
)

// A Group is some labels that belong together.
type Group struct {
	Shape   Shape
	Members []int // indices of the labels
	Stem    string
	Role    Role
}

// A pattern is the parts that make up a shape.
type pattern struct {
	shape Shape
	parts string
}

var patterns = []pattern{
	{Quaternion, "w x y z"}, {Quaternion, "scalar x y z"}, {Quaternion, "w i j k"}, {Quaternion, "real i j k"}, {Quaternion, "r i j k"},
	{Matrix, "00 01 02 03 10 11 12 13 20 21 22 23 30 31 32 33"}, {Matrix, "11 12 13 14 21 22 23 24 31 32 33 34 41 42 43 44"},
	{Matrix, "00 01 02 10 11 12 20 21 22"}, {Matrix, "11 12 13 21 22 23 31 32 33"}, {Matrix, "xx xy xz yx yy yz zx zy zz"},
	{AxisAngle, "x y z angle"},
	{Angles, "yaw pitch roll"}, {Angles, "heading pitch roll"}, {Angles, "azimuth pitch roll"}, {Angles, "heading pitch bank"},
	{Angles, "omega phi kappa"}, {Angles, "psi theta phi"}, {Angles, "alpha beta gamma"}, {Angles, "phi1 phi phi2"},
	{Angles, "ra dec twist"}, {Angles, "alpha delta kappa"}, {Angles, "a b c"}, {Angles, "w p r"}, {Angles, "y p r"},
	{Angles, "h p r"}, {Angles, "x y z"},
}

// A family is the labels of one stem, in which no part comes twice.
type family struct {
	stem    string
	indexOf map[string]int
}

// All finds every group among labels, whatever its role, in the order they were written.
func All(labels []Label) []Group {
	var groups []Group
	families := familiesOf(labels)
	for _, f := range families {
		if (Group{Stem: f.stem}).About("q", "quat", "quaternion") { // complete it before its x, y and z are taken for angles
			groups = append(groups, f.complete(labels, families, patterns[:1])...)
		}
		groups = append(groups, f.match(labels)...)
	}
	for _, f := range families {
		groups = append(groups, f.complete(labels, families, patterns)...)
	}
	slices.SortStableFunc(groups, func(a, b Group) int { return cmp.Compare(slices.Min(a.Members), slices.Min(b.Members)) })
	return groups
}

// Groups finds the groups that may be the attitude, the likeliest first.
func Groups(labels []Label) []Group {
	groups := slices.DeleteFunc(All(labels), func(g Group) bool { return !g.Role.MayBeAttitude() || g.Shape == List })
	slices.SortStableFunc(groups, func(a, b Group) int { return cmp.Compare(a.penalty(labels), b.penalty(labels)) })
	return groups
}

// Telling reports whether some of the labels form a group whose names clearly mean an orientation.
func Telling(labels []Label) bool {
	return slices.ContainsFunc(Groups(labels), func(g Group) bool { return !g.Vague() })
}

func familiesOf(labels []Label) (families []family) {
	newest := map[string]family{}
	for i, l := range labels {
		if l.Part == "" {
			continue
		}
		f, known := newest[l.Stem]
		if _, repeated := f.indexOf[l.Part]; !known || repeated {
			f = family{l.Stem, map[string]int{}}
			newest[l.Stem] = f
			families = append(families, f)
		}
		f.indexOf[l.Part] = i
	}
	return families
}

// match removes from a family each group that fits a pattern, and then its list of indexed members, and returns them.
func (f family) match(labels []Label) (groups []Group) {
	for _, p := range patterns {
		if p.shape == Quaternion && f.isRobotPose(labels) {
			continue
		}
		if members := f.take(strings.Fields(p.parts)); members != nil {
			groups = append(groups, newGroup(p.shape, members, labels))
		}
	}
	first, members := f.takeList()
	switch g := newGroup(List, members, labels); len(members) {
	case 0:
	case 4:
		g.Shape = Indexed
		if first == 0 && g.About("q", "quat", "quaternion", "quaternions") {
			g.Shape = Quaternion // q₀ is the scalar wherever a quaternion's parts are numbered from 0
		}
		groups = append(groups, g)
	case 9:
		g.Shape = Matrix
		groups = append(groups, g)
	default:
		groups = append(groups, g)
	}
	return groups
}

// isRobotPose reports whether the parts are a position x, y, z and FANUC's angles w, p, r.
// If there is also a label q, then p, q and r are the body's rates.
func (f family) isRobotPose(labels []Label) bool {
	rates := slices.ContainsFunc(labels, func(l Label) bool { return slices.Equal(l.Words, []string{"q"}) })
	return !rates && len(f.missing([]string{"w", "p", "r"})) == 0
}

func (f family) missing(parts []string) []string {
	return slices.DeleteFunc(slices.Clone(parts), func(part string) bool {
		_, present := f.indexOf[part]
		return present
	})
}

// take removes some parts from the family and returns their indices, if it has them all.
func (f family) take(parts []string) (members []int) {
	if len(f.missing(parts)) > 0 {
		return nil
	}
	for _, part := range parts {
		members = append(members, f.indexOf[part])
		delete(f.indexOf, part)
	}
	return members
}

// takeList removes three or more members that are counted from 0 or from 1.
func (f family) takeList() (first int, members []int) {
	partOf := map[int]string{}
	for part := range f.indexOf {
		if n, err := strconv.Atoi(part); err == nil && part > partOf[n] {
			partOf[n] = part
		}
	}
	if partOf[0] == "" {
		first = 1
	}
	var parts []string
	for n := first; partOf[n] != ""; n++ {
		parts = append(parts, partOf[n])
	}
	if len(parts) < 3 {
		return 0, nil
	}
	return first, f.take(parts)
}

// complete finds an orientation that lacks one part, and takes that part from a label with a longer stem.
// This happens when a title is written before the first name of a header, or a remark after its last.
func (f family) complete(labels []Label, families []family, among []pattern) (groups []Group) {
	for _, p := range among {
		parts := strings.Fields(p.parts)
		missing := f.missing(parts)
		if len(missing) != 1 {
			continue
		}
		var donors []family
		for _, other := range families {
			at, has := other.indexOf[missing[0]]
			onlyThat := has && len(other.indexOf) == 1
			if onlyThat && f.accepts(labels, labels[at]) {
				donors = append(donors, other)
			}
		}
		if len(donors) == 1 {
			f.indexOf[missing[0]] = donors[0].take(missing)[0]
			g := newGroup(p.shape, f.take(parts), labels)
			g.Stem = f.stem
			groups = append(groups, g)
		}
	}
	return groups
}

// accepts reports whether a label of another stem may complete the family.
func (f family) accepts(labels []Label, odd Label) bool {
	own := labels[slices.Min(slices.Collect(maps.Values(f.indexOf)))]
	longer := strings.HasPrefix(odd.Stem, f.stem) || strings.HasSuffix(odd.Stem, f.stem)
	return longer && own.Role() == Orientation && odd.Role() == Orientation
}

func newGroup(shape Shape, members []int, labels []Label) Group {
	if len(members) == 0 {
		return Group{}
	}
	g := Group{Shape: shape, Members: members, Stem: labels[members[0]].Stem}
	if shape == Angles {
		slices.Sort(g.Members)
	}
	for _, member := range members {
		g.Role = max(g.Role, labels[member].Role())
	}
	byInitial := roleOf(strings.Fields(g.Stem)) == Unknown && labels[members[0]].Unit != Other
	turnAngles := shape == Angles && g.Role == Orientation
	lettered := shape == Matrix && byInitial
	switch {
	case turnAngles && g.About("q", "quat", "quaternion"):
		g.Role = Measure // three parts of a quaternion are not angles
	case shape == Quaternion && g.Role == Unknown, shape == AxisAngle && g.Role == Unknown:
		g.Role = Orientation
	case lettered && g.About("r", "m", "d", "c"):
		g.Role = Orientation
	}
	return g
}

// About reports whether the group's stem holds one of the words.
func (g Group) About(words ...string) bool { return Label{Words: strings.Fields(g.Stem)}.Has(words...) }

// Vague reports whether nothing in the group's names speaks of an orientation:
// x, y and z may be anything.
func (g Group) Vague() bool { return g.Role == Unknown }

// penalty ranks the groups that may be the attitude: the lowest is the likeliest. A vague name counts most,
// then the shape, and then a word that says whose orientation it is.
func (g Group) penalty(labels []Label) int {
	penalty := 2 * int(g.Shape)
	if labels[g.Members[0]].Qualified() {
		penalty++
	}
	if g.Vague() {
		penalty += 2 * int(List)
	}
	return penalty
}
