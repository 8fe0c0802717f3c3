package editor

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"path/filepath"

	"github.com/gimbal/gimbal/scene"
	"github.com/gimbal/gimbal/ui/internal/input"
	"github.com/gimbal/gimbal/ui/internal/status"
	"github.com/gimbal/gimbal/ui/internal/tab/learn/editor/script"
	"github.com/gimbal/gimbal/ui/internal/widget"
)

// A file is where the lesson is saved, and how that differs from the script.
type file struct {
	path        string         // "" until the lesson has been saved
	stored      input.File     // the file as it was last read or saved; zero for a new lesson
	base        []byte         // what saving may replace without asking
	current     []byte         // what saving would write
	external    input.Revision // a change by another program, until it is loaded or overruled
	reloads     int            // how often such a change has been loaded
	savedReload int            // the reload whose changes the file holds, or 0 if it has none to lose
	watch       *input.Watch
	saving      bool
	closed      bool
}

// name returns the file's name, or else the lesson's title.
func (e *Editor) name() string {
	if e.file.path == "" {
		return cmp.Or(e.script.Header("title"), "Your lesson")
	}
	return filepath.Base(e.file.path)
}

// record notes what the file holds.
func (f *file) record(r input.Revision) {
	f.base, f.external, f.stored = r.Bytes, input.Revision{}, input.File{Lesson: r.Lesson, Path: f.path}
	if r.Lesson == nil {
		f.stored.Draft = r.Script
	}
}

// Kept returns the notice for a mistake in a lesson's file, which says that the last good version is kept.
func Kept(mistake error) string {
	text := mistake.Error()
	if last := text[len(text)-1]; last != '?' && last != ')' {
		text += "."
	}
	return status.Sentence(text) + " The last good version stays."
}

// Open starts on a step of a lesson, at the mistake in a draft, or else on a new lesson. With no path a lesson is a copy.
func (e *Editor) Open(from input.File, step int) {
	var s script.Script
	switch {
	case from.Lesson != nil:
		s = script.Of(from.Lesson)
	case from.Draft != nil:
		s = *from.Draft
	default:
		s = script.New().Insert(0, scene.New())
		e.form.wantsFocus = titleBox
	}
	e.file = file{path: from.Path, stored: from, base: s.Bytes()}
	e.version = &version{script: s}
	e.startHistory()
	e.start(step)
	e.tabHistory.Skip()
	e.watch()
	if from.Draft != nil {
		e.lessonOrReport(e.name() + " will not play until it is mended")
	}
}

// Unsaved reports whether closing would lose anything.
func (e *Editor) Unsaved() bool {
	e.takeScene()
	return e.edited()
}

func (e *Editor) edited() bool {
	return !bytes.Equal(e.file.current, e.file.base) || errors.Is(e.file.external.Err, fs.ErrNotExist)
}

// StopWatching leaves the file alone.
func (e *Editor) StopWatching() { e.file.watch.Stop() }

func (e *Editor) watch() {
	e.StopWatching()
	if e.file.path != "" {
		e.file.watch = input.WatchLesson(e.deps.Files, e.deps.Jobs, e.file.path, e.file.base, e.changedOutside)
	}
}

func (e *Editor) changedOutside(r input.Revision) {
	e.file.external = r
	switch {
	case r.Script == nil:
	case bytes.Equal(r.Bytes, e.file.base):
		e.file.external = input.Revision{}
	case !e.Unsaved(), bytes.Equal(r.Bytes, e.file.current):
		e.loadExternal()
	}
}

func (e *Editor) loadExternal() {
	e.edit(*e.file.external.Script, e.step)
	e.file.record(e.file.external)
	e.file.reloads++
	e.reload, e.file.savedReload = e.file.reloads, e.file.reloads
	e.Status.Note("Read %s again, as it has changed", e.name())
}

// ignoreExternal lets the next save replace what another program has written.
func (e *Editor) ignoreExternal() {
	e.file.record(e.file.external)
	e.file.savedReload = 0
}

// The choices when the file and the editor each have changes, wherever they are offered.
const loadTheirs, keepMine = "Load the file", "Keep mine"

// lessonOrReport reads the script. If there is a mistake, it shows the mistake, reports it after the given words, and returns nil.
func (e *Editor) lessonOrReport(refusal string) *scene.Lesson {
	lesson, err := e.script.Lesson(e.name())
	if mistake, ok := errors.AsType[*script.Mistake](err); ok {
		if e.mistake != nil {
			mistake = e.mistake // the chosen step is mended first
		}
		e.goToMistake(mistake.Step, mistake.Part)
		err = mistake
	}
	if err != nil {
		e.Status.Fail(fmt.Errorf("%s: %w", refusal, err))
	}
	return lesson
}

// goToMistake shows the page on which a step's mistake is mended.
func (e *Editor) goToMistake(step int, page script.Part) {
	onShow := step == e.step && page == e.form.page && !e.showsInstruments
	if onShow {
		return
	}
	if step != e.step {
		e.selectStep(step)
	}
	e.showPage(page)
	e.SetFocus(widget.ID(fmt.Sprint("editor/page/", page))) // so that typing does not run on into another step
}
