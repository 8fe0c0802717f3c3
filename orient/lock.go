package orient

import "math"

// A LockState says how close Euler angles are to gimbal lock. It is information
// only, and never changes the numbers.
type LockState int

// The lock states.
const (
	Free   LockState = iota // more than 10° away
	Near                    // up to 10° away
	Locked                  // up to 0.01° away, or not known to be any further
)

const (
	// thresholdSlack allows for rounding, so that exactly 89.99° is Locked and exactly 80° is Near.
	thresholdSlack Angle = 1e-14
	lockedMargin         = 0.01*Degree + thresholdSlack
	nearMargin           = 10*Degree + thresholdSlack
)

// String returns "free", "near" or "locked"; "?" for any other value.
func (s LockState) String() string {
	switch s {
	case Free:
		return "free"
	case Near:
		return "near"
	case Locked:
		return "locked"
	}
	return "?"
}

// A Lock describes the distance from gimbal lock.
type Lock struct {
	State  LockState
	Margin Angle // from the middle angle to its nearest singular value, in [0°, 90°]
}

// Gain returns 1/sin(Margin), by which rates and errors grow in the outer angles.
// It is +Inf at a margin of 0.
func (l Lock) Gain() float64 { return 1 / math.Sin(l.Margin.Radians()) }

// Singular returns the two values of the middle factor's angle at which the
// convention locks, wrapped into that angle's range.
func (c Convention) Singular() [2]Angle {
	def := c.definition()
	turns := [2]Angle{quarterTurn, -quarterTurn}
	if def.proper() {
		turns = [2]Angle{0, halfTurn}
	}
	middle := def.factors[1]
	for n, turn := range turns {
		turns[n], _ = def.parameters[middle.Index].Range.Wrap(middle.angleFor(turn))
	}
	return turns
}

// Lock returns how far the angles are from gimbal lock. If any is NaN or infinite, none
// can be relied on: the state is Locked, with a Margin of NaN.
func (a Angles) Lock() Lock {
	if !a.finite() {
		return Lock{Locked, Angle(math.NaN())}
	}
	def := a.Convention.definition()
	middle := def.factors[1]
	turn := middle.Turn(a.Values[middle.Index]).Signed().Abs()
	margin := (quarterTurn - turn).Abs()
	if def.proper() {
		margin = min(turn, halfTurn-turn)
	}
	switch {
	case margin <= lockedMargin:
		return Lock{Locked, margin}
	case margin <= nearMargin:
		return Lock{Near, margin}
	}
	return Lock{Free, margin}
}

// Coupling says what still counts at the nearest lock: the leftmost factor's angle
// plus sign times the rightmost's, where sign is +1 or −1.
func (a Angles) Coupling() (sign int, combined Angle) {
	f := a.Convention.Factors()
	axes := a.Pivots()
	k := f[0].sign() * f[2].sign() * Angle(math.Copysign(1, axes[0].Dot(axes[2])))
	return int(k), a.Values[f[0].Index] + k*a.Values[f[2].Index]
}

// Equivalent sets the rightmost factor's angle to last, and changes the leftmost's
// to make up for it. At lock the rotation stays the same; elsewhere it does not.
func (a Angles) Equivalent(last Angle) Angles {
	f := a.Convention.Factors()
	sign, combined := a.Coupling()
	a.Values[f[0].Index], a.Values[f[2].Index] = combined-Angle(sign)*last, last
	return a
}

// Pivots returns the axis that each factor turns about, in world coordinates. At
// lock the first and the last are parallel.
func (a Angles) Pivots() (axes [3]Vector) {
	var carried Rotation
	turns := a.Turns()
	for n, f := range a.Convention.Factors() {
		axes[n] = carried.Apply(f.Axis.Vector())
		carried = carried.Mul(f.Axis.Rotation(turns[n]))
	}
	return axes
}
