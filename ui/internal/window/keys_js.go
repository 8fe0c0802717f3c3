package window

import (
	"slices"
	"strings"
	"syscall/js"
	"unicode"
	"unicode/utf8"

	"github.com/gimbal/gimbal/ui/internal/host/dom"
	"github.com/gimbal/gimbal/ui/internal/widget"
)

var namedKeys = map[string]widget.Key{
	"Enter": widget.Enter, "Escape": widget.Escape, "Tab": widget.Tab, "Backspace": widget.Backspace, "Delete": widget.Delete,
	"ArrowLeft": widget.Left, "ArrowRight": widget.Right, "ArrowUp": widget.Up, "ArrowDown": widget.Down,
	"Home": widget.Home, "End": widget.End, "PageUp": widget.PageUp, "PageDown": widget.PageDown, "F1": widget.F1,
}

// commandLetters are those that Gimbal takes with Ctrl or Cmd. The browser keeps the rest, and
// answers Ctrl+V with an event that has the text.
const commandLetters = "acosxyz"

func (c *Canvas) listenToKeys() {
	c.hiddenInput.field = dom.Element("keys")
	c.element.Set("tabIndex", 0) // Tab enters the page here, and Gimbal marks the focus itself
	c.element.Get("style").Set("outline", "none")
	dom.Listen(dom.Window, "keydown", func(from js.Value) {
		c.shift = from.Get("shiftKey").Truthy()
		switch event, ours := keyEvent(from); {
		case !ours:
		case event.Kind == widget.KeyPress && event.Key == widget.Tab && c.kit.TabLeaves(c.shift):
			c.act(func() { c.kit.SetFocus("") })
			c.element.Call("focus") // the browser then moves the focus on from here
		default:
			from.Call("preventDefault")
			c.handle(event)
			c.hiddenInput.reset()
			c.offerKeyboard()
		}
	})
	dom.Listen(dom.Window, "keyup", func(from js.Value) { c.shift = from.Get("shiftKey").Truthy() })
	dom.Listen(dom.Window, "paste", func(from js.Value) {
		from.Call("preventDefault")
		text := from.Get("clipboardData").Call("getData", "text/plain").String()
		if text == "" {
			c.kit.Status.Note("The clipboard holds no text")
			c.Wake()
			return
		}
		c.handle(widget.Event{Kind: widget.Pasted, Text: text})
	})
	dom.Listen(c.hiddenInput.field, "input", func(from js.Value) {
		for _, event := range c.hiddenInput.changes() {
			c.handle(event)
		}
		if !from.Get("isComposing").Truthy() {
			c.hiddenInput.reset()
		}
	})
}

// keyEvent reports false for a key that is the browser's, or that is part of a letter yet to come.
func keyEvent(from js.Value) (_ widget.Event, ours bool) {
	const composing = 229 // the code of every key that an input method takes
	name, place := from.Get("key").String(), placeOfCode(from.Get("code").String())
	alt := from.Get("altKey").Truthy()
	controlDown := (from.Get("ctrlKey").Truthy() || from.Get("metaKey").Truthy()) && !alt // Windows has AltGr as Ctrl with Alt
	r, size := utf8.DecodeRuneInString(name)
	switch named, isNamed := namedKeys[name]; {
	case from.Get("isComposing").Truthy(), from.Get("keyCode").Equal(js.ValueOf(composing)):
		return widget.Event{}, false
	case isNamed:
		switchesTab := controlDown && slices.Contains([]widget.Key{widget.Tab, widget.PageUp, widget.PageDown}, named)
		return widget.Event{Kind: widget.KeyPress, Key: named, Ctrl: controlDown}, !alt && !switchesTab
	case size != len(name):
		return widget.Event{}, false
	case controlDown:
		letter := unicode.ToLower(r)
		if letter > unicode.MaxASCII {
			letter = rune(place)
		}
		ours = strings.ContainsRune(commandLetters, letter) && (letter == 'z' || !from.Get("shiftKey").Truthy())
		return widget.Event{Kind: widget.KeyPress, Key: widget.Key(letter), Ctrl: true}, ours
	}
	opensMenu := alt && widget.Key(unicode.ToLower(r)) == place
	return widget.Event{Kind: widget.Typed, Text: name, Key: place}, !opensMenu
}

// placeOfCode returns the letter or digit that a US keyboard has in a key's place, or 0 if that is not known.
func placeOfCode(code string) widget.Key {
	switch name := strings.TrimPrefix(strings.TrimPrefix(code, "Key"), "Digit"); len(name) {
	case 0:
		return 0
	case 1:
		return widget.Key(strings.ToLower(name)[0])
	}
	return widget.Elsewhere
}

// hiddenInput is a field of the page's that nobody sees. It has the focus while Gimbal takes text, which
// brings up a phone's keyboard, and receives what no key event tells: that keyboard's letters, and accents.
type hiddenInput struct {
	field js.Value
	seen  []rune
}

// padding is the hidden field's text at rest. A phone's Backspace sends no event unless it has something to delete.
const padding = "    "

func (t *hiddenInput) reset() {
	t.field.Set("value", padding)
	t.seen = []rune(padding)
}

// changes returns the keys that would do what has been done to the field.
func (t *hiddenInput) changes() (events []widget.Event) {
	now, same := []rune(t.field.Get("value").String()), 0
	for same < min(len(now), len(t.seen)) && now[same] == t.seen[same] {
		same++
	}
	for range t.seen[same:] {
		events = append(events, widget.Event{Kind: widget.KeyPress, Key: widget.Backspace})
	}
	if added := string(now[same:]); added != "" {
		events = append(events, widget.Event{Kind: widget.Typed, Text: added})
	}
	t.seen = now
	return events
}

// offerKeyboard must be called inside the user's gesture, or a phone shows no keyboard.
func (c *Canvas) offerKeyboard() {
	field := c.hiddenInput.field
	focused := dom.Document.Get("activeElement").Equal(field)
	switch {
	case c.kit.WantsText():
		c.hiddenInput.reset()
		field.Call("focus")
	case focused:
		field.Call("blur")
	}
}
