package host

import (
	"syscall/js"

	"github.com/gimbal/gimbal/ui/internal/host/dom"
)

// stayAwake keeps the screen on until it is stopped, if the browser allows that. Call it as the user taps, since WebKit
// grants a page its first wake lock only then.
func stayAwake() (stop func()) {
	wakeLock := dom.Window.Get("navigator").Get("wakeLock")
	if !wakeLock.Truthy() {
		return func() {}
	}
	stopped := make(chan struct{})
	request := func(js.Value) {
		if dom.Document.Get("hidden").Bool() {
			return
		}
		asked := wakeLock.Call("request", "screen")
		go func() {
			if lock, err := dom.Await(asked); err == nil {
				<-stopped
				lock.Call("release")
			}
		}()
	}
	request(js.Undefined())
	stopListening := dom.Listen(dom.Document, "visibilitychange", request) // a page that is hidden loses its lock
	return func() {
		stopListening()
		close(stopped)
	}
}
