package panel

import (
	"image/color"

	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/ui/internal/status"
	"github.com/gimbal/gimbal/ui/internal/widget"
)

const vectorLabelWidth = 68

func (b bench) vectors(column *widget.Rect) {
	const hint = "D v rewrites a fixed vector in the body's axes; M v turns the vector with the body"
	const magnetic, own = 1, 2
	s := b.scene
	b.Section(column, func(inner *widget.Rect) {
		inner.Top(3)
		s.VectorTurns = b.Switch("turns", Control(inner), s.VectorTurns, hint, "the frame turns", "the vector turns")
		meaning := "D v is each fixed vector in the body's axes."
		if s.VectorTurns {
			meaning = "M v is each vector turned with the body."
		}
		b.Paragraph(inner, meaning, b.Muted())
		for i, v := range s.Vectors() {
			inner.Top(4)
			head := inner.Top(22)
			b.Text(head, v.Symbol+"  "+v.Name, Bold.In(v.Colour))
			if i == 0 {
				head.Left(vectorLabelWidth)
				b.axisHeads(head)
			}
			row := inner.Top(25)
			b.Text(row.Left(vectorLabelWidth), "world", b.Muted())
			if i == own {
				b.tripleFields("own", row, v.World, 3, s.SetOwn)
			} else {
				b.triple(row, v.World, 3)
			}
			row = inner.Top(25)
			prefix := "body, D "
			if s.VectorTurns {
				prefix = "world, M "
			}
			b.Text(row.Left(vectorLabelWidth), prefix+v.Symbol, widget.Ink{Size: 12, Colour: b.Palette.Muted})
			b.triple(row, v.Result, 3)
			if i == magnetic {
				b.dip(inner.Top(25), v.Colour)
			}
		}
	})
	b.shortestTurn(column)
}

func (b bench) dip(row widget.Rect, colour color.RGBA) {
	b.Text(row.Left(vectorLabelWidth), "dip", b.Muted())
	b.Text(row.Right(84).Pad(5, 0), b.AngleText(b.scene.Dip), Mono)
	degrees, _ := b.Slider("dip", row, b.scene.Dip.Degrees(), widget.Slider{
		Min:    -90,
		Max:    90,
		Step:   1,
		Colour: colour,
		Hint:   "How far the field points below the horizon",
	})
	b.scene.Dip = orient.Angle(degrees) * orient.Degree
}

func (b bench) shortestTurn(column *widget.Rect) {
	s := b.scene
	b.Section(column, func(inner *widget.Rect) {
		row := Control(inner)
		b.Text(row.Left(150), "In focus", Bold)
		from, _ := b.Choice("from", row, s.From, "The vector whose parts the view draws", "g", "m", "v")
		if s.From == s.To {
			s.To = from
		}
		s.From = from
		row = Control(inner)
		b.Text(row.Left(150), "Shortest turn to", Bold)
		s.To, _ = b.Choice("to", row, s.To, "Show the least turn that takes the vector in focus to this one", "g", "m", "v")
		turn, err := s.ShortestTurn()
		switch {
		case s.From == s.To:
			b.Paragraph(inner, "Choose another vector to see the turn between the two.", b.Muted())
		case err != nil:
			b.Paragraph(inner, status.Sentence(err.Error())+".", b.Muted())
		default:
			axis, angle := turn.AxisAngle()
			row = inner.Top(25)
			b.Text(row.Left(62), "axis", b.Muted())
			b.triple(row, axis, 3)
			row = Control(inner)
			if b.Button("turn", row.Right(130), "Make it the pose", "Turn the model by this turn") {
				s.SetPose(s.Form().Frame().Pose(turn))
			}
			b.Text(row.Left(62), "angle", b.Muted())
			b.Text(row.Pad(5, 0), b.AngleText(angle), Mono.At(0))
		}
	})
}
