package ui

import (
	"errors"
	"fmt"
	"strings"

	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/orient/diagnose"
	"github.com/gimbal/gimbal/orient/notation"
	"github.com/gimbal/gimbal/render/paint"
	"github.com/gimbal/gimbal/ui/internal/widget"
)

// compare is the state of the Compare tab. A is the scene's pose, and B its ghost.
type compare struct {
	sides  [2]side
	placed orient.Pose // A as it was last put in the scene; any other pose is the user's doing
	next   int         // the side that a paste goes to
	result diagnose.Result
	ranking
}

// A side is some text with its form, and what they come to.
type side struct {
	text    string
	form    notation.Form
	value   notation.Value
	problem error
}

func (c *compare) both() bool {
	return c.sides[0].value.Numbers != nil && c.sides[1].value.Numbers != nil
}

func (a *app) enterCompare() {
	if c := &a.compare; c.sides[0].form.IsZero() {
		c.sides[0].form, c.sides[1].form = a.scene.Form(), a.scene.Form().AsQuaternion()
		a.takePoseAsA()
	} else {
		a.recompare()
	}
}

func numbersText(v notation.Value) string { return strings.Join(v.Texts(4), " ") }

// takePoseAsA writes the scene's pose into A, so that the sliders and the model set it too.
func (a *app) takePoseAsA() {
	c := &a.compare
	v, err := c.sides[0].form.Of(a.scene.Pose())
	if c.sides[0].form == a.scene.Form() || err != nil {
		v = a.scene.Value()
	}
	c.sides[0], c.placed = side{text: numbersText(v), form: v.Form, value: v}, a.scene.Pose()
	a.judge()
}

// recompare reads both sides again, and shows them.
func (a *app) recompare() {
	c := &a.compare
	for i := range c.sides {
		s := &c.sides[i]
		if s.value, s.problem = (notation.Value{}), nil; strings.TrimSpace(s.text) != "" {
			if s.value, s.problem = notation.Read(s.text, s.form); s.problem == nil {
				s.form = s.value.Form
			}
		}
	}
	if v := c.sides[0].value; v.Numbers != nil {
		v.Form = v.Form.Against(c.sides[1].form)
		a.scene.SetValue(v)
	}
	c.placed = a.scene.Pose()
	a.judge()
}

func (a *app) judge() {
	if c := &a.compare; c.both() {
		first, second := c.sides[0].value, c.sides[1].value
		first.Form = first.Form.Against(second.Form).Against(a.scene.Form())
		second.Form = second.Form.Against(first.Form)
		c.result = diagnose.Check(first, second, 0)
		a.scene.SetGhost(second.Pose())
	}
}

func (a *app) setSide(which int, text string, form notation.Form) {
	a.compare.sides[which].text, a.compare.sides[which].form, a.compare.next = text, form, 1-which
	a.recompare()
}

// pasteInCompare takes a table as pairs to identify, and anything else as A or B in turn.
func (a *app) pasteInCompare(text string) {
	c := &a.compare
	which := c.next
	if focus := string(a.gui.Focus()); strings.HasPrefix(focus, "compare/") {
		which = number(strings.HasPrefix(focus, "compare/B"))
	}
	take := func(v notation.Value) {
		a.setSide(which, text, v.Form)
		a.gui.SetFocus("")
		a.note("Pasted as %c, in the form %v. The next paste is %c.", 'A'+which, v.Form, 'B'-which)
	}
	v, err := notation.Read(text, c.sides[which].form)
	if err != nil {
		v, err = notation.ReadNear(text, a.scene.Form())
	}
	switch open, ambiguous := errors.AsType[*notation.AmbiguousError](err); {
	case err == nil:
		take(v)
	case ambiguous && len(open.Readings) > 0:
		a.offerReadings(open, take)
	case strings.Contains(strings.TrimSpace(text), "\n"):
		a.identifyText(text)
	default:
		a.fail(fmt.Errorf("cannot paste: %w", err))
	}
}

// commonForms is what the menus of forms offer.
func commonForms() (forms []notation.Form, items []widget.Item) {
	add := func(group string, f notation.Form) {
		forms, items = append(forms, f), append(items, widget.Item{Group: group, Text: f.String(), Detail: either(f.Len() < 9, strings.Join(f.Names(), " "), f.Meaning())})
	}
	for r := notation.QuaternionWXYZ; r <= notation.Rotor; r++ {
		add("In the other side's axes", notation.Form{}.As(r))
	}
	for _, c := range everyConvention {
		f := notation.FormOf(c)
		if c.Frame().IsZero() {
			add("Angle sets and sequences", f)
			continue
		}
		for _, variant := range []notation.Form{f, f.In(orient.Radian), f.AsQuaternion(), f.As(notation.Matrix), f.As(notation.DCM)} {
			add(c.Title(), variant)
		}
	}
	return forms, items
}

