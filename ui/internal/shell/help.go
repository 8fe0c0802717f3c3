package shell

import (
	"github.com/gimbal/gimbal/ui/internal/panel"
	"github.com/gimbal/gimbal/ui/internal/widget"
)

// help is the sheet that lists the keys.
type help struct {
	*panel.Kit
	groups []keyGroup
}

func (s *Shell) toggleHelp() {
	if _, showing := s.dialog.(*help); showing {
		s.closeDialog()
		return
	}
	groups := keyTable()
	if s.deps.Page != nil {
		leaveToBrowser(groups)
	}
	s.openDialog(&help{s.kit, groups})
}

// inBrowser has the rows that read otherwise in a browser, by their keys. An empty one is left out.
var inBrowser = map[string]string{"1  2  3  4": "choose a card", "Ctrl+K": "", "Ctrl+Q": "", "F5  Home": "", "F6": ""}

func leaveToBrowser(groups []keyGroup) {
	for i, group := range groups {
		groups[i].rows = nil
		for _, row := range group.rows {
			if does, differs := inBrowser[row.keys]; differs {
				row.does = does
			}
			if row.does != "" {
				groups[i].rows = append(groups[i].rows, row)
			}
		}
	}
}

// gestures are the help of a compact window.
var gestures = []keyRow{
	{keys: "drag the model", does: "turn it, or one of its rings"},
	{keys: "drag beside it", does: "orbit"},
	{keys: "pinch", does: "zoom the view, or a plot"},
	{keys: "double tap", does: "reset the camera"},
	{keys: "tap a card", does: "show its rings and axes"},
	{keys: "tap a number", does: "type a new one"},
	{keys: "swipe up", does: "see the other cards"},
}

func (h *help) dialogSpec() dialogSpec {
	if h.Compact {
		return dialogSpec{title: "Touch", width: 400, height: 90 + 30*float64(len(gestures)), closesOnClickOutside: true}
	}
	return dialogSpec{
		title:                "Keys and mouse",
		remark:               "On a Mac, Cmd takes the place of Ctrl.",
		width:                880,
		height:               598,
		closesOnClickOutside: true,
	}
}

func (h *help) layOut(area widget.Rect) {
	const groupsInColumn, lineHeight = 2, 25
	if h.Compact {
		area.Top(panel.Gap)
		for _, gesture := range gestures {
			h.row(area.Top(30), gesture)
		}
		return
	}
	var column widget.Rect
	for i, group := range h.groups {
		if i%groupsInColumn == 0 {
			column = area.Column(i/groupsInColumn, (len(h.groups)+1)/groupsInColumn)
		}
		column.Top(12)
		h.Text(column.Top(lineHeight), group.title, panel.Bold.In(h.Palette.Accent))
		for _, key := range group.rows {
			h.row(column.Top(lineHeight), key)
		}
	}
}

func (h *help) row(row widget.Rect, key keyRow) {
	h.Text(row.Left(136), key.keys, panel.Bold)
	h.Text(row, key.does, panel.Plain)
}
