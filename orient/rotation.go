package orient

import (
	"errors"
	"math"
)

// A Rotation is a turn in three dimensions. The zero value is no rotation. Compare
// two with [Rotation.AngleTo], since == sees rounding.
type Rotation struct {
	q Quaternion // of unit length and either sign, or zero for no rotation
}

func fromUnit(q Quaternion) Rotation { return Rotation{q} }

// unit returns the unit quaternion with the sign that r holds. For the zero value it is 1.
func (r Rotation) unit() Quaternion {
	if r.q == (Quaternion{}) {
		return Quaternion{W: 1}
	}
	return r.q
}

// Inverse returns the rotation that undoes r.
func (r Rotation) Inverse() Rotation { return Rotation{r.q.Conj()} }

// Mul returns the rotation whose matrix is r's times s's. It changes the frame of
// reference: worldFromBody = worldFromMount.Mul(mountFromBody).
func (r Rotation) Mul(s Rotation) Rotation { return fromUnit(r.unit().Mul(s.unit()).normalised()) }

// ThenBodyFixed returns r followed by next, taken about the axes that r has moved.
func (r Rotation) ThenBodyFixed(next Rotation) Rotation { return r.Mul(next) }

// ThenSpaceFixed returns r followed by next, taken about the fixed world axes.
func (r Rotation) ThenSpaceFixed(next Rotation) Rotation { return next.Mul(r) }

// To returns the turn about world axes that takes r to s.
func (r Rotation) To(s Rotation) Rotation { return s.Mul(r.Inverse()) }

// AngleTo returns the angle between two orientations, in [0°, 180°]. It is accurate
// to about 1e-16 rad, also for tiny angles.
func (r Rotation) AngleTo(s Rotation) Angle {
	return fromUnit(s.unit().Mul(r.unit().Conj())).Angle()
}

// Apply returns M v: the vector turned, or a body vector in world coordinates.
func (r Rotation) Apply(v Vector) Vector { return r.Matrix().MulVec(v) }

// Express returns D v: a fixed world vector in the turned body's coordinates.
func (r Rotation) Express(v Vector) Vector { return r.DCM().MulVec(v) }

// Slerp returns the orientation a fraction t of the way from r to s, turning the
// short way about one fixed axis at a uniform rate. A t outside [0, 1] extrapolates.
func (r Rotation) Slerp(s Rotation, t float64) Rotation {
	axis, angle := r.To(s).AxisAngle()
	return rotationAbout(axis, angle*Angle(t)).Mul(r)
}

// Between returns the shortest turn that takes the direction of u to that of v; its
// inverse turns the frame instead. Opposite vectors get a half turn about some
// perpendicular axis. Neither may be zero.
func Between(u, v Vector) (Rotation, error) {
	switch {
	case !u.finite() || !v.finite():
		return Rotation{}, errNotFinite
	case u == Vector{} || v == Vector{}:
		return Rotation{}, errors.New("a vector of zero length has no direction")
	}
	u, v = u.Unit(), v.Unit()
	// u × v and 1 + u·v cancel when the vectors are nearly opposite. Their sum is
	// exact there, so the axis and the angle are both taken from it.
	sum := u.Add(v)
	axis := u.Cross(sum).Unit()
	axis = axis.Sub(u.Scale(axis.Dot(u)))
	if axis.Norm() < 0.5 { // The vectors are parallel or opposite, so any perpendicular axis will do.
		axis = u.Perpendicular()
	}
	return rotationAbout(axis.Unit(), Angle(2*math.Atan2(u.Sub(v).Norm(), sum.Norm()))), nil
}
