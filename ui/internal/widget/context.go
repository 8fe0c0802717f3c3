// Package widget is a small immediate-mode toolkit: one context, closures for containers
// and a call for each widget. An [Event] goes in and drawing commands come out, so it
// needs no window. Lengths are in points, which the context scales to pixels.
package widget

import (
	"cmp"
	"image/color"
	"strings"
	"time"

	"github.com/gimbal/gimbal/render/paint"
)

// An ID names a widget, from pass to pass.
type ID string

// Holds reports whether another ID is that of one of its parts.
func (id ID) Holds(part ID) bool { return strings.HasPrefix(string(part), string(id)+"/") }

// A Kind is what happened.
type Kind int

// The kinds of event.
const (
	Nothing Kind = iota // time has passed, or the pointer has moved
	Press
	RightPress
	Release
	Wheel
	KeyPress
	Typed
	Pasted
)

// A Key is a key that types nothing, or a character that is pressed with Ctrl or Cmd.
type Key rune

// The keys that type nothing.
const (
	Enter Key = -1 - iota
	Escape
	Tab
	Backspace
	Delete
	Left
	Right
	Up
	Down
	Home
	End
	PageUp
	PageDown
	F1
	F5
	F6
	F11
	Elsewhere // as the place of what is typed: a key that has no letter or digit on a US keyboard
)

// IsArrow reports whether the key is one of the four arrows.
func (k Key) IsArrow() bool { return k <= Left && k >= Down }

// An Event is one thing that the user did. Each gets a pass of its own.
type Event struct {
	Kind    Kind
	Pointer paint.Point
	Shift   bool
	Ctrl    bool // or Cmd
	Key     Key  // that was pressed; for what is typed, its key's letter on a US keyboard, or 0
	Text    string
	Wheel   float64 // notches, away from the user
	Finger  bool    // it comes from a touch screen, where the wheel is a pinch
	Time    time.Duration
}

// NotchZoom is how much larger a notch of the wheel makes what it zooms.
const NotchZoom = 1.1

// A Style is the widgets' colours.
type Style struct{ Window, Panel, Field, Line, Text, Muted, Accent color.RGBA }

// A Context holds what outlasts a pass: who has the pointer and the focus, what is being
// typed, and what is open. The zero value is ready.
type Context struct {
	Style Style
	Scale float64 // pixels to a point
	Event Event   // Kind becomes Nothing once a widget has used it
	Still bool    // it is for a picture, which has no use for what only a click can do
	Hint  string  // about the widget under the pointer, or with the focus

	bounds, clip Rect
	held, focus  ID
	keyboard     bool  // the focus came by the keyboard, so it is shown
	offered      bool  // the focus came by a shortcut, so digits are still shortcuts
	reveal       bool  // scroll to the focus
	caret        Rect  // the part of the focus to scroll to, if it has just moved
	order        []ID  // that Tab moves the focus in
	regions      []int // where each starts, in that order
	places       map[ID]Rect
	blocked      bool // an overlay has the input
	claimed      bool // a widget is under the pointer
	lastPress    Event
	double       bool // the last press was the second of a double click
	touched      bool // the last press was a finger's

	hovered, aim spot // what the pointer is on; and what it was on as its press ended the typing

	editor     editor
	fields     []ID // those of the order that are numbers
	opening    ID   // the field that Tab has gone on to, which opens in the next pass
	wantsText  bool // something in this pass takes typing
	wantedText bool // and in the pass before
	drag       sliderDrag
	menu       menuState
	fingers    fingerState
	scrolls    map[ID]*scrollState
	display
}

// A spot is a widget, and where it was.
type spot struct {
	id    ID
	place Rect
}

// Pass runs the interface for one event. It returns the event if no widget used it.
func (c *Context) Pass(bounds Rect, event Event, build func()) Event {
	typing := c.editor.id != ""
	c.begin(bounds, event)
	build()
	c.blocked = false
	c.drawMenu()
	c.opening = ""
	if c.Take(Tab) {
		c.tab(typing)
	}
	if _, shown := c.places[c.editor.id]; !shown {
		c.editor = editor{}
	}
	if _, shown := c.places[c.focus]; !shown {
		c.focus = ""
	}
	if event.Kind == Release {
		c.held, c.aim = "", spot{}
	}
	return c.Event
}

func (c *Context) begin(bounds Rect, event Event) {
	if c.places == nil {
		c.places, c.scrolls = map[ID]Rect{}, map[ID]*scrollState{}
	}
	clear(c.places)
	c.Event, c.bounds, c.clip, c.Hint, c.claimed = event, bounds, bounds, "", false
	c.order, c.regions, c.commands = c.order[:0], c.regions[:0], c.commands[:0]
	c.fingers.targets, c.fingers.scrollers = c.fingers.targets[:0], c.fingers.scrollers[:0]
	c.blocked, c.menu.shown = c.menu.id != "", false
	c.wantedText, c.wantsText = c.wantsText, false
	c.fields, c.hovered = c.fields[:0], spot{}
	if event.Kind == Press {
		c.double = !c.double && event.repeats(c.lastPress)
		c.lastPress, c.keyboard, c.touched = event, false, event.Finger
		c.held = cmp.Or(c.aim.id, c.held)
	}
}

