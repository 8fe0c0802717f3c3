package shell

import (
	"path/filepath"
	"slices"

	"github.com/gimbal/gimbal/ui/internal/input"
	"github.com/gimbal/gimbal/ui/internal/jobs"
	"github.com/gimbal/gimbal/ui/internal/widget"
)

// OpenPath opens a file as what its content says that it is, in the background.
func (s *Shell) OpenPath(path string) {
	s.finishTyping()
	name, runner := filepath.Base(path), s.deps.Jobs
	runner.Start(jobs.Work{Title: "Opening " + name, Do: func(task *jobs.Task) func() {
		file, err := input.Identify(task.Files(s.deps.Files), path)
		return runner.Unless(err, func() {
			if file.Log == "" { // a log has yet to be read
				file.Accepted = func() { s.kit.Status.Note("Opened %s", name) }
				s.Remember(path)
			}
			if err := s.Open(file); err != nil {
				s.kit.Status.Fail(err)
			}
		})
	}})
}

// Remember puts a file among the recent ones.
func (s *Shell) Remember(path string) { s.deps.Preferences.AddRecent(s.deps.Files.Resolve("", path)) }

// Open gives a file to the tab on show, or else to the first tab that takes it. A model is shown in every tab.
// A log has yet to be read, so its tab comes on show only once it has accepted the log.
func (s *Shell) Open(file input.File) error {
	s.finishTyping()
	if m := file.Model; m.Loaded() {
		s.withUndo(widget.Event{Time: s.now}, func() { s.deps.Preferences.SetModel(m) })
		s.kit.Status.Note("Opened %s, %d triangles. Choose its forward and up axes above Explore's cards.", m.Name(), m.Triangles())
		return nil
	}
	from := s.tab
	for _, tab := range slices.Concat([]Tab{from}, s.tabs) {
		if file.Log != "" {
			file.Accepted = func() {
				s.Remember(file.Log)
				if s.tab == from { // or else the user has gone on to something else
					s.Show(tab)
				}
			}
		}
		tab.Sync()
		taken, err := tab.Open(file)
		if err != nil {
			return err
		}
		if taken {
			if file.Log == "" {
				s.Show(tab)
			}
			break
		}
	}
	return nil
}
