//go:build !js

package dom

// Breathe has nothing to do where work in the background has threads of its own.
func Breathe() {}
