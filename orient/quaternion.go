package orient

import (
	"cmp"
	"errors"
	"math"

	"gonum.org/v1/gonum/num/quat"
)

// A Quaternion is W + X i + Y j + Z k, with Hamilton's i j = k. It may have any
// length; [FromQuaternion] makes a rotation of it.
type Quaternion struct{ W, X, Y, Z float64 }

// A QuaternionOrder is the order in which a platform lists a quaternion's parts.
type QuaternionOrder int

// The two orders in use.
const (
	ScalarFirst QuaternionOrder = iota // w x y z
	ScalarLast                         // x y z w
)

var (
	errNotFinite      = errors.New("a value is not a finite number")
	errZeroQuaternion = errors.New("the quaternion has zero length, so it is no rotation (no rotation at all is w = 1)")
)

// Add returns q + p.
func (q Quaternion) Add(p Quaternion) Quaternion { return fromGonum(quat.Add(q.gonum(), p.gonum())) }

// Scale returns k q.
func (q Quaternion) Scale(k float64) Quaternion { return fromGonum(quat.Scale(k, q.gonum())) }

// Mul returns the Hamilton product q p.
func (q Quaternion) Mul(p Quaternion) Quaternion { return fromGonum(quat.Mul(q.gonum(), p.gonum())) }

// Conj returns the conjugate q*.
func (q Quaternion) Conj() Quaternion { return Quaternion{q.W, -q.X, -q.Y, -q.Z} }

// Dot returns the sum of the products of like parts.
func (q Quaternion) Dot(p Quaternion) float64 { return q.W*p.W + q.X*p.X + q.Y*p.Y + q.Z*p.Z }

// Norm returns the length of q.
func (q Quaternion) Norm() float64 {
	if square := q.Dot(q); safeSquare(square) {
		return math.Sqrt(square)
	}
	return quat.Abs(q.gonum())
}

// Inverse returns the quaternion whose product with q is 1. Zero has none.
func (q Quaternion) Inverse() (Quaternion, error) {
	norm := q.Norm()
	inverse := q.Conj().divide(norm).divide(norm)
	if !inverse.finite() {
		return Quaternion{}, errors.New("a quaternion that is zero or not finite has no inverse")
	}
	return inverse, nil
}

// FromQuaternion returns the rotation v → q v q*. Any finite length but zero will
// do, and q and −q give the same rotation.
func FromQuaternion(q Quaternion) (Rotation, error) {
	switch {
	case !q.finite():
		return Rotation{}, errNotFinite
	case q == Quaternion{}:
		return Rotation{}, errZeroQuaternion
	}
	return fromUnit(q.normalised()), nil
}

// Quaternion returns the unit quaternion with w ≥ 0. If w is 0, the first part
// that is not 0 is positive.
func (r Rotation) Quaternion() Quaternion {
	q := r.unit()
	leading := q.W
	if leading == 0 {
		leading = cmp.Or(q.X, q.Y, q.Z)
	}
	return q.Scale(math.Copysign(1, leading)).Add(Quaternion{}) // −0 + 0 is 0
}

// normalised scales a finite, non-zero q to length 1.
func (q Quaternion) normalised() Quaternion {
	if !safeSquare(q.Dot(q)) {
		q = q.divide(max(math.Abs(q.W), math.Abs(q.X), math.Abs(q.Y), math.Abs(q.Z)))
	}
	return q.divide(math.Sqrt(q.Dot(q)))
}

// safeSquare reports whether a sum of squares is clear of overflow and underflow.
func safeSquare(square float64) bool { return square > 1e-280 && square < 1e280 }

func (q Quaternion) divide(k float64) Quaternion {
	return Quaternion{q.W / k, q.X / k, q.Y / k, q.Z / k}
}

// finite reports whether no part is NaN or infinite. It relies on 0 × ∞ and 0 × NaN both being NaN.
func (q Quaternion) finite() bool { return !math.IsNaN(q.Dot(Quaternion{})) }

func (q Quaternion) vector() Vector { return Vector{q.X, q.Y, q.Z} }

// pure returns the quaternion with the vector part v and no scalar part.
func pure(v Vector) Quaternion { return quaternionOf(0, v) }

func quaternionOf(w float64, v Vector) Quaternion { return Quaternion{w, v.X, v.Y, v.Z} }

func (q Quaternion) gonum() quat.Number {
	return quat.Number{Real: q.W, Imag: q.X, Jmag: q.Y, Kmag: q.Z}
}

func fromGonum(n quat.Number) Quaternion { return Quaternion{n.Real, n.Imag, n.Jmag, n.Kmag} }