// repeats reports whether a press is soon enough after another, and near enough, to make a double click.
func (e Event) repeats(last Event) bool {
	near := 4.0
	if e.Finger {
		near = fingerReach
	}
	around := Rect{X: last.Pointer.X, Y: last.Pointer.Y}.Inset(-near)
	return last.Kind == Press && e.Time-last.Time < 400*time.Millisecond && around.Has(e.Pointer)
}

// Take reports whether the event is a press of the key, and uses it up if so.
func (c *Context) Take(key Key) bool { return c.Event.Key == key && c.take(KeyPress) }

// TakeUpOrDown takes either arrow, and returns −1 for up, 1 for down, or else 0.
func (c *Context) TakeUpOrDown() int {
	switch {
	case c.Take(Up):
		return -1
	case c.Take(Down):
		return 1
	}
	return 0
}

// TakeTyped takes whatever character has been typed, and reports whether there was one.
func (c *Context) TakeTyped() bool { return c.take(Typed) }

// takeWheel takes a turn of a real wheel.
func (c *Context) takeWheel() bool { return !c.Event.Finger && c.take(Wheel) }

func (c *Context) take(kind Kind) bool {
	if c.Event.Kind != kind || c.blocked {
		return false
	}
	c.Event.Kind = Nothing
	return true
}

// A Response is how the user is treating a widget.
type Response struct {
	Hovered, Held, Focused bool
	Pressed                bool // the button went down on it just now
	Clicked                bool // by the pointer, Enter or the space bar
}

// Interact gives a rectangle its share of the pointer and the keyboard. Every widget
// goes through it, so hover and focus are decided in one place.
func (c *Context) Interact(id ID, r Rect, hint string) Response {
	response := c.focusable(id, r, hint)
	takesKeys := response.Focused && c.keyboard && c.editor.id != id
	if takesKeys && c.takeEnterOrSpace() {
		response.Clicked = true
	}
	return response
}

// focusable is like Interact, for a widget that no key presses, and which therefore leaves the space bar to others.
func (c *Context) focusable(id ID, r Rect, hint string) Response {
	c.order = append(c.order, id)
	response := c.pointable(id, r, hint)
	if response.Pressed {
		c.focus, c.offered = id, false
	}
	response.Focused = c.focus == id && !c.blocked
	if response.Focused && c.keyboard {
		if c.Hint == "" {
			c.Hint = hint
		}
		c.Outline(r.Inset(-2), 7, 2, c.Style.Accent)
	}
	return response
}

// pointable is like Interact, for a widget that takes no focus.
func (c *Context) pointable(id ID, r Rect, hint string) (response Response) {
	c.places[id] = r
	c.addTouchTarget(r)
	over := c.Over(r)
	if id == c.aim.id { // what was typed may have moved it from under the pointer
		over = c.aim.place.Has(c.Event.Pointer) && !c.blocked
	}
	response.Hovered = over && (c.held == "" || c.held == id) && !c.claimed
	if response.Hovered {
		c.Hint, c.claimed, c.hovered = hint, true, spot{id, r}
		response.Pressed = c.take(Press)
		if response.Pressed {
			c.held = id
		}
	}
	response.Held = c.held == id
	response.Clicked = response.Held && response.Hovered && c.Event.Kind == Release
	return response
}

// Over reports whether the pointer is on the part of a rectangle that shows.
func (c *Context) Over(r Rect) bool {
	return !c.blocked && r.Has(c.Event.Pointer) && c.clip.Has(c.Event.Pointer)
}

// Surface gives the pointer to an area that is no widget, such as the 3D view, unless a
// widget has it. Either button holds it.
func (c *Context) Surface(id ID, r Rect, hint string) (response Response, right bool) {
	right = c.Event.Kind == RightPress && c.Over(r) && !c.claimed && c.held == ""
	if right {
		c.Event.Kind = Press
	}
	response = c.pointable(id, r, hint)
	if response.Pressed {
		c.focus = ""
	}
	return response, right
}

// Modal runs build, and withholds all input from it if it is covered by an overlay.
func (c *Context) Modal(covered bool, build func()) {
	was, order, regions := c.blocked, len(c.order), len(c.regions)
	c.blocked = was || covered
	build()
	c.blocked = was
	if covered {
		c.order, c.regions = c.order[:order], c.regions[:regions]
	}
}

// DoubleClick reports whether the last press was the second of two.
func (c *Context) DoubleClick() bool { return c.double }

// ForgetClick keeps the next press from being the second of two.
func (c *Context) ForgetClick() { c.lastPress = Event{} }

// Holding reports whether a widget holds the pointer.
func (c *Context) Holding() bool { return c.held != "" }

// Places returns where each widget of the last pass is.
func (c *Context) Places() map[ID]Rect { return c.places }

func (c *Context) takeEnterOrSpace() bool {
	return c.Take(Enter) || c.Event.Text == " " && c.take(Typed)
}
