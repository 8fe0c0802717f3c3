package editor

import (
	"github.com/gimbal/gimbal/scene"
	"github.com/gimbal/gimbal/ui/internal/panel"
	"github.com/gimbal/gimbal/ui/internal/tab/learn/editor/script"
)

// A state is what an undo goes back to.
type state struct {
	script  script.Script
	reading int
	step    int
	scene   scene.Scene
}

func (e *Editor) now() state { return state{e.script, e.reading, e.step, *e.scene()} }

// remember makes the present a state to undo to. The scene's own history then starts afresh, so
// that an undo takes back whichever was last, a turn of the model or an edit.
func (e *Editor) remember() {
	const most = 500
	e.past, e.future, e.typingIn = append(e.past[max(len(e.past)-most, 0):], e.now()), nil, ""
	e.forgetTurns()
}

func (e *Editor) forgetTurns() { *e.work.History = *panel.NewHistory(&e.work.Scene) }

func (e *Editor) undo() {
	if !e.work.History.Undo() && !e.travel(&e.past, &e.future) {
		e.Status.Note("Nothing to undo")
	}
}

func (e *Editor) redo() {
	if !e.work.History.Redo() && !e.travel(&e.future, &e.past) {
		e.Status.Note("Nothing to redo")
	}
}

func (e *Editor) travel(from, to *[]state) bool {
	last := len(*from) - 1
	if last < 0 {
		return false
	}
	s := (*from)[last]
	*from, *to = (*from)[:last], append(*to, e.now())
	if s.reading < e.reading {
		e.Status.Note("Undid the loading of %s: the changes that were made outside are not in this text. Redo brings them back.", e.name())
	}
	e.reading = s.reading
	e.take(s.script, s.step)
	e.show(s.scene)
	return true
}
