package panel

import (
	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/scene"
	"github.com/gimbal/gimbal/ui/internal/widget"
)

// three says how each of the first three cards takes the active card's numbers.
func (k instrumentKit) three(column *widget.Rect) {
	s := k.scene
	var readings [scene.Cards - 1]orient.Angles
	for card := range readings {
		readings[card] = orient.Angles{Convention: s.Card(card).Convention, Values: s.Angles().Values}
	}
	k.Section(column, func(inner *widget.Rect) {
		k.Text(inner.Top(26), "The same numbers, three poses", Bold)
		k.Paragraph(inner, "The cards give one pose different numbers. Here "+s.Angles().Convention.Title()+
			"'s three numbers are copied unchanged, in order, as yaw, pitch and roll.", k.Muted())
	})
	for _, reading := range readings {
		k.Section(column, func(inner *widget.Rect) { k.reading(inner, reading) })
	}
}

// reading shows the axes and the order of one convention's turns, and how far they lead from the pose.
func (k instrumentKit) reading(column *widget.Rect, angles orient.Angles) {
	c, head := angles.Convention, column.Top(26)
	if off := angles.Pose().AngleTo(k.scene.Pose()); c == k.scene.Angles().Convention {
		k.Text(head, "as meant", k.Muted().At(1))
	} else {
		colour := k.Palette.Warning
		if off < 0.05*orient.Degree {
			colour = k.Palette.Good
		}
		k.Text(head, k.AngleText(off)+" off", Mono.In(colour))
	}
	k.Text(head, c.Title(), Bold)
	for _, f := range c.Factors() {
		row, ink := column.Top(22), Plain.In(k.Palette.Axes[f.Axis])
		k.Text(row.Left(44), c.Parameters()[f.Index].Name, Plain)
		k.Text(row.Left(18), f.Axis.String(), ink)
		about := "about " + c.Frame().BodyDirection(f.Axis)
		if f.Turn(1) < f.Turn(0) {
			about += ", reversed"
		}
		k.Text(row, about, k.Muted())
	}
}
