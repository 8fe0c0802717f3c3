package host

import "github.com/gimbal/gimbal/ui/internal/host/dom"

// PrefersLight reports whether the browser asks pages for a light theme.
func PrefersLight() bool {
	return dom.Window.Call("matchMedia", "(prefers-color-scheme: light)").Get("matches").Truthy()
}
