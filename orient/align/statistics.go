package align

import (
	"math"
	"slices"
)

// noisiest is the most noise that a sensor is taken to have.
const noisiest = 5 * degree

// mainSpan returns the stretch of time that has most of the rows. It leaves out any that lie beyond a vast gap, as where a
// clock is set partway through.
func (s *series) mainSpan() (from, to float64) {
	const sparsest = 20 // how many times longer the span may be than its rows would fill
	const mostCuts = 16
	times := s.times
	for range mostCuts {
		if times[len(times)-1]-times[0] <= sparsest*s.period*float64(len(times)) {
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

// fastTurnOver returns how far the body turns over a number of rows, where it moves most. It ignores a stretch of rows that
// gaps make longer than maxPeriods.
func (s *series) fastTurnOver(rows int, maxPeriods float64) float64 {
	var turns []float64
	for _, i := range spaced(len(s.poses)-rows, sampleSize/2) {
		if s.times[i+rows]-s.times[i] <= maxPeriods*s.period {
			turns = append(turns, distance(s.poses[i], s.poses[i+rows]))
		}
	}
	return quantile(turns, 0.97)
}

// noise returns how far a row usually is from the line between its neighbours. A distance too large for noise is motion
// between sparse rows, and gives 0.
func (s *series) noise() float64 {
	var bends []float64
	for _, i := range spaced(len(s.poses)-2, sampleSize/2) {
		share := (s.times[i+1] - s.times[i]) / (s.times[i+2] - s.times[i])
		toNext, toSecond := turnBetween(s.poses[i], s.poses[i+1]), turnBetween(s.poses[i], s.poses[i+2])
		bends = append(bends, length(toNext.Sub(toSecond.Scale(share))))
	}
	if usual := quantile(bends, 0.5); usual < noisiest {
		return usual
	}
	return 0
}

// naturalWindow returns a window of time in which fast motion stands well clear of noise, and the turn in that window.
func (s *series) naturalWindow() (window, fastTurn float64) {
	const ample = 12 * degree
	var turns []float64
	for rows := 1; rows == 1 || rows <= len(s.poses)/8; rows *= 2 {
		turns = append(turns, s.fastTurnOver(rows, 1.5*float64(rows)))
	}
	enough := min(ample, 0.6*slices.Max(turns))
	doublings := slices.IndexFunc(turns, func(chord float64) bool { return chord >= enough })
	return s.period * float64(int(1)<<doublings), turns[doublings]
}

// rangeOfMotion returns how far the body turns over long stretches, or 0 if that is only its noise.
func (s *series) rangeOfMotion() float64 {
	turnIn := func(rows int) float64 { return s.fastTurnOver(rows, math.Inf(1)) }
	furthest := max(turnIn(len(s.poses)/2), turnIn(len(s.poses)/7), turnIn(len(s.poses)/23))
	if furthest < noisiest && furthest < 1.5*turnIn(1) {
		return 0
	}
	return furthest
}
