package editor

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"

	"github.com/gimbal/gimbal/scene"
	"github.com/gimbal/gimbal/ui/internal/export"
	"github.com/gimbal/gimbal/ui/internal/input"
	"github.com/gimbal/gimbal/ui/internal/panel"
)

// save writes the lesson's file, finished or not, and calls then if that works.
func (e *Editor) save(then func()) {
	if e.file.path == "" {
		e.saveAs(then)
		return
	}
	e.write(e.file.path, false, then)
}

func (e *Editor) saveAs(then func()) {
	e.deps.AskPath("the lesson", export.FileName(e.name(), ".txt"), func(path string) { e.write(path, true, then) })
}

// saveActions are the lines of the "Save as" menu.
func (e *Editor) saveActions() []panel.Action {
	actions := []panel.Action{{Text: "A lesson's file", Detail: "text, under another name", Do: func() { e.saveAs(func() {}) }}}
	return append(actions, e.work.SlideActions(func() *scene.Lesson { return e.lessonOrReport("cannot make slides yet") })...)
}

var errTooLarge = errors.New("the lesson is over 1 MiB, and could not be opened again")

// write saves the lesson at a path. Unless mayReplace is set, it asks first if the file has changes that the script lacks.
func (e *Editor) write(path string, mayReplace bool, then func()) {
	if e.file.saving {
		e.Status.Note("The lesson is still being saved")
		return
	}
	files, base, text, reload := e.deps.Files, e.file.base, e.file.current, e.reload
	undone := e.file.savedReload != 0 && e.file.savedReload != reload
	e.file.saving = true
	e.StopWatching()
	e.deps.Jobs.RunVital(func() func() {
		if !mayReplace {
			now := input.ReadRevision(files, path)
			differs := undone || !bytes.Equal(now.Bytes, base)
			if !errors.Is(now.Err, fs.ErrNotExist) && differs {
				return e.afterWriting(func() { e.askToReplace(now, then) })
			}
		}
		saved, err := input.RevisionOf(path, text), errTooLarge
		if saved.Script != nil {
			err = files.Save(path, func(w io.Writer) error {
				_, err := w.Write(text)
				return err
			})
		}
		if err != nil {
			return func() {
				e.afterWriting(func() {})()
				e.Status.Alert(fmt.Errorf("nothing was saved: %w", err)) // even if the editor has closed
			}
		}
		return func() {
			e.file.path, e.file.savedReload = path, reload
			e.file.record(saved)
			e.afterWriting(func() { e.reportSaved(then) })()
		}
	})
}

// afterWriting returns what ends a save: it watches the file again and goes on, unless the editor has closed.
func (e *Editor) afterWriting(then func()) func() {
	return func() {
		e.file.saving = false
		if !e.file.closed {
			e.watch()
			then()
		}
	}
}

func (e *Editor) reportSaved(then func()) {
	e.deps.Preferences.AddRecent(e.file.path)
	e.deps.Preferences.AddLesson(e.file.path)
	e.Status.Note("Saved %s", e.file.path)
	if e.file.stored.Lesson == nil {
		e.lessonOrReport("saved " + e.name() + ", but it will not play until it is mended")
	}
	then()
}

func (e *Editor) askToReplace(now input.Revision, then func()) {
	answers := []panel.Answer{{Text: "Save as…", Hint: "Keep both", Do: func() { e.saveAs(then) }}}
	if now.Script != nil {
		answers = append(answers, panel.Answer{Text: loadTheirs, Hint: "Undo brings your edits back", Do: func() {
			e.file.external = now
			e.loadExternal()
		}})
	}
	keep := panel.Answer{Text: keepMine, Hint: "Save it: what the file has now is lost", Do: func() { e.write(e.file.path, true, then) }}
	e.deps.Ask(panel.Question{
		Title:   "The file has changed",
		Text:    "Something else has written to " + e.name() + ", and your version does not have those changes.",
		Answers: append(answers, keep),
	})
}

// Close ends the editor, and then goes on. It asks first if work would be lost, and does neither if the user cancels.
func (e *Editor) Close(then func()) {
	again := func() { e.Close(then) }
	closeNow := func() {
		e.StopWatching()
		e.file.closed, e.work.History = true, e.tabHistory
		e.hooks.Closed(e.file.stored, e.step)
		e.tabHistory.Skip()
		then()
	}
	if !e.Unsaved() {
		closeNow()
		return
	}
	e.deps.Ask(panel.Question{
		Title: "Save the lesson?",
		Text:  e.name() + " has changes that are not saved.",
		Answers: []panel.Answer{
			{Text: "Save", Hint: "Save it, and go on", Do: func() { e.save(again) }},
			{Text: "Discard", Hint: "The changes are lost", Do: closeNow},
		},
	})
}
