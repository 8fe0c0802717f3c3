package track

import (
	"bytes"
	"cmp"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strings"
	"time"

	"github.com/gimbal/gimbal/orient/internal/label"
	"github.com/gimbal/gimbal/orient/internal/number"
)

const (
	defaultRate = 50
	day         = 24 * 60 * 60
)

// A clock is a column of times.
type clock struct {
	column    int     // −1 if there is none
	perSecond float64 // of its units
	daily     bool    // it is the time of day, with no date
	split     bool    // the next column holds nanoseconds to add, as in a ROS stamp
}

// A stamp is a time, kept in two parts since a float64 cannot hold a date in nanoseconds.
type stamp struct {
	whole    int64
	fraction float64
}

func (s stamp) since(earlier stamp) float64 {
	return float64(s.whole-earlier.whole) + (s.fraction - earlier.fraction)
}

var (
	perSecond   = map[string]float64{"s": 1, "ms": 1e3, "us": 1e6, "ns": 1e9, "min": 1. / 60, "h": 1. / 3600, "d": 1. / day}
	longUnits   = map[string]string{"min": "min", "mins": "min", "minutes": "min", "h": "h", "hr": "h", "hours": "h", "days": "d"}
	statedRate  = regexp.MustCompile(`(?i)(?:rate|frequency)\W{0,8}(\d+(?:[.,]\d+)?) ?Hz`)
	dateLayouts = []string{
		time.RFC3339, "2006-01-02T15:04:05", time.DateTime, "2006-01-02 15:04:05Z07:00", "2006-01-02 15:04:05 -0700",
		"2006/01/02 15:04:05", "2.1.2006 15:04:05", time.TimeOnly, "04:05",
	}
)

func readStamp(field []byte) (s stamp, ok bool) {
	digits := 0
	for ; digits < len(field) && digits < 19 && field[digits]-'0' <= 9; digits++ {
		s.whole = s.whole*10 + int64(field[digits]-'0')
	}
	if rest := field[digits:]; digits > 0 && len(rest) == 0 {
		return s, s.whole >= 0
	} else if digits > 0 && (rest[0] == '.' || rest[0] == ',') && !bytes.ContainsAny(rest, "eE") {
		if s.fraction, ok = number.Parse(rest); ok {
			return s, true
		}
	}
	if value, ok := number.Parse(field); ok {
		whole, fraction := math.Modf(value)
		return stamp{int64(whole), fraction}, math.Abs(value) < 9e18
	}
	if bytes.IndexByte(field, ':') >= 0 {
		for _, layout := range dateLayouts {
			if t, err := time.Parse(layout, string(field)); err == nil {
				return stamp{t.Unix(), float64(t.Nanosecond()) / 1e9}, true
			}
		}
	}
	return s, false
}

// read returns a row's time. A time of day is carried past midnight from the previous time,
// which is zero for the first row.
func (c clock) read(row [][]byte, previous stamp) (s stamp, ok bool) {
	if c.column >= len(row) {
		return s, false
	}
	if s, ok = readStamp(row[c.column]); ok && c.split && c.column+1 < len(row) {
		var nanoseconds float64
		nanoseconds, ok = number.Parse(row[c.column+1])
		s.fraction, ok = nanoseconds/1e9, ok && nanoseconds >= 0 && nanoseconds < 1e9
	}
	if behind := previous.since(s); c.daily && previous.whole < 0 && behind > day/2 {
		s.whole += day * int64(math.Round(behind/day))
	}
	return s, ok
}

func (l *Layout) clockAt(column int) clock {
	first := l.format.Sample[0][column]
	s, _ := readStamp(first) // a time with no date falls in the year 0
	if daily := s.whole < 0 && bytes.IndexByte(first, ':') >= 0; daily || column+1 >= l.format.Width {
		return clock{column: column, daily: daily}
	}
	this, next := label.Parse(l.name(column)), label.Parse(l.name(column+1))
	whole := !slices.ContainsFunc(l.format.Sample, func(row [][]byte) bool { return decimalsOf(row[column]) > 0 })
	small := l.share([]int{column + 1}, func(n []float64) bool { return n[0] < 1e9 }) == 1
	return clock{column: column, split: this.Unit == "s" && next.Unit == "ns" && this.Stem == next.Stem && whole && small}
}

func isClock(l label.Label) bool {
	if len(l.Words) == 0 {
		return perSecond[l.Unit] != 0 // "millis"
	}
	return slices.Equal(l.Words, []string{"t"}) || slices.ContainsFunc(l.Words, func(word string) bool {
		return strings.HasPrefix(word, "time") || strings.HasSuffix(word, "time") ||
			slices.Contains([]string{"stamp", "ts", "elapsed", "epoch", "clock", "date", "zeit", "temps", "tiempo", "tempo", "tijd"}, word)
	})
}

