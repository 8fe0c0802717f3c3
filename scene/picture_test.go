package scene

import (
	"bytes"
	"image"
	"image/color"
	"math"
	"math/rand/v2"
	"testing"

	"github.com/gimbal/gimbal/orient"
)

const deg = orient.Degree

func angles(first, second, third orient.Angle) [3]orient.Angle {
	return [3]orient.Angle{first * deg, second * deg, third * deg}
}

func randomAngles(rng *rand.Rand) [3]orient.Angle {
	one := func() orient.Angle { return orient.Angle(rng.Float64()*360 - 180) }
	return angles(one(), one(), one())
}

func seenFrom(view string) Scene {
	s := New()
	for _, v := range Views() {
		if v.Name == view {
			s.camera = v.Camera
		}
	}
	return s
}

func pictureOf(s *Scene) *image.RGBA {
	picture := image.NewRGBA(image.Rect(0, 0, 360, 360))
	new(Painter).Draw(picture, s, Options{Samples: 4})
	return picture
}

// sideOf names the side of the view's centre on which the pixels of some colour lie.
func sideOf(s *Scene, matches func(color.RGBA) bool) string {
	var painter Painter
	picture := image.NewRGBA(image.Rect(0, 0, 360, 360))
	painter.Draw(picture, s, Options{Samples: 4})
	var x, y, count float64
	for at := range 360 * 360 {
		if matches(picture.RGBAAt(at%360, at/360)) {
			x, y, count = x+float64(at%360), y+float64(at/360), count+1
		}
	}
	x, y = x/count-painter.raster.Views[0].Camera.X, y/count-painter.raster.Views[0].Camera.Y
	switch {
	case count == 0 || math.Hypot(x, y) < 25:
		return "nowhere"
	case math.Abs(x) > math.Abs(y):
		return map[bool]string{true: "right", false: "left"}[x > 0]
	}
	return map[bool]string{true: "bottom", false: "top"}[y > 0]
}

func isCanopy(c color.RGBA) bool {
	return int(c.B) > 2*int(c.R)+20 && c.B > c.G+25 && c.B > 75
}

func isGreenTip(c color.RGBA) bool { return int(c.G) > 2*int(c.R) && int(c.G) > int(c.B)+35 }

// From the top, north is up and east is right. From the side (the east), north is right.
// From the front (the north), east is left.
func TestTheNoseAndTheRightWingLandWhereTheAnglesSay(t *testing.T) {
	const aerospace, android, windows8 = 0, 1, 2
	for _, c := range []struct {
		card        int
		values      [3]orient.Angle
		view        string
		nose, right string
	}{
		{aerospace, angles(0, 0, 0), "top", "top", "right"},
		{aerospace, angles(90, 0, 0), "top", "right", "bottom"},
		{aerospace, angles(0, 90, 0), "side", "top", ""},
		{aerospace, angles(0, 0, 90), "front", "", "bottom"},
		{aerospace, angles(270, 0, 90), "front", "right", "bottom"},
		{android, angles(0, 0, 0), "top", "top", "right"},
		{android, angles(90, 0, 0), "top", "right", "bottom"},
		{android, angles(0, 90, 0), "side", "bottom", ""},
		{android, angles(0, 0, 90), "front", "", "top"},
		{android, angles(0, 90, 90), "front", "left", "top"},
		{windows8, angles(0, 0, 0), "top", "top", "right"},
		{windows8, angles(90, 0, 0), "top", "left", "top"},
		{windows8, angles(0, 90, 0), "side", "top", ""},
		{windows8, angles(0, 0, 89), "front", "", "bottom"},
		{windows8, angles(90, 90, 0), "side", "top", "right"},
	} {
		s := seenFrom(c.view)
		s.Layers = ModelLayer
		s.SetAngles(c.card, c.values)
		if got := sideOf(&s, isCanopy); c.nose != "" && got != c.nose {
			t.Errorf("%s from the %s: the cockpit is at the %s, want %s", s.Value().Text(0), c.view, got, c.nose)
		}
		if got := sideOf(&s, isGreenTip); c.right != "" && got != c.right {
			t.Errorf("%s from the %s: the right wing tip is at the %s, want %s", s.Value().Text(0), c.view, got, c.right)
		}
	}
}

func TestBothModelsLieAlongTheBodyAxes(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	for n := range 30 {
		s := New()
		s.SetAngles(n%3, randomAngles(rng))
		m := s.Pose().In(orient.Reference).Matrix()
		for _, model := range []Model{Aircraft(), Phone()} {
			for i, axis := range model.at(s.Pose(), 1).Axes {
				if off := axis.Sub(m.Column(orient.Axis(i))).Norm(); off > 1e-12 {
					t.Fatalf("%s: axis %d is off by %g", model.Name(), i, off)
				}
			}
		}
	}
}

