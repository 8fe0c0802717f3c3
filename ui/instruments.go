package ui

import (
	"fmt"
	"math"

	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/orient/notation"
	"github.com/gimbal/gimbal/render/paint"
	"github.com/gimbal/gimbal/scene"
	"github.com/gimbal/gimbal/ui/internal/widget"
)

// instruments shows the choice of instrument, and the panel of the one in use.
func (a *app) instruments(column *widget.Rect) {
	g, s := &a.gui, &a.scene
	all := []struct {
		name, hint string
		panel      func(*widget.Rect)
	}{
		scene.Numbers:  {"Numbers", "The pose as a matrix, a quaternion and more", a.numbers},
		scene.Steps:    {"Step through", "The three turns, one at a time", a.stepsPanel},
		scene.Formula:  {"Formula", "The three factors and their product, in symbols", a.formulaPanel},
		scene.Vectors:  {"Vectors", "Gravity and other vectors, in the world's and the body's axes", a.vectorsPanel},
		scene.TwoPoses: {"Two poses", "Interpolate between two poses, or compose them", a.posesPanel},
		scene.Rates:    {"Rates", "Spin the body, and plot the Euler rates", a.ratesPanel},
	}
	rows := column.Top(2*(rowHeight+4)).Pad(-2, 0)
	for i, instrument := range all {
		cell := widget.Rect{X: rows.X, Y: rows.Y + float64(i/3)*(rowHeight+4), W: rows.W, H: rowHeight}.Column(i%3, 3).Pad(2, 0)
		if g.Toggle(widget.ID("instrument/"+instrument.name), cell, instrument.name, s.Instrument() == scene.Instrument(i), instrument.hint) {
			s.SetInstrument(scene.Instrument(i))
		}
	}
	column.Top(4)
	all[s.Instrument()].panel(column)
}

// transport plays and scrubs the instrument's motion.
func (a *app) transport(column *widget.Rect, detent float64) {
	g, s, row := &a.gui, &a.scene, control(column)
	if g.Toggle("play", row.Left(64), [...]string{"Play", "Pause"}[number(s.Playing())], true, "Play or pause (Space)") {
		s.Play(!s.Playing())
	}
	row.Left(gap)
	if progress, changed := g.Slider("progress", row, s.Progress(), widget.Slider{Max: 1, Step: 0.005, Detent: detent, Colour: a.palette.Accent, Hint: "Scrub through the motion"}); changed {
		s.Seek(progress)
	}
}

func (a *app) stepInstrument(direction int) {
	const slack = 0.01
	stops := [...]float64{12, 3}[number(a.scene.Instrument() == scene.Steps)]
	at := a.scene.Progress()*stops + float64(direction)*(0.5+slack)
	a.scene.Seek(math.Round(at) / stops)
}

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
		n := [...]int{order, 2 - order}[number(way == scene.SpaceFixed)]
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

// triple shows three numbers in a row, and lets them be typed over if there is a set function.
func (a *app) triple(id widget.ID, row widget.Rect, v orient.Vector, decimals int, set func(orient.Vector)) {
	const limit = 1e4
	parts := v.Array()
	for i, part := range parts {
		cell, text := row.Column(i, 3), scene.Decimal(part, decimals)
		if set == nil {
			a.gui.Text(cell.Pad(5, 0), text, mono)
		} else if typed, ok := a.gui.Field(id+widget.ID(fmt.Sprint("/", i)), cell.Pad(1, 1), widget.Field{Shown: text, Editable: editable(part), Ink: mono, Boxed: true, Hint: "Click to type"}); ok {
			n, err := notation.ReadNumber(typed, a.scene.Unit)
			if err == nil && math.Abs(n) >= limit {
				err = fmt.Errorf("%s is too large: the limit is %g", typed, float64(limit))
			}
			if parts[i] = n; err != nil {
				a.fail(err)
			} else {
				set(orient.Vector{X: parts[0], Y: parts[1], Z: parts[2]})
			}
		}
	}
}

func (a *app) axisHeads(row widget.Rect) {
	for axis := orient.X; axis <= orient.Z; axis++ {
		a.gui.Text(row.Column(int(axis), 3).Pad(5, 0), axis.String(), widget.Ink{Size: 12, Colour: a.palette.Axes[axis], Align: 1})
	}
}

func (a *app) vectorsPanel(column *widget.Rect) {
	const labelWidth = 62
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
			g.Text(row.Left(labelWidth), [...]string{"body, D ", "turned, M "}[turns]+v.Symbol, widget.Ink{Size: 12, Colour: a.palette.Muted})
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
