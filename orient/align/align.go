// Package align finds how two logs of one motion differ: B(t) = W · A(t − lag) · X, with t on each
// file's own clock. W relates the two worlds, and X the two bodies.
//
// How fast a body turns depends on neither, so correlating that gives some likely lags. At each, the
// turns give X and then the orientations W, for B and for its inverse. The best is refined on the
// orientations themselves, and last comes the question of what the motion leaves open.
package align

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"sync"

	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/orient/notation"
	"github.com/gimbal/gimbal/orient/track"
)

// A Verdict says how far two logs could be aligned.
type Verdict string

// The verdicts.
const (
	Aligned   Verdict = "aligned"
	Ambiguous Verdict = "ambiguous" // other answers fit as well, and a note says what would settle it
	None      Verdict = "none"      // they are not of one motion
)

// A Result is how B differs from A, when A is converted to B's axes. With no Pairs, nothing was
// fitted, and only its Verdict and Notes say anything.
type Result struct {
	Verdict         Verdict
	World, Mounting orient.Rotation
	Lag             float64       // seconds by which B is late
	Error           orient.Angle  // the median, after the correction
	Pairs           int           // the moments at which the two were compared
	Form            notation.Form // what B really is in; zero where no form says it
	Notes           []string

	a, b    side
	reading reading
	timing  timing
	watch   *watch // while the search goes on
	fitted  bool
	sure    bool // the world and the mounting are told apart
}

// A side is a log, as the search takes it.
type side struct {
	*track.Track
	form   notation.Form // with the axes that the other lends it
	pace   float64       // real seconds to one of the log's: 1, unless it has no clock
	series *series
}

// fewestRows leaves enough pairs once a window has been taken off the ends.
const fewestRows = 8

// Logs aligns two logs. Progress may be nil, and is called from several goroutines. The only other error is that no
// conversion joins their forms.
func Logs(a, b *track.Track, progress Progress) (*Result, error) {
	formA, formB := a.Layout().Form, b.Layout().AsWritten()
	if err := formA.CheckAgainst(formB); err != nil {
		return nil, err
	}
	r := &Result{
		Verdict: None,
		a:       side{Track: a, form: formA.Against(formB), pace: 1},
		b:       side{Track: b, form: formB.Against(formA), pace: 1},
	}
	r.watch = &watch{progress: progress, to: 0.3}
	ofA := *r.watch
	var both sync.WaitGroup
	both.Go(func() { r.a.series = newSeries(a, r.inAxesOfB, &ofA) })
	r.b.series = newSeries(b, func(own orient.Rotation) orient.Rotation { return own }, r.watch)
	both.Wait()
	r.watch.err = cmp.Or(r.watch.err, ofA.err)
	r.watch.stage(0.8)
	if r.watch.err == nil && r.canSearch() {
		r.search()
	}
	if r.watch.err != nil {
		return nil, r.watch.err
	}
	r.watch = nil
	return r, nil
}

func (r *Result) inAxesOfB(a orient.Rotation) orient.Rotation {
	return r.a.form.Frame().Pose(a).In(r.b.form.Frame())
}

func (r *Result) notef(format string, args ...any) {
	r.Notes = append(r.Notes, fmt.Sprintf(format, args...))
}

// canSearch reports whether both logs have rows and motion, and gives the verdict if not.
func (r *Result) canSearch() bool {
	const still, slight = 0.2 * degree, 3 * degree // a slight motion could be lost in the other's noise
	a, b := r.a.series, r.b.series
	if min(len(a.times), len(b.times)) < fewestRows {
		r.Verdict = Ambiguous
		r.notef("%s has under %d rows at different times, too few to align: record some seconds of turns about two axes",
			nameOf(len(a.times) < fewestRows), fewestRows)
		return false
	}
	switch reachA, reachB := a.reach(), b.reach(); {
	case min(reachA, reachB) > still:
		return true
	case max(reachA, reachB) < slight:
		r.Verdict = Ambiguous
		r.notef("neither log moves enough, and any world or mounting explains one pose: record turns about two different axes")
	default:
		r.notef("%s does not move, but %s does", nameOf(reachA < reachB), nameOf(reachA > reachB))
	}
	return false
}

