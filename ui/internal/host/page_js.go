package host

import (
	"errors"
	"fmt"
	"io"
	"strings"
	"syscall/js"
	"time"

	"github.com/gimbal/gimbal/ui/internal/host/dom"
)

const (
	// fragmentEvery keeps well under Safari's limit of 100 changes in 30 seconds.
	fragmentEvery = 500 * time.Millisecond
	fetchTime     = 30 * time.Second
)

type page struct {
	blobs   *blobs
	chosen  func(path string) // takes the file of the dialog that is open
	waiting *time.Timer       // to write the fragment; nil if there is none to write
	wanted  string
	written time.Time
}

func (p *page) ChooseFile(take func(path string)) {
	chooser := dom.Element("chooser")
	if p.chosen == nil {
		dom.Listen(chooser, "change", func(js.Value) {
			p.passFiles(chooser.Get("files"), p.chosen)
			chooser.Set("value", "") // so that the same file can be chosen again
		})
	}
	p.chosen = take
	chooser.Call("click")
}

func (p *page) OnDrop(take func(path string)) {
	dom.Listen(dom.Window, "dragover", func(event js.Value) { event.Call("preventDefault") })
	dom.Listen(dom.Window, "drop", func(event js.Value) {
		event.Call("preventDefault")
		p.passFiles(event.Get("dataTransfer").Get("files"), take)
	})
}

func (*page) OnLeave(unsaved func() bool) { warnOnLeaving(unsaved) }

func warnOnLeaving(unsaved func() bool) (stop func()) {
	return dom.Listen(dom.Window, "beforeunload", func(event js.Value) {
		if unsaved() {
			event.Call("preventDefault")
		}
	})
}

// passFiles calls a function with the path of each file in a list. The function may block.
func (p *page) passFiles(list js.Value, take func(path string)) {
	var paths []string
	for i := range list.Length() {
		paths = append(paths, p.blobs.hold(list.Index(i)))
	}
	go func() {
		for _, path := range paths {
			take(path)
		}
	}()
}

func location() (address, fragment string) {
	address, fragment, _ = strings.Cut(dom.Window.Get("location").Get("href").String(), "#")
	return address, fragment
}

func (*page) Address() string {
	address, _ := location()
	return address
}

func (*page) Fragment() string {
	_, fragment := location()
	return fragment
}

func (p *page) SetFragment(fragment string) {
	p.wanted = fragment
	if p.waiting != nil {
		return
	}
	before := p.Fragment()
	p.waiting = time.AfterFunc(fragmentEvery-time.Since(p.written), func() {
		p.waiting = nil
		if p.Fragment() == before { // or else the user has just changed it
			p.writeHistory("replaceState", p.wanted)
		}
	})
}

func (p *page) PushFragment(fragment string) {
	if p.stopWaiting() { // the entry that is left keeps its last change
		p.writeHistory("replaceState", p.wanted)
	}
	p.writeHistory("pushState", fragment)
}

// writeHistory calls a method of the browser's history. A frame that has no origin may not, and only goes without.
func (p *page) writeHistory(method, fragment string) {
	p.written = time.Now()
	_ = dom.Try(func() { dom.Window.Get("history").Call(method, nil, "", p.Address()+"#"+fragment) })
}

// stopWaiting gives up a fragment that has yet to be written, and reports whether there was one.
func (p *page) stopWaiting() bool {
	if p.waiting == nil {
		return false
	}
	p.waiting.Stop()
	p.waiting = nil
	return true
}

func (p *page) OnFragment(changed func(fragment string)) {
	dom.Listen(dom.Window, "hashchange", func(js.Value) {
		p.stopWaiting()
		go changed(p.Fragment())
	})
}

// Fetch leaves it to the browser to refuse another origin, also where a redirect leads to one.
func (*page) Fetch(reference string) (io.ReadCloser, error) {
	control := dom.Window.Get("AbortController").New()
	body := &response{deadline: time.AfterFunc(fetchTime, func() { control.Call("abort") })}
	options := dom.Object{"mode": "same-origin", "cache": "no-cache", "signal": control.Get("signal")}
	answer, err := dom.Await(dom.Window.Call("fetch", reference, options))
	switch {
	case err != nil:
		err = errors.New("the site does not answer, or sends for it elsewhere")
	case !answer.Get("ok").Bool() || !answer.Get("body").Truthy():
		err = fmt.Errorf("the site answers with status %d", answer.Get("status").Int())
	default:
		body.stream = answer.Get("body").Call("getReader")
		return body, nil
	}
	return nil, errors.Join(err, body.Close())
}

// A response is read only as far as is asked for, so an endless one does no harm.
type response struct {
	deadline *time.Timer
	stream   js.Value
	pending  []byte
}

func (r *response) Read(p []byte) (int, error) {
	for len(r.pending) == 0 {
		piece, err := dom.Await(r.stream.Call("read"))
		if err != nil {
			return 0, errors.New("the site stopped sending it")
		}
		if piece.Get("done").Bool() {
			return 0, io.EOF
		}
		r.pending = bytesOf(piece.Get("value"))
	}
	n := copy(p, r.pending)
	r.pending = r.pending[n:]
	return n, nil
}

func (r *response) Close() error {
	r.deadline.Reset(0)
	return nil
}
