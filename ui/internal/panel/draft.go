package panel

import (
	"slices"
	"strconv"
	"strings"

	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/orient/notation"
	"github.com/gimbal/gimbal/scene"
	"github.com/gimbal/gimbal/ui/internal/status"
	"github.com/gimbal/gimbal/ui/internal/widget"
)

// A draft holds the numbers that are being typed into one readout. They stay as typed until typing ends, since a quaternion
// or a matrix is no rotation while half of it is new. Numbers that make no rotation stay after that too, with the reason,
// until the pose changes.
type draft struct {
	in      widget.ID // the readout
	numbers []float64
	over    orient.Pose // the pose when the last number was entered
	problem error
	waiting bool // an axis has been typed, and its angle is still 0
}

// cell is one number of a readout.
func (r *Readouts) cell(box widget.Rect, out readout, index int) {
	v, ink := out.value, Mono
	if r.draft.in == out.id && len(r.draft.numbers) == len(v.Numbers) {
		v.Numbers, ink.Colour = r.draft.numbers, r.Palette.Accent
	}
	signed := v.Form.IsAngle(index) && v.Form.Representation() != notation.AxisAngle
	shown := numberText(v, index)
	widest := "−0.0000"
	if signed {
		widest = "−000.00°"
	}
	ink = r.Fitting(ink, widest, box.W-8)
	typed, entered := r.Field(out.id+widget.ID("/"+strconv.Itoa(index)), box, widget.Field{
		Shown:    shown,
		Editable: editable(v.Numbers[index]),
		Ink:      r.Fitting(ink, shown, box.W-8),
		Hint:     strings.TrimSpace(out.hint + " Click to type; Tab goes on to the next number."),
	})
	if entered {
		r.enter(out.id, v, index, typed)
	}
}

// enter takes what was typed over one of a value's numbers.
func (r *Readouts) enter(id widget.ID, v notation.Value, index int, typed string) {
	r.draft = draft{in: id, numbers: slices.Clone(v.Numbers)}
	defer func() { r.draft.over = r.scene.Pose() }()
	n, err := notation.ReadNumber(typed, v.Form.Unit())
	if err != nil {
		r.draft.problem = r.enterWhole(r.scene, typed, v.Form, err)
		if r.draft.problem == nil {
			r.draft = draft{}
		}
		return
	}
	r.draft.numbers[index] = n
	v, r.draft.problem = v.Form.Value(r.draft.numbers...)
	if r.draft.problem == nil {
		r.apply(r.scene, v)
		r.draft.waiting = v.Form.Representation() == notation.AxisAngle && r.scene.Pose().In(r.scene.Form().Frame()).Angle() < noTurn
	}
}

// noTurn is the angle below which a rotation's axis is decided by rounding errors.
const noTurn = 1e-9 * orient.Radian

// explainDraft says, under a readout, why its numbers are not the pose's.
func (r *Readouts) explainDraft(column *widget.Rect, id widget.ID) {
	switch {
	case r.draft.in != id:
	case r.draft.problem != nil:
		r.Problem(column, r.draft.problem)
		r.Paragraph(column, "The pose stays as it was. Type the other numbers, or press Esc to go back.", r.Muted())
	case r.draft.waiting:
		r.Paragraph(column, "With no angle the axis turns nothing. It is kept until you type one.", r.Muted().In(r.Palette.Accent))
	}
}

// unresolved reports whether the numbers must stay on show after typing ends.
func (d draft) unresolved() bool { return d.problem != nil || d.waiting }

func (r *Readouts) expireDraft() {
	typing := r.BetweenFields() || r.draft.in.Holds(r.Editing())
	abandoned := !typing && !r.draft.unresolved()
	if r.scene.Pose() != r.draft.over || abandoned {
		r.draft = draft{}
	}
}

// enterWhole reads text that was typed over one number, but is not one number, as all the numbers of the form.
func (k *Kit) enterWhole(s *scene.Scene, text string, form notation.Form, notOne error) error {
	v, err := notation.Read(text, form)
	switch {
	case err == nil:
		k.apply(s, v)
	case len(strings.Fields(text)) <= 1:
		return notOne
	}
	return err
}

// apply moves to a value's pose, and says what was assumed in reading it.
func (k *Kit) apply(s *scene.Scene, v notation.Value) {
	s.SetValue(v)
	k.Status.Note("%s", strings.Join(status.Notes(v.Notes, v.Advice), "; "))
}
