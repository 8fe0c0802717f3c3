package track

import (
	"math"
	"slices"
	"strings"
	"time"

	"github.com/gimbal/gimbal/orient/internal/label"
	"github.com/gimbal/gimbal/orient/internal/logs"
)

const day = 24 * 60 * 60

// A clock is a column of times, with any others that complete them.
type clock struct {
	column    int     // −1 if there is none
	perSecond float64 // of its units
	daily     bool    // it is the time of day, with no date
	wraps     int64   // the count at which it starts again; 0 if it never does

	part     int     // the column that holds a part of a second to add, as in a ROS stamp
	perPart  float64 // how many of those parts make a second; 0 if there is no such column
	written  []int   // the columns of a local date, a time and an AM or PM; nil if the cell can be read by itself
	calendar calendar
}

// read returns a row's time. A time of day is carried past midnight, and a counter past its end,
// from the previous time, which is zero for the first row.
func (c *clock) read(row *logs.Row, previous logs.Time) (s logs.Time, ok bool) {
	if c.written == nil {
		s, ok = row.Cell(c.column).Time()
	} else {
		var words []string
		for _, column := range c.written {
			words = append(words, string(row.Cell(column).Text()))
		}
		s, ok = c.calendar.read(strings.Join(words, " "))
	}
	if ok && c.perPart > 0 && c.part < len(row.Cells) {
		count, isNumber := row.Cell(c.part).Number()
		s.Fraction = count / c.perPart
		ok = isNumber && count >= 0 && count < c.perPart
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
	first := &l.head.Sample[0]
	c := clock{column: column, wraps: l.wrapsAt(column)}
	if !first.Cell(column).IsDate() {
		c.part, c.perPart = l.partOfSecond(column)
		return c
	}
	c.written = l.writtenColumns(column)
	start, _ := c.read(first, logs.Time{})
	c.daily = start.Whole < 0 // a time with no date falls in the year 0
	return c
}

// writtenColumns returns the columns that a calendar is to read: a date in a column of its own, the time, and an AM or a PM
// after it. It returns nil for a time that needs no calendar.
func (l *Layout) writtenColumns(column int) []int {
	first := &l.head.Sample[0]
	columns := []int{column}
	m := localTime.FindSubmatch(first.Cell(column).Text())
	for other := range l.head.Width {
		cell := first.Cell(other)
		_, isNumber := cell.Number()
		if m != nil && len(m[1]) == 0 && !isNumber && daysOf(string(cell.Text())) != [2]time.Time{} {
			columns = []int{other, column}
			break
		}
	}
	if halfOfDay.Match(first.Cell(column + 1).Text()) {
		columns = append(columns, column+1)
	}
	if _, ok := first.Cell(column).Time(); ok && len(columns) == 1 {
		return nil
	}
	return columns
}

// partOfSecond finds the column that counts the parts of another's whole seconds, and how many of them make one.
func (l *Layout) partOfSecond(column int) (part int, perPart float64) {
	h := l.head
	this := label.Parse(h.Name(column))
	if this.Unit != "s" || slices.ContainsFunc(h.Sample, func(row logs.Row) bool { return row.Cell(column).Decimals() > 0 }) {
		return 0, 0
	}
	for part := range h.Width {
		other := label.Parse(h.Name(part))
		count := perSecond[other.Unit]
		if count <= 1 || other.Stem != this.Stem {
			continue
		}
		underSecond := h.Share([]int{part}, func(n []float64) bool { return n[0] < count }) == 1
		mayBeWhole := h.Share([]int{column}, func(n []float64) bool { return n[0] == 0 }) == 1 && count < nanoseconds
		if underSecond && !mayBeWhole {
			return part, count
		}
	}
	return 0, 0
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

// coarseness returns how many times a clock's step would have to be halved for each row to have a time of its own.
func coarseness(stamps []logs.Time) int {
	ticks := len(slices.Compact(slices.Clone(stamps)))
	return int(math.Round(math.Log2(float64(len(stamps)) / float64(ticks))))
}

func (l *Layout) rises(column int) bool { return l.stamps(column) != nil }
