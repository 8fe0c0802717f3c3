package ui

import (
	"github.com/gimbal/gimbal/render/paint"
	"github.com/gimbal/gimbal/ui/internal/widget"
)

var helpColumns = [][][2]string{
	{
		{"", "The pose"},
		{"1  2  3  4", "choose a card; with Ctrl, a tab"}, {"G", "go to its gimbal lock"}, {"R", "reset its angles to zero"},
		{"drag the model", "turn it by hand"}, {"click a number", "type a new one, such as pi/4"},
		{"wheel, arrows", "nudge a slider; Shift for fine"}, {"Ctrl+Z  Ctrl+Y", "undo, redo"},
		{"", "Numbers in and out"},
		{"Ctrl+V", "paste any orientation"}, {"Ctrl+C", "copy the card or readout in focus"}, {"Ctrl+S", "save a picture"},
		{"drop a file", "a log, a lesson or a model"}, {"U", "degrees or radians"}, {"Ctrl+Q", "quit"},
	},
	{
		{"", "The view"},
		{"drag, right drag", "orbit; or W A S D"}, {"wheel", "zoom; or + and −"}, {"double click", "reset the camera"},
		{"M", "swap the model"}, {"T", "swap the theme"}, {"H", "hide the panels"}, {"F11", "full screen"},
		{"Ctrl + − 0", "scale the interface"},
		{"", "Getting about"},
		{"Tab", "move the focus; Shift goes back"}, {"Enter", "press, or type in, what has it"}, {"Space", "play or pause"},
		{"←  →", "step; or Page Up, Page Down"}, {"Esc", "close, or drop the focus"},
	},
}

func (a *app) helpSheet(window widget.Rect) {
	const width, height = 820, 500
	g := &a.gui
	g.Box(window, 0, paint.Fade(a.palette.Window, 0.75))
	sheet := window.Pad((window.W-width)/2, (window.H-height)/2)
	g.Box(sheet, 12, a.palette.Panel)
	g.Outline(sheet, 12, 1, a.palette.Line)
	sheet = sheet.Pad(28, 18)
	title := sheet.Top(36)
	if g.IconButton("help/close", title.Right(36), widget.CloseIcon, "Close the help") || g.Event.Kind == widget.Release && !g.Over(sheet) && !g.Holding() {
		a.help = false
	}
	g.Word(&title, "Keys and mouse", widget.Ink{Face: paint.Bold, Size: 19}, 14)
	g.Text(title, "On a Mac, Cmd takes the place of Ctrl.", a.muted())
	for i, lines := range helpColumns {
		column := sheet.Column(i, len(helpColumns))
		for _, line := range lines {
			if line[0] == "" {
				column.Top(14)
				g.Text(column.Top(26), line[1], bold.In(a.palette.Accent))
				continue
			}
			row := column.Top(26)
			g.Text(row.Left(136), line[0], bold)
			g.Text(row, line[1], plain)
		}
	}
}
