package align

import (
	"cmp"
	"math"
	"math/bits"
	"math/cmplx"
	"slices"

	"gonum.org/v1/gonum/dsp/fourier"
)

// A trace is what a log's motion looks like in any axes, at even steps of time. NaN is a gap.
type trace struct {
	start, step float64
	speed       []float64 // the turn over a window of two steps, in brisk turns
	change      []float64 // how far that turn differs from the one a window earlier
}

func newTrace(s *series, window, brisk float64, w *watch) trace {
	const fastest = 2 // brisk turns; a stray row counts for no more
	from, to := s.busiest()
	t := trace{start: from, step: window / 2}
	count := int((to-from)/t.step) + 1
	t.speed, t.change = make([]float64, count), make([]float64, count)
	turns := make([]vector, count)
	for i := range turns {
		if i%rowsAtOnce == 0 && w.stopped(0) {
			break
		}
		turns[i].X, t.change[i] = math.NaN(), math.NaN()
		if swing, ok := s.swingAt(from+float64(i)*t.step, window); ok {
			turns[i] = swing.turn()
		}
		t.speed[i] = min(size(turns[i])/brisk, fastest)
		if i >= 2 {
			t.change[i-1] = min(size(turns[i].Sub(turns[i-2]))/brisk, fastest)
		}
	}
	return t
}

// index returns the step nearest to a time, or to the trace if that is outside it.
func (t trace) index(seconds float64) int {
	return int(min(max(math.Round((seconds-t.start)/t.step), 0), float64(len(t.speed)-1)))
}

// liveliness is 1 in any real motion, and falls to almost nothing at rest.
func (t trace) liveliness(index int) float64 {
	const resting, moving = 0.01, 0.2
	speed := t.speed[index]
	if math.IsNaN(speed) {
		return 1
	}
	return min(resting+speed*speed/(moving*moving), 1)
}

// likelyLags returns the lags at which two traces are most alike.
func likelyLags(a, b trace, w *watch) (lags []float64) {
	const bySpeed, byChange = 16, 6
	if w.stoppedSearching() {
		return nil
	}
	c := newCorrelator(len(a.speed), len(b.speed), w)
	shifts := peaks(c.likeness(a.speed, b.speed), bySpeed)
	for _, shift := range peaks(c.likeness(a.change, b.change), byChange) {
		if !slices.ContainsFunc(shifts, func(known int) bool { return max(known-shift, shift-known) <= 1 }) {
			shifts = append(shifts, shift)
		}
	}
	for _, shift := range shifts {
		lags = append(lags, b.start-a.start+float64(shift-len(a.speed)+1)*a.step)
	}
	return lags
}

// peaks returns the places of the highest local maxima.
func peaks(values []float64, most int) (places []int) {
	for i, v := range values {
		isPeak := v >= values[max(i-1, 0)] && (i == len(values)-1 || v > values[i+1])
		if v > 0 && isPeak {
			places = append(places, i)
		}
	}
	slices.SortFunc(places, func(i, j int) int { return cmp.Compare(values[j], values[i]) })
	return places[:min(len(places), most)]
}

// A correlator compares two sequences at every shift at once. Once it is stopped, it finds no likeness.
type correlator struct {
	*fourier.FFT
	watch *watch
}

func newCorrelator(lengthA, lengthB int, w *watch) correlator {
	return correlator{fourier.NewFFT(1 << bits.Len(uint(lengthA+lengthB))), w}
}

// spectra transforms the powers 0, 1 and 2 of a sequence, with nothing in its gaps.
func (c correlator) spectra(values []float64) (spectra [3][]complex128) {
	padded := make([]float64, c.Len())
	for power := range spectra {
		if c.watch.stoppedSearching() {
			break
		}
		for i, v := range values {
			if !math.IsNaN(v) {
				padded[i] = [3]float64{1, v, v * v}[power]
			}
		}
		spectra[power] = c.Coefficients(nil, padded)
	}
	return spectra
}

// sums returns Σ a[i] b[i+shift] for each shift, modulo the transform's length.
func (c correlator) sums(a, b []complex128) []float64 {
	if c.watch.stoppedSearching() {
		return nil
	}
	product := make([]complex128, len(a))
	for i := range product {
		product[i] = cmplx.Conj(a[i]) * b[i] * complex(1/float64(c.Len()), 0)
	}
	return c.Sequence(nil, product)
}

// likeness returns, for each shift of b from 1 − len(a) up, how significant the correlation is over
// just the steps that both have. So neither gaps nor a partial overlap count against a shift.
func (c correlator) likeness(a, b []float64) []float64 {
	const fewest, flat, closest = 4, 1e-6, 0.9999
	ofA, ofB := c.spectra(a), c.spectra(b)
	counts, products := c.sums(ofA[0], ofB[0]), c.sums(ofA[1], ofB[1])
	sumsA, squaresA := c.sums(ofA[1], ofB[0]), c.sums(ofA[2], ofB[0])
	sumsB, squaresB := c.sums(ofA[0], ofB[1]), c.sums(ofA[0], ofB[2])
	if c.watch.stoppedSearching() {
		return nil
	}
	likeness := make([]float64, len(a)+len(b)-1)
	for place := range likeness {
		i := (place - len(a) + 1 + c.Len()) % c.Len()
		n := math.Round(counts[i])
		spreadA, spreadB := squaresA[i]-sumsA[i]*sumsA[i]/n, squaresB[i]-sumsB[i]*sumsB[i]/n
		if n >= fewest && min(spreadA, spreadB) > flat*n {
			correlation := (products[i] - sumsA[i]*sumsB[i]/n) / math.Sqrt(spreadA*spreadB)
			likeness[place] = math.Atanh(min(max(correlation, 0), closest)) * math.Sqrt(n-3)
		}
	}
	return likeness
}
