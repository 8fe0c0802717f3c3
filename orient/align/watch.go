package align

// Progress is told the share of some work that is done. An error from it stops the work.
type Progress = func(share float64) error

// rowsAtOnce is how many are gone through between two reports of progress.
const rowsAtOnce = 1 << 14

// A watch reports the progress of one stage after another. Once it has been stopped, it stays so.
// A nil one is never stopped.
type watch struct {
	progress Progress
	from, to float64 // the stage's part of the whole
	err      error
}

// stage starts the next, which ends at a share of the whole.
func (w *watch) stage(to float64) { w.from, w.to = w.to, to }

// stopped takes the share of the stage that is done.
func (w *watch) stopped(share float64) bool {
	watching := w != nil && w.progress != nil && w.err == nil
	if watching {
		w.err = w.progress(w.from + share*(w.to-w.from))
	}
	return w != nil && w.err != nil
}

// stoppedAt is stopped for a loop over rows.
func (w *watch) stoppedAt(row, rows int) bool {
	return row%rowsAtOnce == 0 && w.stopped(float64(row)/float64(rows))
}

// stoppedSearching is stopped for a stage of unknown length: each step does a share of what is left.
func (w *watch) stoppedSearching() bool {
	const step = 0.04
	if w != nil {
		w.from += step * (w.to - w.from)
	}
	return w.stopped(0)
}
