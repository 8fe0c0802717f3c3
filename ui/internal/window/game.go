//go:build !js

package window

import (
	"image"
	"math"
	"time"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/gimbal/gimbal/ui/internal/shell"
)

// A game is the window as Ebitengine runs it.
type game struct {
	*Window
	shell   *shell.Shell
	input   input
	opened  time.Time
	next    *time.Timer     // an alarm that a frame sets for the next
	changed image.Rectangle // what the screen has yet to be given
	screen  *ebiten.Image
	size    image.Point // in points, when it last did not fill the screen
	full    bool
}

// LayoutF gives the interface every pixel of the screen.
func (g *game) LayoutF(width, height float64) (float64, float64) {
	density := ebiten.Monitor().DeviceScaleFactor()
	pixels := image.Pt(max(int(math.Round(width*density)), 1), max(int(math.Round(height*density)), 1))
	if pixels != g.shell.Picture().Rect.Size() && !ebiten.IsFullscreen() {
		g.size = image.Pt(int(math.Round(width)), int(math.Round(height)))
	}
	g.shell.Resize(pixels, density)
	return float64(pixels.X), float64(pixels.Y)
}

// Layout is never called, since there is LayoutF.
func (g *game) Layout(width, height int) (int, int) { return width, height }

// Update runs only when there is input, or when a frame has been asked for.
func (g *game) Update() error {
	began := time.Now()
	now := began.Sub(g.opened)
	g.wake.Stop()
	g.next.Stop()
	if g.BeforeFrame != nil {
		g.BeforeFrame()
	}
	g.shell.Advance(now)
	for _, event := range g.input.events(now) {
		g.shell.Handle(event)
	}
	for _, path := range droppedFiles() {
		g.shell.OpenPath(path)
	}
	if ebiten.IsWindowBeingClosed() {
		g.shell.Quit()
	}
	if g.shell.Quitting() {
		return ebiten.Termination
	}
	if g.full != g.shell.FullScreen() {
		g.full = !g.full
		ebiten.SetFullscreen(g.full)
	}
	g.changed = g.changed.Union(g.shell.Paint(ebiten.IsKeyPressed(ebiten.KeyShift)))
	g.askForNext(time.Since(began))
	return nil
}

func (g *game) askForNext(spent time.Duration) {
	wait := g.shell.NextFrame()
	tooLate := wait == 0 || wait > repeatEvery
	switch {
	case g.input.anyDown() && tooLate:
		g.next.Reset(repeatEvery)
	case wait != 0:
		g.next.Reset(wait - spent)
	}
}

// Draw uploads the rows that have changed.
func (g *game) Draw(screen *ebiten.Image) {
	picture := g.shell.Picture()
	if screen.Bounds() != picture.Rect {
		g.next.Reset(0)
		return
	}
	if screen != g.screen {
		g.screen, g.changed = screen, picture.Rect
	}
	rows := image.Rect(0, g.changed.Min.Y, picture.Rect.Dx(), g.changed.Max.Y).Intersect(picture.Rect)
	g.changed = image.Rectangle{}
	if rows.Empty() {
		return
	}
	if part, ok := screen.SubImage(rows).(*ebiten.Image); ok {
		part.WritePixels(picture.Pix[rows.Min.Y*picture.Stride : rows.Max.Y*picture.Stride])
	}
}

// DrawFinalScreen copies the picture as it is, where the default would filter and blend it.
func (g *game) DrawFinalScreen(screen ebiten.FinalScreen, picture *ebiten.Image, place ebiten.GeoM) {
	screen.DrawImage(picture, &ebiten.DrawImageOptions{GeoM: place, Blend: ebiten.BlendCopy})
}
