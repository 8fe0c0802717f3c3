package render_test

import (
	"bytes"
	"image"
	"image/color"
	"math"
	"math/rand/v2"
	"runtime"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/gimbal/gimbal/render"
)

var (
	red   = render.Material{Colour: color.RGBA{200, 0, 0, 255}, Glow: 1}
	green = render.Material{Colour: color.RGBA{0, 200, 0, 255}, Glow: 1}
)

// above looks down the z axis from a height of 10, where one unit covers a tenth of
// the focal length.
func above(width, height int, focal float64) render.Camera {
	return render.Camera{
		Eye: r3.Vec{Z: 10}, Right: r3.Vec{X: 1}, Up: r3.Vec{Y: 1}, Back: r3.Vec{Z: 1},
		Focal: focal, X: float64(width) / 2, Y: float64(height) / 2,
	}
}

func draw(samples int, objects ...render.Object) *image.RGBA {
	picture := image.NewRGBA(image.Rect(0, 0, 100, 100))
	new(render.Renderer).Draw(picture, render.Frame{Camera: above(100, 100, 100), Objects: objects, Samples: samples})
	return picture
}

// square is 60 pixels wide, and its height z rises by tilt along x.
func square(material render.Material, z, tilt float64) render.Object {
	var m render.Mesh
	m.AddPolygon(material, r3.Vec{X: -3, Y: -3, Z: z - tilt}, r3.Vec{X: 3, Y: -3, Z: z + tilt}, r3.Vec{X: 3, Y: 3, Z: z + tilt}, r3.Vec{X: -3, Y: 3, Z: z - tilt})
	return render.Object{Mesh: &m}
}

func TestCrossingSurfacesHideEachOther(t *testing.T) {
	picture := draw(4, square(red, 0, 1), square(green, 0, -1))
	if left, right := picture.RGBAAt(35, 50), picture.RGBAAt(65, 50); left != green.Colour || right != red.Colour {
		t.Errorf("left %v, right %v", left, right)
	}
}

func TestCoverageIsTheArea(t *testing.T) {
	var m render.Mesh
	m.AddPolygon(red, r3.Vec{X: -4, Y: -3.3}, r3.Vec{X: 4.1, Y: -2}, r3.Vec{X: 0.3, Y: 4})
	want := 100 * (8.1*7.3 - 1.3*4.3) / 2
	for _, samples := range []int{1, 4, 8} {
		picture, got := draw(samples, render.Object{Mesh: &m}), 0.0
		for i := 0; i < len(picture.Pix); i += 4 {
			got += float64(picture.Pix[i]) / 200
		}
		if math.Abs(got-want) > 12/float64(samples) {
			t.Errorf("%d samples cover %.1f pixels, want %.1f", samples, got, want)
		}
	}
}

func TestSharedEdgesLeaveNoCracks(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	for range 50 {
		var m render.Mesh
		phase := rng.Float64()
		m.AddSurface(17, 13, func(u, v float64) r3.Vec {
			return r3.Vec{X: 14*u - 7 + 0.3*math.Sin(20*v+phase), Y: 14*v - 7 + 0.2*math.Sin(9*u+phase)}
		}, red)
		if picture := draw(4, render.Object{Mesh: &m}); !bytes.Equal(picture.Pix, bytes.Repeat([]byte{200, 0, 0, 255}, 100*100)) {
			t.Fatalf("phase %v leaves a crack", phase)
		}
	}
}

func TestBacksShowOnlyWhenTwoSided(t *testing.T) {
	back := square(red, 0, 0)
	back.Axes = [3]r3.Vec{{X: -1}, {Y: 1}, {Z: -1}}
	hidden := draw(4, back).RGBAAt(50, 50)
	back.TwoSided = true
	if shown := draw(4, back).RGBAAt(50, 50); hidden.R != 0 || shown != red.Colour {
		t.Errorf("one-sided %v, two-sided %v", hidden, shown)
	}
}

func TestTranslucencyBlendsOnlyInFront(t *testing.T) {
	overlay := square(green, 0, 1)
	overlay.Transparency = 0.5
	picture := draw(4, overlay, square(red, 0, 0))
	if behind, before := picture.RGBAAt(35, 50), picture.RGBAAt(65, 50); behind != red.Colour || before != (color.RGBA{100, 100, 0, 255}) {
		t.Errorf("behind %v, in front %v", behind, before)
	}
}

