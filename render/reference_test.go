package render_test

import (
	"bytes"
	"image"
	"image/color"
	"math"
	"math/rand/v2"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/gimbal/gimbal/render"
)

// A facet is an unlit triangle, with a colour at each corner.
type facet struct{ corners, colours [3]r3.Vec }

func randomFacets(rng *rand.Rand, count int) (facets []facet, mesh *render.Mesh) {
	mesh = new(render.Mesh)
	within := func(size float64) r3.Vec {
		return r3.Scale(size, r3.Vec{X: rng.Float64() - 0.5, Y: rng.Float64() - 0.5, Z: rng.Float64() - 0.5})
	}
	level := func() uint8 { return uint8(min(max(rng.IntN(400)-70, 0), 255)) } // often at an end of the range
	for range count {
		var f facet
		var indices [3]uint32
		centre, size := within(9), []float64{0.3, 2, 9}[rng.IntN(3)]
		for i := range f.corners {
			c := color.RGBA{level(), level(), level(), 255}
			f.corners[i], f.colours[i] = r3.Add(centre, within(size)), levels(c)
			indices[i] = mesh.AddVertex(f.corners[i], r3.Vec{Z: 1}, render.Material{Colour: c})
		}
		mesh.AddTriangle(indices[0], indices[1], indices[2])
		facets = append(facets, f)
	}
	return facets, mesh
}

func levels(c color.RGBA) r3.Vec { return r3.Vec{X: float64(c.R), Y: float64(c.G), Z: float64(c.B)} }

// nearestAt tries every facet at one place in the picture. Colour and 1/distance are linear on the screen.
func nearestAt(facets []facet, camera render.Camera, x, y float64, background r3.Vec) (colour r3.Vec, nearness float64) {
	colour = background
	for _, f := range facets {
		var xs, ys, distances [3]float64
		for i, corner := range f.corners {
			xs[i], ys[i], distances[i] = camera.Project(corner)
		}
		area := (xs[1]-xs[0])*(ys[2]-ys[0]) - (xs[2]-xs[0])*(ys[1]-ys[0])
		inside, near, mixed := true, 0.0, r3.Vec{}
		for i := range 3 {
			j, k := (i+1)%3, (i+2)%3
			weight := ((xs[j]-x)*(ys[k]-y) - (xs[k]-x)*(ys[j]-y)) / area
			inside, near, mixed = inside && weight >= 0, near+weight/distances[i], r3.Add(mixed, r3.Scale(weight, f.colours[i]))
		}
		if inside && near > nearness {
			colour, nearness = mixed, near
		}
	}
	return colour, nearness
}

func TestPicturesMatchASlowReference(t *testing.T) {
	const width, height, transparency = 61, 45, 0.25 // neither a whole number of bands or strips
	rng := rand.New(rand.NewPCG(7, 8))
	camera, sky := above(width, height, 60), color.RGBA{20, 90, 250, 255}
	var renderer render.Renderer
	for _, sixteenths := range [][]float64{{15, 5, 9, 1, 13, 7, 3, 11}, {6, 14, 2, 10}, {8}, {6, 14, 2, 10}} {
		solid, solidMesh := randomFacets(rng, 40)
		overlay, overlayMesh := randomFacets(rng, 10)
		picture, samples := image.NewRGBA(image.Rect(0, 0, width, height)), float64(len(sixteenths))
		renderer.Draw(picture, render.Frame{Camera: camera, Top: sky, Bottom: sky, Samples: len(sixteenths), Objects: []render.Object{
			{Mesh: overlayMesh, TwoSided: true, Unlit: true, Transparency: transparency},
			{Mesh: solidMesh, TwoSided: true, Unlit: true},
		}})
		for pixel := range width * height {
			var want r3.Vec
			for row, offset := range sixteenths {
				x, y := float64(pixel%width)+offset/16, float64(pixel/width)+(float64(row)+0.5)/samples
				colour, nearness := nearestAt(solid, camera, x, y, levels(sky))
				if tint, overlayNearness := nearestAt(overlay, camera, x, y, r3.Vec{}); overlayNearness > nearness {
					colour = r3.Add(r3.Scale(transparency, colour), r3.Scale(1-transparency, tint))
				}
				want = r3.Add(want, r3.Scale(1/samples, colour))
			}
			// A sample, its blend and the mean are each rounded to a level.
			got := picture.RGBAAt(pixel%width, pixel/width)
			if off := r3.Sub(levels(got), want); max(math.Abs(off.X), math.Abs(off.Y), math.Abs(off.Z)) > 2 {
				t.Fatalf("%v samples: pixel (%d, %d) is %v, want %.1f", samples, pixel%width, pixel/width, got, want)
			}
		}
	}
}

