package ui

import (
	"fmt"
	"image/color"
	"slices"
	"strconv"
	"strings"

	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/orient/notation"
	"github.com/gimbal/gimbal/render/paint"
	"github.com/gimbal/gimbal/scene"
	"github.com/gimbal/gimbal/ui/internal/widget"
)

// cards shows the four conventions, as tall as the window lets them be.
func (a *app) cards(column *widget.Rect, height float64) {
	const fixed = 4*(18+28+18+gap) - gap
	if top := column.Y; a.scene.Model.Loaded() {
		a.mountPanel(column)
		height -= column.Y - top
	}
	row := min(max((height-fixed)/12, 22.5), 45)
	for card := range scene.Cards {
		a.card(column, card, row)
	}
	column.H += gap // none is needed after the last
}

func (a *app) card(column *widget.Rect, card int, rowHeight float64) {
	g, id := &a.gui, widget.ID("card"+strconv.Itoa(card+1))
	area := a.panel(column, func(inner *widget.Rect) {
		a.cardTitle(id, inner.Top(28), card)
		for i := range 3 {
			a.angleRow(id+widget.ID("/"+strconv.Itoa(i)), inner.Top(rowHeight), card, i)
		}
		a.cardFoot(inner.Top(18), a.scene.Card(card))
	})
	if response, _ := g.Surface(id, area, describe(a.scene.Card(card).Convention)); response.Pressed {
		a.scene.Activate(card)
	}
	if card == a.scene.Active() {
		g.Outline(area, 9, 1.5, a.palette.Accent)
	}
}

// describe says what a convention is, in one line.
func describe(c orient.Convention) string {
	form := notation.FormOf(c)
	text := fmt.Sprintf("%s: M = %s; world %s; body %s.", c.Title(), c.Formula(), form.Axes(), form.BodyAxes())
	switch {
	case c == orient.Android:
		return "Android's older orientation sensor, which locks on roll. Today's getOrientation() is a different convention: choose it on the fourth card."
	case c.Name() == "android-getorientation":
		return text + " Not the older sensor's angles, which the Android card shows."
	case c.Frame().LeftHanded():
		return text + " Left-handed."
	}
	return text
}

func (a *app) cardTitle(id widget.ID, row widget.Rect, card int) {
	g, angles := &a.gui, a.scene.Card(card)
	c := angles.Convention
	a.lockBadge(row.Right(54), angles.Lock())
	g.Text(row.Left(16), strconv.Itoa(card+1), a.muted())
	if card == scene.Cards-1 {
		a.conventionMenus(id, row.Pad(0, 1), c)
		return
	}
	g.Word(&row, c.Title(), widget.Ink{Face: paint.Bold, Size: 15.5}, gap)
	axes := c.Frame().World()
	if c == orient.Android {
		axes += ", older sensor"
	}
	g.Text(row, axes, a.muted())
}

func (a *app) lockColour(state orient.LockState) color.RGBA {
	return [...]color.RGBA{orient.Free: a.palette.Muted, orient.Near: a.palette.Warning, orient.Locked: a.palette.Warning}[state]
}

func (a *app) lockBadge(r widget.Rect, lock orient.Lock) {
	r = r.Pad(2, (r.H-19)/2)
	ink := widget.Ink{Size: 12, Colour: a.lockColour(lock.State), Align: 0.5}
	if lock.State == orient.Locked {
		a.gui.Box(r, 9, ink.Colour)
		ink.Face, ink.Colour = paint.Bold, a.palette.Panel
	} else {
		a.gui.Box(r, 9, paint.Fade(ink.Colour, 0.15))
	}
	a.gui.Text(r, lock.State.String(), ink)
}

// everyConvention is what the fourth card offers.
var everyConvention = slices.Concat(orient.Platforms(), orient.AngleSets(), orient.Sequences())

func conventionItems(current orient.Convention) (items []widget.Item) {
	for i, c := range everyConvention {
		item := widget.Item{Group: "Platforms", Text: c.Title(), Detail: c.Frame().World(), Checked: c.Name() == current.Name()}
		switch {
		case strings.HasPrefix(c.Name(), "intrinsic"):
			item.Group, item.Detail = "Body-fixed sequences", c.Formula()
		case strings.HasPrefix(c.Name(), "extrinsic"):
			item.Group, item.Detail = "Space-fixed sequences", c.Formula()
		case i >= len(orient.Platforms()):
			item.Group, item.Detail = "Angle sets", strings.Join(notation.FormOf(c).Names(), " ")
		case c == orient.Android:
			item.Detail = "older sensor, ENU"
		}
		items = append(items, item)
	}
	return items
}

// axesMenu picks a platform for its axes.
func (a *app) axesMenu(id widget.ID, r widget.Rect, text string, current orient.Convention, hint string) (orient.Convention, bool) {
	platforms := orient.Platforms()
	at, ok := a.gui.Menu(id, r, widget.Menu{Text: text, Ink: widget.Ink{Size: 13}, Width: 330, Hint: hint, Items: func() (items []widget.Item) {
		for _, p := range platforms {
			items = append(items, widget.Item{Text: p.Title(), Detail: p.Frame().World() + " world, " + p.Frame().Body() + " body", Checked: p == current})
		}
		return items
	}})
	if !ok {
		return current, false
	}
	return platforms[at], true
}

