package ui

import (
	"errors"
	"fmt"
	"os"
	"runtime"

	"github.com/atotto/clipboard"
)

var errNoClipboard = errors.New("copy and paste need xclip, xsel or wl-clipboard: install one, and start Gimbal again")

func writeClipboard(text string) error {
	if clipboard.Unsupported {
		return errNoClipboard
	}
	if err := clipboard.WriteAll(text); err != nil {
		return fmt.Errorf("cannot copy: %w", err)
	}
	return nil
}

func readClipboard() (string, error) {
	if clipboard.Unsupported {
		return "", errNoClipboard
	}
	text, err := clipboard.ReadAll()
	if err != nil {
		return "", errors.New("the clipboard holds no text")
	}
	return text, nil
}

var errNoDisplay = errors.New("there is no display to open a window on; convert, shot, check, cases, identify, forms, lessons and play --out work without one")

func checkSystem() error {
	if runtime.GOOS != "windows" && runtime.GOOS != "darwin" && os.Getenv("DISPLAY") == "" {
		return errNoDisplay
	}
	return missingLibrary()
}

func explainFailure(err error) error {
	return fmt.Errorf("cannot open the window (%w): it needs a display with OpenGL 3.2, Metal or DirectX", err)
}
