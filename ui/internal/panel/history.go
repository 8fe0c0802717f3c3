package panel

import (
	"time"

	"github.com/gimbal/gimbal/scene"
	"github.com/gimbal/gimbal/ui/internal/widget"
)

const maxUndo = 200

// A History holds the states of one tab to undo and redo to: its scene, and whatever else the tab includes.
// A whole drag is one step, and so is a run of wheel notches or arrow keys.
type History struct {
	scene        *scene.Scene
	save         func() any // the tab's own state
	restore      func(any)
	past, future []snapshot
	start        snapshot      // as the gesture began
	nudged       time.Duration // when the wheel or an arrow key made the last step, or else 0
	open         bool          // start is set, and its gesture has not been recorded yet
}

// NewHistory starts the history of a scene.
func NewHistory(s *scene.Scene) *History {
	return &History{scene: s, save: func() any { return nil }, restore: func(any) {}}
}

// Include has a history keep a tab's own state beside its scene. An undo restores the scene first, and then that state.
func Include[State comparable](h *History, save func() State, restore func(State)) {
	h.save = func() any { return save() }
	h.restore = func(state any) { restore(state.(State)) }
}

// A snapshot is all that one step of undo brings back.
type snapshot struct {
	scene scene.Scene
	own   any
}

func (h *History) snapshot() snapshot { return snapshot{*h.scene, h.save()} }

func (h *History) unchanged() bool { return h.scene.SameAs(&h.start.scene) && h.save() == h.start.own }

// Before is called ahead of anything that may change the scene, with whether a drag is going on.
func (h *History) Before(holding bool) {
	if !holding || !h.open {
		h.start, h.open = h.snapshot(), true
	}
}

// After ends a step of undo, if anything has changed and the gesture is over.
func (h *History) After(holding bool, event widget.Event) {
	gestureOver := h.open && !holding
	if !gestureOver || h.unchanged() {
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

// step goes to the last state of one list, and puts the present one on the other list.
func (h *History) step(from, to *[]snapshot) bool {
	last := len(*from) - 1
	if last < 0 {
		return false
	}
	*to = append(*to, h.snapshot())
	h.scene.Restore((*from)[last].scene)
	h.restore((*from)[last].own)
	*from = (*from)[:last]
	h.open, h.nudged = false, 0
	return true
}
