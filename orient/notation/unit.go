package notation

import (
	"errors"
	"fmt"
	"slices"

	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/orient/internal/label"
)

// takeUnit gives the form the unit that is written with its numbers or over them.
func (s *sheet) takeUnit(r *reading, ask request) error {
	var units []orient.Angle
	bare := false
	for i, at := range r.at {
		unit := label.AngleUnit(s.labels[at].Unit)
		strayUnit := !r.form.IsAngle(i) && unit != 0 && s.pasted() && s.names[at] == ""
		switch largest, _ := s.extent([]int{at}); {
		case strayUnit:
			return fmt.Errorf("the number %g has a unit, which %s in %v cannot have", s.rows[0][at], r.form.Names()[i], r.form)
		case !r.form.IsAngle(i):
		case unit == 0:
			bare = bare || largest != 0
		case !slices.Contains(units, unit):
			units = append(units, unit)
		}
	}
	if unit := s.unitOver(r.find); unit != 0 && len(units) == 0 {
		units = append(units, unit)
	}
	switch {
	case len(units) > 1 && bare:
		return errors.New("some angles are in degrees, some in radians and some have no unit: give each its unit")
	case len(units) > 0:
		r.form, r.unitKnown = r.form.In(units[0]), true
	default:
		largest, _ := s.extent(r.angles())
		tooLarge := s.pasted() && r.form.radians && largest > label.MostRadians // whoever typed them may have meant degrees
		r.unitKnown = r.find.layout.form.statesUnit() && (ask.loose || !ask.from.statesUnit()) && !tooLarge
	}
	return s.checkSize(*r, ask)
}

// unitOver returns the unit that is given once for all of a find's numbers, before them or after.
// A remark after them does not change what a known program makes of them.
func (s *sheet) unitOver(f find) orient.Angle {
	unit := label.AngleUnit(f.heading.Unit)
	heedsRemark := s.pasted() && !f.layout.form.statesUnit()
	if unit != 0 || !heedsRemark {
		return unit
	}
	return label.AngleUnit(s.lineUnits[slices.Max(f.at)])
}

// checkSize refuses angles that cannot be in the degrees that their layout has.
func (s *sheet) checkSize(r reading, ask request) error {
	const mostDegrees = 1000
	largest, whole := s.extent(r.angles())
	unitByLayout := r.find.evidence == byLayout && r.unitKnown && (ask.from.IsZero() || ask.loose)
	likeCounts := whole && largest >= mostDegrees
	if unitByLayout && likeCounts {
		const message = "%g is too large for %s's degrees, so it may be a count of some smaller unit: convert the angles to degrees"
		return fmt.Errorf(message, largest, r.find.layout.program)
	}
	return nil
}

// doubtUnit speaks up when angles with no unit look as if they were in the other one. It asks
// unless the user has named the form.
func (s *sheet) doubtUnit(r *reading, ask request) error {
	largest, _ := s.extent(r.angles())
	looks, other := "radians", r.form.In(orient.Radian)
	if r.form.radians {
		looks, other = "degrees", r.form.In(orient.Degree)
	}
	if r.find.layout.form.radians {
		other = other.insisting()
	}
	unsaid := ask.loose || ask.from.IsZero() || !ask.from.statesUnit() && r.find.evidence == byLayout && r.find.layout.program != ""
	switch {
	case r.form.radians && largest <= label.MostRadians, !r.form.radians && !s.looksLikeRadians(r.angles()):
		return nil
	case unsaid:
		return &AmbiguousError{Question: "the angles have no unit, and look like " + looks, Forms: []Form{other, r.form.insisting()}}
	}
	r.advise(Advice{Problem: "the angles look like " + looks, When: "if they are", Remedy: UseForm, Forms: []Form{other}})
	return nil
}

// fitUnits puts a question's answers in the unit that the angles have, or in both if they have
// none and may be radians.
func (s *sheet) fitUnits(open *AmbiguousError, f find, ask request) {
	stated := s.unitOver(f)
	for _, l := range pick(s.labels, f.at) {
		stated = max(stated, label.AngleUnit(l.Unit))
	}
	if len(f.at) != 3 || slices.ContainsFunc(open.Forms, func(f Form) bool { return f.wording.degrees.isSet() }) {
		return
	}
	units := []orient.Angle{stated}
	if stated == 0 && s.looksLikeRadians(f.at) {
		units = []orient.Angle{orient.Radian, orient.Degree}
	}
	var forms []Form
	for _, unit := range units {
		for _, form := range open.Forms {
			if unit != 0 {
				form = form.In(unit)
			}
			form = form.Against(ask.from)
			if !slices.Contains(forms, form) {
				forms = append(forms, form)
			}
		}
	}
	open.Forms = forms
}
