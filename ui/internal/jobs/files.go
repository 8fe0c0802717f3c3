package jobs

import (
	"context"
	"io"

	"github.com/gimbal/gimbal/ui/internal/host"
)

// Files wraps the user's files for the task. Reading one reports progress, and once the task is stopped, reading and writing
// fail.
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
	w.stopClosing = context.AfterFunc(f.task.ctx, func() { _ = file.Close() }) // which ends the wait for a pipe
	if readerAt, ok := file.(io.ReaderAt); ok {
		return watchedReaderAt{w, readerAt}, nil
	}
	return w, nil
}

type watchedFile struct {
	file        io.ReadSeekCloser
	task        *Task
	stopClosing func() bool

	size, place int64
	read        int64 // in this pass over the file
}

// reportRead reports a read of count bytes as progress. Going back to the first half of the file starts another pass.
func (w *watchedFile) reportRead(count int, from int64, err error) (int, error) {
	anotherPass := 2*w.read > w.size && 2*from < w.size && 2*from < w.read
	if anotherPass {
		w.read = 0
		w.task.nextPass()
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
	return w.reportRead(count, from, err)
}

func (w *watchedFile) Seek(offset int64, whence int) (int64, error) {
	place, err := w.file.Seek(offset, whence)
	if err == nil {
		w.place = place
	}
	return place, err
}

func (w *watchedFile) Close() error {
	w.stopClosing()
	return w.file.Close()
}

// A watchedReaderAt is a watchedFile that can also be read at any place, as a zip needs.
type watchedReaderAt struct {
	*watchedFile
	readerAt io.ReaderAt
}

func (w watchedReaderAt) ReadAt(p []byte, offset int64) (int, error) {
	count, err := w.readerAt.ReadAt(p, offset)
	return w.reportRead(count, offset, err)
}

func (f watchedFiles) Save(path string, write func(io.Writer) error) error {
	return f.Files.Save(path, func(w io.Writer) error { return write(watchedWriter{w, f.task}) })
}

type watchedWriter struct {
	io.Writer
	task *Task
}

func (w watchedWriter) Write(p []byte) (int, error) {
	if err := w.task.ctx.Err(); err != nil {
		return 0, err
	}
	return w.Writer.Write(p)
}
