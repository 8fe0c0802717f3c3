package ui

import (
	"time"

	"github.com/gimbal/gimbal/scene"
	"github.com/gimbal/gimbal/ui/internal/widget"
)

// A history holds the scenes to undo and redo to. A whole drag is one step, and so is a
// run of wheel notches or arrow keys.
type history struct {
	past, future []scene.Scene
	start        scene.Scene // as the gesture began
	nudged       time.Duration
	open         bool
}

const maxUndo = 200

func (h *history) before(s *scene.Scene, holding bool) {
	if !holding || !h.open {
		h.start, h.open = *s, true
	}
}

func (h *history) after(s *scene.Scene, holding bool, event widget.Event) {
	if holding || !h.open || s.SameAs(&h.start) {
		return
	}
	nudge := event.Kind == widget.Wheel || event.Kind == widget.KeyPress && event.Key <= widget.Left && event.Key >= widget.Down
	if !nudge || h.nudged == 0 || event.Time-h.nudged > time.Second {
		h.past = append(h.past[max(len(h.past)-maxUndo, 0):], h.start)
	}
	if h.future, h.nudged, h.open = nil, 0, false; nudge {
		h.nudged = event.Time
	}
}

// step moves the last scene of one list into s, and s onto the other list.
func (h *history) step(s *scene.Scene, from, to *[]scene.Scene) bool {
	last := len(*from) - 1
	if last < 0 {
		return false
	}
	*to = append(*to, *s)
	s.Restore((*from)[last])
	*from, h.open, h.nudged = (*from)[:last], false, 0
	return true
}

func (a *app) undo(redo bool) {
	h := &a.history
	if redo && !h.step(&a.scene, &h.future, &h.past) {
		a.note("Nothing to redo")
	} else if !redo && !h.step(&a.scene, &h.past, &h.future) {
		a.note("Nothing to undo")
	}
}
