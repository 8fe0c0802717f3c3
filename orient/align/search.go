package align

import (
	"math"
	"slices"
)

// A search compares two series through one window of time. It takes its moments from the rows of
// the sparser, and interpolates the other.
type search struct {
	a, b          *series
	window, brisk float64
	traceA        trace
	traceB        trace
	watch         *watch

	byA     bool      // A is the sparser
	moments []float64 // the times of its rows, thinned where it rests
	novelty []float64 // how many times its motion has changed, up to each step of its trace
}

// How many pairs a lag is tried on, and how many the answer rests on. More would add nothing.
const trialPairs, finalPairs = 160, 4000

// fewestPairs can be fitted with something to spare.
const fewestPairs = 4

// windowFor returns a multiple of the window that suits the motion, within what the rows allow, and a brisk turn in it.
func windowFor(a, b *series, multiple float64) (window, brisk float64) {
	const fewestSteps, rowsToAStep = 1 << 14, 8 // these bound the length of the transforms
	windowA, briskA := a.pace()
	windowB, briskB := b.pace()
	fromA, toA := a.busiest()
	fromB, toB := b.busiest()
	steps := max(fewestSteps, (len(a.times)+len(b.times))/rowsToAStep)
	window = min(multiple*max(windowA, windowB), min(toA-fromA, toB-fromB)/8)
	window = max(window, 2*max(a.period, b.period), 2*(toA-fromA+toB-fromB)/float64(steps))
	return window, min(max(briskA*window/windowA, briskB*window/windowB, exact), 1)
}

func newSearch(a, b *series, window, brisk float64, w *watch) *search {
	s := &search{a: a, b: b, window: window, brisk: brisk, watch: w, byA: a.period > b.period}
	s.traceA, s.traceB = newTrace(a, window, brisk, w), newTrace(b, window, brisk, w)
	s.findMoments()
	return s
}

// sparser returns the series that gives the moments, and its trace.
func (s *search) sparser() (*series, trace) {
	if s.byA {
		return s.a, s.traceA
	}
	return s.b, s.traceB
}

func (s *search) findMoments() {
	rows, t := s.sparser()
	credit := 1.0
	s.moments = make([]float64, 0, len(rows.times))
	for _, seconds := range rows.times {
		credit += t.liveliness(t.index(seconds))
		if credit >= 1 {
			s.moments = append(s.moments, seconds)
			credit--
		}
	}
	const margin = 3 // times the noise of a row: a change is of three rows
	noise := margin * rows.noise() / s.brisk
	s.novelty = make([]float64, len(t.change))
	for i := 1; i < len(t.change); i++ {
		s.novelty[i] = s.novelty[i-1]
		if change := t.change[i]; change > noise {
			s.novelty[i] += min(math.Sqrt(change*change-noise*noise), 1) * t.liveliness(i) / 2
		}
	}
}

// overlap returns the stretch that both series cover at a lag, on B's clock.
func overlap(a, b *series, lag float64) (from, to float64) {
	return max(b.start(), a.start()+lag), min(b.end(), a.end()+lag)
}

// momentsAt returns the moments that lie in the overlap at a lag.
func (s *search) momentsAt(lag float64) []float64 {
	from, to := overlap(s.a, s.b, lag)
	if s.byA {
		from, to = from-lag, to-lag
	}
	first, _ := slices.BinarySearch(s.moments, from)
	end, _ := slices.BinarySearch(s.moments, to)
	return s.moments[first:max(first, end)]
}

// pairs returns at most some number of pairs, spread over the overlap, and how many it tried for.
func (s *search) pairs(m *model, most int) (pairs []pair, tried int) {
	moments := s.momentsAt(m.lag)
	chosen := spaced(len(moments), most)
	pairs = make([]pair, 0, len(chosen))
	for _, i := range chosen {
		if p, ok := s.pairAt(m, moments[i]); ok {
			pairs = append(pairs, p)
		}
	}
	return pairs, len(chosen)
}

func (s *search) pairAt(m *model, moment float64) (p pair, ok bool) {
	timeA, timeB := moment-m.lag-m.creep*m.phase(moment), moment
	if s.byA {
		timeA, timeB = moment, moment+m.lag+m.creep*m.phase(moment+m.lag)/(1-m.creep/m.reach)
	}
	a, hasA := s.a.at(timeA)
	b, hasB := s.b.at(timeB)
	if !hasA || !hasB {
		return p, false
	}
	swingA, hasA := s.a.swingAt(timeA, s.window)
	swingB, hasB := s.b.swingAt(timeB, s.window)
	if m.inverse {
		b, swingB = b.Conj(), swingB.inverse()
	}
	return pair{a: a, b: b, turnA: swingA.turn(), turnB: swingB.turn(), phase: m.phase(timeB)}, hasA && hasB
}

// refine fits a model in at most some number of steps.
func (s *search) refine(m model, free freedom, most, steps int) model {
	for range steps {
		pairs, _ := s.pairs(&m, most)
		if len(pairs) < fewestPairs || m.improve(pairs, s.window, free) {
			break
		}
	}
	return m
}
