package notation

import (
	"errors"
	"math"
	"slices"

	"github.com/gimbal/gimbal/orient/internal/label"
)

var (
	lastRow    = []int{12, 13, 14}
	lastColumn = []int{3, 7, 11}
	transposed = []int{0, 3, 6, 1, 4, 7, 2, 5, 8}
)

// arrangeMatrix takes the 3×3 out of a 3×3, 3×4 or 4×4 matrix, row by row.
func (in *input) arrangeMatrix(r *reading, req request) error {
	c, from := r.candidate, req.from
	switch {
	case c.shape == label.Matrix:
		r.form, _, _ = from.arrange(c.shape, c.labels) // any form can become a matrix
	case from.Len() != 9 && c.heading.Has("dcm"):
		r.form = from.As(DCM)
	case from.Len() != 9:
		r.form = from.As(Matrix)
	}
	byColumns, err := in.isListedByColumns(r)
	r.at = rotationPart(c.at)
	if byColumns {
		r.at = pick(r.at, transposed)
		r.note("the numbers run column by column")
	}
	return err
}

// isListedByColumns tells whether a matrix is listed by columns. The position of its translation outranks its layout.
func (in *input) isListedByColumns(r *reading) (byColumns bool, err error) {
	c := r.candidate
	switch len(c.at) {
	case 9:
		return c.layout.byColumns, nil
	case 12:
		return false, nil
	}
	if !in.isRigid(c.at) {
		return false, errors.New("the 4×4 matrix does not end in 0 0 0 1, so it is no rigid motion")
	}
	r.note("the fourth row and column, with any translation, are left out")
	for _, within := range []float64{floatNoise, lastDigit} {
		if emptyColumn := in.isZero(pick(c.at, lastColumn), within); emptyColumn != in.isZero(pick(c.at, lastRow), within) {
			return emptyColumn, nil
		}
	}
	if c.layout.form.IsZero() {
		r.note("with no translation to tell by, rows are assumed: if the numbers run by columns, the orientation is the inverse")
	}
	return c.layout.byColumns, nil
}

// isRigid reports whether 16 numbers have 0 0 0 1 as their last row or their last column.
func (in *input) isRigid(at []int) bool {
	endsInOne := in.mostly(at[15:], func(n []float64) bool { return math.Abs(n[0]-1) < roundingSlack })
	row, column := pick(at, lastRow), pick(at, lastColumn)
	oneNearZero := in.isZero(row, lastDigit) != in.isZero(column, lastDigit)
	return endsInOne && (in.isZero(row, floatNoise) || in.isZero(column, floatNoise) || oneNearZero)
}

const (
	floatNoise = 1e-6   // what arithmetic in float32 leaves of a 0
	lastDigit  = 1.5e-3 // what arithmetic on numbers with three decimals leaves of it
)

func (in *input) isZero(at []int, within float64) bool {
	return in.fraction(at, func(n []float64) bool { return slices.Max(n) < within && slices.Min(n) > -within }) == 1
}