func TestAMeshTooLargeToKeepIsDrawnTheSame(t *testing.T) {
	var m render.Mesh
	m.AddEllipsoid(r3.Vec{}, r3.Vec{X: 4, Y: 2, Z: 1}, 200, render.Material{Colour: red.Colour, Gloss: 0.5})
	m.AddRod(r3.Vec{X: -3}, r3.Vec{X: 0.2, Z: 12}, 0.25, 0.25, 12, green) // it passes the eye
	want := draw(8, render.Object{Mesh: &m, TwoSided: true})
	for range 1_600_000 {
		m.AddVertex(r3.Vec{}, r3.Vec{Z: 1}, red)
	}
	if got := draw(8, render.Object{Mesh: &m, TwoSided: true}); !bytes.Equal(got.Pix, want.Pix) || want.RGBAAt(80, 50).R == 0 {
		t.Error("unused vertices change the picture, or it is empty")
	}
}

func TestShowsTellsWhichObjectIsInFront(t *testing.T) {
	left, right, sky := image.Rect(26, 30, 44, 70), image.Rect(56, 30, 74, 70), image.Rect(0, 0, 100, 12)
	for _, samples := range []int{1, 4, 8} {
		var r render.Renderer
		objects := []render.Object{square(red, 0, 1), square(green, 0, -1)}
		r.Draw(image.NewRGBA(image.Rect(0, 0, 100, 100)), render.Frame{Camera: above(100, 100, 100), Objects: objects, Samples: samples})
		got := [...]bool{r.Shows(0, right), r.Shows(1, left), r.Shows(0, left), r.Shows(1, right), r.Shows(0, sky), r.Shows(1, sky)}
		if got != [6]bool{true, true} {
			t.Errorf("%d samples: %v", samples, got)
		}
	}
}

func TestDepthIsAsFineFarAwayAsNear(t *testing.T) {
	for _, scale := range []float64{0.1, 1, 1e5} {
		frame := render.Frame{Camera: above(100, 100, 100), Objects: []render.Object{square(red, 1e-4, 1), square(green, 0, 1)}}
		frame.Camera.Eye.Z *= scale
		for i := range frame.Objects {
			frame.Objects[i].Axes = [3]r3.Vec{{X: scale}, {Y: scale}, {Z: scale}}
		}
		picture := image.NewRGBA(image.Rect(0, 0, 100, 100))
		new(render.Renderer).Draw(picture, frame)
		if bytes.Contains(picture.Pix, []byte{0, 200, 0, 255}) || picture.RGBAAt(50, 50) != red.Colour {
			t.Errorf("at a scale of %v, the farther square shows", scale)
		}
	}
}

func TestWildVerticesLeaveTheNextFrameWhole(t *testing.T) {
	rng := rand.New(rand.NewPCG(9, 10))
	values := []float64{0, 1, -2, 9.9, 10, 1e-30, 1e9, -1e12, 1e19, -1e30, math.Inf(1), math.NaN()}
	wild := func() r3.Vec {
		return r3.Vec{X: values[rng.IntN(len(values))], Y: values[rng.IntN(len(values))], Z: values[rng.IntN(len(values))]}
	}
	var m render.Mesh
	for range 5000 {
		m.AddPolygon(red, wild(), wild(), wild())
	}
	for _, samples := range []int{1, 4, 8} {
		var r render.Renderer
		picture := image.NewRGBA(image.Rect(0, 0, 100, 100))
		for _, o := range []render.Object{{Mesh: &m, TwoSided: true}, square(green, 0, 1)} {
			r.Draw(picture, render.Frame{Camera: above(100, 100, 100), Objects: []render.Object{o}, Samples: samples})
		}
		if !bytes.Equal(picture.Pix, draw(samples, square(green, 0, 1)).Pix) {
			t.Errorf("%d samples: the picture has traces of the one before", samples)
		}
	}
}
