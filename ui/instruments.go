package ui

import (
	"fmt"
	"math"

	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/orient/notation"
	"github.com/gimbal/gimbal/scene"
	"github.com/gimbal/gimbal/ui/internal/widget"
)

// instruments shows the choice of instrument, and the panel of the one in use.
func (a *app) instruments(column *widget.Rect) {
	g, s := &a.gui, &a.scene
	all := []struct {
		name, hint string
		panel      func(*widget.Rect)
	}{
		scene.Numbers:  {"Numbers", "The pose as a matrix, a quaternion and more", a.numbers},
		scene.Steps:    {"Step through", "The three turns, one at a time", a.stepsPanel},
		scene.Formula:  {"Formula", "The three factors and their product, in symbols", a.formulaPanel},
		scene.Vectors:  {"Vectors", "Gravity and other vectors, in the world's and the body's axes", a.vectorsPanel},
		scene.TwoPoses: {"Two poses", "Interpolate between two poses, or compose them", a.posesPanel},
		scene.Rates:    {"Rates", "Spin the body, and plot the Euler rates", a.ratesPanel},
	}
	rows := column.Top(2*(rowHeight+4)).Pad(-2, 0)
	for i, instrument := range all {
		cell := widget.Rect{X: rows.X, Y: rows.Y + float64(i/3)*(rowHeight+4), W: rows.W, H: rowHeight}.Column(i%3, 3).Pad(2, 0)
		if g.Toggle(widget.ID("instrument/"+instrument.name), cell, instrument.name, s.Instrument() == scene.Instrument(i), instrument.hint) {
			s.SetInstrument(scene.Instrument(i))
		}
	}
	column.Top(4)
	all[s.Instrument()].panel(column)
}

// transport plays and scrubs the instrument's motion.
func (a *app) transport(column *widget.Rect, detent float64) {
	g, s, row := &a.gui, &a.scene, control(column)
	if g.Toggle("play", row.Left(64), either(s.Playing(), "Pause", "Play"), true, "Play or pause (Space)") {
		s.Play(!s.Playing())
	}
	row.Left(gap)
	if progress, changed := g.Slider("progress", row, s.Progress(), widget.Slider{Max: 1, Step: 0.005, Detent: detent, Colour: a.palette.Accent, Hint: "Scrub through the motion"}); changed {
		s.Seek(progress)
	}
}

func (a *app) stepInstrument(direction int) {
	const slack = 0.01
	stops := either(a.scene.Instrument() == scene.Steps, 3.0, 12)
	at := a.scene.Progress()*stops + float64(direction)*(0.5+slack)
	a.scene.Seek(math.Round(at) / stops)
}

// triple shows three numbers in a row, and lets them be typed over if there is a set function.
func (a *app) triple(id widget.ID, row widget.Rect, v orient.Vector, decimals int, set func(orient.Vector)) {
	const limit = 1e4
	parts := v.Array()
	for i, part := range parts {
		cell, text := row.Column(i, 3), scene.Decimal(part, decimals)
		if set == nil {
			a.gui.Text(cell.Pad(5, 0), text, mono)
		} else if typed, ok := a.gui.Field(id+widget.ID(fmt.Sprint("/", i)), cell.Pad(1, 1), widget.Field{Shown: text, Editable: editable(part), Ink: mono, Boxed: true, Hint: "Click to type"}); ok {
			n, err := notation.ReadNumber(typed, a.scene.Unit)
			if err == nil && math.Abs(n) >= limit {
				err = fmt.Errorf("%s is too large: the limit is %g", typed, float64(limit))
			}
			if parts[i] = n; err != nil {
				a.fail(err)
			} else {
				set(orient.Vector{X: parts[0], Y: parts[1], Z: parts[2]})
			}
		}
	}
}

func (a *app) axisHeads(row widget.Rect) {
	for axis := orient.X; axis <= orient.Z; axis++ {
		a.gui.Text(row.Column(int(axis), 3).Pad(5, 0), axis.String(), widget.Ink{Size: 12, Colour: a.palette.Axes[axis], Align: 1})
	}
}
