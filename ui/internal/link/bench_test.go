package link

import (
	"testing"

	"github.com/gimbal/gimbal/scene"
)

// A browser writes the link to its scene once a frame.
func BenchmarkToScene(b *testing.B) {
	s := scene.New()
	s.Orbit(1, 0, 2)
	s.SetInstrument(scene.TwoPoses)
	for b.Loop() {
		ToScene(s)
	}
}
