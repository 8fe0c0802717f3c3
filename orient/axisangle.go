package orient

import (
	"errors"
	"math"
)

// FromAxisAngle returns the right-handed turn about an axis of any length. The axis
// may be zero only if the angle is.
func FromAxisAngle(axis Vector, angle Angle) (Rotation, error) {
	switch {
	case !quaternionOf(angle.Radians(), axis).finite():
		return Rotation{}, errNotFinite
	case angle == 0:
		return Rotation{}, nil
	case axis == Vector{}:
		return Rotation{}, errors.New("the axis has zero length, so there is nothing to turn about")
	}
	return rotationAbout(axis.Unit(), angle), nil
}

// AxisAngle returns the unit axis and the angle, in [0°, 180°]. With no rotation the
// axis is (1, 0, 0). The angle is accurate to rounding at both ends of its range.
func (r Rotation) AxisAngle() (Vector, Angle) {
	v := r.Quaternion().vector()
	if v == (Vector{}) {
		return Vector{X: 1}, 0
	}
	return v.Unit(), r.Angle()
}

// Angle returns how far r turns, in [0°, 180°].
func (r Rotation) Angle() Angle {
	q := r.unit()
	return Angle(2 * math.Atan2(pure(q.vector()).Norm(), math.Abs(q.W)))
}

// FromRotationVector returns the turn about v by its length in radians, which may
// be any finite length.
func FromRotationVector(v Vector) (Rotation, error) {
	return FromAxisAngle(v, Angle(v.Norm()))
}

// RotationVector returns the axis times the angle in radians: at most π long.
func (r Rotation) RotationVector() Vector {
	axis, angle := r.AxisAngle()
	return axis.Scale(angle.Radians())
}

// rotationAbout returns the turn about a unit axis.
func rotationAbout(axis Vector, angle Angle) Rotation {
	sin, cos := math.Sincos(angle.Radians() / 2)
	return fromUnit(quaternionOf(cos, axis.Scale(sin)))
}
