// Package editor writes a lesson in the window. It borrows a tab's workspace: the scene there
// is the chosen step's, and whatever the user does to it is written into that step.
package editor

import (
	"time"

	"github.com/gimbal/gimbal/scene"
	"github.com/gimbal/gimbal/scene/lessonfile"
	"github.com/gimbal/gimbal/ui/internal/export"
	"github.com/gimbal/gimbal/ui/internal/host"
	"github.com/gimbal/gimbal/ui/internal/input"
	"github.com/gimbal/gimbal/ui/internal/jobs"
	"github.com/gimbal/gimbal/ui/internal/panel"
	"github.com/gimbal/gimbal/ui/internal/panel/command"
	"github.com/gimbal/gimbal/ui/internal/prefs"
	"github.com/gimbal/gimbal/ui/internal/tab/learn/editor/script"
	"github.com/gimbal/gimbal/ui/internal/widget"
)

// Deps are all that an editor touches, beside its workspace.
type Deps struct {
	Jobs        *jobs.Runner
	Files       host.Files
	Preferences *prefs.Preferences
	Clipboard   *panel.Clipboard
	AskPath     export.AskPath
	Ask         func(panel.Question)
}

// Hooks are the editor's calls on its tab.
type Hooks struct {
	// Try shows the lesson as a student has it, until the tab calls Resume.
	Try func(lesson *scene.Lesson, step int)
	// Closed ends the editor. Kept is what was last read or saved, and is zero if nothing was.
	Closed func(kept input.File, step int)
}

// An Editor is one lesson that is being written.
type Editor struct {
	*panel.Kit
	work  *panel.Workspace
	deps  Deps
	hooks Hooks

	*version     // the lesson as it is now
	step     int // the index of the chosen step; 0 if there are no steps
	form     form
	file     file
	stage    stage

	preview    *scene.Lesson   // the chosen step, read by itself; nil if it has a mistake
	mistake    *script.Mistake // of the chosen step
	hasMistake []bool          // which steps have a mistake

	history    *panel.History
	tabHistory *panel.History // the one that the tab has back when the editor closes
	typingIn   widget.ID      // the box in which the last edit was typed, if it was typed
	typedAt    time.Duration

	cardHeight       float64 // as the last pass found it
	showsInstruments bool    // the instruments are on the right, in place of the step's words
	revealsStep      bool    // the list is to scroll to the chosen step
	trying           bool    // the workspace shows the lesson as a student has it
}

// New makes an editor, which is ready once it is given a lesson to Open.
func New(work *panel.Workspace, kit *panel.Kit, deps Deps, hooks Hooks) *Editor {
	return &Editor{Kit: kit, work: work, deps: deps, hooks: hooks}
}

// Take carries out a command.
func (e *Editor) Take(c command.Command) bool {
	e.takeScene()
	switch c.Action {
	case command.SavePicture:
		e.save(func() {})
	case command.Lecture:
		return e.try(e.step)
	case command.Step:
		if to := e.step + c.X; to >= 0 && to < e.script.Len() {
			e.selectStep(to)
		}
	default:
		defer e.takeScene()
		return e.work.Take(c)
	}
	return true
}

// start goes to a step of a version whose steps may all have changed.
func (e *Editor) start(step int) {
	e.hasMistake = e.script.HasMistakes()
	e.selectStep(max(min(step, e.script.Len()-1), 0))
}

// check prints the file again, and looks for a mistake in the chosen step.
func (e *Editor) check() {
	e.preview, e.mistake, e.file.current = nil, nil, e.script.Bytes()
	if e.script.Len() > 0 {
		e.preview, e.mistake = e.script.Preview(e.step)
		e.hasMistake[e.step] = e.mistake != nil
	}
}

func (e *Editor) selectStep(step int) {
	e.step, e.typingIn, e.revealsStep = step, "", true
	e.form.fill(e.script, step)
	e.check()
	e.showStep()
}

// sceneForNewStep returns the scene that the chosen step leaves, or else the scene on show as a lesson can have it.
func (e *Editor) sceneForNewStep() scene.Scene {
	if e.script.Len() > 0 {
		return e.script.SceneAfter(e.step)
	}
	s := e.work.Scene
	s.Settle()
	if s.Model.Loaded() {
		s.Model = scene.Aircraft()
	}
	return s
}

func (e *Editor) addStep() {
	if e.script.Len() == lessonfile.MaxSteps {
		e.Status.Note("A lesson has at most %d steps", lessonfile.MaxSteps)
		return
	}
	at := min(e.step+1, e.script.Len())
	e.edit(e.script.Insert(at, e.sceneForNewStep()), at)
	e.showPage(script.TextPart)
	e.form.wantsFocus = titleBox
}

func (e *Editor) showPage(page script.Part) { e.form.page, e.showsInstruments = page, false }

func (e *Editor) deleteStep() {
	e.Status.Note("Deleted step %d. Undo brings it back.", e.step+1)
	e.edit(e.script.Delete(e.step), e.step)
}

func (e *Editor) moveStep(by int) {
	if to := e.step + by; to >= 0 && to < e.script.Len() {
		e.edit(e.script.Move(e.step, to), to)
	}
}

// try reports whether the lesson can be taken, and then shows it from a step.
func (e *Editor) try(step int) bool {
	lesson := e.lessonOrReport("cannot try it yet")
	if lesson != nil {
		e.trying, e.work.History = true, panel.NewHistory(&e.work.Scene)
		e.SetFocus("")
		e.hooks.Try(lesson, step)
	}
	return lesson != nil
}

// Resume shows the chosen step again, after the lesson has been tried or another tab has been on show.
func (e *Editor) Resume() {
	e.trying, e.work.History = false, e.history
	e.showStep()
}
