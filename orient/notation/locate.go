package notation

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/gimbal/gimbal/orient/internal/known"
	"github.com/gimbal/gimbal/orient/internal/label"
)

// A Table is the start of a log, cut into columns.
type Table struct {
	Start string      // its first lines as they are, by which a known layout is told; may be empty
	Names []string    // one for each column; nil if it has no header
	Rows  [][]float64 // NaN where there is no number
}

// A Location says where a log has its orientation.
type Location struct {
	Form    Form
	Columns []int    // in the order of the form, counted from 0; a column's name may give it a unit of its own
	Notes   []string // what was assumed
	Advice  []Advice // of those Notes that give any
}

// Locate is [Read] for a log: it finds the columns that hold the orientation.
func (t Table) Locate(from Form) (Location, error) {
	c, err := newColumns(t)
	if err != nil {
		return Location{}, err
	}
	ask := request{from: from}
	r, err := c.read(ask)
	if err != nil {
		return Location{}, err
	}
	c.noteLayout(&r, ask)
	if c.known.Caution != "" && !from.statesRepresentation() {
		instead := formOfParts(strings.Split(c.known.Instead, ":"))
		r.advise(Advice{Problem: c.known.Caution, When: "for one of those", Remedy: UseForm, Forms: []Form{instead}})
	}
	return Location{r.form.plain(), r.at, r.notes, r.advice}, nil
}

// Locate is [Table.Locate], without the advice as values.
func Locate(t Table, from Form) (form Form, columns []int, notes []string, err error) {
	found, err := t.Locate(from)
	return found.Form, found.Columns, found.Notes, err
}

// columns are the first rows of a log as a sheet.
type columns struct {
	sheet
	known known.Found
}

func newColumns(t Table) (*columns, error) {
	if len(t.Rows) == 0 {
		return nil, errors.New("the table has no rows")
	}
	width := len(t.Rows[0])
	ragged := slices.ContainsFunc(t.Rows, func(row []float64) bool { return len(row) != width })
	misnamed := t.Names != nil && len(t.Names) != width
	if ragged || misnamed {
		return nil, errors.New("the table's rows and names differ in length")
	}
	c := &columns{known: known.FindLog(t.Start, t.Names)}
	c.rows, c.names = t.Rows, t.Names
	if t.Names == nil {
		c.names = make([]string, width)
	}
	c.labels = label.ParseAll(c.names)
	c.survey, c.refusal = c.finds, c.whyNone
	c.layout = layout{
		program: c.known.Program,
		form:    formOfParts(c.known.Parts),
		rival:   formOfParts(strings.Split(c.known.Rival, ":")),
	}
	return c, nil
}

func (c *columns) finds(from Form) []find { return c.roles(from).finds }

// roles goes by the layout, then by the names, and then by the values of the columns that are left.
func (c *columns) roles(from Form) (v survey) {
	if at := c.placed(); at != nil {
		return survey{finds: []find{{at: at, shape: label.List, title: c.columnsOf(at), evidence: byLayout, layout: c.layout}}}
	}
	if at := c.spelt(from); at != nil {
		v.finds = append(v.finds, find{at: at, shape: label.List, title: c.columnsOf(at), evidence: byLayout})
	}
	v.addNamed(&c.sheet, from)
	if slices.ContainsFunc(v.finds, func(f find) bool { return f.evidence != byDefault }) {
		return v
	}
	vague := v.finds
	v.finds = nil
	if rest := c.unexplained(v.others); len(rest) >= 3 && c.mayGoByPlace(rest, from) {
		v.addList(&c.sheet, list{at: rest, title: c.columnsOf(rest)}, from)
	}
	v.finds = slices.DeleteFunc(v.finds, func(f find) bool { return f.evidence == byDefault && len(vague) > 0 || c.repeatsPart(f.at) })
	if len(v.finds) == 0 && !c.isPosition(vague, v.others) {
		v.finds = vague
	}
	v.finds = slices.DeleteFunc(v.finds, c.isLeftOver)
	return v
}

