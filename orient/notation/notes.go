package notation

import (
	"fmt"
	"slices"
	"strings"

	"github.com/gimbal/gimbal/orient/internal/label"
)

// value returns a pasted reading's numbers.
func (s *sheet) value(r reading) Value {
	v, _ := r.form.plain().Value(s.numbersOf(r, s.rows[0])...) // the reading has been decoded
	v.Step = s.step(r)
	v.Notes, v.Advice = slices.Concat(r.notes, v.Notes), r.advice
	return v
}

// noteReading says how a paste was read, unless that is just as the user said.
func (s *sheet) noteReading(r *reading, ask request) {
	s.noteLayout(r, ask)
	shown := r.form
	scalarLast := r.find.shape == label.Quaternion && r.at[0] > slices.Max(r.at[1:]) && slices.IsSorted(r.at[1:])
	if scalarLast {
		shown = shown.As(QuaternionXYZW) // as it was written
	}
	asSaid := shown.String() == ask.from.String() || shown.Len() == 4 && !shown.HasAngles() && ask.from.Len() == 4 && r.find.labels != nil
	if asSaid && !ask.loose {
		return
	}
	note := fmt.Sprintf("read as %v (%s)", shown, shown.describe())
	reordered := r.find.shape == label.Quaternion && shown.representation == QuaternionWXYZ && !slices.IsSorted(r.at)
	if reordered {
		note = "read as a quaternion, by the names of its parts"
	}
	if r.find.evidence == byLayout && r.find.layout.program != "" {
		note += ", as " + r.find.layout.program + " writes it"
	}
	r.notes = slices.Insert(r.notes, 0, note)
}

func (f Form) describe() string {
	if f.Len() == 9 {
		return f.Meaning()
	}
	return strings.Join(f.Names(), " ")
}

// noteLayout says so if what the user has said makes another orientation of a known layout's numbers.
func (s *sheet) noteLayout(r *reading, ask request) {
	l := r.find.layout
	if l.form.IsZero() || ask.given().IsZero() {
		return
	}
	own, err := s.settle(r.find, request{from: l.form})
	if err == nil && !s.agree(*r, own) {
		r.note("%s writes these numbers as %v, but they are read as %v, as you said", l.program, l.form, r.form)
	}
}