func TestEachRingsPivotIsTheAxisThatItsSliderTurnsAbout(t *testing.T) {
	rng := rand.New(rand.NewPCG(3, 4))
	for _, c := range append(orient.Platforms(), append(orient.AngleSets(), orient.Sequences()...)...) {
		for range 10 {
			s := New()
			s.useConvention(c)
			values := randomAngles(rng)
			s.SetAngles(s.Active(), values)
			before, rings := s.Pose().In(orient.Reference), gimbalOf(s.Angles(), [3]float64{1, 1, 1})
			for n, f := range c.Factors() {
				moved := values
				moved[f.Index] += 30 * deg
				s.SetAngles(s.Active(), moved)
				axis, angle := before.To(s.Pose().In(orient.Reference)).AxisAngle()
				if axis.Cross(rings[n].pivot).Norm() > 1e-12 || (angle-30*deg).Abs() > 1e-12 || axis.Dot(rings[n].spindle) > 0 == f.Negated {
					t.Fatalf("%v: slider %d turns %v° about %v, and its ring's pivot is %v", c, f.Index, angle.Degrees(), axis, rings[n].pivot)
				}
				if n < 2 && rings[n].across.Cross(rings[n+1].pivot).Norm() > 1e-12 {
					t.Fatalf("%v: ring %d does not carry the next one's pivot", c, n)
				}
			}
		}
	}
}

func TestOnePoseGivesOnePictureOfTheModel(t *testing.T) {
	for _, model := range []Model{Aircraft(), Phone()} {
		var first *image.RGBA
		for card, values := range [][3]orient.Angle{angles(30, 20, 10), angles(26.548821602981, -20.283559454530, -9.391285802043), angles(330, 20, 10)} {
			s := New()
			s.Model, s.Layers = model, ModelLayer|GroundLayer
			s.SetAngles(card, values)
			picture, differing := pictureOf(&s), 0
			if card == 0 {
				first = picture
			}
			for i, value := range picture.Pix {
				if d := int(value) - int(first.Pix[i]); d*d > 4 {
					differing++
				}
			}
			if differing > 12 {
				t.Errorf("%s: card %d differs from the first in %d values", model.Name(), card+1, differing)
			}
			s.Activate((card + 1) % Cards)
			if !bytes.Equal(pictureOf(&s).Pix, picture.Pix) {
				t.Errorf("%s: leaving card %d moved the picture", model.Name(), card+1)
			}
			s.SetAngles(card, angles(0, 0, 0))
			if bytes.Equal(pictureOf(&s).Pix, picture.Pix) {
				t.Errorf("%s: on card %d another pose gives the same picture", model.Name(), card+1)
			}
		}
	}
}

func TestEveryLayerShowsSomething(t *testing.T) {
	s := New()
	s.Layers = RingsLayer
	rings := pictureOf(&s)
	for i, name := range LayerNames() {
		s.Layers = RingsLayer ^ 1<<i
		if bytes.Equal(pictureOf(&s).Pix, rings.Pix) {
			t.Errorf("the layer %s changes nothing", name)
		}
	}
}

func TestLabelsNeitherOverlapNorLeaveTheView(t *testing.T) {
	rng := rand.New(rand.NewPCG(5, 6))
	var painter Painter
	const scenes = 60
	boxes := 0
	for n := range scenes {
		s := New()
		s.Layers = 1<<len(LayerNames()) - 1
		s.SetAngles(n%Cards, randomAngles(rng))
		s.SetInstrument(Instrument(n % 6))
		s.Orbit(orient.Angle(rng.Float64()*7), orient.Angle(rng.Float64()-0.5), 0.6+rng.Float64())
		picture := image.NewRGBA(image.Rect(0, 0, 360+rng.IntN(300), 360+rng.IntN(300)))
		painter.Draw(picture, &s, Options{Samples: 1})
		boxes += len(painter.raster.Occupied)
		for i, box := range painter.raster.Occupied {
			for _, other := range painter.raster.Occupied[:i] {
				if box.Overlaps(other) || !box.In(picture.Rect) {
					t.Fatalf("scene %d: the words at %v and %v, in %v", n, box, other, picture.Rect)
				}
			}
		}
	}
	if boxes < 8*scenes { // more than the heading, the formula and any titles
		t.Errorf("%d scenes have only %d boxes of words", scenes, boxes)
	}
}

func TestPicturesOfAnySizeAreFilled(t *testing.T) {
	s := New()
	s.Enter(&Lessons()[1].Steps[4])
	for _, size := range []image.Point{{1, 1}, {1, 300}, {300, 1}, {7, 9}, {2000, 40}} {
		picture := image.NewRGBA(image.Rectangle{Max: size})
		new(Painter).Draw(picture, &s, Options{Samples: 4, Values: true, Caption: Lessons()[1].Caption(4, &s)})
		if !picture.Opaque() {
			t.Errorf("a picture of %v has holes", size)
		}
	}
}

func TestThePointerFindsTheModel(t *testing.T) {
	var painter Painter
	s := New()
	painter.Draw(image.NewRGBA(image.Rect(0, 0, 400, 400)), &s, Options{Samples: 1})
	centre := image.Pt(int(painter.raster.Views[0].Camera.X), int(painter.raster.Views[0].Camera.Y))
	if !painter.OnModel(centre) || painter.OnModel(image.Pt(10, 200)) {
		t.Error("the model is at the centre, and not at the edge")
	}
}
