//go:build !linux

package ui

// missingLibrary finds nothing amiss: Windows and macOS come with all that the window needs.
func missingLibrary() error { return nil }
