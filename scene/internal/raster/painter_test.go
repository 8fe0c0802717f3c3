package raster

import (
	"bytes"
	"image"
	"image/color"
	"math"
	"testing"

	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/scene/internal/diagram"
)

var (
	east, north, up = orient.Vector{X: 1}, orient.Vector{Y: 1}, orient.Vector{Z: 1}
	black, red      = color.RGBA{A: 255}, color.RGBA{R: 255, A: 255}
)

// fromAbove returns a diagram of one panel, seen with north at the top. It is painted at 100 pixels to a unit.
func fromAbove(fill func(*diagram.Panel)) *diagram.Diagram {
	d := &diagram.Diagram{Theme: diagram.Theme{Sky: black, Horizon: black, Muted: red, Accent: red}}
	panel := d.AddPanel()
	panel.Camera = diagram.Camera{Bearing: 180 * orient.Degree, Elevation: 90 * orient.Degree, Zoom: 1}
	panel.Extent = diagram.Extent{Side: 1.5, Above: 1.5, Centred: true}
	fill(panel)
	return d
}

func with[T diagram.Shape](shape T) *diagram.Diagram {
	return fromAbove(func(panel *diagram.Panel) { diagram.Add(panel, shape) })
}

// painted paints a diagram with its origin at pixel (150, 150). The extra rows are the panel's bottom margin.
func painted(p *Painter, d *diagram.Diagram) *image.RGBA {
	picture := image.NewRGBA(image.Rect(0, 0, 300, 314))
	p.Draw(picture, d, 1, 4)
	return picture
}

func TestEachShapeIsPaintedWhereItIsDescribed(t *testing.T) {
	const quarter = 90 * orient.Degree
	northEast := east.Add(north).Unit()
	ball := diagram.Ball{Axes: orient.Rotation{}.Matrix()}
	halfTurns := []orient.Quaternion{{X: 1}, {Y: 1}}
	for name, c := range map[string]struct {
		diagram *diagram.Diagram
		on, off orient.Vector
	}{
		"line":      {with(diagram.Line{To: east, Radius: 0.02, Colour: red}), east.Scale(0.5), east.Scale(-0.5)},
		"arc":       {with(diagram.Arc{Axis: up, Start: east, Angle: quarter, Colour: red}), northEast, northEast.Scale(-1)},
		"sector":    {with(diagram.Sector{Axis: up, Start: east, Angle: quarter, Inner: 0.5, Outer: 1.2, Colour: red}), northEast, northEast.Scale(0.3)},
		"ring":      {with(diagram.Ring{Pivot: east, Across: north, Radius: 1, Colour: red}), northEast, northEast.Scale(0.5)},
		"bead":      {with(diagram.Bead{At: north, Radius: 0.05, Colour: red}), north, east},
		"ball":      {with(ball), northEast.Scale(0.3), northEast.Scale(0.6)},
		"curve":     {with(diagram.Curve{Ball: ball, Through: halfTurns, Width: 4, Colour: red}), northEast.Scale(diagram.BallRadius), northEast},
		"stroke":    {with(diagram.Stroke{To: north, Width: 4, Colour: red}), north.Scale(0.5), east},
		"dot":       {with(diagram.Dot{At: north, Width: 8, Colour: red}), north, east},
		"arrowhead": {with(diagram.Arrowhead{Tip: north, Direction: north, Colour: red}), north.Scale(0.9), north.Scale(1.1)},
		"marker":    {with(diagram.Marker{At: north, Colour: red}), north, east},
	} {
		picture := painted(new(Painter), c.diagram)
		colourAt := func(at orient.Vector) color.RGBA { return picture.RGBAAt(int(150+100*at.X), int(150-100*at.Y)) }
		if colourAt(c.on).R == 0 || colourAt(c.off) != black {
			t.Errorf("the %s has %v on it and %v off it", name, colourAt(c.on), colourAt(c.off))
		}
	}
}

// twoPhones has a small phone to the east of the origin and another to the west, each with a label on top of it.
func twoPhones(panel *diagram.Panel) {
	axes := [3]orient.Vector{east.Scale(0.3), north.Scale(0.3), up.Scale(0.3)}
	for _, origin := range []orient.Vector{east, east.Scale(-1)} {
		panel.Models = append(panel.Models, diagram.Model{Name: "phone", Axes: axes, Origin: origin})
		diagram.Add(panel, diagram.Label{Text: "phone", At: origin, Colour: red})
	}
}

func TestEveryModelIsFoundAndKeptClearOfLabels(t *testing.T) {
	var p Painter
	painted(&p, fromAbove(twoPhones))
	view := &p.Views[0]
	for x, want := range map[int]bool{50: true, 150: false, 250: true} {
		if found := math.Abs(view.ModelAt(image.Pt(x, 150))-diagram.CameraDistance) < 0.1; found != want {
			t.Errorf("at column %d a model is found: %v", x, found)
		}
	}
	if len(p.Occupied) != 2 {
		t.Fatalf("the labels are at %v", p.Occupied)
	}
	for _, box := range p.Occupied {
		if box.Min.Y <= 150 && box.Max.Y > 150 && (box.Min.X < 58 || box.Max.X > 242) {
			t.Errorf("the label at %v covers a phone", box)
		}
	}
}

func TestAPainterKeepsOnlyMemoryFromOnePictureToTheNext(t *testing.T) {
	var p Painter
	painted(&p, with(diagram.Sector{Axis: up, Start: east, Angle: 1, Outer: 1, Colour: red}))
	painted(&p, with(diagram.Marker{At: north, Colour: red, Label: "q"}))
	d := fromAbove(twoPhones)
	picture := painted(&p, d)
	if !bytes.Equal(picture.Pix, painted(new(Painter), d).Pix) {
		t.Error("earlier pictures show in a later one")
	}
	const subImage = 1 // The many runs average away the buffers that each of the renderer's workers makes on its first job.
	if allocations := testing.AllocsPerRun(50, func() { p.Draw(picture, d, 1, 4) }); allocations > subImage {
		t.Errorf("painting it again allocates %g times", allocations)
	}
}
