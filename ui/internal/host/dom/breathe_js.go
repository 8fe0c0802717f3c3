package dom

import (
	"syscall/js"
	"time"
)

// breath is how long work may keep the page waiting.
const breath = 25 * time.Millisecond

var (
	lastBreath time.Time
	breathing  chan struct{} // closed when the page has had its turn
	channel    js.Value      // its messages come at once, where a hidden tab's timers take a second
)

// Breathe lets the page take input and paint, if it has not done so of late. Inside a listener it
// cannot, and does nothing.
func Breathe() {
	if listening > 0 || time.Since(lastBreath) < breath {
		return
	}
	if channel.IsUndefined() {
		channel = js.Global().Get("MessageChannel").New()
		Listen(channel.Get("port1"), "message", func(js.Value) {
			close(breathing)
			breathing, lastBreath = nil, time.Now()
		})
		channel.Get("port1").Call("start")
	}
	if breathing == nil {
		breathing = make(chan struct{})
		channel.Get("port2").Call("postMessage", nil)
	}
	<-breathing
}
