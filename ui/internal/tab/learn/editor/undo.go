package editor

import (
	"github.com/gimbal/gimbal/scene"
	"github.com/gimbal/gimbal/ui/internal/panel"
	"github.com/gimbal/gimbal/ui/internal/tab/learn/editor/script"
)

// A state is what an undo goes back to.
type state struct {
	script script.Script
	reload int
	step   int
	scene  scene.Scene
}

func (e *Editor) snapshot() state { return state{e.script, e.reload, e.step, *e.scene()} }

// pushUndo makes the present a state to undo to. The scene's own history then starts afresh, so
// that an undo takes back whichever was last, a turn of the model or an edit.
func (e *Editor) pushUndo() {
	const maxUndos = 500
	e.undoStack = e.undoStack[max(len(e.undoStack)-maxUndos, 0):]
	e.undoStack = append(e.undoStack, e.snapshot())
	e.redoStack, e.typingIn = nil, ""
	e.resetSceneHistory()
}

func (e *Editor) resetSceneHistory() { *e.work.History = *panel.NewHistory(&e.work.Scene) }

func (e *Editor) undo() {
	if !e.work.History.Undo() && !e.restore(&e.undoStack, &e.redoStack) {
		e.Status.Note("Nothing to undo")
	}
}

func (e *Editor) redo() {
	if !e.work.History.Redo() && !e.restore(&e.redoStack, &e.undoStack) {
		e.Status.Note("Nothing to redo")
	}
}

// restore goes to the last state of one stack, and puts the present state on the other. It reports whether there was one.
func (e *Editor) restore(from, to *[]state) bool {
	last := len(*from) - 1
	if last < 0 {
		return false
	}
	s := (*from)[last]
	*from, *to = (*from)[:last], append(*to, e.snapshot())
	if s.reload < e.reload {
		e.Status.Note("Undid the loading of %s: the changes that were made outside are not in this text. Redo brings them back.", e.name())
	}
	e.reload = s.reload
	e.setScript(s.script, s.step)
	e.show(s.scene)
	return true
}
