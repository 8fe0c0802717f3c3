package ui

import (
	"errors"
	"fmt"
	"image"
	"image/color"
	"math"
	"os"
	"os/signal"
	"runtime"
	"syscall"
	"time"

	"github.com/atotto/clipboard"
	"github.com/hajimehoshi/ebiten/v2"

	"github.com/gimbal/gimbal/orient/notation"
	"github.com/gimbal/gimbal/render/paint"
	"github.com/gimbal/gimbal/scene"
)

// Run opens the window, and returns the active card's pose when it closes. Call it on the
// main goroutine.
func Run(start Start) (notation.Value, error) {
	if err := checkSystem(); err != nil {
		return notation.Value{}, err
	}
	a, err := newApp(start, host{copy: writeClipboard, paste: readClipboard, wake: scheduleFrame})
	if err != nil {
		return notation.Value{}, err
	}
	w := &window{app: a, opened: time.Now(), timer: time.AfterFunc(time.Hour, scheduleFrame)}
	interrupts := make(chan os.Signal, 1)
	signal.Notify(interrupts, os.Interrupt, syscall.SIGTERM)
	go func() {
		<-interrupts
		signal.Stop(interrupts) // a second one ends the program at once
		a.report(func() { a.quit = true })
	}()

	if err := configure(); err != nil {
		return notation.Value{}, err
	}
	if err := ebiten.RunGameWithOptions(w, &ebiten.RunGameOptions{X11ClassName: "Gimbal", X11InstanceName: "gimbal"}); err != nil {
		return notation.Value{}, explainFailure(err)
	}
	return a.close(), nil
}

func scheduleFrame() { ebiten.ScheduleFrame() } //nolint:staticcheck // see configure

func configure() error {
	monitor := ebiten.Monitor()
	if monitor == nil {
		return errNoDisplay
	}
	width, height := 1440, 900
	if w, h := monitor.Size(); w > 0 && (w < width || h < height) {
		width, height = min(width, w*96/100), min(height, h*90/100)
	}
	ebiten.SetWindowTitle("Gimbal")
	ebiten.SetWindowSize(width, height)
	ebiten.SetWindowSizeLimits(min(640, width), min(400, height), -1, -1)
	ebiten.SetWindowResizingMode(ebiten.WindowResizingModeEnabled)
	ebiten.SetWindowIcon([]image.Image{icon(32), icon(128)})
	ebiten.SetScreenClearedEveryFrame(false)
	// In every other mode a window at rest polls, at a tenth of a core.
	ebiten.SetFPSMode(ebiten.FPSModeVsyncOffMinimum) //nolint:staticcheck // deprecated, with nothing in its place
	ebiten.SetTPS(ebiten.SyncWithFPS)
	return nil
}

// A window joins the app to Ebitengine.
type window struct {
	*app
	input   input
	opened  time.Time
	timer   *time.Timer
	changed image.Rectangle // what the screen has yet to be given
	screen  *ebiten.Image
	full    bool
}

// LayoutF gives the interface every pixel of the screen.
func (w *window) LayoutF(width, height float64) (float64, float64) {
	density := ebiten.Monitor().DeviceScaleFactor()
	size := image.Pt(max(int(math.Round(width*density)), 1), max(int(math.Round(height*density)), 1))
	w.resize(size, density)
	return float64(size.X), float64(size.Y)
}

// Layout is never called, since there is LayoutF.
func (w *window) Layout(width, height int) (int, int) { return width, height }

// Update runs only when there is input, or when a frame has been asked for.
func (w *window) Update() error {
	began := time.Now()
	w.advance(began.Sub(w.opened))
	for _, event := range w.input.events(w.now) {
		w.handle(event)
	}
	for _, path := range droppedFiles() {
		w.drop(path)
	}
	if w.quit {
		return ebiten.Termination
	}
	if w.full != w.fullScreen {
		w.full = w.fullScreen
		ebiten.SetFullscreen(w.full)
	}
	w.changed = w.changed.Union(w.paint(ebiten.IsKeyPressed(ebiten.KeyShift)))
	if wait, needed := w.nextFrame(); w.input.repeating != nil {
		w.timer.Reset(repeatEvery)
	} else if needed {
		w.timer.Reset(wait - time.Since(began))
	}
	return nil
}

// Draw uploads the rows that have changed.
func (w *window) Draw(screen *ebiten.Image) {
	if screen.Bounds() != w.picture.Rect {
		scheduleFrame()
		return
	}
	if screen != w.screen {
		w.screen, w.changed = screen, w.picture.Rect
	}
	if rows := image.Rect(0, w.changed.Min.Y, w.picture.Rect.Dx(), w.changed.Max.Y).Intersect(w.picture.Rect); !rows.Empty() {
		if part, ok := screen.SubImage(rows).(*ebiten.Image); ok {
			part.WritePixels(w.picture.Pix[rows.Min.Y*w.picture.Stride : rows.Max.Y*w.picture.Stride])
		}
	}
	w.changed = image.Rectangle{}
}

// DrawFinalScreen copies the picture as it is, where the default would filter and blend it.
func (w *window) DrawFinalScreen(screen ebiten.FinalScreen, picture *ebiten.Image, place ebiten.GeoM) {
	screen.DrawImage(picture, &ebiten.DrawImageOptions{GeoM: place, Blend: ebiten.BlendCopy})
}

// icon draws three rings in the colours of the axes.
func icon(side int) image.Image {
	const segments = 48
	picture, size := image.NewRGBA(image.Rect(0, 0, side, side)), float64(side)
	canvas, palette := paint.On(picture, nil), new(scene.Scene).Palette()
	canvas.Round(picture.Rect, size/5, 0, palette.Sky)
	for ring, colour := range []color.RGBA{palette.Axes[2], palette.Axes[1], palette.Axes[0]} {
		at := func(step int) paint.Point {
			sin, cos := math.Sincos(2 * math.Pi * float64(step) / segments)
			tiltSin, tiltCos := math.Sincos(math.Pi/2 + float64(ring)*math.Pi/3)
			return paint.Point{X: size * (0.5 + 0.4*cos*tiltCos - 0.17*sin*tiltSin), Y: size * (0.5 + 0.4*cos*tiltSin + 0.17*sin*tiltCos)}
		}
		for step := range segments {
			canvas.Line(at(step), at(step+1), size/16, colour)
		}
	}
	return picture
}

var errNoClipboard = errors.New("copy and paste need xclip, xsel or wl-clipboard: install one, and start Gimbal again")

func writeClipboard(text string) error {
	if clipboard.Unsupported {
		return errNoClipboard
	}
	if err := clipboard.WriteAll(text); err != nil {
		return fmt.Errorf("cannot copy: %w", err)
	}
	return nil
}

func readClipboard() (string, error) {
	if clipboard.Unsupported {
		return "", errNoClipboard
	}
	text, err := clipboard.ReadAll()
	if err != nil {
		return "", errors.New("the clipboard holds no text")
	}
	return text, nil
}

var errNoDisplay = errors.New("there is no display to open a window on; convert, shot, check, cases, identify, forms, lessons and play --out work without one")

func checkSystem() error {
	if runtime.GOOS != "windows" && runtime.GOOS != "darwin" && os.Getenv("DISPLAY") == "" {
		return errNoDisplay
	}
	return missingLibrary()
}

func explainFailure(err error) error {
	return fmt.Errorf("cannot open the window (%w): it needs a display with OpenGL 3.2, Metal or DirectX", err)
}
