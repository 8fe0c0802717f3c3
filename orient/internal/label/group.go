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
	Missing string // the name of the one part that a partial group lacks
}

// A pattern is the parts that make up a shape.
type pattern struct {
	shape Shape
	parts []string
}

func patternsOf(shape Shape, lists ...string) (patterns []pattern) {
	for _, list := range lists {
		patterns = append(patterns, pattern{shape, strings.Fields(list)})
	}
	return patterns
}

var (
	patterns = slices.Concat(
		patternsOf(Quaternion, "w x y z", "scalar x y z", "real x y z", "w i j k", "real i j k", "scalar i j k", "r i j k"),
		patternsOf(Matrix, "00 01 02 03 10 11 12 13 20 21 22 23 30 31 32 33", "11 12 13 14 21 22 23 24 31 32 33 34 41 42 43 44",
			"00 01 02 10 11 12 20 21 22", "11 12 13 21 22 23 31 32 33", "xx xy xz yx yy yz zx zy zz"),
		patternsOf(AxisAngle, "x y z angle"),
		patternsOf(Indexed, "a b c d"),
		patternsOf(Angles, "yaw pitch roll", "heading pitch roll", "azimuth pitch roll", "heading pitch bank", "omega phi kappa",
			"psi theta phi", "alpha beta gamma", "phi1 phi phi2", "ra dec twist", "alpha delta kappa", "a b c", "w p r", "y p r",
			"h p r", "x y z"),
	)
	// ofQuaternions are patterns only under a stem that names a quaternion.
	ofQuaternions = patternsOf(Quaternion, "w x y z", "0 x y z", "4 x y z", "s x y z", "r x y z", "o x y z", "0 i j k", "s i j k", "w 1 2 3")
)

// A family is the labels of one stem, in which no part comes twice.
type family struct {
	stem    string
	indexOf map[string]int
}

// All finds every group among labels, whatever its role, in the order they were written.
func All(labels []Label) []Group {
	groups, _ := Survey(labels)
	return groups
}

// Survey is [All], and also finds the orientations that lack one part.
func Survey(labels []Label) (groups, partial []Group) {
	groups = lettered(labels)
	families := familiesOf(labels, groups)
	rates := slices.ContainsFunc(labels, func(l Label) bool { return slices.Equal(l.Words, []string{"q"}) })
	donors := donorsOf(families)
	for _, f := range families {
		if (Group{Stem: f.stem}).About("q", "quat", "quaternion") { // complete it before its x, y and z are taken for angles
			groups = append(groups, f.complete(labels, donors, ofQuaternions[:1])...)
			groups = append(groups, f.match(labels, ofQuaternions)...)
			partial = append(partial, f.partial(labels, ofQuaternions[:1])...)
		}
		among := patterns
		if isRobotPose := !rates && len(f.missing([]string{"w", "p", "r"})) == 0; isRobotPose { // beside a q, p and r are rates
			among = patterns[1:]
		}
		groups = append(groups, f.match(labels, among)...)
		groups = append(groups, f.list(labels)...)
	}
	for _, f := range families {
		groups = append(groups, f.complete(labels, donors, patterns)...)
	}
	for _, f := range families {
		partial = append(partial, f.partial(labels, patterns)...)
	}
	slices.SortStableFunc(groups, func(a, b Group) int { return cmp.Compare(slices.Min(a.Members), slices.Min(b.Members)) })
	return groups, partial
}

var tripleRoles = map[string]Role{
	"o a t": Orientation, "r p y": Unknown, "y p r": Unknown, "p q r": Rate, "u v w": Rate,
	"n e d": Position, "e n u": Position, "p i d": Measure, "r g b": Measure, "red green blue": Measure,
}

func roleOfTriple(a, b, c string) (role Role, ok bool) {
	initial := a[:1]
	axes := strings.TrimPrefix(a, initial) + strings.TrimPrefix(b, initial) + strings.TrimPrefix(c, initial)
	if len(a+b+c) == 6 && slices.Contains([]string{"xyz", "ned", "enu"}, axes) {
		return initials[initial], !initials[initial].MayBeAttitude()
	}
	role, ok = tripleRoles[a+" "+b+" "+c]
	return role, ok
}

// lettered finds the triples whose letters mean something only in a row: the angles "o a t" and "r p y", a body's rates
// and velocities, a controller's terms, and a vector's parts after its initial, as in "fx fy fz" and "vn ve vd".
func lettered(labels []Label) (groups []Group) {
	for i := 0; i+3 <= len(labels); i++ {
		l := labels[i : i+3]
		if len(l[0].Words) != 1 || len(l[1].Words) != 1 || len(l[2].Words) != 1 {
			continue
		}
		if role, ok := roleOfTriple(l[0].Words[0], l[1].Words[0], l[2].Words[0]); ok {
			g := newGroup(Angles, []int{i, i + 1, i + 2}, labels)
			g.Role = cmp.Or(role, g.Role)
			groups, i = append(groups, g), i+2
		}
	}
	return groups
}

// Groups finds the groups that may be the attitude, the likeliest first.
func Groups(labels []Label) []Group {
	groups := slices.DeleteFunc(All(labels), func(g Group) bool { return !g.Role.MayBeAttitude() || g.Shape == List })
	slices.SortStableFunc(groups, func(a, b Group) int { return cmp.Compare(a.penalty(labels), b.penalty(labels)) })
	return groups
}

