package scene

import (
	"image"
	"math"
	"math/rand/v2"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/scene/internal/diagram"
)

// drawn returns a painter that has drawn a scene's rings, and how to find a point in its picture.
func drawn(s *Scene) (p *Painter, pixel func(orient.Vector) image.Point) {
	p = new(Painter)
	p.Draw(image.NewRGBA(image.Rect(0, 0, 500, 500)), s, Options{Samples: 1, Plain: true})
	return p, func(at orient.Vector) image.Point {
		x, y, _ := p.raster.Views[0].Camera.Project(r3.Vec(at))
		return image.Pt(int(math.Round(x)), int(math.Round(y)))
	}
}

// The pointer follows a point of the ring as the ring's slider would move it.
func TestARingGoesWithThePointerInEveryConvention(t *testing.T) {
	const step = 12 * deg
	rng := rand.New(rand.NewPCG(13, 4))
	held := 0
	for _, c := range everyConvention() {
		var values [3]orient.Angle
		for i, p := range c.Parameters() {
			values[i] = p.Range.Min + (p.Range.Max-p.Range.Min)*orient.Angle(0.2+0.6*rng.Float64())
		}
		s := sceneIn(c, values)
		s.Layers = RingsLayer
		p, pixel := drawn(&s)
		for n, f := range c.Factors() {
			point := func(by orient.Angle) orient.Vector {
				a := s.Angles()
				a.Values[f.Index] += by
				return gimbalOf(a, [3]float64{1, 1, 1})[n].across.Scale(ringRadii[n])
			}
			grip, ok := p.RingAt(pixel(point(0)))
			if !ok {
				t.Fatalf("%v: ring %d cannot be held", s.Angles(), n+1)
			}
			atOutline := math.Abs(point(0).Dot(s.camera.back())) < 0.5
			if grip.ring != n+1 || atOutline { // another crosses in front, or the point moves towards the eye
				continue
			}
			held++
			dragged := s
			grip.Drag(&dragged, pixel(point(step)))
			got := dragged.Angles().Values
			turned := got[f.Index] - values[f.Index]
			got[f.Index] = values[f.Index]
			follows := turned >= step/6 && turned <= 1.5*step
			if got != values || !follows {
				t.Errorf("%v: ring %d turned by %v, to %v", s.Angles(), n+1, turned, dragged.Angles())
			}
		}
	}
	if held < len(everyConvention()) {
		t.Errorf("only %d rings were tried", held)
	}
}

func TestARingSeenEdgeOnTurnsAsADialOrARoller(t *testing.T) {
	east, up := orient.Vector{X: 1}, orient.Vector{Z: 1}

	// From above, the yaw ring is a line from west to east. A hand takes it round to the south.
	s := seenFrom("top")
	s.SetAngles(0, angles(0, 60, 60))
	s.Layers = RingsLayer
	p, pixel := drawn(&s)
	onRing := east.Add(up).Unit().Scale(ringRadii[0])
	grip, _ := p.RingAt(pixel(onRing))
	for degrees := 10 * deg; degrees < 95*deg; degrees += 10 * deg {
		grip.Drag(&s, pixel(diagram.Turn(onRing, up, -degrees)))
	}
	if got := s.Angles().Values; (got[0]-90*deg).Abs() > 2*deg || got[1] != 60*deg {
		t.Errorf("the dial leads to %v", s.Angles())
	}

	// From the north, the level pitch ring is a line too. Lifting its near side lifts the nose, as far as it can go.
	s = seenFrom("front")
	s.SetAngles(0, angles(0, 0, 60))
	s.Layers = RingsLayer
	p, pixel = drawn(&s)
	at := pixel(orient.Vector{X: 0.4, Y: 1}.Unit().Scale(ringRadii[1]))
	grip, _ = p.RingAt(at)
	grip.Drag(&s, at.Sub(image.Pt(0, 40)))
	if s.Angles().Values[1] < 10*deg || s.Angles().Values[1] > 20*deg {
		t.Errorf("the roller leads to %v", s.Angles())
	}
	grip.Drag(&s, at.Sub(image.Pt(0, 4000)))
	if s.Angles().Values != angles(0, 90, 60) {
		t.Errorf("the roller stops at %v", s.Angles())
	}
}

func TestOnlyRingsThatShowTheCardsAnglesCanBeHeld(t *testing.T) {
	for name, change := range map[string]func(*Scene){
		"as usual":           func(*Scene) {},
		"hidden":             func(s *Scene) { s.Layers &^= RingsLayer },
		"in a step-through":  func(s *Scene) { s.SetInstrument(Steps); s.Seek(0.99) },
		"beside the vectors": func(s *Scene) { s.SetInstrument(Vectors) },
	} {
		s := New()
		change(&s)
		p, pixel := drawn(&s)
		if _, ok := p.RingAt(pixel(orient.Vector{Z: ringRadii[0]})); ok != (name == "as usual") {
			t.Errorf("%s, a ring can be held: %v", name, ok)
		}
	}
}
