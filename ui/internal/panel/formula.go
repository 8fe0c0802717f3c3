package panel

import (
	"fmt"
	"slices"
	"strings"

	"github.com/gimbal/gimbal/orient/formula"
	"github.com/gimbal/gimbal/orient/notation"
	"github.com/gimbal/gimbal/render/paint"
	"github.com/gimbal/gimbal/scene"
	"github.com/gimbal/gimbal/ui/internal/widget"
)

var formulaPages = []struct {
	name   string
	layOut func(bench, *widget.Rect, formula.Sheet)
}{
	{"matrix", bench.matrixPage},
	{"quaternion", bench.quaternionPage},
	{"angles", bench.anglesPage},
}

func (b bench) formula(column *widget.Rect) {
	sheet, err := formula.Of(b.scene.Form(), formula.Options{})
	if err != nil {
		b.Problem(column, err)
		return
	}
	if !b.Still {
		b.formulaBar(Control(column))
	}
	formulaPages[b.readouts.formulaPage].layOut(b, column, sheet)
}

// formulaBar has the choice of page, and the menu that copies all of them.
func (b bench) formulaBar(row widget.Rect) {
	copyBox := row.Right(RowHeight)
	row.Right(4)
	var names []string
	for _, page := range formulaPages {
		names = append(names, page.name)
	}
	const hint = "From the angles to the matrix, from the angles to the quaternion, or from either back to the angles"
	b.readouts.formulaPage, _ = b.Choice("formula/page", row, b.readouts.formulaPage, hint, names...)
	b.formulaCopyMenu(copyBox)
}

func (b bench) formulaCopyMenu(box widget.Rect) {
	languages := formula.Languages()
	items := func() []widget.Item {
		var items []widget.Item
		for _, l := range languages {
			items = append(items, widget.Item{Group: "Copy the formulas as", Text: l.String()})
		}
		return items
	}
	menu := widget.Menu{Icon: widget.CopyIcon, Width: 200, Hint: "Copy the formulas as text, LaTeX or code", Items: items}
	at, picked := b.Menu("formula/copy", box, menu)
	if !picked {
		return
	}
	text, err := formula.Render(b.scene.Form(), formula.Options{Language: languages[at]})
	if err != nil {
		b.Status.Fail(err)
		return
	}
	title := languages[at].String()
	if languages[at] == formula.Text {
		title = "text"
	}
	b.readouts.clipboard.CopyText(text, fmt.Sprintf("the formulas of %v as %s", b.scene.Form(), title))
}

func (b bench) matrixPage(column *widget.Rect, _ formula.Sheet) {
	c := b.scene.Angles().Convention
	factors, product := scene.Expand(c)
	b.Section(column, func(inner *widget.Rect) {
		b.Heading(inner.Top(26), "Factors", "c is cos, s is sin")
		names, grids := inner.Top(22), inner.Top(3*22)
		for n, symbols := range factors {
			ink := widget.Ink{Size: 15, Colour: b.Palette.Axes[c.Factors()[n].Axis], Align: 0.5}
			b.fitted(names.Column(n, 3), scene.FactorName(c, n), Bold.In(ink.Colour).At(0.5))
			grid := grids.Column(n, 3).Pad(2, 0)
			b.Box(grid, 6, paint.Fade(ink.Colour, 0.1))
			for _, entries := range symbols {
				row := grid.Top(22)
				for j, entry := range entries {
					b.fitted(row.Column(j, 3).Pad(1, 0), entry[0], ink)
				}
			}
		}
	})
	b.Section(column, func(inner *widget.Rect) {
		b.Heading(inner.Top(26), "Their product M", "body → world")
		widest := b.widest(slices.Concat(slices.Concat(product[0][:], product[1][:], product[2][:])...))
		b.readouts.matrixGrid(inner, "symbols", false, 46, func(cell widget.Rect, i int) {
			terms := product[i/3][i%3]
			cell = cell.Pad(4, 23-9.5*float64(len(terms)))
			for _, term := range terms {
				b.Text(cell.Top(19), term, b.Fitting(widget.Ink{Size: 16, Align: 1}, widest, cell.W-6))
			}
		})
		inner.Top(6)
		b.readouts.show(inner, b.readouts.readoutOf("matrix", b.scene.Form().As(notation.Matrix)))
		inner.Top(6)
		invitation := "Point at one to light it. "
		if b.Still {
			invitation = ""
		}
		b.Paragraph(inner, "Each column is an axis of the body, and each row an axis of the world. "+
			invitation+"D, world → body, is the transpose.", b.Muted())
	})
}

func (b bench) quaternionPage(column *widget.Rect, sheet formula.Sheet) {
	b.Section(column, func(inner *widget.Rect) {
		b.Heading(inner.Top(26), "The factors' product q", "Hamilton's")
		b.blocks(inner, sheet.Quaternion.Blocks)
		inner.Top(6)
		b.readouts.show(inner, b.readouts.readoutOf("quaternion", b.scene.Form().As(notation.QuaternionWXYZ)))
	})
}

func (b bench) anglesPage(column *widget.Rect, sheet formula.Sheet) {
	for _, section := range []formula.Section{sheet.FromMatrix, sheet.FromQuaternion, sheet.Lock, sheet.Ranges} {
		b.Section(column, func(inner *widget.Rect) {
			b.Heading(inner.Top(26), section.Title, section.Remark)
			b.blocks(inner, section.Blocks)
		})
	}
}

func (b bench) blocks(column *widget.Rect, blocks []formula.Block) {
	for n, block := range blocks {
		if n > 0 {
			column.Top(4)
		}
		if block.Text != "" {
			b.Paragraph(column, block.Text, b.Muted())
			column.Top(2)
		}
		b.equations(column, block.Equations)
	}
}

// equations lines up their equals signs, in one size of type that fits them all. Each angle has its axis's colour.
func (b bench) equations(column *widget.Rect, equations []formula.Equation) {
	const leftWidth, height = 24, 22
	ink := widget.Ink{Size: 15}
	for _, e := range equations {
		ink = b.Fitting(ink, " = "+e.Right.String(), column.W-leftWidth-2)
	}
	inkOf := func(span formula.Span) widget.Ink {
		if span.HasAxis {
			return ink.In(b.Palette.Axes[span.Axis])
		}
		return ink
	}
	space := b.Width(" ", ink)
	for _, e := range equations {
		row := column.Top(height)
		b.Text(row.Left(leftWidth), e.Left.String(), inkOf(e.Left[0]).At(1))
		row.Left(space)
		b.Word(&row, "=", ink, space)
		for _, span := range e.Right {
			for word := range strings.FieldsSeq(span.Text) {
				b.Word(&row, word, inkOf(span), space)
			}
		}
	}
}
