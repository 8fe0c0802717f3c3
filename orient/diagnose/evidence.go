package diagnose

import (
	"errors"
	"fmt"
	"io"
	"math"
	"slices"
	"strings"

	"github.com/gimbal/gimbal/orient/internal/label"
	"github.com/gimbal/gimbal/orient/internal/number"
	"github.com/gimbal/gimbal/orient/internal/table"
	"github.com/gimbal/gimbal/orient/notation"
)

// evidence is rows of numbers in an unknown form, each beside the same orientation in a
// known one.
type evidence struct {
	names          []string        // of the unknown columns; none if they have no names
	placed         string          // says which columns are which, if their names did not
	unknown, known []int           // the columns
	forms          []notation.Form // what the known columns may be: both orders, for a bare quaternion
	scales         []float64       // of the unknown columns, to the first angle's unit, which the candidates take
	steps          [2]float64
	rows, skipped  int

	kept // the rows to search with
	// again reads the table from its start. It is nil if that cannot be done, and then every row is kept.
	again func() (*table.Reader, error)
}

var errNoPairs = &notation.Advice{Problem: "each row needs the unknown numbers and then the same orientation", Remedy: notation.PairRows}

const mostRows = 2_000_000 // more tell nothing new

func readEvidence(source io.Reader, known notation.Form, byPlace bool) (*evidence, error) {
	e := &evidence{steps: [2]float64{1, 1}}
	if !byPlace {
		e.again = rereader(source)
	}
	t, err := openTable(source)
	if err != nil {
		return nil, err
	}
	if !e.findByNames(t.Format, known) {
		if !byPlace {
			return nil, errNoPairs
		} else if err := e.findByPlace(t.Format, known); err != nil {
			return nil, err
		}
		if len(t.Names) == t.Width {
			e.placed = fmt.Sprintf("the header names no angles beside a quaternion or a matrix, so %s are taken as unknown, and %s as known",
				strings.Join(arranged(nil, t.Names, e.unknown), ", "), strings.Join(arranged(nil, t.Names, e.known), ", "))
		}
	}
	for _, name := range label.ParseAll(e.names) {
		e.scales = append(e.scales, name.To(label.AngleUnit(label.Parse(e.names[0]).Unit)))
	}
	if e.skipped, err = e.scan(t, e.readPrecisely, e.keep); err != nil {
		return nil, err
	}
	if e.scales != nil {
		e.steps[0] *= e.scales[0]
	}
	if e.rows == 0 {
		return nil, fmt.Errorf("none of the %d rows holds an orientation as %v", e.skipped, e.forms[0])
	}
	e.addFirsts()
	return e, nil
}

// rereader returns a function that opens a file again from where it is now, or nil for a pipe.
func rereader(source io.Reader) func() (*table.Reader, error) {
	file, ok := source.(io.ReadSeeker)
	if !ok {
		return nil
	}
	start, err := file.Seek(0, io.SeekCurrent)
	if err != nil {
		return nil
	}
	return func() (*table.Reader, error) {
		if _, err := file.Seek(start, io.SeekStart); err != nil {
			return nil, err
		}
		return openTable(file)
	}
}

// A sideReader appends the numbers in the fields of a row's unknown side, 0, or its known one.
type sideReader func(dst []float64, side int, fields [][]byte) (numbers []float64, ok bool)

// readPrecisely also notes how many digits the numbers have.
func (e *evidence) readPrecisely(dst []float64, side int, fields [][]byte) ([]float64, bool) {
	dst, step, err := readNumbers(dst, fields)
	if err == nil {
		e.steps[side] = min(e.steps[side], step)
	}
	return dst, err == nil
}

func readQuickly(dst []float64, _ int, fields [][]byte) ([]float64, bool) {
	for _, field := range fields {
		n, ok := number.Parse(field)
		if !ok {
			return dst, false
		}
		dst = append(dst, n)
	}
	return dst, true
}

