package panel

import (
	"fmt"
	"math"

	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/orient/notation"
	"github.com/gimbal/gimbal/scene"
	"github.com/gimbal/gimbal/ui/internal/widget"
)

// An instrument is the panel for one of the scene's instruments.
type instrument struct {
	name, hint string
	panel      func(bench, *widget.Rect)
	stops      float64 // that a step goes between, over its whole motion
}

var instruments = []instrument{
	scene.Numbers:    {"Numbers", "The pose as a matrix, a quaternion and more", bench.numbers, 0},
	scene.Steps:      {"Step through", "The three turns, one at a time", bench.steps, 3},
	scene.Formula:    {"Formula", "The matrix, the quaternion and the way back, in symbols or as code", bench.formula, 0},
	scene.Vectors:    {"Vectors", "Gravity and other vectors, in the world's and the body's axes", bench.vectors, 0},
	scene.TwoPoses:   {"Two poses", "Interpolate between two poses, or compose them", bench.twoPoses, 12},
	scene.Rates:      {"Rates", "Spin the body, and plot the Euler rates", bench.rates, 12},
	scene.Quaternion: {"Quaternion", "A picture of the quaternion, in which every pose is a point", bench.quaternion, 8},
	scene.ThreePoses: {"Three poses", "The same three numbers in Aerospace, Android and Windows 8", bench.three, 0},
}

// A bench holds all that an instrument's panel may use: the kit, the scene and the readouts.
type bench struct {
	*Kit
	scene    *scene.Scene
	readouts *Readouts
}

func (b bench) numbers(column *widget.Rect) { b.readouts.Numbers(column) }

// choices are the instruments as the chooser has them, with names of a like length in each column.
var choices = [...][2]scene.Instrument{
	{scene.Numbers, scene.Quaternion}, {scene.Formula, scene.TwoPoses}, {scene.Steps, scene.ThreePoses}, {scene.Vectors, scene.Rates},
}

// chooser shows the choice of instrument, in two rows of tiles.
func (b bench) chooser(column *widget.Rect) {
	const padding, between = 13, 3
	area := column.Top(2*RowHeight + 4)
	column.Top(Gap)
	area = area.Inset(-between / 2.)
	var widths [len(choices)]float64
	total := 0.0
	for i, pair := range choices {
		widths[i] = max(b.Width(instruments[pair[0]].name, Plain), b.Width(instruments[pair[1]].name, Plain))
		total += widths[i]
	}
	fit := min((area.W-padding*float64(len(choices)))/total, 1)
	for line := range 2 {
		row := area.Top(RowHeight + 2 + between/2.)
		for i, pair := range choices {
			cell := row.Left(fit*widths[i] + (area.W-fit*total)/float64(len(choices)))
			b.choice(cell.Inset(between/2.), pair[line], fit*widget.TextSize)
		}
	}
}

func (b bench) choice(cell widget.Rect, which scene.Instrument, size float64) {
	one, ink, face := instruments[which], widget.Ink{Size: size, Align: 0.5}, b.Palette.Panel
	if which == b.scene.Instrument() {
		ink.Colour, face = b.Palette.Panel, b.Palette.Accent
	}
	if b.Row(widget.ID("instrument/"+one.name), cell, face, one.hint).Clicked {
		b.scene.SetInstrument(which)
	}
	b.Text(cell, one.name, ink)
}

// panel shows the instrument in use.
func (b bench) panel(column *widget.Rect) { instruments[b.scene.Instrument()].panel(b, column) }

// step goes on or back to the next stop of the instrument's motion.
func (b bench) step(direction int) {
	const slack = 0.01
	if !b.scene.Playable() {
		return
	}
	stops := instruments[b.scene.Instrument()].stops
	at := b.scene.Progress()*stops + float64(direction)*(0.5+slack)
	b.scene.Seek(math.Round(at) / stops)
}

// transport plays and scrubs the instrument's motion.
func (b bench) transport(column *widget.Rect, detent float64) {
	s, row := b.scene, Control(column)
	title := "Play"
	if s.Playing() {
		title = "Pause"
	}
	if b.Toggle("play", row.Left(64), title, true, "Play or pause (Space)") {
		s.Play(!s.Playing())
	}
	row.Left(Gap)
	progress, changed := b.Slider("progress", row, s.Progress(), widget.Slider{
		Max:    1,
		Step:   0.005,
		Detent: detent,
		Colour: b.Palette.Accent,
		Hint:   "Scrub through the motion",
	})
	if changed {
		s.Seek(progress)
	}
}

// triple shows three numbers in a row.
func (b bench) triple(row widget.Rect, v orient.Vector, decimals int) {
	for i, part := range v.Array() {
		b.Text(row.Column(i, 3).Pad(5, 0), scene.Decimal(part, decimals), Mono)
	}
}

// tripleFields is a triple that can be typed over.
func (b bench) tripleFields(id widget.ID, row widget.Rect, v orient.Vector, decimals int, set func(orient.Vector)) {
	const limit = 1e4
	parts := v.Array()
	for i, part := range parts {
		typed, entered := b.Field(id+widget.ID(fmt.Sprint("/", i)), row.Column(i, 3).Pad(1, 1), widget.Field{
			Shown:    scene.Decimal(part, decimals),
			Editable: editable(part),
			Ink:      Mono,
			Boxed:    true,
			Hint:     "Click to type",
		})
		if !entered {
			continue
		}
		n, err := notation.ReadNumber(typed, b.scene.Unit)
		switch {
		case err != nil:
			b.Status.Fail(err)
		case math.Abs(n) >= limit:
			b.Status.Fail(fmt.Errorf("%s is too large: the limit is %g", typed, float64(limit)))
		default:
			parts[i] = n
			set(orient.Vector{X: parts[0], Y: parts[1], Z: parts[2]})
		}
	}
}

func (b bench) axisHeads(row widget.Rect) {
	for axis := orient.X; axis <= orient.Z; axis++ {
		b.Text(row.Column(int(axis), 3).Pad(5, 0), axis.String(), widget.Ink{Size: 12, Colour: b.Palette.Axes[axis], Align: 1})
	}
}
