package compare

import (
	"errors"
	"image/color"
	"strings"

	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/orient/diagnose"
	"github.com/gimbal/gimbal/orient/notation"
	"github.com/gimbal/gimbal/render/paint"
	"github.com/gimbal/gimbal/scene"
	"github.com/gimbal/gimbal/ui/internal/panel"
	"github.com/gimbal/gimbal/ui/internal/panel/axes"
	"github.com/gimbal/gimbal/ui/internal/status"
	"github.com/gimbal/gimbal/ui/internal/widget"
)

// which is one of the two sides.
type which int

const (
	a which = iota
	b
)

func (w which) String() string { return [...]string{"A", "B"}[w] }
func (w which) other() which   { return 1 - w }

// colour returns the colour of a side's letter.
func (w which) colour(p scene.Palette) color.RGBA {
	if w == a {
		return p.Text
	}
	return p.Accent
}

// look says how the view draws a side.
func (w which) look() string {
	if w == a {
		return "solid"
	}
	return "ghost"
}
func (w which) id() widget.ID { return widget.ID("compare/" + w.String()) }

// A side is A or B: its text, its form, and the value or the error that reading them gives.
type side struct {
	text    string
	form    notation.Form
	value   notation.Value
	problem error
	mirror  bool // the value is a mirrored matrix, which has no pose
}

func (s *side) read() {
	s.value, s.problem, s.mirror = notation.Value{}, nil, false
	if strings.TrimSpace(s.text) == "" {
		return
	}
	s.value, s.problem = notation.Read(s.text, s.form)
	if mirror, ok := errors.AsType[*notation.MirrorError](s.problem); ok {
		s.value, s.mirror = mirror.Value, true
	}
	if s.value.Numbers != nil {
		s.form = s.value.Form
	}
}

// orMirror lets a mirrored matrix through, for its cause to be found.
func orMirror(v notation.Value, err error) (notation.Value, error) {
	if mirror, ok := errors.AsType[*notation.MirrorError](err); ok {
		return mirror.Value, nil
	}
	return v, err
}

func (s side) hasPose() bool { return s.value.Numbers != nil && !s.mirror }

// mismatch says why no conversion joins the two sides' forms, if none does.
func (t *Tab) mismatch() error { return t.sides[a].form.CheckAgainst(t.sides[b].form) }

// hasVerdict reports whether both sides have numbers that can be compared.
func (t *Tab) hasVerdict() bool {
	return t.sides[a].value.Numbers != nil && t.sides[b].value.Numbers != nil && t.mismatch() == nil
}

// hasTwoPoses reports whether there is a verdict, and neither side is a mirror image.
func (t *Tab) hasTwoPoses() bool {
	return t.hasVerdict() && t.sides[a].hasPose() && t.sides[b].hasPose()
}

// shown returns a side's value with complete axes. Any that its form lacks come from the other side, or else are assumed.
func (t *Tab) shown(w which) notation.Value {
	v, other := t.sides[w].value, t.sides[w.other()].form
	v.Form = t.sides[w].form.Against(other)
	if v.Form.Frame().IsZero() {
		v.Form = v.Form.Against(t.Scene.Form())
	}
	if w == a {
		v.Form = axes.Assume(v.Form)
	} else {
		v.Form = v.Form.Against(t.shown(a).Form)
	}
	return v
}

func numbersText(v notation.Value) string { return strings.Join(v.Texts(4), " ") }

// takePoseAsA writes the scene's pose into A, so that the sliders and the model set it too.
func (t *Tab) takePoseAsA() {
	whole := t.shown(a).Form
	v, err := whole.Of(t.Scene.Pose())
	if whole == t.Scene.Form() || err != nil {
		v = t.Scene.Value()
	}
	if v.Form == whole {
		v.Form = t.sides[a].form
	}
	t.sides[a] = side{text: numbersText(v), form: v.Form, value: v}
	t.placed = t.Scene.Pose()
	t.judge()
}

// setSide reads a side anew, and shows the two.
func (t *Tab) setSide(w which, text string, form notation.Form) {
	t.sides[w].text, t.sides[w].form = text, form
	t.next = w.other()
	t.sides[a].read()
	t.sides[b].read()
	if t.sides[a].hasPose() {
		t.Scene.SetValue(t.shown(a))
	}
	t.placed = t.Scene.Pose()
	t.judge()
}

