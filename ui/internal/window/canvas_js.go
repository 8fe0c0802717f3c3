package window

import (
	"fmt"
	"image"
	"math"
	"syscall/js"
	"time"

	"github.com/gimbal/gimbal/render/paint"
	"github.com/gimbal/gimbal/ui/internal/host/dom"
	"github.com/gimbal/gimbal/ui/internal/panel"
	"github.com/gimbal/gimbal/ui/internal/shell"
	"github.com/gimbal/gimbal/ui/internal/widget"
)

// maxDensity limits the pixels to a point, which spares a phone's processor the pixels that nobody can tell apart.
const maxDensity = 2

// A Canvas is the window in a browser. Each event is handled inside the browser's own, since only
// there may a page copy, open a file or the keyboard, or ask for the sensors.
type Canvas struct {
	shell   *shell.Shell
	kit     *panel.Kit
	element js.Value
	context js.Value
	pixels  js.Value // an ImageData
	density float64
	opened  time.Time

	onFrame js.Func
	asked   bool // for a frame, which has yet to come
	next    *time.Timer

	pointer     paint.Point
	shift       bool
	held        bool // a button of the mouse
	hiddenInput hiddenInput
	full        bool
	said        string // the status text that the page was last given
	colour      string // the page's background, as last set
}

// NewCanvas takes the canvas of the site's page.
func NewCanvas() *Canvas {
	c := &Canvas{element: dom.Element("canvas"), opened: time.Now(), asked: true}
	c.context = c.element.Call("getContext", "2d", dom.Object{"alpha": false})
	c.onFrame = dom.Listener(func(js.Value) { c.frame() })
	c.next = time.AfterFunc(time.Hour, c.Wake)
	return c
}

// Wake asks for a frame, from any goroutine.
func (c *Canvas) Wake() {
	if c.asked {
		return
	}
	c.asked = true
	dom.Window.Call("requestAnimationFrame", c.onFrame)
}

// Show paints a shell, and from then on keeps it going.
func (c *Canvas) Show(s *shell.Shell, kit *panel.Kit) {
	c.shell, c.kit = s, kit
	c.listenToMouse()
	c.listenToFingers()
	c.listenToKeys()
	dom.Listen(dom.Window, "resize", func(js.Value) { c.Wake() })
	dom.Listen(c.element, "contextrestored", func(js.Value) { c.upload(s.Picture().Rect) })
	dom.Listen(dom.Document, "fullscreenchange", func(js.Value) {
		if c.full && !dom.Document.Get("fullscreenElement").Truthy() { // the browser keeps that Esc to itself
			c.act(func() { s.Present(false) })
		}
	})
	c.watchDensity()
	c.frame()
	dom.Document.Get("body").Get("dataset").Set("state", "running")
}

// watchDensity asks for a frame when the page is moved to another screen.
func (c *Canvas) watchDensity() {
	query := fmt.Sprintf("(resolution: %gdppx)", dom.Window.Get("devicePixelRatio").Float())
	var stop func()
	stop = dom.Listen(dom.Window.Call("matchMedia", query), "change", func(js.Value) {
		stop()
		c.watchDensity()
		c.Wake()
	})
}

func (c *Canvas) now() time.Duration { return time.Since(c.opened) }

// act carries out the user's action at once, and asks for a frame to show it.
func (c *Canvas) act(do func()) {
	c.shell.Advance(c.now())
	do()
	c.followFullScreen()
	c.Wake()
}

// handle completes an event with the pointer and Shift, and gives it to the shell.
func (c *Canvas) handle(event widget.Event) {
	event.Pointer, event.Shift = c.pointer, c.shift
	c.act(func() { c.shell.Handle(event) })
}

func (c *Canvas) frame() {
	began := time.Now()
	c.asked = false
	c.next.Stop()
	c.resize()
	c.shell.Advance(c.now())
	c.upload(c.shell.Paint(c.shift))
	c.tellPage()
	switch wait := c.shell.NextFrame(); {
	case wait == 0:
	case wait <= panel.Smooth:
		c.Wake()
	default:
		c.next.Reset(wait - time.Since(began))
	}
}

func (c *Canvas) resize() {
	c.density = min(dom.Window.Get("devicePixelRatio").Float(), maxDensity)
	box := c.element.Call("getBoundingClientRect")
	side := func(name string) int { return max(int(math.Round(box.Get(name).Float()*c.density)), 1) }
	size := image.Pt(side("width"), side("height"))
	if size != c.shell.Picture().Rect.Size() {
		c.element.Set("width", size.X)
		c.element.Set("height", size.Y)
		c.pixels = c.context.Call("createImageData", size.X, size.Y)
	}
	c.shell.Resize(size, c.density)
}

func (c *Canvas) upload(changed image.Rectangle) {
	if changed.Empty() {
		return
	}
	picture := c.shell.Picture()
	from, to := changed.Min.Y*picture.Stride, changed.Max.Y*picture.Stride
	js.CopyBytesToJS(c.pixels.Get("data").Call("subarray", from, to), picture.Pix[from:to])
	c.context.Call("putImageData", c.pixels, 0, 0, changed.Min.X, changed.Min.Y, changed.Dx(), changed.Dy())
}

// tellPage gives a screen reader the status line, and the page around the canvas the theme.
func (c *Canvas) tellPage() {
	if text := c.kit.Status.Text; text != c.said {
		c.said = text
		dom.Element("status").Set("textContent", text)
	}
	ground := c.kit.Palette.Window
	if colour := fmt.Sprintf("#%02x%02x%02x", ground.R, ground.G, ground.B); colour != c.colour {
		c.colour = colour
		dom.Document.Get("body").Get("style").Set("background", colour)
	}
}

// followFullScreen enters or leaves full screen as the shell asks. It does nothing where the browser has no full screen, as
// on an iPhone.
func (c *Canvas) followFullScreen() {
	if c.full == c.shell.FullScreen() || !dom.Document.Get("fullscreenEnabled").Truthy() {
		return
	}
	c.full = !c.full
	switch {
	case c.full:
		go dom.Await(dom.Document.Get("documentElement").Call("requestFullscreen")) //nolint:errcheck // a refusal leaves the page as it is
	case dom.Document.Get("fullscreenElement").Truthy():
		dom.Document.Call("exitFullscreen")
	}
}
