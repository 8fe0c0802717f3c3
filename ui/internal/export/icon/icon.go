// Package icon draws the icon of the program.
package icon

import (
	"image"
	"image/color"
	"math"

	"github.com/gimbal/gimbal/render/paint"
	"github.com/gimbal/gimbal/scene"
)

// Draw draws three rings in the colours of the axes.
func Draw(side int) image.Image {
	segments := max(48, side/6) // a large icon would show the corners
	picture, size := image.NewRGBA(image.Rect(0, 0, side, side)), float64(side)
	canvas, palette := paint.On(picture, nil), new(scene.Scene).Palette()
	canvas.Round(picture.Rect, size/5, 0, palette.Sky)
	for ring, colour := range []color.RGBA{palette.Axes[2], palette.Axes[1], palette.Axes[0]} {
		at := func(step int) paint.Point {
			sin, cos := math.Sincos(2 * math.Pi * float64(step) / float64(segments))
			tiltSin, tiltCos := math.Sincos(math.Pi/2 + float64(ring)*math.Pi/3)
			return paint.Point{X: size * (0.5 + 0.4*cos*tiltCos - 0.17*sin*tiltSin), Y: size * (0.5 + 0.4*cos*tiltSin + 0.17*sin*tiltCos)}
		}
		for step := range segments {
			canvas.Line(at(step), at(step+1), size/16, colour)
		}
	}
	return picture
}
