package align

import (
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
)

// A model is B(t) = W · A(t − lag) · X, with the steady drifts that real logs have. The time of each series runs from its
// first row. The world and the lag are those of the middle of the overlap.
type model struct {
	world, mounting quaternion
	lag             float64
	inverse         bool // the model holds for the inverse of B

	middle, halfSpan float64 // the middle of the overlap in B's time, and half the overlap's length
	worldDrift       vector  // how much further the world has turned at the end of the overlap
	lagDrift         float64 // how much longer the lag is there
}

// position runs from −1 to 1 over the overlap.
func (m *model) position(timeB float64) float64 { return (timeB - m.middle) / m.halfSpan }

// A pair is A and B at one moment.
type pair struct {
	a, b         quaternion
	turnA, turnB vector  // over the window around the moment
	position     float64 // in the overlap
}

// predict returns what B should be, given A.
func (m *model) predict(p pair) quaternion {
	return smallRotation(m.worldDrift.Scale(p.position)).Mul(m.world).Mul(p.a).Mul(m.mounting)
}

func (m *model) residual(p pair) vector { return turnBetween(m.predict(p), p.b) }

// medianResidual is the model's error over some pairs. It is never zero.
func (m *model) medianResidual(pairs []pair) float64 {
	lengths := make([]float64, len(pairs))
	for i, p := range pairs {
		lengths[i] = length(m.residual(p))
	}
	return max(quantile(lengths, 0.5), tiny)
}

// turnError returns the median difference between the turns of A and B as a share of their size, which is about 1.4 for
// unrelated motions. It uses the faster half of the pairs, since the slower half is mostly noise.
func (m *model) turnError(pairs []pair) float64 {
	const least = 1e-3 // interpolation alone can leave this much
	sizes := make([]float64, len(pairs))
	for i, p := range pairs {
		sizes[i] = (length(p.turnA) + length(p.turnB)) / 2
	}
	medianSize := quantile(slices.Clone(sizes), 0.5)
	var shares []float64
	for i, p := range pairs {
		if sizes[i] >= medianSize {
			shares = append(shares, length(rotate(m.mounting, p.turnB).Sub(p.turnA))/max(sizes[i], tiny))
		}
	}
	return max(quantile(shares, 0.5), least)
}

// estimate sets the mounting from the turns, which the world does not affect, and then the world from the orientations.
func (m *model) estimate(pairs []pair, fastTurn float64) {
	capped := func(turn vector) vector { return turn.Scale(1 / max(length(turn), fastTurn)) }
	var turns, worlds outerSum
	for _, p := range pairs {
		turns.add(capped(p.turnA), capped(p.turnB))
	}
	m.mounting = turns.rotation()
	for _, p := range pairs {
		worlds.addRotation(p.b.Mul(p.a.Mul(m.mounting).Conj()))
	}
	m.world = worlds.rotation()
}

// unknowns is how many of a model's numbers are fitted. They come in this order: three for the world, three for the mounting,
// the lag, three for the world's drift, and the lag's drift.
type unknowns int

const (
	rigid          unknowns = 7
	withWorldDrift unknowns = 10
	withBothDrifts unknowns = 11
	allUnknowns             = withBothDrifts
)

// improve takes one Gauss–Newton step under Cauchy's loss, and reports whether the step was too small to matter.
//
// The slope for the lag comes from the turn over a whole window. The turn between neighbouring rows shares the noise of those
// rows, and would draw the lag to halfway between them.
func (m *model) improve(pairs []pair, window float64, fitted unknowns) (converged bool) {
	const lossWidth, negligible = 2, 0.003 // in median residuals, and in widths of the loss
	scale := lossWidth * m.medianResidual(pairs)
	var equations normalEquations
	for _, p := range pairs {
		predicted := m.predict(p)
		residual := turnBetween(predicted, p.b)
		weight := 1 / (1 + residual.Dot(residual)/(scale*scale))
		byLag := rotate(m.mounting.Conj(), p.turnA).Scale(-1).Array()
		for axis, along := range unitVectors {
			byWorld := rotate(predicted, along)
			byDrift := byWorld.Scale(p.position)
			slopes := [allUnknowns]float64{
				byWorld.X, byWorld.Y, byWorld.Z, along.X, along.Y, along.Z, byLag[axis],
				byDrift.X, byDrift.Y, byDrift.Z, p.position * byLag[axis],
			}
			equations.add(slopes[:fitted], residual.Dot(along), weight*weight)
		}
	}
	step := equations.solve(int(fitted))
	vectorAt := func(first int) vector { return vector{X: step[first], Y: step[first+1], Z: step[first+2]} }
	m.world = unit(smallRotation(vectorAt(0)).Mul(m.world))
	m.mounting = unit(m.mounting.Mul(smallRotation(vectorAt(3))))
	m.lag += window * min(max(step[6], -1), 1)
	m.worldDrift = m.worldDrift.Add(vectorAt(7))
	m.lagDrift += window * min(max(step[10], -1), 1)
	return floats.Norm(step[:], 2) < negligible*scale
}

// normalEquations are those of a weighted least squares problem. Only the upper triangle of the left side is filled.
type normalEquations struct {
	left  [allUnknowns * allUnknowns]float64 // row by row
	right [allUnknowns]float64
}

func (e *normalEquations) add(slopes []float64, residual, weight float64) {
	for i, slope := range slopes {
		if slope == 0 {
			continue
		}
		e.right[i] += weight * slope * residual
		for j := i; j < len(slopes); j++ {
			e.left[i*int(allUnknowns)+j] += weight * slope * slopes[j]
		}
	}
}

// solve returns the step for the first n unknowns. It is damped a little, so that what the motion leaves open stays as it is.
func (e *normalEquations) solve(n int) (step [allUnknowns]float64) {
	const damping = 1e-8
	left := mat.NewSymDense(int(allUnknowns), e.left[:])
	extra := damping * left.At(3, 3) // this entry is the sum of the weights along one axis
	for i := range n {
		left.SetSym(i, i, left.At(i, i)+extra)
	}
	var factors mat.Cholesky
	solution, right := mat.NewVecDense(n, step[:n]), mat.NewVecDense(n, e.right[:n])
	if !factors.Factorize(left.SliceSym(0, n)) || factors.SolveVecTo(solution, right) != nil {
		return [allUnknowns]float64{}
	}
	return step
}
