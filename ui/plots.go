package ui

import (
	"image/color"

	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/scene"
	"github.com/gimbal/gimbal/ui/internal/widget"
)

// curve plots a function of the way across.
func curve(colour color.RGBA, at func(t float64) float64) widget.Curve {
	return widget.Curve{Colour: colour, Span: func(from, to float64) (float64, float64) {
		start, middle, end := at(from), at((from+to)/2), at(to)
		return min(start, middle, end), max(start, middle, end)
	}}
}

// angleColours gives each of a convention's angles its axis's colour. Where two share an
// axis, the later is told apart by the text's colour.
func (a *app) angleColours(c orient.Convention) (colours [3]color.RGBA) {
	f := c.Factors()
	for _, factor := range f {
		colours[factor.Index] = a.palette.Axes[factor.Axis]
	}
	if f[0].Axis == f[2].Axis {
		colours[f[2].Index] = a.palette.Text
	}
	return colours
}

// rateText writes an angle a second.
func (a *app) rateText(rate orient.Angle) string {
	if a.scene.Unit == orient.Radian {
		return scene.Decimal(rate.Radians(), 2) + " rad/s"
	}
	return scene.Decimal(rate.Degrees(), 1) + "°/s"
}

// motionPlot is a plot over the instrument's motion, which can be scrubbed.
func (a *app) motionPlot(id widget.ID, r widget.Rect, plot widget.Plot) {
	start := a.scene // the curves do not depend on how far the motion has gone
	start.Seek(0)
	start.Play(false)
	plot.Key, plot.Cursor, plot.Hint = start, a.scene.Progress(), "Drag to scrub"
	if progress, dragged := a.gui.Plot(id, r, plot); dragged {
		a.scene.Seek(progress)
	}
}

func (a *app) legend(row widget.Rect, name string, colour color.RGBA, value string) {
	a.gui.Box(row.Left(20).Pad(3, row.H/2-1.5), 1, colour)
	a.gui.Word(&row, name, plain, gap)
	a.gui.Text(row, value, mono)
}
