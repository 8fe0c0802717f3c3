package compare

import (
	"bytes"
	"errors"
	"io"
	"path/filepath"

	"github.com/gimbal/gimbal/orient/notation"
	"github.com/gimbal/gimbal/orient/track"
	"github.com/gimbal/gimbal/ui/internal/host"
	"github.com/gimbal/gimbal/ui/internal/jobs"
)

// A source is where a log comes from, and how it is read.
type source struct {
	name    string
	path    string // "" for an example
	text    []byte // of an example
	options track.Options
}

func fileSource(path string) source { return source{name: filepath.Base(path), path: path} }

func (s source) load(files host.Files) (*track.Track, error) {
	var text io.Reader = bytes.NewReader(s.text)
	if s.path != "" {
		file, err := files.Open(s.path)
		if err != nil {
			return nil, err
		}
		defer file.Close()
		text = file
	}
	return track.Load(text, s.options)
}

// A slot has neither a log nor a problem while its source is being read.
type slot struct {
	source
	log     *track.Track
	problem error

	reading  *jobs.Task
	replaced *slot // what goes back in its place if the reading is cancelled
}

// settled stops any reading, and returns the slot that is left: this one, or the one that it was to replace. Either may be nil.
func (s *slot) settled() *slot {
	reading := s != nil && s.log == nil && s.problem == nil
	if !reading {
		return s
	}
	s.reading.Drop()
	return s.replaced
}

// question returns what the user must say before the log can be read, if anything.
func (s *slot) question() *notation.AmbiguousError {
	if open, ok := errors.AsType[*notation.AmbiguousError](s.problem); ok && len(open.Forms) > 0 {
		return open
	}
	return nil
}
