package align

import (
	"math"
	"slices"
)

// busiest returns the stretch of time that has most of the rows, leaving out any that lie beyond
// a vast gap, as where a clock is set partway through.
func (s *series) busiest() (from, to float64) {
	const emptiest, mostCuts = 20, 16 // times the span that the rows would fill
	times := s.times
	for range mostCuts {
		if times[len(times)-1]-times[0] <= emptiest*s.period*float64(len(times)) {
			break
		}
		widest := 1
		for i := 2; i < len(times); i++ {
			if times[i]-times[i-1] > times[widest]-times[widest-1] {
				widest = i
			}
		}
		if 2*widest > len(times) {
			times = times[:widest]
		} else {
			times = times[widest:]
		}
	}
	return times[0], times[len(times)-1]
}

// briskTurnWithin returns how far the body turns in some number of rows, where it moves most. It
// leaves out those that gaps make longer than some number of periods.
func (s *series) briskTurnWithin(rows int, longest float64) float64 {
	var turns []float64
	for _, i := range spaced(len(s.poses)-rows, sampled/2) {
		if s.times[i+rows]-s.times[i] <= longest*s.period {
			turns = append(turns, apart(s.poses[i], s.poses[i+rows]))
		}
	}
	return quantile(turns, 0.97)
}

// noise returns how far a row usually is from the line between its neighbours. More than a sensor's
// noise could be is motion between sparse rows, and counts as none.
func (s *series) noise() float64 {
	const noisiest = 5 * degree
	var bends []float64
	for _, i := range spaced(len(s.poses)-2, sampled/2) {
		share := (s.times[i+1] - s.times[i]) / (s.times[i+2] - s.times[i])
		bends = append(bends, size(turn(s.poses[i], s.poses[i+1]).Sub(turn(s.poses[i], s.poses[i+2]).Scale(share))))
	}
	if usual := quantile(bends, 0.5); usual < noisiest {
		return usual
	}
	return 0
}

// pace returns a window of time in which brisk motion stands well clear of noise, and the turn in it.
func (s *series) pace() (window, brisk float64) {
	const ample = 12 * degree
	var turns []float64
	for rows := 1; rows == 1 || rows <= len(s.poses)/8; rows *= 2 {
		turns = append(turns, s.briskTurnWithin(rows, 1.5*float64(rows)))
	}
	enough := min(ample, 0.6*slices.Max(turns))
	doublings := slices.IndexFunc(turns, func(turn float64) bool { return turn >= enough })
	return s.period * float64(int(1)<<doublings), turns[doublings]
}

// reach returns how far the body turns over long stretches, or 0 if that is only its noise.
func (s *series) reach() float64 {
	const noisiest = 5 * degree
	turnIn := func(rows int) float64 { return s.briskTurnWithin(rows, math.Inf(1)) }
	reach := max(turnIn(len(s.poses)/2), turnIn(len(s.poses)/7), turnIn(len(s.poses)/23))
	if reach < noisiest && reach < 1.5*turnIn(1) {
		return 0
	}
	return reach
}
