package ui

import (
	"image"
	"math"
	"strings"
	"time"

	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/render/paint"
	"github.com/gimbal/gimbal/scene"
	"github.com/gimbal/gimbal/ui/internal/widget"
)

// The view is drawn with fewer samples while it moves, and in full once it has stopped.
const (
	draftSamples, motionSamples, restSamples = 1, 4, 8
	restAfter                                = 150 * time.Millisecond
	frameBudget                              = 16 * time.Millisecond
)

// A view is the 3D picture and the drag that is going on in it.
type view struct {
	painter  scene.Painter
	area     widget.Rect
	ownModel scene.Model   // the last that was loaded from a file
	pointed  scene.Pointed // by the readouts, for the next pass
	fresh    bool          // the window's picture is blank

	drawn     viewKey
	changedAt time.Duration
	samples   int
	cost      time.Duration // of a frame in motion, smoothed

	turning bool // the drag turns the model, not the camera
	last    paint.Point
}

type viewKey struct {
	scene   scene.Scene
	options scene.Options
	area    widget.Rect
}

// shown returns the scene as the view has it: with a reading's preview, or the tab's additions.
func (a *app) shown() (scene.Scene, scene.Caption) {
	s := a.scene
	if a.offer != nil {
		a.offer.previewOn(&s)
	}
	switch {
	case a.tab == learnTab && a.learn.lesson != nil:
		return s, a.learn.lesson.Caption(a.learn.step, &s)
	case a.tab == compareTab && a.compare.both():
		s.Layers, s.Gap = s.Layers&^(scene.RingsLayer|scene.BodyLayer)|scene.GhostLayer, true
	}
	return s, scene.Caption{}
}

func (a *app) drawView(area widget.Rect) {
	v := &a.view
	v.area = area
	a.steer(area)

	key := viewKey{options: scene.Options{Scale: a.scale() * min(max(area.H/760, 0.9), 1.6), Values: a.bare}, area: area}
	key.scene, key.options.Caption = a.shown()
	key.scene.Pointed, v.pointed = v.pointed, scene.Pointed{}
	if key != v.drawn {
		v.drawn, v.changedAt, v.samples = key, a.now, motionSamples
		if v.cost > frameBudget {
			v.samples = draftSamples
		}
	} else if a.now-v.changedAt >= restAfter {
		v.samples = restSamples
	}
	key.options.Samples = v.samples
	a.gui.Picture("view", area, key, func(dst *image.RGBA) {
		start := time.Now()
		v.painter.Draw(dst, &key.scene, key.options)
		switch took := time.Since(start); key.options.Samples {
		case motionSamples:
			v.cost += (took - v.cost) / 4
		case restSamples:
			v.cost = took / 2
		}
	})
}

// steer turns the model or the camera with the pointer.
func (a *app) steer(area widget.Rect) {
	const perPoint = 0.4 * orient.Degree
	g, v, s := &a.gui, &a.view, &a.scene
	response, right := g.Surface("view", area, "Drag the model to turn it, or elsewhere to orbit. The wheel zooms, and a double click resets the camera.")
	pointer := g.Event.Pointer
	if response.Pressed {
		v.turning, v.last = !right && v.painter.OnModel(image.Pt(int(a.pointer.X), int(a.pointer.Y))), pointer
		if g.DoubleClick() && !right {
			s.GlideCamera(scene.Views()[0].Camera)
		}
	}
	if dx, dy := orient.Angle(pointer.X-v.last.X)*perPoint, orient.Angle(pointer.Y-v.last.Y)*perPoint; response.Held && pointer != v.last {
		if v.last = pointer; v.turning {
			s.TurnByHand(dx, dy)
		} else {
			s.Orbit(dx, dy, 1)
		}
	}
	if response.Hovered && g.Event.Kind == widget.Wheel {
		s.Orbit(0, 0, math.Pow(1.1, g.Event.Wheel))
	}
}

var layerMeanings = []string{"", "the three turns", "its axes, dashed", "its axes, solid", "the three angles", "of the single turn", "the compass rose", "a pose to compare with"}

// viewBar is the row of menus under the view.
func (a *app) viewBar(bar widget.Rect) {
	g, s := &a.gui, &a.scene
	bar.Top(gap)
	width := min((bar.W-3*6)/4, 104)
	next := func() widget.Rect { r := bar.Left(width); bar.Left(6); return r }

	if layer, ok := g.Menu("layers", next(), widget.Menu{Text: "Layers", Width: 250, Sticky: true, Hint: "What the view shows", Items: func() (items []widget.Item) {
		for i, name := range scene.LayerNames() {
			items = append(items, widget.Item{Text: sentence(name), Detail: layerMeanings[i], Checked: s.Layers.Has(1 << i)})
		}
		return items
	}}); ok {
		s.Layers ^= 1 << layer
	}
	if view, ok := g.Menu("views", next(), widget.Menu{Text: "View", Width: 200, Hint: "Where the camera stands", Items: func() (items []widget.Item) {
		for i, view := range scene.Views() {
			items = append(items, widget.Item{Text: sentence(view.Name), Detail: [...]string{"", "from the north", "from the east", "from above"}[i], Checked: view.Camera == s.Camera()})
		}
		return items
	}}); ok {
		s.GlideCamera(scene.Views()[view].Camera)
	}
	a.poseMenu(next())
	if what, ok := g.Menu("save", bar.Right(width), widget.Menu{Text: "Save", Width: 250, Hint: "Save the view in the working folder", Items: a.saveItems}); ok {
		[]func(){a.savePicture, a.saveAnimation}[what]()
	}
}

func (a *app) poseMenu(r widget.Rect) {
	s, poses := &a.scene, scene.NamedPoses()
	at, ok := a.gui.Menu("poses", r, widget.Menu{Text: "Poses", Width: 230, Hint: "Go to a pose that has a name", Items: func() (items []widget.Item) {
		for _, pose := range poses {
			items = append(items, widget.Item{Text: pose.Name})
		}
		return append(items, widget.Item{Text: "Gimbal lock", Detail: "G"}, widget.Item{Text: "Leave a ghost here"})
	}})
	switch {
	case !ok:
	case at < len(poses):
		if s.SetPose(poses[at].Pose); strings.HasPrefix(poses[at].Name, "Phone") {
			s.Model = scene.Phone()
		}
	case at == len(poses):
		s.GoToLock()
	default:
		s.Ghost, s.Layers = s.Pose(), s.Layers|scene.GhostLayer
		a.note("A ghost stays at this pose: turn the model to see it")
	}
}

// mountPanel chooses which axes of a loaded model are its forward and its up.
func (a *app) mountPanel(column *widget.Rect) {
	g, model := &a.gui, a.scene.Model
	a.panel(column, func(inner *widget.Rect) {
		g.Text(inner.Top(24), model.Name(), bold)
		names := strings.Fields(strings.ReplaceAll(strings.Join(scene.Directions(), " "), "-", "−"))
		var mounting [2]int
		mounting[0], mounting[1] = model.Mounting()
		for i, what := range []string{"forward", "up"} {
			row := control(inner)
			g.Text(row.Left(58), what, a.muted())
			if chosen, picked := g.Choice(widget.ID("mount/"+what), row, mounting[i], "Which axis of the file is the model's "+what, names...); picked {
				mounting[i] = chosen
				a.scene.Model = model.Mounted(mounting[0], mounting[1])
			}
		}
	})
}
