package diagnose

import (
	"math"
	"math/rand/v2"

	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/orient/internal/logs"
)

const (
	// room is how many rows are kept of a table that can be read again.
	room = 1 << 14
	// sampled is how many evenly spread rows the search takes, and at most how many others.
	sampled = 120
)

// kept are a table's rows: all of them, or else a fair draw and then the first row of each kind of pose.
type reservoir struct {
	lines   []int
	numbers []float64 // each row's unknown numbers and then its known ones

	draw   rand.PCG
	seen   map[cell]bool
	firsts []float64
}

// A cell holds the poses that are within some 15° of each other.
type cell [4]int8

func (e *evidence) cellOf(row []float64) cell {
	_, known := e.sides(row)
	pose, _ := e.Known.Form.Pose(known) // every kept row has one
	q := pose.In(orient.Frame{}).Quaternion().Scale(8)
	return cell{int8(q.W), int8(q.X), int8(q.Y), int8(q.Z)}
}

// isFresh reports whether a row's pose is unlike those that have been seen, and adds it to them.
func (e *evidence) isFresh(row []float64, seen map[cell]bool) bool {
	c := e.cellOf(row)
	fresh := !seen[c]
	seen[c] = true
	return fresh
}

// thinned reports whether some rows have been let go.
func (e *evidence) thinned() bool { return e.reopen != nil && e.rows > room }

// keep takes the next row. Once there is no room, each has the same chance of a place.
func (e *evidence) store(line int, row []float64) {
	e.rows++
	if e.seen == nil {
		e.seen = map[cell]bool{}
	}
	collecting := e.reopen != nil && len(e.seen) < 2*sampled
	if collecting && e.isFresh(row, e.seen) {
		e.firsts = append(e.firsts, row...)
	}
	if !e.thinned() {
		e.lines, e.numbers = append(e.lines, line), append(e.numbers, row...)
		return
	}
	place := e.draw.Uint64() % uint64(e.rows)
	if place < room {
		e.lines[place] = line
		copy(e.numbersAt(int(place)), row)
	}
}

func (e *evidence) addFirsts() {
	if e.thinned() {
		e.numbers = append(e.numbers, e.firsts...)
	}
}

// eachRow lends take every row of the table.
func (e *evidence) eachRow(take func(line int, row []float64)) error {
	if !e.thinned() {
		for i, line := range e.lines {
			take(line, e.numbersAt(i))
		}
		return nil
	}
	source, err := e.reopen()
	if err != nil {
		return err
	}
	_, err = e.scan(source, func(row logs.Row, numbers []float64) { take(row.Line, numbers) })
	return err
}

func (e *evidence) width() int { return len(e.Unknown.Columns) + len(e.Known.Columns) }

func (e *evidence) numbersAt(i int) []float64 { return e.numbers[i*e.width():][:e.width()] }

func (e *evidence) sides(row []float64) (unknown, known []float64) {
	return row[:len(e.Unknown.Columns)], row[len(e.Unknown.Columns):]
}

// row returns a kept row's unknown numbers and its known ones.
func (e *evidence) row(i int) (unknown, known []float64) { return e.sides(e.numbersAt(i)) }

// sample picks the rows to search with: first some that are evenly spread, then some whose
// poses are unlike those so far, so that a brief motion in a long rest still counts.
func (e *evidence) sample() (rows []int, even int) {
	even = min(sampled, len(e.lines))
	seen := map[cell]bool{}
	for n := range even {
		// The golden ratio shifts each pick, so that stale rows at a fixed period are not all picked.
		_, shift := math.Modf(float64(n) * math.Phi)
		rows = append(rows, min(int((float64(n)+shift)*float64(len(e.lines))/float64(even)), len(e.lines)-1))
		seen[e.cellOf(e.numbersAt(rows[n]))] = true
	}
	for i := 0; i < len(e.numbers)/e.width() && len(rows) < 2*sampled; i++ {
		if e.isFresh(e.numbersAt(i), seen) {
			rows = append(rows, i)
		}
	}
	return rows, even
}
