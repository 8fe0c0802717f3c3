package shape

import (
	"errors"
	"math"

	"gonum.org/v1/gonum/spatial/r3"
)

// A soup collects the points and triangles of a file. While counting is set, it keeps only their counts and their bounding box.
type soup struct {
	counting              bool
	pointCount, faceCount int
	box                   box
	points                [][3]float64 // of an STL file, only those of the facet being read
	faces                 [][3]uint32
	polygon               polygon
	fit                   fit     // takes the counted box into the unit ball
	welder                *welder // an STL file repeats each point for every triangle, so they are welded as they come
}

// withRoom returns an empty soup that has room for what this one has counted.
func (s *soup) withRoom(weld bool) *soup {
	const cells = 1e6 // the welding grid's cells, from the box's centre to its corner
	room := &soup{fit: s.box.fit(), faces: make([][3]uint32, 0, s.faceCount)}
	if weld {
		room.welder = newWelder(cells, s.pointCount)
	} else {
		room.points = make([][3]float64, 0, s.pointCount)
	}
	return room
}

func (s *soup) point(index uint32) r3.Vec { return vector(s.points[index]) }

func (s *soup) addPoint(p [3]float64) error {
	const largest = 1e30
	if !(math.Abs(p[0])+math.Abs(p[1])+math.Abs(p[2]) < largest) {
		return errors.New("a coordinate is not a finite number")
	}
	s.pointCount++
	if s.pointCount > maxVertices {
		return errTooLarge
	}
	if s.counting {
		s.box.include(p)
	} else {
		s.points = append(s.points, p)
	}
	return nil
}

func (s *soup) addFace(a, b, c int) error {
	s.faceCount++
	if s.faceCount > maxTriangles {
		return errTooLarge
	}
	if !s.counting {
		s.faces = append(s.faces, [3]uint32{uint32(a), uint32(b), uint32(c)})
	}
	return nil
}

// addFacet adds the triangle of the last three points.
func (s *soup) addFacet() error {
	var corners [3]int
	if !s.counting {
		for i, p := range s.points {
			corners[i] = int(s.welder.add(s.fit.apply(p)))
		}
		s.points = s.points[:0]
	}
	return s.addFace(corners[0], corners[1], corners[2])
}

// surface returns the triangles centred on the origin, where single precision is enough for them.
func (s *soup) surface() *surface {
	if s.welder != nil {
		return &surface{s.welder.points, s.faces}
	}
	var used box
	for _, face := range s.faces {
		for _, corner := range face {
			used.include(s.points[corner])
		}
	}
	points, fit := make([][3]float32, len(s.points)), used.fit()
	for i, p := range s.points {
		points[i] = fit.apply(p)
	}
	return &surface{points, s.faces}
}

// A box is the axis-aligned bounding box of some points. The zero value holds no point.
type box struct {
	low, high [3]float64
	filled    bool
}

func (b *box) include(p [3]float64) {
	if !b.filled {
		b.low, b.high, b.filled = p, p, true
	}
	for axis, value := range p {
		if value < b.low[axis] {
			b.low[axis] = value
		} else if value > b.high[axis] {
			b.high[axis] = value
		}
	}
}

// A fit moves a centre to the origin, and scales about it.
type fit struct {
	centre r3.Vec
	scale  float64
}

// fit returns the fit that takes the box's corners onto the unit sphere.
func (b *box) fit() fit {
	f := fit{centre: r3.Scale(0.5, r3.Add(vector(b.low), vector(b.high)))}
	if square := r3.Norm2(r3.Sub(vector(b.high), f.centre)); square > 0 {
		f.scale = 1 / math.Sqrt(square)
	}
	return f
}

func (f *fit) apply(p [3]float64) [3]float32 {
	return narrow(r3.Scale(f.scale, r3.Sub(vector(p), f.centre)))
}

func vector[T float32 | float64](p [3]T) r3.Vec {
	return r3.Vec{X: float64(p[0]), Y: float64(p[1]), Z: float64(p[2])}
}

func narrow(v r3.Vec) [3]float32 { return [3]float32{float32(v.X), float32(v.Y), float32(v.Z)} }
