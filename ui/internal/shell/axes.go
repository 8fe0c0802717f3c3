package shell

import (
	"fmt"
	"image"
	"slices"
	"strings"

	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/render/paint"
	"github.com/gimbal/gimbal/scene"
	"github.com/gimbal/gimbal/ui/internal/panel"
	"github.com/gimbal/gimbal/ui/internal/panel/axes"
	"github.com/gimbal/gimbal/ui/internal/widget"
)

// An axesPicker chooses a world's and a body's axes by their pictures.
type axesPicker struct {
	*panel.Kit
	world, body axisSet
	model       scene.Model
	light       func() bool
	take        func(orient.Frame)
	close       func()
}

// An axisSet is the world or the body, as chosen so far.
type axisSet struct {
	*axisKind
	initials string
	painter  scene.Painter
}

// An axisKind is what differs between choosing a world and choosing a body.
type axisKind struct {
	id         widget.ID
	title      string
	directions []string // in opposite pairs
	usual      []usualSet
	layers     scene.Layers
}

// A usualSet is a common set of axes, with who uses it.
type usualSet struct{ initials, users string }

var (
	worldKind = axisKind{
		id:         "axes/world",
		title:      "World",
		directions: []string{"east", "west", "north", "south", "up", "down"},
		usual: []usualSet{
			{"NED", "aircraft"}, {"ENU", "ROS"}, {"NWU", "iOS"}, {"EUS", "three.js"}, {"EUN", "Unity"}, {"NEU", "Unreal"},
		},
		layers: scene.WorldLayer | scene.GroundLayer,
	}
	bodyKind = axisKind{
		id:         "axes/body",
		title:      "Body",
		directions: []string{"right", "left", "forward", "back", "up", "down"},
		usual: []usualSet{
			{"FRD", "aircraft"}, {"FLU", "ROS"}, {"RFU", "phones"}, {"RDF", "OpenCV"}, {"RUB", "OpenGL"}, {"RUF", "Unity"}, {"FRU", "Unreal"},
		},
		layers: scene.BodyLayer | scene.ModelLayer,
	}
)

// AskAxes has the user choose a world and a body, starting from some.
func (s *Shell) AskAxes(current orient.Frame, take func(orient.Frame)) {
	shown, _ := s.tab.Sync()
	p := &axesPicker{Kit: s.kit, light: s.deps.Preferences.Light, model: shown.Model, take: take}
	p.world.axisKind, p.body.axisKind = &worldKind, &bodyKind
	p.set(current)
	p.close = s.closer(p)
	s.openDialog(p)
}

func (p *axesPicker) set(frame orient.Frame) {
	p.world.initials, p.body.initials = frame.World(), frame.Body()
}

func (*axesPicker) dialogSpec() dialogSpec {
	return dialogSpec{title: "Axes", remark: "where x, y and z point, in the world and in the body", width: 980, height: 700}
}

func (p *axesPicker) layOut(area widget.Rect) {
	foot := area.Bottom(36)
	verdict := area.Bottom(44)
	p.layOutSets(area)

	frame, err := orient.ParseFrame(p.world.initials + "-" + p.body.initials)
	verdict.Top(4)
	p.Problem(&verdict, err)
	use, cancel := dialogButtons(&foot)
	p.platformMenu(foot.Left(250).Pad(0, 2), frame)
	if err == nil {
		p.Text(foot.Pad(12, 0), "On the command line: "+strings.ToLower(frame.String()), p.Muted())
	}
	used := p.Toggle("axes/use", use, "Use these", err == nil, "Enter")
	if p.Button("axes/cancel", cancel, "Cancel", "Esc") {
		p.close()
	}
	confirmed := used || p.Take(widget.Enter)
	if confirmed && err == nil {
		p.close()
		p.take(frame)
	}
}

// layOutSets puts the world beside the body, or over it.
func (p *axesPicker) layOutSets(area widget.Rect) {
	const between, height = 24, 420
	if p.Compact {
		p.Scroll("axes/sets", area.Pad(-panel.Gap, 0), panel.Gap, func(column *widget.Rect) {
			p.layOutSet(column.Top(height), &p.world)
			p.layOutSet(column.Top(height), &p.body)
		})
		return
	}
	area = area.Pad(-between/2, 0)
	p.layOutSet(area.Column(0, 2).Pad(between/2, 0), &p.world)
	p.layOutSet(area.Column(1, 2).Pad(between/2, 0), &p.body)
}

func (p *axesPicker) platformMenu(r widget.Rect, frame orient.Frame) {
	menu := widget.Menu{Text: "Take a platform's", Width: 340, Hint: "The world and the body of a platform"}
	if platform, ok := axes.PlatformWith(frame, orient.Convention{}); ok {
		menu.Text = "Those of " + platform.Title()
	}
	if p.Compact {
		menu.Text = "Platform"
	}
	p.ActionMenu("axes/platform", r, menu, func() (actions []panel.Action) {
		for _, platform := range orient.Platforms() {
			own := platform.Frame()
			detail := own.World() + " world, " + own.Body() + " body"
			actions = append(actions, panel.Action{Text: platform.Title(), Detail: detail, Do: func() { p.set(own) }})
		}
		return actions
	})
}

