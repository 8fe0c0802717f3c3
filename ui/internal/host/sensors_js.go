package host

import (
	"errors"
	"fmt"
	"io"
	"sync"
	"syscall/js"
	"time"

	"github.com/gimbal/gimbal/ui/internal/host/dom"
)

const (
	// heartbeat is how often a phone that lies still, and so reports nothing, repeats its last sample.
	heartbeat = 250 * time.Millisecond
	// patience is how long a compass is silent before the heading without it is taken.
	patience = 3 * time.Second
)

// hasSensors reports whether the device is mostly worked by touch, and so is likely to be held in the hand.
func hasSensors() bool {
	return dom.Window.Call("matchMedia", "(pointer: coarse)").Get("matches").Bool()
}

type sensors struct {
	permission js.Value // the promise of iOS's answer, until it has been read
	refusal    error
	stops      []func()
	news       chan struct{}
	closed     chan struct{}
	closing    sync.Once

	newest, pending []byte
	absolute        bool
	arrived         time.Time
}

func followSensors() (Sensors, error) {
	kind := dom.Window.Get("DeviceOrientationEvent")
	switch {
	case !dom.Window.Get("isSecureContext").Truthy():
		return nil, errors.New("browsers give their sensors only to a page with HTTPS, and this one has none")
	case !kind.Truthy():
		return nil, errors.New("this browser gives no orientation")
	}
	s := &sensors{news: make(chan struct{}, 1), closed: make(chan struct{})}
	if kind.Get("requestPermission").Truthy() {
		s.permission = kind.Call("requestPermission")
	}
	for _, name := range []string{"deviceorientationabsolute", "deviceorientation"} {
		s.stops = append(s.stops, dom.Listen(dom.Window, name, s.take))
	}
	return s, nil
}

// take prefers a true heading, where the phone sends both kinds of event.
func (s *sensors) take(event js.Value) {
	alpha, beta, gamma, absolute := event.Get("alpha"), event.Get("beta"), event.Get("gamma"), event.Get("absolute").Truthy()
	outranked := s.absolute && !absolute && time.Since(s.arrived) < patience
	empty := beta.IsNull() || gamma.IsNull()
	if empty || outranked {
		return
	}
	if alpha.IsNull() {
		alpha = js.ValueOf(0)
	}
	s.newest = fmt.Appendf(nil, "%.6f %.6f %.6f\n", alpha.Float(), beta.Float(), gamma.Float())
	s.absolute, s.arrived = absolute, time.Now()
	select {
	case s.news <- struct{}{}:
	default:
	}
}

func (s *sensors) TrueHeading() bool { return s.absolute }

func (s *sensors) Read(p []byte) (int, error) {
	if asked := s.permission; asked.Truthy() {
		s.permission = js.Undefined()
		if answer, err := dom.Await(asked); err != nil || answer.String() != "granted" {
			s.refusal = errors.New("the sensors were refused: close the browser, open this page again, and allow motion and orientation")
		}
	}
	if s.refusal != nil {
		return 0, s.refusal
	}
	for len(s.pending) == 0 {
		select {
		case <-s.closed:
			return 0, io.EOF
		case <-s.news:
		case <-time.After(heartbeat):
		}
		if !dom.Document.Get("hidden").Bool() {
			s.pending = s.newest
		}
	}
	n := copy(p, s.pending)
	s.pending = s.pending[n:]
	return n, nil
}

func (s *sensors) Close() error {
	s.closing.Do(func() {
		close(s.closed)
		for _, stop := range s.stops {
			stop()
		}
	})
	return nil
}
