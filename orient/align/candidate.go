package align

import (
	"math"
	"slices"
)

// A candidate is a model, with the measures of whether it fits by more than chance.
type candidate struct {
	model
	error     float64 // the median residual
	spread    float64 // the median distance between two orientations in the overlap
	turnError float64 // the median difference between the turns of A and B, as a share of their size
	changes   float64 // how many times the motion changes in the overlap
	coverage  float64 // the overlap's share of the shorter series
}

// bestCandidates returns the candidates that fit about as well as the best, given the lag at which the clocks agree.
func (s *search) bestCandidates(clockLag float64) []candidate {
	const evidenceShare, errorFactor = 0.25, 1.5 // how far a candidate may fall behind the best
	var candidates []candidate
	for _, lag := range append(s.likelyLags(), clockLag, 0) {
		for _, inverse := range []bool{false, true} {
			c, ok := s.fitNear(lag, inverse)
			if ok && c.isAcceptable() {
				candidates = append(candidates, c)
			}
		}
	}
	if len(candidates) == 0 {
		return nil
	}
	if slices.ContainsFunc(candidates, candidate.isWellSupported) {
		strongest := slices.MaxFunc(candidates, by(candidate.evidence)).evidence()
		candidates = slices.DeleteFunc(candidates, func(c candidate) bool { return c.evidence() < evidenceShare*strongest })
	}
	keepLeast := func(measure func(candidate) float64) {
		least := measure(slices.MinFunc(candidates, by(measure)))
		candidates = slices.DeleteFunc(candidates, func(c candidate) bool { return measure(c) > errorFactor*least })
	}
	keepLeast(func(c candidate) float64 { return c.turnError })
	keepLeast(func(c candidate) float64 { return c.error })
	return candidates
}

// fitNear fits a model that starts from a lag. It gives up early if the turns of A and B are quite unlike there.
func (s *search) fitNear(lag float64, inverse bool) (c candidate, ok bool) {
	const hopelessTurnError, steps = 0.9, 4
	from, to := overlap(s.a, s.b, lag)
	m := model{lag: lag, inverse: inverse, middle: (from + to) / 2, halfSpan: (to - from) / 2}
	pairs, _ := s.pairs(&m, candidatePairs)
	if len(pairs) < fewestPairs {
		return c, false
	}
	m.estimate(pairs, s.fastTurn)
	if m.turnError(pairs) > hopelessTurnError {
		return c, false
	}
	m = s.refine(m, rigid, candidatePairs, steps)
	m = s.refine(m, withWorldDrift, candidatePairs, steps)
	return s.measure(m, 2*candidatePairs)
}

// measure makes a candidate of a model, unless the overlap has too few pairs.
func (s *search) measure(m model, pairLimit int) (c candidate, ok bool) {
	pairs, tried := s.pairs(&m, pairLimit)
	if len(pairs) < fewestPairs {
		return c, false
	}
	distances := make([]float64, len(pairs))
	for i, p := range pairs {
		partner := (i + 1 + i*7919%(len(pairs)-1)) % len(pairs) // a prime scatters the partners
		distances[i] = distance(p.b, pairs[partner].b)
	}
	_, profile := s.sparser()
	moments := s.momentsAt(m.lag)
	changes := s.changesUpTo[profile.index(moments[len(moments)-1])] - s.changesUpTo[profile.index(moments[0])]
	from, to := overlap(s.a, s.b, m.lag)
	return candidate{
		model:     m,
		error:     m.medianResidual(pairs),
		spread:    quantile(distances, 0.5),
		turnError: m.turnError(pairs),
		changes:   float64(len(pairs)) / float64(tried) * changes, // those in gaps do not count
		coverage:  (to - from) / min(s.a.duration(), s.b.duration()),
	}, true
}

// evidence is roughly the logarithm of the odds against so close a fit by chance.
func (c candidate) evidence() float64 {
	const freeChanges = 2 // a model can be made to fit this many changes of any motion
	return max(c.changes-freeChanges, 0) * -math.Log(c.turnError)
}

// misfit multiplies the two kinds of error. So close turns make up for a world that wanders, and close orientations make up
// for turns that are lost in noise. Unrelated motions of any length stay above 0.1.
func (c candidate) misfit() float64 { return c.turnError * min(c.error/max(c.spread, tiny), 1) }

// goodCoverage is the share of the shorter series from which an overlap counts in full.
const goodCoverage = 0.7

// isWellSupported reports whether A and B agree for too long to be chance. A looser fit needs more evidence. A small overlap
// must fit more closely, since the ends of two walks or two drives are often alike.
func (c candidate) isWellSupported() bool {
	const someEvidence, tightMisfit = 8, 0.025
	const muchEvidence, looseMisfit = 20, 0.09
	share := min(c.coverage/goodCoverage, 1)
	tight := c.evidence()*math.Sqrt(share) > someEvidence && c.misfit() < tightMisfit*share
	loose := c.evidence() > muchEvidence && c.misfit() < looseMisfit*share*share*share
	return tight || loose
}

// isAcceptable reports whether a candidate may be given as an answer. One with little evidence may, if it fits most of a
// series very closely.
func (c candidate) isAcceptable() bool {
	const veryTightMisfit = 0.005
	return c.isWellSupported() || c.coverage > goodCoverage && c.misfit() < veryTightMisfit
}

// matchesOtherAxis reports whether a candidate only matches a move with the same move about another axis, as a calibration
// routine allows, while the best candidate explains the whole motion.
func (c candidate) matchesOtherAxis(best candidate) bool {
	const whole, part, otherMounting = 0.9, 0.75, 30 * degree
	return best.coverage > whole && c.coverage < part && distance(c.mounting, best.mounting) > otherMounting
}
