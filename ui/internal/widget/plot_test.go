package widget

import (
	"math"
	"slices"
	"testing"
)

func TestEachSpikeBeyondAPlotIsMarkedOnceAtItsPeak(t *testing.T) {
	for _, c := range []struct {
		height float64
		want   []overflow
	}{
		{1, nil}, // it only touches the edges
		{1.01, []overflow{{25, true}, {75, false}}},
		{1e9, []overflow{{25, true}, {75, false}}},
		{math.NaN(), nil},
	} {
		wave := Curve{Span: func(from, _ float64) (float64, float64) {
			value := c.height * math.Sin(2*math.Pi*from)
			return value, value
		}}
		if got := (Plot{Min: -1, Max: 1}).overflows(wave, 100); !slices.Equal(got, c.want) {
			t.Errorf("a wave of height %g is marked at %v", c.height, got)
		}
	}
}
