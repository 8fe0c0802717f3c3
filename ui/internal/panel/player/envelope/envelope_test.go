package envelope

import (
	"errors"
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

// list is one curve, which holds each row's value until the next. It counts what it is asked.
type list struct {
	times, values []float64
	asked         int
}

func (l *list) Curves() int                     { return 1 }
func (l *list) Len() int                        { return len(l.times) }
func (l *list) Time(row int) float64            { l.asked++; return l.times[row] }
func (l *list) Row(row int, values []float64)   { l.asked++; values[0] = l.values[row] }
func (l *list) Between(int, float64, []float64) { l.asked++ }

func unwatched(float64) error { return nil }

// noisy has bursts, pauses and rows that share a time, and a spike now and then.
func noisy(random *rand.Rand, rows int) *list {
	l, seconds := new(list), 0.0
	for range rows {
		value := random.Float64()
		if random.IntN(2000) == 0 {
			value = 100 * random.NormFloat64()
		}
		l.times, l.values = append(l.times, seconds), append(l.values, value)
		seconds += float64(random.IntN(3)) * random.Float64()
		if random.IntN(20_000) == 0 {
			seconds += 5000
		}
	}
	return l
}

func TestEveryRowIsInItsColumnAtEveryZoomAndNothingComesFromAfar(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, rows := range []int{2, leafRows, leafRows + 1, branches*leafRows + 1, 200_000} {
		l := noisy(random, rows)
		e, _ := New(l, unwatched)
		for zoom := 1.0; zoom < 4*float64(rows); zoom *= 1.5 {
			length, share := (l.times[rows-1]+1)/zoom, random.Float64()
			view := View{From: l.times[random.IntN(rows)] - share*length, Columns: 50 + random.IntN(1500)}
			view.To = view.From + length
			trace := e.Trace(view)
			wantEveryRow(t, l, view, trace)
			for trace.Rough {
				e.Refine()
				trace = e.Trace(view)
			}
			wantEveryRow(t, l, view, trace)
			wantNothingElse(t, l, view, trace)
		}
	}
}

func wantEveryRow(t *testing.T, l *list, view View, trace *Trace) {
	t.Helper()
	columns, span := float64(view.Columns), trace.Span(0)
	for row, seconds := range l.times {
		if seconds < view.From || seconds >= view.To {
			continue
		}
		column := math.Floor((seconds - view.From) / (view.To - view.From) * columns)
		if low, high := span(column/columns, (column+1)/columns); !(low <= l.values[row] && l.values[row] <= high) {
			t.Fatalf("in %v, row %d is %g, but its column has %g to %g", view, row, l.values[row], low, high)
		}
	}
}

func wantNothingElse(t *testing.T, l *list, view View, trace *Trace) {
	t.Helper()
	columns := float64(view.Columns)
	reach := 1.001 * max(1/columns, 1.0/maxLeaves)
	for column := range view.Columns {
		from, to := float64(column)/columns, float64(column+1)/columns
		first, _ := slices.BinarySearch(l.times, trace.Time(from-reach))
		end, _ := slices.BinarySearch(l.times, trace.Time(to+reach))
		near := l.values[max(first-1, 0):max(end, 1)]
		low, high := trace.Span(0)(from, to)
		inside := trace.Time(to) > 0 && trace.Time(from) < l.times[len(l.times)-1]
		if low < slices.Min(near) || high > slices.Max(near) || inside && math.IsNaN(low) {
			t.Fatalf("in %v, column %d has %g to %g", view, column, low, high)
		}
	}
}

func TestATraceAsksLittleOfTheSourceHoweverLongThatIs(t *testing.T) {
	const columns = 800
	l := noisy(rand.New(rand.NewPCG(3, 4)), 1_000_000)
	e, _ := New(l, unwatched)
	for length := l.times[l.Len()-1]; length > 1; length /= 1.7 {
		l.asked = 0
		e.Trace(View{From: length / 3, To: 4 * length / 3, Columns: columns})
		if l.asked > 20*columns || len(e.details) > maxLeaves+2 {
			t.Errorf("%g s take %d questions, and %d leaves are kept", length, l.asked, len(e.details))
		}
	}
}

func TestAGapStaysEmptyAndWorkCanBeStopped(t *testing.T) {
	l := &list{times: []float64{0, 1, 2, 3}, values: []float64{5, math.NaN(), 7, 7}}
	e, _ := New(l, unwatched)
	trace := e.Trace(View{To: 3, Columns: 30})
	if low, _ := trace.Span(0)(0.4, 0.6); !math.IsNaN(low) || trace.Extremes(0) != (Extremes{5, 7}) {
		t.Errorf("the gap has %g, and the whole %v", low, trace.Extremes(0))
	}
	stop := errors.New("stop")
	if _, err := New(l, func(float64) error { return stop }); !errors.Is(err, stop) {
		t.Errorf("it ends with %v", err)
	}
}
