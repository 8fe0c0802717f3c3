package label

import (
	"cmp"
	"slices"
	"strings"
)

// A Shape is what a group of labelled numbers is. Lower shapes are preferred, as
// they leave less to be said.
type Shape int

// The shapes.
const (
	Quaternion Shape = iota // members in the order w, x, y, z
	Matrix                  // members row by row
	Indexed                 // four members by their index, which is all that is known of them
	AxisAngle               // members in the order x, y, z, angle
	Angles                  // three members, in the order they were written
)

// A Group is some labels that together hold one orientation.
type Group struct {
	Shape   Shape
	Members []int // indices of the labels
	Stem    string
}

var patterns = []struct {
	shape Shape
	parts string
}{
	{Quaternion, "w x y z"}, {Quaternion, "scalar x y z"}, {Quaternion, "w i j k"}, {Quaternion, "real i j k"}, {Quaternion, "r i j k"},
	{Matrix, "00 01 02 10 11 12 20 21 22"}, {Matrix, "11 12 13 21 22 23 31 32 33"}, {Matrix, "xx xy xz yx yy yz zx zy zz"},
	{Matrix, "0 1 2 3 4 5 6 7 8"}, {Matrix, "1 2 3 4 5 6 7 8 9"},
	{Indexed, "0 1 2 3"}, {Indexed, "1 2 3 4"},
	{AxisAngle, "x y z angle"},
	{Angles, "yaw pitch roll"}, {Angles, "heading pitch roll"}, {Angles, "azimuth pitch roll"}, {Angles, "heading pitch bank"},
	{Angles, "psi theta phi"}, {Angles, "alpha beta gamma"}, {Angles, "phi1 phi phi2"}, {Angles, "ra dec twist"},
	{Angles, "alpha delta kappa"}, {Angles, "a b c"}, {Angles, "w p r"}, {Angles, "y p r"}, {Angles, "x y z"},
}

// telling are the stems that speak of an orientation.
var telling = strings.Fields("q quat quaternion orientation ori attitude att rotation rot r m d mat matrix dcm euler eul e ang angle angles rpy")

// Groups finds the orientations among labels, the likeliest first.
func Groups(labels []Label) []Group {
	var stems []string
	byStem := map[string]map[string]int{}
	for i, l := range labels {
		if l.Part == "" || l.Decoy() {
			continue
		}
		if byStem[l.Stem] == nil {
			byStem[l.Stem], stems = map[string]int{}, append(stems, l.Stem)
		}
		if _, seen := byStem[l.Stem][l.Part]; !seen {
			byStem[l.Stem][l.Part] = i
		}
	}
	var groups []Group
	for _, stem := range stems {
		groups = append(groups, match(stem, byStem[stem])...)
	}
	slices.SortStableFunc(groups, func(a, b Group) int { return cmp.Compare(a.doubt(labels), b.doubt(labels)) })
	return groups
}

// match finds the patterns among one stem's parts, using each part once.
func match(stem string, indexOf map[string]int) []Group {
	var groups []Group
	w, hasW := indexOf["w"]
	robot := hasW && indexOf["p"] == w+1 && indexOf["r"] == w+2 // a position x, y, z, and FANUC's angles
	for _, pattern := range patterns {
		wanted := strings.Fields(pattern.parts)
		if robot && pattern.shape == Quaternion || slices.ContainsFunc(wanted, func(part string) bool { _, ok := indexOf[part]; return !ok }) {
			continue
		}
		group := Group{Shape: pattern.shape, Stem: stem}
		for _, part := range wanted {
			group.Members = append(group.Members, indexOf[part])
			delete(indexOf, part)
		}
		switch {
		case group.Shape == Angles:
			slices.Sort(group.Members)
		case wanted[0] == "0" && group.Shape == Indexed && group.About("q", "quat", "quaternion"):
			group.Shape = Quaternion // q₀ is the scalar wherever a quaternion's parts are numbered from 0
		}
		groups = append(groups, group)
	}
	return groups
}

// About reports whether the group's stem holds one of the words.
func (g Group) About(words ...string) bool { return Label{Words: strings.Fields(g.Stem)}.Has(words...) }

// Vague reports whether nothing in the group's names speaks of an orientation:
// x, y and z may be anything.
func (g Group) Vague(labels []Label) bool {
	first := labels[g.Members[0]]
	named := g.Shape == Quaternion || g.Shape == AxisAngle || first.IsAngle() || first.Unit == "deg" || first.Unit == "rad"
	return !named && !g.About(telling...)
}

func (g Group) doubt(labels []Label) int {
	doubt := 2 * int(g.Shape)
	desired := g.Shape != Matrix && g.About("d") // PX4's q_d
	if g.Stem != "" && !g.About(telling...) || desired {
		doubt++
	}
	if g.Vague(labels) {
		doubt += 10
	}
	return doubt
}
