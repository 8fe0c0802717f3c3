//go:build !js

package window

import (
	"image"
	"sync/atomic"
	"time"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/gimbal/gimbal/ui/internal/export/icon"
	"github.com/gimbal/gimbal/ui/internal/prefs"
	"github.com/gimbal/gimbal/ui/internal/shell"
)

// A Window is the program's one window.
type Window struct {
	wake *time.Timer // an alarm that Wake sets

	// BeforeFrame lets a benchmark stand in for the user. It may be nil.
	BeforeFrame func()
}

// New checks that a window can be opened.
func New() (*Window, error) {
	if err := checkSystem(); err != nil {
		return nil, err
	}
	return &Window{wake: newAlarm()}, nil
}

// Wake asks for a frame, from any goroutine.
func (w *Window) Wake() { w.wake.Reset(0) }

// Run shows a shell until it quits or the user closes the window, whose size is a preference.
func (w *Window) Run(s *shell.Shell, preferences *prefs.Preferences) error {
	monitor := ebiten.Monitor()
	if monitor == nil {
		return errNoDisplay
	}
	size := openingSize(image.Pt(preferences.Window()), image.Pt(monitor.Size()))
	configure(size)
	g := &game{Window: w, shell: s, opened: time.Now(), next: newAlarm()}
	if err := ebiten.RunGameWithOptions(g, &ebiten.RunGameOptions{X11ClassName: "Gimbal", X11InstanceName: "gimbal"}); err != nil {
		return explainFailure(err)
	}
	if g.size != size && g.size != (image.Point{}) {
		preferences.SetWindow(g.size.X, g.size.Y)
	}
	return nil
}

var usualSize, leastSize = image.Pt(1440, 900), image.Pt(640, 400)

// openingSize returns the size in points that the user last chose, or the usual one, but small
// enough to leave room on the screen for the title bar and the system's own bars.
func openingSize(chosen, screen image.Point) image.Point {
	size := image.Pt(max(chosen.X, leastSize.X), max(chosen.Y, leastSize.Y))
	if chosen.X == 0 || chosen.Y == 0 {
		size = usualSize
	}
	if screen.X > 0 && screen.Y > 0 {
		size = image.Pt(min(size.X, screen.X*96/100), min(size.Y, screen.Y*90/100))
	}
	return size
}

func configure(size image.Point) {
	ebiten.SetWindowTitle("Gimbal")
	ebiten.SetWindowSize(size.X, size.Y)
	ebiten.SetWindowSizeLimits(min(leastSize.X, size.X), min(leastSize.Y, size.Y), -1, -1)
	ebiten.SetWindowResizingMode(ebiten.WindowResizingModeEnabled)
	ebiten.SetWindowIcon([]image.Image{icon.Draw(32), icon.Draw(128)})
	ebiten.SetWindowClosingHandled(true) // there may be work to save
	ebiten.SetScreenClearedEveryFrame(false)
	// In every other mode a window at rest polls, at a tenth of a core.
	ebiten.SetFPSMode(ebiten.FPSModeVsyncOffMinimum) //nolint:staticcheck // deprecated, with nothing in its place
	ebiten.SetTPS(ebiten.SyncWithFPS)
}

// newAlarm returns a timer that asks for a frame, and goes on asking until it is stopped:
// Ebitengine loses a request that comes while it shows or resizes the window.
func newAlarm() *time.Timer {
	var alarm atomic.Pointer[time.Timer]
	alarm.Store(time.AfterFunc(time.Hour, func() {
		alarm.Load().Reset(50 * time.Millisecond)
		ebiten.ScheduleFrame() //nolint:staticcheck // see configure
	}))
	return alarm.Load()
}
