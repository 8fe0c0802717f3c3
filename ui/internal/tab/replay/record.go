package replay

import (
	"fmt"

	"github.com/gimbal/gimbal/orient/track"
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
	rows, err := l.recorder.Progress()
	stopped := k.Toggle("live/record", r, fmt.Sprintf("Stop: %d rows", rows), true, hint)
	if stopped || err != nil {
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
		status.Fail(err)
		return
	}
	l.recorder, l.path = track.RecordTo(file, t.axes), path
	t.applyCorrection()
	status.Note("Recording to %s", path)
}

func (t *Tab) stopRecording() {
	l, k := t.live, t.deps.Kit
	if l.recorder == nil {
		return
	}
	l.source.Observe(nil)
	rows, _ := l.recorder.Progress()
	err := l.recorder.Close()
	l.recorder = nil
	if err != nil {
		k.Status.Fail(fmt.Errorf("the recording is not whole: %w", err))
		return
	}
	t.deps.Preferences.AddRecent(l.path)
	k.Status.Note("Recorded %d rows in %s", rows, l.path)
}
