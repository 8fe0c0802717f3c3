package align

import (
	"math"
	"slices"
)

// A mainAxis is the axis about which a motion turns most. A turn about it can be moved from the world to the mounting and
// back, and only motion about another axis shows where the turn belongs.
type mainAxis struct {
	body, world vector  // the axis, in A's body and in A's world
	offAxis     float64 // how far the axis itself moves, counting only what both A and B show
	error       float64 // the median residual, or the noise of a row if that is more
	uncertainty float64 // the standard error of the turn that can be moved
}

// findMainAxis finds the body's axis that moves least in the world, from the singular vectors of A's mean rotation matrix.
func findMainAxis(m *model, pairs []pair, noise float64) (axis mainAxis) {
	const outlier = 3 // in median residuals
	scale := m.medianResidual(pairs)
	pairs = slices.DeleteFunc(slices.Clone(pairs), func(p pair) bool { return length(m.residual(p)) > outlier*scale })
	var mean outerSum
	for _, p := range pairs {
		mean.addRotation(p.a)
	}
	left, right := mean.singularVectors()
	axis.world, axis.body = left[0], right[0]
	// The product of the two logs' deviations keeps their motion, and cancels their noise.
	var product float64
	var sumA, sumB vector
	for _, p := range pairs {
		bAsA := p.a.Mul(m.mounting).Mul(m.predict(p).Conj()).Mul(p.b).Mul(m.mounting.Conj())
		byA, byB := rotate(p.a, axis.body).Sub(axis.world), rotate(bAsA, axis.body).Sub(axis.world)
		product, sumA, sumB = product+byA.Dot(byB), sumA.Add(byA), sumB.Add(byB)
	}
	n := float64(len(pairs))
	axis.offAxis = math.Sqrt(max(product/n-sumA.Dot(sumB)/(n*n), tiny*tiny))
	axis.error = max(scale, noise)
	axis.uncertainty = scale / (axis.offAxis * math.Sqrt(3*independentErrors(m, pairs)))
	return axis
}

// independentErrors returns the effective sample size of the residuals, which is small if they change slowly.
func independentErrors(m *model, pairs []pair) float64 {
	const fewest = 3
	var changes, squares float64
	var last vector
	for _, p := range pairs {
		residual := m.residual(p)
		change := residual.Sub(last)
		changes += change.Dot(change)
		squares += residual.Dot(residual)
		last = residual
	}
	independence := min(changes/(2*squares+tiny*tiny), 1) // this is 1 minus the correlation between neighbours
	return max(float64(len(pairs))*independence/(2-independence), fewest)
}

// isOnlyAxis reports whether the motion about other axes is too slight to tell the world from the mounting.
func (axis mainAxis) isOnlyAxis() bool {
	const rounding, slight, tolerable = 0.05 * degree, 10 * degree, 5 * degree
	lostInNoise := axis.offAxis < max(rounding, axis.error)
	tooUncertain := axis.offAxis < slight && axis.uncertainty > tolerable
	return lostInNoise || tooUncertain
}

// withLeastMounting returns, of all the models that motion about one axis allows, the one whose mounting turns least.
func (m model) withLeastMounting(axis mainAxis) model {
	x := m.mounting
	twist := -2 * math.Atan2(axis.body.Dot(vector{X: x.X, Y: x.Y, Z: x.Z}), x.W)
	about := func(v vector, angle float64) quaternion {
		sin, cos := math.Sincos(angle / 2)
		return quaternion{W: cos, X: sin * v.X, Y: sin * v.Y, Z: sin * v.Z}
	}
	m.world, m.mounting = m.world.Mul(about(axis.world, -twist)), about(axis.body, twist).Mul(x)
	return m
}
