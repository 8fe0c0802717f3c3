package track

import (
	"io"

	"github.com/gimbal/gimbal/orient/internal/logs"
)

// Decode returns a file's text as UTF-8 with no byte-order mark, from UTF-8, UTF-16, UTF-32 or
// Windows-1252, and out of a gzip or a zip. Reading a file that is no text gives an error that
// names it. The readers of this package do all this by themselves.
func Decode(r io.Reader) io.Reader {
	text, err := logs.Decode(r)
	if err != nil {
		return errorReader{err}
	}
	return text
}

type errorReader struct{ err error }

func (r errorReader) Read([]byte) (int, error) { return 0, r.err }
