package formula

import (
	"slices"

	"github.com/gimbal/gimbal/orient"
)

// A sum is an expression: terms added up. With none it is 0.
type sum []term

// A term is a signed product.
type term struct {
	negative bool
	factors  []atom
}

// An atom is one of the types below. A dialect knows how to write each.
type atom any

type (
	angle    int          // one of the form's three, by its place in the list
	turn     int          // what that angle's factor turns by, offset and all
	part     int          // of the quaternion: 0 is w
	entry    [2]int       // of the matrix: its row and column, from 0
	constant orient.Angle // not negative: the term has the sign
	count    int          // a plain number
	helper   int          // a value on the way from a quaternion to angles

	// A trig is the sine or the cosine of an angle or a turn, or of half of it.
	trig struct {
		sine, half bool
		of         atom
	}
	atan2 pair
	hypot pair
)

// The helpers: half the sum and half the difference of the outer angles, and the size of the pair that gives each.
const (
	halfSum helper = iota
	halfDifference
	sumSize
	differenceSize
)

// product returns the sum of one term.
func product(factors ...atom) sum { return sum{{factors: factors}} }

// times returns the sum with the signs reversed if sign is negative.
func (s sum) times(sign int) sum {
	signed := slices.Clone(s)
	for i := range signed {
		signed[i].negative = signed[i].negative != (sign < 0)
	}
	return signed
}

func (s sum) plus(other sum) sum  { return slices.Concat(s, other) }
func (s sum) minus(other sum) sum { return s.plus(other.times(-1)) }

// shifted adds a constant.
func (s sum) shifted(by orient.Angle) sum {
	if by.Abs() < negligible {
		return s
	}
	return s.plus(sum{{by < 0, []atom{constant(by.Abs())}}})
}

// fixed returns a constant by itself.
func fixed(value orient.Angle) sum { return sum{}.shifted(value) }

// tidy puts a positive term first, if there is one.
func (s sum) tidy() sum {
	at := slices.IndexFunc(s, func(t term) bool { return !t.negative })
	if at <= 0 {
		return s
	}
	return slices.Concat(s[at:at+1], s[:at], s[at+1:])
}

// A pair is the sine and the cosine of some angle, both times one positive size.
type pair struct{ sin, cos sum }

// times returns the pair of the angle times +1 or −1.
func (p pair) times(sign int) pair { return pair{p.sin.times(sign), p.cos} }

// turned returns the pair of the angle plus some quarter turns.
func (p pair) turned(quarters int) pair {
	for range (quarters%4 + 4) % 4 {
		p = pair{p.cos, p.sin.times(-1)}
	}
	return p
}
