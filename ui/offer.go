package ui

import (
	"fmt"
	"strings"

	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/orient/notation"
	"github.com/gimbal/gimbal/scene"
	"github.com/gimbal/gimbal/ui/internal/widget"
)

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
		title += either(f.Unit() == orient.Radian, ", radians", ", degrees")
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
