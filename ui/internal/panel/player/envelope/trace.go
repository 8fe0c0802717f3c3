package envelope

import "math"

const (
	// maxLeaves is how many may be on show row by row. Narrower ones stand for their rows.
	maxLeaves = 400
	// leavesAtOnce is how many have their rows worked out for one trace, which keeps a frame short.
	leavesAtOnce = 16
)

// A View is a stretch of time, and the number of columns of pixels that show it.
type View struct {
	From, To float64 // seconds
	Columns  int
}

// place returns a time's position in the view, measured in columns.
func (v View) place(seconds float64) float64 {
	return (seconds - v.From) / (v.To - v.From) * float64(v.Columns)
}

// column returns the index of the column that holds a position, or is nearest to it.
func (v View) column(place float64) int { return int(min(max(place, 0), float64(v.Columns-1))) }

// A Trace holds the extremes of the curves in each column of a view. A row counts in its own column, and may also count in
// others up to one column or a 400th of the view away.
type Trace struct {
	// Rough says that some rows are spread wider than that, until the trace is refined.
	Rough bool

	view    View
	version int
	columns table
}

// Trace returns the curves in a view. The result is valid until the next call.
func (e *Envelope) Trace(view View) *Trace {
	view.Columns = max(view.Columns, 1)
	if view != e.trace.view || e.stale {
		e.retrace(view)
	}
	return &e.trace
}

// Refine has the next trace work out more of the rows, if the last was rough.
func (e *Envelope) Refine() {
	e.stale = e.trace.Rough
}

func (e *Envelope) retrace(view View) {
	t := &e.trace
	e.stale = false
	if view.Columns != t.view.Columns {
		t.columns = newTable(view.Columns, e.source.Curves())
	}
	t.columns.clear()
	t.view, t.version, t.Rough = view, t.version+1, false
	e.forgetBeyond(view)
	if e.source.Len() > 0 && view.To > view.From {
		walk := tracer{Envelope: e, View: view, allowed: leavesAtOnce, between: make([]float64, e.source.Curves())}
		walk.visit(len(e.levels)-1, 0)
	}
}

// placesOf returns where a node starts and ends in a view, and whether any of it is on show.
func (e *Envelope) placesOf(view View, level, node int) (start, end float64, shown bool) {
	first, last := e.rowsOf(level, node)
	start, end = view.place(e.source.Time(first)), view.place(e.source.Time(last))
	return start, end, end >= 0 && start <= float64(view.Columns)
}

// isNarrow reports whether a node of some width can stand for its rows.
func (v View) isNarrow(level int, width float64) bool {
	return width <= 1 || level == 0 && width <= float64(v.Columns)/maxLeaves
}

// forgetBeyond lets go of the rows that a view does not need.
func (e *Envelope) forgetBeyond(view View) {
	if e.details == nil {
		e.details = map[int]*detail{}
	}
	for leaf, d := range e.details {
		if start, end, shown := e.placesOf(view, 0, leaf); !shown || view.isNarrow(0, end-start) {
			e.spare = append(e.spare, d)
			delete(e.details, leaf)
		}
	}
}

// A tracer goes down the tree as far as a view can tell its nodes apart.
type tracer struct {
	*Envelope
	View
	allowed int // how many more leaves may be worked out
	between []float64
}

func (t *tracer) visit(level, node int) {
	start, end, shown := t.placesOf(t.View, level, node)
	switch {
	case !shown:
	case t.isNarrow(level, end-start):
		t.spread(t.levels[level].at(node), start, end)
	case level > 0:
		for child := node * branches; child < min((node+1)*branches, t.levels[level-1].len()); child++ {
			t.visit(level-1, child)
		}
	case t.details[node] != nil:
		t.visitTwigs(node)
	case t.allowed > 0:
		t.details[node] = t.detailOf(node)
		t.allowed--
		t.visitTwigs(node)
	default:
		t.trace.Rough = true
		t.spread(t.levels[level].at(node), start, end)
	}
}

func (t *tracer) visitTwigs(leaf int) {
	d := t.details[leaf]
	first, last := t.rowsOf(0, leaf)
	start := t.place(t.source.Time(first))
	for from := first; from < last; from += twigRows {
		to := min(from+twigRows, last)
		end := t.place(t.source.Time(to))
		switch {
		case end < 0 || start > float64(t.Columns):
		case end-start <= 1:
			t.spread(d.twigs.at((from-first)/twigRows), start, end)
		default:
			t.follow(d, first, from, to)
		}
		start = end
	}
}

// spread puts some extremes in every column from one place to another.
func (t *tracer) spread(extremes []Extremes, start, end float64) {
	for column := t.column(start); column <= t.column(end); column++ {
		t.trace.columns.merge(column, extremes)
	}
}

// follow puts some of a leaf's rows in their columns, and joins them up at the columns' edges.
func (t *tracer) follow(d *detail, leafStart, first, last int) {
	columns, width := t.trace.columns, float64(t.Columns)
	here := t.place(t.source.Time(first))
	for row := first; row <= last; row++ {
		own, next := d.row(row-leafStart), t.place(t.source.Time(min(row+1, last)))
		if here >= 0 && here <= width {
			columns.add(t.column(here), own)
		}
		for edge := max(math.Floor(here)+1, 0); edge <= min(next, width); edge++ {
			copy(t.between, own)
			if next-here > 1 { // closer rows need no curve between them
				t.source.Between(row, t.trace.Time(edge/width), t.between)
			}
			columns.add(t.column(edge-1), t.between)
			columns.add(t.column(edge), t.between)
		}
		here = next
	}
}

// Key is comparable, and changes whenever the trace does.
func (t *Trace) Key() any { return [2]any{t, t.version} }

// Time returns the time at a share of the way across the view.
func (t *Trace) Time(share float64) float64 { return t.view.From + share*(t.view.To-t.view.From) }

// Extremes returns those of a curve over the whole view.
func (t *Trace) Extremes(curve int) Extremes { return t.over(curve, 0, t.view.Columns) }

func (t *Trace) over(curve, first, end int) Extremes {
	e := none
	for column := first; column < end; column++ {
		e = e.With(t.columns.at(column)[curve])
	}
	return e
}

// Span returns a function for a curve's extremes over a part of the view, whose width runs from 0 to 1.
// They are NaN in a gap.
func (t *Trace) Span(curve int) func(from, to float64) (low, high float64) {
	const rounding = 1e-6 // of a column
	return func(from, to float64) (low, high float64) {
		width := float64(t.view.Columns)
		first := t.view.column(from*width + rounding)
		e := t.over(curve, first, min(max(int(to*width+rounding), first+1), t.view.Columns))
		if e.Low > e.High {
			return math.NaN(), math.NaN()
		}
		return e.Low, e.High
	}
}
