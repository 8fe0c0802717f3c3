package widget

// A Line is a line of text that a dialog keeps. It takes typing for as long as its LineBox is live. The zero Line is empty.
type Line struct{ editor editor }

// Text returns what the line holds.
func (l *Line) Text() string { return string(l.editor.text) }

// Set replaces the text. The first letter that is typed replaces it in turn, if it is selected.
func (l *Line) Set(text string, selected bool) {
	runes := []rune(text)
	l.editor = editor{text: runes, cursor: len(runes), selected: selected}
}

// LineBox shows a line, which takes the keys that edit if it is live. It leaves Enter, Escape and
// the up and down arrows to its caller, and reports whether it was pressed or has the focus.
func (c *Context) LineBox(id ID, r Rect, l *Line, live bool, placeholder string) (wanted bool) {
	response := c.focusable(id, r, "")
	if response.Pressed {
		l.editor.selected = false
	}
	pressesButton := c.keyboard && c.focus != id && c.Event.Text == " "
	if live && !pressesButton {
		c.edit(&l.editor)
	}
	if live {
		c.drawEditor(r, &l.editor, Ink{})
	} else {
		c.face(r, response, c.Style.Field)
		c.Text(r.Pad(5, 0), oneLine(l.Text()), Ink{})
	}
	if len(l.editor.text) == 0 {
		c.Text(r.Pad(9, 0), placeholder, Ink{Colour: c.Style.Muted})
	}
	return response.Focused
}
