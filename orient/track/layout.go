// Package track reads orientations over time: logs as phones, drones, sensors and SLAM
// programs write them, and live streams of the same lines.
//
// It finds the orientation and the clock from the columns' names and values, and a
// [Layout] says what it found. What it cannot know, such as the convention of three
// angles, it asks for with a [*notation.AmbiguousError].
package track

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/orient/internal/known"
	"github.com/gimbal/gimbal/orient/internal/label"
	"github.com/gimbal/gimbal/orient/internal/table"
	"github.com/gimbal/gimbal/orient/notation"
)

// Options override what would be found. The zero value overrides nothing.
type Options struct {
	From    notation.Form
	Columns []string // the orientation's columns in its form's order: names, or positions from 1
	Clock   string   // the time column, as COLUMN or COLUMN:UNIT with s, ms, us, ns, min, h or d; or "none"
	Rate    float64  // rows a second where there is no clock
	Strict  bool     // a row with no orientation, or no time in its clock, is an error
}

// A Layout says how a log is read.
type Layout struct {
	Form    notation.Form
	Columns []string // the names or positions of the form's numbers
	Clock   string   // the time column and its unit; "" if there is none
	Rate    float64  // rows a second, if there is no clock
	Notes   []string
	Advice  []notation.Advice // of those Notes that give any

	format     *table.Format
	known      known.Log
	columns    []int
	scales     []float64 // take each column's unit to the form's; none if they all have it
	needed     int       // the fields that a whole row has
	decimals   int       // of the last field, if it is part of the orientation and always has as many
	unitLength bool      // the first rows are unit quaternions
	clock      clock
}

// AsWritten returns the form with a quaternion's scalar at the end where the file has it. Form may
// have it at the other, since Columns go by their names.
func (l Layout) AsWritten() notation.Form {
	scalarLast := len(l.columns) == 4 && l.columns[0] > l.columns[3]
	if l.Form.Representation() == notation.QuaternionWXYZ && scalarLast {
		return l.Form.As(notation.QuaternionXYZW)
	}
	return l.Form
}

// Orientation says which columns are read, and as what, with a quaternion's scalar where the file has it.
func (l Layout) Orientation() string {
	form, columns := l.AsWritten(), l.Columns
	if form.Representation() != l.Form.Representation() && len(columns) == 4 {
		columns = slices.Concat(columns[1:], columns[:1])
	}
	text := fmt.Sprintf("columns %s as %v", strings.Join(columns, ", "), form)
	if l.Form.HasAngles() {
		unit := "degrees"
		if l.Form.Unit() == orient.Radian {
			unit = "radians"
		}
		text += fmt.Sprintf(" (%s, %s)", strings.Join(l.Form.Names(), " "), unit)
	}
	if l.known.Form != "" {
		text += ", in the layout of " + l.known.Program
	}
	return text
}

// String says all that is read, in one line.
func (l Layout) String() string {
	if l.Clock == "" {
		return fmt.Sprintf("%s; no clock, so %g rows a second are assumed", l.Orientation(), l.Rate)
	}
	return l.Orientation() + "; clock " + l.Clock
}

var declaredForm = regexp.MustCompile(`(?m)^# *form: *([^\s,;]+)`)

func findLayout(f *table.Format, opening string, options Options) (Layout, error) {
	l := Layout{format: f, known: known.FindLog(opening, f.Names).Log}
	if len(options.Columns) == 0 && l.known.Refusal != "" {
		return Layout{}, refusalOf(l.known)
	}
	if err := l.findOrientation(opening, options); err != nil {
		return Layout{}, err
	}
	for _, column := range l.columns {
		l.Columns = append(l.Columns, l.name(column))
	}
	l.findScales()
	l.measureRows()
	l.noteDefects()
	return l, l.findClock(options)
}

func (l *Layout) name(column int) string {
	if len(l.format.Names) == l.format.Width && l.format.Names[column] != "" {
		return l.format.Names[column]
	}
	return strconv.Itoa(column + 1)
}

// column finds a column by its name, or by its position from 1.
func (l *Layout) column(name string) (int, error) {
	names := l.format.Names
	name = strings.TrimSpace(name)
	if position, err := strconv.Atoi(name); err == nil {
		if position < 1 || position > l.format.Width {
			return 0, fmt.Errorf("there is no column %d: the rows have %d values, counted from 1", position, l.format.Width)
		}
		return position - 1, nil
	}
	if err := l.checkHeader(); err != nil {
		return 0, err
	}
	for _, same := range []func(string) bool{
		func(n string) bool { return n == name },
		func(n string) bool { return strings.EqualFold(n, name) },
		func(n string) bool { return slices.Equal(label.Parse(n).Words, label.Parse(name).Words) },
	} {
		if at := slices.IndexFunc(names, same); at >= 0 {
			return at, nil
		}
	}
	if names == nil {
		return 0, fmt.Errorf("there is no header to find %q in: give positions, counted from 1", name)
	}
	return 0, fmt.Errorf("there is no column %q: did you mean %s?", name, notation.Nearest(name, names))
}

func (l *Layout) checkHeader() error {
	if f := l.format; f.Names != nil && len(f.Names) != f.Width {
		problem := fmt.Sprintf("the header has %d names over rows of %d fields, so the names cannot be trusted", len(f.Names), f.Width)
		return &notation.Advice{Problem: problem, Remedy: notation.NumberColumns}
	}
	return nil
}

// share returns the fraction of the sample rows whose numbers in some columns pass a test.
func (l *Layout) share(columns []int, test func([]float64) bool) float64 {
	passed := 0.0
	for _, row := range l.format.Sample {
		if values, bad := numbers(nil, row, columns); bad < 0 && test(values) {
			passed++
		}
	}
	return passed / float64(len(l.format.Sample))
}

// noteDefects says if the first rows are not quite rotations.
func (l *Layout) noteDefects() {
	for _, values := range l.sampleOf(l.columns) {
		if v, err := l.Form.Value(values...); err == nil && len(v.Notes) > 0 {
			l.Notes = append(l.Notes, v.Notes...)
			return
		}
	}
}
