package ui

import (
	"image"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/render/paint"
	"github.com/gimbal/gimbal/scene"
	"github.com/gimbal/gimbal/ui/internal/widget"
)

// A driver uses the interface as a person would, with no window.
type driver struct {
	*app
	t         testing.TB
	mutex     sync.Mutex
	clipboard string
}

func drive(t testing.TB, start Start) *driver {
	t.Helper()
	d := &driver{t: t}
	if start.Scene == (scene.Scene{}) {
		start.Scene = scene.New()
	}
	var err error
	d.app, err = newApp(start, host{
		copy:  func(text string) error { d.mutex.Lock(); defer d.mutex.Unlock(); d.clipboard = text; return nil },
		paste: func() (string, error) { d.mutex.Lock(); defer d.mutex.Unlock(); return d.clipboard, nil },
		wake:  func() {},
	})
	if err != nil {
		t.Fatal(err)
	}
	d.wait(0)
	d.paint(false)
	return d
}

// wait lets time pass, and the background finish.
func (d *driver) wait(elapsed time.Duration) {
	d.advance(d.now + elapsed)
	for range 2 { // a pass may start more work
		for d.working > 0 {
			d.finish(<-d.results)
		}
		d.pass(widget.Event{Pointer: d.pointer, Time: d.now})
	}
}

func (d *driver) send(event widget.Event) {
	if event.Pointer == (paint.Point{}) {
		event.Pointer = d.pointer
	}
	d.handle(event)
	d.wait(time.Millisecond)
}

func (d *driver) sized(width, height int, density float64) *driver {
	d.resize(image.Pt(int(float64(width)*density), int(float64(height)*density)), density)
	d.wait(0)
	return d
}

// at returns the pixel that is a fraction of the way across a widget.
func (d *driver) at(id widget.ID, across float64) paint.Point {
	d.t.Helper()
	r, ok := d.gui.Places()[id]
	if !ok {
		d.t.Fatalf("there is no %q among %v", id, d.gui.Places())
	}
	return paint.Point{X: (r.X + across*r.W) * d.scale(), Y: (r.Y + r.H/2) * d.scale()}
}

func (d *driver) drag(from, to paint.Point) {
	d.send(widget.Event{Kind: widget.Press, Pointer: from})
	d.send(widget.Event{Pointer: to})
	d.send(widget.Event{Kind: widget.Release, Pointer: to})
	d.now += time.Second // so that the next is no double click
}

func (d *driver) click(ids ...widget.ID) {
	d.t.Helper()
	for _, id := range ids {
		d.drag(d.at(id, 0.5), d.at(id, 0.5))
	}
}

func (d *driver) press(keys ...widget.Key) {
	for _, key := range keys {
		d.send(widget.Event{Kind: widget.KeyPress, Key: key})
	}
}

// write types text, in which a tab and a new line are those keys.
func (d *driver) write(text string) {
	for _, r := range text {
		if key, named := map[rune]widget.Key{'\t': widget.Tab, '\n': widget.Enter}[r]; named {
			d.press(key)
		} else {
			d.send(widget.Event{Kind: widget.Typed, Text: string(r)})
		}
	}
}

func (d *driver) pasteIn(text string) {
	d.mutex.Lock()
	d.clipboard = text
	d.mutex.Unlock()
	d.press('v')
}

func (d *driver) wantText(texts ...string) {
	d.t.Helper()
	shown := strings.Join(d.gui.Texts(), " ")
	for _, text := range texts {
		if !strings.Contains(shown, text) {
			d.t.Errorf("%q is not on show: %s", text, shown)
		}
	}
}

func aerospace(yaw, pitch, roll orient.Angle) orient.Pose {
	return orient.Aerospace.Pose(yaw*orient.Degree, pitch*orient.Degree, roll*orient.Degree)
}

func (d *driver) wantPose(want orient.Pose, degrees orient.Angle) {
	d.t.Helper()
	if off := d.scene.Pose().AngleTo(want); !(off <= degrees*orient.Degree+1e-12) {
		d.t.Errorf("the pose is %s, %g° from what it should be", d.scene.Value().Text(4), off.Degrees())
	}
}
