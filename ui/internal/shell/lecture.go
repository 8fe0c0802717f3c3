package shell

import (
	"github.com/gimbal/gimbal/ui/internal/panel/command"
)

// Present hides the panels and fills the screen, or undoes both. A lesson with no panels is a lecture.
func (s *Shell) Present(on bool) {
	s.bare, s.fullScreen = on, on
	s.kit.SetFocus("")
	s.kit.Status.Note("")
}

// lecture presents the tab that has a lecture to give.
func (s *Shell) lecture() {
	for _, tab := range s.tabs {
		if tab.Take(command.Command{Action: command.Lecture}) {
			s.closeDialog()
			s.Show(tab)
			s.Present(true)
			return
		}
	}
}
