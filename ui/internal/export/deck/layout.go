package deck

import (
	"math"
	"strings"

	"github.com/gimbal/gimbal/render/paint"
	"github.com/gimbal/gimbal/scene"
	"github.com/gimbal/gimbal/ui/internal/widget"
)

// A Tightness counts how many steps a layout has taken to fit its words, from 0. Each step is a wider column or smaller type.
type Tightness int

// A typeSize is the size of a layout's text, and its column's share of the width.
type typeSize struct{ size, share float64 }

var typeSizes = []typeSize{{32, 0.42}, {30, 0.42}, {28, 0.42}, {28, 0.46}, {26, 0.46}, {26, 0.5}, {24, 0.5}, {24, 0.56}}

// typeSize has no smallest type, so that any words fit in the end.
func (q Tightness) typeSize() typeSize {
	listed := min(int(q), len(typeSizes)-1)
	s := typeSizes[listed]
	s.size *= math.Pow(0.92, float64(int(q)-listed))
	return s
}

const (
	margin     = 36
	footHeight = 52
	leading    = 1.3
	// Below this size, paragraphs run on, so that many short ones do not make the type smaller still.
	leastForParagraphs = 16
)

// Lay lays out a page on an area of at least Width by Height: the scene, and on its right the words
// over the numbers. An upright area, of at least UprightWidth by UprightHeight, has them under the scene.
// It uses the least tightness that fits them all, starting from least. That keeps a page still while its numbers change.
func (t *Typesetter) Lay(page Page, w Words, s *scene.Scene, area widget.Rect, least Tightness) Layout {
	palette := s.Palette()
	for tightness := least; ; tightness++ {
		t.layout = Layout{View: area, Tightness: tightness}
		set := tightness.typeSize()
		column := cutColumn(&t.layout.View, set.share)
		t.box(column, 0, palette.Panel)
		column = column.Pad(margin, 0)
		column.Top(margin - 10)
		t.layout.Foot = column.Bottom(footHeight)
		figures := figuresOf(page, s)
		beneath := column.Bottom(heightOf(figures))
		if t.words(column, w, set.size, palette) {
			t.figures(beneath, figures, palette)
			if page.Kind != Question && s.Instrument() == scene.Rates {
				t.plots(t.layout.View.Bottom(plotsHeight), spinPlots(s), palette)
			}
			t.line(t.layout.Foot, w.Counter, textStyle{paint.Regular, 20, palette.Muted}, left)
			return t.layout
		}
	}
}

// cutColumn cuts the room for the words and the numbers from a page.
func cutColumn(page *widget.Rect, share float64) widget.Rect {
	const uprightGain = 1.25 // an upright page has no width to give, so its column takes more of the height
	if page.H > page.W {
		return page.Bottom(math.Round(uprightGain * share * page.H))
	}
	return page.Right(math.Round(share * page.W))
}

// words sets a page's words down a column, and reports whether they fit.
func (t *Typesetter) words(column widget.Rect, w Words, size float64, palette scene.Palette) bool {
	bottom := column.Y + column.H
	t.flow(&column, w.Lesson, textStyle{paint.Regular, min(size, 20), palette.Muted})
	t.flow(&column, w.Title, textStyle{paint.Bold, 1.25 * size, palette.Accent})
	if size < leastForParagraphs {
		w.Text = strings.ReplaceAll(w.Text, "\n", " ¶ ")
	}
	for paragraph := range strings.SplitSeq(w.Text, "\n") {
		column.Y += 0.35 * size
		t.flow(&column, paragraph, textStyle{paint.Regular, size, palette.Text})
	}
	column.Y += 0.3 * size
	for i, choice := range w.Choices {
		column.Y += 0.35 * size
		t.choice(&column, letter(i), choice, size, palette)
	}
	if w.Verdict != "" {
		colour := palette.Warning
		if w.Solved {
			colour = palette.Good
		}
		column.Y += 0.1 * size
		t.flow(&column, w.Verdict, textStyle{paint.Bold, size, colour})
	}
	return column.Y <= bottom
}

// flow sets a paragraph at the top of a column, which it moves down, past its end if need be.
func (t *Typesetter) flow(column *widget.Rect, words string, style textStyle) {
	for _, line := range t.wrap(strings.ReplaceAll(words, "\t", " "), style, column.W) {
		t.line(widget.Rect{X: column.X, Y: column.Y, W: column.W, H: leading * style.size}, line, style, left)
		column.Y += leading * style.size
	}
}

func (t *Typesetter) choice(column *widget.Rect, letter, words string, size float64, palette scene.Palette) {
	tile, inner := *column, column.Pad(0.5*size, 0.3*size)
	mark := inner.Left(1.3 * size)
	t.flow(&mark, letter, textStyle{paint.Bold, size, palette.Accent})
	t.flow(&inner, words, textStyle{paint.Regular, size, palette.Text})
	tile.H = inner.Y + 0.3*size - tile.Y
	t.box(tile, 0.3*size, palette.Field)
	t.layout.Choices = append(t.layout.Choices, tile)
	column.Y += tile.H
}
