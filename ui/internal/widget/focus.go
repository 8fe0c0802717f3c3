package widget

import "slices"

// Focus returns the widget that the keyboard goes to, or "".
func (c *Context) Focus() ID { return c.focus }

// SetFocus sends the keyboard to a widget, or to none.
func (c *Context) SetFocus(id ID) {
	c.focus, c.keyboard, c.reveal, c.offered = id, id != "", true, false
}

// OfferFocus is like SetFocus, for a digit's shortcut: the next digit is a shortcut too, and starts no number.
func (c *Context) OfferFocus(id ID) {
	c.SetFocus(id)
	c.offered = true
}

// LendFocus takes the focus from its widget, and returns a function that gives it back as it was.
func (c *Context) LendFocus() (giveBack func()) {
	id, keyboard := c.focus, c.keyboard
	c.SetFocus("")
	return func() { c.focus, c.keyboard, c.reveal = id, keyboard, false }
}

// tab moves the focus on, or back with Shift. From a field that was being typed in, it opens the next number, if there is one.
func (c *Context) tab(typing bool) {
	at := slices.Index(c.order, c.focus)
	onward := c.order[at+1:]
	if c.Event.Shift {
		onward = slices.Clone(c.order[:max(at, 0)])
		slices.Reverse(onward)
	}
	next := slices.IndexFunc(onward, func(id ID) bool { return slices.Contains(c.fields, id) })
	if !typing || next < 0 {
		c.moveFocus()
		return
	}
	c.opening = onward[next]
	c.SetFocus(c.opening)
}

func (c *Context) moveFocus() {
	if len(c.order) == 0 {
		return
	}
	at := slices.Index(c.order, c.focus)
	if c.Event.Shift {
		at = max(at, 0) + len(c.order) - 2
	}
	c.SetFocus(c.order[(at+1)%len(c.order)])
}

// StartRegion makes the widgets from here to the next such call one stop for [Context.Jump].
func (c *Context) StartRegion() { c.regions = append(c.regions, len(c.order)) }

// Jump sends the focus to the first widget of the next region, or for −1 of the one before.
func (c *Context) Jump(direction int) {
	starts := slices.DeleteFunc(slices.Compact(slices.Clone(c.regions)), func(start int) bool { return start == len(c.order) })
	if len(starts) == 0 {
		return
	}
	next, _ := slices.BinarySearch(starts, slices.Index(c.order, c.focus)+1)
	if direction < 0 {
		next = max(next-1, 0) + len(starts) - 1
	}
	c.SetFocus(c.order[starts[next%len(starts)]])
}
