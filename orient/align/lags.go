package align

import (
	"cmp"
	"math"
	"math/bits"
	"math/cmplx"
	"slices"

	"gonum.org/v1/gonum/dsp/fourier"
)

// A profile describes a motion at even steps of time, in terms that depend on no axes. Its unit is the search's fastTurn,
// and NaN marks a gap.
type profile struct {
	start, step float64
	speed       []float64 // the turn over a window of two steps
	change      []float64 // how far that turn differs from the one a window earlier
}

func (s *search) profileOf(rows *series) profile {
	const fastest = 2 // this cap keeps an outlier from dominating the correlation
	from, to := rows.mainSpan()
	p := profile{start: from, step: s.window / 2}
	count := int((to-from)/p.step) + 1
	p.speed, p.change = make([]float64, count), make([]float64, count)
	turns := make([]vector, count)
	for i := range turns {
		if i%rowsPerReport == 0 && s.progress.stopped(0) {
			break
		}
		turns[i].X, p.change[i] = math.NaN(), math.NaN()
		if turn, ok := rows.turnAt(from+float64(i)*p.step, s.window, false); ok {
			turns[i] = turn
		}
		p.speed[i] = min(length(turns[i])/s.fastTurn, fastest)
		if i >= 2 {
			p.change[i-1] = min(length(turns[i].Sub(turns[i-2]))/s.fastTurn, fastest)
		}
	}
	return p
}

// index returns the step that is nearest to a time.
func (p profile) index(seconds float64) int {
	return int(min(max(math.Round((seconds-p.start)/p.step), 0), float64(len(p.speed)-1)))
}

// activity is 1 in any real motion, and falls to almost nothing at rest.
func (p profile) activity(index int) float64 {
	const resting, moving = 0.01, 0.2
	speed := p.speed[index]
	if math.IsNaN(speed) {
		return 1
	}
	return min(resting+speed*speed/(moving*moving), 1)
}

// likelyLags returns the lags at which the two profiles are most alike.
func (s *search) likelyLags() (lags []float64) {
	const bySpeed, byChange = 16, 6 // how many lags the speeds, and the changes, may each suggest
	if s.progress.stoppedSearching() {
		return nil
	}
	a, b := s.profileA, s.profileB
	c := correlator{fourier.NewFFT(1 << bits.Len(uint(len(a.speed)+len(b.speed)))), s.progress}
	shifts := peaks(c.significance(a.speed, b.speed), bySpeed)
	for _, shift := range peaks(c.significance(a.change, b.change), byChange) {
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
func peaks(values []float64, limit int) (places []int) {
	for i, v := range values {
		isPeak := v >= values[max(i-1, 0)] && (i == len(values)-1 || v > values[i+1])
		if v > 0 && isPeak {
			places = append(places, i)
		}
	}
	slices.SortFunc(places, func(i, j int) int { return cmp.Compare(values[j], values[i]) })
	return places[:min(len(places), limit)]
}

// A correlator compares two sequences at every shift at once. Once the work is stopped, its methods return nothing.
type correlator struct {
	*fourier.FFT
	progress *reporter
}

// spectra transforms the powers 0, 1 and 2 of a sequence, with zeros in its gaps.
func (c correlator) spectra(values []float64) (spectra [3][]complex128) {
	padded := make([]float64, c.Len())
	for power := range spectra {
		if c.progress.stoppedSearching() {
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
	if c.progress.stoppedSearching() {
		return nil
	}
	product := make([]complex128, len(a))
	for i := range product {
		product[i] = cmplx.Conj(a[i]) * b[i] * complex(1/float64(c.Len()), 0)
	}
	return c.Sequence(nil, product)
}

// significance returns, for each shift of b from 1 − len(a) up, how significant the correlation is over
// just the steps that both have. So neither gaps nor a partial overlap count against a shift.
func (c correlator) significance(a, b []float64) []float64 {
	const fewestSteps, leastVariance, highestCorrelation = 4, 1e-6, 0.9999
	ofA, ofB := c.spectra(a), c.spectra(b)
	counts, products := c.sums(ofA[0], ofB[0]), c.sums(ofA[1], ofB[1])
	sumsA, squaresA := c.sums(ofA[1], ofB[0]), c.sums(ofA[2], ofB[0])
	sumsB, squaresB := c.sums(ofA[0], ofB[1]), c.sums(ofA[0], ofB[2])
	if c.progress.stoppedSearching() {
		return nil
	}
	significance := make([]float64, len(a)+len(b)-1)
	for place := range significance {
		i := (place - len(a) + 1 + c.Len()) % c.Len()
		n := math.Round(counts[i])
		spreadA, spreadB := squaresA[i]-sumsA[i]*sumsA[i]/n, squaresB[i]-sumsB[i]*sumsB[i]/n
		if n >= fewestSteps && min(spreadA, spreadB) > leastVariance*n {
			correlation := (products[i] - sumsA[i]*sumsB[i]/n) / math.Sqrt(spreadA*spreadB)
			significance[place] = math.Atanh(min(max(correlation, 0), highestCorrelation)) * math.Sqrt(n-3) // Fisher's z-score
		}
	}
	return significance
}
