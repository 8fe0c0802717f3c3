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
	in, err := newLogInput(t)
	if err != nil {
		return Location{}, err
	}
	req := request{from: from}
	r, err := in.read(req)
	if err != nil {
		return Location{}, err
	}
	in.noteLayout(&r, req)
	if in.known.Caution != "" && !from.statesRepresentation() {
		instead := formOfParts(strings.Split(in.known.Instead, ":"))
		r.advise(Advice{Problem: in.known.Caution, When: "for one of those", Remedy: UseForm, Forms: []Form{instead}})
	}
	return Location{r.form.plain(), r.at, r.notes, r.advice}, nil
}

// Locate is [Table.Locate], without the advice as values.
func Locate(t Table, from Form) (form Form, columns []int, notes []string, err error) {
	found, err := t.Locate(from)
	return found.Form, found.Columns, found.Notes, err
}

// A logInput is the first rows of a log, as an input.
type logInput struct {
	input
	known known.Found
}

func newLogInput(t Table) (*logInput, error) {
	if len(t.Rows) == 0 {
		return nil, errors.New("the table has no rows")
	}
	width := len(t.Rows[0])
	ragged := slices.ContainsFunc(t.Rows, func(row []float64) bool { return len(row) != width })
	misnamed := t.Names != nil && len(t.Names) != width
	if ragged || misnamed {
		return nil, errors.New("the table's rows and names differ in length")
	}
	in := &logInput{known: known.FindLog(t.Start, t.Names)}
	in.rows, in.names = t.Rows, t.Names
	if t.Names == nil {
		in.names = make([]string, width)
	}
	in.labels = label.ParseAll(in.names)
	in.findCandidates, in.explainNone = in.candidates, in.whyNone
	in.layout = layout{
		program:     in.known.Program,
		form:        formOfParts(in.known.Parts),
		alternative: formOfParts(strings.Split(in.known.Rival, ":")),
	}
	return in, nil
}

func (in *logInput) candidates(from Form) []candidate { return in.roles(from).candidates }

// roles classifies the columns by the known layout, then by their names, and then by the values of those that are left.
func (in *logInput) roles(from Form) (v survey) {
	if at := in.layoutColumns(); at != nil {
		return survey{candidates: []candidate{{at: at, shape: label.List, title: in.columnsOf(at), evidence: byLayout, layout: in.layout}}}
	}
	if at := in.namedAsInForm(from); at != nil {
		v.candidates = append(v.candidates, candidate{at: at, shape: label.List, title: in.columnsOf(at), evidence: byLayout})
	}
	v.addNamed(&in.input, from)
	if slices.ContainsFunc(v.candidates, func(c candidate) bool { return c.evidence != byDefault }) {
		return v
	}
	vague := v.candidates
	v.candidates = nil
	if rest := in.unexplained(v.others); len(rest) >= 3 && in.mayGoByPlace(rest, from) {
		v.addList(&in.input, list{at: rest, title: in.columnsOf(rest)}, from)
	}
	v.candidates = slices.DeleteFunc(v.candidates, func(c candidate) bool {
		return c.evidence == byDefault && len(vague) > 0 || in.repeatsPart(c.at)
	})
	if len(v.candidates) == 0 && !in.isPosition(vague, v.others) {
		v.candidates = vague
	}
	v.candidates = slices.DeleteFunc(v.candidates, in.isLeftOver)
	return v
}

// isLeftOver reports whether three columns of a known layout are a candidate only for lack of any other.
// The layout's program gives its angles names, so these columns are not those angles.
func (in *logInput) isLeftOver(c candidate) bool {
	return in.known.Form != "" && c.evidence == byDefault && len(c.at) == 3
}

// repeatsPart reports whether two columns are the same part of a thing, and so belong to two things.
func (in *logInput) repeatsPart(at []int) bool {
	seen := map[[2]string]bool{}
	for _, l := range pick(in.labels, at) {
		name := [2]string{l.Stem, l.Part}
		if l.Part != "" && seen[name] {
			return true
		}
		seen[name] = true
	}
	return false
}

// isPosition reports whether a bare x, y and z stand beside another triple.
func (in *logInput) isPosition(vague []candidate, others []nonAttitude) bool {
	besideOthers := slices.ContainsFunc(others, func(o nonAttitude) bool { return len(o.at) >= 3 })
	return besideOthers && len(vague) == 1 && slices.ContainsFunc(vague[0].labels, func(l label.Label) bool { return l.Part == "x" })
}

// layoutColumns returns the columns that the layout names, if it does.
func (in *logInput) layoutColumns() (at []int) {
	for _, pattern := range in.known.Columns {
		column := known.Column(pattern, in.names)
		if column < 0 {
			return nil
		}
		at = append(at, column)
	}
	return at
}

// namedAsInForm returns the columns that have exactly a form's names, as convert writes them, where those
// would not be known otherwise: four numbers, or Kawasaki's o, a and t.
func (in *logInput) namedAsInForm(from Form) (at []int) {
	unknown := from.representation == Euler && len(label.All(label.ParseAll(from.Names()))) == 0
	if from.Len() != 4 && !unknown {
		return nil
	}
	for _, name := range from.Names() {
		column := slices.Index(in.names, name)
		if column < 0 {
			return nil
		}
		at = append(at, column)
	}
	if !from.HasAngles() && !in.valuesFit(at) {
		return nil
	}
	return at
}

// unexplained returns the columns of numbers that have no role.
func (in *logInput) unexplained(others []nonAttitude) (rest []int) {
	for column, l := range in.labels {
		explained := slices.ContainsFunc(others, func(o nonAttitude) bool { return o.role != label.Unknown && slices.Contains(o.at, column) })
		present := slices.DeleteFunc(slices.Clone(in.rows), func(row []float64) bool { return math.IsNaN(row[column]) })
		mayBeAttitude := !explained && l.Role().MayBeAttitude() && !l.IsClock()
		if mayBeAttitude && 2*len(present) >= len(in.rows) {
			rest = append(rest, column)
		}
	}
	return rest
}

// mayGoByPlace reports whether no column's name contradicts the place that it has in a form.
func (in *logInput) mayGoByPlace(at []int, from Form) bool {
	if len(at) != 3 || from.representation != Euler {
		return true
	}
	for i, l := range pick(in.labels, at) {
		if l.IsAngle() && !label.MayName(from.angles, i, l) {
			return false
		}
	}
	return true
}

// whyNone says what a log with no orientation has instead. It advises naming columns only where some
// columns could be angles, since those alone cannot be told by their values.
func (in *logInput) whyNone(from Form) error {
	const listed = 12
	v := in.roles(from)
	what := fmt.Sprintf("%d columns with no header", len(in.names))
	if slices.ContainsFunc(in.names, func(name string) bool { return name != "" }) {
		what = "the columns " + strings.Join(in.names[:min(len(in.names), listed)], ", ")
	}
	found := "found no quaternion, matrix or angles among " + what
	if others := v.describeOthers(); others != "" {
		found = "found no attitude, only " + others
	}
	switch rest := in.unexplained(v.others); {
	case len(rest) == 4 && from.Len() == 4:
		return fmt.Errorf("the columns %s do not have the length 1, so they are no quaternion", in.columnsOf(rest))
	case len(rest) < 3:
		return fmt.Errorf("%s: log the attitude itself", found)
	}
	return &Advice{Problem: found, When: "if three of the columns are angles", Remedy: NameColumns}
}
