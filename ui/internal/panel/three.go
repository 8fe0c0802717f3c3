package panel

import (
	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/scene"
	"github.com/gimbal/gimbal/ui/internal/widget"
)

// three says how each of the first three cards takes the active card's numbers.
func (b bench) three(column *widget.Rect) {
	s := b.scene
	var readings [scene.Cards - 1]orient.Angles
	for card := range readings {
		readings[card] = orient.Angles{Convention: s.Card(card).Convention, Values: s.Angles().Values}
	}
	b.Section(column, func(inner *widget.Rect) {
		b.Text(inner.Top(26), "The same numbers, three poses", Bold)
		b.Paragraph(inner, "The cards give one pose different numbers. Here "+s.Angles().Convention.Title()+
			"'s three numbers are copied unchanged, in order, as yaw, pitch and roll.", b.Muted())
	})
	for _, reading := range readings {
		b.Section(column, func(inner *widget.Rect) { b.reading(inner, reading) })
	}
}

// reading shows the axes and the order of one convention's turns, and how far they lead from the pose.
func (b bench) reading(column *widget.Rect, angles orient.Angles) {
	c, head := angles.Convention, column.Top(26)
	if off := angles.Pose().AngleTo(b.scene.Pose()); c == b.scene.Angles().Convention {
		b.Text(head, "as meant", b.Muted().At(1))
	} else {
		colour := b.Palette.Warning
		if off < 0.05*orient.Degree {
			colour = b.Palette.Good
		}
		b.Text(head, b.AngleText(off)+" off", Mono.In(colour))
	}
	b.Text(head, c.Title(), Bold)
	for n, f := range c.Factors() {
		row, ink := column.Top(22), Plain.In(b.Palette.Axes[f.Axis])
		b.Text(row.Left(44), c.Parameters()[f.Index].Name, Plain)
		b.Text(row.Left(62), scene.FactorName(c, n), ink)
		about := "about " + c.Frame().BodyDirection(f.Axis)
		if f.Turn(1) < f.Turn(0) {
			about += ", reversed"
		}
		b.Text(row, about, b.Muted())
	}
}
