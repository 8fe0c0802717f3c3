package jobs

import (
	"context"
	"io"

	"github.com/gimbal/gimbal/ui/internal/host"
)

// Files returns the user's files as the task is to use them: reading one is its progress, and
// once it is stopped, reading and writing fail.
func (t *Task) Files(files host.Files) host.Files { return watchedFiles{files, t} }

type watchedFiles struct {
	host.Files
	task *Task
}

func (f watchedFiles) Open(path string) (io.ReadSeekCloser, error) {
	file, err := f.Files.Open(path)
	if err != nil {
		return nil, err
	}
	entry, _ := f.Stat(path) // with no size there is no progress
	w := &watchedFile{file: file, task: f.task, size: entry.Size}
	w.keepOpen = context.AfterFunc(f.task.wanted, func() { _ = file.Close() }) // which ends the wait for a pipe
	if anywhere, ok := file.(io.ReaderAt); ok {
		return watchedAnywhere{w, anywhere}, nil
	}
	return w, nil
}

type watchedFile struct {
	file     io.ReadSeekCloser
	task     *Task
	keepOpen func() bool

	size, place int64
	read        int64 // in this pass over the file
}

// tell takes how much has been read from a place. Going back to the first half starts another pass.
func (w *watchedFile) tell(count int, from int64, err error) (int, error) {
	anotherPass := 2*w.read > w.size && 2*from < w.size && 2*from < w.read
	if anotherPass {
		w.read = 0
		w.task.again()
	}
	w.read += int64(count)
	share := 0.0
	if w.size > 0 {
		share = float64(w.read) / float64(w.size)
	}
	if stopped := w.task.Progress(share); stopped != nil {
		return 0, stopped
	}
	return count, err
}

func (w *watchedFile) Read(p []byte) (int, error) {
	count, err := w.file.Read(p)
	from := w.place
	w.place += int64(count)
	return w.tell(count, from, err)
}

func (w *watchedFile) Seek(offset int64, whence int) (int64, error) {
	place, err := w.file.Seek(offset, whence)
	if err == nil {
		w.place = place
	}
	return place, err
}

func (w *watchedFile) Close() error {
	w.keepOpen()
	return w.file.Close()
}

// watchedAnywhere can also be read at any place, as a zip needs.
type watchedAnywhere struct {
	*watchedFile
	anywhere io.ReaderAt
}

func (w watchedAnywhere) ReadAt(p []byte, offset int64) (int, error) {
	count, err := w.anywhere.ReadAt(p, offset)
	return w.tell(count, offset, err)
}

func (f watchedFiles) Save(path string, write func(io.Writer) error) error {
	return f.Files.Save(path, func(w io.Writer) error { return write(watchedWriter{w, f.task}) })
}

type watchedWriter struct {
	io.Writer
	task *Task
}

func (w watchedWriter) Write(p []byte) (int, error) {
	if err := w.task.wanted.Err(); err != nil {
		return 0, err
	}
	return w.Writer.Write(p)
}
