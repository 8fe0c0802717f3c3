package notation

import (
	"cmp"
	"slices"

	"github.com/gimbal/gimbal/orient"
)

// agreed settles what a trial leaves open, its order or its unit, by the one reading that another orientation agrees with.
func (in *input) agreed(t trial, others []trial, req request) (reading, bool) {
	if t.settled() {
		return in.agreedUnit(t.readings[0], others, req)
	}
	var found []reading
	for _, r := range t.readings {
		for _, other := range others {
			match := in.agreeingReading(r, other)
			switch {
			case match == nil:
			case r.form.Len() > 3 && (match.form.Len() != r.form.Len() || other.settled()):
				found = append(found, r)
			case r.form.Len() == 3 && match.form.Len() > 3: // several conventions may fit the angles
				found = append(found, *match)
			}
		}
	}
	if len(found) == 0 || slices.ContainsFunc(found, func(r reading) bool { return !in.agree(r, found[0]) }) {
		return reading{}, false
	}
	return found[0], true
}

// agreedUnit reads angles as radians, if they have no unit and only then agree with the quaternion or the matrix beside them.
func (in *input) agreedUnit(r reading, others []trial, req request) (reading, bool) {
	unitOpen := !r.unitKnown && r.form.HasAngles() && !req.from.statesUnit()
	if !unitOpen {
		return r, false
	}
	flipped, err := in.settle(r.candidate, request{from: r.form.In(orient.Radian)})
	at := slices.IndexFunc(others, func(other trial) bool {
		return other.candidate.count() > 3 && in.agreeingReading(r, other) == nil && in.agreeingReading(flipped, other) != nil
	})
	if err != nil || at < 0 {
		return r, false
	}
	flipped.note("the angles are radians, as %.60s shows", cmp.Or(others[at].candidate.title, "the rest"))
	return flipped, true
}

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

// tolerance is how far apart two readings of one orientation may be. Two that are written alike are rounded alike.
func (in *input) tolerance(a, b reading) orient.Angle {
	const least, most = 0.01 * orient.Degree, 2 * orient.Degree
	ofA, ofB := in.policy.uncertainty(a), in.policy.uncertainty(b)
	if ofA == ofB && a.form.String() == b.form.String() {
		return least
	}
	return min(least+ofA+ofB, most)
}

// morePrecise returns the one of two agreeing readings that has clearly more digits, or else the first.
func (in *input) morePrecise(a, b reading) reading {
	if 5*in.policy.uncertainty(b) < in.policy.uncertainty(a) {
		return b
	}
	return a
}
