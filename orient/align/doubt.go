package align

import (
	"math"
	"slices"
)

// A pivot is the axis that a motion keeps to most. The world and the mounting can trade a turn
// about it, and only motion about another axis tells them apart.
type pivot struct {
	body, world vector  // the axis, in A's body and in A's world
	wobble      float64 // how far both logs agree that it strays
	error       float64 // the median, or the noise of a row if that is more
	doubt       float64 // the standard error of the traded angle
}

func findPivot(m *model, pairs []pair, noise float64) (p pivot) {
	const stray = 3 // median errors
	scale := max(m.medianMiss(pairs), exact)
	pairs = slices.DeleteFunc(slices.Clone(pairs), func(p pair) bool { return size(m.miss(p)) > stray*scale })
	var mean tally
	for _, one := range pairs {
		mean.addRotation(one.a)
	}
	left, right := mean.axes()
	p.world, p.body = left[0], right[0]
	// The product of the two logs' deviations keeps their motion, and cancels their noise.
	var product float64
	var sumA, sumB vector
	for _, one := range pairs {
		asA := one.a.Mul(m.mounting).Mul(m.predict(one.a, one.phase).Conj()).Mul(one.b).Mul(m.mounting.Conj())
		byA, byB := rotate(one.a, p.body).Sub(p.world), rotate(asA, p.body).Sub(p.world)
		product, sumA, sumB = product+byA.Dot(byB), sumA.Add(byA), sumB.Add(byB)
	}
	n := float64(len(pairs))
	p.wobble = math.Sqrt(max(product/n-sumA.Dot(sumB)/(n*n), exact*exact))
	p.error = max(scale, noise)
	p.doubt = scale / (p.wobble * math.Sqrt(3*independent(m, pairs)))
	return p
}

// independent returns how many separate errors some pairs amount to: few, if the error changes slowly.
func independent(m *model, pairs []pair) float64 {
	const fewest = 3
	var changes, squares float64
	var last vector
	for _, p := range pairs {
		miss := m.miss(p)
		changes, squares, last = changes+miss.Sub(last).Dot(miss.Sub(last)), squares+miss.Dot(miss), miss
	}
	fresh := min(changes/(2*squares+exact*exact), 1) // 1 less the correlation of neighbours
	return max(float64(len(pairs))*fresh/(2-fresh), fewest)
}

// isOnlyAxis reports whether the motion about other axes is too slight to settle the traded angle.
func (p pivot) isOnlyAxis() bool {
	const rounding, slight, tolerable = 0.05 * degree, 10 * degree, 5 * degree
	return p.wobble < max(rounding, p.error) || p.wobble < slight && p.doubt > tolerable
}

// withLeastMounting returns, of the models that motion about a pivot allows, that whose mounting turns least.
func (m model) withLeastMounting(p pivot) model {
	x := m.mounting
	twist := -2 * math.Atan2(p.body.Dot(vector{X: x.X, Y: x.Y, Z: x.Z}), x.W)
	about := func(axis vector, angle float64) quaternion {
		sin, cos := math.Sincos(angle / 2)
		return quaternion{W: cos, X: sin * axis.X, Y: sin * axis.Y, Z: sin * axis.Z}
	}
	m.world, m.mounting = m.world.Mul(about(p.world, -twist)), about(p.body, twist).Mul(x)
	return m
}
