//go:build !js

package host

import (
	"errors"
	"fmt"
	"os"

	"github.com/atotto/clipboard"
)

var errNoClipboard = errors.New("copy and paste need xclip, xsel or wl-clipboard: install one, and start Gimbal again")

// useUTF8 sets the encoding for macOS's pbcopy and pbpaste, which take it from the environment. An app that is started from
// Finder has no locale there, and they would garble ° and −.
func useUTF8() {
	_ = os.Unsetenv("LC_ALL") // it would outrank LC_CTYPE; neither call fails with a valid name
	_ = os.Setenv("LC_CTYPE", "UTF-8")
}

type systemClipboard struct{}

func (systemClipboard) Copy(text string) error {
	if clipboard.Unsupported {
		return errNoClipboard
	}
	if err := clipboard.WriteAll(text); err != nil {
		return fmt.Errorf("cannot copy: %w", err)
	}
	return nil
}

func (systemClipboard) Paste() (string, error) {
	if clipboard.Unsupported {
		return "", errNoClipboard
	}
	text, err := clipboard.ReadAll()
	if err != nil {
		return "", errors.New("the clipboard holds no text")
	}
	return text, nil
}
