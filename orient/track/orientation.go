package track

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/orient/internal/label"
	"github.com/gimbal/gimbal/orient/notation"
)

// findOrientation sets the form and its columns: as the options say, or by the columns'
// names, or by their values.
func (l *Layout) findOrientation(options Options) error {
	from := options.From
	if len(options.Columns) > 0 {
		return l.useColumns(options.Columns, from)
	}
	if err := l.checkHeader(); err != nil {
		return err
	}
	f := l.format
	if declared := l.declared(); from.IsZero() {
		from = declared
	}
	if first := slices.Index(f.Names, "values.1"); first >= 0 && slices.Contains(f.Names, "form") {
		return l.use(span(first, min(from.Len(), f.Width-first)), from, false)
	}
	if own := l.named(from.Names()); own != nil && (from.Len() == 4 || from.Len() == 3 && from.Representation() != notation.Euler) {
		return l.use(own, from, true)
	}
	if found, err := l.byNames(from); found {
		return err
	}
	return l.byValues(from)
}

// declared returns the form that a file of Gimbal's own states.
func (l *Layout) declared() notation.Form {
	text := ""
	if m := declaredForm.FindStringSubmatch(l.format.Preamble); m != nil {
		text = m[1]
	} else if at := slices.Index(l.format.Names, "form"); at >= 0 {
		text = string(l.format.Sample[0][at])
	}
	form, _ := notation.ParseForm(text) // anything else is no form
	return form
}

// named returns the columns that have exactly these names, or nil.
func (l *Layout) named(names []string) (columns []int) {
	for _, name := range names {
		at := slices.Index(l.format.Names, name)
		if at < 0 {
			return nil
		}
		columns = append(columns, at)
	}
	return columns
}

func (l *Layout) useColumns(names []string, from notation.Form) error {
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
	if err := l.use(columns, from, from.Len() != len(columns)); err != nil {
		return err
	}
	named := Layout{format: l.format}
	if err := named.use(columns, from, true); err == nil && named.Form.Representation() == l.Form.Representation() && !slices.Equal(named.columns, l.columns) {
		l.Notes = append(l.Notes, fmt.Sprintf("the columns are taken in the order given, as %s, though their names say otherwise", strings.Join(l.Form.Names(), ", ")))
	}
	return nil
}

// use reads some columns: sorted by their names if byName, and else in the order given.
func (l *Layout) use(columns []int, from notation.Form, byName bool) error {
	names := make([]string, len(columns))
	for i, column := range columns {
		if names[i] = label.Parse(l.name(column)).Unit; byName && l.format.Names != nil {
			names[i] = l.name(column)
		}
	}
	if len(columns) == 9 && from.Len() != 9 && !slices.ContainsFunc(names, func(name string) bool { return label.Parse(name).Has("d", "dcm") }) {
		from = from.As(notation.Matrix)
	}
	form, order, err := from.Arrange(names)
	if open, ok := errors.AsType[*notation.AmbiguousError](err); ok {
		var list []string
		for _, column := range columns {
			list = append(list, l.name(column))
		}
		open.Question = "columns " + strings.Join(list, ", ") + ": " + open.Question
		l.offerRadians(open, columns)
	}
	l.Form, l.columns = form, nil
	for _, i := range order {
		l.columns = append(l.columns, columns[i])
	}
	return err
}

// offerRadians puts the readings in radians first, where the angles have no unit and fit.
func (l *Layout) offerRadians(open *notation.AmbiguousError, columns []int) {
	small := func(values []float64) bool { return max(slices.Max(values), -slices.Min(values)) <= label.MostRadians }
	if len(columns) != 3 || label.Parse(l.name(columns[0])).Unit != "" || l.share(columns, small) < 1 {
		return
	}
	var radians []notation.Form
	for _, f := range open.Forms {
		radians = append(radians, f.In(orient.Radian))
	}
	open.Forms = append(radians, open.Forms...)
}

