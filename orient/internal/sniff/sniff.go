// Package sniff tells what a file is from its first bytes, before any text is decoded. It
// unpacks gzip and zip as a stream, and names whatever else is not text.
package sniff

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"

	"github.com/gimbal/gimbal/orient/internal/table"
)

const (
	startSize = 4 << 10
	// maxLayers allows a gzip in a zip. More layers would only serve to hide how far a file expands.
	maxLayers = 2
)

// Text returns the text of a file, unpacked if need be. From a zip of several files it takes the one that rank
// rates highest, which must be above 0. The text from a zip is a [Member].
func Text(source io.Reader, rank func(io.Reader) int) (io.Reader, error) {
	if source == nil {
		return nil, errors.New("there is nothing to read")
	}
	return unpacker{rank: rank}.open(source)
}

var (
	isGzip = hasPrefix("\x1f\x8b\x08")
	isZip  = hasPrefix("PK\x03\x04", "PK\x05\x06")
)

// IsArchive reports whether a file's first four bytes are those of a gzip or a zip.
func IsArchive(start []byte) bool { return isGzip(start) || isZip(start) }

type unpacker struct {
	rank   func(io.Reader) int
	layers int
	packed func() int64 // how much of the outermost file has been used
}

func (u unpacker) open(source io.Reader) (io.Reader, error) {
	whole := sectionOf(source)
	buffered := bufio.NewReaderSize(source, 64<<10)
	start, err := startOf(buffered)
	gzip, zip := isGzip(start), isZip(start)
	packed := gzip || zip
	switch {
	case err != nil:
		return nil, err
	case packed && u.layers == maxLayers:
		return nil, errors.New("it is an archive in an archive in an archive: " + unpackIt)
	case gzip:
		return u.gunzip(buffered)
	case zip:
		return u.unzip(whole, buffered)
	}
	for _, kind := range Kinds {
		if kind.has(start) {
			return nil, kind.refusal()
		}
	}
	if !isText(start) {
		return nil, errors.New("it is not text: export the log as CSV first")
	}
	return buffered, nil
}

func (k Kind) refusal() error { return fmt.Errorf("it is %s, not text: %s", k.Name, k.Export) }

// startOf returns the first bytes. It does not wait for more after a whole line of text, since
// someone may be typing.
func startOf(r *bufio.Reader) ([]byte, error) {
	for {
		_, err := r.Peek(r.Buffered() + 1)
		start, _ := r.Peek(min(r.Buffered(), startSize))
		endsLine := len(start) > 3 && bytes.HasSuffix(start, []byte{'\n'})
		switch {
		case errors.Is(err, io.EOF), len(start) == startSize, endsLine && countControls(start) == 0:
			return start, nil
		case err != nil:
			return nil, err
		}
	}
}

// isText allows for the noise at the start of a serial capture, and the zeros that pad a file's end.
// Compressed or random bytes are a tenth control codes.
func isText(start []byte) bool {
	text, _ := io.ReadAll(table.Decode(bytes.NewReader(start))) // memory does not fail
	if padded := bytes.TrimRight(text, "\x00"); bytes.Contains(padded, []byte{'\n'}) {
		text = padded
	}
	return countControls(text) < 2 || 25*countControls(text) < len(text)
}

func countControls(text []byte) (count int) {
	for _, c := range text {
		if c < ' ' && bytes.IndexByte([]byte("\t\n\r\f\x1a\x1b"), c) < 0 {
			count++
		}
	}
	return count
}
