package host

import (
	"errors"
	"fmt"
	"syscall/js"

	"github.com/gimbal/gimbal/ui/internal/host/dom"
)

// Browser returns the host of a web page.
func Browser() Host {
	files := &blobs{held: map[string]js.Value{}}
	h := Host{Clipboard: pageClipboard{}, Files: files, Settings: localStorage{}, Page: &page{blobs: files}}
	if hasSensors() {
		h.Sensors = followSensors
	}
	return h
}

type pageClipboard struct{}

// Copy first tries the old way, which alone works without HTTPS and in another site's frame.
func (pageClipboard) Copy(text string) error {
	copied := false
	stop := dom.Listen(dom.Document, "copy", func(event js.Value) {
		event.Get("clipboardData").Call("setData", "text/plain", text)
		event.Call("preventDefault")
		copied = true
	})
	dom.Document.Call("execCommand", "copy")
	stop()
	if copied {
		return nil
	}
	clipboard := dom.Window.Get("navigator").Get("clipboard")
	if !clipboard.Truthy() {
		return errors.New("this browser lets only pages with HTTPS copy")
	}
	if _, err := dom.Await(clipboard.Call("writeText", text)); err != nil {
		return fmt.Errorf("the browser does not let this page copy: %w", err)
	}
	return nil
}

// Paste is for a menu, and the browser may ask first. Ctrl+V brings the text with its own event.
func (pageClipboard) Paste() (string, error) {
	if clipboard := dom.Window.Get("navigator").Get("clipboard"); clipboard.Truthy() && clipboard.Get("readText").Truthy() {
		if text, err := dom.Await(clipboard.Call("readText")); err == nil {
			return text.String(), nil
		}
	}
	return "", errors.New("the browser keeps the clipboard from this page: paste with the keyboard")
}

const settingsKey = "gimbal/settings.json"

type localStorage struct{}

// storage throws where the user has forbidden it, which only a call turns into an error.
func (localStorage) storage() js.Value {
	storage := dom.Window.Get("Reflect").Call("get", dom.Window, "localStorage")
	if !storage.Truthy() {
		panic(js.Error{Value: js.ValueOf("it has no local storage")})
	}
	return storage
}

func (localStorage) Name() string { return settingsKey + " in this browser's storage" }

func (l localStorage) Read() (text []byte, _ error) {
	_ = dom.Try(func() { // a browser that forbids storage has kept nothing
		if kept := l.storage().Call("getItem", settingsKey); kept.Truthy() {
			text = []byte(kept.String())
		}
	})
	return text, nil
}

func (l localStorage) Write(text []byte) error {
	if dom.Try(func() { l.storage().Call("setItem", settingsKey, string(text)) }) != nil {
		return errors.New("this browser's storage is full, or closed to this page")
	}
	return nil
}
