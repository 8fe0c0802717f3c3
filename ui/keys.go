package ui

import (
	"strings"

	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/render/paint"
	"github.com/gimbal/gimbal/scene"
	"github.com/gimbal/gimbal/ui/internal/widget"
)

// shortcut acts on an event that no widget used.
func (a *app) shortcut(event widget.Event) {
	switch event.Kind {
	case widget.Typed:
		a.letter(strings.ToLower(event.Text))
	case widget.KeyPress:
		a.key(event.Key, event.Shift)
	case widget.Pasted:
		a.pasteText(event.Text)
	}
}

func (a *app) letter(text string) {
	s := &a.scene
	switch text {
	case "1", "2", "3", "4":
		s.Activate(int(text[0] - '1'))
	case "g":
		s.GoToLock()
	case "r":
		s.SetAngles(s.Active(), [3]orient.Angle{})
	case "m":
		s.Model = [...]scene.Model{scene.Aircraft(), scene.Phone()}[number(s.Model == scene.Aircraft())]
	case "t":
		s.Light = !s.Light
	case "u":
		s.Unit = [...]orient.Angle{orient.Degree, orient.Radian}[number(s.Unit == orient.Degree)]
	case "h":
		if a.bare = !a.bare; a.bare {
			a.note("Press H to bring the panels back")
		}
	case "?":
		a.help = !a.help
	case " ":
		if a.tab == replayTab {
			a.playLog(!a.replay.playing)
		} else {
			s.Play(!s.Playing())
		}
	case "a", "d", "w", "s":
		const step = 10 * orient.Degree
		s.Orbit(step*orient.Angle(number(text == "a")-number(text == "d")), step*orient.Angle(number(text == "w")-number(text == "s")), 1)
	case "+", "=", "-":
		s.Orbit(0, 0, 1.1-0.2*float64(number(text == "-")))
	}
}

func (a *app) key(key widget.Key, shift bool) {
	switch key {
	case 'c':
		if text, selected := a.gui.Selection(); selected {
			a.copyText(text, "the selection")
		} else {
			a.copyValue(a.readouts.focusedOr(a.scene.Value()), a.copied.format)
		}
	case 'v':
		a.fetchClipboard()
	case 'z', 'y':
		a.undo(shift || key == 'y')
	case 's':
		a.savePicture()
	case 'q':
		a.quit = true
	case '+', '=':
		a.zoom = min(a.scale()/a.density*1.125, 3)
	case '-':
		a.zoom = max(a.scale()/a.density/1.125, 0.6)
	case '0':
		a.zoom = 1
	case widget.F1:
		a.help = !a.help
	case widget.F11:
		a.fullScreen = !a.fullScreen
	case widget.Escape:
		a.escape()
	case widget.Right, widget.PageDown:
		a.stepBy(1)
	case widget.Left, widget.PageUp:
		a.stepBy(-1)
	}
}

// escape closes the topmost thing.
func (a *app) escape() {
	switch {
	case a.help:
		a.help = false
	case a.offer != nil:
		a.offer = nil
	case a.gui.Focus() != "":
		a.gui.SetFocus("")
	default:
		a.bare, a.fullScreen = false, false
	}
}

// stepBy goes on or back by one step of whatever the tab steps through.
func (a *app) stepBy(direction int) {
	switch {
	case a.tab == learnTab:
		a.turnPage(direction)
	case a.tab == replayTab:
		a.stepRow(direction)
	case a.scene.Playable():
		a.stepInstrument(direction)
	}
}

var helpColumns = [][][2]string{
	{
		{"", "The pose"},
		{"1  2  3  4", "choose a card"}, {"G", "go to its gimbal lock"}, {"R", "reset its angles to zero"},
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
