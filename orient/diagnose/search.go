package diagnose

import (
	"math"
	"slices"

	"github.com/gimbal/gimbal/orient"
)

// hopeless is more than any rounding leaves between two sides.
const hopeless = 15 * orient.Degree

// A search looks for the hypotheses that make some pairs agree. It sifts them by the first pair's
// quaternions, and judges the few that are left as [Check] does.
type search struct {
	lending
	failing []pair
	given   hypothesis
	poses   int     // how many of the pairs are unlike, up to enoughPoses
	near    float64 // the least dot product of two quaternions that may agree
	hopeful []hypothesis
}

func newSearch(failing []pair) *search {
	first := failing[0]
	s := &search{lending: lendingOf(first.given), failing: failing, near: math.Cos(max(hopeless, first.tolerance).Radians() / 2)}
	for side, v := range first.values() {
		frame := v.Form.Frame().Against(assumedAxes)
		s.given.takes[side] = take{side: side, form: v.Form, frame: frame}.of(v.Numbers)
	}
	var seen spread
	for _, p := range failing {
		seen.add(p, enoughPoses)
	}
	s.poses = len(seen.pairs)
	return s
}

// run returns the hypotheses that fit, the likeliest first. A heading has a free angle, and so explains
// a reversed yaw too: it counts only if nothing likely fits, and then goes before the rest.
func (s *search) run() []hypothesis {
	for side, v := range s.failing[0].values() {
		if mirrored(v) {
			return s.runMirrored(side)
		}
	}
	singles := s.singles(s.given)
	s.trySingles(s.given, singles)
	found := s.judge()
	if settled(found) {
		return found
	}
	s.tryDoubles(singles)
	found = append(found, s.judge()...)
	sortByWeight(found)
	if settled(found) {
		return found
	}
	s.tryHeading(&s.given.takes[sideA], &s.given.takes[sideB])
	if headings := s.judge(); len(headings) > 0 {
		s.hopeful = []hypothesis{s.swivelled(s.given)}
		return slices.Concat(headings, s.judge(), found)
	}
	if len(found) == 0 && s.poses >= enoughPoses {
		s.tryAnyOffsets(s.given)
		found = s.judge()
	}
	// Where the sides are close, a reversed yaw and a heading would only undo each other.
	if len(found) == 0 && !s.agree(s.given.takes[sideA].pose, s.given.takes[sideB].pose) {
		s.beside(s.given, singles, s.tryHeading)
		found = s.judge()
	}
	return found
}

// settled reports whether the likeliest of some hypotheses is likely enough to look no further.
func settled(found []hypothesis) bool { return len(found) > 0 && found[0].weight() >= rare*onSideA }

// runMirrored tries each way to mend a mirror image; and then the plainest of them with another mistake.
func (s *search) runMirrored(side int) []hypothesis {
	var mended []hypothesis
	for _, t := range s.worked(s.given.takes[side].unmirrored()) {
		h := s.given
		h.takes[side] = t
		mended = append(mended, h)
		s.try(&h.takes[sideA], &h.takes[sideB])
	}
	if found := s.judge(); len(found) > 0 {
		return found
	}
	for _, h := range mended {
		if h.weight() > common {
			s.trySingles(h, s.singles(h))
		}
	}
	return s.judge()
}

// worked gives takes their rotations.
func (s *search) worked(takes []take) []take {
	for i, t := range takes {
		takes[i] = t.of(s.failing[0].given[t.side].Numbers)
	}
	return takes
}

// A side's options are its takes that are one slip away.
type options struct {
	byFamily  [][]take
	platforms []take
	frames    []reframing
	all       []take // of the frames, only the likely ones
}

func (s *search) singles(h hypothesis) (both [2]options) {
	for side, t := range h.takes {
		o := options{platforms: s.worked(s.otherPlatforms(t)), frames: s.reframings(t)}
		for _, family := range families {
			o.byFamily = append(o.byFamily, s.worked(family(t)))
		}
		o.all = append(slices.Concat(o.byFamily...), o.platforms...)
		for _, f := range o.frames {
			if f.likely() {
				o.all = append(o.all, s.reframed(t, f))
			}
		}
		both[side] = o
	}
	return both
}

func (s *search) agree(a, b orient.Quaternion) bool { return math.Abs(a.Dot(b)) >= s.near }

func (s *search) try(a, b *take) {
	if s.agree(a.pose, b.pose) {
		s.hopeful = append(s.hopeful, hypothesis{takes: [2]take{*a, *b}})
	}
}

// tryWith tries a take against the other side of a hypothesis.
func (s *search) tryWith(h *hypothesis, t *take) {
	if t.side == sideA {
		s.try(t, &h.takes[sideB])
	} else {
		s.try(&h.takes[sideA], t)
	}
}

// beside tries each side's options against the other side of a hypothesis.
func (s *search) beside(h hypothesis, singles [2]options, try func(a, b *take)) {
	for i := range singles[sideB].all {
		try(&h.takes[sideA], &singles[sideB].all[i])
	}
	for i := range singles[sideA].all {
		try(&singles[sideA].all[i], &h.takes[sideB])
	}
}

func (s *search) trySingles(h hypothesis, singles [2]options) {
	s.beside(h, singles, s.try)
	for side, o := range singles {
		s.tryFrames(&h, &h.takes[side], slices.DeleteFunc(slices.Clone(o.frames), reframing.likely))
	}
}

func (s *search) tryFrames(h *hypothesis, t *take, frames []reframing) {
	for _, f := range frames {
		if s.agree(f.of(t.turn), h.takes[1-t.side].pose) {
			s.tryWith(h, new(s.reframed(*t, f)))
		}
	}
}

// tryDoubles tries two mistakes on one side, and one on each.
func (s *search) tryDoubles(singles [2]options) {
	for _, o := range singles {
		likely := slices.DeleteFunc(slices.Clone(o.frames), func(f reframing) bool { return !f.likely() })
		for n, takes := range o.byFamily {
			later := families[n+1:]
			if n == 0 { // the other representations have their own sequences and units
				later = families[len(families)-1:]
			}
			s.tryFurther(takes, later)
			for i := range takes {
				s.tryFrames(&s.given, &takes[i], likely)
			}
		}
		s.tryFurther(o.platforms, plainFamilies)
	}
	for i := range singles[sideA].all {
		for j := range singles[sideB].all {
			a, b := &singles[sideA].all[i], &singles[sideB].all[j]
			if a.frame == s.given.takes[sideA].frame || b.frame == s.given.takes[sideB].frame {
				s.try(a, b)
			}
		}
	}
}

func (s *search) tryFurther(takes []take, families []func(take) []take) {
	for _, t := range takes {
		for _, family := range families {
			further := s.worked(family(t))
			for i := range further {
				s.tryWith(&s.given, &further[i])
			}
		}
	}
}
