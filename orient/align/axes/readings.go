package axes

import (
	"slices"
	"strings"

	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/orient/notation"
)

// A reading is one way to take a sensor's numbers for a rotation, whatever its axes.
type reading struct {
	form         notation.Form
	order        []int // which of the numbers each of the form's is
	againstNames bool  // the columns' names do not give that order
}

// readingsOf returns every way to read some columns that are now read in a form.
func readingsOf(current notation.Form, columns []string) (all []reading) {
	written := make([]int, len(columns))
	for i := range written {
		written[i] = i
	}
	for _, form := range formsLike(current) {
		named, order, err := form.Arrange(columns)
		switch {
		case err != nil:
			all = append(all, reading{form, written, true})
		case named == form:
			all = append(all, reading{form, order, false})
		}
	}
	return all
}

// formsLike returns the forms with as many numbers as one, and no axes but those of a platform's angles.
func formsLike(current notation.Form) (forms []notation.Form) {
	var kinds []notation.Form
	switch kind := current.Representation(); {
	case current.Len() == 9:
		return []notation.Form{notation.Form{}.As(notation.Matrix), notation.Form{}.As(notation.DCM)}
	case kind == notation.QuaternionWXYZ, kind == notation.QuaternionXYZW:
		kinds = []notation.Form{notation.Form{}.As(notation.QuaternionWXYZ), notation.Form{}.As(notation.QuaternionXYZW)}
	case kind == notation.Euler, kind == notation.RotationVector:
		kinds = []notation.Form{notation.Form{}.As(notation.RotationVector)}
		for _, c := range slices.Concat(platforms, orient.Sequences(), products()) {
			forms = append(forms, notation.FormOf(c), notation.FormOf(c).In(orient.Radian))
		}
	default:
		kinds = []notation.Form{notation.Form{}.As(kind)}
	}
	for _, f := range kinds {
		forms = append(forms, f, f.Inverse())
		if f.HasAngles() {
			forms = append(forms, f.In(orient.Radian), f.In(orient.Radian).Inverse())
		}
	}
	return forms
}

// products returns the turns about z, y and x, and about z, x and y, with three angles in every order
// and with every sign. Any other three different axes are those by other names.
func products() (all []orient.Convention) {
	for _, axes := range [][3]orient.Axis{{orient.Z, orient.Y, orient.X}, {orient.Z, orient.X, orient.Y}} {
		for _, order := range [][3]int{{0, 1, 2}, {2, 1, 0}, {0, 2, 1}, {1, 0, 2}, {1, 2, 0}, {2, 0, 1}} {
			for signs := range 8 {
				var factors [3]orient.Factor
				for i := range factors {
					factors[i] = orient.Factor{Axis: axes[i], Index: order[i], Negated: signs>>i&1 == 1}
				}
				product, _ := orient.Product(factors) // each angle once, about different axes
				all = append(all, product)
			}
		}
	}
	return all
}

// rotation reads some numbers. No sensor gives much more than a turn in radians.
func (r reading) rotation(numbers []float64) (rotation orient.Rotation, ok bool) {
	const mostRadians = 7
	ordered := make([]float64, len(r.order))
	for i, at := range r.order {
		ordered[i] = numbers[at]
		inRadians := r.form.IsAngle(i) && r.form.Unit() == orient.Radian
		if inRadians && max(ordered[i], -ordered[i]) > mostRadians {
			return rotation, false
		}
	}
	pose, err := r.form.Pose(ordered)
	return pose.In(orient.Frame{}), err == nil
}

// oddness says how unlikely it is that a sensor's makers had a reading in mind, in some axes. Several
// can mean just the same, as a quaternion's inverse does what a misplaced scalar does in other axes.
func (r reading) oddness(frame orient.Frame) (oddness float64) {
	_, isPlatforms := PlatformWith(frame, orient.Convention{})
	usualWorld := slices.ContainsFunc(platforms, func(p orient.Convention) bool { return p.Frame().World() == frame.World() })
	angles, euler := r.form.Convention()
	home := r.form.Frame()
	for _, oddity := range []struct {
		weight float64
		holds  bool
	}{
		{8, !usualWorld},
		{4, euler && strings.Contains(angles.Name(), "(")},
		{3, r.againstNames},
		{3, frame.LeftHanded() && !isPlatforms},
		{2, r.form.IsInverse()},
		{1, !isPlatforms},
		{1, !home.IsZero() && home.World() != frame.World()},
		{0.5, !home.IsZero() && home.Body() != frame.Body()},
		{0.75, euler && home.IsZero()},
	} {
		if oddity.holds {
			oddness += oddity.weight
		}
	}
	return oddness
}