func (t *Tab) judge() {
	if t.hasVerdict() {
		t.result = diagnose.Check(t.sides[a].value, t.sides[b].value, 0)
	}
	if t.hasTwoPoses() {
		t.Scene.SetGhost(t.shown(b).Pose())
	}
}

func (t *Tab) layOutSide(column *widget.Rect, w which) {
	k, s := t.deps.Kit, t.sides[w]
	row := panel.Control(column)
	k.Text(row.Left(20), w.String(), widget.Ink{Face: paint.Bold, Size: 17, Colour: w.colour(k.Palette)})
	menu := row.Right(28)
	if look := 46.0; k.Width(s.form.String(), widget.Ink{Size: 12})+8 <= row.W-look { // a long form needs the room
		k.Text(row.Left(look), w.look(), k.Muted())
	}
	t.formField(row, w)
	t.formMenu(menu, w)
	typed, entered := k.Field(w.id()+"/text", panel.Control(column), widget.Field{
		Shown:       s.text,
		Placeholder: "Paste or type " + strings.Join(s.form.Names(), " "),
		Ink:         widget.Ink{Face: paint.Mono, Size: 13},
		Boxed:       true,
		Hint:        "The numbers of " + w.String() + ", as any program prints them",
	})
	if entered {
		t.setSide(w, typed, s.form)
	}
	if !s.mirror || !t.hasVerdict() { // the verdict explains a mirror image
		k.Problem(column, s.problem)
	}
	if w == b {
		k.Problem(column, t.mismatch())
	}
	k.Notes(column, status.Notes(s.value.Notes, s.value.Advice)...)
}

func (t *Tab) formField(r widget.Rect, w which) {
	k, s := t.deps.Kit, t.sides[w]
	hint := "The form that " + w.String() + " should be in, such as ros:rad or unity:quat. Click to type."
	ink := k.Fitting(panel.Plain, s.form.String(), r.W-8)
	typed, entered := k.Field(w.id()+"/form", r, widget.Field{Shown: s.form.String(), Ink: ink, Boxed: true, Hint: hint})
	if entered {
		takeForm(k, typed, func(form notation.Form) { t.setSide(w, s.text, form) })
	}
}

// takeForm passes on a form that was typed, or says in the status line what is wrong with it.
func takeForm(k *panel.Kit, typed string, take func(notation.Form)) {
	form, err := notation.ParseForm(typed)
	if err != nil {
		k.Status.Fail(err)
		return
	}
	take(form)
}

func (t *Tab) formMenu(r widget.Rect, w which) {
	menu := widget.Menu{Icon: widget.MenuIcon, Width: 400, Filtered: true, Hint: "Choose a form from a list"}
	t.deps.Kit.ActionMenu(w.id()+"/forms", r, menu, func() []panel.Action {
		return formActions(func(form notation.Form) { t.setSide(w, t.sides[w].text, form) })
	})
}

// formActions returns a menu's lines for the common forms.
func formActions(choose func(notation.Form)) (actions []panel.Action) {
	add := func(group string, f notation.Form) {
		detail := f.Meaning()
		if f.Len() < 9 {
			detail = strings.Join(f.Names(), " ")
		}
		actions = append(actions, panel.Action{Group: group, Text: f.String(), Detail: detail, Do: func() { choose(f) }})
	}
	for r := notation.QuaternionWXYZ; r <= notation.Rotor; r++ {
		add("In the other side's axes", notation.Form{}.As(r))
	}
	for _, named := range notation.NamedForms() {
		f, err := notation.ParseForm(named.Name)
		if err != nil { // it gives only axes
			f, _ = notation.ParseForm(named.Name + ":matrix")
		}
		actions = append(actions, panel.Action{Group: "Cameras and robots", Text: named.Name, Detail: f.String(), Do: func() { choose(f) }})
	}
	for _, c := range panel.Conventions() {
		f := notation.FormOf(c)
		if c.Frame().IsZero() {
			add("Angle sets and sequences", f)
			continue
		}
		for _, variant := range []notation.Form{f, f.In(orient.Radian), f.AsQuaternion(), f.As(notation.Matrix), f.As(notation.DCM)} {
			add(c.Title(), variant)
		}
	}
	return actions
}
