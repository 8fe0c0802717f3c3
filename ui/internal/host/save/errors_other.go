//go:build !windows

package save

// isHeld is false, since a file can be replaced here whoever has it open.
func isHeld(error) bool { return false }