func nameOf(isA bool) string {
	if isA {
		return "A"
	}
	return "B"
}

// sameClock returns the shift at which the two clocks agree.
func (r *Result) sameClock() float64 { return r.a.Origin() - r.b.Origin() }

// search gives the verdict on two logs that move.
func (r *Result) search() {
	found := r.searchWindows(1, 4, 0.25) || r.searchOtherRates() || r.searchFromPieces()
	if found {
		r.settleRate()
		return
	}
	r.notef("no world, mounting and lag take A's motion to B's, nor to its inverse: " +
		"check that the two overlap in time, and that their forms, units and clocks are read rightly")
}

// searchWindows tries multiples of the window that suits the motion: a longer one sees through more
// noise, and a shorter one finer detail. A fit that is only snug waits for one that is proven.
func (r *Result) searchWindows(multiples ...float64) (found bool) {
	var fallbacks []func() bool
	var windows []float64
	for _, multiple := range multiples {
		window, brisk := windowFor(r.a.series, r.b.series, multiple)
		if slices.Contains(windows, window) || r.watch.stoppedSearching() {
			continue
		}
		windows = append(windows, window)
		s := newSearch(r.a.series, r.b.series, window, brisk, r.watch)
		contenders := s.contenders(r.sameClock())
		switch {
		case len(contenders) == 0:
		case !slices.ContainsFunc(contenders, trial.isProven):
			fallbacks = append(fallbacks, func() bool { return r.conclude(s, contenders) })
		case r.conclude(s, contenders):
			return true
		}
	}
	return len(fallbacks) > 0 && fallbacks[0]()
}

// favourite chooses among trials that fit alike: B as it is read before its inverse, and then the
// lag on which the clocks agree, or else the longest overlap.
func (r *Result) favourite(contenders []trial) trial {
	isInverse := func(t trial) bool { return t.inverse }
	if plain := slices.DeleteFunc(slices.Clone(contenders), isInverse); len(plain) > 0 {
		contenders = plain
	}
	if nearest := slices.MinFunc(contenders, by(r.offClock)); r.offClock(nearest) < usualLag {
		return nearest
	}
	return slices.MaxFunc(contenders, by(func(t trial) float64 { return t.coverage }))
}

// usualLag is the most seconds that one of two logs on one clock is likely to be late.
const usualLag = 0.5

func (r *Result) offClock(t trial) float64 { return math.Abs(t.lag - r.sameClock()) }

// conclude fills the result from the trials that fit best, unless a closer look undoes them.
func (r *Result) conclude(s *search, contenders []trial) (found bool) {
	gain := 0.6
	if free, _ := r.unclocked(); free != nil {
		gain = 0.95 // its rate is only supposed
	}
	best, ok := s.measure(s.polish(r.favourite(contenders).model, gain), finalPairs)
	if !ok || !best.isCredible() {
		return false
	}
	pairs, _ := s.pairs(&best.model, finalPairs)
	pivot := findPivot(&best.model, pairs, s.a.noise())
	r.Verdict, r.fitted, r.sure = Aligned, true, !pivot.isOnlyAxis()
	if !r.sure {
		best.model = best.withLeastMounting(pivot)
	}
	creep := best.creep / best.reach
	r.Lag, r.timing = best.lag-r.sameClock(), timing{shift: best.lag - creep*best.middle, creep: creep}
	r.chooseReading(best.model)
	r.watch.stage(1)
	r.measureError()
	r.noteAxis(pivot)
	r.noteRivals(best, contenders, s.window)
	r.noteSlowChanges(best.model)
	r.noteLooseness(best)
	r.findForm()
	return true
}
