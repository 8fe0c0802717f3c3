package panel

import (
	"fmt"

	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/render/paint"
	"github.com/gimbal/gimbal/scene"
	"github.com/gimbal/gimbal/ui/internal/widget"
)

func (b bench) steps(column *widget.Rect) {
	s := b.scene
	way := s.Way
	if way == scene.BothWays {
		way = scene.BodyFixed
	}
	partial := s.Partial(way)
	b.Section(column, func(inner *widget.Rect) {
		inner.Top(3)
		chosen, _ := b.Choice("way", Control(inner), int(s.Way), "The way from no rotation to this pose", "body", "space", "both", "one turn")
		s.Way = scene.Way(chosen)
		b.transport(inner, 1./3)
		b.Paragraph(inner, [...]string{
			scene.BodyFixed:  "Body-fixed: the leftmost factor first, each turn about an axis that the earlier ones have moved.",
			scene.SpaceFixed: "Space-fixed: the rightmost factor first, each turn about an axis of the world.",
			scene.BothWays:   "Body-fixed and space-fixed take the same turns in opposite orders, and end together.",
			scene.SingleTurn: "Any pose is one turn about one axis: the Euler axis.",
		}[s.Way], b.Muted())
		if way != scene.SingleTurn {
			inner.Top(6)
			b.turnList(inner, way, partial)
		}
	})
	b.Section(column, func(inner *widget.Rect) {
		b.Heading(inner.Top(26), "Product so far", "body → world")
		m := partial.Product.Matrix()
		b.readouts.matrixGrid(inner, "partial", false, 25, func(cell widget.Rect, i int) {
			cell = cell.Pad(4, 0)
			b.Text(cell, scene.Decimal(m[i/3][i%3], 4), b.Fitting(Mono, "−0.0000", cell.W))
		})
	})
}

// turnList shows the three turns in the order they are taken, with the one in hand lit.
func (b bench) turnList(column *widget.Rect, way scene.Way, partial scene.Partial) {
	angles := b.scene.Angles()
	c := angles.Convention
	for order := range 3 {
		n := order
		if way == scene.SpaceFixed {
			n = 2 - order
		}
		f, row := c.Factors()[n], column.Top(RowHeight)
		colour := b.Palette.Axes[f.Axis]
		if partial.Turning == n {
			b.Box(row, 6, paint.Fade(colour, 0.18))
		}
		row = row.Pad(Gap, 0)
		b.Text(row.Left(18), fmt.Sprint(order+1), b.Muted())
		b.Word(&row, scene.FactorName(c, n), Bold.In(colour), Gap)
		b.Text(row.Right(78), b.AngleText(angles.Values[f.Index]*orient.Angle(partial.Done[n])), Mono)
		b.Text(row, "about "+b.scene.Pivot(way, n), Plain)
	}
}
