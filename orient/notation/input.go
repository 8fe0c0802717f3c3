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

	order       string          // of the turns, if a paste names one
	numberless  map[string]bool // whether the fourth part of a quaternion is named with no number
	mostRadians float64         // the largest angle that is taken for radians on a layout's word alone
	layout      layout          // what the input as a whole is known to be
	policy      policy
}

// A policy is what differs between choosing in a paste and choosing in a log.
type policy interface {
	// survey gives each number a role. It depends on the form, as some roles do.
	survey(req request) survey
	// partsOf finds the candidates in a list that is neither three numbers nor proved by its values.
	partsOf(whole candidate, from Form) []candidate
	// check refuses a reading that this kind of input cannot have. The error is that of a row with no rotation, or nil.
	check(r *reading, req request, undecoded error) error
	// isEmpty reports whether a trial holds no orientation, and so is no rival to one that does.
	isEmpty(t trial) bool
	// tier returns as much of a trial's rank as may decide between orientations that differ.
	tier(t trial) rank
	// uncertainty is how far a reading may be from the orientation that it stands for.
	uncertainty(r reading) orient.Angle

	whyNone(v survey, from Form) error
	locateProblem(t trial) error
	askWhichOrientation(answers []answer) error
	addAnswer(question *AmbiguousError, a answer)
}

// A layout is what is known of some numbers from the program that wrote them.
type layout struct {
	program     string
	form        Form
	alternative Form // another form that is as likely, so that the user must be asked
	byColumns   bool
	bounded     bool // its radians stay within a turn
}

// Evidence is why some numbers are thought to be an orientation, the strongest first.
type evidence int

const (
	byLayout  evidence = iota
	byValues           // a unit quaternion, or a rotation matrix
	byNames            // that speak of an orientation
	byDefault          // bare numbers or letters, when nothing else is on offer
	byForm             // names with an unknown word, when the user's form asks for just those numbers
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

// part returns some of a list's numbers as a candidate.
func (c candidate) part(at []int, e evidence) candidate {
	c.at, c.evidence = at, e
	return c
}

// isNamed reports whether a layout or a name says that the numbers are an orientation.
func (c candidate) isNamed() bool { return c.evidence == byLayout || c.evidence == byNames }

// isPlain reports whether the numbers are named as an orientation, with no word on whose it is.
func (c candidate) isPlain() bool {
	qualified := c.heading.Stem != "" && c.heading.Qualified() || c.labels != nil && c.labels[0].Qualified()
	return c.isNamed() && !qualified
}

func (c candidate) isXYZ() bool {
	return c.shape == label.Angles && c.labels[0].IsAxis() && c.labels[1].IsAxis()
}

func (c candidate) isBareXYZ() bool { return c.evidence == byDefault && c.isXYZ() }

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
	passed, total := 0, 0
	picked := make([]float64, len(at))
	for _, row := range in.rows {
		for i, index := range at {
			picked[i] = row[index]
		}
		if number.Finite(picked) {
			passed, total = passed+oneIf(test(picked)), total+1
		}
	}
	return float64(passed) / float64(max(total, 1))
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

// fitsQuaternion reports whether three numbers are small enough to be parts of a unit quaternion.
func fitsQuaternion(n []float64) bool {
	return math.Hypot(n[0], math.Hypot(n[1], n[2])) < 1+roundingSlack
}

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
	fits := isUnit
	if isMatrixSize(len(at)) {
		at, fits = rotationPart(at), isRotation
	} else if len(at) != 4 {
		return false
	}
	isSet := func(n []float64) bool { return slices.Min(n) != 0 || slices.Max(n) != 0 }
	return 2*in.fraction(at, fits) > in.fraction(at, isSet) // rows of zeros say nothing
}
