package align

import (
	"slices"

	"github.com/gimbal/gimbal/orient"
)

// A Comparison gives the angle between A and B over time, as for a plot. Its rows are those of the sparser of the two,
// without outliers and repeated readings. Its times are in seconds from A's first row. The zero Comparison has no rows.
type Comparison struct {
	result    *Result
	rows      *series
	clocks    clockMap
	corrected bool
}

// Before compares A with B as it was read. If the two clocks have no time in common, A and B start together.
func (r *Result) Before() Comparison {
	a, b := r.a.series, r.b.series
	if a == nil {
		return Comparison{}
	}
	c := Comparison{result: r, rows: b}
	if a.period > b.period {
		c.rows = a
	}
	if from, to := overlap(a, b, r.clockLag()); from < to {
		c.clocks.shift = r.clockLag()
	}
	return c
}

// After compares A with B corrected. If nothing was fitted, it is the same as [Result.Before].
func (r *Result) After() Comparison {
	c := r.Before()
	if r.fitted {
		c.clocks, c.corrected = r.clocks, true
	}
	return c
}

// Len returns the number of rows.
func (c Comparison) Len() int {
	if c.rows == nil {
		return 0
	}
	return len(c.rows.times)
}

func (c Comparison) hasRow(row int) bool { return row >= 0 && row < c.Len() }

// Overlap returns the stretch of time that both A and B cover.
func (c Comparison) Overlap() (from, to float64) {
	if c.result == nil {
		return 0, 0
	}
	a, b := &c.result.a, &c.result.b
	from = max(a.series.start(), c.clocks.toA(b.series.start()))
	to = min(a.series.end(), c.clocks.toA(b.series.end()))
	return max(from/a.timeScale, 0), max(to/a.timeScale, 0)
}

// Time returns the time of a row, or 0 if there is no such row.
func (c Comparison) Time(row int) float64 {
	if !c.hasRow(row) {
		return 0
	}
	seconds := c.rows.times[row]
	if c.rows == c.result.b.series {
		seconds = c.clocks.toA(seconds)
	}
	return seconds / c.result.a.timeScale
}

// Angle returns the angle between A and B at a row. It reports false if there is no such row, or if either has a gap there.
func (c Comparison) Angle(row int) (angle orient.Angle, ok bool) {
	if !c.hasRow(row) {
		return 0, false
	}
	r := c.result
	a, b := c.rows.poses[row], c.rows.poses[row]
	if c.rows == r.a.series {
		b, ok = r.b.series.at(c.clocks.toB(c.rows.times[row]))
	} else {
		a, ok = r.a.series.at(c.clocks.toA(c.rows.times[row]))
	}
	if !ok {
		return 0, false
	}
	if c.corrected {
		a = r.World.Quaternion().Mul(a).Mul(r.Mounting.Quaternion())
		if r.misreading != (misreading{}) {
			b = r.misreading.undo(r.b.form, rotationOf(b)).Quaternion()
		}
	}
	return angleOf(distance(a, b)), true
}

// GapAfter reports whether a gap follows a row, so that no line should be drawn to the next. It is true of the last row,
// and of a row that does not exist.
func (c Comparison) GapAfter(row int) bool {
	return !c.hasRow(row) || !c.hasRow(row+1) || c.rows.times[row+1]-c.rows.times[row] > c.rows.maxStep
}

// HasOutliers reports whether a row of A or B between two times, both included, was left out as an outlier.
func (c Comparison) HasOutliers(from, to float64) bool {
	if c.result == nil {
		return false
	}
	within := func(s *series, from, to float64) bool {
		next, _ := slices.BinarySearch(s.outliers, from)
		return next < len(s.outliers) && s.outliers[next] <= to
	}
	a, b := &c.result.a, &c.result.b
	from, to = from*a.timeScale, to*a.timeScale
	return within(a.series, from, to) || within(b.series, c.clocks.toB(from), c.clocks.toB(to))
}

// B returns B's rotation at a time, in A's axes. It reports false outside the overlap, and where A or B has a gap.
func (c Comparison) B(seconds float64) (b orient.Rotation, ok bool) {
	r := c.result
	if r == nil {
		return orient.Rotation{}, false
	}
	seconds *= r.a.timeScale
	_, hasA := r.a.series.at(seconds)
	q, hasB := r.b.series.at(c.clocks.toB(seconds))
	b = rotationOf(q)
	if c.corrected {
		b = r.correctRotation(b)
	}
	return r.inAxesOfA(b), hasA && hasB
}