// scan lends take each row that holds an orientation: its unknown numbers and then its known ones.
func (e *evidence) scan(t *table.Reader, read sideReader, take func(line int, row []float64)) (skipped int, err error) {
	var picked [][]byte
	var row []float64
	for taken := 0; taken < mostRows; {
		fields, err := t.Next()
		if errors.Is(err, io.EOF) {
			break
		} else if err != nil {
			return 0, err
		}
		row = row[:0]
		usable := true
		for side, columns := range [2][]int{e.unknown, e.known} {
			usable = usable && slices.Max(columns) < len(fields)
			if usable {
				picked = arranged(picked[:0], fields, columns)
				row, usable = read(row, side, picked)
			}
		}
		if !usable || !e.holdsOrientation(row) {
			skipped++
			continue
		}
		for i, scale := range e.scales {
			row[i] *= scale
		}
		take(t.Line, row)
		taken++
	}
	return skipped, nil
}

func (e *evidence) holdsOrientation(row []float64) bool {
	_, err := e.forms[0].Pose(row[len(e.unknown):])
	return err == nil && !slices.ContainsFunc(row, func(n float64) bool { return math.IsNaN(n) || math.IsInf(n, 0) })
}

// findByNames takes a quaternion or a matrix as known, and the angles beside it as unknown.
func (e *evidence) findByNames(f *table.Format, known notation.Form) bool {
	labels := label.ParseAll(f.Names)
	groups := label.Groups(labels)
	angles := slices.IndexFunc(groups, func(g label.Group) bool { return g.Shape == label.Angles && !g.Vague() })
	anchor := slices.IndexFunc(groups, func(g label.Group) bool {
		return g.Shape <= label.Indexed && len(g.Members) <= 9 && (len(g.Members) == known.Len() || known.Len() <= 3)
	})
	if angles < 0 || anchor < 0 || len(f.Names) != f.Width {
		return false
	}
	knownColumns, unknown := slices.Sorted(slices.Values(groups[anchor].Members)), groups[angles].Members
	if known.Len() == 3 && knownColumns[0] < unknown[0] && f.Width == len(knownColumns)+3 {
		knownColumns, unknown = unknown, knownColumns // the angles come last, and are what the known form names
	}
	form, order, err := known.Arrange(arranged(nil, f.Names, knownColumns))
	if e.forms = []notation.Form{form}; err != nil {
		if len(knownColumns) != 4 {
			return false
		}
		e.forms = []notation.Form{known.As(notation.QuaternionWXYZ), known.As(notation.QuaternionXYZW)}
	}
	for _, i := range order {
		e.known = append(e.known, knownColumns[i])
	}
	e.unknown = unknown
	if len(unknown) == 3 {
		e.names = arranged(nil, f.Names, unknown)
	}
	return true
}

// findByPlace takes the last columns as known and those before them as unknown. One more
// in front, such as a clock, is left out.
func (e *evidence) findByPlace(f *table.Format, known notation.Form) error {
	width := f.Width
	e.forms = []notation.Form{known}
	if known.IsZero() {
		switch width {
		case 7, 8:
			e.forms = []notation.Form{known.As(notation.QuaternionWXYZ), known.As(notation.QuaternionXYZW)}
		case 12:
			e.forms = []notation.Form{known.As(notation.Matrix)}
		default:
			return fmt.Errorf("the rows have %d fields: %w", width, errNoPairs)
		}
	}
	first, split := 0, width-e.forms[0].Len()
	if split == 5 || split == 10 || split == 4 && !unitLength(f.Sample[len(f.Sample)/2][:4]) && !unitLength(f.Sample[len(f.Sample)-1][:4]) {
		first++
	}
	if !slices.Contains([]int{3, 4, 9}, split-first) {
		return fmt.Errorf("the rows have %d fields, and %v takes %d: %w", width, known, known.Len(), errNoPairs)
	}
	for column := first; column < width; column++ {
		if column < split {
			e.unknown = append(e.unknown, column)
		} else {
			e.known = append(e.known, column)
		}
	}
	return nil
}

// unitLength reports whether four fields could be a quaternion, or an axis and an angle.
func unitLength(fields [][]byte) bool {
	n, _, err := readNumbers(nil, fields)
	if err != nil {
		return true
	}
	axis := math.Hypot(n[0], math.Hypot(n[1], n[2]))
	return math.Abs(axis-1) < 0.02 || math.Abs(math.Hypot(axis, n[3])-1) < 0.02
}