func (p *axesPicker) layOutSet(column widget.Rect, set *axisSet) {
	head, tiles := column.Top(28), column.Top(92).Pad(-2, 0)
	for i, usual := range set.usual {
		if p.tile(set.id+"/"+widget.ID(usual.initials), tiles.Column(i, len(bodyKind.usual)).Pad(2, 0), usual, usual.initials == set.initials) {
			set.initials = usual.initials
		}
	}
	column.Top(panel.Gap)
	rows := column.Bottom(3 * (panel.RowHeight + 6))
	rows.Top(6)
	for axis := orient.X; axis <= orient.Z; axis++ {
		row := panel.Control(&rows)
		p.Text(row.Left(22), axis.String(), panel.Bold.In(p.Palette.Axes[axis]))
		hint := fmt.Sprintf("Where the %s's %v axis points", strings.ToLower(set.title), axis)
		if to, picked := p.Choice(set.id+"/"+widget.ID(axis.String()), row, set.direction(axis), hint, set.directions...); picked {
			set.point(axis, to)
		}
	}
	frame, _ := orient.ParseFrame(set.initials) // point keeps them perpendicular
	hand := ", right-handed"
	if frame.LeftHanded() {
		hand = ", left-handed"
	}
	p.Heading(head, set.title, set.initials+hand)
	p.picture(column, set, frame)
}

// direction returns which of the directions an axis has.
func (set *axisSet) direction(axis orient.Axis) int {
	initial := set.initials[axis : axis+1]
	return slices.IndexFunc(set.directions, func(name string) bool { return strings.EqualFold(name[:1], initial) })
}

// point gives an axis a direction. If another axis is on that line, it takes this one's old place,
// the way round that keeps the handedness.
func (set *axisSet) point(axis orient.Axis, to int) {
	letter := func(direction int) byte { return strings.ToUpper(set.directions[direction])[0] }
	initials, from := []byte(set.initials), set.direction(axis)
	for other := orient.X; other <= orient.Z; other++ {
		if held := set.direction(other); other != axis && held/2 == to/2 {
			direction := from
			if held == to {
				direction = from ^ 1
			}
			initials[other] = letter(direction)
		}
	}
	initials[axis] = letter(to)
	set.initials = string(initials)
}

// viewpoint is where the pictures are seen from: behind, above and to the right, so that no axis hides another.
var viewpoint = scene.Camera{Bearing: 150 * orient.Degree, Elevation: 24 * orient.Degree, Zoom: 0.95}

func (p *axesPicker) picture(area widget.Rect, set *axisSet, frame orient.Frame) {
	shown := scene.New()
	shown.Light, shown.Model, shown.Layers = p.light(), p.model, set.layers
	shown.SetLastCard(orient.Convention{}.WithFrame(frame))
	shown.SetPose(orient.Reference.Pose(orient.Rotation{}))
	shown.GlideCamera(viewpoint)
	shown.Settle()
	options := scene.Options{Scale: p.Scale, Samples: 8, Plain: true}
	p.Picture(set.id+"/picture", area, shown, func(dst *image.RGBA) { set.painter.Draw(dst, &shown, options) })
}

// tile is a button with a sketch of a set of axes.
func (p *axesPicker) tile(id widget.ID, r widget.Rect, usual usualSet, chosen bool) (clicked bool) {
	frame, _ := orient.ParseFrame(usual.initials)
	vectors, direction := frame.WorldAxes(), frame.WorldDirection
	if frame.World() == "" {
		vectors, direction = frame.BodyAxes(), frame.BodyDirection
	}
	hint := fmt.Sprintf("x %s, y %s, z %s", direction(orient.X), direction(orient.Y), direction(orient.Z))
	clicked = p.Row(id, r, p.Palette.Field, hint).Clicked
	if chosen {
		p.Outline(r, 6, 1.5, p.Palette.Accent)
	}
	r.Bottom(3)
	p.Text(r.Bottom(14), usual.users, widget.Ink{Size: 11, Colour: p.Palette.Muted, Align: 0.5})
	p.Text(r.Bottom(16), usual.initials, widget.Ink{Face: paint.Bold, Size: 12.5, Align: 0.5})
	p.sketch(r, vectors)
	return clicked
}

// sketch draws three lettered axes as they look from the viewpoint, in the middle of a rectangle.
func (p *axesPicker) sketch(r widget.Rect, vectors orient.Matrix) {
	const length, letterAt = 20, 1.36
	toScreen := orient.X.Rotation(viewpoint.Elevation).Mul(orient.Z.Rotation(viewpoint.Bearing - 180*orient.Degree))
	var tips [3]orient.Vector
	var low, high orient.Vector
	for axis := range tips {
		tip := toScreen.Apply(vectors.Column(orient.Axis(axis)))
		tips[axis] = tip.Scale(length * max(1, 0.8/orient.Vector{X: tip.X, Z: tip.Z}.Norm())) // one that points away would be a stub
		low.X, low.Z = min(low.X, tips[axis].X), min(low.Z, tips[axis].Z)
		high.X, high.Z = max(high.X, tips[axis].X), max(high.Z, tips[axis].Z)
	}
	middle := low.Add(high).Scale(letterAt / 2)
	at := func(v orient.Vector) paint.Point {
		return paint.Point{X: r.Centre().X + v.X - middle.X, Y: r.Centre().Y - v.Z + middle.Z}
	}
	for axis, tip := range tips {
		colour, letter := p.Palette.Axes[axis], at(tip.Scale(letterAt))
		p.Line(at(orient.Vector{}), at(tip), 2, colour)
		box := widget.Rect{X: letter.X - 8, Y: letter.Y - 8, W: 16, H: 16}
		p.Text(box, orient.Axis(axis).String(), widget.Ink{Face: paint.Bold, Size: 11, Colour: colour, Align: 0.5})
	}
}