func (a *app) sidePanelOf(column *widget.Rect, which int) {
	g, s := &a.gui, a.compare.sides[which]
	name := string(rune('A' + which))
	id := widget.ID("compare/" + name)
	row := control(column)
	g.Text(row.Left(20), name, widget.Ink{Face: paint.Bold, Size: 17, Colour: [...]widget.Ink{plain, plain.In(a.palette.Accent)}[which].Colour})
	g.Text(row.Left(46), [...]string{"solid", "ghost"}[which], a.muted())
	menu := row.Right(28)
	if typed, ok := g.Field(id+"/form", row, widget.Field{Shown: s.form.String(), Boxed: true, Hint: "The form that " + name + " should be in, such as ros:rad or unity:quat. Click to type."}); ok {
		if form, err := notation.ParseForm(typed); err != nil {
			a.fail(err)
		} else {
			a.setSide(which, s.text, form)
		}
	}
	items := func() []widget.Item { _, items := commonForms(); return items }
	if at, ok := g.Menu(id+"/forms", menu, widget.Menu{Icon: widget.MenuIcon, Width: 400, Filtered: true, Items: items, Hint: "Choose a form from a list"}); ok {
		forms, _ := commonForms()
		a.setSide(which, s.text, forms[at])
	}
	field := widget.Field{Shown: s.text, Placeholder: "Paste or type " + strings.Join(s.form.Names(), " "), Ink: widget.Ink{Face: paint.Mono, Size: 13}, Boxed: true, Hint: "The numbers of " + name + ", as any program prints them"}
	if typed, ok := g.Field(id+"/text", control(column), field); ok {
		a.setSide(which, typed, s.form)
	}
	if s.problem != nil {
		g.Paragraph(column, sentence(s.problem.Error())+".", a.muted().In(a.palette.Bad))
	}
	a.notes(column, s.value.Notes)
}

func (a *app) comparePanel(column *widget.Rect) {
	g, c := &a.gui, &a.compare
	if a.scene.Pose() != c.placed {
		a.takePoseAsA()
	}
	a.panel(column, func(inner *widget.Rect) {
		g.Text(inner.Top(28), "Should A, converted, be B?", bold)
		a.sidePanelOf(inner, 0)
		inner.Top(6)
		a.sidePanelOf(inner, 1)
		if c.sides[1].text == "" && g.Button("example", control(inner), "Show an example", "A quaternion whose parts are in the wrong order") {
			aerospace := notation.FormOf(orient.Aerospace)
			a.setSide(0, "30 20 10", aerospace)
			a.setSide(1, "0.0381 0.1893 0.2393 0.9515", aerospace.AsQuaternion())
		}
	})
	if c.both() {
		a.verdictPanel(column)
	}
	a.rankingPanel(column)
}

func (a *app) verdictPanel(column *widget.Rect) {
	g, c := &a.gui, &a.compare
	result, b := c.result, c.sides[1]
	a.panel(column, func(inner *widget.Rect) {
		large := widget.Ink{Face: paint.Bold, Size: 17, Colour: a.palette.Good}
		if result.OK {
			g.Text(inner.Top(28), "They agree", large)
			g.Paragraph(inner, sentence(strings.Join(append(result.Notes, fmt.Sprintf("they are %.2g° apart, and their digits allow %.2g°", result.Angle.Degrees(), result.Tolerance.Degrees())), "; "))+".", a.muted())
			return
		}
		g.Text(inner.Top(28), "They are "+a.angleText(result.Angle)+" apart", large.In(a.palette.Bad))
		if result.Want.Numbers != nil {
			g.Text(inner.Top(20), "B should be", a.muted())
			g.Paragraph(inner, numbersText(result.Want), widget.Ink{Face: paint.Mono, Size: 13})
		}
		if inner.Top(6); len(result.Causes) == 0 {
			g.Paragraph(inner, "No single mistake explains B, and no pair of them.", plain)
		}
		for i, cause := range result.Causes {
			detail := "Click to correct B's numbers."
			if !cause.Form.IsZero() && cause.Form.String() != result.Want.Form.String() {
				detail = fmt.Sprintf("Click to read B as %v.", cause.Form)
			}
			if a.tile(widget.ID(fmt.Sprint("cause/", i)), inner, sentence(cause.Text), detail, "Apply the correction").Clicked {
				a.correct(b.value, cause.Form, result.Want)
			}
			inner.Top(6)
		}
	})
}

// correct reads B in the form that it really is in or, where no form says it, puts the
// right numbers in its place. The ghost eases home.
func (a *app) correct(b notation.Value, really notation.Form, want notation.Value) {
	from, text := a.scene.Ghost, a.compare.sides[1].text
	if v, err := notation.Read(text, really); really.IsZero() || really.String() == want.Form.String() {
		text, really = numbersText(want), b.Form
	} else if err != nil || v.Form != really { // its labels would overrule the form
		text = strings.Join(b.Texts(decimalsOf(b.Step)), " ")
	}
	a.setSide(1, text, really)
	home := a.scene.Ghost
	a.scene.SetGhost(from)
	a.scene.GlideGhost(home)
}

func decimalsOf(step float64) (decimals int) {
	for ; step < 0.99 && decimals < notation.MaxDecimals; step *= 10 {
		decimals++
	}
	return decimals
}
