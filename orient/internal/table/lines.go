package table

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"regexp"
	"strings"
	"unicode"
)

// maxLine is the length in bytes of the longest line that is read.
const maxLine = 1 << 20

// ErrLongLine reports a line over maxLine. The next line can still be read.
var ErrLongLine = errors.New("over 1 MiB long, the limit for a line")

// Lines reads text a line at a time, whichever way its lines end.
type Lines struct {
	Number     int  // of the last line, from 1
	Unfinished bool // the last line had no line end

	source     io.Reader
	buffer     []byte
	start, end int
	afterCR    bool
	dropping   bool
	err        error
}

// LiveLines returns the lines of a live source, whose first bytes may be noise.
func LiveLines(r io.Reader) *Lines { return newLines(decodeLive(r)) }

func newLines(text io.Reader) *Lines { return &Lines{source: text, buffer: make([]byte, 64<<10)} }

// Next returns a line without its end, which holds until the next call, or io.EOF.
func (l *Lines) Next() ([]byte, error) {
	for {
		pending := l.buffer[l.start:l.end]
		at := bytes.IndexByte(pending, '\n')
		switch {
		case l.dropping:
			l.start, l.dropping = l.start+at+1, at < 0
			if l.dropping {
				l.start = l.end
				break
			}
			continue
		case at > maxLine, at < 0 && len(pending) > maxLine:
			l.Number, l.dropping = l.Number+1, true
			return nil, fmt.Errorf("line %d is %w", l.Number, ErrLongLine)
		case at >= 0:
			l.Number, l.start = l.Number+1, l.start+at+1
			return uncoloured(pending[:at]), nil
		case l.err != nil && len(pending) > 0:
			l.Number, l.start, l.Unfinished = l.Number+1, l.end, true
			return uncoloured(pending), nil
		}
		if l.err != nil {
			return nil, l.err
		}
		l.fill()
	}
}

var escapeCode = regexp.MustCompile(`\x1b(?:\[[0-9;?]*[A-Za-z]|\][^\x07\x1b\n]*(?:\x07|\x1b\\))`)

// printable returns a text with spaces for the characters that would steer a terminal, or turn its writing round.
func printable(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.In(r, unicode.Cc, unicode.Bidi_Control) && r != '\n' && r != '\t' {
			return ' '
		}
		return r
	}, string(uncoloured([]byte(text))))
}

// uncoloured removes the codes with which a device colours its output, or otherwise steers a terminal.
func uncoloured(line []byte) []byte {
	if bytes.IndexByte(line, '\x1b') < 0 {
		return line
	}
	return escapeCode.ReplaceAll(line, nil)
}

func (l *Lines) fill() {
	l.start, l.end = 0, copy(l.buffer, l.buffer[l.start:l.end])
	if l.end == len(l.buffer) {
		l.buffer = append(l.buffer, make([]byte, len(l.buffer))...)
	}
	var n int
	n, l.err = l.source.Read(l.buffer[l.end:])
	fresh := l.buffer[l.end : l.end+n]
	if !l.afterCR && bytes.IndexByte(fresh, '\r') < 0 {
		l.end += n
		return
	}
	for _, c := range fresh { // CR and CR LF both become LF
		skip := c == '\n' && l.afterCR
		l.afterCR = c == '\r'
		if l.afterCR {
			c = '\n'
		}
		if !skip {
			l.buffer[l.end], l.end = c, l.end+1
		}
	}
}

// joinCell returns the last line joined with those after it, up to the first that has a
// quote: the rest of a cell with line breaks in it. With no such line near, it returns false.
func (l *Lines) joinCell(line []byte) ([]byte, bool) {
	const reach = 4 << 10
	line = bytes.Clone(line)
	for l.end-l.start < reach && l.err == nil {
		l.fill()
	}
	pending := l.buffer[l.start:l.end]
	quote := bytes.IndexByte(bytes.ReplaceAll(pending[:min(len(pending), reach)], []byte(`""`), []byte("__")), '"')
	if quote < 0 {
		return line, false
	}
	end := len(pending)
	if at := bytes.IndexByte(pending[quote:], '\n'); at >= 0 {
		end = quote + at
	}
	if bytes.Count(pending[:end], []byte{'"'})%2 == 0 {
		return line, false
	}
	l.Number, l.start = l.Number+1+bytes.Count(pending[:end], []byte{'\n'}), min(l.start+end+1, l.end)
	return append(append(line, '\n'), pending[:end]...), true
}
