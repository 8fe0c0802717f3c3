package track

import (
	"math"
	"slices"

	"github.com/gimbal/gimbal/orient"
)

// An entry is one row of a track. It takes 40 bytes.
type entry struct {
	seconds  float64
	rotation orient.Rotation
}

// A waitingRow is an entry that has yet to be stored, with its line in the file.
type waitingRow struct {
	entry
	line int
}

// chunkRows is the length of every chunk but the last. A track grows by whole chunks, so that growing never copies it.
const chunkRows = 1024

// mostLate is how many rows late one may come, and still be put in order.
const mostLate = 8

// A sorter puts a log's rows in the order of time as they come, and makes chunks of them.
type sorter struct {
	perSecond float64 // the ticks of the rows' clock, to which continued times are rounded
	chunks    [][]entry
	lines     []chunkLines
	rows      int // in the chunks

	waiting []waitingRow
	placed  int // how many of the waiting rows have been sorted
	late    int // how many rows were out of order

	stamp, latest float64 // the time of the last row in a chunk: as it was read, and as it is carried on
	offset        float64
	jumps         []jump
}

func (s *sorter) add(e waitingRow) {
	s.waiting = append(s.waiting, e)
	if len(s.waiting) == chunkRows+2*mostLate {
		s.sortLateRows(chunkRows + mostLate)
		s.storeChunk(chunkRows)
	}
}

func (s *sorter) finish() {
	s.sortLateRows(len(s.waiting))
	for len(s.waiting) > 0 {
		s.storeChunk(min(len(s.waiting), chunkRows))
	}
}

// sortLateRows puts in order the rows, before an end, that came a little late, as packets do. After a late row
// the time soon passes its highest value again, which it does not after a clock is set back or starts again.
func (s *sorter) sortLateRows(end int) {
	rows := s.waiting
	for i := max(s.placed, 1); i < end; i++ {
		row, latest := rows[i], rows[i-1].seconds
		if row.seconds >= latest {
			continue
		}
		recovers := slices.ContainsFunc(rows[i:min(i+mostLate, len(rows))], func(e waitingRow) bool { return e.seconds > latest })
		if !recovers || row.seconds <= rows[max(i-mostLate, 0)].seconds {
			continue
		}
		place := i
		for ; rows[place-1].seconds > row.seconds; place-- {
			rows[place] = rows[place-1]
		}
		rows[place] = row
		s.late++
	}
	s.placed = end
}

// storeChunk makes a chunk of the first rows that are waiting.
func (s *sorter) storeChunk(count int) {
	chunk := make([]entry, count)
	for i, row := range s.waiting[:count] {
		chunk[i] = entry{s.continuedTime(row.seconds), row.rotation}
		s.rows++
	}
	s.chunks = append(s.chunks, chunk)
	s.lines = append(s.lines, linesOf(s.waiting[:count]))
	s.waiting, s.placed = slices.Delete(s.waiting, 0, count), s.placed-count
}

// continuedTime returns the next row's time, which goes on by a mean step wherever the clock jumps back.
func (s *sorter) continuedTime(stamp float64) float64 {
	if s.rows > 0 && stamp < s.stamp {
		s.offset = s.latest + s.latest/float64(s.rows) - stamp
		s.jumps = append(s.jumps, jump{s.rows, s.offset})
	}
	seconds := stamp
	if len(s.jumps) > 0 {
		seconds = max(math.Round((stamp+s.offset)*s.perSecond)/s.perSecond, s.latest)
	}
	s.stamp, s.latest = stamp, seconds
	return seconds
}
