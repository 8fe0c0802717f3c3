package shape

import (
	"errors"
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/gimbal/gimbal/render"
)

var clay = glossy(226, 214, 190, 0.25)

// finish makes a mesh of a soup. An STL file repeats each point for every triangle, so its
// points are welded first.
func (s *soup) finish(weld bool) (Loaded, error) {
	const (
		heavy        = 100_000 // triangles
		fine, coarse = 1e6, 40 // cells to a unit
	)
	if err := s.fit(); err != nil {
		return Loaded{}, err
	}
	if weld {
		s = s.merged(fine)
	}
	loaded := Loaded{Mesh: s.mesh()}
	if loaded.Mesh.Len() == 0 {
		return Loaded{}, errors.New("none of its triangles has any area")
	} else if loaded.Mesh.Len() > heavy {
		loaded.Coarse = s.merged(coarse).mesh()
	}
	return loaded, nil
}

func (s *soup) point(index uint32) r3.Vec {
	return r3.Vec{X: s.points[index][0], Y: s.points[index][1], Z: s.points[index][2]}
}

// fit centres the triangles and scales them into the unit ball.
func (s *soup) fit() error {
	low := s.points[s.faces[0][0]]
	high := low
	for _, face := range s.faces {
		for i := range 9 {
			value := s.points[face[i/3]][i%3]
			low[i%3], high[i%3] = min(low[i%3], value), max(high[i%3], value)
		}
	}
	centre, radius := r3.Vec{X: (low[0] + high[0]) / 2, Y: (low[1] + high[1]) / 2, Z: (low[2] + high[2]) / 2}, 0.0
	for _, face := range s.faces {
		for _, corner := range face {
			radius = max(radius, r3.Norm2(r3.Sub(s.point(corner), centre)))
		}
	}
	if radius == 0 {
		return errors.New("all its points are one point")
	}
	for i := range s.points {
		p := r3.Scale(1/math.Sqrt(radius), r3.Sub(s.point(uint32(i)), centre))
		s.points[i] = [3]float64{p.X, p.Y, p.Z}
	}
	return nil
}

// merged makes one point of all those in each cell of a grid, and drops the triangles
// that shrink to nothing.
func (s *soup) merged(cells float64) *soup {
	merged, inCell := &soup{}, map[[3]int32]uint32{}
	for _, face := range s.faces {
		for i, corner := range face {
			p := s.points[corner]
			cell := [3]int32{int32(math.Floor(p[0] * cells)), int32(math.Floor(p[1] * cells)), int32(math.Floor(p[2] * cells))}
			index, seen := inCell[cell]
			if !seen {
				index = uint32(len(merged.points))
				inCell[cell], merged.points = index, append(merged.points, p)
			}
			face[i] = index
		}
		if face[0] != face[1] && face[1] != face[2] && face[2] != face[0] {
			merged.faces = append(merged.faces, face)
		}
	}
	return merged
}

// mesh shades gentle curves smoothly, and keeps sharp edges sharp.
func (s *soup) mesh() *render.Mesh {
	const gentle = 0.9 // the cosine between a triangle's normal and its corner's
	normalOf := func(face [3]uint32) r3.Vec {
		return r3.Cross(r3.Sub(s.point(face[1]), s.point(face[0])), r3.Sub(s.point(face[2]), s.point(face[0])))
	}
	smooth, shared := make([]r3.Vec, len(s.points)), make([]uint32, len(s.points)) // shared counts from 1
	for _, face := range s.faces {
		for _, corner := range face {
			smooth[corner] = r3.Add(smooth[corner], normalOf(face))
		}
	}
	m := new(render.Mesh)
	for _, face := range s.faces {
		normal := normalOf(face)
		if r3.Norm2(normal) < 1e-40 {
			continue
		}
		normal = r3.Unit(normal)
		for i, corner := range face {
			if own := r3.Unit(smooth[corner]); !(r3.Dot(own, normal) > gentle) {
				face[i] = m.AddVertex(s.point(corner), normal, clay)
				continue
			} else if shared[corner] == 0 {
				shared[corner] = m.AddVertex(s.point(corner), own, clay) + 1
			}
			face[i] = shared[corner] - 1
		}
		m.AddTriangle(face[0], face[1], face[2])
	}
	return m
}
