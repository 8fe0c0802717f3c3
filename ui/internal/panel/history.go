package panel

import (
	"time"

	"github.com/gimbal/gimbal/scene"
	"github.com/gimbal/gimbal/ui/internal/widget"
)

// A History holds the states of one tab to undo and redo to: its scene, and whatever else the tab includes. It drops no step.
// A whole drag is one step, and so is a run of wheel notches or arrow keys, or a motion from Play to Pause.
type History struct {
	scene        *scene.Scene
	save         func() any // the tab's own state
	restore      func(any)
	past, future []snapshot
	last         snapshot      // the state when it was last looked at
	watching     bool          // last is set
	gesture      gesture       // that made the newest step, if it may go on
	joining      bool          // the change under way is more of the newest step
	nudged       time.Duration // when the wheel or an arrow key last made a change
}

// A gesture is a run of changes that make one step.
type gesture int

const (
	noGesture gesture = iota
	pressing          // the pointer has gone down, and has not yet dragged anything
	dragging
	nudging
	playing
)

// NewHistory starts the history of a scene.
func NewHistory(s *scene.Scene) *History {
	return &History{scene: s, save: func() any { return nil }, restore: func(any) {}}
}

// Include has a history keep a tab's own state beside its scene. An undo restores the scene first, and then that state.
// A change to the state between events, as when a file has been read, is a step too.
func Include[State comparable](h *History, save func() State, restore func(State)) {
	h.save = func() any { return save() }
	h.restore = func(state any) { restore(state.(State)) }
	h.watching = false
}

// A snapshot is all that one step of undo brings back.
type snapshot struct {
	scene scene.Scene
	own   any
}

func (s *snapshot) sameAs(other *snapshot) bool {
	return s.own == other.own && s.scene.SameAs(&other.scene)
}

func (h *History) snapshot() snapshot { return snapshot{*h.scene, h.save()} }

// Before is called ahead of anything that may change the scene, with whether a drag is going on. It records what has
// happened since the last event: a motion that the user started, or work that has finished in the background.
func (h *History) Before(holding bool) {
	now := h.snapshot()
	switch {
	case !h.watching, holding && h.gesture == dragging:
	case now.own != h.last.own:
		h.begin(noGesture)
	case h.last.scene.Playing() && h.gesture != playing && !now.sameAs(&h.last):
		h.begin(playing)
	}
	h.last, h.watching = now, true
}

// After records what an event has changed, as a new step or as more of the newest one.
func (h *History) After(holding bool, event widget.Event) {
	now := h.snapshot()
	if h.watching && !now.sameAs(&h.last) {
		h.record(holding, event)
	}
	h.last, h.watching, h.joining = now, true, false
	released := !holding && (h.gesture == pressing || h.gesture == dragging)
	if newest := len(h.past) - 1; released && now.sameAs(&h.past[newest]) { // the drag has ended where it began
		h.past = h.past[:newest]
	}
	if released || h.gesture == playing && !h.scene.Playing() {
		h.gesture = noGesture
	}
}

func (h *History) record(holding bool, event widget.Event) {
	nudge := event.Kind == widget.Wheel || event.Kind == widget.KeyPress && event.Key.IsArrow()
	switch {
	case h.joining && len(h.past) > 0:
		h.future = nil
	case h.gesture == dragging, h.gesture == pressing && holding:
		h.gesture = dragging
	case holding && event.Kind == widget.Press:
		h.begin(pressing)
	case holding:
		h.begin(dragging)
	case nudge:
		if h.gesture != nudging || event.Time-h.nudged > time.Second {
			h.begin(nudging)
		}
		h.nudged = event.Time
	default:
		h.begin(noGesture)
	}
}

// begin starts a step, which leads back to the state that was last looked at.
func (h *History) begin(g gesture) { h.past, h.future, h.gesture = append(h.past, h.last), nil, g }

// Record makes one step of a change.
func (h *History) Record(change func()) {
	h.Before(false)
	change()
	h.After(false, widget.Event{})
}

// Join makes the change under way a part of the newest step.
func (h *History) Join() { h.joining = true }

// Skip leaves out of the history what has just changed in the scene, because the user did not change it.
func (h *History) Skip() { h.last.scene = *h.scene }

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
	h.watching, h.gesture = false, noGesture
	return true
}
