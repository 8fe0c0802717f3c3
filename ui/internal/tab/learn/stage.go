package learn

import (
	"fmt"
	"image/color"

	"github.com/gimbal/gimbal/render/paint"
	"github.com/gimbal/gimbal/scene"
	"github.com/gimbal/gimbal/ui/internal/export/deck"
	"github.com/gimbal/gimbal/ui/internal/panel"
	"github.com/gimbal/gimbal/ui/internal/widget"
)

// A sheetPainter paints a typeset page on an area of the window.
type sheetPainter struct {
	*panel.Kit
	area  widget.Rect
	scale float64 // points to a layout's unit
}

func (e sheetPainter) layout() widget.Rect {
	return widget.Rect{W: e.area.W / e.scale, H: e.area.H / e.scale}
}

func (e sheetPainter) point(p paint.Point) paint.Point {
	return paint.Point{X: e.area.X + p.X*e.scale, Y: e.area.Y + p.Y*e.scale}
}

func (e sheetPainter) rect(r widget.Rect) widget.Rect {
	corner := e.point(paint.Point{X: r.X, Y: r.Y})
	return widget.Rect{X: corner.X, Y: corner.Y, W: r.W * e.scale, H: r.H * e.scale}
}

// layOutLecture shows the lecture's page.
func (t *Tab) layOutLecture(area widget.Rect) {
	e := sheetPainter{t.kit, area, max(min(area.W/deck.Width, area.H/deck.Height), 0.01)}
	e.area.W, e.area.H = max(area.W, deck.Width*e.scale), max(area.H, deck.Height*e.scale)
	switch {
	case t.lesson == nil:
		t.NoView()
		t.choice(e)
	case t.lecture.blank:
		t.NoView()
		e.Box(area, 0, color.RGBA{A: 255})
		if response, _ := e.Surface("lecture/blank", area, ""); response.Clicked {
			t.lecture.blank = false
		}
	case t.ended():
		t.NoView()
		t.endPage(e)
	default:
		t.showPage(e)
	}
}

func (t *Tab) showPage(e sheetPainter) {
	layout := t.typesetPage(e.layout())
	t.LargeView(e.rect(layout.View), deck.LabelScale*e.scale)
	for _, b := range layout.Boxes {
		e.Box(e.rect(b.Rect), b.Radius*e.scale, b.Colour)
	}
	for i, tile := range layout.Choices {
		if e.Row(widget.ID(fmt.Sprint("predict/", i)), e.rect(tile), color.RGBA{}, "").Clicked {
			t.answer(scene.Guess{Choice: i})
		}
	}
	for _, curve := range layout.Curves {
		for i, to := range curve.Points[1:] {
			e.Line(e.point(curve.Points[i]), e.point(to), curve.Width*e.scale, curve.Colour)
		}
	}
	for _, text := range layout.Texts {
		row := widget.Rect{X: text.At.X, Y: text.At.Y, W: e.layout().W}
		e.Text(e.rect(row), text.Words, widget.Ink{Face: text.Font.Face, Size: text.Font.Size * e.scale, Colour: text.Colour})
	}
	t.controls(e, layout.Foot)
}

// typesetPage lays out the page on show. The type is small enough for the numbers at the end of the motion too, and never
// grows again.
func (t *Tab) typesetPage(area widget.Rect) deck.Layout {
	l, page := &t.lecture, t.page()
	typesetPage := func(s *scene.Scene) deck.Layout {
		words := page.Words(s)
		if t.prediction.verdict != "" {
			words.Verdict, words.Solved = t.prediction.verdict, t.prediction.right
		}
		layout := l.setter.Lay(page, words, s, area, l.tightness)
		l.tightness = layout.Tightness
		return layout
	}
	if shape := area.W / area.H; page != l.typeset || shape != l.shape {
		l.typeset, l.shape, l.tightness = page, shape, 0
		settled := t.Scene
		settled.Settle()
		typesetPage(&settled)
	}
	return typesetPage(&t.Scene)
}

// endPage is the page that follows a lesson's last.
func (t *Tab) endPage(e sheetPainter) {
	area := e.layout().Pad(36, 0)
	foot := area.Bottom(52)
	area.Top(0.32 * area.H)
	say := func(words string, size float64, ink widget.Ink) {
		column := e.rect(area.Pad(100, 0))
		ink.Size, ink.Align = size*e.scale, 0.5
		area.Top(e.Height(words, ink, column.W)/e.scale + 12)
		e.Paragraph(&column, words, ink)
	}
	next := t.neighbour(1)
	if next == nil {
		area.Top(40)
		say("The end", 60, panel.Bold.In(e.Palette.Accent))
		say("Esc leaves the lecture.", 30, e.Muted())
	} else {
		say("Next", 30, e.Muted())
		say(next.Title, 60, panel.Bold.In(e.Palette.Accent))
		say(next.Summary, 32, panel.Plain)
	}
	t.controls(e, foot)
}

// controls are the buttons that turn a lecture's pages with the mouse, and leave it.
func (t *Tab) controls(e sheetPainter, foot widget.Rect) {
	foot = foot.Pad(0, 10)
	button := func(id widget.ID, text string, width float64) bool {
		r := e.rect(foot.Right(width))
		foot.Right(4)
		response := e.Row(id, r, color.RGBA{}, "")
		colour := e.Palette.Muted
		if response.Hovered {
			colour = e.Palette.Text
		}
		e.Text(r, text, widget.Ink{Size: 17 * e.scale, Colour: colour, Align: 0.5})
		return response.Clicked
	}
	if button("lecture/leave", "Leave (Esc)", 110) {
		t.deps.Present(false)
	}
	if button("lesson/next", "Next ›", 68) {
		t.remoteButton(1)
	}
	if button("lesson/back", "‹ Back", 68) {
		t.remoteButton(-1)
	}
	plays := !t.ended() && !t.prediction.asking && !t.current().HasTask()
	if plays && button("lesson/again", "Again", 64) {
		t.replayStep()
	}
	posing := t.prediction.asking && t.current().Asks() == scene.AsksPose
	if posing && button("predict/check", "Check", 68) {
		t.answer(scene.Guess{Pose: t.Scene.Pose()})
	}
}
