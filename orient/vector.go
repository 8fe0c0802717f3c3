package orient

import (
	"math"

	"gonum.org/v1/gonum/spatial/r3"
)

// A Vector has three coordinates. It converts to and from gonum's r3.Vec as it is.
type Vector struct{ X, Y, Z float64 }

// Add returns v + u.
func (v Vector) Add(u Vector) Vector { return Vector(r3.Add(r3.Vec(v), r3.Vec(u))) }

// Sub returns v − u.
func (v Vector) Sub(u Vector) Vector { return Vector(r3.Sub(r3.Vec(v), r3.Vec(u))) }

// Scale returns k v.
func (v Vector) Scale(k float64) Vector { return Vector(r3.Scale(k, r3.Vec(v))) }

// Dot returns v · u.
func (v Vector) Dot(u Vector) float64 { return r3.Dot(r3.Vec(v), r3.Vec(u)) }

// Cross returns v × u.
func (v Vector) Cross(u Vector) Vector { return Vector(r3.Cross(r3.Vec(v), r3.Vec(u))) }

// Norm returns the length of v.
func (v Vector) Norm() float64 { return r3.Norm(r3.Vec(v)) }

// Unit returns v scaled to length 1, however long or short it is. The zero vector
// stays zero.
func (v Vector) Unit() Vector {
	if v == (Vector{}) {
		return v
	}
	return pure(v).normalised().vector()
}

// Perpendicular returns some unit vector at a right angle to v, which is not zero.
func (v Vector) Perpendicular() Vector {
	if math.Abs(v.X) > math.Abs(v.Z) {
		return Vector{-v.Y, v.X, 0}.Unit()
	}
	return Vector{0, -v.Z, v.Y}.Unit()
}

// Array returns the coordinates, indexed by Axis.
func (v Vector) Array() [3]float64 { return [3]float64{v.X, v.Y, v.Z} }

func (v Vector) finite() bool { return pure(v).finite() }

// An Axis is one of the three coordinate axes.
type Axis int

// The coordinate axes.
const (
	X Axis = iota
	Y
	Z
)

func (a Axis) valid() bool { return a >= X && a <= Z }

// String returns "x", "y" or "z".
func (a Axis) String() string {
	if !a.valid() {
		return "?"
	}
	return "xyz"[a : a+1]
}

// Vector returns the unit vector along the axis.
func (a Axis) Vector() Vector {
	switch a {
	case X:
		return Vector{X: 1}
	case Y:
		return Vector{Y: 1}
	}
	return Vector{Z: 1}
}

// Rotation returns the right-handed turn about the axis: Rx, Ry or Rz.
func (a Axis) Rotation(angle Angle) Rotation { return rotationAbout(a.Vector(), angle) }

// Derivative returns the derivative of Rx, Ry or Rz by its angle, per radian.
func (a Axis) Derivative(angle Angle) Matrix {
	return crossMatrix(a.Vector()).Mul(a.Rotation(angle).Matrix())
}
