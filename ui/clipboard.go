package ui

import (
	"cmp"
	"errors"
	"fmt"
	"strings"

	"github.com/gimbal/gimbal/orient/notation"
	"github.com/gimbal/gimbal/scene"
	"github.com/gimbal/gimbal/ui/internal/widget"
)

// copied is what was last put on the clipboard. Bare numbers do not say their form, so
// it is kept for when they come back.
type copied struct {
	format, text string
	value        notation.Value
}

var codeTitles = map[string]string{
	"text": "Labelled text", "numbers": "Plain numbers", "json": "JSON", "latex": "LaTeX", "gimbal": "A gimbal command",
	"go": "Go: orient", "mathgl": "Go: mathgl", "scipy": "SciPy", "eigen": "Eigen", "matlab": "MATLAB",
	"tf2": "ROS tf2", "threejs": "three.js", "unity": "Unity", "unreal": "Unreal",
}

func (a *app) copyMenu(id widget.ID, r widget.Rect, v notation.Value) {
	names := notation.CodeNames()
	at, ok := a.gui.Menu(id, r, widget.Menu{Icon: widget.CopyIcon, Width: 220, Hint: "Copy as numbers, JSON, LaTeX or code", Items: func() (items []widget.Item) {
		group := "Copy as"
		for _, name := range names {
			if name == "go" {
				group = "Copy as code"
			}
			items = append(items, widget.Item{Group: group, Text: codeTitles[name], Checked: name == cmp.Or(a.copied.format, "text")})
		}
		return items
	}})
	if ok {
		a.copyValue(v, names[at])
	}
}

func (a *app) copyValue(v notation.Value, format string) {
	format = cmp.Or(format, "text")
	text, err := notation.Code(format, v)
	if err != nil {
		a.fail(err)
		return
	}
	a.copied = copied{format, text, v}
	a.copyText(text, fmt.Sprintf("%v: %s", v.Form, codeTitles[format]))
}

func (a *app) copyText(text, what string) {
	a.background(func() func() { return a.unless(a.copy(text), func() { a.note("Copied %s", what) }) })
}

func (a *app) fetchClipboard() {
	a.background(func() func() {
		text, err := a.paste()
		return a.unless(err, func() { a.handle(widget.Event{Kind: widget.Pasted, Text: text, Pointer: a.pointer}) })
	})
}

// pasteText applies text that describes itself, and offers the readings of any that does not.
func (a *app) pasteText(text string) {
	if a.offer = nil; a.tab == compareTab {
		a.pasteInCompare(text)
		return
	}
	v, err := notation.ReadNear(text, a.scene.Form().In(a.scene.Unit))
	if focused := a.readouts.focused.Form; focused.Len() > 3 {
		if own, ownErr := notation.Read(text, focused); ownErr == nil && own.Form == focused {
			v, err = own, nil
			v.Notes = append([]string{fmt.Sprintf("read as %v, like the readout in focus", focused)}, v.Notes...)
		}
	}
	if text == a.copied.text && text != "" {
		v, err = a.copied.value, nil
	}
	if open, ok := errors.AsType[*notation.AmbiguousError](err); ok && len(open.Readings) > 0 {
		a.offerReadings(open, a.apply)
	} else if err != nil {
		a.fail(fmt.Errorf("cannot paste: %w", err))
	} else if a.apply(v); len(v.Notes) == 0 {
		a.note("Read as %v", v.Form)
	}
}

// An offer is a question with its answers, which takes the right panel until it is settled.
type offer struct {
	question string
	answers  []answer
	pointed  int
}

type answer struct {
	title, detail string
	preview       notation.Value // shown on the model while the answer is pointed at, if it has a form
	choose        func()
}

func (a *app) ask(question string, answers []answer) {
	// The advice after the colon is for the command line.
	if at := strings.LastIndex(question, ": "); at > 0 && strings.Contains(question[at:], "--from") {
		question = question[:at]
	}
	a.offer, a.bare = &offer{question: sentence(question) + ".", answers: answers}, false
	a.gui.SetFocus("offer/0")
}

func (a *app) offerReadings(open *notation.AmbiguousError, take func(notation.Value)) {
	var answers []answer
	for _, v := range open.Readings {
		answers = append(answers, answer{formTitle(v.Form), strings.ReplaceAll(v.Labelled(3), "-", "−"), v, func() {
			v.Notes = []string{fmt.Sprintf("read as %v", v.Form)}
			take(v)
		}})
	}
	a.ask(open.Question, answers)
}

// formTitle names a form for people.
func formTitle(f notation.Form) string {
	title := f.Title()
	if f.Representation() == notation.QuaternionWXYZ || f.Representation() == notation.QuaternionXYZW {
		title += ", " + f.Meaning()
	} else if f.Title() == "Android" {
		title += " (older sensor)"
	}
	if f.HasAngles() {
		title += [...]string{", degrees", ", radians"}[number(f.Unit() == 1)]
	}
	return title
}

func (o *offer) previewOn(s *scene.Scene) {
	if v := o.answers[o.pointed].preview; !v.Form.IsZero() {
		s.SetValue(v)
	}
}

func (a *app) offerPanel(column *widget.Rect) {
	g, o := &a.gui, a.offer
	a.panel(column, func(inner *widget.Rect) {
		head := inner.Top(28)
		if g.IconButton("offer/close", head.Right(28), widget.CloseIcon, "Leave it (Esc)") {
			a.offer = nil
		}
		g.Text(head, "Which reading?", bold.In(a.palette.Accent))
		g.Paragraph(inner, o.question, plain)
		if !o.answers[0].preview.Form.IsZero() {
			g.Paragraph(inner, "Point at one to see it on the model.", a.muted())
		}
		if step := number(g.Take(widget.Down)) - number(g.Take(widget.Up)); step != 0 {
			g.SetFocus(widget.ID(fmt.Sprint("offer/", (o.pointed+step+len(o.answers))%len(o.answers))))
		}
		hovered := -1
		for i, answer := range o.answers {
			inner.Top(6)
			response := a.tile(widget.ID(fmt.Sprint("offer/", i)), inner, answer.title, answer.detail, "Take this reading")
			if response.Hovered {
				hovered = i
			}
			if response.Focused {
				o.pointed = i
			}
			if response.Clicked {
				a.offer = nil
				answer.choose()
			}
		}
		if hovered >= 0 {
			o.pointed = hovered
		}
	})
}

// tile is a button with a heading and some lines under it.
func (a *app) tile(id widget.ID, column *widget.Rect, title, detail, hint string) widget.Response {
	g := &a.gui
	box := column.Top(g.Height(title, bold, column.W-20) + g.Height(detail, a.muted(), column.W-20) + 14)
	response, inner := g.Row(id, box, a.palette.Field, hint), box.Pad(10, 7)
	inner.H++
	g.Paragraph(&inner, title, bold)
	g.Paragraph(&inner, detail, a.muted())
	return response
}
