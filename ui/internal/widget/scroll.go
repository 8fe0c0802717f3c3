package widget

import "cmp"

type scrollState struct {
	offset, content, grab float64
	reported              float64 // the offset as Scrolled last saw it
}

// endless is the height of a column that is cut from the top and never runs out.
const endless = 1e9

// scrollStep is how far a notch of the wheel or an arrow key scrolls.
const scrollStep = 48

func (c *Context) scrollOf(id ID) *scrollState {
	if c.scrolls[id] == nil {
		c.scrolls[id] = &scrollState{}
	}
	return c.scrolls[id]
}

// Clipped runs build with painting and pointing kept inside a rectangle.
func (c *Context) Clipped(r Rect, build func()) {
	outer := c.clip
	c.clip = outer.intersect(r)
	build()
	c.clip = outer
}

// Scroll gives build a column to cut rows from, and scrolls it if it outgrows the area.
// The column is inset by a margin, in which the scroll bar stands.
func (c *Context) Scroll(id ID, area Rect, margin float64, build func(column *Rect)) {
	s := c.scrollOf(id)
	_, focusSeen := c.places[c.focus]
	column := Rect{area.X + margin, area.Y - s.offset, max(area.W-2*margin, 0), endless}
	c.caret = Rect{}
	c.Clipped(area, func() { build(&column) })
	s.content = endless - column.H
	place, placed := c.places[c.focus]
	hasFocus, follows := placed && !focusSeen, c.reveal || c.caret != Rect{}
	if hasFocus && follows {
		place = cmp.Or(c.caret, place)
		c.reveal = false
		s.offset += max(place.Y+place.H+12-area.Y-area.H, 0) + min(place.Y-12-area.Y, 0)
	}
	hidden := s.content - area.H
	if hidden > 0.5 {
		if c.Over(area) && c.takeWheel() {
			s.offset -= scrollStep * c.Event.Wheel
		}
		c.scrollByKeys(id, area, s)
		c.scrollBar(id, area, s, hidden)
		if !c.blocked {
			c.fingers.scrollers = append(c.fingers.scrollers, scroller{area, s})
		}
	}
	s.offset = min(max(s.offset, 0), max(hidden, 0))
}

// ScrollBy scrolls a column on by some points, from the next pass.
func (c *Context) ScrollBy(id ID, points float64) { c.scrollOf(id).offset += points }

// Scrolled reports whether any column has scrolled since the last call. If so, the last pass may have laid it out as it was before.
func (c *Context) Scrolled() (scrolled bool) {
	for _, s := range c.scrolls {
		scrolled = scrolled || s.offset != s.reported
		s.reported = s.offset
	}
	return scrolled
}

// ScrollToTop scrolls a column back to its start.
func (c *Context) ScrollToTop(id ID) { delete(c.scrolls, id) }

// scrollByKeys makes the bar a stop for Tab, since not all of a column takes the focus.
func (c *Context) scrollByKeys(id ID, area Rect, s *scrollState) {
	c.order = append(c.order, id+"/bar")
	if c.focus != id+"/bar" || c.blocked {
		return
	}
	c.Hint = cmp.Or(c.Hint, "Scroll with ↑ and ↓, Page Up and Page Down, or Home and End")
	s.offset += scrollStep * float64(c.TakeUpOrDown())
	switch {
	case c.Take(PageDown):
		s.offset += area.H - scrollStep
	case c.Take(PageUp):
		s.offset -= area.H - scrollStep
	case c.Take(Home):
		s.offset = 0
	case c.Take(End):
		s.offset = s.content
	}
}

func (c *Context) scrollBar(id ID, area Rect, s *scrollState, hidden float64) {
	length := max(area.H*area.H/s.content, 24)
	travel := max(area.H-length, 1)
	thumb := Rect{area.X + area.W - 8, area.Y + travel*min(max(s.offset/hidden, 0), 1), 8, length}
	response, colour := c.pointable(id+"/bar", thumb, ""), c.Style.Line
	if response.Pressed {
		s.grab = c.Event.Pointer.Y - thumb.Y
	}
	if response.Held {
		s.offset = hidden * (c.Event.Pointer.Y - s.grab - area.Y) / travel
	}
	if response.Hovered || response.Held {
		colour = c.Style.Muted
	}
	if c.focus == id+"/bar" {
		c.Box(thumb.Inset(1), 3, c.Style.Accent)
		return
	}
	c.Box(thumb.Inset(2), 2, colour)
}

// Panel paints a rounded background behind whatever build cuts from a column.
func (c *Context) Panel(column *Rect, padding float64, build func(inner *Rect)) Rect {
	first := len(c.commands)
	inner := Rect{column.X + padding, column.Y + padding*0.75, column.W - 2*padding, endless}
	build(&inner)
	area := column.Top(endless - inner.H + padding*1.5)
	last := len(c.commands)
	c.Box(area, 9, c.Style.Panel)
	if len(c.commands) > last {
		background := c.commands[last]
		copy(c.commands[first+1:], c.commands[first:last])
		c.commands[first] = background
	}
	return area
}
