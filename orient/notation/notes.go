package notation

import (
	"fmt"
	"slices"
	"strings"

	"github.com/gimbal/gimbal/orient/internal/label"
)

// value returns a pasted reading's numbers.
func (in *input) value(r reading) Value {
	v, _ := r.form.plain().Value(in.numbersOf(r, in.rows[0])...) // the reading has been decoded
	v.Step = in.step(r)
	v.Notes, v.Advice = slices.Concat(r.notes, v.Notes), r.advice
	return v
}

// noteReading says how a paste was read, unless that is just as the user said.
func (in *input) noteReading(r *reading, req request) {
	in.noteLayout(r, req)
	shown := r.form
	scalarLast := r.candidate.shape == label.Quaternion && r.at[0] > slices.Max(r.at[1:]) && slices.IsSorted(r.at[1:])
	if scalarLast {
		shown = shown.As(QuaternionXYZW) // as it was written
	}
	asSaid := shown.String() == req.from.String() || shown.Len() == 4 && !shown.HasAngles() && req.from.Len() == 4 && r.candidate.labels != nil
	if asSaid && !req.contextOnly {
		return
	}
	note := fmt.Sprintf("read as %v (%s)", shown, shown.describe())
	reordered := r.candidate.shape == label.Quaternion && shown.representation == QuaternionWXYZ && !slices.IsSorted(r.at)
	if reordered {
		note = "read as a quaternion, by the names of its parts"
	}
	if r.candidate.evidence == byLayout && r.candidate.layout.program != "" {
		note += ", as " + r.candidate.layout.program + " writes it"
	}
	r.notes = slices.Insert(r.notes, 0, note)
}

func (f Form) describe() string {
	if f.Len() == 9 {
		return f.Meaning()
	}
	return strings.Join(f.Names(), " ")
}

// noteLayout adds a note if the user's form gives a known layout's numbers another meaning than their program does.
func (in *input) noteLayout(r *reading, req request) {
	l := r.candidate.layout
	if l.form.IsZero() || req.given().IsZero() {
		return
	}
	own, err := in.settle(r.candidate, request{from: l.form})
	if err == nil && !in.agree(*r, own) {
		r.note("%s writes these numbers as %v, but they are read as %v, as you said", l.program, l.form, r.form)
	}
}
