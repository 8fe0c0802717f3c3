package widget

import (
	"cmp"
	"image/color"
	"strconv"

	"github.com/gimbal/gimbal/render/paint"
)

const cornerRadius = 6

// face paints the background of something that can be pressed.
func (c *Context) face(r Rect, response Response, rest color.RGBA) {
	if response.Hovered {
		rest = paint.Mix(cmp.Or(rest, c.Style.Field), c.Style.Text, 0.1)
	}
	if rest.A != 0 {
		c.Box(r, cornerRadius, rest)
	}
}

// mark returns the background for one of several options. Only the chosen option has one.
func (c *Context) mark(chosen bool) color.RGBA {
	if !chosen {
		return color.RGBA{}
	}
	return paint.Mix(c.Style.Field, c.Style.Accent, 0.3)
}

// Button reports whether it was clicked.
func (c *Context) Button(id ID, r Rect, text, hint string) bool {
	return c.Toggle(id, r, text, false, hint)
}

// Toggle is a button that can be lit.
func (c *Context) Toggle(id ID, r Rect, text string, lit bool, hint string) bool {
	response, ink, rest := c.Interact(id, r, hint), Ink{Align: 0.5}, c.Style.Field
	if lit {
		ink.Face, ink.Colour, rest = paint.Bold, c.Style.Panel, c.Style.Accent
	}
	c.face(r, response, rest)
	c.Text(r.Pad(3, 0), text, ink)
	return response.Clicked
}

// IconButton is a button that shows an icon, and has no background until it is pointed at.
func (c *Context) IconButton(id ID, r Rect, icon Icon, hint string) bool {
	response, colour := c.Interact(id, r, hint), c.Style.Muted
	c.face(r, response, color.RGBA{})
	if response.Hovered {
		colour = c.Style.Text
	}
	c.Icon(r, icon, colour)
	return response.Clicked
}

// Row is an area that can be clicked, whose contents the caller paints.
func (c *Context) Row(id ID, r Rect, rest color.RGBA, hint string) Response {
	response := c.Interact(id, r, hint)
	c.face(r, response, rest)
	return response
}

// Choice shows some options side by side. It returns the one that is chosen, and whether
// the user chose it just now. With current at −1 none is marked.
func (c *Context) Choice(id ID, r Rect, current int, hint string, options ...string) (chosen int, picked bool) {
	c.Box(r, cornerRadius, c.Style.Field)
	spare := r.W
	for _, option := range options {
		spare -= c.Width(option, Ink{})
	}
	chosen = current
	for i, option := range options {
		cell := r.Left(c.Width(option, Ink{}) + spare/float64(len(options))).Inset(2)
		response, ink := c.Interact(id+ID("/"+strconv.Itoa(i)), cell, hint), Ink{Align: 0.5, Colour: c.Style.Muted}
		if i == current {
			ink.Colour = c.Style.Text
		}
		c.face(cell, response, c.mark(i == current))
		c.Text(cell.Pad(-2, 0), option, ink)
		if response.Clicked {
			chosen, picked = i, true
		}
	}
	return chosen, picked
}

// Fold is a heading that opens and closes what is under it. It reports whether it is open.
func (c *Context) Fold(id ID, r Rect, title string, open *bool, hint string) bool {
	if c.Still && !*open {
		return false
	}
	if c.Row(id, r, color.RGBA{}, hint).Clicked {
		*open = !*open
	}
	icon := chevronRight
	if *open {
		icon = MenuIcon
	}
	c.Icon(r.Left(22), icon, c.Style.Muted)
	c.Text(r, title, Ink{Face: paint.Bold})
	return *open
}
