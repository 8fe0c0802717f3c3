package editor

import (
	"time"

	"github.com/gimbal/gimbal/scene"
	"github.com/gimbal/gimbal/ui/internal/panel"
	"github.com/gimbal/gimbal/ui/internal/tab/learn/editor/script"
	"github.com/gimbal/gimbal/ui/internal/widget"
)

// A version is the lesson as one edit leaves it. The steps hold their scenes, so it is all that an undo brings back.
type version struct {
	script   script.Script
	reload   int // which reload of the file the script is based on; 0 for the file as it was opened
	number   int // greater than that of the version that was edited
	from, to int // the steps that were chosen before and after the edit
}

// startHistory gives the tab a history of the lesson's versions, until the editor closes. That history is given a
// scene that never changes, since playing a step or choosing another changes the tab's scene and is nothing to undo.
func (e *Editor) startHistory() {
	e.history = panel.NewHistory(new(scene.Scene))
	panel.Include(e.history, func() *version { return e.version }, e.restore)
	e.work.History, e.tabHistory = e.history, e.work.History
}

// restore goes to a version, and to the step in which it differs.
func (e *Editor) restore(v *version) {
	step := v.to
	if v.number < e.number {
		step = e.from
	}
	if v.reload < e.reload {
		e.Status.Note("Undid the loading of %s: the changes that were made outside are not in this text. Redo brings them back.", e.name())
	}
	e.version = v
	e.start(step)
}

// next returns the version that an edit makes, after which a step is chosen.
func (e *Editor) next(changed script.Script, step int) *version {
	return &version{
		script: changed,
		reload: e.reload,
		number: e.number + 1,
		from:   e.step,
		to:     step,
	}
}

// edit makes a change to the list of steps, and goes to a step.
func (e *Editor) edit(changed script.Script, step int) {
	e.version = e.next(changed, step)
	e.start(step)
}

// editFromForm makes a change that came from the form. A run of typing in one box is undone as one.
func (e *Editor) editFromForm(box widget.ID, changed script.Script) {
	const pause = 2 * time.Second
	stillTyping := box != "" && box == e.typingIn && e.Event.Time-e.typedAt <= pause
	if stillTyping {
		e.script = changed // the history has not been given this version yet
	} else {
		e.version = e.next(changed, e.step)
	}
	e.typingIn, e.typedAt = box, e.Event.Time
	e.stage.base, e.stage.baseScene = e.version, e.stage.seen
	e.check()
}
