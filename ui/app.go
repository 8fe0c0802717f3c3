// Package ui is Gimbal's window: its input, its layout and its panels.
//
// The whole interface is painted on the CPU into one image, from events that need no
// window. Only window.go and input.go know Ebitengine.
package ui

import (
	"image"
	"sync"
	"time"

	"github.com/gimbal/gimbal/orient/notation"
	"github.com/gimbal/gimbal/orient/track"
	"github.com/gimbal/gimbal/render/paint"
	"github.com/gimbal/gimbal/scene"
	"github.com/gimbal/gimbal/ui/internal/widget"
)

// A Start is what the window opens with.
type Start struct {
	Scene   scene.Scene
	Note    string        // for the status line
	Lesson  *scene.Lesson // opens in the Learn tab
	Log     string        // a file or a live source, or "-" for standard input; opens in the Replay tab
	Options track.Options // how the log is read
	Replay  bool          // open the Replay tab even with no log
}

type tab int

const (
	exploreTab tab = iota
	learnTab
	replayTab
	compareTab
)

// A host is what the interface needs from the system.
type host struct {
	copy  func(string) error
	paste func() (string, error)
	wake  func() // asks for a frame, from any goroutine
}

// An app is the state of the whole interface.
type app struct {
	host
	gui     widget.Context
	scene   scene.Scene
	palette scene.Palette
	history history
	status  status
	tab     tab

	view     view
	readouts readouts
	offer    *offer
	learn    learn
	replay   replay
	compare  compare
	copied   copied

	help, bare, fullScreen, quit bool

	picture  *image.RGBA
	density  float64 // the screen's pixels to a point
	zoom     float64 // the user's scale for the interface
	pointer  paint.Point
	now      time.Duration
	results  chan func() // from work in the background
	working  int
	saving   int        // files being written
	naming   sync.Mutex // held while one is, so that no two take one name
	exported float64    // how much of an animation is written; 0 if none is being
}

func newApp(start Start, h host) (*app, error) {
	a := &app{host: h, scene: start.Scene, density: 1, zoom: 1, results: make(chan func(), 16)}
	a.replay.speed, a.replay.loop = 1, true
	a.resize(image.Pt(1440, 900), 1)
	a.note("%s", start.Note)
	switch {
	case start.Lesson != nil:
		a.openLesson(start.Lesson)
	case start.Log == "-" || track.IsSource(start.Log):
		return a, a.openSource(start.Log, start.Options)
	case start.Log != "":
		a.openLog(start.Log, start.Options)
	case start.Replay:
		a.setTab(replayTab)
	}
	return a, nil
}

func (a *app) resize(pixels image.Point, density float64) {
	if a.density = density; a.picture == nil || a.picture.Rect.Size() != pixels {
		a.picture = image.NewRGBA(image.Rectangle{Max: pixels})
		a.view.fresh = true
	}
}

// scale returns the pixels to a point. The interface shrinks where the window is too
// small for it.
func (a *app) scale() float64 {
	const narrowest, lowest = 960, 540
	size := a.picture.Rect.Size()
	return max(min(a.density*a.zoom, float64(size.X)/narrowest, float64(size.Y)/lowest), 0.25)
}

// handle runs the interface for one event, whose pointer is in pixels.
func (a *app) handle(event widget.Event) {
	a.pointer, event.Time = event.Pointer, a.now
	a.history.before(&a.scene, a.gui.Holding())
	if event.Kind != widget.Nothing && event.Kind != widget.Release && event.Kind != widget.Wheel {
		a.status.expire(a.now)
	}
	if unused := a.pass(event); unused.Kind != widget.Nothing {
		a.shortcut(unused)
	}
	if event.Kind != widget.Nothing {
		a.pass(widget.Event{Pointer: event.Pointer, Shift: event.Shift, Time: a.now}) // a menu's pick, and the field after a Tab
	}
	a.history.after(&a.scene, a.gui.Holding(), event)
}

func (a *app) pass(event widget.Event) widget.Event {
	p, scale, size := a.scene.Palette(), a.scale(), a.picture.Rect.Size()
	a.palette, a.gui.Scale = p, scale
	a.gui.Style = widget.Style{Window: p.Window, Panel: p.Panel, Field: p.Field, Line: p.Line, Text: p.Text, Muted: p.Muted, Accent: p.Accent}
	event.Pointer = paint.Point{X: event.Pointer.X / scale, Y: event.Pointer.Y / scale}
	bounds := widget.Rect{W: float64(size.X) / scale, H: float64(size.Y) / scale}
	return a.gui.Pass(bounds, event, func() { a.layOut(bounds) })
}

// advance lets time pass, and takes in what the background has finished.
func (a *app) advance(now time.Duration) {
	elapsed := now - a.now
	a.now = now
	a.scene.Advance(elapsed)
	a.advanceReplay(elapsed)
	for len(a.results) > 0 {
		a.finish(<-a.results)
	}
}

// paint brings the picture up to date, and returns the area that changed.
func (a *app) paint(shift bool) image.Rectangle {
	a.pass(widget.Event{Pointer: a.pointer, Shift: shift, Time: a.now})
	changed := a.gui.Paint(a.picture, a.view.fresh)
	a.view.fresh = false
	return changed
}

// nextFrame returns how soon another frame is needed if the user does nothing.
func (a *app) nextFrame() (wait time.Duration, needed bool) {
	switch {
	case a.scene.Moving(), a.tab == replayTab && a.replay.playing:
		return time.Second / 60, true
	case a.view.samples != restSamples:
		return restAfter, true
	case a.tab == replayTab && a.replay.live != nil, a.bare && a.status.fresh(a.now):
		return time.Second / 2, true
	}
	return 0, false
}

// background runs slow work on another goroutine. The function that it returns runs on
// the interface's, later.
func (a *app) background(work func() (then func())) {
	a.working++
	go func() {
		a.results <- work()
		a.wake()
	}()
}

func (a *app) finish(then func()) {
	a.working--
	a.history.before(&a.scene, a.gui.Holding())
	then()
	a.history.after(&a.scene, a.gui.Holding(), widget.Event{Time: a.now})
}

// close finishes the files that are being saved, and returns the active card's pose.
func (a *app) close() notation.Value {
	for a.saving > 0 {
		a.finish(<-a.results)
	}
	a.closeSource()
	a.scene.Settle()
	return a.scene.Value()
}

func (a *app) setTab(to tab) {
	if to == a.tab {
		return
	}
	a.closeLesson()
	a.scene.SetInstrument(scene.Numbers)
	switch a.tab, a.offer = to, nil; to {
	case replayTab:
		a.enterReplay()
	case compareTab:
		a.enterCompare()
	}
}