// byNames takes the likeliest group of named columns that holds orientations. A given form
// prefers a group of its own size.
func (l *Layout) byNames(from notation.Form) (found bool, err error) {
	labels := label.ParseAll(l.format.Names)
	groups := slices.DeleteFunc(label.Groups(labels), func(g label.Group) bool {
		if g.Shape == label.Indexed || g.Shape == label.Matrix {
			return l.share(g.Members, isRotation) == 0 && (g.Vague(labels) || g.Shape == label.Matrix)
		}
		return g.Vague(labels) && (from.Len() != 3 || g.Stem != "")
	})
	rank := func(g label.Group) (rank int) {
		if len(g.Members) != from.Len() || g.Vague(labels) {
			rank++
		}
		if l.share(g.Members, func(values []float64) bool { return finite(values) && slices.Max(values) > slices.Min(values) }) == 0 {
			rank += 2 // empty or all zero, as a sensor's unused outputs are
		}
		return rank
	}
	slices.SortStableFunc(groups, func(a, b label.Group) int { return rank(a) - rank(b) })
	if len(groups) == 0 {
		return false, nil
	}
	if len(groups) > 1 && groups[1].Shape == groups[0].Shape && rank(groups[1]) == rank(groups[0]) && !groups[1].Vague(labels) {
		l.Notes = append(l.Notes, "another orientation starts at the column "+l.name(slices.Min(groups[1].Members))+": choose it with --columns")
	}
	if own := l.named(from.Names()); own != nil && from.Len() == 3 && len(groups[0].Members) != 3 {
		l.Notes = append(l.Notes, fmt.Sprintf("if the columns %s are %v's angles, choose them with --columns", strings.Join(from.Names(), ", "), from))
	}
	return true, l.use(slices.Sorted(slices.Values(groups[0].Members)), from, true)
}

// isRotation reports whether four numbers are a unit quaternion, or nine a rotation matrix.
func isRotation(n []float64) bool {
	const slack = 0.02
	if len(n) == 4 {
		return math.Abs(orient.Quaternion{W: n[0], X: n[1], Y: n[2], Z: n[3]}.Norm()-1) < slack
	}
	m := orient.Matrix{[3]float64(n[:3]), [3]float64(n[3:6]), [3]float64(n[6:])}
	return m.IsRotation(orient.Defect{Scale: slack, Skew: slack, Determinant: 3 * slack})
}

// byValues looks among the columns of numbers for all that a form needs, for a matrix (alone,
// or beside its translation) or for a unit quaternion.
func (l *Layout) byValues(from notation.Form) error {
	var numeric []int
	labels := label.ParseAll(l.format.Names)
	for column := range l.format.Width {
		if l.share([]int{column}, func([]float64) bool { return true }) >= 0.5 && (len(labels) == 0 || !labels[column].Decoy() && !isClock(labels[column])) {
			numeric = append(numeric, column)
		}
	}
	if len(numeric) == from.Len() && !from.IsZero() {
		return l.use(numeric, from, false)
	}
	timed := len(numeric) > 0 && l.format.Names == nil && l.rises(numeric[0])
	for _, offsets := range [][]int{{0, 1, 2, 4, 5, 6, 8, 9, 10}, span(0, 9), span(0, 4)} {
		var found [][]int
		for start := range max(len(numeric)-offsets[len(offsets)-1], 0) {
			var columns []int
			for _, offset := range offsets {
				columns = append(columns, numeric[start+offset])
			}
			if l.share(columns, isRotation) > 0.5 {
				found = append(found, columns)
			}
		}
		if len(found) > 1 && timed && found[0][0] == numeric[0] {
			found = found[1:]
		}
		if len(found) == 1 && (len(offsets) == 9 || from.Len() != 3 || len(numeric) > 4) {
			return l.use(found[0], from, false)
		} else if len(found) > 1 && len(offsets) == 4 {
			return fmt.Errorf("a unit quaternion could start at column %s or %s: say which with --columns", l.name(found[0][0]), l.name(found[1][0]))
		}
	}
	if timed && (len(numeric) == from.Len()+1 || from.IsZero() && len(numeric) == 4) {
		return l.use(numeric[1:], from, false)
	}
	if len(numeric) == 3 || len(numeric) == 4 && (from.IsZero() || l.format.Names == nil) {
		return l.use(numeric, from, false)
	}
	what := strconv.Itoa(l.format.Width) + " columns with no header"
	if names := l.format.Names; names != nil {
		what = "the columns " + strings.Join(names[:min(len(names), 12)], ", ")
	}
	return fmt.Errorf("found no quaternion, matrix or angles among %s: name them with --columns, and their form with --from", what)
}

func span(first, count int) (columns []int) {
	for i := range count {
		columns = append(columns, first+i)
	}
	return columns
}
