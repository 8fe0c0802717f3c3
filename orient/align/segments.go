package align

import "slices"

// searchSegments is for clocks whose rates differ so much that no one lag suits the whole overlap.
// It finds where a short segment of B lies in A, and follows the lag outwards from there.
func (s *solver) searchSegments() (found bool) {
	const windowsPerSegment = 48 // enough motion to be found in A, over which the lag barely changes
	window, fastTurn := windowFor(s.a.series, s.b.series, 1)
	halfSpan := windowsPerSegment * window / 2
	if s.b.series.duration() < 4*halfSpan || s.progress.stoppedSearching() {
		return false
	}
	whole := newSearch(s.a.series, s.b.series, window, fastTurn, s.progress)
	for _, share := range []float64{0.3, 0.7} {
		middle := whole.profileB.timeAtShare(share)
		segment := s.b.series.between(middle-halfSpan, middle+halfSpan)
		if len(segment.times) < fewestRows {
			continue
		}
		seeds := whole.withB(segment).bestCandidates(s.clockLag())
		if len(seeds) == 0 {
			continue
		}
		grown, ok := whole.measure(whole.grow(s.choose(seeds).model), finalPairs)
		supported := ok && grown.isWellSupported()
		if supported && s.conclude(whole, []candidate{grown}) {
			return true
		}
	}
	return false
}

// timeAtShare returns the time by which a share of the motion is done.
func (p profile) timeAtShare(share float64) float64 {
	done := make([]float64, len(p.speed)+1)
	for i, speed := range p.speed {
		done[i+1] = done[i]
		if speed > 0 { // this is false in a gap, where the speed is NaN
			done[i+1] += speed * speed
		}
	}
	step, _ := slices.BinarySearch(done, share*done[len(p.speed)])
	return p.start + float64(step)*p.step
}

// between returns the rows in a stretch of time.
func (s *series) between(from, to float64) *series {
	first, _ := slices.BinarySearch(s.times, from)
	end, _ := slices.BinarySearch(s.times, to)
	return &series{times: s.times[first:end], poses: s.poses[first:end], period: s.period, maxStep: s.maxStep}
}

// withB returns a search of the same A for a segment of B, which gives the moments.
func (s *search) withB(b *series) *search {
	other := *s
	other.b, other.profileB, other.sparserIsA = b, s.profileOf(b), false
	other.findMoments()
	return &other
}

// grow refits a model to ever longer segments of B, until it holds for the whole overlap.
func (s *search) grow(m model) model {
	const steps, growth = 6, 2
	for ; m.halfSpan < 2*s.b.duration(); m = m.movedTo(m.middle, growth*m.halfSpan) {
		segment := s.b.between(m.middle-m.halfSpan, m.middle+m.halfSpan)
		if len(segment.times) >= fewestRows {
			part := search{a: s.a, b: segment, window: s.window, moments: segment.times}
			m = part.refine(m, withBothDrifts, 2*candidatePairs, steps)
		}
	}
	from, to := overlap(s.a, s.b, m.lag)
	return m.movedTo((from+to)/2, (to-from)/2)
}

// movedTo restates a model for another stretch of time, extending its drifts.
func (m model) movedTo(middle, halfSpan float64) model {
	position, scale := m.position(middle), halfSpan/m.halfSpan
	m.world = smallRotation(m.worldDrift.Scale(position)).Mul(m.world)
	m.lag += m.lagDrift * position
	m.worldDrift, m.lagDrift = m.worldDrift.Scale(scale), m.lagDrift*scale
	m.middle, m.halfSpan = middle, halfSpan
	return m
}
