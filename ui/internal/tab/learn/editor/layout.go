package editor

import (
	"github.com/gimbal/gimbal/ui/internal/panel"
	"github.com/gimbal/gimbal/ui/internal/panel/command"
	"github.com/gimbal/gimbal/ui/internal/status"
	"github.com/gimbal/gimbal/ui/internal/widget"
)

const spacing = 6

// LayOut puts the steps and one card on the left, the scene in the centre, and the step's words on the right.
func (e *Editor) LayOut(room panel.Room) {
	e.takeScene()
	if e.Compact {
		e.tooNarrow(room.Area.Inset(2 * panel.Gap))
		return
	}
	var leave func() // is called last, since it takes the editor off the screen
	if !room.Bare {
		e.StartRegion()
		leave = e.toolbar(room.Area.Top(panel.RowHeight).Pad(panel.Gap, 0))
		room.Area.Top(panel.Gap)
	}
	cards := e.work.Cards
	e.work.Cards = panel.NoCards
	e.work.Columns(room, "editor", e.centre, func(column *widget.Rect) {
		e.takeScene() // before a box can be typed in
		e.pages(column)
	})
	e.work.Cards = cards
	e.takeScene()
	e.swallowLetters()
	if leave != nil {
		leave()
	}
}

// swallowLetters stops letters that were probably meant for a text box from being taken for shortcuts.
func (e *Editor) swallowLetters() {
	inForm := widget.ID("editor").Holds(e.Focus()) && e.Focus() != instrumentsButton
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

func (e *Editor) centre(room panel.Room) {
	if room.Bare {
		e.work.View(room)
		return
	}
	e.left(room.Area.Left(min(max(0.3*room.Area.W, 288), 330)))
	room.Area.Left(panel.Gap)
	e.StartRegion()
	e.fileNotice(&room.Area)
	e.posingNotice(&room.Area)
	bar := room.Area.Bottom(panel.RowHeight)
	room.Area.Bottom(panel.Gap)
	e.mistakeLine(&room.Area)
	e.work.View(room)
	e.sceneBar(bar)
}

// mistakeLine says what the chosen step lacks, whichever page is on show.
func (e *Editor) mistakeLine(area *widget.Rect) {
	if e.mistake == nil {
		return
	}
	text, ink := status.Sentence(e.mistake.Err.Error()), e.Muted().In(e.Palette.Warning)
	foot := area.Bottom(min(e.Height(text, ink, area.W-2*spacing), area.H/3)).Pad(spacing, 0)
	area.Bottom(spacing)
	e.Paragraph(&foot, text, ink)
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
	if e.edited() {
		mark = "not saved"
	}
	ink := e.Muted().In(e.Palette.Warning)
	e.Text(bar.Left(min(e.Width(e.title(), panel.Bold)+1, max(bar.W-e.Width(mark, ink)-spacing-1, 0))), e.title(), panel.Bold)
	bar.Left(spacing)
	e.Text(bar, mark, ink)
	if e.IconButton("editor/undo", tools.Left(30), widget.UndoIcon, "Undo (Ctrl+Z)") {
		e.Take(command.Command{Action: command.Undo})
	}
	if e.IconButton("editor/redo", tools.Left(30), widget.RedoIcon, "Redo (Ctrl+Y)") {
		e.Take(command.Command{Action: command.Redo})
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

const instrumentsButton widget.ID = "editor/instruments"

func (e *Editor) sceneBar(bar widget.Rect) {
	button := bar.Right(104)
	e.work.SceneMenus(&bar, min(bar.W/3-spacing, 104))
	if e.Toggle(instrumentsButton, button, "Instruments", e.showsInstruments, "Choose the step's instrument and set it, or go back to its words") {
		e.showsInstruments = !e.showsInstruments
	}
}
