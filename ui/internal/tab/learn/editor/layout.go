package editor

import (
	"cmp"
	"fmt"
	"image/color"

	"github.com/gimbal/gimbal/render/paint"
	"github.com/gimbal/gimbal/ui/internal/panel"
	"github.com/gimbal/gimbal/ui/internal/widget"
)

const spacing = 6

// LayOut puts the step's words under the scene, and the list of steps on the right.
func (e *Editor) LayOut(room panel.Room) {
	if e.Compact {
		e.tooNarrow(room.Area.Inset(2 * panel.Gap))
		return
	}
	var leave func() // is called last, since it takes the editor off the screen
	e.work.Columns(room, "editor", func(centre panel.Room) { leave = e.centre(centre) }, e.right)
	e.swallowLetters()
	if leave != nil {
		leave()
	}
}

// swallowLetters stops letters that were probably meant for a text box from being taken for shortcuts.
func (e *Editor) swallowLetters() {
	inForm := widget.ID("editor").Holds(e.Focus()) && e.Focus() != "editor/update"
	if inForm && e.TakeTyped() {
		e.Status.Note("The focus is not in a text box. Click one to type, or press Esc to use the one-letter keys.")
	}
}

// tooNarrow is for a window that has shrunk to a phone's shape while a lesson is being written.
func (e *Editor) tooNarrow(area widget.Rect) {
	e.work.NoView()
	e.Paragraph(&area, "Writing a lesson takes a wider window. Your work is still here.", panel.Plain)
	area.Top(panel.Gap)
	if e.Button("editor/close", area.Top(panel.FingerHeight), "Close the editor", "") {
		e.Close(func() {})
	}
}

func (e *Editor) centre(room panel.Room) (leave func()) {
	if room.Bare {
		e.work.View(room)
		return nil
	}
	leave = e.toolbar(room.Area.Top(panel.RowHeight))
	room.Area.Top(spacing)
	e.fileNotice(&room.Area)
	e.lowWindow = room.Area.H < 640
	pane := room.Area.Bottom(e.paneHeight(room.Area.H))
	bar := room.Area.Bottom(panel.RowHeight+2*spacing).Pad(0, spacing)
	e.work.View(room)
	e.sceneBar(bar)
	e.pane(pane)
	return leave
}

// paneHeight gives a prediction, with its rows of answers, more of a low window.
func (e *Editor) paneHeight(room float64) float64 {
	usual := min(max(0.33*room, 200), 300)
	if e.script.Len() > 0 && e.form.showsPrediction() {
		return max(usual, min(0.56*room, 340))
	}
	return usual
}

// title returns the file's name, or else says what the lesson is.
func (e *Editor) title() string {
	switch {
	case e.file.path != "":
		return e.name()
	case e.file.stored.Lesson != nil:
		return "Copy of " + e.file.stored.Lesson.Title
	}
	return "New lesson"
}

func (e *Editor) toolbar(bar widget.Rect) (leave func()) {
	const short, long = 52, 84
	tools := bar.Right(2*30 + 3*short + long + 4*spacing)
	next := func(width float64) widget.Rect {
		tools.Left(spacing)
		return tools.Left(width)
	}
	bar.Left(4)
	mark := ""
	if e.Unsaved() {
		mark = "not saved"
	}
	ink := e.Muted().In(e.Palette.Warning)
	e.Text(bar.Left(min(e.Width(e.title(), panel.Bold)+1, max(bar.W-e.Width(mark, ink)-spacing-1, 0))), e.title(), panel.Bold)
	bar.Left(spacing)
	e.Text(bar, mark, ink)
	if e.IconButton("editor/undo", tools.Left(30), widget.UndoIcon, "Undo (Ctrl+Z)") {
		e.undo()
	}
	if e.IconButton("editor/redo", tools.Left(30), widget.RedoIcon, "Redo (Ctrl+Y)") {
		e.redo()
	}
	if e.Button("editor/try", next(short), "Try it", "Take the lesson from this step, as a student would") {
		leave = func() { e.try(e.step) }
	}
	if e.Button("editor/save", next(short), "Save", "Save the lesson as a text file (Ctrl+S)") {
		e.save(func() {})
	}
	e.ActionMenu("editor/save as", next(long), widget.Menu{Text: "Save as", Width: 320, Hint: "Save another file, or slides"}, e.saveActions)
	if e.Button("editor/close", next(short), "Close", "Stop editing") {
		leave = func() { e.Close(func() {}) }
	}
	return leave
}

// fileNotice asks about a change to the file without a dialog, which the next key typed would answer.
func (e *Editor) fileNotice(area *widget.Rect) {
	switch other := e.file.external; {
	case other.Script != nil:
		e.Notice("editor/file", area, e.Palette.Warning, "The file has changed, and you have edits that are not saved.",
			panel.Action{Text: loadTheirs, Detail: "Undo brings your edits back", Do: e.loadExternal},
			panel.Action{Text: keepMine, Detail: "Saving will replace what the file has now", Do: e.ignoreExternal})
	case other.Err != nil:
		e.Notice("editor/file", area, e.Palette.Bad, Kept(other.Err))
	}
}

func (e *Editor) sceneBar(bar widget.Rect) {
	add := bar.Right(92)
	bar.Right(spacing)
	update := bar.Right(108)
	e.work.SceneMenus(&bar, min(bar.W/3-spacing, 104))
	const updateHint = "Make this step show the scene as it is now"
	if e.script.Len() > 0 && e.Toggle("editor/update", update, "Update step", e.sceneDiffers(), updateHint) {
		e.updateStep()
	}
	if e.Toggle("editor/add", add, "Add step", e.script.Len() == 0, "Add the scene as it is now, as a step after this one") {
		e.addStep()
	}
}

func (e *Editor) right(column *widget.Rect) {
	const hint = "The lesson's steps, or the instrument that the scene has"
	e.showsInstruments = e.Switch("editor/side", panel.Control(column), e.showsInstruments, hint, "Steps", "Instruments")
	if e.showsInstruments {
		e.work.Instruments(column)
		return
	}
	e.Section(column, func(inner *widget.Rect) {
		e.Text(inner.Top(26), "Lesson", panel.Bold)
		for i, key := range headerKeys {
			id := widget.ID("editor/lesson " + key)
			if e.box(id, inner, &e.form.header[i], widget.TextBox{Placeholder: "Its " + key, Hint: "For the list of lessons", Rows: i + 1}) {
				e.editFromForm(id, e.script.WithHeader(key, e.form.header[i].Text()))
			}
		}
	})
	e.Section(column, e.steps)
}

func (e *Editor) steps(inner *widget.Rect) {
	head := inner.Top(panel.RowHeight)
	inner.Top(2)
	if e.script.Len() == 0 {
		e.Text(head, "Steps", panel.Bold)
		e.Paragraph(inner, "There are none yet.", e.Muted())
		return
	}
	tools := head.Right(2*30 + 66)
	e.Text(head, "Steps", panel.Bold)
	if e.IconButton("editor/up", tools.Left(30), widget.UpIcon, "Move this step up") {
		e.moveStep(-1)
	}
	if e.IconButton("editor/down", tools.Left(30), widget.DownIcon, "Move this step down") {
		e.moveStep(1)
	}
	if e.Button("editor/delete", tools.Right(62).Pad(0, 2), "Delete", "Delete this step. The others stay as they are.") {
		e.deleteStep()
	}
	for i := range e.script.Len() {
		e.stepRow(inner.Top(30), i)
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
