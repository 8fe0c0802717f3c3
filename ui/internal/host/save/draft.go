package save

import (
	"crypto/rand"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"sync"
)

// A draft is a temporary file that is being written.
type draft struct {
	old fs.FileInfo // the file that it is to replace, or nil

	mutex sync.Mutex
	file  *os.File
	ended bool // it has been given its name, or removed
}

// drafts holds those that have not ended.
var drafts = struct {
	sync.Mutex
	open map[*draft]bool
}{open: map[*draft]bool{}}

var errAbandoned = errors.New("the program was interrupted")

func newDraft(folder string, old fs.FileInfo) (*draft, error) {
	mode := fs.FileMode(0o666) // less the umask
	if old != nil {
		mode = 0o600 // the old file may be private
	}
	drafts.Lock() // so that Abandon misses no file
	defer drafts.Unlock()
	file, err := os.OpenFile(filepath.Join(folder, ".gimbal-"+rand.Text()[:12]), os.O_WRONLY|os.O_CREATE|os.O_EXCL, mode)
	if err != nil {
		return nil, err
	}
	d := &draft{old: old, file: file}
	drafts.open[d] = true
	return d, nil
}

// Write drops what comes after Abandon, so that a complaint does not race the program's exit.
func (d *draft) Write(p []byte) (int, error) {
	d.mutex.Lock()
	defer d.mutex.Unlock()
	if d.ended {
		return len(p), nil
	}
	return d.file.Write(p)
}

// finish gives the draft its name.
func (d *draft) finish(path string) error {
	d.mutex.Lock()
	defer d.mutex.Unlock()
	if d.ended {
		return errAbandoned
	}
	if d.old != nil {
		_ = d.file.Chmod(d.old.Mode().Perm()) // some file systems have no modes, and refuse
	}
	err := d.file.Close()
	if err != nil {
		return err
	}
	err = os.Rename(d.file.Name(), path)
	d.ended = err == nil
	return err
}

// remove deletes an unfinished draft. It closes it first, since Windows removes no open file.
func (d *draft) remove() {
	d.mutex.Lock()
	defer d.mutex.Unlock()
	if !d.ended {
		d.ended = true
		_ = d.file.Close()
		_ = os.Remove(d.file.Name())
	}
}

// discard removes the draft unless it was finished, and forgets it.
func (d *draft) discard() {
	d.remove()
	drafts.Lock()
	defer drafts.Unlock()
	delete(drafts.open, d)
}

// Abandon removes the temporary files of a program that is about to exit. Each [File] that is
// under way then fails, and leaves its path as it was.
func Abandon() {
	drafts.Lock()
	defer drafts.Unlock()
	for d := range drafts.open {
		d.remove()
	}
}
