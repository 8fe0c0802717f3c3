package panel

import (
	"image/color"

	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/ui/internal/export/deck"
	"github.com/gimbal/gimbal/ui/internal/widget"
)

// curve plots a function of the way across.
func curve(colour color.RGBA, at func(t float64) float64) widget.Curve {
	return widget.Curve{Colour: colour, Span: func(from, to float64) (float64, float64) {
		start, middle, end := at(from), at((from+to)/2), at(to)
		return min(start, middle, end), max(start, middle, end)
	}}
}

// AngleColours gives each of a convention's angles its colour, in the user's theme.
func (k *Kit) AngleColours(c orient.Convention) [3]color.RGBA { return deck.AngleColours(c, k.Palette) }

// motionPlot is a plot over the instrument's motion, which can be scrubbed.
func (k instrumentKit) motionPlot(id widget.ID, r widget.Rect, plot widget.Plot) {
	start := *k.scene // the curves do not depend on how far the motion has gone
	start.Seek(0)
	start.Play(false)
	plot.Key, plot.Cursor, plot.Hint = start, k.scene.Progress(), "Drag to scrub. An arrowhead marks where a curve goes off the plot."
	if progress, dragged := k.Plot(id, r, plot); dragged {
		k.scene.Seek(progress)
	}
}

func (k *Kit) legend(row widget.Rect, name string, colour color.RGBA, value string) {
	k.Box(row.Left(20).Pad(3, row.H/2-1.5), 1, colour)
	k.Word(&row, name, Plain, Gap)
	k.Text(row, value, Mono)
}
