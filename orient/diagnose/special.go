package diagnose

import (
	"slices"
	"strings"

	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/orient/notation"
)

// ordinaryPoses have no angle that is near zero, a quarter turn or another of its angles.
var ordinaryPoses = [][3]orient.Angle{{110, -35, -25}, {-65, 50, 140}, {40, 25, -70}, {155, -55, -105}}

// oddPose is one that nobody would type, and so not the one at which some mistakes were seen to coincide.
var oddPose = [3]orient.Angle{97.31, -41.77, 28.13}

// inFormOfA returns a pose in A's form. Euler angles take the three turns as their own.
func (s *search) inFormOfA(turns [3]orient.Angle) notation.Value {
	form := s.given.takes[sideA].form
	c, euler := form.Convention()
	if !euler {
		turn := orient.Aerospace.Rotation(turns[0]*orient.Degree, turns[1]*orient.Degree, turns[2]*orient.Degree)
		v, _ := form.Of(form.Frame().Pose(turn)) // it is no half turn
		return v
	}
	if repeatsAxis(c) {
		turns[1] = turns[1].Abs()
	}
	v := notation.Value{Form: form, Numbers: make([]float64, 3)}
	for n, f := range c.Factors() {
		v.Numbers[f.Index] = float64(turns[n] * orient.Degree / form.Unit())
	}
	return v
}

// typed writes a value with numbers that are easy to type.
func typed(v notation.Value) string {
	decimals := 4
	if inDegrees(v.Form) && v.Form.Len() == 3 {
		decimals = 0
	}
	return strings.Join(v.Texts(decimals), " ")
}

// gap returns how far the B that one hypothesis makes of some A is from fitting another hypothesis.
func (s *search) gap(h, other hypothesis, a []float64) orient.Angle {
	if mirrored(s.failing[0].a) {
		a = h.takes[sideA].shuffle.undo(a)
	}
	poseOf := func(h hypothesis, side int, numbers []float64) orient.Rotation {
		return reference(h.takes[side].value(notation.Value{Numbers: numbers}))
	}
	b := h.takes[sideB]
	answer, err := b.form.WithFrame(b.frame).Of(orient.Reference.Pose(h.offset.apply(poseOf(h, sideA, a))))
	if err != nil {
		return halfTurn
	}
	return other.offset.apply(poseOf(other, sideA, a)).AngleTo(poseOf(other, sideB, b.shuffle.undo(answer.Numbers)))
}

// same reports whether two hypotheses are one mistake by two names, so that no pose tells them apart.
func (s *search) same(h, other hypothesis) bool {
	return s.gap(h, other, s.inFormOfA(oddPose).Numbers) < 1e-9
}

// distinct returns one of each set of hypotheses that are the same.
func (s *search) distinct(found []hypothesis) (rivals []hypothesis) {
	for _, h := range found {
		if !slices.ContainsFunc(rivals, func(rival hypothesis) bool { return s.same(rival, h) }) {
			rivals = append(rivals, h)
		}
	}
	return rivals
}

// tellingPose returns the A at which the closest two of some rivals are furthest apart.
func (s *search) tellingPose(rivals []hypothesis) (text string) {
	const plenty = 10 * orient.Degree
	widest := orient.Angle(-1)
	for _, angles := range ordinaryPoses {
		a, closest := s.inFormOfA(angles), halfTurn
		for i, h := range rivals {
			for _, other := range rivals[:i] {
				closest = min(closest, s.gap(h, other, a.Numbers))
			}
		}
		if closest > widest {
			widest, text = closest, typed(a)
		}
		if widest > plenty {
			break
		}
	}
	return text
}

// coincidence says so if different mistakes fit, and gives a pose at which they would not.
func (s *search) coincidence(found []hypothesis) []string {
	if len(found[0].slips()) == 1 && !found[0].offset.heading {
		found = slices.DeleteFunc(slices.Clone(found), func(h hypothesis) bool { return len(h.slips()) > 1 })
	}
	rivals := s.distinct(found)
	if len(rivals) < 2 {
		return nil
	}
	return []string{"this is a special pose, where different mistakes give the same B: to tell them apart, try A = " + s.tellingPose(rivals)}
}

// weakTest says so if a pair that passes would also have passed with a common mistake.
func weakTest(p pair) []string {
	s := newSearch([]pair{p})
	for _, t := range s.given.takes {
		s.tryFurther([]take{t}, families[1:])
	}
	rivals := s.distinct(append([]hypothesis{s.given}, s.judge()...))
	if len(rivals) < 2 {
		return nil
	}
	return []string{"this is a special pose, where some mistakes would pass too: to rule them out, try A = " + s.tellingPose(rivals)}
}
