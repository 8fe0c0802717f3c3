// Package editor writes a lesson in the window. It borrows a tab's workspace: the user sets the
// scene there as anywhere else, and a step takes it.
package editor

import (
	"cmp"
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

	script script.Script
	reload int // which reload of the file the script is based on; 0 for the file as it was opened
	step   int // the index of the selected step; 0 if there are no steps
	form   form
	file   file

	preview    *scene.Lesson   // the selected step, read by itself; nil if it has a mistake
	mistake    *script.Mistake // of the selected step
	hasMistake []bool          // which steps have a mistake

	undoStack, redoStack []state
	typingIn             widget.ID // the box in which the last edit was typed, if it was typed
	typedAt              time.Duration

	lowWindow        bool         // the window has no room for a question both in the form and over the scene
	showsInstruments bool         // the instruments are on the right, in place of the steps
	ownScene         *scene.Scene // the editor's scene, set aside while the lesson is being tried
}

// New makes an editor, which is ready once it is given a lesson to Open.
func New(work *panel.Workspace, kit *panel.Kit, deps Deps, hooks Hooks) *Editor {
	return &Editor{Kit: kit, work: work, deps: deps, hooks: hooks}
}

// Take carries out a command.
func (e *Editor) Take(c command.Command) bool {
	switch c.Action {
	case command.Undo:
		e.undo()
	case command.Redo:
		e.redo()
	case command.SavePicture:
		e.save(func() {})
	case command.Lecture:
		return e.try(e.step)
	case command.Step:
		if to := e.step + c.X; to >= 0 && to < e.script.Len() {
			e.selectStep(to)
		}
	default:
		return e.work.Take(c)
	}
	return true
}

// Caption is the selected step as a student will read it, or its question while that is being written.
func (e *Editor) Caption(shown *scene.Scene) scene.Caption {
	asks := e.form.showsPrediction()
	switch {
	case e.script.Len() == 0, asks && e.lowWindow:
		return scene.Caption{}
	case e.preview == nil:
		title, text := e.script.Title(e.step), e.script.Text(e.step)
		if asks {
			title, text = "Predict", e.script.Prediction(e.step).Question
		}
		return scene.Caption{Title: title, Text: cmp.Or(text, "…")}
	case asks:
		return e.preview.Question(0, shown)
	}
	caption := e.preview.Caption(0, shown)
	return scene.Caption{Title: caption.Title, Text: caption.Text}
}

// edit makes a change to the lesson that can be undone, and goes to a step.
func (e *Editor) edit(changed script.Script, step int) {
	e.pushUndo()
	e.setScript(changed, step)
}

// setScript replaces the script, selects a step and fills the form from it.
func (e *Editor) setScript(s script.Script, step int) {
	e.script, e.step, e.typingIn = s, max(min(step, s.Len()-1), 0), ""
	e.form.fill(s, e.step)
	e.hasMistake = s.HasMistakes()
	e.check()
}

// editFromForm makes a change that came from the form. A run of typing in one box is undone as one.
func (e *Editor) editFromForm(box widget.ID, changed script.Script) {
	const pause = 2 * time.Second
	stillTyping := box != "" && box == e.typingIn && e.Event.Time-e.typedAt <= pause
	if !stillTyping {
		e.pushUndo()
	}
	e.script, e.typingIn, e.typedAt = changed, box, e.Event.Time
	e.resetSceneHistory()
	e.check()
}

// check prints the file again, and looks for a mistake in the selected step.
func (e *Editor) check() {
	e.preview, e.mistake, e.file.current = nil, nil, e.script.Bytes()
	if e.script.Len() > 0 {
		e.preview, e.mistake = e.script.Preview(e.step)
		e.hasMistake[e.step] = e.mistake != nil
	}
}

// scene returns the editor's own scene, even while the lesson is being tried.
func (e *Editor) scene() *scene.Scene { return cmp.Or(e.ownScene, &e.work.Scene) }

func (e *Editor) show(s scene.Scene) {
	if e.ownScene != nil {
		*e.ownScene = s
		return
	}
	s.Light, s.Unit = e.work.Scene.Light, e.work.Scene.Unit
	e.work.Scene = s
	e.resetSceneHistory()
}

func (e *Editor) showStep() {
	if e.script.Len() > 0 {
		e.show(e.script.Scene(e.step))
	}
}

// sceneDiffers reports whether the scene has been set to something that the selected step does not show.
func (e *Editor) sceneDiffers() bool {
	return e.script.Len() > 0 && !e.script.Shows(e.step, *e.scene())
}

// sceneUnsaved reports whether the scene differs from the selected step's by more than a move of the camera or of its motion.
func (e *Editor) sceneUnsaved() bool {
	return e.script.Len() > 0 && e.script.HasOtherScene(e.step, *e.scene())
}

func (e *Editor) selectStep(step int) {
	if e.sceneDiffers() {
		e.pushUndo()
	}
	if e.sceneUnsaved() {
		e.Status.Note("Step %d was not updated with your changes to its scene. Undo brings them back.", e.step+1)
	}
	e.step, e.typingIn = step, ""
	e.form.fill(e.script, step)
	e.check()
	e.showStep()
}

// sceneForStep returns the scene as a lesson can have it.
func (e *Editor) sceneForStep() scene.Scene {
	s := e.work.Scene
	s.Settle()
	if s.Model.Loaded() {
		s.Model = scene.Aircraft()
		e.Status.Note("A lesson cannot name a model's file, so this step has the aircraft")
	}
	return s
}

func (e *Editor) addStep() {
	if e.script.Len() == lessonfile.MaxSteps {
		e.Status.Note("A lesson has at most %d steps", lessonfile.MaxSteps)
		return
	}
	at := min(e.step+1, e.script.Len())
	e.edit(e.script.Insert(at, e.sceneForStep()), at)
	e.showStep()
	e.form.page = script.TextPart
	e.form.wantsFocus = titleBox
}

func (e *Editor) updateStep() {
	e.edit(e.script.WithScene(e.step, e.sceneForStep()), e.step)
	e.showStep()
}

func (e *Editor) deleteStep() {
	e.Status.Note("Deleted step %d. Undo brings it back.", e.step+1)
	e.edit(e.script.Delete(e.step), e.step)
	e.showStep()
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
		own := e.work.Scene
		e.ownScene = &own
		e.SetFocus("")
		e.hooks.Try(lesson, step)
	}
	return lesson != nil
}

// Resume is called when the lesson has been tried.
func (e *Editor) Resume() {
	if own := e.ownScene; own != nil {
		e.ownScene = nil
		e.show(*own)
	}
}
