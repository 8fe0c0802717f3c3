package ui

import (
	"github.com/gimbal/gimbal/scene"
	"github.com/gimbal/gimbal/ui/internal/desk"
	"github.com/gimbal/gimbal/ui/internal/host"
	"github.com/gimbal/gimbal/ui/internal/panel"
	"github.com/gimbal/gimbal/ui/internal/shell"
	"github.com/gimbal/gimbal/ui/internal/tab/compare"
	"github.com/gimbal/gimbal/ui/internal/tab/explore"
	"github.com/gimbal/gimbal/ui/internal/tab/learn"
	"github.com/gimbal/gimbal/ui/internal/tab/learn/editor"
	"github.com/gimbal/gimbal/ui/internal/tab/replay"
	"github.com/gimbal/gimbal/ui/internal/widget"
)

// A program is the interface, joined up and with no window yet.
type program struct {
	shell  *shell.Shell
	kit    *panel.Kit
	jobs   *desk.Jobs
	replay shell.Tab
}

func newProgram(opening scene.Scene, h host.Host, wake func()) *program {
	status := new(desk.Status)
	jobs := desk.NewJobs(wake, status)
	kit := &panel.Kit{
		Context:     new(widget.Context),
		Preferences: desk.NewPreferences(opening, h.Settings, jobs, status),
		InBrowser:   h.Page != nil,
		Status:      status,
		Clipboard:   desk.NewClipboard(h.Clipboard, jobs, status),
	}
	frame := shell.New(shell.Needs{Kit: kit, Jobs: jobs, Files: h.Files, Ports: h.Ports, Page: h.Page})
	kit.AskAxes, kit.LinkActions = frame.AskAxes, frame.LinkActions
	kit.Present = frame.Present
	if h.Sensors != nil {
		kit.FollowPhone = frame.FollowPhone
	}
	fittings := panel.Fittings{
		Kit:   kit,
		View:  new(panel.View),
		Saver: &desk.Saver{Files: h.Files, Jobs: jobs, Status: status, Ask: frame.AskPath, PDF: h.Slides},
	}
	exploring := explore.New(panel.NewWorkspace(fittings, opening))
	workspace := func() *panel.Workspace {
		w := panel.NewWorkspace(fittings, opening)
		w.Send = func(from scene.Scene) {
			exploring.Receive(from)
			frame.Show(exploring)
		}
		return w
	}
	replaying := replay.New(workspace(), replay.Needs{
		Kit:        kit,
		Jobs:       jobs,
		Files:      h.Files,
		Input:      h.Input,
		Phone:      h.Phone,
		Sensors:    h.Sensors,
		AskPath:    frame.AskPath,
		AskOpen:    frame.AskOpen,
		AskConnect: panel.Either(h.Page == nil, frame.AskConnect, nil),
	})
	frame.SetTabs(
		exploring,
		learn.New(workspace(), kit, editor.Needs{Jobs: jobs, Files: h.Files, AskPath: frame.AskPath, Ask: frame.Ask}),
		replaying,
		compare.New(workspace(), workspace(), compare.Needs{Kit: kit, Jobs: jobs, Files: h.Files, Saver: fittings.Saver, AskFile: frame.AskFile}),
	)
	return &program{shell: frame, kit: kit, jobs: jobs, replay: replaying}
}

// open shows what the program was started with.
func (p *program) open(start Start) error {
	if start.Note != "" && !p.kit.Status.Failed {
		p.kit.Status.Note("%s", start.Note)
	}
	switch {
	case start.Lesson != nil:
		return p.shell.Open(desk.File{Lesson: start.Lesson, Path: start.LessonFile})
	case start.LessonFile != "":
		p.shell.OpenPath(start.LessonFile)
	case desk.IsSource(start.Log):
		return p.shell.Open(desk.File{Source: start.Log, Options: start.Options})
	case start.Log != "":
		p.shell.Remember(start.Log)
		return p.shell.Open(desk.File{Log: start.Log, Options: start.Options})
	case start.Replay:
		p.shell.Show(p.replay)
	}
	return nil
}
