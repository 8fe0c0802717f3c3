package logs

import (
	"bytes"
	"cmp"
	"math"
	"slices"
)

// A spread is a bounded sample that stands for all the rows that it has been shown. Each of some columns keeps
// the liveliest rows in which it has a value, and the row of its largest. So rows that are blank, zero or at rest
// cannot crowd out the others, however many there are.
type spread struct {
	columns []watchedColumn
	depth   int // how many lively rows each column keeps
	rows    int
	changed bool // a row has been kept since this was last cleared
}

type watchedColumn struct {
	index        int
	first, value float64   // its first value that is not zero, and that of the newest row; 0 for none
	lively       []keptRow // the liveliest first
	largest      keptRow
}

type keptRow struct {
	*Row
	order int
	score float64
}

func newSpread(columns []int) *spread {
	const mostDepth, mostRows = 64, 1024
	columns = columns[:min(len(columns), mostRows)]
	s := &spread{depth: min(mostRows/max(len(columns), 1), mostDepth)}
	for _, index := range columns {
		s.columns = append(s.columns, watchedColumn{index: index})
	}
	return s
}

// liveliness notes a row's values, and counts the columns that have one and those that have moved. A fraction made
// from the values breaks ties at random, and gives equal rows equal scores.
func (s *spread) liveliness(row *Row) (score float64) {
	const noise = 0.03 // more than a resting sensor's quaternion or radians wander
	var hash uint64
	for i := range s.columns {
		c := &s.columns[i]
		value, ok := row.Cell(c.index).Number()
		if !ok || value == 0 || math.IsNaN(value) || math.IsInf(value, 0) {
			c.value = 0
			continue
		}
		c.value, c.first = value, cmp.Or(c.first, value)
		score++
		if math.Abs(value-c.first) > noise {
			score++
		}
		hash = (hash ^ hash>>29 ^ math.Float64bits(value) + uint64(i)) * 0x9e3779b97f4a7c15
	}
	return score + float64(hash>>32)/(1<<32)
}

func (s *spread) add(row *Row) {
	const growth = 1.001 // so that a column that always rises does not copy every row
	s.rows++
	score := s.liveliness(row)
	var kept *Row
	keep := func(score float64) keptRow {
		if kept == nil {
			kept, s.changed = row.clone(), true
		}
		return keptRow{kept, s.rows, score}
	}
	for i := range s.columns {
		c := &s.columns[i]
		if size := math.Abs(c.value); size > growth*c.largest.score {
			c.largest = keep(size)
		}
		outdone := len(c.lively) == s.depth && score <= c.lively[s.depth-1].score
		if c.value == 0 || outdone {
			continue
		}
		at, held := slices.BinarySearchFunc(c.lively, score, func(r keptRow, score float64) int { return cmp.Compare(score, r.score) })
		if !held {
			c.lively = slices.Insert(c.lively[:min(len(c.lively), s.depth-1)], at, keep(score))
		}
	}
}

// sample returns the rows that are kept, in the order of the log.
func (s *spread) sample() (rows []Row) {
	var kept []keptRow
	for _, c := range s.columns {
		if c.largest.Row != nil {
			kept = append(append(kept, c.lively...), c.largest)
		}
	}
	slices.SortFunc(kept, func(a, b keptRow) int { return a.order - b.order })
	for _, r := range slices.CompactFunc(kept, func(a, b keptRow) bool { return a.order == b.order }) {
		rows = append(rows, *r.Row)
	}
	return rows
}

// clone returns a copy of a row that stays valid when the next is read.
func (r *Row) clone() *Row {
	cells := slices.Clone(r.Cells)
	for i := range cells {
		cells[i].text = bytes.Clone(cells[i].text)
	}
	return &Row{Line: r.Line, Cells: cells}
}
