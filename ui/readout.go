package ui

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/orient/notation"
	"github.com/gimbal/gimbal/render/paint"
	"github.com/gimbal/gimbal/scene"
	"github.com/gimbal/gimbal/ui/internal/widget"
)

// readouts is the state of the numbers on the right.
type readouts struct {
	matrix, quaternion notation.Representation // as the user has chosen; 0 for the platform's own
	more, every        bool
	everyQuaternion    bool

	// A draft is the numbers being typed into one readout. They stand as typed until the
	// last, since a quaternion or a matrix is no rotation while half of it is new.
	draftIn widget.ID
	draft   []float64

	focused, focusing notation.Value // the readout with the focus: in the last pass, and in this
}

func (r *readouts) focusedOr(other notation.Value) notation.Value {
	if r.focused.Form.IsZero() {
		return other
	}
	return r.focused
}

// numberText writes one of a value's numbers for the screen. Degrees get two decimals
// and their sign; everything else gets four.
func (a *app) numberText(v notation.Value, index int) string {
	mark, decimals, n := "°", 2, v.Numbers[index]
	if !v.Form.IsAngle(index) || v.Form.Unit() == orient.Radian {
		mark, decimals = "", 4
	}
	if math.Abs(n) >= 1e4 {
		return strings.Replace(strconv.FormatFloat(n, 'e', 1, 64), "-", "−", 1)
	}
	return strings.Replace(string(v.Form.AppendText(nil, index, n, decimals)), "-", "−", 1) + mark
}

func editable(n float64) string { return strconv.FormatFloat(math.Round(n*1e6)/1e6+0, 'f', -1, 64) }

// A readout is one form of the pose, which can be copied and typed over.
type readout struct {
	id             widget.ID
	title, detail  string
	value          notation.Value
	problem        error // why there are no numbers
	swap           func()
	swapHint, hint string
	lock           *orient.Lock // for a badge
}

func (a *app) readoutOf(id widget.ID, form notation.Form) readout {
	r := readout{id: id, title: form.Title(), detail: form.Meaning()}
	if r.value, r.problem = form.Of(a.scene.Pose()); form.HasAngles() && form.Unit() == orient.Radian {
		r.detail += ", radians"
	}
	return r
}

func (a *app) drawReadout(column *widget.Rect, r readout) {
	g := &a.gui
	head := column.Top(26)
	if r.problem == nil {
		a.copyMenu(r.id+"/copy", head.Right(26), r.value)
	}
	if r.swap != nil && g.IconButton(r.id+"/swap", head.Right(26), widget.SwapIcon, r.swapHint) {
		r.swap()
	}
	if r.lock != nil {
		a.lockBadge(head.Right(58), *r.lock)
	}
	g.Word(&head, r.title, bold, gap)
	g.Text(head, r.detail, a.muted())
	if r.problem != nil {
		g.Paragraph(column, sentence(r.problem.Error())+".", a.muted())
		return
	}
	if strings.HasPrefix(string(g.Focus()), string(r.id)+"/") {
		a.readouts.focusing = r.value
	}
	if r.value.Form.Len() == 9 {
		a.matrixCells(column, r)
		return
	}
	names, cells := column.Top(16), column.Top(26)
	for i, name := range r.value.Form.Names() {
		ink := widget.Ink{Size: 12, Colour: a.palette.Muted, Align: 1}
		if axis := strings.Index("xyz", name); len(name) == 1 && axis >= 0 {
			ink.Colour = a.palette.Axes[axis]
		}
		name = strings.NewReplacer("_alpha", " α", "_beta", " β").Replace(name)
		g.Text(names.Column(i, len(r.value.Numbers)).Pad(4, 0), name, ink)
		a.cell(cells.Column(i, len(r.value.Numbers)), r, i)
	}
}

func (a *app) matrixCells(column *widget.Rect, r readout) {
	a.matrixGrid(column, r.id, r.value.Form.Representation() == notation.DCM, 25, func(cell widget.Rect, i int) { a.cell(cell, r, i) })
}

