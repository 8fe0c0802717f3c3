package align

import "math"

// withoutClock returns an input whose rate is only assumed, if there is one, and the other input.
func (s *solver) withoutClock() (in, other *input) {
	switch {
	case !s.b.hasClock:
		return &s.b, &s.a
	case !s.a.hasClock:
		return &s.a, &s.b
	}
	return nil, nil
}

// searchOtherRates supposes that a log with no clock has the other log's rate, or else its length.
func (s *solver) searchOtherRates() (found bool) {
	in, other := s.withoutClock()
	if in == nil {
		return false
	}
	sameLength := other.log.Duration() / in.log.Duration()
	sameRate := sameLength * float64(in.rows-1) / float64(other.rows-1)
	return s.searchStretched(in, sameRate) || s.searchStretched(in, sameLength)
}

// searchStretched searches again with an input's times multiplied by a factor. If it finds nothing, it changes nothing.
func (s *solver) searchStretched(in *input, factor float64) (found bool) {
	if factor == 1 || s.progress.stoppedSearching() {
		return false
	}
	before := *s
	in.timeScale *= factor
	in.series = in.series.stretched(factor)
	s.Notes = nil
	found = s.searchWindows(1)
	if !found {
		*s = before
	}
	return found
}

// refineRate corrects the assumed rate of a log with no clock, if the lag drifts, and notes the rate that fits.
func (s *solver) refineRate() {
	in, _ := s.withoutClock()
	if in == nil {
		return
	}
	if math.Abs(s.clocks.skew)*in.series.duration() > noticeableLagDrift {
		factor := 1 - s.clocks.skew
		if in == &s.a {
			factor = 1 / factor
		}
		s.searchStretched(in, factor)
	}
	if in.timeScale != 1 {
		assumed := in.log.Layout().Rate
		s.notef("%s has no clock, and fits at %.4g rows a second, where %g were assumed", nameOf(in == &s.a), assumed/in.timeScale, assumed)
	}
}
