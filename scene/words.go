package scene

import (
	"image"
	"image/color"

	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/render/paint"
)

// A span is a stretch of a line of text.
type span struct {
	text   string
	face   paint.Face
	colour color.RGBA
}

type alignment float64

const (
	left    alignment = 0
	centred alignment = 0.5
)

// write draws spans on one line across an area, in smaller type if they would not fit.
func (p *Painter) write(across image.Rectangle, y int, points float64, align alignment, spans ...span) {
	room, width := float64(across.Dx()-2*p.px(16)), 0.0
	for _, s := range spans {
		width += p.fonts.Width(s.text, p.font(s.face, points))
	}
	if width > room {
		points, width = points*max(room, 1)/width, room
	}
	start := float64(across.Min.X+p.px(16)) + float64(align)*(room-width)
	x := start
	for _, s := range spans {
		x = p.canvas.Text(s.text, p.font(s.face, points), paint.Point{X: x, Y: float64(y)}, s.colour)
	}
	p.taken = append(p.taken, image.Rect(int(start), y-p.px(0.6*points), int(x), y+p.px(0.6*points)))
}

// drawHeading names the convention and its axes.
func (p *Painter) drawHeading(s *Scene, view image.Rectangle, values bool) {
	form, c := s.Form(), s.Angles().Convention
	detail := form.Axes()
	if c == orient.Android {
		detail = "older sensor; " + detail
	}
	p.write(view, view.Min.Y+p.px(22), 16, left, span{c.Title() + "  ", paint.Bold, p.palette.Text}, span{detail, paint.Regular, p.palette.Muted})
	if !values {
		return
	}
	var spans [3]span
	for _, f := range c.Factors() {
		spans[f.Index] = span{c.Parameters()[f.Index].Name + " " + s.angleText(s.Angles().Values[f.Index]) + "    ", paint.Regular, p.palette.Axes[f.Axis]}
	}
	p.write(view, view.Min.Y+p.px(44), 15, left, spans[:]...)
}

// drawFormula writes the product. In a step-through, the factors still to come are faint.
func (p *Painter) drawFormula(s *Scene, view image.Rectangle) {
	c := s.Angles().Convention
	stepping := s.instrument == Steps && s.Way < BothWays
	spans := []span{{"M  =  ", paint.Regular, p.palette.Muted}}
	for n, f := range c.Factors() {
		factor := span{FactorName(c, n), paint.Regular, p.palette.Axes[f.Axis]}
		if stepping {
			if partial := s.Partial(s.Way); partial.Turning == n {
				factor.face = paint.Bold
			} else if partial.Done[n] == 0 {
				factor.colour = paint.Fade(factor.colour, 0.35)
			}
		}
		spans = append(spans, factor, span{" · ", paint.Regular, p.palette.Muted})
	}
	p.write(view, view.Max.Y-p.px(20), 19, centred, spans[:len(spans)-1]...)
}

// drawBanner says what is lost at gimbal lock.
func (p *Painter) drawBanner(s *Scene, view image.Rectangle) {
	if s.Angles().Lock().State != orient.Locked || s.instrument == Steps || s.instrument == TwoPoses {
		return
	}
	font := p.font(paint.Bold, 15)
	lines := p.fonts.Wrap("Gimbal lock: "+s.Value().ExplainLock(), font, float64(view.Dx()-p.px(64)))
	width := 0.0
	for _, line := range lines {
		width = max(width, p.fonts.Width(line, font))
	}
	top := view.Max.Y - p.px(56+20*float64(len(lines))) // above the formula
	box := image.Rect(0, top, int(width)+p.px(34), top+p.px(14+20*float64(len(lines))))
	box = box.Add(image.Pt(view.Min.X+(view.Dx()-box.Dx())/2, 0))
	p.canvas.Round(box, float64(p.px(8)), 0, darkPalette.Warning)
	for i, line := range lines {
		p.write(box, top+p.px(17+20*float64(i)), 15, centred, span{line, paint.Bold, lightPalette.Text})
	}
	p.taken = append(p.taken, box)
}

func (p *Painter) drawStageTitle(st *stage, on placedModel, frame image.Rectangle) {
	if st.title == "" {
		return
	}
	above := int(on.camera.Y - 1.62*on.camera.Focal/st.zoom/cameraDistance)
	y := max(above-p.px(36), frame.Min.Y+p.px(16))
	p.write(frame, y, 18, centred, span{st.title, paint.Bold, p.palette.Text})
	p.write(frame, y+p.px(23), 15, centred, span{st.detail, paint.Regular, p.palette.Muted})
}
