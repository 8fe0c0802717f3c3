package align

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/gonum/mat"

	"github.com/gimbal/gimbal/orient"
)

// The search works on unit quaternions of either sign. To avoid trigonometry, it measures a turn by its chord,
// 2 sin(angle/2), which is close to the angle in radians while the angle is small.
type (
	quaternion = orient.Quaternion
	vector     = orient.Vector
)

const degree = float64(orient.Degree)

// tiny is an error too small to mean anything. It stands in for zero, so that an error can be divided by.
const tiny = 1e-7

// turnBetween returns the turn from one orientation to another, as its axis in the body times its chord.
func turnBetween(from, to quaternion) vector {
	q := from.Conj().Mul(to)
	return vector{X: q.X, Y: q.Y, Z: q.Z}.Scale(math.Copysign(2, q.W))
}

// length is Norm without the care for overflow, which makes it several times as quick.
func length(v vector) float64 { return math.Sqrt(v.Dot(v)) }

// distance returns the chord of the turn between two orientations.
func distance(p, q quaternion) float64 { return length(turnBetween(p, q)) }

// angleOf converts a chord to an angle.
func angleOf(chord float64) orient.Angle { return orient.Angle(2 * math.Asin(min(chord/2, 1))) }

func unit(q quaternion) quaternion { return q.Scale(1 / math.Sqrt(q.Dot(q))) }

// smallRotation returns a rotation that agrees with a rotation vector to the second order.
func smallRotation(v vector) quaternion { return unit(quaternion{W: 2, X: v.X, Y: v.Y, Z: v.Z}) }

// rotate returns q v q*.
func rotate(q quaternion, v vector) vector {
	axis := vector{X: q.X, Y: q.Y, Z: q.Z}
	twice := axis.Cross(v).Scale(2)
	return v.Add(twice.Scale(q.W)).Add(axis.Cross(twice))
}

func rotationOf(q quaternion) orient.Rotation {
	r, _ := orient.FromQuaternion(q) // it is of unit length
	return r
}

var unitVectors = [3]vector{{X: 1}, {Y: 1}, {Z: 1}}

// An outerSum is a sum of outer products u vᵀ, stored row by row.
type outerSum [9]float64

func (s *outerSum) add(u, v vector) {
	for i, row := range u.Array() {
		s[3*i] += row * v.X
		s[3*i+1] += row * v.Y
		s[3*i+2] += row * v.Z
	}
}

func (s *outerSum) addRotation(q quaternion) {
	for _, axis := range unitVectors {
		s.add(rotate(q, axis), axis)
	}
}

// singularVectors returns the left and the right singular vectors, strongest first. Each set is right-handed.
func (s *outerSum) singularVectors() (left, right [3]vector) {
	var svd mat.SVD
	if !svd.Factorize(mat.NewDense(3, 3, s[:]), mat.SVDFull) {
		return unitVectors, unitVectors
	}
	var u, v mat.Dense
	svd.UTo(&u)
	svd.VTo(&v)
	columns := func(m *mat.Dense) [3]vector {
		first, second := vector{X: m.At(0, 0), Y: m.At(1, 0), Z: m.At(2, 0)}, vector{X: m.At(0, 1), Y: m.At(1, 1), Z: m.At(2, 1)}
		return [3]vector{first, second, first.Cross(second)}
	}
	return columns(&u), columns(&v)
}

// rotation solves Wahba's problem: it returns the rotation that best takes each v to its u.
func (s *outerSum) rotation() quaternion {
	left, right := s.singularVectors()
	var m outerSum
	for i := range left {
		m.add(left[i], right[i])
	}
	r, _ := orient.FromMatrix(orient.Matrix{[3]float64(m[:3]), [3]float64(m[3:6]), [3]float64(m[6:])}) // both sets are orthonormal
	return r.Quaternion()
}

// by orders things by a measure.
func by[T any](measure func(T) float64) func(T, T) int {
	return func(p, q T) int { return cmp.Compare(measure(p), measure(q)) }
}

// quantile sorts the values, and returns the one that a share of them do not exceed. It returns 0 if there are none.
func quantile(values []float64, share float64) float64 {
	if len(values) == 0 {
		return 0
	}
	slices.Sort(values)
	return values[min(int(share*float64(len(values))), len(values)-1)]
}

// spaced returns up to limit indices, spread evenly from 0 to below end.
func spaced(end, limit int) []int {
	indices := make([]int, max(min(end, limit), 0))
	for i := range indices {
		indices[i] = int(int64(i) * int64(end) / int64(len(indices)))
	}
	return indices
}