func (a *app) conventionMenus(id widget.ID, row widget.Rect, c orient.Convention) {
	g := &a.gui
	row.Right(4)
	if platform, _ := notation.FormOf(c).Platform(); platform != c {
		if p, ok := a.axesMenu(id+"/axes", row.Right(60), c.Frame().World(), platform, "These angles have no axes of their own: choose whose they take"); ok {
			a.scene.SetLastCard(c.WithFrame(p.Frame()))
		}
		row.Right(4)
	} else if row.W > g.Width(c.Title(), bold)+70 {
		g.Text(row.Right(38), c.Frame().World(), a.muted().At(0.5))
	}
	ink := a.fitting(bold, c.Title(), row.W-28)
	ink.Size = max(ink.Size, 11)
	menu := widget.Menu{Text: c.Title(), Ink: ink, Width: 330, Filtered: true, Hint: "Any other convention: a platform, an angle set or one of the 24 sequences"}
	menu.Items = func() []widget.Item { return conventionItems(c) }
	if at, ok := g.Menu(id+"/convention", row, menu); ok {
		a.scene.SetLastCard(everyConvention[at])
	}
}

func (a *app) angleRow(id widget.ID, row widget.Rect, card, index int) {
	g, angles := &a.gui, a.scene.Card(card)
	c, value := angles.Convention, notation.ValueOf(angles, a.scene.Unit)
	factors, p := c.Factors(), c.Parameters()[index]
	place := slices.IndexFunc(factors[:], func(f orient.Factor) bool { return f.Index == index })
	axis := factors[place].Axis
	colour := a.palette.Axes[axis]
	set := func(angle orient.Angle) {
		angles.Values[index] = angle
		a.scene.SetAngles(card, angles.Values)
	}

	const roomy = 40 // a row this tall gives the slider a line of its own
	var ownLine widget.Rect
	if row.H >= roomy {
		row = row.Pad(0, (row.H-roomy)/2)
		ownLine = row.Bottom(19)
	}
	name := row.Left(max(60, 24+g.Width(c.Parameters()[0].Name, plain)))
	if p.Symbol != p.Name {
		g.Text(name.Left(20), p.Symbol, bold.In(colour))
	}
	g.Text(name, p.Name, plain)
	g.Text(row.Left(14), axis.String(), bold.In(colour))
	box := row.Right(78)
	if ownLine.H > 0 {
		row = ownLine.Pad(-4, 0)
	}

	slider := widget.Slider{Min: p.Range.Min.Degrees(), Max: p.Range.Max.Degrees(), Step: 1, Detent: 90, Colour: colour, Mark: a.palette.Warning}
	slider.Hint = fmt.Sprintf("%s turns about %v. Drag, or use the wheel or the arrow keys, with Shift for fine steps.", sentence(p.Name), axis)
	if place == 1 {
		singular := c.Singular()
		slider.Marks, slider.Hint = []float64{singular[0].Degrees(), singular[1].Degrees()}, slider.Hint+" The marks are where it locks."
	}
	now := angles.Values[index]
	if now < p.Range.Min || now > p.Range.Max {
		now, _ = p.Range.Wrap(now)
	}
	if degrees, changed := g.Slider(id, row, now.Degrees(), slider); changed {
		set(orient.Angle(degrees) * orient.Degree)
	}

	shown := a.numberText(value, index)
	field := widget.Field{Shown: shown, Editable: editable(value.Numbers[index]), Ink: a.fitting(mono, shown, box.W-8), Hint: "Click to type " + p.Name + ": a number, or an expression such as pi/4"}
	if typed, ok := g.Field(id+"/number", box.Pad(0, max((box.H-26)/2, 0)), field); ok {
		if n, err := notation.ReadNumber(typed, a.scene.Unit); err != nil {
			a.enterWhole(typed, value.Form, err)
		} else {
			value.Numbers[index] = n
			reduced, _ := value.Angles()
			set(reduced.Values[index])
		}
	}
}

func (a *app) cardFoot(row widget.Rect, angles orient.Angles) {
	g, ink := &a.gui, widget.Ink{Size: 12.5, Colour: a.palette.Muted}
	if heading, ok := angles.Heading(); ok {
		compass := orient.Angles{Convention: orient.Aerospace, Values: [3]orient.Angle{heading}}
		g.Text(row.Right(78).Pad(4, 0), a.numberText(notation.ValueOf(compass, a.scene.Unit), 0), widget.Ink{Face: paint.Mono, Size: 12.5, Colour: ink.Colour, Align: 1})
		g.Text(row.Right(60), "heading ρ", ink.At(1))
	}
	text := "locks on " + angles.Convention.Parameters()[angles.Convention.Factors()[1].Index].Name
	if a.scene.Unit == orient.Radian {
		text += "; radians"
	}
	g.Text(row, text, ink)
}
