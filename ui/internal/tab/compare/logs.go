package compare

import (
	"fmt"

	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/orient/align"
	"github.com/gimbal/gimbal/orient/notation"
	"github.com/gimbal/gimbal/orient/track"
	"github.com/gimbal/gimbal/ui/internal/jobs"
	"github.com/gimbal/gimbal/ui/internal/panel"
	"github.com/gimbal/gimbal/ui/internal/panel/axes"
	"github.com/gimbal/gimbal/ui/internal/panel/player"
)

// logs is the half of the tab that aligns two logs. It has a workspace of its own, so that playing
// them leaves the two poses as they were.
type logs struct {
	*panel.Workspace
	deps Deps

	*outcome       // on show. Another takes its place only once both of its logs are read and aligned.
	corrected bool // the ghost shows B with the correction, and not as it was read
	player    *player.Player

	work   *jobs.Task
	wanted selection // while work is running, or a question is open
}

// An outcome is a selection of logs that have been read, with what aligning them gave. It does not change.
type outcome struct {
	selection
	found  *alignment
	failed error // why the two cannot be compared
}

const aligningTitle = "Aligning the logs"

func newLogs(workspace *panel.Workspace, deps Deps) *logs {
	l := &logs{Workspace: workspace, deps: deps, outcome: new(outcome), player: player.New(workspace, deps.Kit)}
	l.Overlay, l.Side, l.Plain = l.addGhost, l.describeAlignment, true
	return l
}

// latest returns the selection that a further change builds on: the one that is on its way, or else the one on show.
func (l *logs) latest() selection {
	if l.work.Running() || l.Offer.IsOpen() {
		return l.wanted
	}
	return l.selection
}

func (l *logs) open(w which, from source) { l.load(l.latest().with(w, from)) }

func (l *logs) swap() {
	swapped := l.latest()
	swapped.slots[a], swapped.slots[b] = swapped.slots[b], swapped.slots[a]
	l.load(swapped)
}

// load reads and aligns a selection in the background, and then shows it. If that fails or is cancelled, nothing changes.
func (l *logs) load(wanted selection) {
	l.abandon()
	l.wanted = wanted
	l.work = l.deps.Jobs.Start(jobs.Work{Title: wanted.title(), Do: func(task *jobs.Task) func() {
		next := &outcome{selection: wanted}
		for w, s := range wanted.slots {
			if s == nil || s.log != nil {
				continue
			}
			task.Stage("Reading " + s.name)
			log, preview, err := s.load(task.Files(l.deps.Files))
			if err != nil {
				return func() { l.refuse(which(w), preview, err) }
			}
			next.slots[w] = &slot{s.source, log, preview}
			next.slots[w].accept = nil
		}
		if next.full() {
			task.Stage(aligningTitle)
			next.found, next.failed = newAlignment(task, next.slots[a].log, next.slots[b].log)
		}
		return func() {
			wanted.accept()
			l.show(next)
			l.announce()
		}
	}})
}

// abandon stops any reading, and withdraws any question.
func (l *logs) abandon() {
	l.work.Drop()
	l.Offer.Withdraw()
}

// refuse says why one of the wanted logs cannot be read, or asks how to read it if that would help.
func (l *logs) refuse(w which, preview *track.Preview, err error) {
	wanted, from := l.wanted, l.wanted.slots[w].source
	choice := panel.ColumnChoice{Name: from.name, Preview: preview, Options: from.options, Take: func(options track.Options) {
		from.options = options
		wanted.slots[w] = &slot{source: from}
		l.load(wanted)
	}}
	if !l.AskHowToRead(fmt.Errorf("%v, %s: %w", w, from.name, err), choice) {
		l.deps.Kit.Status.Fail(fmt.Errorf("%s: %w", from.name, err))
		return
	}
	wanted.accept()
	l.wanted.slots[w], l.wanted.next = l.slots[w], w // another file would take the place of the one in question
}

// show puts an outcome on the screen, and plays it from its start.
func (l *logs) show(o *outcome) {
	l.outcome = o
	if o.found == nil {
		l.player.Load(player.Clip{})
		return
	}
	l.corrected = o.found.Pairs > 0
	l.Scene.UseForm(o.found.form)
	l.player.Load(player.Clip{Log: o.slots[a].log, Start: o.found.start, End: o.found.end, Pose: o.found.pose})
}

func (l *logs) announce() {
	if line := l.deps.Kit.Status; l.full() {
		line.Note("Compared %s with %s", l.slots[a].name, l.slots[b].name)
	} else {
		line.Note("Opened %s as one of two logs", l.slots[l.free().other()].name)
	}
}

// An alignment is a result, with all that is needed to show it.
type alignment struct {
	*align.Result
	given      orient.Frame  // A's axes, with any that B lends it
	form       notation.Form // A's form, with the axes that are still lacking assumed
	start, end float64       // the stretch of A that is played
	curves     [2]*curve     // of the error, before and after the correction
}

func (f *alignment) curve(corrected bool) *curve {
	if corrected {
		return f.curves[1]
	}
	return f.curves[0]
}

func newAlignment(task *jobs.Task, first, second *track.Track) (*alignment, error) {
	result, err := align.Logs(first, second, task.Progress)
	if err != nil {
		return nil, err
	}
	form := first.Layout().Form.Against(second.Layout().AsWritten())
	found := &alignment{Result: result, given: form.Frame(), form: axes.Assume(form)}
	found.start, found.end = result.After().Overlap()
	task.Stage("Working out the plots")
	for i, comparison := range []align.Comparison{result.Before(), result.After()} {
		progress := func(share float64) error { return task.Progress((float64(i) + share) / float64(len(found.curves))) }
		if found.curves[i], err = newCurve(comparison, progress); err != nil {
			return nil, err
		}
	}
	return found, nil
}

func (f *alignment) pose(r orient.Rotation) orient.Pose { return f.form.Frame().Pose(r) }

func (l *logs) save() {
	l.deps.Saver.Derived("B, corrected,", ".csv", []string{l.slots[a].path, l.slots[b].path}, l.found.WriteCorrected)
}
