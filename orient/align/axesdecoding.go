package align

import (
	"slices"
	"sync"

	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/orient/notation"
)

var platforms = orient.Platforms()

// A decoding is one way to turn a sensor's numbers into a rotation, whatever the sensor's axes are.
type decoding struct {
	form         notation.Form
	order        []int // for each of the form's numbers, the column that holds it
	againstNames bool  // the columns' names do not give that order
}

// decodingsOf returns every way to decode the columns, given the form in which they are read now.
func decodingsOf(current notation.Form, columns []string) (all []decoding) {
	written := make([]int, len(columns))
	for i := range written {
		written[i] = i
	}
	for _, form := range formsLike(current) {
		named, order, err := form.Arrange(columns)
		switch {
		case err != nil:
			all = append(all, decoding{form, written, true})
		case named == form:
			all = append(all, decoding{form, order, false})
		}
	}
	return all
}

// formsLike returns the forms that could be mistaken for the current one. Only a platform's own angles come with axes.
func formsLike(current notation.Form) (forms []notation.Form) {
	if current.Len() == 9 {
		return []notation.Form{notation.Form{}.As(notation.Matrix), notation.Form{}.As(notation.DCM)}
	}
	kinds := []notation.Representation{current.Representation()}
	switch kinds[0] {
	case notation.QuaternionWXYZ, notation.QuaternionXYZW:
		kinds = []notation.Representation{notation.QuaternionWXYZ, notation.QuaternionXYZW}
	case notation.Euler, notation.RotationVector:
		kinds = []notation.Representation{notation.RotationVector}
		for _, c := range slices.Concat(platforms, orient.Sequences(), products()) {
			forms = append(forms, notation.FormOf(c), notation.FormOf(c).In(orient.Radian))
		}
	}
	for _, kind := range kinds {
		f := notation.Form{}.As(kind)
		forms = append(forms, f, f.Inverse())
		if f.HasAngles() {
			forms = append(forms, f.In(orient.Radian), f.In(orient.Radian).Inverse())
		}
	}
	return forms
}

// products returns the turns about z, y and x, and about z, x and y, with three angles in every order
// and with every sign. Any other sequence of three different axes is one of these, with the axes renamed.
var products = sync.OnceValue(func() (all []orient.Convention) {
	for _, axes := range [][3]orient.Axis{{orient.Z, orient.Y, orient.X}, {orient.Z, orient.X, orient.Y}} {
		for _, order := range [][3]int{{0, 1, 2}, {2, 1, 0}, {0, 2, 1}, {1, 0, 2}, {1, 2, 0}, {2, 0, 1}} {
			for signs := range 8 {
				var factors [3]orient.Factor
				for i := range factors {
					factors[i] = orient.Factor{Axis: axes[i], Index: order[i], Negated: signs>>i&1 == 1}
				}
				product, _ := orient.Product(factors) // this cannot fail, since the angles and the axes are all different
				all = append(all, product)
			}
		}
	}
	return all
})

// rotation decodes the numbers, unless they are not a rotation in this form.
func (d decoding) rotation(numbers []float64) (rotation orient.Rotation, ok bool) {
	const mostRadians = 7 // no sensor gives much more than one revolution
	ordered := make([]float64, len(d.order))
	for i, at := range d.order {
		ordered[i] = numbers[at]
		inRadians := d.form.IsAngle(i) && d.form.Unit() == orient.Radian
		if inRadians && max(ordered[i], -ordered[i]) > mostRadians {
			return rotation, false
		}
	}
	pose, err := d.form.Pose(ordered)
	return pose.In(orient.Frame{}), err == nil
}

// penalty says how unlikely it is that a sensor's makers meant this decoding in this frame. It chooses among decodings that
// give the same poses, as the inverse of a quaternion and a misplaced scalar do in different frames.
func (d decoding) penalty(frame orient.Frame) (penalty float64) {
	isPlatform := slices.ContainsFunc(platforms, func(p orient.Convention) bool { return p.Frame() == frame })
	usualWorld := slices.ContainsFunc(platforms, func(p orient.Convention) bool { return p.Frame().World() == frame.World() })
	angles, euler := d.form.Convention()
	own := d.form.Frame() // only a platform's angles have axes of their own
	for _, unusual := range []struct {
		weight float64
		holds  bool
	}{
		{8, !usualWorld},
		{4, euler && slices.Contains(products(), angles)},
		{3, d.againstNames},
		{3, frame.LeftHanded() && !isPlatform},
		{2, d.form.IsInverse()},
		{1, !isPlatform},
		{1, !own.IsZero() && own.World() != frame.World()},
		{0.5, !own.IsZero() && own.Body() != frame.Body()},
		{0.75, euler && own.IsZero()},
	} {
		if unusual.holds {
			penalty += unusual.weight
		}
	}
	return penalty
}
