package shape

import (
	"math"
	"math/rand/v2"
)

// A welder merges all the points that fall into one cell of a grid. Its hash table holds only the points'
// indices, in a sixth of the memory that a map from cells would take.
type welder struct {
	cells       float64 // how many cells a unit of length has
	points      [][3]float32
	table       []uint32  // open addressing: a point's index plus one, or 0
	multipliers [3]uint64 // random, so that no file can be made to collide in the table
}

// newWelder returns a welder for points that fill at most the given number of cells.
func newWelder(cells float64, most int) *welder {
	return &welder{
		cells:       cells,
		points:      make([][3]float32, 0, most),
		table:       make([]uint32, most+most/2+1),
		multipliers: [3]uint64{rand.Uint64(), rand.Uint64(), rand.Uint64()},
	}
}

type cell struct{ x, y, z int32 }

func (w *welder) cellOf(p [3]float32) cell {
	along := func(value float32) int32 { return int32(math.Floor(float64(value) * w.cells)) }
	return cell{along(p[0]), along(p[1]), along(p[2])}
}

// add returns the index of the first point that came to p's cell.
func (w *welder) add(p [3]float32) uint32 {
	c := w.cellOf(p)
	hash := uint64(c.x)*w.multipliers[0] + uint64(c.y)*w.multipliers[1] + uint64(c.z)*w.multipliers[2]
	hash = (hash ^ hash>>32) * 0x9e3779b97f4a7c15 >> 32
	for slot := int(hash * uint64(len(w.table)) >> 32); ; slot++ {
		if slot == len(w.table) {
			slot = 0
		}
		if w.table[slot] == 0 {
			w.points = append(w.points, p)
			w.table[slot] = uint32(len(w.points))
		} else if w.cellOf(w.points[w.table[slot]-1]) != c {
			continue
		}
		return w.table[slot] - 1
	}
}
