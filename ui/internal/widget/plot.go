package widget

import (
	"image"
	"image/color"
	"math"

	"github.com/gimbal/gimbal/render/paint"
)

// A Curve gives the least and the greatest value over a stretch of a plot, whose width
// runs from 0 to 1. NaN leaves a gap.
type Curve struct {
	Colour color.RGBA
	Span   func(from, to float64) (low, high float64)
}

// A Plot describes some curves.
type Plot struct {
	Key       any // comparable: the curves are drawn again when it changes
	Min, Max  float64
	Curves    []Curve
	Shaded    func(from, to float64) bool // which stretches to mark; may be nil
	Shade     color.RGBA
	Cursor    float64 // from 0 to 1, or else out of sight
	Top, Foot string  // the labels of Max and Min
	Gutter    float64 // the width that they have on the left; with none they stand above and below
	Hint      string
}

// Plot shows curves with a cursor, and returns where the user has dragged that to.
func (c *Context) Plot(id ID, r Rect, p Plot) (cursor float64, dragged bool) {
	type key struct {
		curves any
		style  Style
	}
	c.plotLabels(&r, p)
	style, scale := c.Style, c.Scale
	c.Picture(id, r, key{p.Key, style}, func(dst *image.RGBA) { p.draw(paint.On(dst, nil), style, scale) })
	dragged = c.pointable(id, r, p.Hint).Held
	if dragged {
		p.Cursor = min(max((c.Event.Pointer.X-r.X)/max(r.W, 1), 0), 1)
	}
	if p.Cursor >= 0 && p.Cursor <= 1+1e-9 {
		c.Box(Rect{r.X + p.Cursor*(r.W-1.5), r.Y, 1.5, r.H}, 0, c.Style.Text)
	}
	return p.Cursor, dragged
}

// plotLabels cuts the labels from a plot's area, so that they never cover a curve.
func (c *Context) plotLabels(r *Rect, p Plot) {
	const height = 15
	ink, room := Ink{Size: 11, Colour: c.Style.Muted}, r
	if p.Gutter > 0 {
		gutter := r.Left(p.Gutter)
		gutter.Right(5)
		room, ink.Align = &gutter, 1
	}
	c.Text(room.Top(height), p.Top, ink)
	c.Text(room.Bottom(height), p.Foot, ink)
}

func (p Plot) draw(canvas paint.Canvas, style Style, scale float64) {
	area := canvas.Clip
	canvas.Fill(area, style.Window)
	width, margin := float64(area.Dx()), 3*scale
	y := func(value float64) float64 {
		fraction := min(max((value-p.Min)/max(p.Max-p.Min, 1e-12), -0.1), 1.1)
		return float64(area.Max.Y) - margin - fraction*(float64(area.Dy())-2*margin)
	}
	shade := paint.Mix(style.Window, p.Shade, 0.22)
	for x := range area.Dx() {
		if p.Shaded != nil && p.Shaded(float64(x)/width, float64(x+1)/width) { // a little wider, so that one column is seen
			canvas.Fill(image.Rect(area.Min.X+x-1, area.Min.Y, area.Min.X+x+2, area.Max.Y), shade)
		}
	}
	strokes := make([]strokes, len(p.Curves))
	for i, curve := range p.Curves {
		strokes[i] = make([]stroke, area.Dx())
		for x := range area.Dx() {
			low, high := curve.Span(float64(x)/width, float64(x+1)/width)
			strokes[i][x] = stroke{y(high), y(low)}
		}
		strokes[i].fill(canvas, curve.Colour, scale)
	}
	canvas.Fill(image.Rect(area.Min.X, int(y(0)), area.Max.X, int(y(0))+1), style.Line)
	for i, curve := range p.Curves {
		thickness := 1.5 + 0.6*float64(len(p.Curves)-1-i) // so that a curve shows from under a later one
		strokes[i].draw(canvas, curve.Colour, thickness, scale)
	}
	p.markOverflows(canvas, style, scale)
}

// An overflow is a stretch of columns over which a curve is beyond one edge of its plot.
type overflow struct {
	peak  int // the column in which it is furthest out
	above bool
}

// overflows returns where a curve leaves a plot of some columns.
func (p Plot) overflows(curve Curve, columns int) (overflows []overflow) {
	slack := 1e-6 * (p.Max - p.Min) // a curve that only touches the edge is whole
	var furthest [2]float64         // of the overflow that is open at each edge
	var open [2]int
	for x := range columns {
		low, high := curve.Span(float64(x)/float64(columns), float64(x+1)/float64(columns))
		for edge, out := range [2]float64{high - p.Max, p.Min - low} {
			switch {
			case !(out > slack):
				furthest[edge] = 0
			case furthest[edge] == 0:
				furthest[edge], open[edge] = out, len(overflows)
				overflows = append(overflows, overflow{x, edge == 0})
			case out > furthest[edge]:
				furthest[edge], overflows[open[edge]].peak = out, x
			}
		}
	}
	return overflows
}

// markOverflows puts an arrowhead on the edge wherever a curve goes beyond it. Two at one
// place stand one behind the other.
func (p Plot) markOverflows(canvas paint.Canvas, style Style, scale float64) {
	const width, height = 6.5, 9
	area := canvas.Clip
	var marked []overflow
	for _, curve := range p.Curves {
		overflows := p.overflows(curve, area.Dx())
		for _, c := range overflows {
			tip, inward := paint.Point{X: float64(area.Min.X+c.peak) + 0.5, Y: float64(area.Max.Y)}, -scale
			if c.above {
				tip.Y, inward = float64(area.Min.Y), scale
			}
			for _, other := range marked {
				if other.above == c.above && math.Abs(float64(other.peak-c.peak)) < width*scale {
					tip.Y += (height + 2) * inward
				}
			}
			arrowhead := func(grown float64, colour color.RGBA) {
				half, base := (width+1.6*grown)*scale, tip.Y+(height+1+grown)*inward
				point := paint.Point{X: tip.X, Y: tip.Y + (1-1.6*grown)*inward}
				canvas.Triangle(point, paint.Point{X: tip.X - half, Y: base}, paint.Point{X: tip.X + half, Y: base}, colour)
			}
			arrowhead(2, style.Window)
			arrowhead(0, curve.Colour)
		}
		marked = append(marked, overflows...)
	}
}
