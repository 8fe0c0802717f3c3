package align

import (
	"math"
	"slices"
)

// A search compares the turns that two series make in a window of time. It compares them at the rows of the sparser series,
// and interpolates the other.
type search struct {
	a, b               *series
	window             float64 // in seconds
	fastTurn           float64 // the turn in one window, where the body moves most
	profileA, profileB profile
	progress           *reporter

	sparserIsA  bool
	moments     []float64 // the times of the sparser series, thinned where it rests, since a rest is no evidence
	changesUpTo []float64 // how many times its motion has changed, up to each step of its profile
}

const (
	fewestPairs    = 4    // the fewest pairs that overdetermine a model
	candidatePairs = 160  // enough pairs to tell whether a lag is worth refining
	finalPairs     = 4000 // the pairs of the final fit, which more would not improve
)

// windowFor returns a multiple of the window that suits the motion, as far as the rows allow, and a fast turn in that window.
func windowFor(a, b *series, multiple float64) (window, fastTurn float64) {
	const fewestSteps, rowsPerStep = 1 << 14, 8 // these bound the length of the Fourier transforms
	windowA, fastA := a.naturalWindow()
	windowB, fastB := b.naturalWindow()
	fromA, toA := a.mainSpan()
	fromB, toB := b.mainSpan()
	steps := max(fewestSteps, (len(a.times)+len(b.times))/rowsPerStep)
	window = min(multiple*max(windowA, windowB), min(toA-fromA, toB-fromB)/8)
	window = max(window, 2*max(a.period, b.period), 2*(toA-fromA+toB-fromB)/float64(steps))
	return window, min(max(fastA*window/windowA, fastB*window/windowB, tiny), 1)
}

func newSearch(a, b *series, window, fastTurn float64, progress *reporter) *search {
	s := &search{a: a, b: b, window: window, fastTurn: fastTurn, progress: progress}
	s.sparserIsA = a.period > b.period
	s.profileA, s.profileB = s.profileOf(a), s.profileOf(b)
	s.findMoments()
	return s
}

// sparser returns the series that gives the moments, and its profile.
func (s *search) sparser() (*series, profile) {
	if s.sparserIsA {
		return s.a, s.profileA
	}
	return s.b, s.profileB
}

// findMoments sets moments and changesUpTo.
func (s *search) findMoments() {
	rows, p := s.sparser()
	credit := 1.0 // each row adds its activity, and a row is kept whenever the sum reaches 1
	s.moments = make([]float64, 0, len(rows.times))
	for _, seconds := range rows.times {
		credit += p.activity(p.index(seconds))
		if credit >= 1 {
			s.moments = append(s.moments, seconds)
			credit--
		}
	}
	const rowsInChange = 3 // a change of motion is measured from three rows, and has the noise of each
	noise := rowsInChange * rows.noise() / s.fastTurn
	s.changesUpTo = make([]float64, len(p.change))
	for i := 1; i < len(p.change); i++ {
		s.changesUpTo[i] = s.changesUpTo[i-1]
		if change := p.change[i]; change > noise {
			s.changesUpTo[i] += min(math.Sqrt(change*change-noise*noise), 1) * p.activity(i) / 2
		}
	}
}

// overlap returns the stretch that both series cover at a lag, in B's time.
func overlap(a, b *series, lag float64) (from, to float64) {
	return max(b.start(), a.start()+lag), min(b.end(), a.end()+lag)
}

// momentsAt returns the moments that lie in the overlap at a lag.
func (s *search) momentsAt(lag float64) []float64 {
	from, to := overlap(s.a, s.b, lag)
	if s.sparserIsA {
		from, to = from-lag, to-lag
	}
	first, _ := slices.BinarySearch(s.moments, from)
	end, _ := slices.BinarySearch(s.moments, to)
	return s.moments[first:max(first, end)]
}

// pairs tries up to limit moments, spread over the overlap. It returns a pair for each one that is not in a gap.
func (s *search) pairs(m *model, limit int) (pairs []pair, tried int) {
	moments := s.momentsAt(m.lag)
	chosen := spaced(len(moments), limit)
	pairs = make([]pair, 0, len(chosen))
	for _, i := range chosen {
		if p, ok := s.pairAt(m, moments[i]); ok {
			pairs = append(pairs, p)
		}
	}
	return pairs, len(chosen)
}

func (s *search) pairAt(m *model, moment float64) (p pair, ok bool) {
	timeA, timeB := moment-m.lag-m.lagDrift*m.position(moment), moment
	if s.sparserIsA {
		timeA, timeB = moment, moment+m.lag+m.lagDrift*m.position(moment+m.lag)/(1-m.lagDrift/m.halfSpan)
	}
	a, hasA := s.a.at(timeA)
	b, hasB := s.b.at(timeB)
	if !hasA || !hasB {
		return p, false
	}
	if m.inverse {
		b = b.Conj()
	}
	turnA, hasA := s.a.turnAt(timeA, s.window, false)
	turnB, hasB := s.b.turnAt(timeB, s.window, m.inverse)
	return pair{a: a, b: b, turnA: turnA, turnB: turnB, position: m.position(timeB)}, hasA && hasB
}

// refine improves a model until it converges or the steps run out.
func (s *search) refine(m model, fitted unknowns, pairLimit, steps int) model {
	for range steps {
		pairs, _ := s.pairs(&m, pairLimit)
		if len(pairs) < fewestPairs {
			break
		}
		converged := m.improve(pairs, s.window, fitted)
		if converged {
			break
		}
	}
	return m
}

// finalFit fits a model to many more pairs. It lets the world and the lag drift only if that cuts the error to less than a
// share of a rigid model's. A drift that large would otherwise bend the mounting.
func (s *search) finalFit(m model, errorShare float64) model {
	const steps = 12
	const greatestSkew = 0.05 // no clock gains a larger share of the time
	drifting := s.refine(m, withBothDrifts, finalPairs/4, steps)
	fixed := drifting
	fixed.worldDrift, fixed.lagDrift = vector{}, 0
	fixed = s.refine(fixed, rigid, finalPairs/4, steps)
	driftingFit, _ := s.measure(drifting, finalPairs/4)
	fixedFit, _ := s.measure(fixed, finalPairs/4)
	plausible := driftingFit.isWellSupported() && math.Abs(drifting.lagDrift) < greatestSkew*drifting.halfSpan
	if plausible && driftingFit.error < errorShare*fixedFit.error {
		return s.refine(drifting, withBothDrifts, finalPairs, steps/2)
	}
	return s.refine(fixed, rigid, finalPairs, steps/2)
}
