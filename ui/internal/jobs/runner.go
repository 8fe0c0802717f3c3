// Package jobs runs slow work on other goroutines, with progress and cancelling, and brings the results back to the
// interface's goroutine. Everything here is called on that goroutine, unless its comment says otherwise.
package jobs

import (
	"time"

	"github.com/gimbal/gimbal/ui/internal/status"
)

// A Runner starts jobs, and queues their results for the interface.
type Runner struct {
	wake    func()
	status  *status.Line
	results chan func()
	now     time.Duration // as of the last call of Advance
	running int
	vital   int     // those that the program waits for before it ends
	tasks   []*Task // the long work that is running, oldest first
}

// NewRunner takes a function that asks for a frame, from any goroutine.
func NewRunner(wake func(), status *status.Line) *Runner {
	return &Runner{wake: wake, status: status, results: make(chan func(), 16)}
}

// Run starts some brief work on another goroutine. The function that the work returns runs later, on the interface's
// goroutine.
func (j *Runner) Run(work func() (then func())) {
	j.running++
	go func() {
		then := work()
		j.Report(func() {
			j.running--
			then()
		})
	}()
}

// RunVital is like Run, but the program waits for the work before it ends.
func (j *Runner) RunVital(work func() (then func())) {
	j.vital++
	j.Run(func() func() {
		then := work()
		return func() {
			j.vital--
			then()
		}
	})
}

// Unless returns then if err is nil, and otherwise a function that shows the error. It may be called on any goroutine.
func (j *Runner) Unless(err error, then func()) func() {
	if err != nil {
		return func() { j.status.Fail(err) }
	}
	return then
}

// Report queues a function to run on the interface's goroutine. It is called from other goroutines.
func (j *Runner) Report(news func()) {
	j.results <- news
	j.Wake()
}

// Wake asks for a frame. It may be called on any goroutine.
func (j *Runner) Wake() { j.wake() }

// Advance sets the clock by which work counts as long.
func (j *Runner) Advance(now time.Duration) { j.now = now }

// Collect takes in the results that are ready.
func (j *Runner) Collect() {
	for len(j.results) > 0 {
		(<-j.results)()
	}
}

// Await takes in results until no work is left.
func (j *Runner) Await() {
	for j.running > 0 {
		(<-j.results)()
	}
}

// AwaitVital takes in results until the program may end.
func (j *Runner) AwaitVital() {
	for j.vital > 0 {
		(<-j.results)()
	}
}
