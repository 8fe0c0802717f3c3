package render

import (
	"math"

	"gonum.org/v1/gonum/spatial/r3"
)

// AddSurface adds a smooth patch of columns × rows cells over u and v in [0, 1]. Its
// front faces along ∂/∂u × ∂/∂v.
func (m *Mesh) AddSurface(columns, rows int, at func(u, v float64) r3.Vec, material Material) {
	const step = 1e-4
	if min(columns, rows) < 1 || at == nil {
		return
	}
	first := uint32(m.vertices.count)
	for row := range rows + 1 {
		for column := range columns + 1 {
			u, v := float64(column)/float64(columns), float64(row)/float64(rows)
			// The normal is taken just inside the patch, since an edge may shrink to a point.
			iu, iv := min(max(u, 2*step), 1-2*step), min(max(v, 2*step), 1-2*step)
			normal := r3.Cross(r3.Sub(at(iu+step, iv), at(iu-step, iv)), r3.Sub(at(iu, iv+step), at(iu, iv-step)))
			m.AddVertex(at(u, v), unit(normal), material)
		}
	}
	m.stitch(first, rows+1, columns+1)
}

// AddEllipsoid adds an ellipsoid along the axes, with sides cells around and half as
// many from pole to pole.
func (m *Mesh) AddEllipsoid(centre, radii r3.Vec, sides int, material Material) {
	if sides < 2 {
		return
	}
	first := uint32(m.vertices.count)
	for row := range sides/2 + 1 {
		ring, height := math.Sincos(math.Pi * (1 - float64(row)/float64(sides/2)))
		for column := range sides + 1 {
			sin, cos := sincosOfStep(column, sides)
			p := r3.Vec{X: ring * cos, Y: ring * sin, Z: height}
			m.AddVertex(r3.Add(centre, r3.Vec{X: p.X * radii.X, Y: p.Y * radii.Y, Z: p.Z * radii.Z}),
				unit(r3.Vec{X: p.X / radii.X, Y: p.Y / radii.Y, Z: p.Z / radii.Z}), material)
		}
	}
	m.stitch(first, sides/2+1, sides+1)
}

// AddCone adds the side of a cone between two points, with a radius at each. Equal
// radii make a tube; where the points differ but slightly, it is a disc or a washer.
func (m *Mesh) AddCone(from, to r3.Vec, fromRadius, toRadius float64, sides int, material Material) {
	length := r3.Norm(r3.Sub(to, from))
	if length == 0 || sides < 1 {
		return
	}
	along := r3.Scale(1/length, r3.Sub(to, from))
	u := perpendicular(along)
	v := r3.Cross(along, u)
	first := uint32(m.vertices.count)
	for end, centre := range [2]r3.Vec{from, to} {
		for side := range sides + 1 {
			sin, cos := sincosOfStep(side, sides)
			out := r3.Add(r3.Scale(cos, u), r3.Scale(sin, v))
			normal := unit(r3.Add(r3.Scale(length, out), r3.Scale(fromRadius-toRadius, along)))
			m.AddVertex(r3.Add(centre, r3.Scale([2]float64{fromRadius, toRadius}[end], out)), normal, material)
		}
	}
	m.stitch(first, 2, sides+1)
}

// AddRod adds a cone with both its ends closed.
func (m *Mesh) AddRod(from, to r3.Vec, fromRadius, toRadius float64, sides int, material Material) {
	lid := r3.Scale(1e-4, unit(r3.Sub(to, from)))
	m.AddCone(r3.Sub(from, lid), from, 0, fromRadius, sides, material)
	m.AddCone(from, to, fromRadius, toRadius, sides, material)
	m.AddCone(to, r3.Add(to, lid), toRadius, 0, sides, material)
}

// AddArc adds a round tube along part of a circle about the origin, which starts at
// the point start and turns by angle radians about a unit axis at right angles to it.
func (m *Mesh) AddArc(axis, start r3.Vec, angle, thickness float64, segments, sides int, material Material) {
	if min(segments, sides) < 1 {
		return
	}
	if angle < 0 {
		axis, angle = r3.Scale(-1, axis), -angle
	}
	radius, u := r3.Norm(start), unit(start)
	v := r3.Cross(axis, u)
	first := uint32(m.vertices.count)
	for side := range sides + 1 {
		up, outward := sincosOfStep(side, sides)
		for segment := range segments + 1 {
			sin, cos := math.Sincos(angle * float64(segment) / float64(segments))
			out := r3.Add(r3.Scale(cos, u), r3.Scale(sin, v))
			normal := r3.Add(r3.Scale(outward, out), r3.Scale(up, axis))
			m.AddVertex(r3.Add(r3.Scale(radius, out), r3.Scale(thickness, normal)), normal, material)
		}
	}
	m.stitch(first, sides+1, segments+1)
}

// AddPolygon adds a flat convex polygon whose corners run anticlockwise seen from its front.
func (m *Mesh) AddPolygon(material Material, corners ...r3.Vec) {
	var normal r3.Vec
	for i, corner := range corners {
		normal = r3.Add(normal, r3.Cross(corner, corners[(i+1)%len(corners)]))
	}
	first := uint32(m.vertices.count)
	for i, corner := range corners {
		if index := m.AddVertex(corner, unit(normal), material); i >= 2 {
			m.AddTriangle(first, index-1, index)
		}
	}
}

// sincosOfStep returns the sine and cosine of step/parts of a turn. The last step gives
// exactly the first, so that a seam has no crack.
func sincosOfStep(step, parts int) (sin, cos float64) {
	return math.Sincos(2 * math.Pi * float64(step%parts) / float64(parts))
}

func unit(v r3.Vec) r3.Vec {
	if square := r3.Norm2(v); square > 0 {
		return r3.Scale(1/math.Sqrt(square), v)
	}
	return r3.Vec{Z: 1}
}

func perpendicular(v r3.Vec) r3.Vec {
	if math.Abs(v.X) > math.Abs(v.Z) {
		return unit(r3.Vec{X: -v.Y, Y: v.X})
	}
	return unit(r3.Vec{Y: -v.Z, Z: v.Y})
}
