// Package logs turns a file into typed rows, and finds the columns in which they hold an orientation.
// Every command that reads a log does both here, so that all of them agree.
//
// Another kind of file needs only a [Source], and a case in [Open].
package logs

import (
	"math"
	"strconv"
)

// A Source gives the rows of one log.
type Source interface {
	// Head describes the columns.
	Head() *Head
	// Next returns the next row, starting with those of the head's sample, or io.EOF after the last.
	// The row's cells are valid until the next call.
	Next() (Row, error)
}

// A Head is what is known of a log from its start. Only Width and Sample are required.
type Head struct {
	Names  []string // of the columns; nil if there is no header
	Width  int      // the number of cells in a whole row
	Sample []Row    // some of the first rows: at least one, each with Width cells
	Keyed  bool     // each row names its own values, as in JSON, and may leave any of them out

	Opening  string   // the start of the file, by which its program may be recognised
	Preamble string   // the text before the rows, which may state a form or a rate
	Notes    []string // what the user should know of how the file was opened

	signs []string // what the unit in a column's cells adds to its name

	spread []Row // rows that stand for the whole log, if it has been read through
}

// rows returns the rows by which columns are chosen.
func (h *Head) rows() []Row {
	if h.spread != nil {
		return h.spread
	}
	return h.Sample
}

// Start returns the head as the first rows alone show it.
func (h *Head) Start() *Head {
	start := *h
	start.spread = nil
	return &start
}

// A Row is one record of a log.
type Row struct {
	Line       int // where it is in the file, counted from 1
	Cells      []Cell
	Unfinished bool  // the file ends in it with no line end, so it may be cut off
	Lost       error // why the row has no cells, if it stands for rows that cannot be read
}

// Cell returns the cell in a column, which is empty if the row is too short to have one.
func (r *Row) Cell(column int) *Cell {
	if column < len(r.Cells) {
		return &r.Cells[column]
	}
	return &emptyCell
}

var emptyCell Cell

// AppendNumbers appends the numbers in some columns. It stops at the first column that holds none,
// and returns that as bad, which is otherwise −1.
func (r *Row) AppendNumbers(dst []float64, columns []int) (numbers []float64, bad int) {
	for _, column := range columns {
		value, ok := r.Cell(column).Number()
		if !ok {
			return dst, column
		}
		dst = append(dst, value)
	}
	return dst, -1
}

// IsNamed reports whether the log has a header with one name for each column.
func (h *Head) IsNamed() bool { return len(h.Names) == h.Width }

// Name returns a column's name, or its position from 1 if it has none.
func (h *Head) Name(column int) string {
	if h.IsNamed() && h.Names[column] != "" {
		return h.Names[column]
	}
	return strconv.Itoa(column+1) + h.sign(column)
}

// NamesOf returns the [Head.Name] of each of some columns.
func (h *Head) NamesOf(columns []int) (names []string) {
	for _, column := range columns {
		names = append(names, h.Name(column))
	}
	return names
}

// Numbers returns the sampled numbers in some columns, with NaN where a cell holds none.
func (h *Head) Numbers(columns []int) (rows [][]float64) {
	for _, row := range h.rows() {
		numbers := make([]float64, len(columns))
		for i, column := range columns {
			value, ok := row.Cell(column).Number()
			if !ok {
				value = math.NaN()
			}
			numbers[i] = value
		}
		rows = append(rows, numbers)
	}
	return rows
}

// Share returns the fraction of the sampled rows that have numbers in some columns, and pass a test of them.
func (h *Head) Share(columns []int, test func([]float64) bool) float64 {
	passed := 0.0
	for _, row := range h.rows() {
		numbers, bad := row.AppendNumbers(nil, columns)
		if bad < 0 && test(numbers) {
			passed++
		}
	}
	return passed / float64(len(h.rows()))
}
