package formula

import (
	"strings"

	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/scene"
)

// matrix returns the product of the factors, or its transpose. The algebra is [scene.Expand]'s, over the
// angles a, b and c. Whole quarter turns of offset go into it; any other makes the turn the sines' argument.
func (s Sheet) matrix(transposed bool) (m [3][3]sum) {
	factors := s.factors
	var arguments [3]atom
	for n, f := range factors {
		quarters, whole := inQuarters(f.Offset)
		arguments[f.Index], factors[n].Offset = angle(f.Index), orient.Angle(quarters%4)*quarterTurn
		if !whole {
			arguments[f.Index], factors[n] = turn(f.Index), orient.Factor{Axis: f.Axis, Index: f.Index}
		}
	}
	lettered, _ := orient.Product(factors) // the factors are those of a convention
	_, symbols := scene.Expand(lettered)
	for n := range 9 {
		row, column := n/3, n%3
		texts := symbols[row][column]
		if transposed {
			texts = symbols[column][row]
		}
		for _, text := range texts {
			m[row][column] = append(m[row][column], readTerm(text, arguments))
		}
	}
	return m
}

// readTerm reads one of the terms of [scene.Symbols], such as "−sacb".
func readTerm(text string, arguments [3]atom) term {
	letters, negative := strings.CutPrefix(strings.TrimPrefix(text, "+"), "−")
	t := term{negative: negative}
	for ; letters != ""; letters = letters[2:] {
		t.factors = append(t.factors, trig{sine: letters[0] == 's', of: arguments[letters[1]-'a']})
	}
	return t
}

// quaternion returns w, x, y and z. Each factor is cos + sin·axis, of half its turn, so each of the
// eight ways to choose among those gives one term of one part.
func (s Sheet) quaternion() (q [4]sum) {
	for choice := range 8 {
		unit := orient.Quaternion{W: 1}
		var t term
		for n, f := range s.factors {
			factor := trig{sine: choice>>(2-n)&1 == 1, half: true, of: angle(f.Index)}
			axis := f.Axis.Vector()
			if f.Offset != 0 {
				factor.of = turn(f.Index)
			} else if f.Negated {
				axis = axis.Scale(-1)
			}
			if factor.sine {
				unit = unit.Mul(orient.Quaternion{X: axis.X, Y: axis.Y, Z: axis.Z})
			}
			t.factors = append(t.factors, factor)
		}
		if s.form.IsInverse() {
			unit = unit.Conj()
		}
		for n, size := range [4]float64{unit.W, unit.X, unit.Y, unit.Z} {
			if size != 0 {
				q[n] = append(q[n], term{size < 0, t.factors})
			}
		}
	}
	return q
}

// arguments returns what the sines in some sums are of, for each angle in the order listed.
func arguments(sums ...sum) (of [3]atom) {
	for _, s := range sums {
		for _, t := range s {
			for _, factor := range t.factors {
				argument := factor.(trig).of
				of[angleIn(argument)] = argument
			}
		}
	}
	return of
}

// angleIn returns the angle in a sine's argument.
func angleIn(argument atom) angle {
	if t, ok := argument.(turn); ok {
		return angle(t)
	}
	return argument.(angle)
}
