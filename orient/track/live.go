package track

import (
	"bytes"
	"context"
	"errors"
	"io"
	"sync"
	"time"

	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/orient/internal/table"
	"github.com/gimbal/gimbal/orient/notation"
)

// A State is how a live source is doing.
type State int

// The states.
const (
	Waiting   State = iota // for the first orientation
	Streaming              // orientations are coming
	Stalled                // none has come for a second
	Unplugged              // the device is gone, and is looked for twice a second
	Ended                  // the pipe has closed
)

// String returns the state in a word.
func (s State) String() string {
	return [...]string{"waiting", "live", "stalled", "unplugged", "ended"}[s]
}

// A Status is the newest news of a live source.
type Status struct {
	State   State
	Pose    orient.Pose // the newest; older ones are never queued
	Samples int
	Bad     int     // lines that held no orientation
	Rate    float64 // samples a second, of late
	Layout  Layout  // its Form is zero until the lines are understood
	Problem error   // why they are not, or why the source is unplugged
}

// A Live follows a stream of lines in the background, in bounded memory. Its methods may
// be called from any goroutine.
type Live struct {
	notify func()
	stop   context.CancelFunc

	mutex    sync.Mutex
	options  Options
	status   Status
	recent   [][]byte // the first few lines and the last few, to find the layout from
	badRun   int
	sniffed  time.Time
	arrived  time.Time
	counted  time.Time // when the rate was last worked out
	count    int       // the samples since then
	fields   [][]byte
	numbers  []float64
	observer func(time.Time, orient.Pose)
}

const (
	stallAfter = time.Second
	keptLines  = 12
)

// Status returns the newest news.
func (l *Live) Status() Status {
	l.mutex.Lock()
	defer l.mutex.Unlock()
	status := l.status
	if status.State == Streaming && time.Since(l.arrived) > stallAfter {
		status.State = Stalled
	}
	if status.State != Streaming {
		status.Rate = 0
	}
	return status
}

// SetForm says what form the lines are in, as when the status has asked.
func (l *Live) SetForm(from notation.Form) {
	l.update(func() {
		l.options.From, l.status.Layout = from, Layout{}
		l.sniff()
	})
}

// Observe has a function called with every sample and its time of arrival, or none if it
// is nil. The function must not call the Live's methods.
func (l *Live) Observe(observer func(time.Time, orient.Pose)) {
	l.update(func() { l.observer = observer })
}

// Close stops following, and lets go of a socket or a port.
func (l *Live) Close() { l.stop() }

func (l *Live) update(change func()) {
	l.mutex.Lock()
	change()
	l.mutex.Unlock()
	l.notify()
}

// follow takes lines until the source fails or ends.
func (l *Live) follow(ctx context.Context, source io.Reader) error {
	lines := table.NewLines(source)
	for ctx.Err() == nil {
		line, err := lines.Next()
		switch {
		case errors.Is(err, table.ErrLongLine):
			l.update(func() { l.status.Bad++ })
		case err != nil:
			return err
		default:
			l.update(func() { l.take(line) })
		}
	}
	return ctx.Err()
}

func (l *Live) take(line []byte) {
	const longest = 16 << 10
	known := !l.status.Layout.Form.IsZero()
	if len(line) <= longest && (!known || l.badRun > 0 || l.status.Samples < keptLines) {
		if len(l.recent) == 2*keptLines {
			l.recent = append(l.recent[:keptLines], l.recent[keptLines+1:]...)
		}
		l.recent = append(l.recent, bytes.Clone(line))
	}
	if !table.IsData(line) || known && l.accept(line) {
		return
	}
	if l.badRun++; known {
		l.status.Bad++
	}
	// A run of bad lines may be a device that has come back with another layout.
	if (!known || l.badRun > keptLines) && (len(l.recent) < 2*keptLines || time.Since(l.sniffed) > stallAfter/10) {
		l.sniff()
	}
}

// sniff looks for the layout in the recent lines, and takes the last of them.
func (l *Live) sniff() {
	l.sniffed = time.Now()
	lines := l.recent
	if !l.status.Layout.Form.IsZero() {
		lines = lines[max(len(lines)-keptLines, 0):]
	}
	format, err := table.Sniff(lines)
	var layout Layout
	if err == nil {
		layout, err = findLayout(format, l.options)
	}
	if err != nil {
		if l.status.Layout.Form.IsZero() && len(lines) > 0 {
			l.status.Problem = err
		}
		return
	}
	l.status.Layout, l.status.Problem = layout, nil
	l.accept(lines[len(lines)-1])
}

func (l *Live) accept(line []byte) bool {
	layout := &l.status.Layout
	l.fields = layout.format.Split(l.fields[:0], line)
	numbers, pose, err := layout.read(l.numbers[:0], l.fields, false)
	if l.numbers = numbers; err != nil {
		return false
	}
	now := time.Now()
	if now.Sub(l.arrived) > stallAfter {
		l.counted, l.count = now, -1
	}
	if l.count++; now.Sub(l.counted) >= stallAfter/2 {
		l.status.Rate, l.counted, l.count = float64(l.count)/now.Sub(l.counted).Seconds(), now, 0
	}
	if l.status.State != Ended {
		l.status.State = Streaming
	}
	l.status.Pose, l.status.Samples, l.status.Problem, l.arrived, l.badRun = pose, l.status.Samples+1, nil, now, 0
	if l.observer != nil {
		l.observer(now, pose)
	}
	return true
}
