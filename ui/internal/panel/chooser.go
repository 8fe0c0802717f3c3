package panel

import (
	"image/color"
	"slices"

	"github.com/gimbal/gimbal/scene"
	"github.com/gimbal/gimbal/ui/internal/widget"
)

// A group is one button in the row of instruments. A group of several pages has a second choice, under the row.
type group struct {
	name, hint string
	pages      []page
}

// A page is one of the scene's instruments, as a group offers it.
type page struct {
	name       string
	instrument scene.Instrument
	composes   bool // the two poses are composed, and not interpolated
}

// groups are the row's buttons. There are at most six, so that they fit in one row. Three poses is in the View menu.
var groups = [...]group{
	{"Numbers", "The pose as a matrix, a quaternion and more", []page{{instrument: scene.Numbers}}},
	{"Steps", "The three turns, one at a time, and their formulas", []page{
		{name: "step through", instrument: scene.Steps},
		{name: "formulas", instrument: scene.Formula},
	}},
	{"Sensors", "Gravity, the magnetic field and other vectors, as the body senses them", []page{{instrument: scene.Vectors}}},
	{"Motion", "Go from one pose to another, compose two turns, or spin and plot the Euler rates", []page{
		{name: "interpolate", instrument: scene.TwoPoses},
		{name: "compose", instrument: scene.TwoPoses, composes: true},
		{name: "rates", instrument: scene.Rates},
	}},
	{"Quaternion", "A picture of the quaternion, in which every pose is a point", []page{{instrument: scene.Quaternion}}},
}

func (p page) isOnShow(s *scene.Scene) bool {
	composing := s.Instrument() == scene.TwoPoses && s.Pairing != scene.Interpolate
	return p.instrument == s.Instrument() && p.composes == composing
}

func (p page) show(s *scene.Scene) {
	if p.isOnShow(s) {
		return
	}
	s.SetInstrument(p.instrument)
	if p.instrument != scene.TwoPoses || p.isOnShow(s) {
		return
	}
	s.Pairing = scene.Interpolate
	if p.composes {
		s.Pairing = scene.ComposeBodyFixed
	}
	s.Seek(1)
}

// A chooser is the choice of instrument. It remembers the group that was last on show, and the last page of each group.
type chooser struct {
	group int
	pages [len(groups)]int
}

// follow notes the page on show, which a link or a lesson may have chosen. It reports whether the row has that page.
func (c *chooser) follow(s *scene.Scene) bool {
	for i, g := range groups {
		if at := slices.IndexFunc(g.pages, func(p page) bool { return p.isOnShow(s) }); at >= 0 {
			c.group, c.pages[i] = i, at
			return true
		}
	}
	return false
}

// open shows the page that a group last had.
func (c *chooser) open(s *scene.Scene, group int) {
	c.group = group
	groups[group].pages[c.pages[group]].show(s)
}

// toggleThreePoses shows the three poses, or goes back from them to the last page.
func (c *chooser) toggleThreePoses(s *scene.Scene) {
	if c.follow(s) {
		s.SetInstrument(scene.ThreePoses)
	} else {
		c.open(s, c.group)
	}
}

// layOut shows the row of groups. Under it is the choice of page, or the way back from the three poses.
func (c *chooser) layOut(k *Kit, s *scene.Scene, column *widget.Rect) {
	c.row(k, s, column.Top(RowHeight+4))
	column.Top(Gap)
	switch g := groups[c.group]; {
	case !c.follow(s):
		if k.Button("three/back", Control(column), "Back to one pose", "Leave the view of three poses") {
			c.toggleThreePoses(s)
		}
	case len(g.pages) > 1:
		var names []string
		for _, p := range g.pages {
			names = append(names, p.name)
		}
		if at, picked := k.Choice("instrument/page", Control(column), c.pages[c.group], g.hint, names...); picked {
			g.pages[at].show(s)
		}
	}
}

// row shows the groups' names, in the largest type that lets them all fit.
func (c *chooser) row(k *Kit, s *scene.Scene, row widget.Rect) {
	const padding = 7 // the least room beside each name, on both sides together
	k.Box(row, 8, k.Palette.Panel)
	row = row.Inset(2)
	names := ""
	for _, g := range groups {
		names += g.name
	}
	count, inRow := float64(len(groups)), c.follow(s)
	fitting := k.Fitting(Plain.At(0.5), names, row.W-padding*count)
	spare := (row.W - k.Width(names, fitting)) / count
	for i, g := range groups {
		cell, ink, face := row.Left(k.Width(g.name, fitting)+spare), fitting, color.RGBA{}
		if inRow && i == c.group {
			ink.Colour, face = k.Palette.Panel, k.Palette.Accent
		}
		if k.Row(widget.ID("instrument/"+g.name), cell, face, g.hint).Clicked {
			c.open(s, i)
		}
		k.Text(cell, g.name, ink)
	}
}
