// Package formula derives, in symbols, what joins a form's Euler angles to their matrix and their
// quaternion, and writes that as text, as LaTeX or as source code. It works from the convention's
// factors and ranges alone, so no convention has code of its own.
package formula

import (
	"fmt"
	"math"

	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/orient/notation"
)

const (
	quarterTurn orient.Angle = math.Pi / 2
	halfTurn    orient.Angle = math.Pi
	fullTurn    orient.Angle = 2 * math.Pi

	// negligible is what rounding leaves of a sum of offsets that should be 0.
	negligible orient.Angle = 1e-14
)

// A Sheet is the formulas of one form.
type Sheet struct {
	asked      notation.Form // as it was given
	form       notation.Form // of the angles
	factors    [3]orient.Factor
	parameters [3]orient.Parameter
}

// Of returns the formulas of a form of Euler angles. A platform's matrix or dcm stands for the
// platform's angles, with that matrix written out. For any other form the error says what to ask for.
func Of(asked notation.Form) (Sheet, error) {
	form := asked
	matrixOfAngles := asked.Len() == 9 && !asked.IsInverse() && hasOwnAngles(asked)
	if matrixOfAngles {
		form = asked.As(notation.Euler)
	}
	c, ok := form.Convention()
	if !ok {
		return Sheet{}, noAngles(asked)
	}
	return Sheet{asked, form, c.Factors(), c.Parameters()}, nil
}

// hasOwnAngles reports whether a form names a platform, and not only axes.
func hasOwnAngles(f notation.Form) bool {
	platform, ok := f.Platform()
	return ok && platform.Name() != orient.Convention{}.Name()
}

func noAngles(f notation.Form) error {
	angles, whose := f.As(notation.Euler), "a sequence's"
	if angles.IsInverse() {
		angles = angles.Inverse()
	}
	if hasOwnAngles(f) {
		whose = "its platform's"
	}
	return fmt.Errorf("%v has no Euler angles: for %s, with their matrix and quaternion, type gimbal formula %v", f, whose, angles)
}

// passive reports whether the matrix to show is D, world to body.
func (s Sheet) passive() bool { return s.asked.Representation() == notation.DCM }

// transposed reports whether the matrix to show is the transpose of the factors' product.
func (s Sheet) transposed() bool { return s.passive() != s.form.IsInverse() }

// proper reports whether the outer axes are the same, as in z-x-z.
func (s Sheet) proper() bool { return s.factors[0].Axis == s.factors[2].Axis }

// basis returns the first two axes of the product and the remaining one. Parity is +1 if they
// are in cyclic order and −1 if not.
func (s Sheet) basis() (i, j, k, parity int) {
	i, j = int(s.factors[0].Axis), int(s.factors[1].Axis)
	return i, j, 3 - i - j, signOf((i+1)%3 != j)
}

// angleAt returns the angle of a factor, counted from the left of the product.
func (s Sheet) angleAt(factor int) angle { return angle(s.factors[factor].Index) }

// factorOf is the inverse of angleAt.
func (s Sheet) factorOf(a angle) orient.Factor {
	for _, f := range s.factors[:2] {
		if f.Index == int(a) {
			return f
		}
	}
	return s.factors[2]
}

func signOf(negative bool) int {
	if negative {
		return -1
	}
	return 1
}

// inQuarters returns an angle as a number of quarter turns, and whether that is whole.
func inQuarters(a orient.Angle) (quarters int, whole bool) {
	rounded := math.Round(float64(a / quarterTurn))
	return int(rounded), (a - orient.Angle(rounded)*quarterTurn).Abs() < negligible
}

// rest returns the value of a factor's angle at which it does not turn.
func rest(f orient.Factor) orient.Angle { return -f.Offset * orient.Angle(signOf(f.Negated)) }

// turnOf returns what a factor turns by.
func turnOf(f orient.Factor) sum {
	return fixed(f.Offset).plus(product(angle(f.Index)).times(signOf(f.Negated)))
}

func isHalf(r orient.Range) bool { return r.Max-r.Min < fullTurn-negligible }

func (s Sheet) radians() bool { return s.form.Unit() == orient.Radian }
