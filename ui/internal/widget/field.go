package widget

import (
	"cmp"
	"image/color"
	"slices"
	"strings"
	"unicode"

	"github.com/gimbal/gimbal/render/paint"
)

// An editor is the one text that is being typed.
type editor struct {
	id       ID
	text     []rune
	cursor   int
	selected bool // all of it
	edited   bool
}

// A Field describes some text that the user can replace.
type Field struct {
	Shown       string // at rest
	Editable    string // what typing starts from; Shown if empty
	Placeholder string
	Ink         Ink
	Boxed       bool // it has a background at rest, too
	Hint        string
}

// Editing returns the field that is being typed in, or "".
func (c *Context) Editing() ID { return c.editor.id }

// WantsText reports whether anything takes typing, for which a phone has to show its keyboard.
func (c *Context) WantsText() bool { return c.wantsText }

// Selection returns the text that is being typed, if it is selected.
func (c *Context) Selection() (text string, ok bool) { return string(c.editor.text), c.editor.selected }

// Field shows text that a click or Enter opens for typing. Enter, Tab or a click elsewhere
// hands in what was typed, and Escape drops it.
func (c *Context) Field(id ID, r Rect, f Field) (typed string, entered bool) {
	pressedElsewhere := c.Event.Kind == Press && !c.Over(r)
	if c.editor.id == id && pressedElsewhere {
		typed, entered = c.closeEditor()
	}
	response := c.Interact(id, r, f.Hint)
	opening := response.Pressed || response.Clicked || response.Focused && c.betweenFields
	switch {
	case c.editor.id == id && response.Pressed:
		c.editor.selected = false
	case c.editor.id != id && opening:
		text := []rune(cmp.Or(f.Editable, f.Shown))
		c.ended, c.betweenFields = c.editor, false // a field further on in this pass still hands in its text
		c.editor = editor{id: id, text: text, cursor: len(text), selected: true}
	case c.ended.id == id:
		typed, entered, c.ended = string(c.ended.text), c.ended.edited, editor{}
	}
	if c.editor.id == id {
		switch {
		case c.Take(Escape):
			c.editor = editor{}
		case c.Take(Enter):
			typed, entered = c.closeEditor()
		case c.Event.Kind == KeyPress && (c.Event.Key == Tab || c.Event.Key == F6):
			typed, entered = c.closeEditor()
			c.betweenFields = c.Event.Key == Tab
		default:
			c.edit(&c.editor)
		}
	}

	if c.editor.id == id {
		c.drawEditor(r, &c.editor, f.Ink)
		return typed, entered
	}
	var rest color.RGBA
	if f.Boxed {
		rest = c.Style.Field
	}
	c.face(r, response, rest)
	if f.Shown == "" {
		f.Shown, f.Ink = f.Placeholder, Ink{Colour: c.Style.Muted}
	}
	c.Text(r.Pad(4, 0), oneLine(f.Shown), f.Ink)
	return typed, entered
}

// BetweenFields reports whether Tab has left a field and the next has yet to open.
func (c *Context) BetweenFields() bool { return c.betweenFields }

func (c *Context) closeEditor() (typed string, entered bool) {
	typed, entered, c.editor = string(c.editor.text), c.editor.edited, editor{}
	return typed, entered
}

func oneLine(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) {
			return ' '
		}
		return r
	}, text)
}

// edit applies the event to a text.
func (c *Context) edit(e *editor) {
	const longest = 1 << 17 // past the readers' limit, so that they refuse it and nothing is cut in silence
	replace := func(from, to int, with string) {
		if e.selected {
			from, to = 0, len(e.text)
		}
		e.text = slices.Replace(e.text, from, to, []rune(with)...)
		e.text = e.text[:min(len(e.text), longest)]
		e.cursor, e.selected, e.edited = min(from+len([]rune(with)), len(e.text)), false, true
	}
	move := func(to int) { e.cursor, e.selected = min(max(to, 0), len(e.text)), false }
	switch {
	case c.take(Typed), c.take(Pasted):
		replace(e.cursor, e.cursor, c.Event.Text)
	case c.Take(Backspace):
		replace(max(e.cursor-1, 0), e.cursor, "")
	case c.Take(Delete):
		replace(e.cursor, min(e.cursor+1, len(e.text)), "")
	case c.Take(Home), e.selected && c.Take(Left):
		move(0)
	case c.Take(End), e.selected && c.Take(Right):
		move(len(e.text))
	case c.Take(Left):
		move(e.cursor - 1)
	case c.Take(Right):
		move(e.cursor + 1)
	case c.Take('a'):
		e.selected = true
	}
}

func (c *Context) drawEditor(r Rect, e *editor, ink Ink) {
	const visible = 200 // letters on each side of the cursor
	c.wantsText = c.wantsText || !c.blocked
	c.Box(r, cornerRadius, c.Style.Window)
	c.Outline(r, cornerRadius, 1.5, c.Style.Accent)
	ink.Align, ink.Colour = 0, c.Style.Text
	inner := r.Pad(5, 3)
	before := oneLine(string(e.text[max(e.cursor-visible, 0):e.cursor]))
	all := before + oneLine(string(e.text[e.cursor:min(e.cursor+visible, len(e.text))]))
	c.Clipped(inner, func() {
		inner.X -= max(c.Width(before, ink)+2-inner.W, 0)
		inner.W = c.Width(all, ink)
		if e.selected {
			c.Box(inner, 2, paint.Fade(c.Style.Accent, 0.35))
		}
		c.Text(inner, all, ink)
		c.Box(Rect{inner.X + c.Width(before, ink), inner.Y, 1.5, inner.H}, 0, c.Style.Text)
	})
}
