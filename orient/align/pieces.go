package align

import "slices"

// searchFromPieces serves clocks whose rates differ so much that no one lag suits the whole overlap.
// It finds where a short piece of B lies in A, and follows the lag outwards from there.
func (r *Result) searchFromPieces() (found bool) {
	const windowsToAPiece = 48
	window, brisk := windowFor(r.a.series, r.b.series, 1)
	reach := windowsToAPiece * window / 2
	if r.b.series.duration() < 4*reach || r.watch.stoppedSearching() {
		return false
	}
	whole := newSearch(r.a.series, r.b.series, window, brisk, r.watch)
	for _, share := range []float64{0.3, 0.7} {
		middle := whole.traceB.partway(share)
		piece := r.b.series.between(middle-reach, middle+reach)
		if len(piece.times) < fewestRows {
			continue
		}
		seeds := whole.withB(piece).contenders(r.sameClock())
		if len(seeds) == 0 {
			continue
		}
		grown, ok := whole.measure(whole.grow(r.favourite(seeds).model), finalPairs)
		proven := ok && grown.isProven()
		if proven && r.conclude(whole, []trial{grown}) {
			return true
		}
	}
	return false
}

// partway returns the time by which a share of the motion is done.
func (t trace) partway(share float64) float64 {
	done := make([]float64, len(t.speed)+1)
	for i, speed := range t.speed {
		done[i+1] = done[i]
		if speed > 0 { // and so no gap
			done[i+1] += speed * speed
		}
	}
	step, _ := slices.BinarySearch(done, share*done[len(t.speed)])
	return t.start + float64(step)*t.step
}

// between returns the rows in a stretch of time.
func (s *series) between(from, to float64) *series {
	first, _ := slices.BinarySearch(s.times, from)
	end, _ := slices.BinarySearch(s.times, to)
	return &series{times: s.times[first:end], poses: s.poses[first:end], period: s.period, gap: s.gap}
}

// withB returns the search of the same A for another B.
func (s *search) withB(b *series) *search {
	other := &search{a: s.a, b: b, window: s.window, brisk: s.brisk, watch: s.watch, traceA: s.traceA, traceB: newTrace(b, s.window, s.brisk, s.watch)}
	other.findMoments()
	return other
}

// grow refits a model to ever longer pieces of B, until it holds for the whole overlap.
func (s *search) grow(m model) model {
	const steps, growth = 6, 2
	for ; m.reach < 2*s.b.duration(); m = m.over(m.middle, growth*m.reach) {
		piece := s.b.between(m.middle-m.reach, m.middle+m.reach)
		if len(piece.times) >= fewestRows {
			m = (&search{a: s.a, b: piece, window: s.window, moments: piece.times}).refine(m, creeping, 2*trialPairs, steps)
		}
	}
	from, to := overlap(s.a, s.b, m.lag)
	return m.over((from+to)/2, (to-from)/2)
}

// over restates a model for another stretch of time, with its slow changes carried on.
func (m model) over(middle, reach float64) model {
	phase, scale := m.phase(middle), reach/m.reach
	m.world, m.lag = nudge(m.drift.Scale(phase)).Mul(m.world), m.lag+m.creep*phase
	m.drift, m.creep = m.drift.Scale(scale), m.creep*scale
	m.middle, m.reach = middle, reach
	return m
}
