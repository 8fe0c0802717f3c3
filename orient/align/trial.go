package align

import (
	"cmp"
	"math"
	"slices"
)

// A trial is a model, with the measures of whether it is more than chance.
type trial struct {
	model
	error    float64 // the median miss
	spread   float64 // the median distance between orientations of the overlap
	slip     float64 // the median difference between the two logs' turns, as a share of their size
	changes  float64 // how many times the motion changes in the overlap
	coverage float64 // the overlap's share of the shorter log
}

// try fits a model from near a lag. It gives up early on one whose turns are quite unlike.
func (s *search) try(lag float64, inverse bool) (t trial, ok bool) {
	const unlike, steps = 0.9, 8
	from, to := overlap(s.a, s.b, lag)
	m := model{lag: lag, inverse: inverse, middle: (from + to) / 2, reach: (to - from) / 2}
	pairs, _ := s.pairs(&m, trialPairs)
	if len(pairs) < fewestPairs {
		return t, false
	}
	m.guess(pairs, s.brisk)
	if s.slip(&m, pairs) > unlike {
		return t, false
	}
	m = s.refine(m, rigid, trialPairs, steps/2)
	return s.measure(s.refine(m, drifting, trialPairs, steps/2), 2*trialPairs)
}

func (s *search) measure(m model, most int) (t trial, ok bool) {
	pairs, tried := s.pairs(&m, most)
	if len(pairs) < fewestPairs {
		return t, false
	}
	distances := make([]float64, len(pairs))
	for i, p := range pairs {
		distances[i] = apart(p.b, pairs[(i+1+i*7919%(len(pairs)-1))%len(pairs)].b) // a prime scatters the partners
	}
	_, steps := s.sparser()
	moments, present := s.momentsAt(m.lag), float64(len(pairs))/float64(tried)
	from, to := overlap(s.a, s.b, m.lag)
	return trial{
		model:    m,
		error:    max(m.medianMiss(pairs), exact),
		spread:   quantile(distances, 0.5),
		slip:     s.slip(&m, pairs),
		changes:  present * (s.novelty[steps.index(moments[len(moments)-1])] - s.novelty[steps.index(moments[0])]),
		coverage: (to - from) / min(s.a.duration(), s.b.duration()),
	}, true
}

// slip is about 1.4 for unrelated motions. It is taken over the brisker half of the pairs, since noise rules the rest.
func (s *search) slip(m *model, pairs []pair) float64 {
	const finest = 1e-3 // interpolation alone can leave this much
	sizes := make([]float64, len(pairs))
	for i, p := range pairs {
		sizes[i] = (size(p.turnA) + size(p.turnB)) / 2
	}
	least := quantile(slices.Clone(sizes), 0.5)
	var slips []float64
	for i, p := range pairs {
		if sizes[i] >= least {
			slips = append(slips, size(rotate(m.mounting, p.turnB).Sub(p.turnA))/max(sizes[i], exact))
		}
	}
	return max(quantile(slips, 0.5), finest)
}

// evidence is roughly the logarithm of the odds against so close a fit by chance. The first few
// changes of the motion count for nothing, since the unknowns can be bent to any such.
func (t trial) evidence() float64 {
	const spent = 2
	return max(t.changes-spent, 0) * -math.Log(t.slip)
}

// misfit joins the two measures, so that close turns make up for a world that wanders, and close
// orientations for turns that are lost in noise. Unrelated motions of any length stay above 0.1.
func (t trial) misfit() float64 { return t.slip * min(t.error/max(t.spread, exact), 1) }

// isProven reports whether the logs agree for too long to be chance. The looser the fit, the longer that is.
// A small overlap must fit more closely, since the ends of two walks or two drives are often alike.
func (t trial) isProven() bool {
	const some, tight, much, loose, most = 8, 0.025, 20, 0.09, 0.7
	share := min(t.coverage/most, 1)
	tightly := t.evidence()*math.Sqrt(share) > some && t.misfit() < tight*share
	loosely := t.evidence() > much && t.misfit() < loose*share*share*share
	return tightly || loosely
}

// isCredible reports whether a fit is good enough to be given as an answer.
func (t trial) isCredible() bool { return t.isProven() || t.isSnug() }

// isSnug reports whether most of a log fits closely, however plain its motion is.
func (t trial) isSnug() bool {
	const most, snug = 0.7, 0.005
	return t.coverage > most && t.misfit() < snug
}

// isEchoOf reports whether a trial only matches one move with its like about another axis, as in a
// calibration routine, where the other trial explains the whole.
func (t trial) isEchoOf(whole trial) bool {
	const all, part, another = 0.9, 0.75, 30 * degree
	return whole.coverage > all && t.coverage < part && apart(t.mounting, whole.mounting) > another
}

// contenders returns the trials that fit about as well as any, given the lag at which the clocks agree.
func (s *search) contenders(sameClock float64) []trial {
	const weakest, alike = 0.25, 1.5
	var trials []trial
	for _, lag := range append(likelyLags(s.traceA, s.traceB, s.watch), sameClock, 0) {
		for _, inverse := range []bool{false, true} {
			if t, ok := s.try(lag, inverse); ok && t.isCredible() {
				trials = append(trials, t)
			}
		}
	}
	if len(trials) == 0 {
		return nil
	}
	if slices.ContainsFunc(trials, trial.isProven) {
		strongest := slices.MaxFunc(trials, by(trial.evidence)).evidence()
		trials = slices.DeleteFunc(trials, func(t trial) bool { return t.evidence() < weakest*strongest })
	}
	for _, measure := range []func(trial) float64{func(t trial) float64 { return t.slip }, func(t trial) float64 { return t.error }} {
		least := measure(slices.MinFunc(trials, by(measure)))
		trials = slices.DeleteFunc(trials, func(t trial) bool { return measure(t) > alike*least })
	}
	return trials
}

// by orders things by a measure.
func by[T any](measure func(T) float64) func(T, T) int {
	return func(p, q T) int { return cmp.Compare(measure(p), measure(q)) }
}

// polish fits a trial to many more pairs. It lets the world drift and the lag creep only if
// that cuts the error to some share, since they would then bend the mounting.
func (s *search) polish(m model, much float64) model {
	const steps, fastest = 12, 0.05 // no clock gains a larger share of the time
	loose := s.refine(m, creeping, finalPairs/4, steps)
	firm := loose
	firm.drift, firm.creep = vector{}, 0
	firm = s.refine(firm, rigid, finalPairs/4, steps)
	looseFit, _ := s.measure(loose, finalPairs/4)
	firmFit, _ := s.measure(firm, finalPairs/4)
	credible := looseFit.isProven() && math.Abs(loose.creep) < fastest*loose.reach
	if credible && looseFit.error < much*firmFit.error {
		return s.refine(loose, creeping, finalPairs, steps/2)
	}
	return s.refine(firm, rigid, finalPairs, steps/2)
}
