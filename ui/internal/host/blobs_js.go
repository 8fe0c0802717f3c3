package host

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"path"
	"syscall/js"
	"time"

	"github.com/gimbal/gimbal/ui/internal/host/dom"
)

// blobs are the files that the user has handed to the page, or saved from it. They stay on the disk until they are read.
type blobs struct{ held map[string]js.Value }

// hold keeps a file, and returns a path for it. If another file has its name, the path is in a new folder.
func (b *blobs) hold(file js.Value) string {
	name := file.Get("name").String()
	if _, taken := b.held[name]; taken {
		name = fmt.Sprintf("%d/%s", len(b.held), name)
	}
	b.held[name] = file
	return name
}

func (b *blobs) Stat(name string) (Entry, error) {
	file, ok := b.held[name]
	if !ok {
		return Entry{}, fmt.Errorf("cannot open %s: %w", name, fs.ErrNotExist)
	}
	return Entry{Name: path.Base(name), Size: int64(file.Get("size").Float())}, nil
}

func (b *blobs) Open(name string) (io.ReadSeekCloser, error) {
	entry, err := b.Stat(name)
	if err != nil {
		return nil, err
	}
	file := &blob{file: b.held[name], entry: entry}
	if err := file.load(0); err != nil {
		return nil, err
	}
	return section{io.NewSectionReader(file, 0, entry.Size)}, nil
}

type section struct{ *io.SectionReader }

func (section) Close() error { return nil }

// A blob reads a file a piece at a time.
type blob struct {
	file  js.Value
	entry Entry
	piece []byte
	start int64 // of the piece
}

func (b *blob) load(start int64) error {
	const pieceSize = 1 << 20
	buffer, err := dom.Await(b.file.Call("slice", start, start+pieceSize).Call("arrayBuffer"))
	if err != nil {
		return fmt.Errorf("cannot read %s: it is a folder, or has changed since it was chosen", b.entry.Name)
	}
	b.piece, b.start = bytesOf(dom.Window.Get("Uint8Array").New(buffer)), start
	return nil
}

func (b *blob) ReadAt(p []byte, offset int64) (n int, err error) {
	dom.Yield()
	for n < len(p) {
		at := offset + int64(n)
		if at < b.start || at >= b.start+int64(len(b.piece)) {
			if err := b.load(at); err != nil {
				return n, err
			}
		}
		if len(b.piece) == 0 {
			return n, io.EOF
		}
		n += copy(p[n:], b.piece[at-b.start:])
	}
	return n, nil
}

func bytesOf(array js.Value) []byte {
	bytes := make([]byte, array.Length())
	js.CopyBytesToGo(bytes, array)
	return bytes
}

func (b *blobs) Save(name string, write func(io.Writer) error) error {
	file := b.newDownload(name)
	if err := write(yieldingWriter{file}); err != nil {
		return err
	}
	return file.Close()
}

// yieldingWriter lets the page handle input between one write and the next.
type yieldingWriter struct{ io.Writer }

func (b yieldingWriter) Write(p []byte) (int, error) {
	dom.Yield()
	return b.Writer.Write(p)
}

func (b *blobs) Create(name string) (io.WriteCloser, error) {
	file := b.newDownload(name)
	file.release = warnOnLeaving(func() bool { return true })
	return file, nil
}

// A download is a file that the browser is given when it is closed.
type download struct {
	among   *blobs
	name    string
	parts   js.Value
	release func() // ends the warning that leaving the page would lose it
}

func (b *blobs) newDownload(name string) *download {
	return &download{among: b, name: name, parts: dom.Window.Get("Array").New(), release: func() {}}
}

func (d *download) Write(p []byte) (int, error) {
	part := dom.Window.Get("Uint8Array").New(len(p))
	d.parts.Call("push", part)
	return js.CopyBytesToJS(part, p), nil
}

func (d *download) Close() error {
	d.release()
	return dom.Try(func() {
		urls, anchor := dom.Window.Get("URL"), dom.Document.Call("createElement", "a")
		d.among.held[d.name] = dom.Window.Get("Blob").New(d.parts, dom.Object{"type": "application/octet-stream"})
		url := urls.Call("createObjectURL", d.among.held[d.name])
		anchor.Set("href", url)
		anchor.Set("download", path.Base(d.name))
		anchor.Call("click")
		time.AfterFunc(time.Minute, func() { urls.Call("revokeObjectURL", url) })
	})
}

func (*blobs) NewName(extension string) string {
	return time.Now().Format("gimbal-20060102-150405") + extension
}

func (*blobs) List(string) ([]Entry, error) { return nil, errors.New("a page sees no folders") }

func (*blobs) Resolve(_, typed string) string { return typed }

func (*blobs) Places() []Place { return nil }
