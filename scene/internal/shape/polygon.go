package shape

import (
	"cmp"
	"errors"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"
	"gonum.org/v1/gonum/spatial/r3"

	"github.com/gimbal/gimbal/orient"
)

const (
	// maxEarTests is a few seconds of work for a whole file. Cutting ears is quadratic at
	// worst, and a comb of 10,000 corners takes a quarter of this. A gear of 100,000 corners takes a fortieth.
	maxEarTests = 300_000_000
	// roundingArea is what rounding leaves of no area, as a fraction of a face's size squared.
	roundingArea = 1e-14
)

var errTooIntricate = errors.New("its concave faces have too many corners to cut into triangles: export it triangulated")

// A polygon cuts faces into triangles. It keeps its buffers from one face to the next.
type polygon struct {
	corners  []corner
	byX      []int   // the corners from left to right, so that an ear looks only at those near it
	queue    []int   // the corners to try as ears
	left     int     // how many corners are still in the ring
	noArea   float64 // a doubled area up to this size counts as zero
	earTests int     // the work done on all faces so far
}

// A corner is a point in its face's plane, and a link in the ring of those not yet cut off.
type corner struct {
	at             r2.Vec
	point          int
	previous, next int
	place          int // its latest position in the queue
	cut            bool
}

// addPolygon adds triangles that cover a face and run the way that it does. A face that
// crosses itself has no one inside, and is covered only roughly.
func (s *soup) addPolygon(points []int) error {
	if s.counting || len(points) == 3 {
		return s.addFan(points)
	}
	s.polygon.flatten(s, points)
	if s.polygon.fanFits() {
		return s.addFan(points)
	}
	return s.polygon.cutEars(s)
}

func (s *soup) addFan(points []int) error {
	for i := 2; i < len(points); i++ {
		if err := s.addFace(points[0], points[i-1], points[i]); err != nil {
			return err
		}
	}
	return nil
}

// flatten projects a face along its area vector. That suits a warped face too, and makes
// either winding run anticlockwise.
func (p *polygon) flatten(s *soup, points []int) {
	origin := s.point(uint32(points[0]))
	var area, last r3.Vec
	for _, point := range points {
		offset := r3.Sub(s.point(uint32(point)), origin)
		area = r3.Add(area, r3.Cross(last, offset))
		last = offset
	}
	normal := orient.Vector(area).Unit()
	across := normal.Perpendicular()
	up := normal.Cross(across)

	n := len(points)
	p.corners, p.left, p.noArea = p.corners[:0], n, 0
	for i, point := range points {
		offset := orient.Vector(r3.Sub(s.point(uint32(point)), origin))
		p.noArea = math.Max(p.noArea, roundingArea*offset.Dot(offset))
		p.corners = append(p.corners, corner{
			at:       r2.Vec{X: offset.Dot(across), Y: offset.Dot(up)},
			point:    point,
			previous: (i + n - 1) % n,
			next:     (i + 1) % n,
		})
	}
}

// fanFits reports whether a fan of triangles from the first corner covers the face, as it does any convex face.
func (p *polygon) fanFits() bool {
	for i := 2; i < len(p.corners); i++ {
		if doubleArea(p.corners[0].at, p.corners[i-1].at, p.corners[i].at) < -p.noArea {
			return false
		}
	}
	return true
}

// cutEars takes off one corner after another, each with a triangle that lies inside the face.
func (p *polygon) cutEars(s *soup) error {
	p.sortByX()
	p.queue = p.queue[:0]
	for i := range p.corners {
		p.enqueue(i)
	}
	for i := range p.corners {
		p.dropSpikes(i)
	}
	for place := 0; place < len(p.queue) && p.left >= 3; place++ {
		if p.earTests > maxEarTests {
			return errTooIntricate
		}
		i := p.queue[place]
		c := p.corners[i]
		due := !c.cut && c.place == place
		if !due || !p.isEar(i) {
			continue
		}
		if err := s.addFace(p.corners[c.previous].point, c.point, p.corners[c.next].point); err != nil {
			return err
		}
		p.unlink(i)
		p.dropSpikes(c.previous)
	}
	return s.addFan(p.remaining())
}

