package notation

import (
	"slices"

	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/orient/internal/number"
)

// agreeingReading returns the reading of a trial that is the same orientation as r, or nil.
func (in *input) agreeingReading(r reading, t trial) *reading {
	at := slices.IndexFunc(t.readings, func(other reading) bool { return in.agree(r, other) })
	if at < 0 {
		return nil
	}
	return &t.readings[at]
}

// agree reports whether two readings are one orientation on most of the rows that have both.
func (in *input) agree(a, b reading) bool {
	tolerance := in.tolerance(a, b)
	near, far := 0, 0
	for i, first := range a.rotations {
		switch second := b.rotations[i]; {
		case first == nil || second == nil:
		case first.AngleTo(*second) <= tolerance:
			near++
		default:
			far++
		}
	}
	return near > far
}

// tolerance allows for the digits of a paste, and in a log for two outputs of one sensor.
func (in *input) tolerance(a, b reading) orient.Angle {
	const (
		least = 0.01 * orient.Degree
		most  = 2 * orient.Degree
	)
	switch {
	case a.form.String() == b.form.String():
		return least
	case !in.pasted():
		return most / 4
	}
	return min(least+in.roundingError(a)+in.roundingError(b), most)
}

// step returns the size of the last digit of a pasted reading.
func (in *input) step(r reading) float64 {
	var precision number.Precision
	for i, n := range in.numbersOf(r, in.rows[0]) {
		digits := in.digits[r.at[i]]
		if n != in.rows[0][r.at[i]] {
			digits = "0.000000000000" // it was converted from its own unit
		}
		precision.Add([]byte(digits), n)
	}
	return precision.Step()
}

// roundingError is the most that rounding can have turned a pasted reading by.
func (in *input) roundingError(r reading) orient.Angle {
	step := 2 * orient.Angle(in.step(r))
	if r.form.Len() == 3 && r.form.HasAngles() {
		return step * r.form.Unit()
	}
	return step
}

// morePrecise returns the one of two agreeing readings that has clearly more digits, or else the first.
func (in *input) morePrecise(a, b reading) reading {
	if in.pasted() && 5*in.roundingError(b) < in.roundingError(a) {
		return b
	}
	return a
}