// stamps returns the sample's times in a column, if it has them and they mostly rise.
func (l *Layout) stamps(column int) (stamps []stamp) {
	falls, c, previous := 0, l.clockAt(column), stamp{}
	for _, row := range l.format.Sample {
		if s, ok := c.read(row, previous); ok {
			if len(stamps) > 0 && s.since(previous) < 0 {
				falls++
			}
			stamps, previous = append(stamps, s), s
		}
	}
	if 2*len(stamps) <= len(l.format.Sample) || 8*falls > len(stamps) || len(stamps) > 1 && usualStep(stamps) == 0 {
		return nil
	}
	return stamps
}

// usualStep is the median of the steps forward.
func usualStep(stamps []stamp) float64 {
	var steps []float64
	for i := 1; i < len(stamps); i++ {
		if step := stamps[i].since(stamps[i-1]); step > 0 {
			steps = append(steps, step)
		}
	}
	if slices.Sort(steps); len(steps) == 0 {
		return 0
	}
	return steps[len(steps)/2]
}

func (l *Layout) rises(column int) bool { return l.stamps(column) != nil }

func (l *Layout) findClock(options Options) error {
	l.clock.column, l.Rate = -1, options.Rate
	if m := statedRate.FindStringSubmatch(l.format.Preamble); m != nil && l.Rate <= 0 {
		l.Rate, _ = number.Parse([]byte(m[1]))
	}
	rateStated := l.Rate >= 1e-6 && l.Rate <= 1e9
	if !rateStated {
		l.Rate = defaultRate
	}
	switch options.Clock {
	case "":
		l.guessClock(rateStated)
		return nil
	case "none":
		return nil
	}
	name, unit := options.Clock, ""
	if at := strings.LastIndex(name, ":"); at >= 0 && perSecond[name[at+1:]] != 0 {
		name, unit = name[:at], name[at+1:]
	}
	column, err := l.column(name)
	if err == nil && !l.rises(column) {
		err = fmt.Errorf("the column %s holds no rising times", name)
	} else if err == nil {
		l.setClock(column, unit, rateStated)
	}
	return err
}

// guessClock takes a column that is named as a time, best one with a unit, or else the first
// of a log with no header. A counter of rows is no clock.
func (l *Layout) guessClock(rateStated bool) {
	var candidates, useless []int
	labels := label.ParseAll(l.format.Names)
	for column, name := range labels[:min(len(labels), l.format.Width)] {
		if !isClock(name) || slices.Contains(l.columns, column) || len(labels) != l.format.Width && column > 0 {
			continue
		}
		switch {
		case !l.rises(column):
			useless = append(useless, column)
		case name.Unit != "" && len(candidates) > 0 && labels[candidates[0]].Unit == "":
			candidates = slices.Insert(candidates, 0, column)
		default:
			candidates = append(candidates, column)
		}
	}
	if stamps := l.stamps(0); len(labels) == 0 && !slices.Contains(l.columns, 0) && stamps != nil && usualStep(stamps) != 1 {
		candidates = []int{0}
	}
	if len(candidates) > 0 {
		l.setClock(candidates[0], "", rateStated)
	} else if len(useless) > 0 {
		l.Notes = append(l.Notes, "the column "+l.name(useless[0])+" is no clock: its times are missing or do not rise")
	}
}

// setClock takes a column's unit as given, or from its name, or from its values. Those are
// set against the rate, if one is stated.
func (l *Layout) setClock(column int, unit string, rateStated bool) {
	name, stamps := label.Parse(l.name(column)), l.stamps(column)
	unit = cmp.Or(unit, name.Unit)
	for _, word := range name.Words {
		unit = cmp.Or(unit, longUnits[word])
	}
	l.clock = l.clockAt(column)
	how := ""
	switch first := l.format.Sample[0][column]; {
	case bytes.IndexByte(first, ':') >= 0:
		unit = "s"
	case l.clock.split:
		how = ", with " + l.name(column+1)
	case perSecond[unit] == 0 && rateStated && len(stamps) > 1:
		l.clock.perSecond = math.Pow10(min(max(int(math.Round(math.Log10(usualStep(stamps)*l.Rate))), 0), 9))
		l.Clock = fmt.Sprintf("%s in units of %g s, by the rate of %g Hz", l.name(column), 1/l.clock.perSecond, l.Rate)
		return
	case perSecond[unit] == 0:
		unit, how = unitOf(stamps), ", by the size of its values"
	}
	l.clock.perSecond, l.Clock = perSecond[unit], fmt.Sprintf("%s in %s%s", strings.TrimSuffix(l.name(column), " ("+unit+")"), unit, how)
}

// unitOf tells a clock's unit by its being a date since 2001, or else by the rate that
// it would give: sensors run at between one and a thousand samples a second.
func unitOf(stamps []stamp) string {
	step := usualStep(stamps)
	for _, unit := range []string{"ms", "us", "ns"} {
		if date := float64(stamps[0].whole) / perSecond[unit]; date > 1e9 && date < 4e9 {
			return unit
		}
	}
	switch {
	case step < 2:
		return "s"
	case step <= 1e3:
		return "ms"
	case step < 1e6:
		return "us"
	}
	return "ns"
}
