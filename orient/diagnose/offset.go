package diagnose

import (
	"fmt"
	"math"

	"github.com/gimbal/gimbal/orient"
)

// An offset is a fixed turn of any size between the sides: B = world · A · mounting, in the Reference
// frame. One pair is explained by any world, or any mounting, so for one only a heading is tried.
type offset struct {
	world, mounting orient.Rotation
	heading         bool         // it is about one axis, and the tilt had to agree
	doubt           orient.Angle // how well it is known
	mistakes        []mistake    // none if there is no offset
}

func (o offset) apply(a orient.Rotation) orient.Rotation { return o.world.Mul(a).Mul(o.mounting) }

// headingWeight is high, since one heading hypothesis stands for every angle. It is not used for ranking: see [search.run].
const headingWeight = 0.06

// meanTurn returns the mean over the pairs of a turn between A and B, and how far rounding may move it.
func (s *search) meanTurn(h hypothesis, between func(a, b orient.Rotation) orient.Rotation) (mean orient.Quaternion, doubt orient.Angle) {
	for _, p := range s.failing {
		p = h.apply(p)
		q := between(reference(p.a), reference(p.b)).Quaternion()
		mean = mean.Add(q.Scale(math.Copysign(1, q.Dot(mean))))
		doubt += p.allowance() / orient.Angle(len(s.failing))
	}
	if len(s.failing) == 1 {
		doubt = 0
	}
	return mean, doubt
}

func inBody(a, b orient.Rotation) orient.Rotation { return a.Inverse().Mul(b) }

// twist returns the part of a turn that is about an axis.
func twist(q orient.Quaternion, axis orient.Axis) orient.Angle {
	return orient.Angle(2 * math.Atan2([3]float64{q.X, q.Y, q.Z}[axis], q.W)).Signed()
}

// tryHeading tries whether two guesses differ only by a turn about the vertical. Where neither side
// names a world, that may be z or y.
func (s *search) tryHeading(a, b *guess) {
	between := b.pose.Mul(a.pose.Conj())
	if math.Hypot(between.W, between.Z) >= s.near {
		s.addHeading(hypothesis{guesses: [2]guess{*a, *b}}, orient.Z)
	}
	if s.assumed(world) && math.Hypot(between.W, between.Y) >= s.near {
		s.addHeading(hypothesis{guesses: [2]guess{*a, *b}}, orient.Y)
	}
}

func (s *search) addHeading(h hypothesis, vertical orient.Axis) {
	mean, doubt := s.meanTurn(h, orient.Rotation.To)
	angle := twist(mean, vertical)
	// Any small error is partly one of heading, so this must stand well clear of the rounding.
	least := 3 * h.apply(s.failing[0]).allowance()
	if s.poses < enoughPoses {
		least = max(least, orient.Degree)
	}
	if angle.Abs() < least {
		return
	}
	h.offset = offset{world: vertical.Rotation(angle), heading: true, doubt: doubt}
	h.offset.mistakes = []mistake{{World, sideB, headingWeight, func() string {
		if s.assumed(world) {
			return fmt.Sprintf("B is A turned by %s about the world's %v axis: if that is vertical, the tilt agrees and only their norths differ",
				degrees(angle.Abs()), vertical)
		}
		return fmt.Sprintf("the tilt agrees, but B heads %s to the %s of A: they have different norths, as when a sensor counts from where it started",
			degrees(angle.Abs()), leftOrRight(angle))
	}}}
	s.shortlist = append(s.shortlist, h)
}

func leftOrRight(aboutUp orient.Angle) string {
	if aboutUp > 0 {
		return "left"
	}
	return "right"
}

// askewMounting returns the alternative to a heading: at a level pose, the body could as well be the one that is turned.
func (s *search) askewMounting(h hypothesis) hypothesis {
	mean, doubt := s.meanTurn(h, inBody)
	angle := twist(mean, orient.Z)
	h.offset = offset{mounting: orient.Z.Rotation(angle), heading: true, doubt: doubt}
	h.offset.mistakes = []mistake{{Mounting, sideB, headingWeight, func() string {
		return fmt.Sprintf("B is mounted %s askew, about its own upright axis", degrees(angle.Abs()))
	}}}
	return h
}

// tryAnyOffsets tries a world and a mounting at any angle, which takes several unlike poses to tell.
func (s *search) tryAnyOffsets(h hypothesis) {
	for part, between := range [2]func(a, b orient.Rotation) orient.Rotation{world: orient.Rotation.To, body: inBody} {
		mean, doubt := s.meanTurn(h, between)
		turn, err := orient.FromQuaternion(mean)
		if err != nil || turn.Angle() <= 3*doubt {
			continue
		}
		var turns [2]orient.Rotation
		turns[part] = turn
		h.offset = offset{world: turns[world], mounting: turns[body], doubt: doubt}
		h.offset.mistakes = []mistake{{[2]Kind{World, Mounting}[part], sideB, familiar, func() string {
			frame := h.guesses[sideB].frame
			axis, angle := turn.AxisAngle()
			axis = [2]orient.Matrix{frame.WorldAxes(), frame.BodyAxes()}[part].Transpose().MulVec(axis)
			short := func(n float64) float64 { return math.Round(n*100)/100 + 0 }
			return fmt.Sprintf("B's %s is turned by the same %s in every row, about its axis (%g, %g, %g)",
				[2]string{"world", "body"}[part], degrees(angle), short(axis.X), short(axis.Y), short(axis.Z))
		}}}
		s.shortlist = append(s.shortlist, h)
	}
}
