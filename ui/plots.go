package ui

import (
	"image/color"
	"math"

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

// rateText writes an angle a second briefly, for a plot's scale.
func (a *app) rateText(rate orient.Angle) string {
	if a.scene.Unit == orient.Radian {
		return scene.Decimal(rate.Radians(), 2) + " rad/s"
	}
	return scene.Decimal(rate.Degrees(), number(rate.Abs() < 10*orient.Degree && rate != 0)) + "°/s"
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

func (a *app) posesPanel(column *widget.Rect) {
	g, s := &a.gui, &a.scene
	a.panel(column, func(inner *widget.Rect) {
		inner.Top(3)
		if which, picked := g.Choice("editing", control(inner), s.Editing(), "Which of the two poses the sliders set", "set pose A", "set pose B"); picked {
			s.Edit(which)
		}
		c, head := s.Angles().Convention, inner.Top(16)
		head.Left(24)
		for i, colour := range a.angleColours(c) {
			g.Text(head.Column(i, 3).Pad(6, 0), c.Parameters()[i].Name, widget.Ink{Size: 12, Colour: colour, Align: 1})
		}
		for which, name := range []string{"A", "B"} {
			row := inner.Top(24)
			g.Text(row.Left(24), name, bold.In(a.palette.Accent))
			for i, angle := range c.Angles(s.End(which)).Values {
				a.fitted(row.Column(i, 3).Pad(6, 0), a.angleText(angle), widget.Ink{Face: mono.Face, Size: 14, Align: 1})
			}
		}
	})
	a.panel(column, func(inner *widget.Rect) {
		inner.Top(3)
		if compose, picked := g.Choice("pairing", control(inner), min(int(s.Pairing), 1), "Go from A to B, or make one turn after the other", "interpolate", "compose"); picked {
			s.Pairing = scene.Pairing(compose)
			s.Seek(1)
		}
		if s.Pairing != scene.Interpolate {
			axes, _ := g.Choice("fixed", control(inner), int(s.Pairing)-1, "Whose axes the second turn is about", "body-fixed", "space-fixed")
			s.Pairing = scene.Pairing(axes + 1)
		}
		a.transport(inner, 0.5)
		if s.Pairing != scene.Interpolate {
			g.Paragraph(inner, "The two orders end "+a.angleText(s.PathGap())+" apart.", plain)
			return
		}
		g.Paragraph(inner, "The paths are up to "+a.angleText(s.PathGap())+" apart.", plain)
		g.Text(inner.Top(rowHeight), "Angular speed", bold)
		plot, now := widget.Plot{Foot: "0"}, *s
		for which, colour := range []color.RGBA{a.palette.Accent, a.palette.Warning} {
			plot.Curves = append(plot.Curves, curve(colour, func(t float64) float64 { return now.PathSpeed(which, t).Radians() }))
			for i := range 17 {
				plot.Max = max(plot.Max, 1.25*s.PathSpeed(which, float64(i)/16).Radians(), 0.01)
			}
			a.legend(inner.Top(22), s.PathNames()[which], colour, a.rateText(s.PathSpeed(which, s.Progress())))
		}
		inner.Top(4)
		plot.Top = a.rateText(orient.Angle(plot.Max))
		a.motionPlot("speeds", inner.Top(150), plot)
	})
}

func (a *app) legend(row widget.Rect, name string, colour color.RGBA, value string) {
	a.gui.Box(row.Left(20).Pad(3, row.H/2-1.5), 1, colour)
	a.gui.Word(&row, name, plain, gap)
	a.gui.Text(row, value, mono)
}

func (a *app) ratesPanel(column *widget.Rect) {
	g, s := &a.gui, &a.scene
	unit := s.Unit.Radians()
	a.panel(column, func(inner *widget.Rect) {
		row := control(inner)
		if in, picked := g.Choice("spin/in", row.Right(116), int(s.SpinIn), "Whose axes the angular velocity is given in", "world", "body"); picked {
			s.SetSpin(s.Spin, orient.Coordinates(in))
		}
		g.Word(&row, "Spin ω", bold, gap)
		g.Text(row, [...]string{"°/s", "rad/s"}[number(s.Unit == orient.Radian)], a.muted())
		a.axisHeads(inner.Top(14))
		a.triple("spin", control(inner), s.Spin.Scale(1/unit), 2, func(v orient.Vector) { s.SetSpin(v.Scale(unit), s.SpinIn) })
		a.transport(inner, 0)
		if g.Button("spin/loop", control(inner), "Loop past the lock", "Spin about the middle axis, just missing the lock") {
			a.loopPastLock()
		}
		a.equivalents(inner)
	})
	now, sample := *s, s.SpinAt(s.Progress())
	c := s.Angles().Convention
	a.panel(column, func(inner *widget.Rect) {
		g.Text(inner.Top(24), "Euler rates, over one revolution", bold)
		reach := max(6*s.Spin.Norm(), 0.01)
		plot := widget.Plot{Min: -reach, Max: reach, Top: a.rateText(orient.Angle(reach)), Foot: a.rateText(orient.Angle(-reach))}
		for i, colour := range a.angleColours(c) {
			plot.Curves = append(plot.Curves, curve(colour, func(t float64) float64 { return now.SpinAt(t).Rates[i].Radians() }))
			value := a.rateText(sample.Rates[i])
			if sample.Locked || sample.Rates[i].Abs() > 1e4 {
				value = "none at lock"
			}
			a.legend(inner.Top(20), c.Parameters()[i].Name, colour, value)
		}
		inner.Top(4)
		a.motionPlot("rates", inner.Top(170), plot)
	})
	a.panel(column, func(inner *widget.Rect) {
		head, plot := inner.Top(24), widget.Plot{Min: -1, Max: 1, Top: "1", Foot: "−1"}
		g.Word(&head, "Quaternion", bold, 12)
		for i, colour := range []color.RGBA{a.palette.Text, a.palette.Axes[0], a.palette.Axes[1], a.palette.Axes[2]} {
			g.Word(&head, "wxyz"[i:i+1], bold.In(colour), gap)
			plot.Curves = append(plot.Curves, curve(colour, func(t float64) float64 {
				q := now.SpinAt(t).Quaternion
				return [...]float64{q.W, q.X, q.Y, q.Z}[i]
			}))
		}
		a.motionPlot("spinor", inner.Top(120), plot)
	})
}

// loopPastLock starts a spin that takes the middle angle close by its singular values.
func (a *app) loopPastLock() {
	const miss = 4 * orient.Degree
	s := &a.scene
	c := s.Angles().Convention
	f := c.Factors()
	var values [3]orient.Angle
	values[f[0].Index] = s.Angles().Values[f[0].Index]
	values[f[1].Index], values[f[2].Index] = c.Singular()[0]-90*orient.Degree, miss
	s.SetAngles(s.Active(), orient.Angles{Convention: c, Values: values}.Wrapped().Values)
	s.SetSpin(f[1].Axis.Vector().Scale(math.Pi/4), orient.BodyCoordinates)
	s.Play(true)
}
