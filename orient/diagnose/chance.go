package diagnose

import (
	"cmp"
	"math"
	"slices"

	"github.com/gimbal/gimbal/orient"
)

const (
	// risk is how often unrelated poses may fit mistakes whose weights add up to 1. A hypothesis counts only if
	// chance would fit it less often than its share of that, so coarse numbers get only the likelier causes.
	risk = 0.01
	// unlike is how far apart two poses are, to count as two pieces of evidence.
	unlike = 5 * orient.Degree
	// enoughPoses leave nothing to chance.
	enoughPoses = 3
	// mostFits is how many hypotheses are kept at a pose that hundreds fit.
	mostFits = 16
)

func sortByWeight(hypotheses []hypothesis) {
	slices.SortStableFunc(hypotheses, func(p, q hypothesis) int { return cmp.Compare(q.weight(), p.weight()) })
}

// judge returns the likeliest of the hopeful hypotheses that fit every pair, and forgets the rest.
func (s *search) judge() (found []hypothesis) {
	sortByWeight(s.hopeful)
	for _, h := range s.hopeful {
		wanted := len(found) < mostFits && s.convinces(h)
		if wanted && h.fitsAll(s.failing[1:]) {
			found = append(found, h)
		}
	}
	s.hopeful = nil
	return found
}

func (h hypothesis) fitsAll(pairs []pair) bool {
	return !slices.ContainsFunc(pairs, func(p pair) bool { return !h.fits(p).OK })
}

// convinces reports whether a hypothesis fits the first pair better than chance would have it.
func (s *search) convinces(h hypothesis) bool {
	left := h.fits(s.failing[0])
	gap := max(left.Angle, left.Tolerance/2).Radians() // round numbers can fit exactly, and by chance
	chance := (gap - math.Sin(gap)) / math.Pi          // that two random orientations are this close
	if h.offset.heading {
		chance = (1 - math.Cos(gap)) / 2 // that two random tilts are
	}
	return left.OK && math.Pow(chance, float64(s.poses)) <= risk*float64(h.weight())
}

// A spread is some pairs whose poses are unlike each other.
type spread struct {
	pairs []pair
	poses []orient.Quaternion
}

// add keeps a pair if there is room and it is unlike the rest.
func (s *spread) add(p pair, room int) {
	if len(s.pairs) >= room {
		return
	}
	known := p.a
	if mirrored(known) {
		known = p.b
	}
	pose, alike := reference(known).Quaternion(), math.Cos(unlike.Radians()/2)
	if !slices.ContainsFunc(s.poses, func(q orient.Quaternion) bool { return math.Abs(q.Dot(pose)) > alike }) {
		s.pairs, s.poses = append(s.pairs, p), append(s.poses, pose)
	}
}
