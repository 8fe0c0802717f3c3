package diagnose

import (
	"math"
	"math/rand/v2"
	"slices"

	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/orient/internal/logs"
	"github.com/gimbal/gimbal/orient/internal/number"
)

const (
	// reservoirSize is how many rows are stored of a log that can be read again, so that its memory is bounded.
	reservoirSize = 1 << 14
	// sampleSize is how many evenly spread rows the search uses. It uses at most as many others.
	sampleSize = 120
)

// A reservoir stores a log's rows: all of them, or else a uniform random sample and then the varied ones.
type reservoir struct {
	lines   []int
	numbers []float64 // each row's unknown numbers and then its known ones

	random rand.PCG
	seen   map[poseBin]bool
	varied []float64 // the first row in each bin of poses, which a random sample might miss
}

// A poseBin holds the poses that are within some 15° of each other.
type poseBin [4]int8

func (e *evidence) binOf(row []float64) poseBin {
	_, known := e.sides(row)
	pose, _ := e.Known.Form.Pose(known) // every stored row has one
	q := pose.In(orient.Frame{}).Quaternion().Scale(8)
	return poseBin{int8(q.W), int8(q.X), int8(q.Y), int8(q.Z)}
}

// isNewPose reports whether a row's pose is unlike those that have been seen, and adds it to them.
func (e *evidence) isNewPose(row []float64, seen map[poseBin]bool) bool {
	c := e.binOf(row)
	fresh := !seen[c]
	seen[c] = true
	return fresh
}

// isThinned reports whether some rows have been left out of the reservoir.
func (e *evidence) isThinned() bool { return e.reopen != nil && e.rows > reservoirSize }

// store adds the next row. Once the reservoir is full, every row has the same chance of being in it.
func (e *evidence) store(line int, row []float64) {
	e.rows++
	if e.seen == nil {
		e.seen = map[poseBin]bool{}
	}
	collecting := e.reopen != nil && len(e.seen) < 2*sampleSize
	if collecting && e.isNewPose(row, e.seen) {
		e.varied = append(e.varied, row...)
	}
	if !e.isThinned() {
		e.lines, e.numbers = append(e.lines, line), append(e.numbers, row...)
		return
	}
	place := e.random.Uint64() % uint64(e.rows)
	if place < reservoirSize {
		e.lines[place] = line
		copy(e.numbersAt(int(place)), row)
	}
}

func (e *evidence) addVaried() {
	if e.isThinned() {
		e.numbers = append(e.numbers, e.varied...)
	}
}

// eachRow calls visit for every row of the log, reading it again if the reservoir does not have them all.
func (e *evidence) eachRow(visit func(line int, row []float64)) error {
	if !e.isThinned() {
		for i, line := range e.lines {
			visit(line, e.numbersAt(i))
		}
		return nil
	}
	source, err := e.reopen()
	if err != nil {
		return err
	}
	_, err = e.scan(source, func(row logs.Row, numbers []float64) { visit(row.Line, numbers) })
	return err
}

func (e *evidence) width() int { return len(e.Unknown.Columns) + len(e.Known.Columns) }

func (e *evidence) numbersAt(i int) []float64 { return e.numbers[i*e.width():][:e.width()] }

func (e *evidence) sides(row []float64) (unknown, known []float64) {
	return row[:len(e.Unknown.Columns)], row[len(e.Unknown.Columns):]
}

// row returns a stored row's unknown numbers and its known ones.
func (e *evidence) row(i int) (unknown, known []float64) { return e.sides(e.numbersAt(i)) }

// isUnset reports whether a stored row's unknown numbers are all zero, as they are before a sensor starts.
func (e *evidence) isUnset(i int) bool {
	unknown, _ := e.row(i)
	return !slices.ContainsFunc(unknown, func(n float64) bool { return n != 0 })
}

// onlyUnknownMoves reports whether the stored rows all have the same known numbers, but not the same unknown ones.
func (e *evidence) onlyUnknownMoves() (moves bool) {
	firstUnknown, firstKnown := e.row(0)
	for i := range len(e.numbers) / e.width() {
		unknown, known := e.row(i)
		if !slices.Equal(known, firstKnown) {
			return false
		}
		moves = moves || !slices.Equal(unknown, firstUnknown)
	}
	return moves
}

// tellingRows returns the stored rows that are neither unset nor still at the first pose, if there are enough
// of those others to sway the search. Otherwise it returns all the rows.
func (e *evidence) tellingRows() (telling []int) {
	const fewest, rest = 3, orient.Degree
	poseAt := func(i int) orient.Pose {
		_, known := e.row(i)
		pose, _ := e.Known.Form.Pose(known) // every stored row has one
		return pose
	}
	first := poseAt(0)
	for i := range len(e.numbers) / e.width() {
		if !e.isUnset(i) && poseAt(i).AngleTo(first) > rest {
			telling = append(telling, i)
		}
	}
	if len(telling) < fewest || 3*len(telling) > 2*len(e.lines) {
		return number.Span(0, len(e.lines))
	}
	return telling
}

// sample picks the rows to search with: first some that are evenly spread, then some whose
// poses are unlike those so far, so that a brief motion in a long rest still counts.
func (e *evidence) sample() (rows []int, even int) {
	telling := e.tellingRows()
	even = min(sampleSize, len(telling))
	seen := map[poseBin]bool{}
	for n := range even {
		// The golden ratio shifts each pick, so that stale rows at a fixed period are not all picked.
		_, shift := math.Modf(float64(n) * math.Phi)
		rows = append(rows, telling[min(int((float64(n)+shift)*float64(len(telling))/float64(even)), len(telling)-1)])
		seen[e.binOf(e.numbersAt(rows[n]))] = true
	}
	for i := 0; i < len(e.numbers)/e.width() && len(rows) < 2*sampleSize; i++ {
		if !e.isUnset(i) && e.isNewPose(e.numbersAt(i), seen) {
			rows = append(rows, i)
		}
	}
	return rows, even
}
