package panel

import (
	"time"

	"github.com/gimbal/gimbal/scene"
	"github.com/gimbal/gimbal/ui/internal/widget"
)

const maxUndo = 200

// A History holds the states of one scene to undo and redo to. A whole drag is one step, and so
// is a run of wheel notches or arrow keys.
type History struct {
	scene        *scene.Scene
	past, future []scene.Scene
	start        scene.Scene   // as the gesture began
	nudged       time.Duration // when the wheel or an arrow key made the last step, or else 0
	open         bool          // start is set, and its gesture has not been recorded yet
}

// NewHistory starts the history of a scene.
func NewHistory(s *scene.Scene) *History { return &History{scene: s} }

// Before is called ahead of anything that may change the scene, with whether a drag is going on.
func (h *History) Before(holding bool) {
	if !holding || !h.open {
		h.start, h.open = *h.scene, true
	}
}

// After ends a step of undo, if the scene has changed and the gesture is over.
func (h *History) After(holding bool, event widget.Event) {
	gestureOver := h.open && !holding
	if !gestureOver || h.scene.SameAs(&h.start) {
		return
	}
	nudge := event.Kind == widget.Wheel || event.Kind == widget.KeyPress && event.Key.IsArrow()
	continues := nudge && h.nudged != 0 && event.Time-h.nudged <= time.Second
	if !continues {
		h.past = append(h.past[max(len(h.past)-maxUndo, 0):], h.start)
	}
	h.future, h.nudged, h.open = nil, 0, false
	if nudge {
		h.nudged = event.Time
	}
}

// Record makes one step of a change.
func (h *History) Record(change func()) {
	h.Before(false)
	change()
	h.After(false, widget.Event{})
}

// Skip leaves the current change out of the history, because the user did not make it.
func (h *History) Skip() { h.open = false }

// Undo reports whether there was a step to take back.
func (h *History) Undo() bool { return h.step(&h.past, &h.future) }

// Redo reports whether there was a step to take again.
func (h *History) Redo() bool { return h.step(&h.future, &h.past) }

// step moves the last scene of one list into the scene, and the old scene onto the other list.
func (h *History) step(from, to *[]scene.Scene) bool {
	last := len(*from) - 1
	if last < 0 {
		return false
	}
	*to = append(*to, *h.scene)
	h.scene.Restore((*from)[last])
	*from = (*from)[:last]
	h.open, h.nudged = false, 0
	return true
}
