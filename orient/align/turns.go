package align

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/mat"

	"github.com/gimbal/gimbal/orient"
)

// The search works on unit quaternions of either sign, and needs no trigonometry: it measures a
// turn by its chord, 2 sin(angle/2), which is the angle in radians while that is small.
type (
	quaternion = orient.Quaternion
	vector     = orient.Vector
)

const degree = float64(orient.Degree)

// chord returns a turn's axis times its chord.
func chord(q quaternion) vector {
	return vector{X: q.X, Y: q.Y, Z: q.Z}.Scale(math.Copysign(2, q.W))
}

// turn returns the chord from one orientation to another, in the body's axes.
func turn(from, to quaternion) vector { return chord(from.Conj().Mul(to)) }

// size is Norm for vectors that are far from overflow, and several times as quick.
func size(v vector) float64 { return math.Sqrt(v.Dot(v)) }

// apart returns the size of the turn between two orientations.
func apart(p, q quaternion) float64 { return size(turn(p, q)) }

// angleOf returns the angle that has a chord.
func angleOf(chord float64) orient.Angle { return orient.Angle(2 * math.Asin(min(chord/2, 1))) }

func unit(q quaternion) quaternion { return q.Scale(1 / math.Sqrt(q.Dot(q))) }

// nudge returns a turn that agrees with a rotation vector to the second order.
func nudge(v vector) quaternion { return unit(quaternion{W: 2, X: v.X, Y: v.Y, Z: v.Z}) }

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

// A tally is a sum of outer products, row by row.
type tally [9]float64

func (t *tally) add(u, v vector) {
	for i, row := range u.Array() {
		t[3*i] += row * v.X
		t[3*i+1] += row * v.Y
		t[3*i+2] += row * v.Z
	}
}

func (t *tally) addRotation(q quaternion) {
	for _, axis := range unitVectors {
		t.add(rotate(q, axis), axis)
	}
}

// axes returns the left and right singular vectors, strongest first, each set right-handed.
func (t *tally) axes() (left, right [3]vector) {
	var svd mat.SVD
	if !svd.Factorize(mat.NewDense(3, 3, t[:]), mat.SVDFull) {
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

// rotation solves Wahba's problem: it best takes each v that was added to its u.
func (t *tally) rotation() quaternion {
	left, right := t.axes()
	var m tally
	for i := range left {
		m.add(left[i], right[i])
	}
	r, _ := orient.FromMatrix(orient.Matrix{[3]float64(m[:3]), [3]float64(m[3:6]), [3]float64(m[6:])}) // both sets are orthonormal
	return r.Quaternion()
}

// quantile returns the value that a share of some others do not exceed; 0 of none. It sorts them.
func quantile(values []float64, share float64) float64 {
	if len(values) == 0 {
		return 0
	}
	slices.Sort(values)
	return values[min(int(share*float64(len(values))), len(values)-1)]
}

// spaced returns at most some number of indices below an end, evenly spread.
func spaced(end, most int) []int {
	indices := make([]int, max(min(end, most), 0))
	for i := range indices {
		indices[i] = int(int64(i) * int64(end) / int64(len(indices)))
	}
	return indices
}