func TestAFloorThatPassesTheEyeIsClipped(t *testing.T) {
	var m render.Mesh
	m.AddPolygon(red, r3.Vec{X: -900, Y: -1, Z: 900}, r3.Vec{X: 900, Y: -1, Z: 900}, r3.Vec{X: 900, Y: -1, Z: -900}, r3.Vec{X: -900, Y: -1, Z: -900})
	picture := draw(4, render.Object{Mesh: &m})
	for x := range 100 {
		if sky, floor := picture.RGBAAt(x, 48), picture.RGBAAt(x, 99); sky.R != 0 || floor != red.Colour {
			t.Fatalf("column %d: sky %v, floor %v", x, sky, floor)
		}
	}
}

func TestRaysAndProjectionAgree(t *testing.T) {
	camera, target := above(100, 100, 100), square(red, 2, 0)
	x, y, _ := camera.Project(r3.Vec{X: 1, Y: 2, Z: 2})
	if distance, ok := target.Hit(camera.Eye, camera.Ray(x, y)); x != 62.5 || y != 25 || !ok || math.Abs(distance-8) > 1e-9 {
		t.Errorf("projected to %v, %v; hit at %v, %v", x, y, distance, ok)
	}
	if _, ok := target.Hit(camera.Eye, camera.Ray(1, 1)); ok {
		t.Error("a ray beside the square hits it")
	}
}

// referenceScene is three tori and an ellipsoid: 20,000 lit triangles times detail,
// over 26% of a picture of 960×860 times scale.
func referenceScene(scale int, detail float64) (*image.RGBA, render.Frame) {
	picture := image.NewRGBA(image.Rect(0, 0, 960*scale, 860*scale))
	frame := render.Frame{Camera: above(960*scale, 860*scale, 2500*float64(scale)), Samples: 4}
	finer := func(n float64) int { return int(math.Round(n * math.Sqrt(detail))) }
	material := render.Material{Colour: color.RGBA{200, 150, 90, 255}, Gloss: 0.5}
	for i, axis := range []r3.Vec{{X: 0.3, Y: 0.5, Z: 0.8}, {X: 0.8, Y: -0.2, Z: 0.5}, {X: -0.4, Y: 0.8, Z: 0.45}} {
		var torus render.Mesh
		start := r3.Scale(1.5-0.18*float64(i), r3.Unit(r3.Cross(axis, r3.Vec{Z: 1})))
		torus.AddArc(r3.Unit(axis), start, 2*math.Pi, 0.062, finer(125), finer(20), material)
		frame.Objects = append(frame.Objects, render.Object{Mesh: &torus})
	}
	var ellipsoid render.Mesh
	ellipsoid.AddEllipsoid(r3.Vec{}, r3.Vec{X: 0.85, Y: 0.45, Z: 0.4}, finer(71.5), material)
	frame.Objects = append(frame.Objects, render.Object{Mesh: &ellipsoid})
	return picture, frame
}

func TestReferenceSceneIsAsDescribed(t *testing.T) {
	picture, frame := referenceScene(1, 1)
	new(render.Renderer).Draw(picture, frame)
	triangles, covered := 0, 0.0
	for _, o := range frame.Objects {
		triangles += o.Mesh.Len()
	}
	for i := 0; i < len(picture.Pix); i += 4 {
		covered += float64(min(picture.Pix[i], 1)) / (960 * 860)
	}
	if triangles < 20_000 || triangles > 20_400 || covered < 0.255 || covered > 0.27 {
		t.Errorf("%d triangles cover %.3f", triangles, covered)
	}
}

func TestFramesAreAlikeOnAnyCoresAndAllocateNothing(t *testing.T) {
	picture, frame := referenceScene(1, 0.1)
	frame.Objects[3].Transparency = 0.5
	var many, single render.Renderer
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(5))
	many.Draw(picture, frame)
	want := bytes.Clone(picture.Pix)
	if allocations := testing.AllocsPerRun(3, func() { single.Draw(picture, frame) }); allocations != 0 || !bytes.Equal(picture.Pix, want) {
		t.Errorf("%v allocations; the same picture: %v", allocations, bytes.Equal(picture.Pix, want))
	}
}

func benchmarkScene(b *testing.B, scale int, detail float64) {
	b.Helper()
	picture, frame := referenceScene(scale, detail)
	var renderer render.Renderer
	renderer.Draw(picture, frame)
	b.ReportAllocs()
	for b.Loop() {
		renderer.Draw(picture, frame)
	}
}

func BenchmarkReferenceScene(b *testing.B)    { benchmarkScene(b, 1, 1) }
func BenchmarkFourTimesPixels(b *testing.B)   { benchmarkScene(b, 2, 1) }
func BenchmarkTenTimesTriangles(b *testing.B) { benchmarkScene(b, 1, 10) }
