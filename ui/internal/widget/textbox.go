package widget

import (
	"math"
	"strings"
	"unicode/utf8"

	"github.com/gimbal/gimbal/render/paint"
)

// LongestPassage is the most characters that a text box takes.
const LongestPassage = 4000

// A TextBox describes a box of text that wraps, and that grows with its text.
type TextBox struct {
	Placeholder, Hint string
	Rows              int  // the fewest that it has room for
	Paragraphs        bool // Enter starts one; otherwise it goes on to the next widget
}

// An Edit is what the user did in a text box.
type Edit struct {
	Changed bool
	Copied  string // for the clipboard
	Refused bool   // the text would have been too long
}

const textRow, textPadX, textPadY = 20, 8, 4

// TextBox cuts a box from the top of a column. It takes the keys while it has the focus, but for Tab, Escape and Ctrl with other letters.
func (c *Context) TextBox(id ID, column *Rect, p *Passage, box TextBox) (edit Edit) {
	c.wrap(p, column.W-2*textPadX)
	r := column.Top(float64(max(p.rows(), box.Rows))*textRow + 2*textPadY)
	inner := r.Pad(textPadX, textPadY)
	response := c.focusable(id, r, box.Hint)
	if response.Focused && (p.moved || c.reveal) { // a pass after the move, when the box has its new size
		c.caret, p.moved = p.caretIn(inner), false
	}
	c.pointIn(p, inner, response)
	if response.Focused {
		before := p.text
		edit = c.typeIn(p, box)
		edit.Changed = p.text != before
		c.wrap(p, column.W-2*textPadX)
		c.Box(r, cornerRadius, c.Style.Window)
		c.Outline(r, cornerRadius, 1.5, c.Style.Accent)
	} else {
		c.face(r, response, c.Style.Field)
	}
	c.drawPassage(p, inner, response.Focused)
	if p.text == "" {
		c.Text(inner.Top(textRow), box.Placeholder, Ink{Colour: c.Style.Muted})
	}
	return edit
}

func (p *Passage) caretIn(inner Rect) Rect {
	s := p.stops[p.here()]
	return Rect{inner.X + min(s.x, inner.W), inner.Y + float64(s.row)*textRow + 1, 1.5, textRow - 2}
}

func (c *Context) pointIn(p *Passage, inner Rect, response Response) {
	if !response.Held {
		return
	}
	pointer := c.Event.Pointer
	at := p.stops[p.nearest(int(math.Floor((pointer.Y-inner.Y)/textRow)), pointer.X-inner.X)].at
	switch {
	case response.Pressed:
		p.moveTo(at, c.Event.Shift)
		if c.double {
			p.selectWord()
		}
		p.moved = false // a scroll now would turn the click into a drag
	case !c.double && at != p.caret:
		p.moveTo(at, true)
	}
}

func (c *Context) typeIn(p *Passage, box TextBox) (edit Edit) {
	erase := func(direction int) {
		if p.caret == p.anchor {
			p.moveTo(p.beside(direction, c.Event.Ctrl), true)
		}
		p.Insert("")
	}
	insert := func(text string) {
		edit.Refused = utf8.RuneCountInString(p.text+text)-utf8.RuneCountInString(p.selected()) > LongestPassage
		if !edit.Refused && text != "" {
			p.Insert(text)
		}
	}
	switch {
	case c.take(Typed), c.take(Pasted):
		insert(typable(c.Event.Text, box.Paragraphs))
	case box.Paragraphs && c.Take(Enter):
		insert("\n")
	case c.Event.Kind == KeyPress && c.Event.Key == Enter:
		c.Event.Key = Tab
	case c.Take(Backspace):
		erase(-1)
	case c.Take(Delete):
		erase(1)
	case c.Take('a'):
		p.anchor, p.caret = 0, len(p.text)
	case c.Take('c'):
		edit.Copied = p.selected()
	case c.Take('x'):
		edit.Copied = p.selected()
		p.Insert("")
	default:
		c.steerCaret(p)
	}
	return edit
}

func (c *Context) steerCaret(p *Passage) {
	selecting, far, here := c.Event.Shift, c.Event.Ctrl, p.stops[p.here()]
	from, to := p.selection()
	collapses := from != to && !selecting
	switch rows := c.TakeUpOrDown(); {
	case rows != 0:
		if !p.aiming {
			p.goal = here.x
		}
		p.moveTo(p.stops[p.nearest(here.row+rows, p.goal)].at, selecting)
		p.aiming = true
	case collapses && c.Take(Left):
		p.moveTo(from, false)
	case collapses && c.Take(Right):
		p.moveTo(to, false)
	case c.Take(Left):
		p.moveTo(p.beside(-1, far), selecting)
	case c.Take(Right):
		p.moveTo(p.beside(1, far), selecting)
	case far && c.Take(Home):
		p.moveTo(0, selecting)
	case far && c.Take(End):
		p.moveTo(len(p.text), selecting)
	case c.Take(Home):
		p.moveTo(p.stops[p.nearest(here.row, 0)].at, selecting)
	case c.Take(End):
		p.moveTo(p.stops[p.nearest(here.row, endless)].at, selecting)
	}
}

func (c *Context) drawPassage(p *Passage, inner Rect, focused bool) {
	c.wantsText = c.wantsText || focused
	from, to := p.selection()
	for first := 0; first < len(p.stops)-1; {
		start, end := p.stops[first], first
		for end < len(p.stops)-1 && p.stops[end].row == start.row {
			end++
		}
		row := Rect{inner.X, inner.Y + float64(start.row)*textRow, endless, textRow}
		width := func(until int) float64 {
			return min(c.Width(strings.ReplaceAll(p.text[start.at:until], "\n", " "), Ink{}), inner.W)
		}
		if left, right := max(from, start.at), min(to, p.stops[end].at); focused && left < right {
			c.Box(Rect{row.X + width(left), row.Y, width(right) - width(left), textRow}, 2, paint.Fade(c.Style.Accent, 0.35))
		}
		c.Text(row, strings.TrimRight(p.text[start.at:p.stops[end].at], " \n"), Ink{})
		first = end
	}
	if focused {
		c.Box(p.caretIn(inner), 0, c.Style.Text)
	}
}
