package sniff

import (
	"archive/zip"
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"path"
	"slices"
	"strings"
)

// A log shrinks to a twentieth or so. An archive past these limits is a mistake or a decompression bomb.
const (
	uncheckedSize = 16 << 20 // an archive may unpack to this size however small it is
	maxExpansion  = 200
	maxFiles      = 1000
	maxPiped      = 16 << 20 // a zip's list of files is at its end, so a zip from a pipe has to be held in memory
)

var errExpansion = errors.New("it unpacks to over 16 MiB and over 200 times its size, the limit for an archive: " + unpackIt)

type counter struct {
	io.Reader
	count int64
}

func (c *counter) Read(p []byte) (int, error) {
	n, err := c.Reader.Read(p)
	c.count += int64(n)
	return n, err
}

// An expansion reads what an archive unpacks to, and fails once that is too large for the packed size.
type expansion struct {
	counter
	packed func() int64
}

func (e *expansion) Read(p []byte) (int, error) {
	n, err := e.counter.Read(p)
	damaged := err != nil && !errors.Is(err, io.EOF) && !errors.Is(err, errExpansion)
	switch {
	case expandsTooFar(e.count, e.packed()):
		return 0, errExpansion
	case damaged:
		return n, broken(err)
	}
	return n, err
}

func expandsTooFar(size, packed int64) bool {
	return size > uncheckedSize && size/maxExpansion > packed
}

func broken(err error) error {
	if errors.Is(err, io.ErrUnexpectedEOF) || errors.Is(err, io.EOF) {
		return errors.New("the archive is cut off: copy it again")
	}
	return fmt.Errorf("the archive cannot be unpacked: %w", err)
}

// openLayer opens what one layer of an archive unpacks to, which may be another archive.
func (u unpacker) openLayer(r io.Reader, packed func() int64) (io.Reader, error) {
	if u.packed == nil {
		u.packed = packed
	}
	u.layers++
	return u.open(&expansion{counter{Reader: r}, u.packed})
}

func (u unpacker) gunzip(source io.Reader) (io.Reader, error) {
	packed := &counter{Reader: source}
	r, err := gzip.NewReader(packed)
	if err != nil {
		return nil, broken(err)
	}
	return u.openLayer(r, func() int64 { return packed.count })
}

// sectionOf returns the unread part of a source that allows random access, and nil for any other, such as a pipe.
func sectionOf(source io.Reader) *io.SectionReader {
	file, ok := source.(interface {
		io.ReaderAt
		io.Seeker
	})
	if !ok {
		return nil
	}
	here, err := file.Seek(0, io.SeekCurrent)
	if err != nil {
		return nil
	}
	end, err := file.Seek(0, io.SeekEnd)
	if _, back := file.Seek(here, io.SeekStart); err != nil || back != nil {
		return nil
	}
	return io.NewSectionReader(file, here, end-here)
}

// unzip opens the log in a zip. It reads the stream only if whole is nil.
func (u unpacker) unzip(whole *io.SectionReader, stream io.Reader) (io.Reader, error) {
	if whole == nil {
		held, err := io.ReadAll(io.LimitReader(stream, maxPiped+1))
		if err != nil {
			return nil, err
		}
		if len(held) > maxPiped {
			return nil, errors.New("it is a zip of over 16 MiB, the limit through a pipe: give the file's name")
		}
		whole = io.NewSectionReader(bytes.NewReader(held), 0, int64(len(held)))
	}
	archive, err := zip.NewReader(whole, whole.Size())
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) { // no path is ever written
		return nil, broken(err)
	}
	file, err := u.choose(archive.File)
	if err != nil {
		return nil, err
	}
	text, err := u.openFile(file)
	if err != nil {
		return nil, fmt.Errorf("%s in the zip: %w", file.Name, err)
	}
	return Member{text, file.Name}, nil
}

// A Member is the text of one of a zip's files.
type Member struct {
	io.Reader
	Name string
}

func (u unpacker) openFile(file *zip.File) (io.Reader, error) {
	const encrypted = 1
	packed := int64(min(file.CompressedSize64, 1<<62))
	switch {
	case file.Flags&encrypted != 0:
		return nil, errors.New("it needs a password: " + unpackIt)
	case expandsTooFar(int64(min(file.UncompressedSize64, 1<<62)), packed):
		return nil, errExpansion
	}
	r, err := file.Open()
	if err != nil {
		return nil, broken(err)
	}
	return u.openLayer(r, func() int64 { return packed })
}

// choose takes a zip's only file, or the one that holds an orientation.
func (u unpacker) choose(files []*zip.File) (*zip.File, error) {
	has := func(test func(name string) bool) bool {
		return slices.ContainsFunc(files, func(f *zip.File) bool { return test(f.Name) })
	}
	switch {
	case has(func(name string) bool { return strings.HasPrefix(name, "xl/") }):
		return nil, excel.refusal()
	case has(func(name string) bool { return name == "META-INF/manifest.xml" }):
		return nil, Kind{Name: "an OpenDocument file", Export: saveAsCSV}.refusal()
	case has(func(name string) bool { return strings.HasSuffix(name, ".npy") }):
		return nil, numPy.refusal()
	case len(files) > maxFiles:
		return nil, fmt.Errorf("it is a zip of over %d files, the limit: %s", maxFiles, unpackIt)
	}
	files = slices.DeleteFunc(files, isClutter)
	if len(files) == 1 {
		return files[0], nil
	}
	var best []*zip.File
	highest := 1
	for _, file := range files {
		switch rank := u.rankOf(file); {
		case rank > highest:
			best, highest = []*zip.File{file}, rank
		case rank == highest:
			best = append(best, file)
		}
	}
	switch len(best) {
	case 0:
		return nil, fmt.Errorf("it is a zip with no log that names an orientation, among %s: unpack it, and open one", names(files))
	case 1:
		return best[0], nil
	}
	return nil, fmt.Errorf("it is a zip of several logs with an orientation, %s: unpack it, and open one", names(best))
}

func (u unpacker) rankOf(file *zip.File) int {
	const enough = 2 << 20
	text, err := u.openFile(file)
	if err != nil {
		return 0
	}
	return u.rank(io.LimitReader(text, enough))
}

func isClutter(f *zip.File) bool {
	return f.FileInfo().IsDir() || strings.HasPrefix(f.Name, "__MACOSX/") || strings.HasPrefix(path.Base(f.Name), ".")
}

func names(files []*zip.File) string {
	const listed = 12
	var names []string
	for _, f := range files[:min(len(files), listed)] {
		names = append(names, fmt.Sprintf("%.80q", f.Name))
	}
	switch {
	case len(files) == 0:
		return "no files"
	case len(files) > listed:
		names = append(names, "and more")
	}
	return strings.Join(names, ", ")
}