// enqueue sends a corner to the back of the queue. So the cuts go round and round the face, which keeps the
// ears small, and a corner that is not an ear is tried again only when it has a new neighbour.
func (p *polygon) enqueue(i int) {
	p.corners[i].place = len(p.queue)
	p.queue = append(p.queue, i)
}

func (p *polygon) sortByX() {
	p.byX = p.byX[:0]
	for i := range p.corners {
		p.byX = append(p.byX, i)
	}
	slices.SortFunc(p.byX, func(i, j int) int { return cmp.Compare(p.corners[i].at.X, p.corners[j].at.X) })
}

// isEar reports whether a corner is convex, and no other reaches into its triangle.
func (p *polygon) isEar(i int) bool {
	p.earTests++
	if !p.convex(i) {
		return false
	}
	a, b, c := p.around(i)
	margin := math.Sqrt(p.noArea)
	low := r2.Vec{X: min(a.X, b.X, c.X) - margin, Y: min(a.Y, b.Y, c.Y) - margin}
	high := r2.Vec{X: max(a.X, b.X, c.X) + margin, Y: max(a.Y, b.Y, c.Y) + margin}
	first, _ := slices.BinarySearchFunc(p.byX, low.X, func(j int, x float64) int { return cmp.Compare(p.corners[j].at.X, x) })
	for _, j := range p.byX[first:] {
		p.earTests++
		other := &p.corners[j]
		if other.at.X > high.X {
			break
		}
		clearOfIt := other.cut || other.at.Y < low.Y || other.at.Y > high.Y
		if clearOfIt {
			continue
		}
		// The two sides of a bridge to a hole share their ends, and do not block each other.
		shared := other.at == a || other.at == b || other.at == c
		inside := min(doubleArea(a, b, other.at), doubleArea(b, c, other.at), doubleArea(c, a, other.at)) >= -p.noArea
		blocks := inside && !shared && !p.convex(j)
		if blocks {
			return false
		}
	}
	return true
}

// dropSpikes removes the repeated points and the spikes of no width at a corner and at the
// next, and any more that their removal makes.
func (p *polygon) dropSpikes(i int) {
	for p.left >= 3 && !p.corners[i].cut {
		switch c := p.corners[i]; {
		case p.spike(i):
			p.unlink(i)
			i = c.previous
		case p.spike(c.next):
			p.unlink(c.next)
		default:
			return
		}
	}
}

func (p *polygon) spike(i int) bool {
	a, b, c := p.around(i)
	return math.Abs(doubleArea(a, b, c)) <= p.noArea && r2.Dot(r2.Sub(b, a), r2.Sub(c, b)) <= 0
}

func (p *polygon) convex(i int) bool { return doubleArea(p.around(i)) > p.noArea }

func (p *polygon) around(i int) (before, at, after r2.Vec) {
	c := &p.corners[i]
	return p.corners[c.previous].at, c.at, p.corners[c.next].at
}

func (p *polygon) unlink(i int) {
	c := &p.corners[i]
	p.corners[c.previous].next = c.next
	p.corners[c.next].previous = c.previous
	c.cut = true
	p.left--
	p.enqueue(c.previous)
	p.enqueue(c.next)
}

// remaining returns the points of the corners that are left, in their order.
func (p *polygon) remaining() (points []int) {
	for _, c := range p.corners {
		if !c.cut {
			points = append(points, c.point)
		}
	}
	return points
}

// doubleArea returns twice a triangle's area, which is negative if it runs clockwise.
func doubleArea(a, b, c r2.Vec) float64 { return r2.Cross(r2.Sub(b, a), r2.Sub(c, a)) }
