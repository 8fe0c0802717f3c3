package notation

import (
	"errors"
	"fmt"
	"slices"

	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/orient/internal/label"
)

// takeUnit gives the form the unit that is written with its numbers or over them.
func (in *input) takeUnit(r *reading, req request) error {
	var units []orient.Angle
	bare := false
	for i, at := range r.at {
		unit := label.AngleUnit(in.labels[at].Unit)
		switch largest, _ := in.extent([]int{at}); {
		case !r.form.IsAngle(i):
		case unit == 0:
			bare = bare || largest != 0
		case !slices.Contains(units, unit):
			units = append(units, unit)
		}
	}
	if unit := in.commonUnit(r.candidate); unit != 0 && len(units) == 0 {
		units = append(units, unit)
	}
	switch {
	case len(units) > 1 && bare:
		return errors.New("some angles are in degrees, some in radians and some have no unit: give each its unit")
	case len(units) > 0:
		r.form, r.unitKnown = r.form.In(units[0]), true
	default:
		largest, _ := in.extent(r.angles())
		tooLarge := r.form.radians && largest > in.mostRadians // whoever typed them may have meant degrees
		r.unitKnown = r.candidate.layout.form.statesUnit() && (req.contextOnly || !req.from.statesUnit()) && !tooLarge
	}
	return in.checkSize(*r, req)
}

// commonUnit returns the unit that is given once for all of a candidate's numbers, before them or after.
// A remark after them does not change what a known program makes of them.
func (in *input) commonUnit(c candidate) orient.Angle {
	unit := label.AngleUnit(c.heading.Unit)
	if unit != 0 || c.layout.form.statesUnit() {
		return unit
	}
	return label.AngleUnit(in.lineUnits[slices.Max(c.at)])
}

// checkSize refuses angles that cannot be in the degrees that their layout has.
func (in *input) checkSize(r reading, req request) error {
	const mostDegrees = 1000
	largest, whole := in.extent(r.angles())
	unitByLayout := r.candidate.evidence == byLayout && r.unitKnown && (req.from.IsZero() || req.contextOnly)
	likeCounts := whole && largest >= mostDegrees
	if unitByLayout && likeCounts {
		const message = "%g is too large for %s's degrees, so it may be a count of some smaller unit: convert the angles to degrees"
		return fmt.Errorf(message, largest, r.candidate.layout.program)
	}
	return nil
}

// questionUnit checks whether angles with no unit look as if they were in the other unit. If so, it returns
// a question, or only adds a note if the user has named the form.
func (in *input) questionUnit(r *reading, req request) error {
	largest, _ := in.extent(r.angles())
	looks, other := "radians", r.form.In(orient.Radian)
	if r.form.radians {
		looks, other = "degrees", r.form.In(orient.Degree)
	}
	if r.candidate.layout.form.radians {
		other = other.withExplicitUnit()
	}
	unsaid := req.contextOnly || req.from.IsZero() || !req.from.statesUnit() && r.candidate.evidence == byLayout && r.candidate.layout.program != ""
	switch {
	case r.form.radians && largest <= label.MostRadians, !r.form.radians && !in.looksLikeRadians(r.angles()):
		return nil
	case unsaid:
		return &AmbiguousError{Question: "the angles have no unit, and look like " + looks, Forms: []Form{other, r.form.withExplicitUnit()}}
	}
	r.advise(Advice{Problem: "the angles look like " + looks, When: "if they are", Remedy: UseForm, Forms: []Form{other}})
	return nil
}

// fitUnits puts a question's answers in the unit that the angles have, or in both if they have
// none and may be radians.
func (in *input) fitUnits(question *AmbiguousError, c candidate, req request) {
	stated := in.commonUnit(c)
	for _, l := range pick(in.labels, c.at) {
		stated = max(stated, label.AngleUnit(l.Unit))
	}
	if len(c.at) != 3 || slices.ContainsFunc(question.Forms, func(f Form) bool { return f.explicit.degrees.isSet() }) {
		return
	}
	units := []orient.Angle{stated}
	if stated == 0 && in.looksLikeRadians(c.at) {
		units = []orient.Angle{orient.Radian, orient.Degree}
	}
	var forms []Form
	for _, unit := range units {
		for _, form := range question.Forms {
			if unit != 0 {
				form = form.In(unit)
			}
			form = form.Against(req.from)
			if !slices.Contains(forms, form) {
				forms = append(forms, form)
			}
		}
	}
	question.Forms = forms
}
