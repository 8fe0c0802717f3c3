package widget

import (
	"image/color"
	"math"

	"github.com/gimbal/gimbal/render/paint"
)

// A Slider describes one slider.
type Slider struct {
	Min, Max float64
	Step     float64 // of the wheel and the arrow keys, and what a drag rounds to. Shift takes a tenth.
	Detent   float64 // a quick drag catches at multiples of this, unless it is 0
	Colour   color.RGBA
	Marks    []float64
	Mark     color.RGBA
	Hint     string
}

// fingerSlider is the least height at which a slider has a knob large enough for a finger.
const fingerSlider = 40

// Slider shows a value, and returns it as the user has set it.
func (c *Context) Slider(id ID, r Rect, value float64, s Slider) (set float64, changed bool) {
	knob := 7.0
	if r.H >= fingerSlider {
		knob = 11
	}
	response := c.focusable(id, r, s.Hint)
	track := r.Pad(knob+1, r.H/2-2)
	perPoint := (s.Max - s.Min) / max(track.W, 1)
	if c.Event.Shift {
		s.Step, s.Detent = s.Step/10, 0
	}
	set, changed = c.slide(response, value, s)
	if response.Held {
		pointed := s.Min + (c.Event.Pointer.X-track.X)*perPoint
		if response.Pressed {
			c.drag = sliderDrag{Slider: s, reach: knob * perPoint, catch: 3 * perPoint}
			c.drag.start(pointed, value)
		}
		c.drag.Slider = s
		set, changed = c.drag.move(pointed, perPoint/min(c.Scale, 1)), true
	}
	if changed {
		set = min(max(set, s.Min), s.Max) + 0
	}

	x := func(v float64) float64 { return track.X + (min(max(v, s.Min), s.Max)-s.Min)/perPoint }
	c.Box(track, 2, c.Style.Line)
	for tick := math.Ceil(s.Min/s.Detent-1e-9) * s.Detent; s.Detent > 0 && tick <= s.Max+1e-9; tick += s.Detent {
		c.Box(Rect{x(tick) - 0.5, track.Y - 2, 1, 8}, 0, c.Style.Line)
	}
	c.Box(Rect{min(x(0), x(set)), track.Y, math.Abs(x(set) - x(0)), track.H}, 2, s.Colour)
	for _, mark := range s.Marks {
		tip := paint.Point{X: x(mark), Y: track.Y - 1}
		c.Triangle(tip, paint.Point{X: tip.X - 4, Y: tip.Y - 5}, paint.Point{X: tip.X + 4, Y: tip.Y - 5}, s.Mark)
	}
	centre := paint.Point{X: x(set), Y: track.Y + track.H/2}
	if response.Hovered || response.Held {
		c.Line(centre, centre, 2*knob+8, paint.Fade(s.Colour, 0.25))
	}
	c.Line(centre, centre, 2*knob, s.Colour)
	return set, changed
}

// A sliderDrag follows the pointer along a slider. A short slider has several steps to a pixel, so a slow drag moves by
// no more than a step a pixel, for as long as the pointer stays on the knob. Its lengths are in the slider's own unit.
type sliderDrag struct {
	Slider
	reach, catch float64 // of the knob, and of a detent
	pointed      float64 // the value under the pointer
	lead         float64 // of the knob over the pointer
	exact, set   float64 // the knob's value, before and after rounding
}

// start takes hold of the knob where it is, or else brings it to the pointer.
func (d *sliderDrag) start(pointed, value float64) {
	d.pointed = pointed
	if math.Abs(value-pointed) <= d.reach {
		d.lead, d.exact, d.set = value-pointed, value, value
		return
	}
	d.place(d.catch)
	d.exact = d.set
}

// move returns the value for the pointer's new place.
func (d *sliderDrag) move(pointed, perPixel float64) float64 {
	moved := pointed - d.pointed
	d.pointed = pointed
	switch {
	case moved == 0:
	case math.Abs(moved) <= 1.5*perPixel:
		fine := d.exact + moved*min(d.Step/perPixel, 1)
		d.lead = min(max(fine-pointed, -d.reach), d.reach)
		d.place(d.Step / 2)
	default: // the knob comes back under the pointer
		d.lead = math.Copysign(max(math.Abs(d.lead)-math.Abs(moved)/2, 0), d.lead)
		d.place(d.catch)
		d.exact = d.set // a slow drag goes on from what is shown
	}
	return d.set
}

// place puts the knob on a detent, if one is within some distance, or else on a whole step.
func (d *sliderDrag) place(within float64) {
	d.exact = d.pointed + d.lead
	d.set = d.Step * math.Round(d.exact/d.Step)
	if caught := d.Detent * math.Round(d.exact/d.Detent); d.Detent > 0 && math.Abs(d.exact-caught) < within {
		d.set = caught
	}
}

// slide moves a value by the wheel and the keys.
func (c *Context) slide(response Response, value float64, s Slider) (float64, bool) {
	switch {
	case response.Hovered && c.takeWheel():
		return value + s.Step*c.Event.Wheel, true
	case !response.Focused:
		return value, false
	case c.Take(Right), c.Take(Up):
		return value + s.Step, true
	case c.Take(Left), c.Take(Down):
		return value - s.Step, true
	case c.Take(Home):
		return s.Min, true
	case c.Take(End):
		return s.Max, true
	}
	return value, false
}
