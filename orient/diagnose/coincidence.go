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
	form := s.given.guesses[sideA].form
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

// easyText writes a value with numbers that are easy to type.
func easyText(v notation.Value) string {
	decimals := 4
	if inDegrees(v.Form) && v.Form.Len() == 3 {
		decimals = 0
	}
	return strings.Join(v.Texts(decimals), " ")
}

// gap returns how far the B that one hypothesis makes of some A is from fitting another hypothesis.
func (s *search) gap(h, other hypothesis, a []float64) orient.Angle {
	if mirrored(s.failing[0].a) {
		a = h.guesses[sideA].shuffle.undo(a)
	}
	poseOf := func(h hypothesis, side int, numbers []float64) orient.Rotation {
		return reference(h.guesses[side].value(notation.Value{Numbers: numbers}))
	}
	b := h.guesses[sideB]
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
func (s *search) distinct(found []hypothesis) (alternatives []hypothesis) {
	for _, h := range found {
		if !slices.ContainsFunc(alternatives, func(alternative hypothesis) bool { return s.same(alternative, h) }) {
			alternatives = append(alternatives, h)
		}
	}
	return alternatives
}

// distinguishingPose returns the A at which the closest two of some alternatives are furthest apart.
func (s *search) distinguishingPose(alternatives []hypothesis) (text string) {
	const plenty = 10 * orient.Degree
	widest := orient.Angle(-1)
	for _, angles := range ordinaryPoses {
		a, closest := s.inFormOfA(angles), halfTurn
		for i, h := range alternatives {
			for _, other := range alternatives[:i] {
				closest = min(closest, s.gap(h, other, a.Numbers))
			}
		}
		if closest > widest {
			widest, text = closest, easyText(a)
		}
		if widest > plenty {
			break
		}
	}
	return text
}

// coincidence returns a note if different mistakes fit, with a pose at which they would not. Many mistakes
// give the same B where an angle is zero or a quarter turn.
func (s *search) coincidence(found []hypothesis) []string {
	if len(found[0].mistakes()) == 1 && !found[0].offset.heading {
		found = slices.DeleteFunc(slices.Clone(found), func(h hypothesis) bool { return len(h.mistakes()) > 1 })
	}
	alternatives := s.distinct(found)
	if len(alternatives) < 2 {
		return nil
	}
	const note = "this is a special pose, where different mistakes give the same B: to tell them apart, try A = "
	return []string{note + s.distinguishingPose(alternatives)}
}

// weakTest returns a note if a pair that passes would also have passed with a common mistake.
func weakTest(p pair) []string {
	s := newSearch([]pair{p})
	for _, g := range s.given.guesses {
		s.tryFurther([]guess{g}, families[1:])
	}
	alternatives := s.distinct(append([]hypothesis{s.given}, s.confirm()...))
	if len(alternatives) < 2 {
		return nil
	}
	const note = "this is a special pose, where some mistakes would pass too: to rule them out, try A = "
	return []string{note + s.distinguishingPose(alternatives)}
}
