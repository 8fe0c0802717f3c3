package widget

import (
	"image/color"
	"slices"
	"strconv"
	"strings"

	"github.com/gimbal/gimbal/render/paint"
)

// An Item is one line of a menu.
type Item struct {
	Group, Text, Detail string
	Checked             bool
}

// A Menu describes a button that opens a list.
type Menu struct {
	Text     string // on the button; with none it shows Icon
	Icon     Icon
	Ink      Ink
	Items    func() []Item // called only while the list is open
	Width    float64       // of the list
	Filtered bool          // typing narrows the list
	Sticky   bool          // it stays open after a pick
	Hint     string
}

type menuState struct {
	id, pickedIn ID
	shown        bool
	touched      bool // a finger opened it
	anchor       Rect
	Menu
	filter          editor
	current, picked int
	pointer         paint.Point
}

// Menu returns the index of the item that was picked, on the pass after it was.
func (c *Context) Menu(id ID, r Rect, m Menu) (index int, picked bool) {
	response := c.Interact(id, r, m.Hint)
	if m.Text == "" {
		c.face(r, response, color.RGBA{})
		c.Icon(r, m.Icon, c.Style.Muted)
	} else {
		c.face(r, response, c.Style.Field)
		inner := r.Pad(9, 0)
		c.Icon(inner.Right(10), MenuIcon, c.Style.Muted)
		c.Text(inner, m.Text, m.Ink)
	}
	if response.Clicked {
		c.menu.filter = editor{}
		checked := slices.IndexFunc(m.Items(), func(item Item) bool { return item.Checked && !m.Sticky })
		c.menu = menuState{id: id, current: max(checked, 0), pointer: c.Event.Pointer, touched: c.touched}
		delete(c.scrolls, "menu")
	}
	if c.menu.id == id {
		c.menu.shown, c.menu.anchor, c.menu.Menu = true, r, m
	}
	picked = c.menu.pickedIn == id
	if picked {
		c.menu.pickedIn = ""
	}
	return c.menu.picked, picked
}

// Filter returns what has been typed into the list that is open, or that was last open.
func (c *Context) Filter() string { return string(c.menu.filter.text) }

const groupHeight = 26

// itemHeight is greater for a finger.
func (m *menuState) itemHeight() float64 {
	if m.touched {
		return 40
	}
	return 28
}

// drawMenu shows the open list over everything else.
func (c *Context) drawMenu() {
	m := &c.menu
	if !m.shown {
		m.id = ""
		return
	}
	items := m.Items()
	matches, height := m.match(items)
	area := c.menuArea(height)
	pressedOutside := !area.Has(c.Event.Pointer) && (c.take(Press) || c.take(RightPress))
	if pressedOutside || c.Take(Escape) || c.Take(Tab) {
		m.id = ""
		return
	}
	c.Box(area.Inset(-3), 11, color.RGBA{A: 50})
	c.Box(area, 8, c.Style.Panel)
	c.Outline(area, 8, 1, c.Style.Line)
	area = area.Pad(0, 5)

	at, follow := max(slices.Index(matches, m.current), 0), c.scrolls["menu"] == nil
	if step := c.TakeUpOrDown(); step != 0 {
		at, follow = at+len(matches)+step, true
	}
	if len(matches) > 0 {
		m.current = matches[at%len(matches)]
		if c.Take(Enter) {
			m.pick(m.current)
		}
	}
	if m.Filtered {
		box := area.Top(34).Pad(6, 3)
		before := c.Filter()
		c.edit(&m.filter)
		if c.Filter() != before {
			m.current = -1 // the first match
		}
		c.drawEditor(box, &m.filter, Ink{})
		if len(m.filter.text) == 0 {
			c.Text(box.Pad(9, 0), "Type to filter", Ink{Colour: c.Style.Muted})
		}
	}
	c.Scroll("menu", area, 6, func(column *Rect) {
		for n, i := range matches {
			if group := items[i].Group; group != "" && (n == 0 || items[matches[n-1]].Group != group) {
				c.Text(column.Top(groupHeight).Pad(8, 0), group, Ink{Face: paint.Bold, Size: 12, Colour: c.Style.Accent})
			}
			row := column.Top(m.itemHeight())
			c.drawItem(row, i, items[i])
			if follow && i == m.current {
				c.scrolls["menu"].offset += max(row.Y+row.H-area.Y-area.H, 0) + min(row.Y-groupHeight-area.Y, 0)
			}
		}
		if len(matches) == 0 {
			c.Text(column.Top(m.itemHeight()).Pad(8, 0), "Nothing matches", Ink{Colour: c.Style.Muted})
		}
	})
	m.pointer = c.Event.Pointer
	if c.Event.Kind != KeyPress || c.Event.Key != 'q' { // an open list uses up every event but Ctrl+Q
		c.Event.Kind = Nothing
	}
}

// match returns the items that pass the filter, and the height of their list.
func (m *menuState) match(items []Item) (matches []int, height float64) {
	words := strings.Fields(strings.ToLower(string(m.filter.text)))
	group := ""
	for i, item := range items {
		text := strings.ToLower(item.Text + " " + item.Detail + " " + item.Group)
		text += strings.NewReplacer("-", "", ".", "", " ", "").Replace(text)
		if slices.ContainsFunc(words, func(word string) bool { return !strings.Contains(text, word) }) {
			continue
		}
		matches, height = append(matches, i), height+m.itemHeight()
		if item.Group != group {
			group, height = item.Group, height+groupHeight
		}
	}
	if m.Filtered {
		height = max(height, m.itemHeight()) + 34
	}
	return matches, height + 10
}

// menuArea puts the list under its button, or above it where there is more room.
func (c *Context) menuArea(height float64) Rect {
	anchor := c.menu.anchor
	area := Rect{W: min(max(c.menu.Width, anchor.W), c.bounds.W-8)}
	area.X = max(min(anchor.X, c.bounds.W-area.W-8), 0)
	above, below := anchor.Y-12, c.bounds.H-anchor.Y-anchor.H-12
	if above > below && (height > below || c.menu.Filtered) {
		area.H = min(height, above, 520)
		area.Y = anchor.Y - 4 - area.H
	} else {
		area.Y, area.H = anchor.Y+anchor.H+4, min(height, below, 520)
	}
	return area
}

func (c *Context) drawItem(row Rect, index int, item Item) {
	m := &c.menu
	response := c.pointable("menu/"+ID(strconv.Itoa(index)), row, "")
	if response.Hovered && m.pointer != c.Event.Pointer {
		m.current = index
	}
	if response.Clicked {
		m.pick(index)
	}
	if index == m.current {
		c.Box(row, cornerRadius, c.Style.Field)
	}
	if mark := row.Left(26); item.Checked {
		c.Icon(mark, CheckIcon, c.Style.Accent)
	}
	c.Word(&row, item.Text, Ink{}, 10)
	c.Text(row.Pad(6, 0), item.Detail, Ink{Size: 12.5, Colour: c.Style.Muted, Align: 1})
}

func (m *menuState) pick(index int) {
	m.pickedIn, m.picked = m.id, index
	if !m.Sticky {
		m.id = ""
	}
}
