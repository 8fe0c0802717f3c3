// Package envelope reduces a log's curves to their least and greatest values in each column of a plot.
// That costs the same for any stretch of any number of rows, and no row is passed over.
//
// The rows are in leaves, whose extremes are gathered in a tree. Where a leaf is too wide on the plot
// to stand for its rows, they are worked out again: to keep them would take more memory than the log.
package envelope

import (
	"math"
	"slices"
)

// A Source has some curves' values at rows whose times never fall. NaN is a gap.
type Source interface {
	Curves() int
	Len() int
	Time(row int) float64
	// Row replaces the values of the row before, or zeros, with those of a row.
	Row(row int, values []float64)
	// Between replaces the values of a row with those at a time before the next.
	Between(row int, seconds float64, values []float64)
}

const (
	leafRows = 128
	branches = 4
	twigRows = 8
)

// Extremes are the least and the greatest of some values. Of none, Low is above High.
type Extremes struct{ Low, High float64 }

var none = Extremes{math.Inf(1), math.Inf(-1)}

// With returns the extremes of both ranges together. It ignores NaN.
func (e Extremes) With(other Extremes) Extremes {
	if other.Low < e.Low {
		e.Low = other.Low
	}
	if other.High > e.High {
		e.High = other.High
	}
	return e
}

// A table has the extremes of each curve, for each of some nodes or columns.
type table struct {
	curves int
	cells  []Extremes
}

func newTable(length, curves int) table {
	return table{curves, slices.Repeat([]Extremes{none}, length*curves)}
}

func (t table) len() int { return len(t.cells) / t.curves }

func (t table) at(i int) []Extremes { return t.cells[i*t.curves:][:t.curves] }

func (t table) clear() {
	for i := range t.cells {
		t.cells[i] = none
	}
}

func (t table) merge(i int, others []Extremes) {
	for curve, own := range t.at(i) {
		t.cells[i*t.curves+curve] = own.With(others[curve])
	}
}

func (t table) add(i int, values []float64) {
	for curve, own := range t.at(i) {
		t.cells[i*t.curves+curve] = own.With(Extremes{values[curve], values[curve]})
	}
}

// An Envelope is ready to plot a source. Once it is made, it is for one goroutine.
type Envelope struct {
	source Source
	levels []table   // the leaves, and so on up to the root. A node ends on the row that starts the next.
	firsts []float64 // the values of each leaf's first row

	trace   Trace
	stale   bool            // it is to be refined
	details map[int]*detail // of some leaves
	spare   []*detail
}

// New reads a source once, and builds its tree. It stops at the first error from progress.
func New(source Source, progress func(share float64) error) (*Envelope, error) {
	rows, curves := source.Len(), source.Curves()
	leaves := newTable((rows+leafRows-1)/leafRows, curves)
	e := &Envelope{source: source, levels: []table{leaves}, firsts: make([]float64, 0, leaves.len()*curves)}
	values := make([]float64, curves)
	for row := range rows {
		source.Row(row, values)
		leaves.add(row/leafRows, values)
		if row%leafRows != 0 {
			continue
		}
		leaves.add(max(row/leafRows-1, 0), values)
		e.firsts = append(e.firsts, values...)
		if err := progress(float64(row) / float64(rows)); err != nil {
			return nil, err
		}
	}
	for below := leaves; below.len() > 1; below = e.levels[len(e.levels)-1] {
		level := newTable((below.len()+branches-1)/branches, curves)
		for node := range below.len() {
			level.merge(node/branches, below.at(node))
		}
		e.levels = append(e.levels, level)
	}
	return e, nil
}

// rowsOf returns a node's first row and its last.
func (e *Envelope) rowsOf(level, node int) (first, last int) {
	size := leafRows
	for range level {
		size *= branches
	}
	return node * size, min((node+1)*size, e.source.Len()-1)
}

// A detail holds the values of the rows in one leaf of the tree, and their extremes over short runs of rows, called twigs.
// Each twig ends on the first row of the next.
type detail struct {
	values []float64
	twigs  table
}

func (e *Envelope) detailOf(leaf int) *detail {
	curves := e.source.Curves()
	if len(e.spare) == 0 {
		e.spare = append(e.spare, &detail{make([]float64, (leafRows+1)*curves), newTable(leafRows/twigRows, curves)})
	}
	d := e.spare[len(e.spare)-1]
	e.spare = e.spare[:len(e.spare)-1]
	d.twigs.clear()
	copy(d.row(0), e.firsts[leaf*curves:])
	first, last := e.rowsOf(0, leaf)
	for i := 1; i <= last-first; i++ {
		copy(d.row(i), d.row(i-1))
		e.source.Row(first+i, d.row(i))
		d.twigs.add((i-1)/twigRows, d.row(i-1))
		d.twigs.add((i-1)/twigRows, d.row(i))
	}
	return d
}

func (d *detail) row(i int) []float64 { return d.values[i*d.twigs.curves:][:d.twigs.curves] }
