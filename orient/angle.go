package orient

import "math"

// An Angle is a plane angle, held in radians. Multiply by a unit to make one, as
// with time.Duration: 30 * Degree.
type Angle float64

// The units of angle.
const (
	Radian Angle = 1
	Degree Angle = math.Pi / 180
)

const (
	quarterTurn Angle = math.Pi / 2
	halfTurn    Angle = math.Pi
	fullTurn    Angle = 2 * math.Pi

	// roundingNoise is the error that a few operations on unit quaternions leave in an angle.
	// Only an angle this close to an edge or a singular value counts as on it.
	roundingNoise Angle = 1.2e-15
)

// Radians returns the angle in radians.
func (a Angle) Radians() float64 { return float64(a) }

// Degrees returns the angle in degrees.
func (a Angle) Degrees() float64 { return float64(a / Degree) }

// Abs returns the size of the angle.
func (a Angle) Abs() Angle { return Angle(math.Abs(float64(a))) }

// Signed returns the same direction as an angle in [−180°, 180°).
func (a Angle) Signed() Angle { return a.wrapFrom(-halfTurn) }

// wrapFrom returns the same direction as an angle in [low, low+360°). An angle that is
// short of the open end only by rounding becomes low.
func (a Angle) wrapFrom(low Angle) Angle {
	a -= fullTurn * Angle(math.Floor(float64((a-low)*(1/fullTurn))))
	if a < low || a >= low+fullTurn-roundingNoise {
		return low
	}
	return a + 0 // −0 + 0 is 0
}

// A Range is the interval in which a convention reports an angle. Min belongs to
// it; Max does only if Closed.
type Range struct {
	Min, Max Angle
	Closed   bool
}

// The ranges that conventions use: whole turns, and half turns.
var (
	signedTurn   = Range{Min: -halfTurn, Max: halfTurn}
	unsignedTurn = Range{Max: fullTurn}
	signedHalf   = Range{Min: -quarterTurn, Max: quarterTurn, Closed: true}
	openHalf     = Range{Min: -quarterTurn, Max: quarterTurn}
	unsignedHalf = Range{Max: halfTurn, Closed: true}
)

// contains reports whether a is in the range, and further from its upper end than rounding could explain.
func (r Range) contains(a Angle) bool { return a >= r.Min && a < r.Max-roundingNoise }

// Wrap adds whole turns to bring a into the range. A range of half a turn cannot
// hold every direction: then ok is false, and the result is the equivalent of a
// that is nearest to the range.
func (r Range) Wrap(a Angle) (wrapped Angle, ok bool) {
	if r.Max-r.Min >= fullTurn {
		return a.wrapFrom(r.Min), true
	}
	a = a.wrapFrom((r.Min+r.Max)/2 - halfTurn)
	onOpenEnd := !r.Closed && a >= r.Max-roundingNoise/2
	switch {
	case a < r.Min-roundingNoise, a > r.Max+roundingNoise, onOpenEnd:
		return a, false
	case a < r.Min:
		return r.Min, true
	case a > r.Max:
		return r.Max, true
	}
	return a, true
}
