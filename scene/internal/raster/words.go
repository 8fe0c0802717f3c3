package raster

import (
	"image"
	"strings"

	"github.com/gimbal/gimbal/render"
	"github.com/gimbal/gimbal/render/paint"
	"github.com/gimbal/gimbal/scene/internal/diagram"
)

// An alignment is the share of the spare room that lies to the left of some words.
type alignment float64

const (
	left    alignment = 0
	centred alignment = 0.5
	right   alignment = 1
)

func face(bold bool) paint.Face {
	if bold {
		return paint.Bold
	}
	return paint.Regular
}

// write draws spans on one line across an area, in smaller type if they would not fit.
// It returns the box that they take.
func (p *Painter) write(across image.Rectangle, y int, points float64, align alignment, spans ...diagram.Span) image.Rectangle {
	if len(spans) == 0 {
		return image.Rectangle{}
	}
	room, width := float64(across.Dx()-2*p.px(16)), 0.0
	for _, s := range spans {
		width += p.fonts.Width(s.Text, p.font(face(s.Bold), points))
	}
	if width > room {
		points, width = points*max(room, 1)/width, room
	}
	start := float64(across.Min.X+p.px(16)) + float64(align)*(room-width)
	x := start
	for _, s := range spans {
		x = p.canvas.Text(s.Text, p.font(face(s.Bold), points), paint.Point{X: x, Y: float64(y)}, s.Colour)
	}
	box := image.Rect(int(start), y-p.px(0.6*points), int(x), y+p.px(0.6*points))
	p.Occupied = append(p.Occupied, box)
	return box
}

// bannerRoom returns the corner beside the heading, which the gimbal leaves free. A narrow page
// has none, and gives its whole width.
func (p *Painter) bannerRoom(page, heading image.Rectangle) (room image.Rectangle, align alignment) {
	room = page.Inset(p.px(10))
	corner := room
	corner.Min.X = max(heading.Max.X+p.px(10), (page.Min.X+page.Max.X)/2+p.px(44))
	if corner.Dx() >= p.px(180) {
		return corner, right
	}
	return room, centred
}

// wrapClauses breaks a text at its colons, from the last, before it breaks any clause.
func (p *Painter) wrapClauses(text string, font paint.Font, width float64) []string {
	at := strings.LastIndex(text, ": ")
	if at < 0 || p.fonts.Width(text, font) <= width {
		return p.fonts.Wrap(text, font, width)
	}
	return append(p.wrapClauses(text[:at+1], font, width), p.fonts.Wrap(text[at+2:], font, width)...)
}

// drawBanner paints a warning. It stands at the top if it can, so as not to hide the ground.
func (p *Painter) drawBanner(banner diagram.Banner, page, heading image.Rectangle) {
	if banner.Text == "" {
		return
	}
	const clauses, smallest = 3, 12
	room, align := p.bannerRoom(page, heading)
	wrap := func(size float64) []string {
		return p.wrapClauses(banner.Text, p.font(paint.Bold, size), float64(room.Dx()-p.px(24)))
	}
	size := 15.0
	for size > smallest && len(wrap(size)) > clauses {
		size--
	}
	lines, width := wrap(size), 0.0
	for _, line := range lines {
		width = max(width, p.fonts.Width(line, p.font(paint.Bold, size)))
	}
	top, height := room.Min.Y, p.px(14+20*float64(len(lines)))
	if align == centred { // over the ground, and not over the pivots that have lined up
		top = room.Max.Y - p.px(28) - height
	}
	box := image.Rect(0, top, int(width)+p.px(24), top+height)
	box = box.Add(image.Pt(room.Min.X+int(float64(align)*float64(room.Dx()-box.Dx())), 0))
	p.canvas.Round(box, float64(p.px(8)), 0, banner.Background)
	for i, line := range lines {
		p.write(box, top+p.px(17+20*float64(i)), size, centred, diagram.Span{Text: line, Colour: banner.Colour, Bold: true})
	}
	p.Occupied = append(p.Occupied, box)
}

// drawTitle writes a panel's title and detail just above its contents.
func (p *Painter) drawTitle(panel *diagram.Panel, camera render.Camera, box image.Rectangle) {
	if panel.Title == "" {
		return
	}
	above := int(camera.Y - (panel.Extent.Above+0.11)*camera.Focal/diagram.CameraDistance)
	y := max(above-p.px(36), box.Min.Y+p.px(16))
	p.write(box, y, 18, centred, diagram.Span{Text: panel.Title, Colour: p.theme.Text, Bold: true})
	p.write(box, y+p.px(23), 15, centred, diagram.Span{Text: panel.Detail, Colour: p.theme.Muted})
}