// isLeftOver reports whether only the lack of anything else speaks for three columns of a known
// layout. Its program names its angles, so the layout's convention is not theirs.
func (c *columns) isLeftOver(f find) bool {
	return c.known.Form != "" && f.evidence == byDefault && len(f.at) == 3
}

// repeatsPart reports whether two columns are the same part of a thing, and so belong to two things.
func (c *columns) repeatsPart(at []int) bool {
	seen := map[[2]string]bool{}
	for _, l := range pick(c.labels, at) {
		name := [2]string{l.Stem, l.Part}
		if l.Part != "" && seen[name] {
			return true
		}
		seen[name] = true
	}
	return false
}

// isPosition reports whether a bare x, y and z stand beside another triple.
func (c *columns) isPosition(vague []find, others []other) bool {
	besideOthers := slices.ContainsFunc(others, func(o other) bool { return len(o.at) >= 3 })
	return besideOthers && len(vague) == 1 && slices.ContainsFunc(vague[0].labels, func(l label.Label) bool { return l.Part == "x" })
}

// placed returns the columns that the layout names, if it does.
func (c *columns) placed() (at []int) {
	for _, pattern := range c.known.Columns {
		column := known.Column(pattern, c.names)
		if column < 0 {
			return nil
		}
		at = append(at, column)
	}
	return at
}

// spelt returns the columns that have exactly a form's names, as convert writes them, where those
// would not be known otherwise: four numbers, or Kawasaki's o, a and t.
func (c *columns) spelt(from Form) (at []int) {
	unknown := from.representation == Euler && len(label.All(label.ParseAll(from.Names()))) == 0
	if from.Len() != 4 && !unknown {
		return nil
	}
	for _, name := range from.Names() {
		column := slices.Index(c.names, name)
		if column < 0 {
			return nil
		}
		at = append(at, column)
	}
	if !from.HasAngles() && !c.agrees(at) {
		return nil
	}
	return at
}

// unexplained returns the columns of numbers that have no role.
func (c *columns) unexplained(others []other) (rest []int) {
	for column, l := range c.labels {
		explained := slices.ContainsFunc(others, func(o other) bool { return o.role != label.Unknown && slices.Contains(o.at, column) })
		present := slices.DeleteFunc(slices.Clone(c.rows), func(row []float64) bool { return math.IsNaN(row[column]) })
		candidate := !explained && l.Role().MayBeAttitude() && !l.IsClock()
		if candidate && 2*len(present) >= len(c.rows) {
			rest = append(rest, column)
		}
	}
	return rest
}

// mayGoByPlace reports whether no column's name contradicts the place that it has in a form.
func (c *columns) mayGoByPlace(at []int, from Form) bool {
	if len(at) != 3 || from.representation != Euler {
		return true
	}
	for i, l := range pick(c.labels, at) {
		if l.IsAngle() && !label.MayName(from.angles, i, l) {
			return false
		}
	}
	return true
}

// whyNone says what a log with no orientation has instead. It advises naming columns only where some
// columns could be angles, since those alone cannot be told by their values.
func (c *columns) whyNone(from Form) error {
	const listed = 12
	v := c.roles(from)
	what := fmt.Sprintf("%d columns with no header", len(c.names))
	if slices.ContainsFunc(c.names, func(name string) bool { return name != "" }) {
		what = "the columns " + strings.Join(c.names[:min(len(c.names), listed)], ", ")
	}
	found := "found no quaternion, matrix or angles among " + what
	if others := v.describeOthers(); others != "" {
		found = "found no attitude, only " + others
	}
	switch rest := c.unexplained(v.others); {
	case len(rest) == 4 && from.Len() == 4:
		return fmt.Errorf("the columns %s do not have the length 1, so they are no quaternion", c.columnsOf(rest))
	case len(rest) < 3:
		return fmt.Errorf("%s: log the attitude itself", found)
	}
	return &Advice{Problem: found, When: "if three of the columns are angles", Remedy: NameColumns}
}
