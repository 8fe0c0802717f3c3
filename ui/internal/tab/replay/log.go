package replay

import (
	"bytes"
	"fmt"
	"io"
	"path/filepath"

	"github.com/gimbal/gimbal/assets"
	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/orient/diagnose"
	"github.com/gimbal/gimbal/orient/notation"
	"github.com/gimbal/gimbal/orient/track"
	"github.com/gimbal/gimbal/ui/internal/host"
	"github.com/gimbal/gimbal/ui/internal/input"
	"github.com/gimbal/gimbal/ui/internal/jobs"
	"github.com/gimbal/gimbal/ui/internal/panel"
	"github.com/gimbal/gimbal/ui/internal/panel/player"
	"github.com/gimbal/gimbal/ui/internal/status"
	"github.com/gimbal/gimbal/ui/internal/widget"
)

// A log is a track, with what has been found out about it. It does not change once it is read.
type log struct {
	*track.Track
	path    string            // "" for the built-in flight
	columns []string          // that were chosen for it, if any
	safest  orient.Convention // the sequence that stays furthest from lock
	margin  orient.Angle      // how close that sequence comes to lock
	finding diagnose.Finding  // of the angles beside its quaternion
}

func nameOf(path string) string {
	if path == "" {
		return "A synthetic aerobatic flight"
	}
	return filepath.Base(path)
}

func readLog(task *jobs.Task, files host.Files, file input.File) (*log, error) {
	var text io.ReadSeeker = bytes.NewReader(assets.Flight)
	if file.Log != "" {
		opened, err := task.Files(files).Open(file.Log)
		if err != nil {
			return nil, err
		}
		defer opened.Close()
		text = opened
	}
	loaded, err := track.Load(text, file.Options)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", nameOf(file.Log), err)
	}
	l := &log{Track: loaded, path: file.Log, columns: file.Options.Columns}
	l.safest, l.margin = l.Safest()
	if _, err := text.Seek(0, io.SeekStart); err == nil {
		task.Stage("Checking the angles in " + nameOf(file.Log))
		l.finding, _ = diagnose.IdentifyLog(text) // most logs have no angles beside their quaternion
	}
	return l, nil
}

// form returns what the numbers are in, with any axes that the angles beside them give away.
func (l *log) form() notation.Form {
	if l.finding.Verdict == diagnose.Unique {
		return l.Layout().Form.Against(l.finding.Matches[0].Form)
	}
	return l.Layout().Form
}

// openLog reads a file in the background, or the built-in flight if it has no path.
func (t *Tab) openLog(file input.File) {
	t.opened = true
	t.Offer.Withdraw()
	t.reading.Drop()
	t.reading = t.deps.Jobs.Start(jobs.Work{Title: "Reading " + nameOf(file.Log), Do: func(task *jobs.Task) func() {
		l, err := readLog(task, t.deps.Files, file)
		return func() {
			switch {
			case panel.FormQuestion(err) != nil:
				file.Accept()
				t.ask(err, file, t.openLog)
			case err != nil:
				t.opened = t.log != nil || t.live != nil
				t.deps.Kit.Status.Fail(err)
			default:
				t.takeLog(l)
				file.Accept()
			}
		}
	}})
}

// ask offers the readings of a file, and opens it again in the one that is chosen.
func (t *Tab) ask(err error, file input.File, reopen func(input.File)) {
	t.deps.Kit.Status.Note("")
	t.Offer.Forms(err, file.Options, func(options track.Options) {
		file.Options = options
		reopen(file)
	})
}

func (t *Tab) takeLog(l *log) {
	t.closeSource()
	t.log = l
	t.timeline.forget()
	t.useAxes(l.form())
	inAxes := func(r orient.Rotation) orient.Pose { return t.axes.Frame().Pose(r) }
	t.player.Load(player.Clip{Log: l.Track, End: l.Duration(), Pose: inAxes})
	if l.path != "" {
		t.deps.Kit.Status.Note("Read %d rows: %v", l.Len(), l.Layout())
	}
}

func (t *Tab) describeLog(column *widget.Rect) {
	k, l := t.deps.Kit, t.log
	k.Text(column.Top(26), nameOf(l.path), panel.Bold)
	k.Paragraph(column, fmt.Sprintf("%d rows, %v.", l.Len(), l.Layout()), k.Muted())
	k.Notes(column, status.Notes(l.Layout().Notes, l.Layout().Advice)...)
	column.Top(6)
	t.axesRow(column)
	t.describeFinding(column, l.finding)
	detail := fmt.Sprintf("%s keeps at least %s away.", l.safest.Title(), k.AngleText(l.margin))
	if k.Tile("safest", column, "Furthest from lock", detail, "Put that sequence on the fourth card").Clicked {
		t.Scene.SetLastCard(l.safest.WithFrame(t.axes.Frame()))
	}
	column.Top(3)
}

func (t *Tab) describeFinding(column *widget.Rect, f diagnose.Finding) {
	k := t.deps.Kit
	switch f.Verdict {
	case "":
		return
	case diagnose.Unique:
		text := fmt.Sprintf("Its angle columns are %v: that fits %d of %d rows.", f.Matches[0].Form, f.Rows-f.Misfits, f.Rows)
		k.Paragraph(column, text, k.Muted().In(k.Palette.Good))
	default:
		k.Paragraph(column, "The convention of its angle columns is not settled: "+f.Notes[len(f.Notes)-1]+".", k.Muted())
	}
	column.Top(6)
}
