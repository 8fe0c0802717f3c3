package track

import (
	"math"
	"slices"

	"github.com/gimbal/gimbal/orient/internal/label"
	"github.com/gimbal/gimbal/orient/internal/logs"
)

const day = 24 * 60 * 60

// A clock is a column of times.
type clock struct {
	column    int     // −1 if there is none
	perSecond float64 // of its units
	daily     bool    // it is the time of day, with no date
	split     bool    // the next column holds nanoseconds to add, as in a ROS stamp
	wraps     int64   // the count at which it starts again; 0 if it never does
}

// read returns a row's time. A time of day is carried past midnight, and a counter past its end,
// from the previous time, which is zero for the first row.
func (c clock) read(row *logs.Row, previous logs.Time) (s logs.Time, ok bool) {
	s, ok = row.Cell(c.column).Time()
	if ok && c.split && c.column+1 < len(row.Cells) {
		count, isNumber := row.Cell(c.column + 1).Number()
		s.Fraction = count / nanoseconds
		ok = isNumber && count >= 0 && count < nanoseconds
	}
	period := c.wraps
	if c.daily && previous.Whole < 0 {
		period = day
	}
	if behind := previous.Since(s); period > 0 && behind > float64(period)/2 {
		s.Whole += period * int64(math.Round(behind/float64(period)))
	}
	return s, ok
}

// clockAt returns the clock that a column would be, as yet without its unit.
func (l *Layout) clockAt(column int) clock {
	first := l.head.Sample[0].Cell(column)
	start, _ := first.Time()
	c := clock{column: column, wraps: l.wrapsAt(column)}
	c.daily = first.IsDate() && start.Whole < 0 // a time with no date falls in the year 0
	c.split = !c.daily && l.isSplitClock(column)
	return c
}

// isSplitClock reports whether a column holds whole seconds, and the next one their nanoseconds.
func (l *Layout) isSplitClock(column int) bool {
	h := l.head
	if column+1 >= h.Width {
		return false
	}
	this, next := label.Parse(h.Name(column)), label.Parse(h.Name(column+1))
	named := this.Unit == "s" && next.Unit == "ns" && this.Stem == next.Stem
	hasFractions := slices.ContainsFunc(h.Sample, func(row logs.Row) bool { return row.Cell(column).Decimals() > 0 })
	underSecond := h.Share([]int{column + 1}, func(n []float64) bool { return n[0] < nanoseconds }) == 1
	return named && underSecond && !hasFractions
}

// stamps returns the sample's times in a column, if it has them and they mostly rise.
func (l *Layout) stamps(column int) (stamps []logs.Time) {
	falls, c, previous := 0, l.clockAt(column), logs.Time{}
	for _, row := range l.head.Sample {
		if s, ok := c.read(&row, previous); ok {
			if len(stamps) > 0 && s.Since(previous) < 0 {
				falls++
			}
			stamps, previous = append(stamps, s), s
		}
	}
	mostlyMissing := 2*len(stamps) <= len(l.head.Sample)
	oftenFalls := 8*falls > len(stamps) // a clock falls only where it starts again, or a row comes late
	neverRises := len(stamps) > 1 && usualStep(stamps) == 0
	if mostlyMissing || oftenFalls || neverRises {
		return nil
	}
	return stamps
}

// usualStep is the median of the steps forward.
func usualStep(stamps []logs.Time) float64 {
	var steps []float64
	for i := 1; i < len(stamps); i++ {
		if step := stamps[i].Since(stamps[i-1]); step > 0 {
			steps = append(steps, step)
		}
	}
	slices.Sort(steps)
	if len(steps) == 0 {
		return 0
	}
	return steps[len(steps)/2]
}

func (l *Layout) rises(column int) bool { return l.stamps(column) != nil }
