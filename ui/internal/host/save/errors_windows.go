package save

import (
	"errors"
	"os"

	"golang.org/x/sys/windows"
)

// isHeld reports whether a file could not be replaced because it is open or read-only.
func isHeld(err error) bool {
	_, renaming := errors.AsType[*os.LinkError](err)
	refused := errors.Is(err, windows.ERROR_ACCESS_DENIED) || errors.Is(err, windows.ERROR_SHARING_VIOLATION)
	return renaming && refused
}
