package ui

import (
	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/ui/internal/widget"
)

func (a *app) vectorsPanel(column *widget.Rect) {
	const labelWidth = 68
	g, s := &a.gui, &a.scene
	a.panel(column, func(inner *widget.Rect) {
		inner.Top(3)
		turns, _ := g.Choice("turns", control(inner), number(s.VectorTurns), "D v rewrites a fixed vector in the body's axes; M v turns the vector with the body", "the frame turns", "the vector turns")
		s.VectorTurns = turns == 1
		g.Paragraph(inner, [...]string{"D v is each fixed vector in the body's axes.", "M v is each vector turned with the body."}[turns], a.muted())
		for i, v := range s.Vectors() {
			inner.Top(4)
			head := inner.Top(22)
			g.Word(&head, v.Symbol+"  "+v.Name, bold.In(v.Colour), 0)
			if i == 0 {
				a.axisHeads(widget.Rect{X: inner.X + labelWidth, Y: head.Y, W: inner.W - labelWidth, H: head.H})
			}
			set := [...]func(orient.Vector){2: s.SetOwn}[i]
			row := inner.Top(25)
			g.Text(row.Left(labelWidth), "world", a.muted())
			a.triple("own", row, v.World, 3, set)
			row = inner.Top(25)
			g.Text(row.Left(labelWidth), either(s.VectorTurns, "world, M ", "body, D ")+v.Symbol, widget.Ink{Size: 12, Colour: a.palette.Muted})
			a.triple("", row, v.Result, 3, nil)
			if i == 1 {
				row = inner.Top(25)
				g.Text(row.Left(labelWidth), "dip", a.muted())
				g.Text(row.Right(84).Pad(5, 0), a.angleText(s.Dip), mono)
				dip, _ := g.Slider("dip", row, s.Dip.Degrees(), widget.Slider{Min: -90, Max: 90, Step: 1, Colour: v.Colour, Hint: "How far the field points below the horizon"})
				s.Dip = orient.Angle(dip) * orient.Degree
			}
		}
	})
	a.shortestTurn(column)
}

func (a *app) shortestTurn(column *widget.Rect) {
	g, s := &a.gui, &a.scene
	a.panel(column, func(inner *widget.Rect) {
		row := control(inner)
		g.Text(row.Left(150), "In focus", bold)
		if from, picked := g.Choice("from", row, s.From, "The vector whose parts the view draws", "g", "m", "v"); picked && s.From == s.To {
			s.From, s.To = from, from
		} else {
			s.From = from
		}
		row = control(inner)
		g.Text(row.Left(150), "Shortest turn to", bold)
		s.To, _ = g.Choice("to", row, s.To, "Show the least turn that takes the vector in focus to this one", "g", "m", "v")
		turn, err := s.ShortestTurn()
		switch {
		case s.From == s.To:
			g.Paragraph(inner, "Choose another vector to see the turn between the two.", a.muted())
		case err != nil:
			g.Paragraph(inner, sentence(err.Error())+".", a.muted())
		default:
			axis, angle := turn.AxisAngle()
			row = inner.Top(25)
			g.Text(row.Left(62), "axis", a.muted())
			a.triple("", row, axis, 3, nil)
			row = control(inner)
			if g.Button("turn", row.Right(130), "Make it the pose", "Turn the model by this turn") {
				s.SetPose(s.Form().Frame().Pose(turn))
			}
			g.Text(row.Left(62), "angle", a.muted())
			g.Text(row.Pad(5, 0), a.angleText(angle), mono.At(0))
		}
	})
}
