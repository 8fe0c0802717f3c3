package align

import (
	"gonum.org/v1/gonum/mat"
)

// A model is B(t) = W · A(t − lag) · X, with the slow changes that real logs have. Each log's time
// runs from its first row.
type model struct {
	world, mounting quaternion
	lag             float64
	inverse         bool // it holds for the inverse of B

	middle, reach float64 // the middle of the overlap, on B's clock, and half its length
	drift         vector  // how much further the world has turned at the overlap's end
	creep         float64 // and how much more the lag is there
}

// phase runs from −1 to 1 over the overlap.
func (m *model) phase(timeB float64) float64 { return (timeB - m.middle) / m.reach }

// predict returns what B should be when A is at an orientation.
func (m *model) predict(a quaternion, phase float64) quaternion {
	return nudge(m.drift.Scale(phase)).Mul(m.world).Mul(a).Mul(m.mounting)
}

// A pair is the two logs at one moment.
type pair struct {
	a, b         quaternion
	turnA, turnB vector // over the window around it
	phase        float64
}

func (m *model) miss(p pair) vector { return turn(m.predict(p.a, p.phase), p.b) }

// medianMiss is the model's error over some pairs.
func (m *model) medianMiss(pairs []pair) float64 {
	misses := make([]float64, len(pairs))
	for i, p := range pairs {
		misses[i] = size(m.miss(p))
	}
	return quantile(misses, 0.5)
}

// guess sets the mounting from the turns, which the world does not affect, and then the world.
func (m *model) guess(pairs []pair, brisk float64) {
	var turns, worlds tally
	for _, p := range pairs {
		turns.add(p.turnA.Scale(1/max(size(p.turnA), brisk)), p.turnB.Scale(1/max(size(p.turnB), brisk)))
	}
	m.mounting = turns.rotation()
	for _, p := range pairs {
		worlds.addRotation(p.b.Mul(p.a.Mul(m.mounting).Conj()))
	}
	m.world = worlds.rotation()
}

// A freedom is how many of a model's unknowns are fitted. They are in the order world, mounting,
// lag, drift, creep.
type freedom int

const (
	rigid    freedom = 7
	drifting freedom = 10
	creeping freedom = 11
)

// exact is an error too small to mean anything, which stands in for none at all.
const exact = 1e-7

// improve takes one step of Gauss and Newton's method under Cauchy's loss, and reports whether it
// was too small to matter. The lag's slope comes from the turn over a whole window: that between
// neighbouring rows shares their noise, and would draw the lag to halfway between them.
func (m *model) improve(pairs []pair, window float64, free freedom) (settled bool) {
	const width, negligible = 2, 0.003 // in median errors
	scale := width * max(m.medianMiss(pairs), exact)
	var equations normalEquations
	for _, p := range pairs {
		predicted := m.predict(p.a, p.phase)
		miss := turn(predicted, p.b)
		weight := 1 / (1 + miss.Dot(miss)/(scale*scale))
		byLag := rotate(m.mounting.Conj(), p.turnA).Scale(-1).Array()
		for axis, along := range unitVectors {
			w, u := rotate(predicted, along), p.phase
			slopes := [creeping]float64{w.X, w.Y, w.Z, along.X, along.Y, along.Z, byLag[axis], u * w.X, u * w.Y, u * w.Z, u * byLag[axis]}
			equations.add(slopes[:free], miss.Dot(along), weight*weight)
		}
	}
	step := equations.solve(int(free))
	part := func(first int) vector { return vector{X: step[first], Y: step[first+1], Z: step[first+2]} }
	m.world, m.mounting = unit(nudge(part(0)).Mul(m.world)), unit(m.mounting.Mul(nudge(part(3))))
	m.lag += window * min(max(step[6], -1), 1)
	m.drift = m.drift.Add(part(7))
	m.creep += window * min(max(step[10], -1), 1)
	return mat.Norm(mat.NewVecDense(len(step), step[:]), 2) < negligible*scale
}

// normalEquations are those of a weighted least squares problem, of which the upper triangle is kept.
type normalEquations struct {
	left  [creeping][creeping]float64
	right [creeping]float64
}

func (e *normalEquations) add(slopes []float64, miss, weight float64) {
	for i, slope := range slopes {
		if slope == 0 {
			continue
		}
		e.right[i] += weight * slope * miss
		for j := i; j < len(slopes); j++ {
			e.left[i][j] += weight * slope * slopes[j]
		}
	}
}

// solve is damped a little, so that what the motion leaves open stays where it is.
func (e *normalEquations) solve(unknowns int) (step [creeping]float64) {
	const damping = 1e-8
	left := mat.NewSymDense(unknowns, nil)
	for i := range unknowns {
		for j := i; j < unknowns; j++ {
			left.SetSym(i, j, e.left[i][j])
		}
		left.SetSym(i, i, e.left[i][i]+damping*e.left[3][3])
	}
	var factors mat.Cholesky
	if !factors.Factorize(left) || factors.SolveVecTo(mat.NewVecDense(unknowns, step[:unknowns]), mat.NewVecDense(unknowns, e.right[:unknowns])) != nil {
		return [creeping]float64{}
	}
	return step
}
