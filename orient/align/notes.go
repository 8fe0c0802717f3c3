package align

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/gimbal/gimbal/orient"
)

func (s *solver) notef(format string, args ...any) {
	s.Notes = append(s.Notes, fmt.Sprintf(format, args...))
}

// noteMainAxis says what motion about one axis, or mostly one, leaves open.
func (s *solver) noteMainAxis(main mainAxis) {
	const noticeable = 0.5 * degree
	axis, across := s.axisOfA(main.body), s.axisOfA(axisAcross(main.body))
	switch {
	case s.oneAxis:
		s.Verdict = Ambiguous
		s.notef("the motion is about one axis, A's %s, so the world and the mounting can trade any turn about it, "+
			"and the least mounting is given: to settle it, also turn by 30° or more about a second axis, such as A's %s", axis, across)
	case main.uncertainty > noticeable:
		s.notef("the world and the mounting could trade some %s about A's %s: more turning about its %s would narrow that",
			degrees(orient.Angle(main.uncertainty)), axis, across)
	}
}

// axisAcross returns the coordinate axis that is nearest to a right angle with a vector.
func axisAcross(v vector) vector {
	return slices.MinFunc(unitVectors[:], by(func(axis vector) float64 { return math.Round(10 * math.Abs(axis.Dot(v))) }))
}

// noteOtherFits says what else fits as well as the answer.
func (s *solver) noteOtherFits(best candidate, candidates []candidate, window float64) {
	elsewhere := func(c candidate) bool { return math.Abs(c.lag-best.lag) > window/2 }
	inverted := func(c candidate) bool { return !elsewhere(c) && c.inverse != best.inverse }
	if !s.oneAxis && slices.ContainsFunc(candidates, inverted) {
		s.notef("B's inverse fits as well, with another world and mounting: a turn about two axes at once would tell them apart")
	}
	others := slices.DeleteFunc(slices.Clone(candidates), func(c candidate) bool { return !elsewhere(c) || c.matchesOtherAxis(best) })
	if len(others) == 0 {
		return
	}
	lagDifference := func(c candidate) float64 { return math.Abs(c.lag - best.lag) }
	period := lagDifference(slices.MinFunc(others, by(lagDifference)))
	bothTimed := s.a.hasClock && s.b.hasClock
	if bothTimed && s.lateness(best) < min(usualLag, period/4) {
		s.notef("the motion repeats, so a lag %s from this fits as well: the one nearest to the clocks is given", seconds(period))
		return
	}
	s.Verdict = Ambiguous
	s.notef("the motion repeats, so a lag %s from this fits as well: "+
		"to settle it, add a move that happens only once, such as a sharp twist", seconds(period))
}

// noteMisnamedColumns says how to read a log whose columns' names are wrong, since the reader goes by names before a form's order.
func (s *solver) noteMisnamedColumns() {
	columns := s.b.log.Layout().Columns
	if _, err := strconv.Atoi(columns[0]); err == nil {
		return // the columns have positions, and no names
	}
	if s.b.log.Layout().Form.Representation() != s.b.form.Representation() {
		columns = slices.Concat(columns[1:], columns[:1])
	}
	s.notef("B's columns are misnamed: to read it rightly, give them as %s along with its form", strings.Join(columns, ","))
}

// noticeableLagDrift is the least change in the lag, in seconds, that is worth a note or another rate.
const noticeableLagDrift = 0.002

// noteDrift reports the drifts, which one world and one lag do not describe.
func (s *solver) noteDrift(m model) {
	const noticeable = 0.25 * degree
	if length(m.worldDrift) > noticeable {
		s.notef("the worlds drift apart by %s in %s: the world given is that of the middle, and the drift is not corrected",
			degrees(orient.Angle(2*length(m.worldDrift))), seconds(2*m.halfSpan))
	}
	if math.Abs(m.lagDrift) > noticeableLagDrift {
		s.notef("the clocks run at different rates, and B's %s %s in %s: the lag given is that of the middle, and the rate is corrected too",
			bySign(m.lagDrift, "gains", "loses"), seconds(2*math.Abs(m.lagDrift)), seconds(2*m.halfSpan))
	}
}

// noteWeakFit reports a fit that has little evidence, or that leaves a large error.
func (s *solver) noteWeakFit(best candidate) {
	const nearlyExact, large = 0.0005, 5 * orient.Degree
	couldBeChance := !best.isWellSupported() && best.misfit() > nearlyExact
	if s.Verdict == Aligned && couldBeChance {
		s.Verdict = Ambiguous
		s.notef("the motion is so short or so plain that it could fit by chance: " +
			"to settle it, record longer, with turns back and forth about two axes")
	}
	if s.Error > large {
		s.notef("the two turn alike, but stay %s apart: one may drift or jump, or the mounting may not be rigid", degrees(s.Error))
	}
}
