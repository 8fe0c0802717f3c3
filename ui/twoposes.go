package ui

import (
	"image/color"

	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/scene"
	"github.com/gimbal/gimbal/ui/internal/widget"
)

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
