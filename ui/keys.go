package ui

import (
	"strings"

	"github.com/gimbal/gimbal/orient"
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
	const orbitStep = 10 * orient.Degree
	s := &a.scene
	switch text {
	case "1", "2", "3", "4":
		s.Activate(int(text[0] - '1'))
		a.gui.SetFocus(widget.ID("card" + text + "/0"))
	case "g":
		s.GoToLock()
	case "r":
		s.SetAngles(s.Active(), [3]orient.Angle{})
	case "m":
		s.Model = either(s.Model == scene.Aircraft(), scene.Phone(), scene.Aircraft())
	case "t":
		s.Light = !s.Light
	case "u":
		s.Unit = either(s.Unit == orient.Degree, orient.Radian, orient.Degree)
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
	case "a", "d":
		s.Orbit(either(text == "a", orbitStep, -orbitStep), 0, 1)
	case "w", "s":
		s.Orbit(0, either(text == "w", orbitStep, -orbitStep), 1)
	case "+", "=", "-":
		s.Orbit(0, 0, either(text == "-", 1/1.1, 1.1))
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
	case '1', '2', '3', '4':
		a.setTab(tab(key - '1'))
	case '+', '=':
		before := a.scale()
		if a.zoom = min(before/a.density*1.125, 3); a.scale() == before {
			a.note("The interface is as large as this window allows. H hides the panels.")
		}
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
