package orient

import (
	"errors"
	"fmt"
	"math"
)

// A Defect measures how far a matrix is from a rotation. A rotation's is all zero.
type Defect struct {
	Scale       float64 // the largest difference between a column's length and 1
	Skew        float64 // the largest cosine between two columns
	Determinant float64 // the difference between the determinant and 1
}

const (
	// maxSkew is the largest skew that rounding or drift explains. Beyond it, the numbers
	// were probably never a rotation.
	maxSkew = 0.1
	// roundingDefect is the defect that float64 rounding leaves in a rotation matrix.
	roundingDefect = 2e-15
)

// DefaultTolerance is for [Matrix.IsRotation]. It passes a rotation that was held in float32
// or printed to four decimals, and no scale or skew over 0.001.
var DefaultTolerance = Defect{Scale: 1e-3, Skew: 1e-3, Determinant: 3e-3}

// Defect measures m against a rotation.
func (m Matrix) Defect() Defect {
	x, y, z := m.column(X), m.column(Y), m.column(Z)
	scale := max(math.Abs(pure(x).Norm()-1), math.Abs(pure(y).Norm()-1), math.Abs(pure(z).Norm()-1))
	x, y, z = x.Unit(), y.Unit(), z.Unit()
	skew := max(math.Abs(x.Dot(y)), math.Abs(y.Dot(z)), math.Abs(z.Dot(x)))
	return Defect{Scale: scale, Skew: skew, Determinant: math.Abs(m.Det() - 1)}
}

// IsRotation reports whether no measure of m's defect exceeds that in tolerance, such
// as [DefaultTolerance]. The zero Defect does not allow even for rounding.
func (m Matrix) IsRotation(tolerance Defect) bool {
	d := m.Defect()
	return d.Scale <= tolerance.Scale && d.Skew <= tolerance.Skew && d.Determinant <= tolerance.Determinant
}

// FromMatrix returns the rotation whose body-to-world matrix is m. A rounded or
// scaled matrix gives the nearest rotation. A mirror image is refused, and so are
// columns whose cosines exceed 0.1.
func FromMatrix(m Matrix) (Rotation, error) {
	defect := m.Defect()
	switch {
	case defect.Skew > maxSkew:
		return Rotation{}, fmt.Errorf("the matrix is nowhere near a rotation: its columns are %.3g from orthogonal, and the limit is %g", defect.Skew, maxSkew)
	case max(defect.Scale, defect.Skew, defect.Determinant) <= roundingDefect:
		return m.rotation(), nil
	}
	return NearestRotation(m)
}

// FromDCM is [FromMatrix] for a world-to-body matrix.
func FromDCM(d Matrix) (Rotation, error) {
	r, err := FromMatrix(d)
	return r.Inverse(), err
}

// NearestRotation returns the rotation nearest to m in the Frobenius norm, however
// far that is: the orthogonal factor of its polar decomposition. The determinant
// must be positive.
func NearestRotation(m Matrix) (Rotation, error) {
	x, y, z := m.column(X), m.column(Y), m.column(Z)
	if !x.finite() || !y.finite() || !z.finite() {
		return Rotation{}, errNotFinite
	}
	unitColumns := fromColumns(x.Unit(), y.Unit(), z.Unit())
	switch volume := unitColumns.Det(); {
	case math.Abs(volume) <= roundingDefect:
		return Rotation{}, errors.New("the matrix is flat (its determinant is 0), so it is no rotation")
	case volume < 0:
		return Rotation{}, fmt.Errorf("the matrix is a mirror image (determinant %.4g), not a rotation: one axis is reversed or two are swapped", m.Det())
	}
	if nearest, ok := polar(m); ok {
		return nearest.rotation(), nil
	}
	// The columns' lengths differ so much that their products underflow.
	nearest, _ := polar(unitColumns)
	return nearest.rotation(), nil
}

// polar returns the orthogonal factor of m by Newton's iteration, which takes the mean of a matrix and its
// inverse transpose. Both are first scaled to the same norm, so that it converges in a few steps from any start.
func polar(m Matrix) (orthogonal Matrix, ok bool) {
	const (
		maxSteps  = 40
		converged = 1e-9 // Convergence is quadratic, so after a change this small the mean is exact.
	)
	for range maxSteps {
		m = m.withRotationNorm()
		x, y, z := m.column(X), m.column(Y), m.column(Z)
		cofactors := fromColumns(y.Cross(z), z.Cross(x), x.Cross(y)).withRotationNorm()
		change := 0.0
		for i := range 3 {
			for j := range 3 {
				change += math.Abs(m[i][j] - cofactors[i][j])
				m[i][j] = (m[i][j] + cofactors[i][j]) / 2
			}
		}
		if change < converged {
			return m, true
		}
	}
	return m, false
}

// withRotationNorm scales m to the Frobenius norm of a rotation, √3.
func (m Matrix) withRotationNorm() Matrix {
	size := Vector{pure(m.row(X)).Norm() / 2, pure(m.row(Y)).Norm() / 2, pure(m.row(Z)).Norm() / 2}
	k := pure(size).Norm() * (2 / math.Sqrt(3))
	for i := range 3 {
		for j := range 3 {
			m[i][j] /= k
		}
	}
	return m
}
