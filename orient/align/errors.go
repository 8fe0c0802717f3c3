package align

import (
	"slices"

	"github.com/gimbal/gimbal/orient"
)

// Errors are the angles between two logs at one stage, at each row of the sparser. Their times are
// seconds from A's first row.
type Errors struct {
	of             *Result
	rows           *series
	clocks, ofRows timing
	model          model
	how            reading
}

// Errors returns those of a stage.
func (r *Result) Errors(stage Stage) *Errors {
	e := &Errors{of: r, rows: r.b.series, clocks: r.timingAt(stage), model: model{world: quaternion{W: 1}, mounting: quaternion{W: 1}}}
	e.ofRows = e.clocks
	if r.a.series.period > r.b.series.period {
		e.rows, e.ofRows = r.a.series, timing{}
	}
	if stage == After {
		e.model.world, e.model.mounting, e.how = r.World.Quaternion(), r.Mounting.Quaternion(), r.reading
	}
	return e
}

// Len returns the number of rows.
func (e *Errors) Len() int { return len(e.rows.times) }

// Time returns a row's.
func (e *Errors) Time(row int) float64 { return e.ofRows.toA(e.rows.times[row]) / e.of.a.pace }

// Joined reports whether there is no gap from a row to the next.
func (e *Errors) Joined(row int) bool { return e.rows.times[row+1]-e.rows.times[row] <= e.rows.gap }

// Row returns a row's angle, unless the other log has a gap there.
func (e *Errors) Row(row int) (angle orient.Angle, ok bool) {
	a, b, seconds := e.of.a.series, e.of.b.series, e.ofRows.toA(e.rows.times[row])
	poseA, poseB := e.rows.poses[row], e.rows.poses[row]
	if e.rows == a {
		poseB, ok = b.at(e.clocks.toB(seconds))
	} else {
		poseA, ok = a.at(seconds)
	}
	if e.how != (reading{}) {
		poseB = e.how.reread(e.of.b.form, rotationOf(poseB)).Quaternion()
	}
	return angleOf(apart(e.model.world.Mul(poseA).Mul(e.model.mounting), poseB)), ok
}

// HasStrays reports whether either log has a row in a stretch that is left out, as it is far from both its neighbours.
func (e *Errors) HasStrays(from, to float64) bool {
	within := func(s *series, from, to float64) bool {
		next, _ := slices.BinarySearch(s.strays, from)
		return next < len(s.strays) && s.strays[next] <= to
	}
	from, to = from*e.of.a.pace, to*e.of.a.pace
	return within(e.of.a.series, from, to) || within(e.of.b.series, e.clocks.toB(from), e.clocks.toB(to))
}

func (r *Result) measureError() {
	errors := r.Errors(After)
	angles := make([]float64, 0, errors.Len())
	for row := range errors.Len() {
		if r.watch.stoppedAt(row, errors.Len()) {
			return
		}
		if angle, ok := errors.Row(row); ok {
			angles = append(angles, angle.Radians())
		}
	}
	r.Pairs, r.Error = len(angles), orient.Angle(quantile(angles, 0.5))
}
