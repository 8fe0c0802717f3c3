package window

import (
	"syscall/js"

	"github.com/gimbal/gimbal/render/paint"
	"github.com/gimbal/gimbal/ui/internal/host/dom"
	"github.com/gimbal/gimbal/ui/internal/widget"
)

// placeOf returns the pixel that a mouse's event or a touch is at.
func (c *Canvas) placeOf(event js.Value) paint.Point {
	return paint.Point{X: event.Get("clientX").Float() * c.density, Y: event.Get("clientY").Float() * c.density}
}

func (c *Canvas) mouse(from js.Value, event widget.Event) {
	c.pointer, c.shift = c.placeOf(from), from.Get("shiftKey").Bool()
	c.handle(event)
}

func (c *Canvas) listenToMouse() {
	presses := map[int]widget.Kind{0: widget.Press, 2: widget.RightPress}
	dom.Listen(c.element, "mousedown", func(event js.Value) {
		if kind, ok := presses[event.Get("button").Int()]; ok && !c.held {
			c.held = true
			c.mouse(event, widget.Event{})
			c.mouse(event, widget.Event{Kind: kind})
		}
	})
	dom.Listen(dom.Window, "mousemove", func(event js.Value) {
		if c.held && event.Get("buttons").Int() == 0 { // it was let go over a dialog of the browser's
			c.held = false
			c.handle(widget.Event{Kind: widget.Release})
		}
		c.mouse(event, widget.Event{})
	})
	dom.Listen(dom.Window, "mouseup", func(event js.Value) {
		if c.held {
			c.held = false
			c.mouse(event, widget.Event{Kind: widget.Release})
			c.offerKeyboard()
		}
	})
	dom.Listen(c.element, "contextmenu", func(event js.Value) { event.Call("preventDefault") })
	dom.Listen(c.element, "wheel", c.wheel)
}

func (c *Canvas) wheel(event js.Value) {
	if event.Get("ctrlKey").Bool() { // the browser's zoom
		return
	}
	event.Call("preventDefault")
	turned := notches(event, "Y")
	if turned == 0 && event.Get("shiftKey").Bool() { // Shift turns the wheel sideways
		turned = notches(event, "X")
	}
	if turned != 0 {
		c.mouse(event, widget.Event{Kind: widget.Wheel, Wheel: turned})
	}
}

// notches returns how far a wheel has turned up or left, along the axis "Y" or "X". Only Firefox counts in lines. A notch is
// usually 6 of them, but that follows the system's settings, so its own count of whole notches is preferred.
func notches(event js.Value, axis string) float64 {
	const inLines, wheelDeltaPerNotch = 1, 120
	mode := event.Get("deltaMode").Int() // Firefox gives pixels to a page that reads a delta first
	if count := event.Get("wheelDelta" + axis); mode == inLines && count.Truthy() && count.Int()%wheelDeltaPerNotch == 0 {
		return count.Float() / wheelDeltaPerNotch
	}
	perNotch := [...]float64{100, 6, 1}[mode] // pixels, lines or pages
	return -event.Get("delta"+axis).Float() / perNotch
}

func (c *Canvas) listenToFingers() {
	for _, name := range []string{"touchstart", "touchmove", "touchend", "touchcancel"} {
		dom.Listen(c.element, name, func(event js.Value) {
			if event.Get("cancelable").Bool() {
				event.Call("preventDefault") // or the browser would follow it with a mouse's events
			}
			touches := event.Get("targetTouches")
			fingers := make([]paint.Point, touches.Length())
			for i := range fingers {
				fingers[i] = c.placeOf(touches.Index(i))
			}
			c.act(func() { c.shell.Touch(fingers) })
			if name == "touchend" {
				c.offerKeyboard()
			}
		})
	}
}
