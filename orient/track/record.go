package track

import (
	"bytes"
	"errors"
	"io"
	"os"
	"strings"
	"sync"
	"time"

	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/orient/internal/number"
	"github.com/gimbal/gimbal/orient/notation"
)

// flushEvery is the most that a recording loses if the program is killed.
const flushEvery = 250 * time.Millisecond

// headerLines counts the lines before the first row: the form, and the columns' names.
const headerLines = 2

// A Recorder writes samples to a CSV file that this package reads back, axes and all. It
// writes whole lines four times a second, so a program that is killed loses only its
// last moment. It stops at the first write that fails, so the file never has a gap.
// Its methods may be called from any goroutine.
type Recorder struct {
	file       io.WriteCloser
	output     Output
	stop, done chan struct{}
	closing    sync.Once

	mutex   sync.Mutex
	start   time.Time
	pending []byte
	rows    int
	err     error
}

// Record creates a file, which must not exist, for quaternions in a platform's axes.
func Record(path string, platform orient.Convention) (*Recorder, error) {
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666) // less the umask
	if err != nil {
		return nil, err
	}
	return RecordTo(file, platform), nil
}

// RecordTo is [Record] for something that is open already, which closing the recorder closes.
func RecordTo(file io.WriteCloser, platform orient.Convention) *Recorder {
	if file == nil {
		return new(Recorder)
	}
	form := notation.FormOf(platform).As(notation.QuaternionWXYZ)
	r := &Recorder{file: file, output: Output{To: form}, stop: make(chan struct{}), done: make(chan struct{})}
	r.pending = []byte("# form: " + form.String() + "\ntime (s)," + strings.Join(form.Names(), ",") + "\n")
	go r.flushAlways()
	return r
}

// Add records a pose.
func (r *Recorder) Add(at time.Time, pose orient.Pose) {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	if r.err != nil {
		return
	}
	r.rows++
	if r.rows == 1 {
		r.start = at
	}
	var buffer [4]float64
	values, _ := r.output.To.AppendNumbers(buffer[:0], pose) // every pose has a quaternion
	r.pending = append(number.AppendFixed(r.pending, at.Sub(r.start).Seconds(), 6), ',')
	r.pending = append(r.output.AppendRow(r.pending, values), '\n')
}

// Progress returns the rows so far. After a failure to write, it returns the rows that the file holds, and that failure.
func (r *Recorder) Progress() (rows int, err error) {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	return r.rows, r.err
}

// Done returns a channel that is closed when the recorder stops writing, because a write has failed or Close has been called.
func (r *Recorder) Done() <-chan struct{} { return r.done }

// Close writes what is left.
func (r *Recorder) Close() error {
	if r.file == nil {
		return errors.New("the recorder has no file: make one with Record")
	}
	r.closing.Do(func() { close(r.stop) })
	<-r.done
	_, err := r.Progress()
	return errors.Join(err, r.file.Close())
}

func (r *Recorder) flushAlways() {
	defer close(r.done)
	ticker := time.NewTicker(flushEvery)
	defer ticker.Stop()
	wholeLines := 0
	for stopped := false; !stopped; {
		select {
		case <-ticker.C:
		case <-r.stop:
			stopped = true
		}
		r.mutex.Lock()
		lines := r.pending
		r.pending = nil
		r.mutex.Unlock()
		n, err := r.file.Write(lines)
		written := lines[:n]
		wholeLines += bytes.Count(written, []byte("\n"))
		if err != nil {
			r.dropLast(n - (bytes.LastIndexByte(written, '\n') + 1))
			r.mutex.Lock()
			r.rows, r.pending, r.err = max(wholeLines-headerLines, 0), nil, err
			r.mutex.Unlock()
			return
		}
	}
}

// dropLast takes the bytes of an unfinished line off the end of the file, where they could be read as a wrong number.
// They stay in a stream that cannot be shortened.
func (r *Recorder) dropLast(count int) {
	file, ok := r.file.(interface {
		io.Seeker
		Truncate(size int64) error
	})
	if !ok || count == 0 {
		return
	}
	if size, err := file.Seek(-int64(count), io.SeekCurrent); err == nil {
		_ = file.Truncate(size) // the failure to write is the one to report
	}
}
