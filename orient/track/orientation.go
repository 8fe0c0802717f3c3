package track

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/gimbal/gimbal/orient/internal/label"
	"github.com/gimbal/gimbal/orient/internal/number"
	"github.com/gimbal/gimbal/orient/notation"
)

// findOrientation sets the form and its columns: as the options or the file itself say, or else
// as package notation finds them.
func (l *Layout) findOrientation(opening string, options Options) error {
	from, f := options.From, l.format
	if len(options.Columns) > 0 {
		return l.useColumns(opening, options.Columns, from)
	}
	if err := l.checkHeader(); err != nil {
		return err
	}
	if from.IsZero() {
		from = l.declared()
	}
	if first := slices.Index(f.Names, "values.1"); first >= 0 && slices.Contains(f.Names, "form") {
		return l.usePlaces(number.Span(first, min(from.Len(), f.Width-first)), from)
	}
	found, err := notation.Table{Start: opening, Names: f.Names, Rows: l.sampleOf(number.Span(0, f.Width))}.Locate(from)
	l.Form, l.columns, l.Notes, l.Advice = found.Form, found.Columns, found.Notes, found.Advice
	return err
}

// declared returns the form that a file of Gimbal's own states.
func (l *Layout) declared() (form notation.Form) {
	var text []byte
	if m := declaredForm.FindStringSubmatch(l.format.Preamble); m != nil {
		text = []byte(m[1])
	} else if at := slices.Index(l.format.Names, "form"); at >= 0 {
		text = l.format.Sample[0][at]
	}
	_ = form.UnmarshalText(text) // anything else is no form
	return form
}

// sampleOf returns the first rows' numbers in some columns, with NaN for those that are none.
func (l *Layout) sampleOf(columns []int) (rows [][]float64) {
	for _, fields := range l.format.Sample {
		row := make([]float64, len(columns))
		for i, column := range columns {
			var ok bool
			if row[i], ok = number.Parse(fields[column]); !ok {
				row[i] = math.NaN()
			}
		}
		rows = append(rows, row)
	}
	return rows
}

// useColumns reads the columns that the user has chosen: in the order given if the form has as
// many numbers, and else as if the log had no others.
func (l *Layout) useColumns(opening string, names []string, from notation.Form) error {
	var columns []int
	for _, name := range names {
		column, err := l.column(name)
		if err != nil {
			return err
		}
		if slices.Contains(columns, column) {
			return fmt.Errorf("the column %s is given twice", name)
		}
		columns = append(columns, column)
	}
	byName := Layout{format: l.format}
	err := byName.useNames(opening, columns, from)
	if from.Len() != len(columns) {
		l.Form, l.columns, l.Notes, l.Advice = byName.Form, byName.columns, byName.Notes, byName.Advice
		return err
	}
	namesDisagree := err == nil && byName.Form.Representation() == from.Representation() && !slices.Equal(byName.columns, columns)
	if namesDisagree {
		const note = "the columns are taken in the order given, as %s, though their names say otherwise"
		l.Notes = append(l.Notes, fmt.Sprintf(note, strings.Join(from.Names(), ", ")))
	}
	return l.usePlaces(columns, from)
}

// useNames reads some columns by the parts that their names have. The user has chosen them, so
// whatever else their names say is left out.
func (l *Layout) useNames(opening string, columns []int, from notation.Form) error {
	t := notation.Table{Start: opening, Rows: l.sampleOf(columns)}
	if len(l.format.Names) == l.format.Width {
		for _, column := range columns {
			t.Names = append(t.Names, label.Parse(l.name(column)).AsAttitude())
		}
	}
	found, err := t.Locate(from)
	if err == nil && len(found.Columns) != min(len(columns), 9) {
		err = fmt.Errorf("%d columns are no orientation: give 3 angles, a quaternion of 4 or a matrix of 9", len(columns))
	}
	l.Form, l.Notes, l.Advice = found.Form, found.Notes, found.Advice
	for _, i := range found.Columns {
		l.columns = append(l.columns, columns[i])
	}
	return err
}

// usePlaces reads some columns in their form's order. Only their units count.
func (l *Layout) usePlaces(columns []int, from notation.Form) (err error) {
	units := make([]string, len(columns))
	for i, column := range columns {
		units[i] = label.Parse(l.name(column)).Unit
	}
	l.columns = columns
	l.Form, _, err = from.Arrange(units)
	bareTriple := l.Form.Len() == 3 && !slices.ContainsFunc(units, func(unit string) bool { return unit != "" })
	if err == nil && bareTriple {
		found, _ := notation.Table{Rows: l.sampleOf(columns)}.Locate(from) // only its notes are wanted
		l.Notes, l.Advice = append(l.Notes, found.Notes...), found.Advice
	}
	return err
}

// isUnit reports whether four numbers are a unit quaternion, to within a sensor's rounding.
func isUnit(n []float64) bool {
	const slack = 0.02
	return math.Abs(math.Sqrt(n[0]*n[0]+n[1]*n[1]+n[2]*n[2]+n[3]*n[3])-1) < slack
}
