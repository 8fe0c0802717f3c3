package align

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/gimbal/gimbal/orient"
)

// noteAxis says what motion about one axis, or mostly one, leaves open.
func (r *Result) noteAxis(p pivot) {
	const noticeable = 0.5 * degree
	axis, across := r.axisOfA(p.body), r.axisOfA(leastAlong(p.body))
	switch {
	case !r.sure:
		r.Verdict = Ambiguous
		r.notef("the motion is about one axis, A's %s, so the world and the mounting can trade any turn about it, and the least mounting is given: "+
			"to settle it, also turn by 30° or more about a second axis, such as A's %s", axis, across)
	case p.doubt > noticeable:
		r.notef("the world and the mounting could trade some %s about A's %s: more turning about its %s would narrow that",
			degrees(orient.Angle(p.doubt)), axis, across)
	}
}

// leastAlong returns the coordinate axis that is nearest to a right angle with a vector.
func leastAlong(v vector) vector {
	return slices.MinFunc(unitVectors[:], by(func(axis vector) float64 { return math.Round(10 * math.Abs(axis.Dot(v))) }))
}

// noteRivals says what else fits as well as the answer.
func (r *Result) noteRivals(best trial, contenders []trial, window float64) {
	elsewhere := func(t trial) bool { return math.Abs(t.lag-best.lag) > window/2 }
	mirrored := func(t trial) bool { return !elsewhere(t) && t.inverse != best.inverse }
	if r.sure && slices.ContainsFunc(contenders, mirrored) {
		r.notef("B's inverse fits as well, with another world and mounting: a turn about two axes at once would tell them apart")
	}
	rivals := slices.DeleteFunc(slices.Clone(contenders), func(t trial) bool { return !elsewhere(t) || t.isEchoOf(best) })
	if len(rivals) == 0 {
		return
	}
	distance := func(t trial) float64 { return math.Abs(t.lag - best.lag) }
	period := distance(slices.MinFunc(rivals, by(distance)))
	bothTimed := r.a.Layout().Clock != "" && r.b.Layout().Clock != ""
	if bothTimed && r.offClock(best) < min(usualLag, period/4) {
		r.notef("the motion repeats, so a lag %s from this fits as well: the one nearest to the clocks is given", seconds(period))
		return
	}
	r.Verdict = Ambiguous
	r.notef("the motion repeats, so a lag %s from this fits as well: to settle it, add a move that happens only once, such as a sharp twist",
		seconds(period))
}

// noteHeader says how to read a log whose columns' names are wrong, since names outrank a form's order.
func (r *Result) noteHeader() {
	columns := r.b.Layout().Columns
	if _, err := strconv.Atoi(columns[0]); err == nil || !r.reading.reordered {
		return
	}
	if r.b.Layout().Form.Representation() != r.b.form.Representation() {
		columns = slices.Concat(columns[1:], columns[:1])
	}
	r.notef("B's columns are misnamed: to read it rightly, give them as %s along with its form", strings.Join(columns, ","))
}

// noteSlowChanges tells of what one world and one lag do not say.
func (r *Result) noteSlowChanges(m model) {
	const leastDrift, leastCreep = 0.25 * degree, 0.002
	if size(m.drift) > leastDrift {
		r.notef("the worlds drift apart by %s in %s: the world given is that of the middle, and the drift is not corrected",
			degrees(orient.Angle(2*size(m.drift))), seconds(2*m.reach))
	}
	if math.Abs(m.creep) > leastCreep {
		r.notef("the clocks run at different rates, and B's %s %s in %s: the lag given is that of the middle, and the rate is corrected too",
			signed(m.creep, "gains", "loses"), seconds(2*math.Abs(m.creep)), seconds(2*m.reach))
	}
}

// noteLooseness tells of a fit that rests on little, or leaves much.
func (r *Result) noteLooseness(best trial) {
	const beyondDoubt, large = 0.0005, 5 * orient.Degree
	doubtful := !best.isProven() && best.misfit() > beyondDoubt
	if r.Verdict == Aligned && doubtful {
		r.Verdict = Ambiguous
		r.notef("the motion is so short or so plain that it could fit by chance: to settle it, record longer, with turns back and forth about two axes")
	}
	if r.Error > large {
		r.notef("the two turn alike, but stay %s apart: one may drift or jump, or the mounting may not be rigid", degrees(r.Error))
	}
}
