package widget

import (
	"math"

	"github.com/gimbal/gimbal/render/paint"
)

// The lengths of a finger's gestures, in points.
const (
	fingerReach = 14 // how far a finger may miss a small widget
	fingerSlop  = 8  // how far it may move in a tap
	smallWidget = 60 // is no taller than this
)

// nowhere is where the pointer is once a finger has been lifted.
var nowhere = paint.Point{X: -1e4, Y: -1e4}

// A gesture is what the fingers on the screen turn out to be doing.
type gesture int

const (
	lifted    gesture = iota
	undecided         // one finger is on something that scrolls, and has hardly moved
	dragging
	scrolling
	pinching
)

type fingerState struct {
	gesture     gesture
	start, last paint.Point
	miss        paint.Point // from the finger to the widget that it was meant for
	scroll      *scrollState
	spread      float64 // between two fingers, or 0

	// What the last pass had that takes input, as far as it shows.
	targets   []Rect
	scrollers []scroller
}

type scroller struct {
	area Rect
	*scrollState
}

// Fingers takes where the fingers are now, and returns the events that they amount to. One finger is
// the pointer, unless it moves up or down on something that scrolls. A pinch is the wheel.
func (c *Context) Fingers(at []paint.Point) []Event {
	f := &c.fingers
	switch {
	case len(at) == 0:
		return f.lift()
	case len(at) > 1:
		f.gesture, c.held = pinching, ""
		return f.pinch(at[0], at[1])
	case f.gesture == lifted:
		return f.land(at[0])
	}
	return f.move(at[0])
}

func (f *fingerState) event(kind Kind, at paint.Point) Event {
	return Event{Kind: kind, Pointer: paint.Point{X: at.X + f.miss.X, Y: at.Y + f.miss.Y}, Finger: true}
}

func (f *fingerState) land(at paint.Point) []Event {
	f.start, f.last, f.miss = at, at, f.offsetToNearest(at)
	for _, s := range f.scrollers {
		if s.area.Has(at) {
			f.gesture, f.scroll = undecided, s.scrollState
			return nil
		}
	}
	f.gesture = dragging
	return []Event{f.event(Press, at)}
}

// offsetToNearest returns the offset from a point to the nearest small widget that is within a finger's reach.
func (f *fingerState) offsetToNearest(at paint.Point) (miss paint.Point) {
	least := float64(fingerReach)
	for _, target := range f.targets {
		inside := target.Inset(1)
		way := paint.Point{X: min(max(at.X, inside.X), inside.X+inside.W) - at.X, Y: min(max(at.Y, inside.Y), inside.Y+inside.H) - at.Y}
		if distance := math.Hypot(way.X, way.Y); distance < least {
			least, miss = distance, way
		}
	}
	return miss
}

func (f *fingerState) move(to paint.Point) (events []Event) {
	across, down := math.Abs(to.X-f.start.X), math.Abs(to.Y-f.start.Y)
	switch {
	case f.gesture != undecided:
	case max(across, down) < fingerSlop:
		return nil
	case down > across:
		f.gesture = scrolling
	default:
		f.gesture, events = dragging, []Event{f.event(Press, f.start)}
	}
	if f.gesture == scrolling {
		f.scroll.offset -= to.Y - f.last.Y
		events = append(events, f.event(Nothing, nowhere))
	}
	if f.gesture == dragging && to != f.last {
		events = append(events, f.event(Nothing, to))
	}
	f.last, f.spread = to, 0
	return events
}

func (f *fingerState) pinch(a, b paint.Point) []Event {
	before := f.spread
	f.spread = math.Hypot(a.X-b.X, a.Y-b.Y)
	pinching := before != 0 && f.spread != 0
	if !pinching || f.spread == before {
		return nil
	}
	middle := paint.Point{X: (a.X + b.X) / 2, Y: (a.Y + b.Y) / 2}
	return []Event{{Kind: Wheel, Pointer: middle, Wheel: math.Log(f.spread/before) / math.Log(NotchZoom), Finger: true}}
}

func (f *fingerState) lift() (events []Event) {
	switch f.gesture {
	case lifted:
		return nil
	case undecided:
		events = []Event{f.event(Press, f.start), f.event(Release, f.start)}
	case dragging:
		events = []Event{f.event(Release, f.last)}
	default:
	}
	f.gesture, f.spread = lifted, 0
	return append(events, f.event(Nothing, nowhere))
}

// addTouchTarget records the visible part of a widget as something that a finger may be aiming at.
func (c *Context) addTouchTarget(r Rect) {
	shown := r.intersect(c.clip)
	reachable := !c.blocked && shown.W > 0 && shown.H > 0
	if reachable && r.H <= smallWidget {
		c.fingers.targets = append(c.fingers.targets, shown)
	}
}

// Touched reports whether the last press was a finger's.
func (c *Context) Touched() bool { return c.touched }
