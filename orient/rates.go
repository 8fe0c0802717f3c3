package orient

import (
	"errors"
	"math"
)

// Coordinates says which axes an angular velocity's components are taken along.
// Angular velocities are in radians per unit of time.
type Coordinates int

// The two choices.
const (
	WorldCoordinates Coordinates = iota
	BodyCoordinates              // what a gyroscope measures
)

func (r Rotation) toWorld(omega Vector, in Coordinates) Vector {
	if in == BodyCoordinates {
		return r.Apply(omega)
	}
	return omega
}

func (r Rotation) fromWorld(omega Vector, in Coordinates) Vector {
	if in == BodyCoordinates {
		return r.Express(omega)
	}
	return omega
}

// MatrixRate returns Ṁ for a body at r that spins at omega.
func (r Rotation) MatrixRate(omega Vector, in Coordinates) Matrix {
	return crossMatrix(r.toWorld(omega, in)).Mul(r.Matrix())
}

// AngularVelocity returns the spin of a body at r whose matrix changes at the rate Ṁ.
// Any part of the rate that no spin explains is ignored.
func (r Rotation) AngularVelocity(rate Matrix, in Coordinates) Vector {
	m := rate.Mul(r.DCM())
	return r.fromWorld(Vector{m[2][1] - m[1][2], m[0][2] - m[2][0], m[1][0] - m[0][1]}.Scale(0.5), in)
}

// Rate returns q̇ for a unit quaternion whose body spins at omega.
func (q Quaternion) Rate(omega Vector, in Coordinates) Quaternion {
	if in == BodyCoordinates {
		return q.Mul(pure(omega)).Scale(0.5)
	}
	return pure(omega).Mul(q).Scale(0.5)
}

// AngularVelocity returns the spin of a body whose unit quaternion changes at the rate q̇.
func (q Quaternion) AngularVelocity(rate Quaternion, in Coordinates) Vector {
	if in == BodyCoordinates {
		return q.Conj().Mul(rate).vector().Scale(2)
	}
	return rate.Mul(q.Conj()).vector().Scale(2)
}

// AngularVelocity returns the spin of a body whose angles change at the given rates,
// listed like Values.
func (a Angles) AngularVelocity(rates [3]Angle, in Coordinates) Vector {
	var omega Vector
	pivots := a.Pivots()
	for n, f := range a.Convention.Factors() {
		omega = omega.Add(pivots[n].Scale((f.sign() * rates[f.Index]).Radians()))
	}
	return a.Rotation().fromWorld(omega, in)
}

var errRatesAtLock = errors.New("at gimbal lock no Euler rates give every angular velocity")

// Rates returns how fast each angle changes for a body that spins at omega, listed
// like Values. The outer rates grow with [Lock.Gain]; at lock, to within rounding,
// there are none and the error says so.
func (a Angles) Rates(omega Vector, in Coordinates) (rates [3]Angle, err error) {
	omega = a.Rotation().toWorld(omega, in)
	p := a.Pivots()
	volume := p[0].Dot(p[1].Cross(p[2]))
	if math.Abs(volume) <= roundingNoise.Radians() {
		return rates, errRatesAtLock
	}
	for n, f := range a.Convention.Factors() { // Cramer's rule
		rates[f.Index] = f.sign() * Angle(omega.Dot(p[(n+1)%3].Cross(p[(n+2)%3]))/volume)
	}
	return rates, nil
}

// A StateTransform takes a position and a velocity, stacked, from one frame to
// another that turns. Its block rows are (D, 0) and (Ḋ, D).
type StateTransform [6][6]float64

// StateTransform returns the world-to-body transformation for a body at r that
// spins at omega.
func (r Rotation) StateTransform(omega Vector, in Coordinates) (t StateTransform) {
	d, rate := r.DCM(), r.MatrixRate(omega, in).Transpose()
	for i := range 3 {
		for j := range 3 {
			t[i][j], t[i+3][j+3], t[i+3][j] = d[i][j], d[i][j], rate[i][j]
		}
	}
	return t
}

// Inverse returns the opposite transformation, with block rows (Dᵀ, 0) and (Ḋᵀ, Dᵀ).
func (t StateTransform) Inverse() (inverse StateTransform) {
	for i := range 6 {
		for j := range 6 {
			inverse[i][j] = t[i/3*3+j%3][j/3*3+i%3]
		}
	}
	return inverse
}

// Apply transforms a position and a velocity.
func (t StateTransform) Apply(position, velocity Vector) (Vector, Vector) {
	var out [6]float64
	for i, row := range t {
		out[i] = Vector{row[0], row[1], row[2]}.Dot(position) + Vector{row[3], row[4], row[5]}.Dot(velocity)
	}
	return Vector{out[0], out[1], out[2]}, Vector{out[3], out[4], out[5]}
}
