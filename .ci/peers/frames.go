//go:build ignore

// Frames times Painter.Draw of the default scene on a dense screen, as a slider moves. It prints a frame's median time.
package main

import (
	"fmt"
	"image"
	"slices"
	"time"

	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/scene"
)

func main() {
	const warmUp, frames = 20, 360
	var painter scene.Painter
	var times []time.Duration
	picture, shown := image.NewRGBA(image.Rect(0, 0, 1470, 1580)), scene.New()
	for frame := -warmUp; frame < frames; frame++ {
		angles := shown.Angles().Values
		angles[0] = orient.Angle(frame-180) * orient.Degree
		shown.SetAngles(shown.Active(), angles)
		start := time.Now()
		painter.Draw(picture, &shown, scene.Options{Scale: 2, Samples: 4})
		times = append(times, time.Since(start))
	}
	fmt.Printf("A frame at 1470x1580: %.3f ms\n", 1000*slices.Sorted(slices.Values(times[warmUp:]))[frames/2].Seconds())
}
