package dom

import (
	"syscall/js"
	"time"
)

// longestTurn is how long work may keep the page waiting.
const longestTurn = 25 * time.Millisecond

var (
	lastYield time.Time
	yielding  chan struct{} // closed when the page has had its turn
	channel   js.Value      // its messages come at once, where a hidden tab's timers take a second
)

// Yield lets the page take input and paint, if it has not done so lately. Inside a listener it
// cannot, and does nothing.
func Yield() {
	if listening > 0 || time.Since(lastYield) < longestTurn {
		return
	}
	if channel.IsUndefined() {
		channel = js.Global().Get("MessageChannel").New()
		Listen(channel.Get("port1"), "message", func(js.Value) {
			close(yielding)
			yielding, lastYield = nil, time.Now()
		})
		channel.Get("port1").Call("start")
	}
	if yielding == nil {
		yielding = make(chan struct{})
		channel.Get("port2").Call("postMessage", nil)
	}
	<-yielding
}
