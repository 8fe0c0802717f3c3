package widget

import "strconv"

// A List describes rows of one height, of which only those in sight are laid out.
type List struct {
	Count     int
	RowHeight float64
	Current   int  // the row that is marked, or −1
	Reveal    bool // scroll to it, or to the top if there is none
	Row       func(index int, r Rect)
}

// List returns the row that was pressed, or −1.
func (c *Context) List(id ID, area Rect, l List) (pressed int) {
	pressed = -1
	s := c.scrollOf(id)
	if l.Reveal {
		top := float64(max(l.Current, 0)) * l.RowHeight
		s.offset = max(min(s.offset, top), top+l.RowHeight-area.H, 0)
	}
	s.offset = max(min(s.offset, float64(l.Count)*l.RowHeight-area.H), 0)
	first := int(s.offset / l.RowHeight)
	end := min(first+int(area.H/l.RowHeight)+2, l.Count)
	c.Scroll(id, area, 0, func(column *Rect) {
		column.Right(10) // for the scroll bar
		column.Top(float64(first) * l.RowHeight)
		for i := first; i < end; i++ {
			row := column.Top(l.RowHeight)
			response := c.pointable(id+"/"+ID(strconv.Itoa(i)), row, "")
			if response.Pressed {
				pressed = i
			}
			c.face(row, response, c.mark(i == l.Current))
			l.Row(i, row)
		}
		column.Top(float64(l.Count-end) * l.RowHeight)
	})
	return pressed
}
