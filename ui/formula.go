package ui

import (
	"github.com/gimbal/gimbal/orient/notation"
	"github.com/gimbal/gimbal/render/paint"
	"github.com/gimbal/gimbal/scene"
	"github.com/gimbal/gimbal/ui/internal/widget"
)

func (a *app) formulaPanel(column *widget.Rect) {
	g, c := &a.gui, a.scene.Angles().Convention
	factors, product := scene.Expand(c)
	a.panel(column, func(inner *widget.Rect) {
		head := inner.Top(26)
		g.Word(&head, "Factors", bold, gap)
		g.Text(head, "c is cos, s is sin", a.muted())
		names, grids := inner.Top(22), inner.Top(3*22)
		for n, symbols := range factors {
			ink := widget.Ink{Size: 15, Colour: a.palette.Axes[c.Factors()[n].Axis], Align: 0.5}
			g.Text(names.Column(n, 3), scene.FactorName(c, n), bold.In(ink.Colour).At(0.5))
			grid := grids.Column(n, 3).Pad(2, 0)
			g.Box(grid, 6, paint.Fade(ink.Colour, 0.1))
			for _, entries := range symbols {
				row := grid.Top(22)
				for j, entry := range entries {
					a.fitted(row.Column(j, 3), entry[0], ink)
				}
			}
		}
	})
	a.panel(column, func(inner *widget.Rect) {
		head := inner.Top(26)
		g.Word(&head, "Their product M", bold, gap)
		g.Text(head, "body → world", a.muted())
		a.matrixGrid(inner, "symbols", false, 46, func(cell widget.Rect, i int) {
			terms := product[i/3][i%3]
			cell = cell.Pad(4, 23-9.5*float64(len(terms)))
			for _, term := range terms {
				a.fitted(cell.Top(19), term, widget.Ink{Size: 16, Align: 1})
			}
		})
		inner.Top(6)
		a.drawReadout(inner, a.readoutOf("matrix", a.scene.Form().As(notation.Matrix)))
		inner.Top(6)
		g.Paragraph(inner, "Each column is an axis of the body, and each row an axis of the world. Point at one to light it. D, world → body, is the transpose.", a.muted())
	})
}
