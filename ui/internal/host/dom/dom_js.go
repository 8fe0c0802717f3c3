package dom

import (
	"errors"
	"syscall/js"
)

// The page's objects.
var (
	Window   = js.Global()
	Document = Window.Get("document")
)

// An Object becomes a JavaScript one.
type Object = map[string]any

// Element returns the element of index.html that has an ID.
func Element(id string) js.Value { return Document.Call("getElementById", id) }

// listening counts the listeners that are running, one inside another.
var listening int

// Listener wraps a function so that the browser can call it. The function must not wait for the browser.
func Listener(handle func(argument js.Value)) js.Func {
	return js.FuncOf(func(_ js.Value, args []js.Value) any {
		listening++
		handle(args[0])
		listening--
		return nil
	})
}

// Listen has a function called with each event of a kind, until it is stopped.
func Listen(target js.Value, kind string, handle func(event js.Value)) (stop func()) {
	listener := Listener(handle)
	target.Call("addEventListener", kind, listener, Object{"passive": false})
	return func() {
		target.Call("removeEventListener", kind, listener)
		listener.Release()
	}
}

// Await waits for a promise. It must not be called inside a listener.
func Await(promise js.Value) (result js.Value, err error) {
	settled := make(chan struct{})
	kept := Listener(func(value js.Value) {
		result = value
		close(settled)
	})
	defer kept.Release()
	broken := Listener(func(reason js.Value) {
		err = errorOf(reason)
		close(settled)
	})
	defer broken.Release()
	promise.Call("then", kept, broken)
	<-settled
	return result, err
}

// Try runs a function, and returns as an error any exception that JavaScript throws.
func Try(calls func()) (err error) {
	defer func() {
		switch thrown := recover().(type) {
		case nil:
		case js.Error:
			err = errorOf(thrown.Value)
		default:
			panic(thrown)
		}
	}()
	calls()
	return nil
}

func errorOf(thrown js.Value) error {
	if thrown.Type() == js.TypeObject && thrown.Get("message").Truthy() {
		thrown = thrown.Get("message")
	}
	return errors.New(Window.Call("String", thrown).String())
}
