//go:build !js

package dom

// Yield has nothing to do where work in the background has threads of its own.
func Yield() {}
