package notation

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/orient/internal/known"
	"github.com/gimbal/gimbal/orient/internal/label"
	"github.com/gimbal/gimbal/orient/internal/number"
)

// Arrange matches named numbers to a form. It returns the form that they are in, and
// for each of that form's numbers the index of its name. The names outrank f on what
// they can say: the representation, the order and the unit. If they leave the meaning
// open, as angles do with no form given, the error is an [*AmbiguousError].
func (f Form) Arrange(names []string) (Form, []int, error) {
	labels := label.ParseAll(names)
	for _, l := range labels {
		if unit := label.AngleUnit(l.Unit); unit != 0 {
			f = f.In(unit)
		}
	}
	groups := label.Groups(labels)
	oneGroup := len(groups) > 0 && len(groups[0].Members) == len(names)
	if !oneGroup || len(names) > 9 {
		return f, number.Span(0, len(names)), advised(f.requireCount(len(names)))
	}
	g := groups[0]
	f, order, err := f.arrange(g.Shape, pick(labels, g.Members))
	return f, pick(g.Members, order), advised(err)
}

// arrange is Arrange for the labels of one group, in the order of its shape.
func (f Form) arrange(shape label.Shape, labels []label.Label) (Form, []int, error) {
	written := number.Span(0, len(labels))
	switch shape {
	case label.Quaternion:
		if f.representation == QuaternionXYZW && strings.HasSuffix(labels[0].Part, "0") && strings.HasSuffix(labels[1].Part, "1") {
			return f, written, nil
		}
		return f.As(QuaternionWXYZ), written, nil
	case label.Matrix:
		namedDCM := f.representation != Matrix && labels[0].Has("d", "dcm")
		if f.representation == DCM || namedDCM {
			return f.As(DCM), written, nil
		}
		return f.As(Matrix), written, nil
	case label.AxisAngle:
		return f.As(AxisAngle), written, nil
	case label.Angles:
		order, ok := f.orderOf(labels)
		if !ok {
			return f, nil, f.askWhichAngles(labels)
		}
		return f, order, nil
	}
	return f, written, f.requireCount(len(labels))
}

// orderOf finds which of three labels is each of the form's numbers.
func (f Form) orderOf(labels []label.Label) (order []int, ok bool) {
	switch {
	case f.Len() != 3:
		return nil, false
	case f.representation != Euler:
		order, ok = label.Order(orient.Sequences()[0], labels) // x, y, z
		return order, ok && labels[order[0]].Part == "x"
	}
	if order, ok = label.Order(f.angles, labels); ok {
		return order, true
	}
	isProduct := strings.Contains(f.angles.Name(), "(") // its a, b and c are the numbers as they come
	return number.Span(0, 3), isProduct || !f.ownAngles() && label.Customary(f.angles, labels)
}

// askWhichAngles asks for the convention of three named angles, among those that have such names.
func (f Form) askWhichAngles(labels []label.Label) error {
	var parts []string
	for _, l := range labels {
		parts = append(parts, cmp.Or(l.Part, l.Stem))
	}
	list := strings.Join(parts, ", ")
	question := phrasef("the names %s do not say which convention the angles are in", list).question()
	if !f.IsZero() {
		question = phrasef("the names %s are not those of %v (%s)", list, f, strings.Join(f.Names(), ", ")).question()
	}
	for _, form := range likelyForms(labels) {
		if _, ok := form.orderOf(labels); ok {
			question.Forms = append(question.Forms, form.In(f.Unit()).Against(f))
		}
	}
	return question
}

// likelyForms returns the forms that angles with such names are most often in.
func likelyForms(labels []label.Label) (forms []Form) {
	first := labels[0]
	for _, habit := range known.Habits() {
		hasPart := slices.ContainsFunc(labels, func(l label.Label) bool { return slices.Contains(habit.Parts, l.Part) })
		hasWord := habit.Words == nil || first.Has(habit.Words...)
		hasRole := !habit.OfOrientation || first.Role() == label.Orientation
		if !hasPart || !hasWord || !hasRole || first.Has(habit.Unless...) {
			continue
		}
		for _, name := range habit.Forms {
			forms = append(forms, formOfParts([]string{name}))
		}
		return forms
	}
	return formsOf(orient.Platforms(), orient.Degree)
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
			Question: "three angles do not say which convention they are in",
			Forms:    formsOf(orient.Platforms(), f.Unit()),
		}
	case count == 4:
		return &AmbiguousError{
			Question: "four bare numbers do not say whether the scalar is first or last",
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
