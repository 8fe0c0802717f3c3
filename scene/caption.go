package scene

import (
	"regexp"
	"strings"

	"github.com/gimbal/gimbal/render/paint"
)

// A captionLayout is a caption broken into lines.
type captionLayout struct {
	points float64
	lines  []string
	height int
}

// layOutCaption finds the largest type, up to projector size, that leaves most of the
// picture to the scene. It measures every digit as a wide one and counts a spare line,
// so that live numbers do not move the scene.
func (p *Painter) layOutCaption(c Caption) (layout captionLayout) {
	if c == (Caption{}) {
		return layout
	}
	size := p.canvas.Image.Rect.Size()
	room := float64(size.X - 2*p.px(16))
	for layout.points = min(max(room/p.scale/34, 17), 28); ; layout.points-- {
		font := p.font(paint.Regular, layout.points)
		layout.lines = p.fonts.Wrap(c.Text, font, room)
		lines := max(len(layout.lines), len(p.fonts.Wrap(widest(c.Text), font, room)))
		if c.Verdict != "" {
			lines++
		}
		layout.height = p.px(layout.points * (3.1 + 1.35*float64(lines)))
		if layout.height <= size.Y*2/5 || layout.points <= 11 {
			layout.height = min(layout.height, size.Y*2/3)
			return layout
		}
	}
}

var numberPattern = regexp.MustCompile(`−?\d+(?:\.\d+)?°?`)

// widest stands a long number in for each number of a text.
func widest(text string) string {
	return numberPattern.ReplaceAllStringFunc(text, func(number string) string {
		if strings.HasSuffix(number, "°") {
			return "−000.0°"
		}
		return "−0.00"
	})
}

func (p *Painter) drawCaption(layout captionLayout, c Caption) {
	if layout.height == 0 {
		return
	}
	box := p.canvas.Image.Rect
	box.Max.Y = box.Min.Y + layout.height
	p.canvas.Clip = box
	p.canvas.Fill(box, p.palette.Panel)
	row := func(n float64) int { return box.Min.Y + p.px(layout.points*(1.3+1.35*n)) }
	p.write(box, row(0), layout.points*1.1, left, span{c.Title, paint.Bold, p.palette.Accent})
	for i, line := range layout.lines {
		p.write(box, row(float64(i)+1.2), layout.points, left, span{line, paint.Regular, p.palette.Text})
	}
	verdict := span{c.Verdict, paint.Bold, p.palette.Warning}
	if c.Solved {
		verdict.colour = p.palette.Good
	}
	p.write(box, box.Max.Y-p.px(layout.points*1.05), layout.points*0.9, left, verdict)
	p.canvas.Clip = p.canvas.Image.Rect
}
