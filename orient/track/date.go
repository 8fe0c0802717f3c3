package track

import (
	"regexp"
	"strconv"
	"strings"
	"time"

	"github.com/gimbal/gimbal/orient/internal/logs"
	"github.com/gimbal/gimbal/orient/internal/number"
)

var (
	// localTime matches a time of day as a spreadsheet or a logger writes it, with any date before it.
	localTime = regexp.MustCompile(`(?i)^(?:(.*?)[ T_,]+)?(\d\d?):(\d\d):(\d\d)(?:[.,:](\d+))? ?(?:([ap])\.?m\.?)?(?: ?(?:Z|UTC|GMT))?$`)
	halfOfDay = regexp.MustCompile(`(?i)^[ap]\.?m\.?$`)
	dayMarks  = strings.NewReplacer("/", " ", "-", " ", ".", " ", ",", "")

	// elapsedDays matches the start of a duration as Python writes it, such as "0 days 00:00:01.5".
	elapsedDays = regexp.MustCompile(`^(\d{1,2}) days?$`)

	// dayLayouts has the layouts of dates, for where the month comes before the day and for where it comes after.
	dayLayouts = [2][]string{
		{"2006 1 2", "1 2 2006", "1 2 06", "Jan 2 2006", "2 Jan 2006", "2 Jan 06", "20060102"},
		{"2 1 2006", "2 1 06"},
	}
)

// A calendar reads dates and times in local styles. A date such as 03/01/2026 may have its month first or its day,
// so the calendar takes whichever makes the shorter step from the date before.
type calendar struct {
	date     string
	days     [2]time.Time // the last date in both orders; zero where it cannot be in one
	midnight time.Time    // that starts the last date
}

// daysOf returns a date in both orders.
func daysOf(date string) (days [2]time.Time) {
	if m := elapsedDays.FindStringSubmatch(date); m != nil {
		count, _ := strconv.Atoi(m[1]) // the pattern has matched digits
		return [2]time.Time{time.Date(0, 1, 1+count, 0, 0, 0, 0, time.UTC)}
	}
	date = dayMarks.Replace(date)
	for order, layouts := range dayLayouts {
		for _, layout := range layouts {
			if parsed, err := time.Parse(layout, date); err == nil {
				days[order] = parsed
				break
			}
		}
	}
	return days
}

// turnTo moves on to a date, and reports whether it is one.
func (c *calendar) turnTo(date string) bool {
	if date == c.date {
		return true
	}
	days := daysOf(date)
	var midnight time.Time
	for order, now := range days {
		isNearer := func(next time.Time) bool { return next.Sub(c.midnight).Abs() < midnight.Sub(c.midnight).Abs() }
		switch before := c.days[order]; {
		case now.IsZero():
		case !before.IsZero() && isNearer(c.midnight.Add(now.Sub(before))):
			midnight = c.midnight.Add(now.Sub(before))
		case midnight.IsZero():
			midnight = now
		}
	}
	if !midnight.IsZero() {
		*c = calendar{date, days, midnight}
	}
	return !midnight.IsZero()
}

// read returns the time in a text, which falls in the year 0 if it has no date.
func (c *calendar) read(text string) (t logs.Time, ok bool) {
	m := localTime.FindStringSubmatch(strings.ReplaceAll(text, "\u202f", " "))
	if m == nil {
		return t, false
	}
	hour, _ := strconv.Atoi(m[2]) // the pattern has matched digits
	minute, _ := strconv.Atoi(m[3])
	second, _ := strconv.Atoi(m[4])
	if m[6] != "" && hour <= 12 {
		hour %= 12
		if strings.EqualFold(m[6], "p") {
			hour += 12
		}
	}
	t.Whole = time.Date(0, 1, 1, hour, minute, second, 0, time.UTC).Unix()
	t.Fraction, _ = number.Parse([]byte("0." + m[5] + "0"))
	if m[1] != "" {
		if !c.turnTo(m[1]) {
			return t, false
		}
		t.Whole = c.midnight.Unix() + int64(hour*3600+minute*60+second)
	}
	return t, hour <= 24 && minute < 60 && second <= 60
}
