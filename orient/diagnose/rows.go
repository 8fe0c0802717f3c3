package diagnose

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/orient/internal/logs"
	"github.com/gimbal/gimbal/orient/notation"
)

// A Report sums up a table of conversions.
type Report struct {
	Rows, Failed int
	Angle        orient.Angle // the largest between any A and its B
	Worst        []Failure    // at most five, the worst first
	Causes       []Cause      // that explain every failing row
	Kinds        []Tally      // of those kinds of case that the table has
	Notes        []string     // what to keep in mind beside the verdict, such as a weak test or a near miss
}

// A Failure is a row whose B is wrong.
type Failure struct {
	Line    int
	A, B    notation.Value
	Want    notation.Value
	Angle   orient.Angle // 180° if a side is no orientation
	Problem error        // why it is none
}

// A Tally counts the rows of one kind of case, such as "at lock".
type Tally struct {
	Name   string `json:"name"`
	Rows   int    `json:"rows"`
	Failed int    `json:"failed"`
}

// MarshalJSON writes ok, angle, want, notes and causes as for a [Result], with want that of the
// worst row; and then rows, failed, summary, kinds and worst.
func (r Report) MarshalJSON() ([]byte, error) {
	type row struct {
		Line  int       `json:"line"`
		Angle float64   `json:"angle"`
		Want  []float64 `json:"want"`
	}
	worst, want := []row{}, []float64{}
	for _, f := range r.Worst {
		worst = append(worst, row{f.Line, f.Angle.Degrees(), append([]float64{}, f.Want.Numbers...)})
		want = worst[0].Want
	}
	return json.Marshal(struct {
		OK      bool      `json:"ok"`
		Angle   float64   `json:"angle"`
		Want    []float64 `json:"want"`
		Notes   []string  `json:"notes"`
		Causes  []Cause   `json:"causes"`
		Rows    int       `json:"rows"`
		Failed  int       `json:"failed"`
		Summary string    `json:"summary"`
		Kinds   []Tally   `json:"kinds"`
		Worst   []row     `json:"worst"`
	}{
		r.Failed == 0, r.Angle.Degrees(), want, append([]string{}, r.Notes...), append([]Cause{}, r.Causes...),
		r.Rows, r.Failed, r.Summary(), r.Kinds, worst,
	})
}

// Summary says in a few words where the rows fail: "fails only at lock".
func (r Report) Summary() string {
	var failing []string
	for _, kind := range r.Kinds {
		if kind.Failed > 0 {
			failing = append(failing, kind.Name)
		}
	}
	switch {
	case r.Failed == 0:
		return "every row agrees"
	case r.Failed == r.Rows:
		return "fails on every row"
	case len(failing) == len(r.Kinds) || slices.Contains(failing, caseKinds[len(caseKinds)-1].name):
		return "fails " + strings.Join(failing, ", ")
	}
	return "fails only " + strings.Join(failing, " and ")
}

// CheckRows is [Check] for a table in which each row is A's numbers and then B's, or whose header
// names both among other columns. A row whose B is no orientation fails; one whose A is none is an
// error, unless it is a mirror image.
func CheckRows(source io.Reader, from, to notation.Form, tolerance orient.Angle) (Report, error) {
	if err := from.CheckAgainst(to); err != nil {
		return Report{}, err
	}
	log, err := openLog(source)
	if err != nil {
		return Report{}, err
	}
	table := newCheckedTable(log.Head(), from, to)
	builder := reportBuilder{tallies: make([]Tally, len(caseKinds))}
	builder.Notes = table.notes
	for {
		row, err := log.Next()
		if errors.Is(err, io.EOF) {
			return builder.finish(), nil
		} else if err != nil {
			return Report{}, err
		}
		if table.isAboutOthers(row) {
			continue
		}
		p, problem, err := table.read(row, tolerance)
		if err != nil {
			return Report{}, fmt.Errorf("line %d: %w", row.Line, err)
		}
		builder.add(row.Line, p, problem)
	}
}

func openLog(source io.Reader) (logs.Source, error) {
	if source == nil {
		return nil, errors.New("there is no table to read")
	}
	return logs.Open(source)
}

// A checkedTable says where A and B are in a table's rows.
type checkedTable struct {
	sides  [2]logs.Selection
	byName bool // if not, each row must be just A's numbers and then B's
	notes  []string
}

func newCheckedTable(head *logs.Head, from, to notation.Form) (t checkedTable) {
	t.sides, t.byName = logs.FindSides(head, from, to)
	if t.byName {
		a, b := head.NamesOf(t.sides[sideA].Columns), head.NamesOf(t.sides[sideB].Columns)
		t.notes = []string{fmt.Sprintf("A is the columns %s, and B is %s", strings.Join(a, ", "), strings.Join(b, ", "))}
		return t
	}
	t.sides = [2]logs.Selection{logs.InPlace(from, 0), logs.InPlace(to, from.Len())}
	return t
}

// isAboutOthers reports whether a row of a wider log is blank on both sides, as when it is another sensor's.
func (t *checkedTable) isAboutOthers(row logs.Row) bool {
	filled := func(column int) bool { return !row.Cell(column).IsEmpty() }
	return t.byName && !slices.ContainsFunc(t.sides[sideA].Columns, filled) && !slices.ContainsFunc(t.sides[sideB].Columns, filled)
}

// read returns a row's A and B. A problem makes the row fail, and an error ends the check.
func (t *checkedTable) read(row logs.Row, tolerance orient.Angle) (p pair, problem, err error) {
	from, to := t.sides[sideA].Form, t.sides[sideB].Form
	count := len(row.Cells)
	for count > 0 && row.Cell(count-1).IsEmpty() {
		count--
	}
	if !t.byName && count != from.Len()+to.Len() {
		return p, nil, fmt.Errorf("%d numbers where %d are needed: %d for %v, then %d for %v",
			count, from.Len()+to.Len(), from.Len(), from, to.Len(), to)
	}
	a, err := readValue(row, &t.sides[sideA])
	if err != nil {
		err = fmt.Errorf("in A: %w", err)
		if !mirrored(a) {
			return p, nil, err
		}
	}
	b, problem := readValue(row, &t.sides[sideB])
	return newPair(a, b, tolerance), cmp.Or(err, problem), nil
}

// readValue returns one side of a row. Numbers that are no orientation are returned too, beside the error.
func readValue(row logs.Row, side *logs.Selection) (notation.Value, error) {
	numbers, bad := side.Read(nil, row)
	if bad >= 0 {
		return notation.Value{Form: side.Form}, fmt.Errorf("%.20q is not a number", row.Cell(bad).Text())
	}
	v, err := side.Form.Value(numbers...)
	v.Form, v.Numbers, v.Step = side.Form, numbers, side.Step(row)
	return v, err
}
