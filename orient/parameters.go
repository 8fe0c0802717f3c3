package orient

import "errors"

// FromGibbs returns the rotation whose Gibbs (classical Rodrigues) vector is g.
func FromGibbs(g Vector) (Rotation, error) { return FromQuaternion(quaternionOf(1, g)) }

// Gibbs returns the axis times tan(angle/2). A half turn has none, and gives an error.
func (r Rotation) Gibbs() (Vector, error) {
	q := r.Quaternion()
	if q.W <= roundingNoise.Radians()/2 {
		return Vector{}, errors.New("a turn of 180° has no Gibbs vector: use mrp or a quaternion")
	}
	return q.divide(q.W).vector(), nil
}

// FromMRP returns the rotation with modified Rodrigues parameters p. The shadow set
// −p/‖p‖² gives the same rotation.
func FromMRP(p Vector) (Rotation, error) {
	if !p.finite() {
		return Rotation{}, errNotFinite
	}
	if norm := p.Norm(); norm > 1 {
		p = p.Unit().Scale(-1 / norm) // the shadow, whose square cannot overflow
	}
	return FromQuaternion(quaternionOf(1-p.Dot(p), p.Scale(2)))
}

// MRP returns the modified Rodrigues parameters, the axis times tan(angle/4): at
// most 1 long.
func (r Rotation) MRP() Vector {
	q := r.Quaternion()
	return q.divide(1 + q.W).vector()
}

// FromCayleyKlein returns the rotation with the parameters α = w + iz and β = y + ix.
func FromCayleyKlein(alpha, beta complex128) (Rotation, error) {
	return FromQuaternion(Quaternion{real(alpha), imag(beta), real(beta), imag(alpha)})
}

// CayleyKlein returns α = w + iz and β = y + ix. The matrix in SU(2) has the rows
// (α, β) and (−β*, α*).
func (r Rotation) CayleyKlein() (alpha, beta complex128) {
	q := r.Quaternion()
	return complex(q.W, q.Z), complex(q.Y, q.X)
}

// A Rotor is a rotation in geometric algebra, v′ = R v R†: a scalar and a bivector.
type Rotor struct{ Scalar, YZ, ZX, XY float64 }

// FromRotor returns the rotation of a rotor of any finite length but zero.
func FromRotor(r Rotor) (Rotation, error) {
	return FromQuaternion(Quaternion{r.Scalar, r.YZ, r.ZX, r.XY}.Conj())
}

// Rotor returns the unit rotor (w, −x, −y, −z).
func (r Rotation) Rotor() Rotor {
	q := r.Quaternion()
	return Rotor{q.W, 0 - q.X, 0 - q.Y, 0 - q.Z} // 0 − x is never −0
}
