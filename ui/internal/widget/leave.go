package widget

// TabLeaves reports whether Tab, or Shift+Tab if back is set, would go past the end of the widgets. In a web page the
// focus can then go on to the rest of the page, where in a window it goes round again.
func (c *Context) TabLeaves(back bool) bool {
	if len(c.order) == 0 || c.menu.id != "" || c.Editing() != "" {
		return false
	}
	if back {
		return c.focus == c.order[0]
	}
	return c.focus == c.order[len(c.order)-1]
}
