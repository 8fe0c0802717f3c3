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

	slots     [2]*slot // nil while empty
	next      which    // the slot that a dropped file goes to, once both are full
	found     *alignment
	failed    error // why the two cannot be compared
	corrected bool  // the ghost shows B with the correction, and not as it was read
	player    *player.Player

	aligning *jobs.Task
	previous *snapshot // the alignment that was on show when the present work began, if any
}

// A snapshot is an alignment with its logs and its place in them, kept so that it can be shown again.
type snapshot struct {
	slots  [2]*slot
	found  *alignment
	player player.Player
}

func newLogs(workspace *panel.Workspace, deps Deps) *logs {
	l := &logs{Workspace: workspace, deps: deps, player: player.New(workspace, deps.Kit)}
	l.Overlay, l.Side = l.addGhost, l.describeAlignment
	return l
}

// take puts a file in an empty slot, or else in each in turn.
func (l *logs) take(path string) {
	switch {
	case l.slots[a] == nil:
		l.next = a
	case l.slots[b] == nil:
		l.next = b
	}
	l.open(l.next, fileSource(path))
}

// open reads a log in the background, and then aligns the two.
func (l *logs) open(w which, from source) {
	l.withdrawAlignment()
	s := &slot{source: from, replaced: l.slots[w].stopReading()}
	l.slots[w], l.next = s, w.other()
	l.Offer.Withdraw()
	s.reading = l.deps.Jobs.Start(jobs.Work{
		Title: "Reading " + from.name,
		Do: func(task *jobs.Task) func() {
			log, err := from.load(task.Files(l.deps.Files))
			return func() {
				s.log, s.problem, s.replaced = log, err, nil
				if err != nil {
					l.previous = nil
				}
				l.askNext()
				l.align()
			}
		},
		Cancelled: l.restorePrevious,
	})
}

// withdrawAlignment takes the alignment off the screen when a log changes. It keeps a snapshot, in case the change is cancelled.
func (l *logs) withdrawAlignment() {
	if l.found != nil {
		l.previous = &snapshot{l.slots, l.found, *l.player}
	}
	l.aligning.Drop()
	l.found, l.failed = nil, nil
	l.player.Load(player.Clip{})
}

// restorePrevious stops all reading and aligning, and shows what there was before it.
func (l *logs) restorePrevious() {
	l.slots = [2]*slot{l.slots[a].stopReading(), l.slots[b].stopReading()}
	if l.previous != nil {
		l.slots, l.found, *l.player = l.previous.slots, l.previous.found, l.previous.player
		l.previous = nil
	}
}

// reread opens a log again in a form.
func (l *logs) reread(w which, form notation.Form) {
	from := l.slots[w].source
	from.options.From = form
	l.open(w, from)
}

// askNext asks about the first log whose form is still in question.
func (l *logs) askNext() {
	for _, w := range []which{a, b} {
		if s := l.slots[w]; s != nil && panel.FormQuestion(s.problem) != nil {
			l.ask(w)
			return
		}
	}
}

func (l *logs) ask(w which) {
	s := l.slots[w]
	l.Offer.Forms(fmt.Errorf("%v, %s: %w", w, s.name, s.problem), s.options, func(options track.Options) {
		from := s.source
		from.options = options
		l.open(w, from)
	})
}

func (l *logs) swap() {
	l.withdrawAlignment()
	l.slots[a], l.slots[b] = l.slots[b], l.slots[a]
	l.align()
}

func (l *logs) bothRead() bool {
	return l.slots[a] != nil && l.slots[a].log != nil && l.slots[b] != nil && l.slots[b].log != nil
}

// align looks for the answer in the background, if both logs are read.
func (l *logs) align() {
	if !l.bothRead() {
		return
	}
	slots, first, second := l.slots, l.slots[a].log, l.slots[b].log
	l.aligning = l.deps.Jobs.Start(jobs.Work{
		Title: "Aligning the logs",
		Do: func(task *jobs.Task) func() {
			found, err := newAlignment(task, first, second)
			return func() {
				l.found, l.failed, l.previous = found, err, nil
				if err == nil {
					l.play(first)
					l.deps.Kit.Status.Note("Compared %s with %s", slots[a].name, slots[b].name)
				}
			}
		},
		Cancelled: l.restorePrevious,
	})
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

func (l *logs) play(first *track.Track) {
	l.corrected = l.found.Pairs > 0
	l.Scene.UseForm(l.found.form)
	l.player.Load(player.Clip{Log: first, Start: l.found.start, End: l.found.end, Pose: l.found.pose})
}

func (l *logs) save() {
	l.deps.Saver.Derived("B, corrected,", ".csv", []string{l.slots[a].path, l.slots[b].path}, l.found.WriteCorrected)
}
