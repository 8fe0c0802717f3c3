package orient

import (
	"fmt"
	"strings"

	"github.com/gimbal/gimbal/orient/internal/number"
)

// noAxes is how the zero Frame is written.
const noAxes = "none"

// String returns the angle and the axis, rounded for people: "90° about (0, 0, 1)".
func (r Rotation) String() string {
	axis, angle := r.AxisAngle()
	if angle == 0 {
		return "no rotation"
	}
	return fmt.Sprintf("%.7g° about (%s, %s, %s)", angle.Degrees(), rounded(axis.X), rounded(axis.Y), rounded(axis.Z))
}

// String returns the rotation and its frame, if it has one: "90° about (0, 0, 1) in NED-FRD".
func (p Pose) String() string {
	if p.frame.IsZero() {
		return p.rotation.String()
	}
	return p.rotation.String() + " in " + p.frame.String()
}

// String returns the convention and the named angles, rounded for people:
// "aerospace yaw 30° pitch 20° roll 10°".
func (a Angles) String() string {
	words := []string{a.Convention.fullName()}
	for i, p := range a.Convention.Parameters() {
		words = append(words, p.Name, rounded(a.Values[i].Degrees())+"°")
	}
	return strings.Join(words, " ")
}

// String returns the world's and the body's initials, "NED-FRD", those that it has, or "none".
func (f Frame) String() string {
	if f.IsZero() {
		return noAxes
	}
	return strings.Trim(f.World()+"-"+f.Body(), "-")
}

// rounded writes a number with at most six decimals, which hides the rounding errors of a conversion.
func rounded(n float64) string { return string(number.Trim(number.AppendFixed(nil, n, 6))) }
