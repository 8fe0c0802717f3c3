package ui

import (
	"image/color"
	"math"

	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/ui/internal/widget"
)

func (a *app) ratesPanel(column *widget.Rect) {
	g, s := &a.gui, &a.scene
	unit := s.Unit.Radians()
	a.panel(column, func(inner *widget.Rect) {
		row := control(inner)
		if in, picked := g.Choice("spin/in", row.Right(116), int(s.SpinIn), "Whose axes the angular velocity is given in", "world", "body"); picked {
			s.SetSpin(s.Spin, orient.Coordinates(in))
		}
		g.Word(&row, "Spin ω", bold, gap)
		g.Text(row, either(s.Unit == orient.Radian, "rad/s", "°/s"), a.muted())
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
