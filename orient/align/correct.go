package align

import (
	"cmp"
	"errors"
	"io"

	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/orient/notation"
)

// A Stage is B as it was read, or as it is corrected.
type Stage int

// The stages.
const (
	Before Stage = iota
	After
)

// FormOfA returns A's form, with any axes that B's lends it.
func (r *Result) FormOfA() notation.Form { return r.a.form }

// A timing relates the two clocks, each in seconds from its log's first row.
type timing struct {
	shift float64 // the lag at B's first row
	creep float64 // the seconds that it gains in each of B's
}

func (t timing) toA(timeB float64) float64 { return timeB*(1-t.creep) - t.shift }
func (t timing) toB(timeA float64) float64 { return (timeA + t.shift) / (1 - t.creep) }

// timingAt returns a stage's timing. Before the correction, logs whose clocks have no time in common start together.
func (r *Result) timingAt(stage Stage) timing {
	if stage == After && r.fitted {
		return r.timing
	}
	if from, to := overlap(r.a.series, r.b.series, r.sameClock()); from < to {
		return timing{shift: r.sameClock()}
	}
	return timing{}
}

// poseOf returns one of B's rotations in A's axes.
func (r *Result) poseOf(stage Stage, b orient.Rotation) orient.Rotation {
	if stage == After {
		b = r.World.Inverse().Mul(r.reading.reread(r.b.form, b)).Mul(r.Mounting.Inverse())
	}
	return r.b.form.Frame().Pose(b).In(r.a.form.Frame())
}

// B returns B's rotation in A's axes, at some seconds from A's first row, unless either has a gap there.
func (r *Result) B(stage Stage, seconds float64) (b orient.Rotation, ok bool) {
	_, hasA := r.a.series.at(seconds * r.a.pace)
	q, hasB := r.b.series.at(r.timingAt(stage).toB(seconds * r.a.pace))
	return r.poseOf(stage, rotationOf(q)), hasA && hasB
}

// Overlap returns the stretch of A, in seconds from its first row, that B covers once it is corrected.
func (r *Result) Overlap() (from, to float64) {
	a, b, clocks := r.a.series, r.b.series, r.timingAt(After)
	from, to = max(a.start(), clocks.toA(b.start())), min(a.end(), clocks.toA(b.end()))
	return max(from/r.a.pace, 0), max(to/r.a.pace, 0)
}

// ErrNoCorrection is the answer to a request for B corrected, when nothing was fitted.
var ErrNoCorrection = errors.New("the logs could not be aligned, so there is no correction to write")

// Write writes every row of B, corrected, as CSV in A's form and on A's clock. Progress may be nil.
func (r *Result) Write(w io.Writer, progress Progress) error {
	if !r.fitted {
		return ErrNoCorrection
	}
	watch := watch{progress: progress, to: 1}
	err := r.a.WriteLike(w, func(yield func(float64, orient.Rotation) bool) {
		for i := range r.b.Len() {
			seconds, b := r.b.Row(i)
			if watch.stoppedAt(i, r.b.Len()) || !yield(r.timing.toA(seconds*r.b.pace)/r.a.pace, r.poseOf(After, b)) {
				return
			}
		}
	})
	return cmp.Or(watch.err, err)
}
