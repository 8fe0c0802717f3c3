package align

import "math"

// unclocked returns a side whose rate is only supposed, if there is one, and the other side.
func (r *Result) unclocked() (free, other *side) {
	switch {
	case r.b.Layout().Clock == "":
		return &r.b, &r.a
	case r.a.Layout().Clock == "":
		return &r.a, &r.b
	}
	return nil, nil
}

// searchOtherRates supposes that a log with no clock has the other's rate, or else its length.
func (r *Result) searchOtherRates() (found bool) {
	free, other := r.unclocked()
	if free == nil {
		return false
	}
	sameLength := other.Duration() / free.Duration()
	sameRate := sameLength * float64(free.Len()-1) / float64(other.Len()-1)
	return r.searchStretched(free, sameRate) || r.searchStretched(free, sameLength)
}

// searchStretched searches with a side's times multiplied, and changes nothing if that finds nothing.
func (r *Result) searchStretched(free *side, factor float64) (found bool) {
	if factor == 1 || r.watch.stoppedSearching() {
		return false
	}
	before := *r
	free.pace, free.series, r.Notes = free.pace*factor, free.series.stretched(factor), nil
	found = r.searchWindows(1)
	if !found {
		*r = before
	}
	return found
}

// settleRate takes a lag that creeps for a rate that was supposed wrongly, and says which fits.
func (r *Result) settleRate() {
	const unnoticed = 0.002 // seconds over the whole log
	free, _ := r.unclocked()
	if free == nil {
		return
	}
	if math.Abs(r.timing.creep)*free.series.duration() > unnoticed {
		factor := 1 - r.timing.creep
		if free == &r.a {
			factor = 1 / factor
		}
		r.searchStretched(free, factor)
	}
	if supposed := free.Layout().Rate; free.pace != 1 {
		r.notef("%s has no clock, and fits at %.4g rows a second, where %g were assumed", nameOf(free == &r.a), supposed/free.pace, supposed)
	}
}
