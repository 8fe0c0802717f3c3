package host

import (
	"errors"
	"fmt"
	"io"
	"math"
	"sync"
	"syscall/js"
	"time"

	"github.com/gimbal/gimbal/ui/internal/host/dom"
)

const (
	// heartbeat is how often a phone that lies still, and so reports nothing, repeats its last sample.
	heartbeat = 250 * time.Millisecond
	// maxTilt is the tilt, in degrees, within which iOS's compass is used. Its heading is that of the phone's top edge, which
	// has none when the phone is upright.
	maxTilt = 45
	// compassWeight is the weight of one reading of that compass, which is noisy and lags. At 60 a second, they even out over
	// about a second.
	compassWeight = 0.02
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
	north           float64 // the degrees that make iOS's alpha true
	hasNorth        bool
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
	s.stops = append(s.stops, stayAwake())
	if kind.Get("requestPermission").Truthy() {
		s.permission = kind.Call("requestPermission", true) // the true asks for the compass too
	}
	for _, name := range []string{"deviceorientationabsolute", "deviceorientation"} {
		s.stops = append(s.stops, dom.Listen(dom.Window, name, s.take))
	}
	return s, nil
}

// take prefers a true heading, where the phone sends both kinds of event. Once one has come, the relative heading is never
// taken: Chromium sends an event only for a change of 0.1°, so a silent compass is one at rest.
func (s *sensors) take(event js.Value) {
	if event.Get("beta").IsNull() || event.Get("gamma").IsNull() {
		return
	}
	alpha, beta, gamma := 0.0, event.Get("beta").Float(), event.Get("gamma").Float()
	if !event.Get("alpha").IsNull() {
		alpha = event.Get("alpha").Float()
	}
	if math.Abs(beta) < maxTilt && math.Abs(gamma) < maxTilt {
		s.findNorth(event, alpha)
	}
	absolute := event.Get("absolute").Truthy() || s.hasNorth
	if s.absolute && !absolute {
		return
	}
	alpha += s.north
	s.newest = fmt.Appendf(nil, "%.6f %.6f %.6f\n", alpha-360*math.Floor(alpha/360), beta, gamma)
	s.absolute = absolute
	select {
	case s.news <- struct{}{}:
	default:
	}
}

// findNorth reads iOS's compass, whose heading runs clockwise from north. Alpha runs the other way, from wherever the phone
// first pointed. A negative heading or accuracy means that there is no reading. phone/page.html does the same.
func (s *sensors) findNorth(event js.Value, alpha float64) {
	heading, accuracy := event.Get("webkitCompassHeading"), event.Get("webkitCompassAccuracy")
	valid := heading.Type() == js.TypeNumber && heading.Float() >= 0
	uncalibrated := accuracy.Type() == js.TypeNumber && accuracy.Float() < 0
	if !valid || uncalibrated {
		return
	}
	measured := -heading.Float() - alpha
	if !s.hasNorth {
		s.north, s.hasNorth = measured, true
	}
	s.north += compassWeight * math.Remainder(measured-s.north, 360)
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
