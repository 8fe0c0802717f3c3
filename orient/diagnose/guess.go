package diagnose

import (
	"slices"

	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/orient/notation"
)

// A guess is one way to understand one side's numbers, with the mistakes that it supposes.
type guess struct {
	side     int
	form     notation.Form // as a correction would give it
	frame    orient.Frame  // its axes, with those that it borrows or that are assumed
	shuffle  shuffle
	mistakes []mistake

	turn orient.Quaternion // of the first pair's numbers, in their own axes; zero if they are no rotation
	pose orient.Quaternion // the same in the Reference frame
}

// with returns the guess with one more mistake, which puts it in another form.
func (g guess) with(form notation.Form, kind Kind, w weight, text func() string) guess {
	if g.side == sideA {
		w *= onSideA
	}
	g.form, g.mistakes = form, append(slices.Clip(g.mistakes), mistake{kind, g.side, w, text})
	return g
}

// says returns a mistake's text: the side's letter, and then the words for that side.
func (g guess) says(ofB, ofA string) func() string {
	side := g.side
	return func() string { return letters[side] + " " + [2]string{ofA, ofB}[side] }
}

// is returns "B is", or "A was taken to be": A may be just what it claims, and the converter at fault.
func (g guess) is() string { return [2]string{"A was taken to be", "B is"}[g.side] }

// are is the verb for a side's axes.
func (g guess) are() string { return [2]string{"were taken to be", "are"}[g.side] }

// of returns the guess with the rotation that it makes of some numbers.
func (g guess) of(numbers []float64) guess {
	g.turn, g.pose = orient.Quaternion{}, orient.Quaternion{}
	if pose, err := g.form.Pose(g.shuffle.apply(numbers)); err == nil {
		g.turn = pose.In(orient.Frame{}).Quaternion()
		g.pose = frameMapOf(g.frame).of(g.turn)
	}
	return g
}

// value returns a given value as the guess understands it.
func (g guess) value(v notation.Value) notation.Value {
	v.Form, v.Numbers = g.form.WithFrame(g.frame), g.shuffle.apply(v.Numbers)
	return v
}

// A shuffle mends numbers in a way that no form can. Each entry says which number belongs there,
// counting from 1, and is negative if its sign is to be reversed. The zero shuffle leaves them alone.
type shuffle [9]int8

func (s shuffle) apply(numbers []float64) []float64 {
	if s == (shuffle{}) {
		return numbers
	}
	mended := make([]float64, len(numbers))
	for i := range mended {
		from, sign := s.source(i)
		mended[i] = sign * numbers[from]
	}
	return mended
}

func (s shuffle) undo(mended []float64) []float64 {
	if s == (shuffle{}) {
		return mended
	}
	numbers := make([]float64, len(mended))
	for i, n := range mended {
		from, sign := s.source(i)
		numbers[from] = sign * n
	}
	return numbers
}

func (s shuffle) source(i int) (from int, sign float64) {
	if s[i] < 0 {
		return int(-s[i]) - 1, -1
	}
	return int(s[i]) - 1, 1
}

// negating returns the shuffle that reverses the signs of the numbers at some bits.
func negating(bits uint) (s shuffle) {
	for i := range s {
		s[i] = int8(i + 1)
		if bits>>i&1 == 1 {
			s[i] = -s[i]
		}
	}
	return s
}
