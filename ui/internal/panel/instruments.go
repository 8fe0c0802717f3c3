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
	layOut     func(instrumentKit, *widget.Rect)
	stops      float64 // how many presses of an arrow key cover its whole motion
}

var instruments = []instrument{
	scene.Numbers:    {"Numbers", "The pose as a matrix, a quaternion and more", instrumentKit.numbers, 0},
	scene.Steps:      {"Step through", "The three turns, one at a time", instrumentKit.steps, 3},
	scene.Formula:    {"Formula", "The matrix, the quaternion and the way back, in symbols or as code", instrumentKit.formula, 0},
	scene.Vectors:    {"Vectors", "Gravity and other vectors, in the world's and the body's axes", instrumentKit.vectors, 0},
	scene.TwoPoses:   {"Two poses", "Interpolate between two poses, or compose them", instrumentKit.twoPoses, 12},
	scene.Rates:      {"Rates", "Spin the body, and plot the Euler rates", instrumentKit.rates, 12},
	scene.Quaternion: {"Quaternion", "A picture of the quaternion, in which every pose is a point", instrumentKit.quaternion, 8},
	scene.ThreePoses: {"Three poses", "The same three numbers in Aerospace, Android and Windows 8", instrumentKit.three, 0},
}

// An instrumentKit holds all that an instrument's panel may use: the kit, the scene and the readouts.
type instrumentKit struct {
	*Kit
	scene    *scene.Scene
	readouts *Readouts
}

func (k instrumentKit) numbers(column *widget.Rect) { k.readouts.Numbers(column) }

// choices are the instruments as the chooser has them, with names of a like length in each column.
var choices = [...][2]scene.Instrument{
	{scene.Numbers, scene.Quaternion}, {scene.Formula, scene.TwoPoses}, {scene.Steps, scene.ThreePoses}, {scene.Vectors, scene.Rates},
}

// chooser shows the choice of instrument, in two rows of tiles.
func (k instrumentKit) chooser(column *widget.Rect) {
	const padding, between = 13, 3
	area := column.Top(2*RowHeight + 4)
	column.Top(Gap)
	area = area.Inset(-between / 2.)
	var widths [len(choices)]float64
	total := 0.0
	for i, pair := range choices {
		widths[i] = max(k.Width(instruments[pair[0]].name, Plain), k.Width(instruments[pair[1]].name, Plain))
		total += widths[i]
	}
	fit := min((area.W-padding*float64(len(choices)))/total, 1)
	for line := range 2 {
		row := area.Top(RowHeight + 2 + between/2.)
		for i, pair := range choices {
			cell := row.Left(fit*widths[i] + (area.W-fit*total)/float64(len(choices)))
			k.choice(cell.Inset(between/2.), pair[line], fit*widget.TextSize)
		}
	}
}

func (k instrumentKit) choice(cell widget.Rect, which scene.Instrument, size float64) {
	one, ink, face := instruments[which], widget.Ink{Size: size, Align: 0.5}, k.Palette.Panel
	if which == k.scene.Instrument() {
		ink.Colour, face = k.Palette.Panel, k.Palette.Accent
	}
	if k.Row(widget.ID("instrument/"+one.name), cell, face, one.hint).Clicked {
		k.scene.SetInstrument(which)
	}
	k.Text(cell, one.name, ink)
}

// step goes on or back to the next stop of the instrument's motion.
func (k instrumentKit) step(direction int) {
	const slack = 0.01
	if !k.scene.Playable() {
		return
	}
	stops := instruments[k.scene.Instrument()].stops
	at := k.scene.Progress()*stops + float64(direction)*(0.5+slack)
	k.scene.Seek(math.Round(at) / stops)
}

// transport plays and scrubs the instrument's motion.
func (k instrumentKit) transport(column *widget.Rect, detent float64) {
	s, row := k.scene, Control(column)
	title := "Play"
	if s.Playing() {
		title = "Pause"
	}
	if k.Toggle("play", row.Left(64), title, true, "Play or pause (Space)") {
		s.Play(!s.Playing())
	}
	row.Left(Gap)
	progress, changed := k.Slider("progress", row, s.Progress(), widget.Slider{
		Max:    1,
		Step:   0.005,
		Detent: detent,
		Colour: k.Palette.Accent,
		Hint:   "Scrub through the motion",
	})
	if changed {
		s.Seek(progress)
	}
}

// triple shows three numbers in a row.
func (k instrumentKit) triple(row widget.Rect, v orient.Vector, decimals int) {
	for i, part := range v.Array() {
		k.Text(row.Column(i, 3).Pad(5, 0), scene.Decimal(part, decimals), Mono)
	}
}

// tripleFields is a triple that can be typed over.
func (k instrumentKit) tripleFields(id widget.ID, row widget.Rect, v orient.Vector, decimals int, set func(orient.Vector)) {
	const limit = 1e4
	parts := v.Array()
	for i, part := range parts {
		typed, entered := k.Field(id+widget.ID(fmt.Sprint("/", i)), row.Column(i, 3).Pad(1, 1), widget.Field{
			Shown:    scene.Decimal(part, decimals),
			Editable: editable(part),
			Ink:      Mono,
			Boxed:    true,
			Hint:     "Click to type",
		})
		if !entered {
			continue
		}
		n, err := notation.ReadNumber(typed, k.scene.Unit)
		switch {
		case err != nil:
			k.Status.Fail(err)
		case math.Abs(n) >= limit:
			k.Status.Fail(fmt.Errorf("%s is too large: the limit is %g", typed, float64(limit)))
		default:
			parts[i] = n
			set(orient.Vector{X: parts[0], Y: parts[1], Z: parts[2]})
		}
	}
}

func (k instrumentKit) axisHeads(row widget.Rect) {
	for axis := orient.X; axis <= orient.Z; axis++ {
		k.Text(row.Column(int(axis), 3).Pad(5, 0), axis.String(), widget.Ink{Size: 12, Colour: k.Palette.Axes[axis], Align: 1})
	}
}