// matrixGrid lays out a matrix with the axis that each row and column is. Pointing at one
// lights that axis in the view.
func (a *app) matrixGrid(column *widget.Rect, id widget.ID, transposed bool, height float64, cell func(widget.Rect, int)) {
	const labelWidth = 50
	g := &a.gui
	head := column.Top(18)
	labels := widget.Rect{X: head.X, Y: head.Y + head.H, W: labelWidth, H: 3 * height}
	head.Left(labelWidth)
	body := widget.Rect{X: head.X, Y: labels.Y, W: head.W, H: column.Top(labels.H).H}
	row := func(i int) widget.Rect {
		return widget.Rect{X: body.X, Y: body.Y + height*float64(i), W: body.W, H: height}
	}
	axisLabel := func(r, strip widget.Rect, isBody bool, axis orient.Axis, align float64, pointed bool) {
		own, other := "world", "body"
		if isBody {
			own, other = other, own
		}
		name := own + " " + axis.String()
		response := g.Interact(id+widget.ID("/"+name), r, fmt.Sprintf("The %s's %v axis, in the %s's coordinates", own, axis, other))
		if pointed || response.Hovered || response.Focused {
			a.view.pointed = scene.Pointed{World: !isBody, Body: isBody, Axis: axis}
			g.Box(strip, 6, paint.Fade(a.palette.Axes[axis], 0.16))
		}
		g.Text(r.Pad(4*align, 0), name, widget.Ink{Size: 12, Colour: a.palette.Axes[axis], Align: align})
	}
	for axis := orient.X; axis <= orient.Z; axis++ {
		strip := body.Column(int(axis), 3)
		axisLabel(head.Column(int(axis), 3), strip, !transposed, axis, 1, g.Over(strip) && !g.Holding())
	}
	for axis := orient.X; axis <= orient.Z; axis++ {
		axisLabel(labels.Top(height), row(int(axis)), transposed, axis, 0, false)
	}
	for i := range 9 {
		cell(row(i/3).Column(i%3, 3), i)
	}
}

// cell is one number of a readout.
func (a *app) cell(box widget.Rect, r readout, index int) {
	state, v, ink := &a.readouts, r.value, mono
	if state.draftIn == r.id && len(state.draft) == len(v.Numbers) {
		v.Numbers, ink.Colour = state.draft, a.palette.Accent
	}
	widest := either(v.Form.IsAngle(index) && v.Form.Representation() != notation.AxisAngle, "−000.00°", "−0.0000")
	ink = a.fitting(ink, widest, box.W-8)
	ink = a.fitting(ink, a.numberText(v, index), box.W-8)
	hint := r.hint + " Click to type; Tab goes on to the next number."
	field := widget.Field{Shown: a.numberText(v, index), Editable: editable(v.Numbers[index]), Ink: ink, Hint: strings.TrimSpace(hint)}
	typed, entered := a.gui.Field(r.id+widget.ID("/"+strconv.Itoa(index)), box, field)
	if !entered {
		return
	}
	n, err := notation.ReadNumber(typed, v.Form.Unit())
	if err != nil {
		state.draftIn = ""
		a.enterWhole(typed, v.Form, err)
		return
	}
	state.draftIn, state.draft = r.id, slices.Clone(v.Numbers)
	state.draft[index] = n
	if v, err = v.Form.Value(state.draft...); err != nil {
		a.fail(fmt.Errorf("%w. The pose stays; with Tab you can type all the numbers first", err))
		return
	}
	a.apply(v)
}

// endPass drops a draft that is no longer being typed, and notes where the focus is.
func (r *readouts) endPass(g *widget.Context) {
	if !g.Typing() && !strings.HasPrefix(string(g.Editing()), string(r.draftIn)+"/") {
		r.draftIn = ""
	}
	r.focused, r.focusing = r.focusing, notation.Value{}
}

// enterWhole takes text that was typed over one number, but is not one number, as all of them.
func (a *app) enterWhole(text string, form notation.Form, notOne error) {
	v, err := notation.Read(text, form)
	if err != nil && len(strings.Fields(text)) <= 1 {
		err = notOne
	}
	if err != nil {
		a.fail(err)
		return
	}
	a.apply(v)
}

// apply moves to a value's pose, and says what was assumed in reading it.
func (a *app) apply(v notation.Value) {
	a.scene.SetValue(v)
	a.note("%s", strings.Join(v.Notes, "; "))
}
