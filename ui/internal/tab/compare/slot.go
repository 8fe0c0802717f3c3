package compare

import (
	"bytes"
	"io"
	"path/filepath"

	"github.com/gimbal/gimbal/orient/track"
	"github.com/gimbal/gimbal/ui/internal/host"
	"github.com/gimbal/gimbal/ui/internal/panel"
)

// A source is where a log comes from, and how it is read.
type source struct {
	name    string
	path    string // "" for an example
	text    []byte // of an example
	options track.Options
	accept  func() // called once the log is read or asked about, if it is not nil
}

func fileSource(path string) source { return source{name: filepath.Base(path), path: path} }

// load reads the log. It gives a preview of the columns even if that fails, where there are any.
func (s source) load(files host.Files) (*track.Track, *track.Preview, error) {
	var text io.ReadSeeker = bytes.NewReader(s.text)
	if s.path != "" {
		file, err := files.Open(s.path)
		if err != nil {
			return nil, nil, err
		}
		defer file.Close()
		text = file
	}
	log, err := track.Load(text, s.options)
	return log, panel.PreviewLog(text), err
}

// A slot is log A or log B. It does not change, and its log is nil if its source has yet to be read.
type slot struct {
	source
	log     *track.Track
	preview *track.Preview
}

// A selection is the two logs, of which either may be nil.
type selection struct {
	slots [2]*slot
	next  which // the slot that a dropped file goes to, once both are full
}

// with returns the selection with a source, yet to be read, in one of its slots.
func (s selection) with(w which, from source) selection {
	s.slots[w], s.next = &slot{source: from}, w.other()
	return s
}

// free returns the slot for a dropped file: an empty one, or else each in turn.
func (s selection) free() which {
	switch {
	case s.slots[a] == nil:
		return a
	case s.slots[b] == nil:
		return b
	}
	return s.next
}

func (s selection) full() bool { return s.slots[a] != nil && s.slots[b] != nil }

// accept tells whoever gave the sources that they have been taken.
func (s selection) accept() {
	for _, one := range s.slots {
		if one != nil && one.accept != nil {
			one.accept()
		}
	}
}

// title says what work is to be done first.
func (s selection) title() string {
	for _, one := range s.slots {
		if one != nil && one.log == nil {
			return "Reading " + one.name
		}
	}
	return aligningTitle
}
