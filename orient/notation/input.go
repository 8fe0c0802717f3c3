package notation

import (
	"math"
	"slices"

	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/orient/internal/label"
	"github.com/gimbal/gimbal/orient/internal/number"
)

// An input is the numbers to be read, with their names: the one row of a paste, or the first rows of a log.
// Reading it has three stages. Every number is given a role, and those that may be an orientation become
// candidates. Each candidate is settled into a reading or a question. Then the candidates are ranked.
type input struct {
	names     []string // "" for a bare number
	labels    []label.Label
	rows      [][]float64 // NaN where a log has no number
	digits    []string    // as pasted; nil for a log
	rowEnds   []bool      // whether each pasted number ends a row
	lineUnits []string    // the unit, if any, that closes each pasted number's line

	order          string                      // of the turns, if a paste names one
	layout         layout                      // what the input as a whole is known to be
	findCandidates func(from Form) []candidate // depends on the form, as some roles do
	explainNone    func(from Form) error       // says why there is no candidate
}

func (in *input) pasted() bool { return in.digits != nil }

// A layout is what is known of some numbers from the program that wrote them.
type layout struct {
	program     string
	form        Form
	alternative Form // another form that is as likely, so that the user must be asked
	byColumns   bool
}

// Evidence is why some numbers are thought to be an orientation, the strongest first.
type evidence int

const (
	byLayout evidence = iota
	byNames
	byValues  // a unit quaternion, or a rotation matrix
	byDefault // nothing else is on offer
)

// A candidate is some of an input's numbers that may be one orientation.
type candidate struct {
	at       []int // the numbers' indices, in the order of the shape
	shape    label.Shape
	labels   []label.Label // one for each number; nil if they are known only by their positions
	heading  label.Label
	title    string // for messages
	evidence evidence
	layout   layout
}

// count returns how many numbers the orientation itself has.
func (c candidate) count() int { return min(len(c.at), 9) }

// values returns the rows in which some numbers are all present and finite.
func (in *input) values(at []int) (rows [][]float64) {
	for _, row := range in.rows {
		if picked := pick(row, at); number.Finite(picked) {
			rows = append(rows, picked)
		}
	}
	return rows
}

// fraction returns the fraction of the complete rows whose numbers pass a test; 0 if there are none.
func (in *input) fraction(at []int, test func([]float64) bool) float64 {
	rows := in.values(at)
	total := len(rows)
	failed := len(slices.DeleteFunc(rows, test))
	return float64(total-failed) / float64(max(total, 1))
}

func (in *input) mostly(at []int, test func([]float64) bool) bool { return in.fraction(at, test) > 0.5 }

// extent returns the largest size among some numbers, and whether they are all whole.
func (in *input) extent(at []int) (largest float64, whole bool) {
	whole = true
	for _, n := range slices.Concat(in.values(at)...) {
		largest = max(largest, math.Abs(n))
		whole = whole && n == math.Trunc(n)
	}
	return largest, whole
}

// looksLikeRadians reports whether angles with no unit are all small, and not all whole.
func (in *input) looksLikeRadians(at []int) bool {
	largest, whole := in.extent(at)
	return largest <= label.MostRadians && !whole
}

func pick[T any](all []T, at []int) []T {
	picked := make([]T, len(at))
	for i, index := range at {
		picked[i] = all[index]
	}
	return picked
}

// roundingSlack is how far two decimals, or a sensor's fast square root, leave a length from 1.
const roundingSlack = 0.02

func lengthOf(n []float64) float64 {
	return orient.Quaternion{W: n[0], X: n[1], Y: n[2], Z: n[3]}.Norm()
}

func isUnit(n []float64) bool { return math.Abs(lengthOf(n)-1) < roundingSlack }

func isRotation(n []float64) bool {
	return matrixOf(n).IsRotation(orient.Defect{Scale: roundingSlack, Skew: roundingSlack, Determinant: 3 * roundingSlack})
}

// rotationPart is where the 3×3 lies among the 9, 12 or 16 numbers of a matrix.
func rotationPart(at []int) []int {
	if len(at) == 9 {
		return at
	}
	return pick(at, []int{0, 1, 2, 4, 5, 6, 8, 9, 10})
}

func isMatrixSize(count int) bool { return count == 9 || count == 12 || count == 16 }

// valuesFit reports whether the values bear out that some numbers are a quaternion or a matrix.
func (in *input) valuesFit(at []int) bool {
	if isMatrixSize(len(at)) {
		return in.mostly(rotationPart(at), isRotation)
	}
	return len(at) == 4 && in.mostly(at, isUnit)
}
