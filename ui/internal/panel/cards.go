package panel

import (
	"math/bits"
	"strconv"

	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/orient/notation"
	"github.com/gimbal/gimbal/render/paint"
	"github.com/gimbal/gimbal/scene"
	"github.com/gimbal/gimbal/ui/internal/prefs"
	"github.com/gimbal/gimbal/ui/internal/widget"
)

// A CardSet is some of the scene's cards, with a bit for each.
type CardSet uint8

// The usual sets of cards.
const (
	NoCards  CardSet = 0
	AllCards CardSet = 1<<scene.Cards - 1
)

// Has reports whether a card is in the set.
func (s CardSet) Has(card int) bool { return s&(1<<card) != 0 }

// With returns the set with a card in it.
func (s CardSet) With(card int) CardSet { return s | 1<<card }

// cards are the four conventions on the left.
type cards struct {
	*Kit
	scene       *scene.Scene
	shown       CardSet
	preferences *prefs.Preferences
	askAxes     func(current orient.Frame, take func(orient.Frame))
}

func cardID(card int) widget.ID { return widget.ID("card" + strconv.Itoa(card+1)) }

// layOut makes them as tall as the window lets them be.
func (c cards) layOut(column *widget.Rect, height float64) {
	count := float64(bits.OnesCount8(uint8(c.shown)))
	fixed := count*(18+28+18+Gap) - Gap
	if c.scene.Model.Loaded() {
		height -= c.mounting(column, c.scene.Model).H + Gap
	}
	c.withRows(column, min(max((height-fixed)/(3*count), 22.5), 45))
}

func (c cards) withRows(column *widget.Rect, row float64) {
	for card := range scene.Cards {
		if c.shown.Has(card) || c.shown == NoCards { // a compact window has them on request, whatever the tab
			c.card(column, card, row)
		}
	}
	column.H += Gap // none is needed after the last
}

// alone shows the active card, under a choice of the four.
func (c cards) alone(column *widget.Rect) {
	const rowHeight = 26
	var titles []string
	for card := range scene.Cards - 1 {
		titles = append(titles, c.scene.Card(card).Convention.Title())
	}
	if card, picked := c.Choice("cards/choice", Control(column), c.scene.Active(), "The convention of the angles", append(titles, "Other")...); picked {
		c.scene.Activate(card)
	}
	c.card(column, c.scene.Active(), rowHeight)
}

func (c cards) card(column *widget.Rect, card int, rowHeight float64) {
	area := c.Section(column, func(inner *widget.Rect) {
		c.title(inner.Top(28), card)
		for i := range 3 {
			c.angleRow(inner.Top(rowHeight), card, i)
		}
		c.foot(inner.Top(18), card)
	})
	response, _ := c.Surface(cardID(card), area, describe(c.scene.Card(card).Convention))
	if response.Pressed {
		c.scene.Activate(card)
	}
	if card == c.scene.Active() {
		c.Outline(area, 9, 1.5, c.Palette.Accent)
	}
}

func (c cards) title(row widget.Rect, card int) {
	angles := c.scene.Card(card)
	const roomy = 260
	if lock := angles.Lock(); row.W >= roomy || lock.State != orient.Free {
		c.lockBadge(row.Right(54), lock, card == c.scene.Active())
	}
	c.Text(row.Left(16), strconv.Itoa(card+1), c.Muted())
	if card == scene.Cards-1 {
		c.conventionMenus(cardID(card), row.Pad(0, 1), angles.Convention)
		return
	}
	c.Word(&row, angles.Convention.Title(), widget.Ink{Face: paint.Bold, Size: 15.5}, Gap)
	c.Text(row, worldOf(angles.Convention), c.Muted())
}

func (c cards) conventionMenus(id widget.ID, row widget.Rect, current orient.Convention) {
	row.Right(4)
	axes := row.Right(46)
	row.Right(4)
	ink := c.Fitting(Bold, current.Title(), row.W-28)
	ink.Size = max(ink.Size, 11)
	menu := widget.Menu{
		Text:     current.Title(),
		Ink:      ink,
		Width:    330,
		Filtered: true,
		Hint:     "Any other convention: a platform, an angle set or one of the 24 sequences",
	}
	c.ActionMenu(id+"/convention", row, menu, func() []Action { return conventionActions(current, c.chooseLast) })
	frame := current.Frame()
	hint := "World " + frame.World() + ", body " + frame.Body() + ". Click to take these angles in other axes."
	if c.Button(id+"/axes", axes, frame.World(), hint) {
		c.askAxes(frame, func(chosen orient.Frame) { c.chooseLast(current.WithFrame(chosen)) })
	}
}

func (c cards) chooseLast(convention orient.Convention) {
	c.scene.SetLastCard(convention)
	c.preferences.SetFourthCard(c.scene.Angles().Convention)
}

func (c cards) foot(row widget.Rect, card int) {
	angles := c.scene.Card(card)
	convention, ink := angles.Convention, widget.Ink{Size: 12.5, Colour: c.Palette.Muted}
	factors := convention.Factors()
	text := "locks on " + convention.Parameters()[factors[1].Index].Name
	if factors[0].Axis == factors[2].Axis && convention.Singular()[0] == 0 {
		text += ", also at 0: the level pose"
	}
	if c.scene.Unit == orient.Radian {
		text += "; radians"
	}
	c.Word(&row, text, ink, Gap)
	if heading, ok := angles.Heading(); ok {
		c.heading(row, card, heading)
	}
}

// heading shows the compass heading.
func (c cards) heading(row widget.Rect, card int, heading orient.Angle) {
	relation := "Here it is the yaw."
	if c.scene.Card(card).Convention == orient.Windows8 {
		relation = "This yaw runs the other way: ρ is a whole turn less the yaw."
	}
	hint := "The compass heading ρ is where the model points, clockwise from north. " + relation
	response, _ := c.Surface(cardID(card)+"/heading", row, hint)
	if response.Pressed {
		c.scene.Activate(card)
	}
	ink := widget.Ink{Size: 12.5, Colour: c.Palette.Muted, Align: 1}
	figures := widget.Ink{Face: paint.Mono, Size: 12.5, Colour: ink.Colour, Align: 1}
	compass := orient.Angles{Convention: orient.Aerospace, Values: [3]orient.Angle{heading}}
	c.Text(row.Right(64).Pad(4, 0), numberText(notation.ValueOf(compass, c.scene.Unit), 0), figures)
	for _, name := range []string{"heading ρ", "ρ"} {
		if c.Width(name, ink) <= row.W {
			c.Text(row, name, ink)
			return
		}
	}
}
