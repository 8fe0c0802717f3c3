package input

import (
	"bytes"
	"io"
	"path/filepath"
	"time"

	"github.com/gimbal/gimbal/scene"
	"github.com/gimbal/gimbal/ui/internal/host"
	"github.com/gimbal/gimbal/ui/internal/jobs"
	"github.com/gimbal/gimbal/ui/internal/tab/learn/editor/script"
)

// lookEvery is how often a watched file's size and time are looked at. It is read once they have
// stood still for that long, since some editors write a file in parts.
const lookEvery = 200 * time.Millisecond

// A Revision is what a lesson's file holds now.
type Revision struct {
	Bytes  []byte
	Lesson *scene.Lesson  // nil if there is an error
	Script *script.Script // nil if the editor cannot mend that error
	Err    error
}

// ReadRevision reads a lesson's file. It is for any goroutine.
func ReadRevision(files host.Files, path string) Revision {
	const enough = 2 << 20 // past the reader's limit, so that it refuses
	var text []byte
	entry, err := files.Stat(path)
	if err == nil && entry.Size > 0 { // a pipe has no size, and opening it would wait
		var file io.ReadCloser
		if file, err = files.Open(path); err == nil {
			defer file.Close()
			text, err = io.ReadAll(io.LimitReader(file, enough))
		}
	}
	if err != nil {
		return Revision{Err: err}
	}
	return RevisionOf(path, text)
}

// RevisionOf reads what a lesson's file holds, or is to hold.
func RevisionOf(path string, text []byte) Revision {
	r := Revision{Bytes: text}
	r.Lesson, r.Err = scene.ReadLesson(filepath.Base(path), bytes.NewReader(text))
	if s, ok := script.Draft(text); ok {
		r.Script = &s
	}
	return r
}

// A Watch follows a lesson's file in the background. It asks for no frame until the file differs.
type Watch struct {
	stop    chan struct{}
	stopped bool
}

// WatchLesson calls changed, on the interface's goroutine, whenever a file comes to differ from what it last held.
func WatchLesson(files host.Files, jobs *jobs.Runner, path string, held []byte, changed func(Revision)) *Watch {
	w := &Watch{stop: make(chan struct{})}
	go w.poll(files, path, func() {
		r := ReadRevision(files, path)
		if r.Bytes != nil && bytes.Equal(r.Bytes, held) {
			return
		}
		held = r.Bytes
		jobs.Report(func() {
			if !w.stopped {
				changed(r)
			}
		})
	})
	return w
}

func (w *Watch) poll(files host.Files, path string, read func()) {
	ticker := time.NewTicker(lookEvery)
	defer ticker.Stop()
	last, due := host.Entry{Size: -1}, false
	for {
		entry, _ := files.Stat(path) // reading it gives the reason
		switch {
		case entry.Size != last.Size || !entry.Modified.Equal(last.Modified):
			last, due = entry, true
		case due:
			due = false
			read()
		}
		select {
		case <-w.stop:
			return
		case <-ticker.C:
		}
	}
}

// Stop ends a watch, which may be nil.
func (w *Watch) Stop() {
	if w != nil && !w.stopped {
		w.stopped = true
		close(w.stop)
	}
}
