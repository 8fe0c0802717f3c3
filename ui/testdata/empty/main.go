// The emptiest Ebitengine window, which the benchmarks compare Gimbal's with. It prints the
// mean time of some frames, in nanoseconds.
package main

import (
	"fmt"
	"image/color"
	"log"
	"time"

	"github.com/hajimehoshi/ebiten/v2"
)

const warmUp, frames = 20, 200

type empty struct {
	count int
	began time.Time
}

func (e *empty) Update() error {
	switch e.count++; e.count {
	case warmUp:
		e.began = time.Now()
	case warmUp + frames:
		fmt.Println(int64(time.Since(e.began) / frames))
		return ebiten.Termination
	}
	return nil
}

// Draw makes the first frames white, so that they can be seen to arrive, and then draws nothing.
func (e *empty) Draw(screen *ebiten.Image) {
	if e.count < warmUp {
		screen.Fill(color.White)
	}
}

func (e *empty) Layout(width, height int) (int, int) { return width, height }

func main() {
	ebiten.SetWindowSize(1440, 900)
	ebiten.SetVsyncEnabled(false)
	ebiten.SetTPS(ebiten.SyncWithFPS)
	if err := ebiten.RunGame(&empty{}); err != nil {
		log.Fatal(err)
	}
}
