package ui

import (
	"cmp"

	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/render/paint"
	"github.com/gimbal/gimbal/scene"
	"github.com/gimbal/gimbal/ui/internal/widget"
)

const (
	gap       = 8
	rowHeight = 28
)

var (
	plain = widget.Ink{}
	bold  = widget.Ink{Face: paint.Bold}
	mono  = widget.Ink{Face: paint.Mono, Align: 1}
)

func (a *app) muted() widget.Ink { return widget.Ink{Size: 13, Colour: a.palette.Muted} }

// layOut is one pass over the whole window.
func (a *app) layOut(window widget.Rect) {
	g, rest := &a.gui, window
	g.Box(window, 0, a.palette.Window)
	var statusLine widget.Rect
	g.Modal(a.help, func() {
		if a.bare {
			a.centre(rest)
			return
		}
		a.topBar(rest.Top(48))
		statusLine = rest.Bottom(30)
		side := min(max(0.24*window.W, 304), 360)
		left, right := rest.Left(side), rest.Right(side+12)
		g.Scroll("cards", left, gap, func(column *widget.Rect) { a.cards(column, left.H) })
		a.centre(rest)
		g.Scroll(widget.ID("side"+string(rune('0'+a.tab))), right, gap, a.sidePanel)
	})
	if a.help {
		a.helpSheet(window)
	}
	if a.bare && a.status.fresh(a.now) {
		statusLine = rest.Bottom(max(0.065*rest.H, 36)) // in place of the formula
		g.Box(statusLine, 0, a.palette.Window)
	}
	if statusLine.H > 0 {
		a.statusLine(statusLine)
	}
	a.readouts.endPass(g)
}

func (a *app) topBar(bar widget.Rect) {
	g := &a.gui
	bar = bar.Pad(gap, 9)
	bar.Left(4)
	g.Word(&bar, "Gimbal", widget.Ink{Face: paint.Bold, Size: 19}, 22)
	if to, ok := g.Choice("tab", bar.Left(320), int(a.tab), "Explore a pose, Learn from lessons, Replay a log, or Compare two results", "Explore", "Learn", "Replay", "Compare"); ok {
		a.setTab(tab(to))
	}
	if g.Button("help", bar.Right(32), "?", "The keys and the mouse (?)") {
		a.help = true
	}
	bar.Right(gap)
	if theme, ok := g.Choice("theme", bar.Right(104), number(a.scene.Light), "The theme (T)", "dark", "light"); ok {
		a.scene.Light = theme == 1
	}
	bar.Right(gap)
	if unit, ok := g.Choice("unit", bar.Right(92), number(a.scene.Unit == orient.Radian), "Show angles in degrees or radians (U)", "deg", "rad"); ok {
		a.scene.Unit = [...]orient.Angle{orient.Degree, orient.Radian}[unit]
	}
	bar.Right(gap)
	models, names, width := []scene.Model{scene.Aircraft(), scene.Phone()}, []string{"aircraft", "phone"}, 140.0
	current := number(a.scene.Model == scene.Phone())
	if a.scene.Model.Loaded() {
		a.view.ownModel, current = a.scene.Model, 2
	}
	if a.view.ownModel.Loaded() {
		models, names, width = append(models, a.view.ownModel), append(names, "file"), 184
	}
	if model, ok := g.Choice("model", bar.Right(width), current, "The model (M). Drop an OBJ or STL file on the window for your own.", names...); ok {
		a.scene.Model = models[model]
	}
}

// centre is the 3D view with the tab's own controls under it.
func (a *app) centre(area widget.Rect) {
	switch {
	case a.tab == learnTab && a.learn.lesson == nil:
		a.lessonList(area)
		return
	case a.bare:
	case a.tab == learnTab:
		a.lessonBar(area.Bottom(44))
	default:
		if a.tab == replayTab && a.replay.log != nil {
			a.timeline(area.Bottom(min(0.36*area.H, 236)))
		}
		a.viewBar(area.Bottom(rowHeight + gap))
	}
	a.drawView(area)
}

func (a *app) sidePanel(column *widget.Rect) {
	switch {
	case a.offer != nil:
		a.offerPanel(column)
	case a.tab == replayTab:
		a.replayPanel(column)
		a.numbers(column)
	case a.tab == compareTab:
		a.comparePanel(column)
	default:
		a.instruments(column)
	}
}

// panel is a rounded surface in a column, with a gap after it.
func (a *app) panel(column *widget.Rect, build func(inner *widget.Rect)) widget.Rect {
	area := a.gui.Panel(column, 12, build)
	column.Top(gap)
	return area
}

// control cuts a row for a control from a column, with a gap after it.
func control(column *widget.Rect) widget.Rect {
	row := column.Top(rowHeight)
	column.Top(6)
	return row
}

func either[T any](condition bool, yes, no T) T {
	if condition {
		return yes
	}
	return no
}

// number is a switch's place in a choice of two.
func number(on bool) int { return either(on, 1, 0) }

// fitting returns an ink in which a text is no wider than some width.
func (a *app) fitting(ink widget.Ink, text string, width float64) widget.Ink {
	for ink.Size = cmp.Or(ink.Size, widget.TextSize); ink.Size > 7 && a.gui.Width(text, ink) > width; {
		ink.Size -= 0.5
	}
	return ink
}

// fitted paints text in type small enough for its box.
func (a *app) fitted(box widget.Rect, text string, ink widget.Ink) {
	a.gui.Text(box, text, a.fitting(ink, text, box.W))
}
