package editor

import (
	"cmp"
	"fmt"
	"image/color"

	"github.com/gimbal/gimbal/render/paint"
	"github.com/gimbal/gimbal/ui/internal/panel"
	"github.com/gimbal/gimbal/ui/internal/widget"
)

const listID widget.ID = "editor/list"

// left lays out the lesson's steps, over the one card that sets the pose.
func (e *Editor) left(area widget.Rect) {
	card := area.Bottom(e.cardHeight)
	area.Bottom(panel.Gap)
	e.Box(area, 9, e.Palette.Panel)
	area = area.Pad(0, panel.Gap)
	tools := area.Bottom(panel.RowHeight).Pad(12, 0)
	area.Bottom(spacing)
	e.Scroll(listID, area, 12, func(column *widget.Rect) { e.list(column, area) })
	e.listTools(tools)
	e.StartRegion()
	e.Clipped(card.Inset(-2), func() {
		column := widget.Rect{X: card.X, Y: card.Y, W: card.W, H: area.H + card.H}
		e.work.ActiveCard(&column)
		e.cardHeight = column.Y - card.Y - panel.Gap
	})
}

// list is the lesson's title and summary, and a row for each step. It scrolls inside an area.
func (e *Editor) list(column *widget.Rect, area widget.Rect) {
	column.Top(3) // for the ring round the focus
	for i, key := range headerKeys {
		id := widget.ID("editor/lesson " + key)
		if e.box(id, column, &e.form.header[i], widget.TextBox{Placeholder: "The lesson's " + key, Hint: "For the list of lessons"}) {
			e.editFromForm(id, e.script.WithHeader(key, e.form.header[i].Text()))
		}
	}
	e.label(column, "Steps")
	for i := range e.script.Len() {
		row := column.Top(30)
		if i == e.step && e.revealsStep {
			e.ScrollBy(listID, max(row.Y+row.H-area.Y-area.H, 0)+min(row.Y-area.Y, 0))
			e.revealsStep = false
		}
		e.stepRow(row, i)
	}
}

func (e *Editor) listTools(row widget.Rect) {
	if e.Toggle("editor/add", row.Left(92), "Add step", e.script.Len() == 0, "Add a step after this one, which starts with the same scene") {
		e.addStep()
	}
	if e.script.Len() == 0 {
		return
	}
	tools := row.Right(2*30 + 66)
	if e.IconButton("editor/up", tools.Left(30), widget.UpIcon, "Move this step up") {
		e.moveStep(-1)
	}
	if e.IconButton("editor/down", tools.Left(30), widget.DownIcon, "Move this step down") {
		e.moveStep(1)
	}
	if e.Button("editor/delete", tools.Right(62), "Delete", "Delete this step. The others stay as they are.") {
		e.deleteStep()
	}
}

func (e *Editor) stepRow(row widget.Rect, i int) {
	rest := color.RGBA{}
	if i == e.step {
		rest = paint.Mix(e.Palette.Field, e.Palette.Accent, 0.3)
	}
	if e.Row(widget.ID(fmt.Sprint("editor/step/", i)), row.Pad(0, 1), rest, "Edit this step (Page Up, Page Down)").Clicked {
		e.selectStep(i)
	}
	row = row.Pad(panel.Gap, 0)
	e.Text(row.Left(26), fmt.Sprint(i+1), panel.Bold.In(e.Palette.Accent))
	remark, ink := "", e.Muted().At(1)
	switch {
	case e.hasMistake[i]:
		remark, ink.Colour = "unfinished", e.Palette.Warning
	case e.script.Value(i, "ask") != "":
		remark = "prediction"
	case e.script.Value(i, "task") != "":
		remark = "task"
	}
	e.Text(row.Right(e.Width(remark, ink)+4), remark, ink)
	title := e.script.Title(i)
	colour := e.Palette.Text
	if title == "" {
		colour = e.Palette.Muted
	}
	e.Text(row, cmp.Or(title, "Untitled"), panel.Plain.In(colour))
}
