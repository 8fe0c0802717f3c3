package ui

import (
	"fmt"

	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/render/paint"
	"github.com/gimbal/gimbal/scene"
	"github.com/gimbal/gimbal/ui/internal/widget"
)

func (a *app) stepsPanel(column *widget.Rect) {
	g, s := &a.gui, &a.scene
	way := s.Way
	if way == scene.BothWays {
		way = scene.BodyFixed
	}
	partial := s.Partial(way)
	a.panel(column, func(inner *widget.Rect) {
		inner.Top(3)
		chosen, _ := g.Choice("way", control(inner), int(s.Way), "The way from no rotation to this pose", "body", "space", "both", "one turn")
		s.Way = scene.Way(chosen)
		a.transport(inner, 1./3)
		g.Paragraph(inner, [...]string{
			scene.BodyFixed:  "Body-fixed: the leftmost factor first, each turn about an axis that the earlier ones have moved.",
			scene.SpaceFixed: "Space-fixed: the rightmost factor first, each turn about an axis of the world.",
			scene.BothWays:   "Body-fixed and space-fixed take the same turns in opposite orders, and end together.",
			scene.SingleTurn: "Any pose is one turn about one axis: the Euler axis.",
		}[s.Way], a.muted())
		if way != scene.SingleTurn {
			inner.Top(6)
			a.turnList(inner, way, partial)
		}
	})
	a.panel(column, func(inner *widget.Rect) {
		head := inner.Top(26)
		g.Word(&head, "Product so far", bold, gap)
		g.Text(head, "body → world", a.muted())
		m := partial.Product.Matrix()
		a.matrixGrid(inner, "partial", false, 25, func(cell widget.Rect, i int) { g.Text(cell.Pad(4, 0), scene.Decimal(m[i/3][i%3], 4), mono) })
	})
}

// turnList shows the three turns in the order they are taken, with the one in hand lit.
func (a *app) turnList(column *widget.Rect, way scene.Way, partial scene.Partial) {
	g, angles := &a.gui, a.scene.Angles()
	c := angles.Convention
	for order := range 3 {
		n := either(way == scene.SpaceFixed, 2-order, order)
		f, row := c.Factors()[n], column.Top(rowHeight)
		colour := a.palette.Axes[f.Axis]
		if partial.Turning == n {
			g.Box(row, 6, paint.Fade(colour, 0.18))
		}
		row = row.Pad(gap, 0)
		g.Text(row.Left(18), fmt.Sprint(order+1), a.muted())
		g.Word(&row, scene.FactorName(c, n), bold.In(colour), gap)
		g.Text(row.Right(78), a.angleText(angles.Values[f.Index]*orient.Angle(partial.Done[n])), mono)
		g.Text(row, "about "+a.scene.Pivot(way, n), plain)
	}
}
