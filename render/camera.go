package render

import "gonum.org/v1/gonum/spatial/r3"

// near is the distance in front of the eye at which triangles are cut off.
const near = 0.1

// A Camera is a pinhole. Right, Up and Back are unit vectors of a right-handed frame,
// and it looks along −Back.
type Camera struct {
	Eye, Right, Up, Back r3.Vec
	Focal                float64 // the pixels that one unit covers at a distance of one
	X, Y                 float64 // the pixel that it looks at, in the image's coordinates
}

// Project returns the pixel position of a point, and its distance in front of the eye.
// The position means nothing unless the distance is positive.
func (c Camera) Project(p r3.Vec) (x, y, distance float64) {
	v := c.view(r3.Sub(p, c.Eye))
	return c.X + c.Focal*v.X/-v.Z, c.Y - c.Focal*v.Y/-v.Z, -v.Z
}

// Ray returns the direction from the eye through a pixel position.
func (c Camera) Ray(x, y float64) r3.Vec {
	return r3.Sub(r3.Add(r3.Scale((x-c.X)/c.Focal, c.Right), r3.Scale((c.Y-y)/c.Focal, c.Up)), c.Back)
}

// view returns a direction in the camera's own axes.
func (c Camera) view(v r3.Vec) r3.Vec {
	return r3.Vec{X: r3.Dot(v, c.Right), Y: r3.Dot(v, c.Up), Z: r3.Dot(v, c.Back)}
}
