package notation

import (
	"fmt"
	"slices"
	"strings"

	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/orient/internal/label"
)

// An AmbiguousError reports numbers that can be read in more than one way.
type AmbiguousError struct {
	Question string  // what is not known, and how to say it on the command line
	Forms    []Form  // the likely answers
	Readings []Value // the text as each of them reads it, where there is one text
}

// Error returns the question.
func (e *AmbiguousError) Error() string { return e.Question }

// Arrange matches named numbers to a form. It returns the form that they are in, and
// for each of that form's numbers the index of its name. The names outrank f on what
// they can say: the representation, the order and the unit. If they leave the meaning
// open, as angles do with no form given, the error is an [*AmbiguousError].
func (f Form) Arrange(names []string) (Form, []int, error) {
	labels := label.ParseAll(names)
	for _, l := range labels {
		if l.Unit == "deg" || l.Unit == "rad" {
			f.radians = l.Unit == "rad"
		}
	}
	written := indices(len(names))
	groups := label.Groups(labels)
	if len(groups) == 0 || len(groups[0].Members) != len(names) {
		return f, written, f.requireCount(len(names))
	}
	switch group := groups[0]; group.Shape {
	case label.Quaternion:
		if f.representation == QuaternionXYZW && labels[group.Members[0]].Part == "0" {
			return f, group.Members, nil
		}
		return f.As(QuaternionWXYZ), group.Members, nil
	case label.Matrix:
		if f.representation == DCM || f.representation != Matrix && group.About("d", "dcm") {
			return f.As(DCM), group.Members, nil
		}
		return f.As(Matrix), group.Members, nil
	case label.AxisAngle:
		return f.As(AxisAngle), group.Members, nil
	case label.Indexed:
		return f, group.Members, f.requireCount(4)
	}
	return f.arrangeAngles(names, labels)
}

func (f Form) arrangeAngles(names []string, labels []label.Label) (Form, []int, error) {
	if f.Len() == 3 && f.representation != Euler {
		order, ok := label.Order(orient.Sequences()[0], labels) // x, y, z
		if ok && !labels[0].IsAngle() {
			return f, order, nil
		}
	}
	if f.representation == Euler {
		if order, ok := label.Order(f.angles, labels); ok {
			return f, order, nil
		}
		if !f.ownAngles() {
			return f, indices(3), nil // a sequence's angles have no names to disagree with
		}
	}
	var fitting []Form
	for _, c := range append(orient.Platforms(), orient.AngleSets()...) {
		if _, ok := label.Order(c, labels); ok && (!c.Frame().IsZero() || len(fitting) == 0) {
			fitting = append(fitting, FormOf(c).In(f.Unit()).Against(f))
		}
	}
	list := strings.Join(names, ", ")
	question := fmt.Sprintf("the names %s do not say which convention the angles are in: name it with --from", list)
	if !f.IsZero() {
		question = fmt.Sprintf("the names %s are not those of %v (%s): name their convention with --from", list, f, strings.Join(f.Names(), ", "))
	}
	if len(fitting) > 0 {
		question += ", such as " + joinForms(fitting[:min(3, len(fitting))])
	}
	return f, nil, &AmbiguousError{Question: question, Forms: fitting}
}

// requireCount checks that f is a form of so many bare numbers.
func (f Form) requireCount(count int) error {
	switch {
	case f.Len() == count && !f.IsZero():
		return nil
	case !f.IsZero():
		return f.countError(count)
	case count == 3:
		return &AmbiguousError{
			Question: "three angles do not say which convention they are in: name it with --from, such as --from aerospace (gimbal forms lists them)",
			Forms:    formsOf(orient.Platforms(), f.Unit()),
		}
	case count == 4:
		return &AmbiguousError{
			Question: "four bare numbers do not say whether the scalar is first or last: use --from quat-wxyz or --from quat-xyzw",
			Forms:    []Form{f.As(QuaternionWXYZ), f.As(QuaternionXYZW)},
		}
	}
	return fmt.Errorf("found %d numbers: an orientation is 3 angles, a quaternion of 4, or a matrix of 9, 12 or 16", count)
}

func formsOf(conventions []orient.Convention, unit orient.Angle) (forms []Form) {
	for _, c := range conventions {
		forms = append(forms, FormOf(c).In(unit))
	}
	return forms
}

func joinForms(forms []Form) string {
	var names []string
	for _, f := range forms {
		names = append(names, f.String())
	}
	return strings.Join(names, " or ")
}

func indices(count int) []int {
	all := slices.Grow([]int(nil), count)
	for i := range count {
		all = append(all, i)
	}
	return all
}