// Telling reports whether some of the labels form a group whose names clearly mean an orientation, or three parts of a quaternion.
func Telling(labels []Label) bool {
	groups, partial := Survey(labels)
	telling := func(g Group) bool { return g.Role == Orientation && g.Shape != List }
	return slices.ContainsFunc(groups, telling) || slices.ContainsFunc(partial, func(g Group) bool { return len(g.Members) > 2 && telling(g) })
}

// familiesOf sorts into families the labels that have a part, and are in no group yet.
func familiesOf(labels []Label, groups []Group) (families []family) {
	grouped := map[int]bool{}
	for _, g := range groups {
		for _, member := range g.Members {
			grouped[member] = true
		}
	}
	newest := map[string]family{}
	for i, l := range labels {
		if l.Part == "" || grouped[i] {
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

// match removes from a family each group that fits a pattern, and returns them.
func (f family) match(labels []Label, among []pattern) (groups []Group) {
	for _, p := range among {
		takesPosition := p.parts[0] == "y" && len(f.missing([]string{"x", "z"})) == 0 // that y is no yaw
		if takesPosition {
			continue
		}
		if members := f.take(p.parts); members != nil {
			groups = append(groups, newGroup(p.shape, members, labels))
		}
	}
	return groups
}

// partial removes from a family each orientation that lacks one part, and returns them. Two letters are too little to go by.
func (f family) partial(labels []Label, among []pattern) (groups []Group) {
	for _, p := range among {
		if len(f.indexOf) < len(p.parts)-1 || len(f.missing(p.parts)) != 1 {
			continue
		}
		missing := f.missing(p.parts)[0]
		g := newGroup(p.shape, f.take(slices.DeleteFunc(slices.Clone(p.parts), func(part string) bool { return part == missing })), labels)
		g.Missing = labels[g.Members[0]].withPart(missing)
		if g.Role == Orientation || g.Vague() && len(g.Members) > 2 {
			groups = append(groups, g)
		}
	}
	return groups
}

// withPart returns the name that another part of the same thing would have.
func (l Label) withPart(part string) string {
	if len(l.Stem) <= 1 {
		return l.Stem + part
	}
	return l.Stem + " " + part
}

// list removes a family's indexed members, and returns them as a group if there are enough.
func (f family) list(labels []Label) (groups []Group) {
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

func (f family) missing(parts []string) []string {
	return slices.DeleteFunc(slices.Clone(parts), func(part string) bool {
		_, present := f.indexOf[part]
		return present
	})
}

// take removes some parts from the family and returns their indices, if it has them all.
func (f family) take(parts []string) (members []int) {
	if len(f.indexOf) < len(parts) || len(f.missing(parts)) > 0 {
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

// donorsOf lists, by its part, each family that is only one label.
func donorsOf(families []family) map[string][]family {
	donors := map[string][]family{}
	for _, f := range families {
		for part := range f.indexOf {
			if len(f.indexOf) == 1 {
				donors[part] = append(donors[part], f)
			}
		}
	}
	return donors
}

// complete finds an orientation that lacks one part, and takes that part from a label with a longer stem.
// This happens when a title is written before the first name of a header, or a remark after its last.
func (f family) complete(labels []Label, donors map[string][]family, among []pattern) (groups []Group) {
	const mostDonors = 16 // more are no title or remark, and would make the search quadratic
	for _, p := range among {
		if len(f.indexOf) < len(p.parts)-1 {
			continue
		}
		missing := f.missing(p.parts)
		if len(missing) != 1 || len(donors[missing[0]]) > mostDonors {
			continue
		}
		fitting := slices.DeleteFunc(slices.Clone(donors[missing[0]]), func(other family) bool {
			at, has := other.indexOf[missing[0]]
			return !has || !f.accepts(labels, labels[at])
		})
		if len(fitting) == 1 {
			f.indexOf[missing[0]] = fitting[0].take(missing)[0]
			g := newGroup(p.shape, f.take(p.parts), labels)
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
	ofAxes := shape != Angles || !slices.ContainsFunc(members, func(member int) bool { return !labels[member].IsAxis() })
	for _, member := range members {
		if ofAxes || !labels[member].IsAxis() { // the y of "y p r" is no axis
			g.Role = max(g.Role, labels[member].Role())
		}
	}
	byInitial := roleOf(strings.Fields(g.Stem)) == Unknown && labels[members[0]].Unit != Other
	switch {
	case shape == Quaternion && g.Role == Unknown, shape == AxisAngle && g.Role == Unknown:
		g.Role = Orientation
	case shape == Matrix && byInitial && g.About("r", "m", "d", "c"):
		g.Role = Orientation
	}
	return g
}

// About reports whether the group's stem holds one of the words.
func (g Group) About(words ...string) bool { return Label{Words: strings.Fields(g.Stem)}.Has(words...) }

// Vague reports whether nothing in the group's names speaks of an orientation:
// x, y and z may be anything.
func (g Group) Vague() bool { return g.Role == Unknown }

// Doubtful reports whether every name of three angles ends in an unknown word, or starts with the letter of a controller's term.
// The last word says what a thing is: "wing_roll" is a roll, but "roll_kp" need not be.
func (g Group) Doubtful(labels []Label) bool {
	return g.Shape == Angles && !slices.ContainsFunc(g.Members, func(member int) bool {
		l := labels[member]
		last := l.Words[len(l.Words)-1]
		unknown := slices.Contains(strings.Fields(l.Stem), last) && isUnknown(last) || l.Stem == "p" || l.Stem == "i"
		return !unknown || !l.IsAngle() || AngleUnit(l.Unit) != 0
	})
}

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
