package ui

import (
	"image"
	"math"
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
