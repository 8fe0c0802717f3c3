package shape

import (
	"errors"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/gimbal/gimbal/render"
)

var clay = glossy(226, 214, 190, 0.25)

// coarseAbove is the number of triangles above which a model also gets a coarse mesh.
const coarseAbove = 100_000

// A surface is triangles over shared points, centred on the origin.
type surface struct {
	points [][3]float32
	faces  [][3]uint32
}

func (s *surface) point(index uint32) r3.Vec { return vector(s.points[index]) }

// finish scales the surface to fill the unit ball, drops the faces that have no area, and makes its meshes.
func (s *surface) finish() (Loaded, error) {
	if err := s.fillUnitBall(); err != nil {
		return Loaded{}, err
	}
	s.faces = slices.DeleteFunc(s.faces, func(face [3]uint32) bool { return r3.Norm2(s.normal(face)) < 1e-40 })
	if len(s.faces) == 0 {
		return Loaded{}, errors.New("none of its triangles has any area")
	}
	if len(s.faces) <= coarseAbove {
		return Loaded{Mesh: s.mesh()}, nil
	}
	coarse := s.coarsened().mesh() // first, so that the full mesh can reuse the memory that this step leaves
	return Loaded{Mesh: s.mesh(), Coarse: coarse}, nil
}

func (s *surface) fillUnitBall() error {
	square := 0.0
	for _, face := range s.faces {
		square = max(square, r3.Norm2(s.point(face[0])), r3.Norm2(s.point(face[1])), r3.Norm2(s.point(face[2])))
	}
	if square == 0 {
		return errors.New("all its points are one point")
	}
	scale := 1 / math.Sqrt(square)
	for i, p := range s.points {
		s.points[i] = narrow(r3.Scale(scale, vector(p)))
	}
	return nil
}

// normal returns a face's normal, which is as long as twice the face's area.
func (s *surface) normal(face [3]uint32) r3.Vec {
	a := s.point(face[0])
	return r3.Cross(r3.Sub(s.point(face[1]), a), r3.Sub(s.point(face[2]), a))
}

// coarsened returns a copy with few triangles. It tries ever coarser grids until few enough are left.
func (s *surface) coarsened() *surface {
	for cells := 40; ; cells /= 2 {
		if coarse := s.onGrid(cells); coarse != nil {
			return coarse
		}
	}
}

// onGrid welds the points on a grid with the given number of cells per unit of length, and drops the triangles
// that shrink to nothing or repeat. It returns nil if too many triangles are left.
func (s *surface) onGrid(cells int) *surface {
	across := 2*cells + 2
	grid := newWelder(float64(cells), min(len(s.points), across*across*across))
	coarse, kept := &surface{}, map[[3]uint32]bool{}
	for _, face := range s.faces {
		face = [3]uint32{grid.add(s.points[face[0]]), grid.add(s.points[face[1]]), grid.add(s.points[face[2]])}
		coarse.points = grid.points
		for face[0] > min(face[1], face[2]) {
			face = [3]uint32{face[1], face[2], face[0]}
		}
		shrunk := face[0] == face[1] || face[1] == face[2] || face[2] == face[0]
		needless := shrunk || kept[face] || r3.Norm2(coarse.normal(face)) == 0
		if needless {
			continue
		}
		if len(coarse.faces) == 2*coarseAbove {
			return nil
		}
		coarse.faces, kept[face] = append(coarse.faces, face), true
	}
	return coarse
}

// mesh shades gentle curves smoothly, and keeps sharp edges sharp. The mesh takes over the surface's faces, so the
// surface cannot be used afterwards.
func (s *surface) mesh() *render.Mesh {
	const gentle = 0.9 // the cosine between a triangle's normal and its corner's
	m := new(render.Mesh)
	joints := jointsOf(s)
	vertexAt := func(corner uint32, normal r3.Vec) uint32 {
		if j := joints.at(corner); j != nil {
			if smooth := unit(vector(j.normal)); r3.Dot(smooth, normal) > gentle {
				if j.vertex == 0 {
					j.vertex = m.AddVertex(s.point(corner), smooth, clay) + 1
				}
				return j.vertex - 1
			}
		}
		return m.AddVertex(s.point(corner), normal, clay)
	}
	for i, face := range s.faces {
		normal := unit(s.normal(face))
		s.faces[i] = [3]uint32{vertexAt(face[0], normal), vertexAt(face[1], normal), vertexAt(face[2], normal)}
	}
	m.SetTriangles(s.faces)
	return m
}

// unit is r3.Unit without its slow care for overflow.
func unit(v r3.Vec) r3.Vec { return r3.Scale(1/math.Sqrt(r3.Norm2(v)), v) }
