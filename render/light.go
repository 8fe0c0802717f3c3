package render

import (
	"image/color"

	"gonum.org/v1/gonum/spatial/r3"
)

// A point is a vertex on its way to the screen.
type point struct {
	x, y     float32 // in pixels across, and rows of samples down; in view space if behind the near plane
	distance float32
	colour   [3]float32 // from 0 to 255
}

// The lights move with the camera, so that every side can be read: a key light from the
// upper left, a weak fill from the right, and a sky that is brighter above.
var (
	keyLight  = narrow(unit(r3.Vec{X: -0.4, Y: 0.62, Z: 0.7}))
	fillLight = narrow(unit(r3.Vec{X: 0.75, Y: -0.35, Z: 0.5}))
	highlight = narrow(unit(r3.Add(widen(keyLight), r3.Vec{Z: 1})))
)

const (
	ambient = 0.50
	sky     = 0.07
	key     = 0.41
	fill    = 0.26
)

// transform takes a batch of vertices to the screen, and lights them.
func (w *worker) transform(job int) {
	b := w.batches[job]
	o, camera := &w.frame.Objects[b.object], &w.frame.Camera
	axes := o.axes()
	x, y, z := narrow(camera.view(axes[0])), narrow(camera.view(axes[1])), narrow(camera.view(axes[2]))
	origin := narrow(camera.view(r3.Sub(o.Origin, camera.Eye)))
	unscale := float32(1 / r3.Norm(axes[0]))
	lens := w.lens()
	points := w.points[b.base+b.start : b.base+b.end]
	for i := range points {
		v, p := &o.Mesh.vertices[b.start+i], &points[i]
		px, py, pz := v.position[0], v.position[1], v.position[2]
		p.x, p.y = origin[0]+px*x[0]+py*y[0]+pz*z[0], origin[1]+px*x[1]+py*y[1]+pz*z[1]
		p.distance = -(origin[2] + px*x[2] + py*y[2] + pz*z[2])

		px, py, pz = v.normal[0]*unscale, v.normal[1]*unscale, v.normal[2]*unscale
		nx, ny, nz := px*x[0]+py*y[0]+pz*z[0], px*x[1]+py*y[1]+pz*z[1], px*x[2]+py*y[2]+pz*z[2]
		if o.TwoSided && nx*p.x+ny*p.y > nz*p.distance {
			nx, ny, nz = -nx, -ny, -nz
		}
		diffuse := ambient + sky*ny +
			key*positive(nx*keyLight[0]+ny*keyLight[1]+nz*keyLight[2]) +
			fill*positive(nx*fillLight[0]+ny*fillLight[1]+nz*fillLight[2])
		shine := positive(nx*highlight[0] + ny*highlight[1] + nz*highlight[2])
		shine *= shine
		shine *= shine
		shine *= shine
		shine *= shine
		shine *= shine * 150 * v.Gloss
		diffuse += (1 - diffuse) * v.Glow
		if o.Unlit {
			diffuse, shine = 1, 0
		}

		colour := v.Colour
		if o.Tint != (color.RGBA{}) {
			colour = o.Tint
		}
		p.colour = [3]float32{
			capped(float32(colour.R)*diffuse + shine), capped(float32(colour.G)*diffuse + shine), capped(float32(colour.B)*diffuse + shine),
		}
		if p.distance >= near {
			lens.project(p)
		}
	}
}

func positive(v float32) float32 {
	if v > 0 {
		return v
	}
	return 0
}

func capped(v float32) float32 {
	if v < 255 {
		return v
	}
	return 255
}

// A lens takes view space to the image, with y counted in rows of samples so that
// row j lies at y = j.
type lens struct{ x, y, focalX, focalY float32 }

func (r *Renderer) lens() lens {
	c, samples := &r.frame.Camera, float64(len(r.pattern))
	corner := r.image.Rect.Min
	return lens{float32(c.X - float64(corner.X)), float32((c.Y-float64(corner.Y))*samples - 0.5), float32(c.Focal), float32(-c.Focal * samples)}
}

func (l lens) project(p *point) {
	k := 1 / p.distance
	p.x, p.y = l.x+l.focalX*p.x*k, l.y+l.focalY*p.y*k
}

func (l lens) unproject(p *point) {
	p.x, p.y = (p.x-l.x)/l.focalX*p.distance, (p.y-l.y)/l.focalY*p.distance
}
