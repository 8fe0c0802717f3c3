package compare

import (
	"bytes"
	"io"
	"path/filepath"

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

// A slot holds log A or log B. It has neither a log nor a problem while its source is being read.
type slot struct {
	source
	log     *track.Track
	problem error

	reading  *jobs.Task
	replaced *slot // what goes back in its place if the reading is cancelled
}

// stopReading stops any reading, and returns the slot that is left: this one, or the one that it was to replace.
// Either may be nil.
func (s *slot) stopReading() *slot {
	reading := s != nil && s.log == nil && s.problem == nil
	if !reading {
		return s
	}
	s.reading.Drop()
	return s.replaced
}
