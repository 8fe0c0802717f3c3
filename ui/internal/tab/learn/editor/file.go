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

// A file is where the lesson is kept, and how the two stand.
type file struct {
	path     string         // "" until it has been saved
	kept     input.File     // as it was last read or saved; zero for a new one
	base     []byte         // what saving may replace without asking
	written  []byte         // what saving would write
	other    input.Revision // what something else has made of the file, until that is settled
	readings int            // how often it has been read again, with changes from outside
	holds    int            // the reading whose changes it has, or 0 if there are none to lose
	watch    *input.Watch
	saving   bool
	closed   bool
}

// name is the file's, or else the lesson's title.
func (e *Editor) name() string {
	if e.file.path == "" {
		return cmp.Or(e.script.Header("title"), "Your lesson")
	}
	return filepath.Base(e.file.path)
}

// keep notes what the file holds.
func (f *file) keep(r input.Revision) {
	f.base, f.other, f.kept = r.Bytes, input.Revision{}, input.File{Lesson: r.Lesson, Path: f.path}
	if r.Lesson == nil {
		f.kept.Draft = r.Script
	}
}

// Kept words a mistake in a lesson's file.
func Kept(mistake error) string {
	text := mistake.Error()
	if last := text[len(text)-1]; last != '?' && last != ')' {
		text += "."
	}
	return status.Sentence(text) + " The last good version stays."
}

// Open starts on a step of a lesson, at the mistake in a draft, or else on a new lesson. With no path a lesson is a copy.
func (e *Editor) Open(from input.File, step int) {
	s := script.New()
	switch {
	case from.Lesson != nil:
		s = script.Of(from.Lesson)
	case from.Draft != nil:
		s = *from.Draft
	}
	e.file = file{path: from.Path, kept: from, base: s.Bytes()}
	e.take(s, step)
	e.show(e.work.Scene)
	e.showStep()
	e.watch()
	if from.Draft != nil {
		e.lesson(e.name() + " will not play until it is mended")
	}
}

// Unsaved reports whether closing would lose anything.
func (e *Editor) Unsaved() bool { return e.edited() || e.posed() }

func (e *Editor) edited() bool {
	return !bytes.Equal(e.file.written, e.file.base) || errors.Is(e.file.other.Err, fs.ErrNotExist)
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
	e.file.other = r
	switch {
	case r.Script == nil:
	case bytes.Equal(r.Bytes, e.file.base):
		e.file.other = input.Revision{}
	case !e.Unsaved(), bytes.Equal(r.Bytes, e.file.written):
		e.loadOther()
	}
}

func (e *Editor) loadOther() {
	e.edit(*e.file.other.Script, e.step)
	e.file.keep(e.file.other)
	e.file.readings++
	e.reading, e.file.holds = e.file.readings, e.file.readings
	e.showStep()
	e.Status.Note("Read %s again, as it has changed", e.name())
}

// keepOwn lets the next save replace what something else has written.
func (e *Editor) keepOwn() {
	e.file.keep(e.file.other)
	e.file.holds = 0
}

// The choices when the file and the editor each have changes, wherever they are offered.
const loadTheirs, keepMine = "Load the file", "Keep mine"

// lesson reads the script. If it has a mistake, it goes there, says so after some words and returns nil.
func (e *Editor) lesson(refusal string) *scene.Lesson {
	lesson, err := e.script.Lesson(e.name())
	if mistake, ok := errors.AsType[*script.Mistake](err); ok {
		if e.mistake != nil {
			mistake = e.mistake // the step in hand is mended first
		}
		e.goToMistake(mistake.Step, mistake.Part)
		err = mistake
	}
	if err != nil {
		e.Status.Fail(fmt.Errorf("%s: %w", refusal, err))
	}
	return lesson
}

// goToMistake shows the page that has a step's, unless that would drop a scene.
func (e *Editor) goToMistake(step int, page script.Part) {
	onShow := step == e.step && page == e.form.page
	dropsScene := step != e.step && e.posed()
	if onShow || dropsScene {
		return
	}
	if step != e.step {
		e.choose(step)
	}
	e.form.page = page
	e.SetFocus(widget.ID(fmt.Sprint("editor/page/", page))) // so that typing does not run on into another step
}
