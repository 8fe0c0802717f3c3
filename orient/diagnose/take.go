package diagnose

import (
	"slices"

	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/orient/notation"
)

// A take is one way to understand one side's numbers, and the slips that lead to it.
type take struct {
	side    int
	form    notation.Form // as a correction would give it
	frame   orient.Frame  // its axes, with those that it borrows or that are assumed
	shuffle shuffle
	slips   []slip

	turn orient.Quaternion // of the first pair's numbers, in their own axes; zero if they are no rotation
	pose orient.Quaternion // the same in the Reference frame
}

// with returns the take one slip further on, in another form.
func (t take) with(form notation.Form, kind Kind, w weight, text func() string) take {
	if t.side == sideA {
		w *= onSideA
	}
	t.form, t.slips = form, append(slices.Clip(t.slips), slip{kind, t.side, w, text})
	return t
}

// says returns a text that follows the side's name: what B is, or else what A was taken to be.
func (t take) says(ofB, ofA string) func() string {
	side := t.side
	return func() string { return letters[side] + " " + [2]string{ofA, ofB}[side] }
}

// is returns "B is", or "A was taken to be": A may be just what it claims, and the converter at fault.
func (t take) is() string { return [2]string{"A was taken to be", "B is"}[t.side] }

// are is the verb for a side's axes.
func (t take) are() string { return [2]string{"were taken to be", "are"}[t.side] }

// of works out the take's rotation for some numbers.
func (t take) of(numbers []float64) take {
	t.turn, t.pose = orient.Quaternion{}, orient.Quaternion{}
	if pose, err := t.form.Pose(t.shuffle.apply(numbers)); err == nil {
		t.turn = pose.In(orient.Frame{}).Quaternion()
		t.pose = placingOf(t.frame).of(t.turn)
	}
	return t
}

// value returns a given value as the take understands it.
func (t take) value(v notation.Value) notation.Value {
	v.Form, v.Numbers = t.form.WithFrame(t.frame), t.shuffle.apply(v.Numbers)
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

// A hypothesis is one way to take A and B.
type hypothesis struct {
	takes  [2]take
	offset offset
}

func (h hypothesis) slips() []slip {
	return slices.Concat(h.takes[sideA].slips, h.takes[sideB].slips, h.offset.slips)
}

func (h hypothesis) weight() weight {
	all, slips := weight(1), h.slips()
	for _, s := range slips {
		all *= s.weight
	}
	if len(slips) > 1 {
		all *= jointly
	}
	return all
}

// understand returns a pair as the hypothesis takes it.
func (h hypothesis) understand(p pair) pair {
	return p.with([2]notation.Value{h.takes[sideA].value(p.given[sideA]), h.takes[sideB].value(p.given[sideB])})
}

// fits reports whether the hypothesis makes A and B agree, and gives what is left between them.
func (h hypothesis) fits(p pair) (left Result) {
	p = h.understand(p)
	switch {
	case !p.sound():
		return Result{}
	case h.offset.slips == nil:
		return p.compare()
	}
	left = Result{Angle: h.offset.apply(reference(p.a)).AngleTo(reference(p.b)), Tolerance: p.allowance()}
	left.OK = left.Angle <= left.Tolerance+h.offset.doubt
	return left
}

func reference(v notation.Value) orient.Rotation { return v.Pose().In(orient.Reference) }
