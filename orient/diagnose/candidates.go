package diagnose

import (
	"slices"

	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/orient/internal/label"
	"github.com/gimbal/gimbal/orient/notation"
)

// A candidate is a form that the unknown numbers may be in.
type candidate struct {
	form  notation.Form
	order []int // which column each of its numbers is; nil for the order they stand in
	named bool  // people know it by a name, and not only as a product
}

// arrange puts a row's unknown numbers in the candidate's order.
func (c candidate) arrange(dst, numbers []float64) []float64 { return arranged(dst, numbers, c.order) }

func arranged[T any](dst, columns []T, order []int) []T {
	if order == nil {
		return columns
	}
	for _, i := range order {
		dst = append(dst, columns[i])
	}
	return dst
}

// candidates lists every form that is searched, those with names first.
func (e *evidence) candidates(known notation.Form) (all []candidate) {
	var none notation.Form
	var forms []notation.Form
	for r := notation.QuaternionWXYZ; r <= notation.Rotor; r++ {
		// A rotor is a quaternion's inverse by another name.
		if f := none.As(r); f.Len() == len(e.Unknown.Columns) && r != notation.Rotor {
			forms = append(forms, f.Against(known))
			for _, p := range orient.Platforms() {
				if !known.Frame().IsZero() && p.Frame() != known.Frame() {
					forms = append(forms, f.On(p))
				}
			}
		}
	}
	if len(e.Unknown.Columns) == 3 {
		conventions := slices.Concat(orient.Sequences(), orient.AngleSets(), orient.Platforms())
		if e.Names != nil || !known.Frame().IsZero() { // there is something to tell a platform by
			conventions = slices.Concat(orient.Platforms(), orient.Sequences(), orient.AngleSets())
		}
		for _, c := range conventions {
			forms = append(forms, notation.FormOf(c).Against(known))
		}
	}
	for _, inverse := range []bool{false, true} {
		for _, f := range forms {
			if inverse {
				f = f.Inverse()
			}
			if order, ok := e.bind(f); ok && (!inverse || f.Len() != 9) {
				all = e.appendUnits(all, candidate{f, order, true})
			}
		}
	}
	if len(e.Unknown.Columns) == 3 {
		for _, product := range products() {
			all = e.appendUnits(all, candidate{form: notation.FormOf(product).Against(known)})
		}
	}
	return all
}

// bind finds how a reader of the log would give named columns to a form.
func (e *evidence) bind(f notation.Form) (order []int, ok bool) {
	if e.Names == nil {
		return nil, true
	}
	_, order, err := f.Arrange(e.Names)
	if c, euler := f.Convention(); err != nil || !euler {
		return order, err == nil
	} else if _, byName := label.Order(c, label.ParseAll(e.Names)); !byName && c.Parameters()[0].Name != "a" {
		return nil, false
	}
	return order, true
}

// appendUnits adds a candidate in each unit that the columns' names allow.
func (e *evidence) appendUnits(all []candidate, c candidate) []candidate {
	stated := ""
	if e.Names != nil {
		stated = label.Parse(e.Names[0]).Unit
	}
	if stated != "rad" || !c.form.HasAngles() {
		all = append(all, c)
	}
	c.form = c.form.In(orient.Radian)
	if stated != "deg" && c.form.HasAngles() {
		all = append(all, c)
	}
	return all
}

// products returns every sequence with every order and sign of its values. The inverse
// of each is among them too.
func products() (all []orient.Convention) {
	for signs := range 8 {
		for _, sequence := range orient.Sequences()[:12] {
			for _, order := range permutations {
				factors := sequence.Factors()
				for n := range factors {
					factors[n].Index, factors[n].Negated = order[n], signs>>n&1 == 1
				}
				product, _ := orient.Product(factors) // a sequence's axes, and each value once
				all = append(all, product)
			}
		}
	}
	return all
}
