package notation

import (
	"slices"
	"strings"

	"github.com/gimbal/gimbal/orient/internal/label"
	"github.com/gimbal/gimbal/orient/internal/number"
)

// value returns a pasted reading's numbers.
func (in *input) value(r reading) Value {
	v, _ := r.form.plain().Value(in.numbersOf(r, in.rows[0])...) // the reading has been decoded
	v.Step = in.step(r)
	v.Notes, v.Advice = slices.Concat(r.notes, v.Notes), r.advice
	return v
}

// step returns the size of the last digit of a pasted reading.
func (in *input) step(r reading) float64 {
	var precision number.Precision
	for i, n := range in.numbersOf(r, in.rows[0]) {
		digits := in.digits[r.at[i]]
		if n != in.rows[0][r.at[i]] {
			digits = "0.000000000000" // it was converted from its own unit
		}
		precision.Add([]byte(digits), n)
	}
	return precision.Step()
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
	note := phrasef("read as %v (%s)", shown, shown.describe())
	reordered := r.candidate.shape == label.Quaternion && shown.representation == QuaternionWXYZ && !slices.IsSorted(r.at)
	if reordered {
		note = phrasef("read as a quaternion, by the names of its parts")
	}
	if r.candidate.evidence == byLayout && r.candidate.layout.program != "" {
		note = phrasef("%v, as %s writes it", note, r.candidate.layout.program)
	}
	r.notes, r.advice = slices.Insert(r.notes, 0, note.String()), append(r.advice, *note.remark())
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
		r.advise(*phrasef("%s writes these numbers as %v, but they are read as %v, as you said", l.program, l.form, r.form).remark())
	}
}

// noteDoubt says so if a reading rests on the user's form, and not on what its numbers are called.
func (r *reading) noteDoubt() {
	c := r.candidate
	unknownOwner := c.shape == label.Angles && c.evidence == byNames && c.labels[0].HasUnknownWord() && !c.layout.form.HasAngles()
	if c.evidence == byForm || unknownOwner {
		r.note("%.60q is no plain name of an orientation, and is read as one because nothing else could be meant", c.title)
	}
}
