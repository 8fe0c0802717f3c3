package align

// rowsPerReport is how many rows are handled between two reports of progress.
const rowsPerReport = 1 << 14

// A reporter tells the caller's function how far the work has come, stage by stage. Once that function has returned an
// error, the reporter stays stopped.
type reporter struct {
	tell     func(share float64) error // may be nil
	from, to float64                   // the present stage's part of the whole work
	err      error
}

// nextStage starts a stage that ends at a share of the whole work.
func (r *reporter) nextStage(to float64) { r.from, r.to = r.to, to }

// stopped reports the share of the stage that is done, and returns whether the work is to stop.
func (r *reporter) stopped(share float64) bool {
	if r.tell != nil && r.err == nil {
		r.err = r.tell(r.from + share*(r.to-r.from))
	}
	return r.err != nil
}

// stoppedAtRow is stopped for a loop over rows.
func (r *reporter) stoppedAtRow(row, rows int) bool {
	return row%rowsPerReport == 0 && r.stopped(float64(row)/float64(rows))
}

// stoppedSearching is stopped for a stage of unknown length. Each call counts as a fixed share of what is left.
func (r *reporter) stoppedSearching() bool {
	const step = 0.04
	r.from += step * (r.to - r.from)
	return r.stopped(0)
}
