package formula

import (
	"math"

	"github.com/gimbal/gimbal/orient"
)

// middleSpan returns where the middle angle starts: the formulas give it from there to half a turn
// on, and lock at both ends. Mirrored is for outer axes that are the same and a range in which
// the middle factor turns backwards, so that the usual solution is never the one wanted.
func (s Sheet) middleSpan() (low orient.Angle, mirrored bool) {
	f := s.factors[1]
	span := s.parameters[f.Index].Range
	centre := (span.Min + span.Max) / 2
	if !isHalf(span) {
		centre = rest(f)
		if s.proper() {
			centre += quarterTurn * orient.Angle(signOf(f.Negated))
		}
	}
	return centre - quarterTurn, s.proper() && math.Sin(f.Turn(centre).Radians()) < 0
}

// matrixEntry returns an entry of the factors' product, as an entry of the matrix on show.
func (s Sheet) matrixEntry(row, column int) sum {
	if s.transposed() {
		return product(entry{column, row})
	}
	return product(entry{row, column})
}

// fromMatrix returns the three factors' angles, from left to right, away from lock.
func (s Sheet) fromMatrix() (angles [3]sum) {
	i, j, k, parity := s.basis()
	m := s.matrixEntry
	turns := [3]pair{
		{m(j, k).times(-parity), m(k, k)},
		{m(i, k).times(parity), product(hypot{m(i, min(i, j)), m(i, max(i, j))})},
		{m(i, j).times(-parity), m(i, i)},
	}
	if s.proper() {
		turns = [3]pair{
			{m(j, i), m(k, i).times(-parity)},
			{product(hypot{m(i, min(j, k)), m(i, max(j, k))}), m(i, i)},
			{m(i, j), m(i, k).times(parity)},
		}
	}
	if _, mirrored := s.middleSpan(); mirrored {
		turns = [3]pair{turns[0].turned(2), turns[1].times(-1), turns[2].turned(2)}
	}
	for n, f := range s.factors {
		angles[n] = angleOf(f, turns[n])
	}
	return angles
}

// lockedFromMatrix returns the leftmost factor's angle when the rightmost does not turn.
func (s Sheet) lockedFromMatrix() sum {
	_, j, k, parity := s.basis()
	return angleOf(s.factors[0], pair{s.matrixEntry(k, j).times(parity), s.matrixEntry(j, j)})
}

// angleOf returns a factor's angle, given its turn.
func angleOf(f orient.Factor, turn pair) sum {
	turn = turn.times(signOf(f.Negated))
	if quarters, whole := inQuarters(rest(f)); whole {
		return product(atan2(turn.turned(quarters)))
	}
	return product(atan2(turn)).shifted(rest(f))
}

// A halves is the way from a quaternion to angles (Bernardes and Viollet, 2022). Its parts pair up to
// give half the sum and half the difference of the outer angles, and the pairs' sizes give the middle one.
type halves struct {
	pairs  [2]pair // by halfSum and halfDifference
	angles [3]sum  // of the factors, from left to right
	locks  [2]lock // the lower first
}

// A lock is a value of the middle angle at which one of the two halves is lost.
type lock struct {
	at         orient.Angle
	lost, kept helper
}

func (h helper) size() helper { return h + sumSize }

func (s Sheet) fromQuaternion() halves {
	i, j, k, parity := s.basis()
	sense := signOf(s.form.IsInverse())
	w, x, y, z := product(part(0)), product(part(i+1)).times(sense), product(part(j+1)).times(sense), product(part(k+1)).times(sense*parity)
	low, mirrored := s.middleSpan()
	left, middle, right := s.factors[0], s.factors[1], s.factors[2]

	// These halves are of the left turn plus or minus parity times the right one. The first is lost where
	// the middle turn is −90°, or with the outer axes the same, where it is 180°.
	pairs, firstLostAt := [2]pair{{x.plus(z), w.plus(y)}, {x.minus(z), w.minus(y)}}, -quarterTurn
	if s.proper() {
		pairs, firstLostAt, parity = [2]pair{{x, w}, {z, y}}, halfTurn, 1
	}
	if mirrored {
		pairs[1] = pairs[1].turned(2)
	}

	// In the angles' own signs, the sum may be the difference.
	first, second := halfSum, halfDifference
	if parity*signOf(left.Negated)*signOf(right.Negated) < 0 {
		first, second = second, first
	}
	var h halves
	h.pairs[first], h.pairs[second] = pairs[0].times(signOf(left.Negated)), pairs[1].times(signOf(left.Negated))
	if math.Cos((middle.Turn(low) - firstLostAt).Radians()) < 0 {
		first, second = second, first
	}
	h.locks = [2]lock{{low, first, second}, {low + halfTurn, second, first}}
	h.angles = [3]sum{
		product(halfSum).plus(product(halfDifference)).shifted(rest(left)),
		product(count(2), atan2{product(first.size()), product(second.size())}).shifted(low),
		product(halfSum).minus(product(halfDifference)).shifted(rest(right)),
	}
	return h
}

// counted returns all that counts of the outer angles at a lock: their sum or their difference.
func (s Sheet) counted(l lock) sum {
	return product(s.angleAt(0)).plus(product(s.angleAt(2)).times(signOf(l.kept == halfDifference)))
}

// limited returns the outer angle whose range is half a turn, if one is: then the formulas' solution
// may be out of range, and the second solution the answer.
func (s Sheet) limited() (a angle, ok bool) {
	for _, a := range []angle{s.angleAt(0), s.angleAt(2)} {
		if isHalf(s.parameters[a].Range) {
			return a, true
		}
	}
	return 0, false
}

// second returns the factors' angles in the other solution, from left to right.
func (s Sheet) second() [3]sum {
	low, _ := s.middleSpan()
	return [3]sum{
		product(s.angleAt(0)).shifted(halfTurn),
		fixed(2 * (low + halfTurn)).minus(product(s.angleAt(1))),
		product(s.angleAt(2)).shifted(-halfTurn),
	}
}
