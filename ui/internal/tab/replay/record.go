package replay

import (
	"errors"
	"fmt"
	"io/fs"

	"github.com/gimbal/gimbal/orient/track"
	"github.com/gimbal/gimbal/ui/internal/panel"
	"github.com/gimbal/gimbal/ui/internal/widget"
)

func (t *Tab) recordButton(r widget.Rect) {
	const hint = "Write every sample to a CSV file that replays"
	k, l := t.deps.Kit, t.live
	if l.recorder == nil {
		if k.Button("live/record", r, "Record", hint) {
			t.deps.AskPath("the recording", ".csv", t.record)
		}
		return
	}
	rows, _ := l.recorder.Progress()
	if k.Toggle("live/record", r, fmt.Sprintf("Stop: %d rows", rows), true, hint) {
		t.stopRecording()
	}
}

// record starts a recording, in place of any file that is at the path.
func (t *Tab) record(path string) {
	l, status := t.live, t.deps.Kit.Status
	if l == nil {
		return
	}
	file, err := t.deps.Files.Create(path)
	if err != nil {
		status.Alert(fmt.Errorf("nothing is being recorded: %w", err))
		return
	}
	l.recorder, l.path = track.RecordTo(file, t.axes), path
	t.applyCorrection()
	status.Note("Recording to %s", path)
	go t.watchRecording(l.recorder)
}

// watchRecording ends a recording as soon as it fails, whichever tab is on show. It runs on a goroutine of its own.
func (t *Tab) watchRecording(recorder *track.Recorder) {
	<-recorder.Done()
	if _, err := recorder.Progress(); err == nil {
		return
	}
	t.deps.Jobs.Report(func() {
		if t.live != nil && t.live.recorder == recorder {
			t.stopRecording()
		}
	})
}

func (t *Tab) stopRecording() {
	l, k := t.live, t.deps.Kit
	if l.recorder == nil {
		return
	}
	l.source.Observe(nil)
	err := l.recorder.Close()
	rows, _ := l.recorder.Progress()
	l.recorder = nil
	if failure, ok := errors.AsType[*fs.PathError](err); ok {
		err = fmt.Errorf("cannot write %s: %w", l.path, failure.Err)
	}
	if err != nil {
		k.Status.Alert(fmt.Errorf("the recording has stopped after %s: %w", panel.Count(rows, "row"), err))
		return
	}
	t.deps.Preferences.AddRecent(l.path)
	k.Status.Note("Recorded %d rows in %s", rows, l.path)
}
