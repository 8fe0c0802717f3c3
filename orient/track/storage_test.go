package track

import (
	"bytes"
	"fmt"
	"io"
	"math"
	"math/rand/v2"
	"runtime"
	"strings"
	"testing"

	"github.com/gimbal/gimbal/orient"
)

// spinning returns a log whose rows are a thousandth of a radian apart, at the given times.
func spinning(rows int, stamp func(row int) string) []byte {
	text := []byte("time (s),qw,qx,qy,qz\n")
	for row := range rows {
		text = fmt.Appendf(text, "%s,%.17g,0,0,%.17g\n", stamp(row), math.Cos(float64(row)/2000), math.Sin(float64(row)/2000))
	}
	return text
}

func TestATrackHoldsExactlyWhatTheReaderGives(t *testing.T) {
	if testing.Short() {
		t.Skip("it takes long")
	}
	random := rand.New(rand.NewPCG(3, 4))
	for name, c := range map[string]struct {
		stamp   func(row int) float64
		options Options
	}{
		"steady":       {stamp: func(row int) float64 { return float64(row) / 100 }},
		"jittery":      {stamp: func(row int) float64 { return 1.7e9 + (float64(row)+random.Float64())/100 }},
		"coarse":       {stamp: func(row int) float64 { return float64(row / 7) }},
		"years apart":  {stamp: func(row int) float64 { return float64(row)/3 + 1e9*float64(row/700) }},
		"aeons apart":  {stamp: func(row int) float64 { return float64(row)/3 + 1e17*float64(row/700) }},
		"with no time": {stamp: func(int) float64 { return 0 }, options: Options{Clock: "none", Rate: 29.97}},
	} {
		for _, rows := range []int{chunkRows, chunkRows + mostLate, chunkRows + 2*mostLate, 3*chunkRows + 1} {
			text := spinning(rows, func(row int) string { return fmt.Sprintf("%.9f", c.stamp(row)) })
			log, err := Load(bytes.NewReader(text), c.options)
			if err != nil || log.Len() != rows {
				t.Fatal(name, err)
			}
			reader, _ := NewReader(bytes.NewReader(text), c.options)
			for i := range rows {
				want, _ := reader.Next()
				if seconds, r := log.Row(i); seconds != want.Time || r != want.Pose.In(orient.Frame{}) {
					t.Fatalf("%s: row %d is %v at %v s, not %v", name, i, r, seconds, want)
				}
			}
		}
	}
}

func TestLateRowsAndJumpsAreMendedAcrossChunks(t *testing.T) {
	const rows = chunkRows + 6*mostLate
	steady := string(spinning(rows, func(row int) string { return fmt.Sprint(row) }))
	step := 1
	if testing.Short() {
		step = mostLate
	}
	for at := chunkRows - 2*mostLate; at < chunkRows+3*mostLate; at += step {
		lines := strings.SplitAfter(steady, "\n")
		late := lines[at]
		copy(lines[at:], lines[at+1:at+mostLate-1])
		lines[at+mostLate-2] = late
		restarted := spinning(rows, func(row int) string { return fmt.Sprint(row % at) })
		for _, text := range []string{strings.Join(lines, ""), string(restarted)} {
			log, err := Load(strings.NewReader(text), Options{})
			if err != nil || len(log.Layout().Notes) != 1 {
				t.Fatal(at, err, log.Layout().Notes)
			}
			for i := range rows {
				if seconds, r := log.Row(i); math.Abs(seconds-float64(i)) > 0.01 || math.Abs(r.Angle().Radians()-float64(i)/1000) > 1e-9 {
					t.Fatalf("with a fault at row %d, row %d is %v at %v s", at, i, r, seconds)
				}
			}
		}
	}
}

func TestLoadingFromAPipeTakesUnder42BytesARowGarbageIncluded(t *testing.T) {
	const rows = 10 * chunkRows
	random := rand.New(rand.NewPCG(5, 6))
	allocated := func(rows int) float64 {
		text := spinning(rows, func(row int) string { return fmt.Sprintf("%.9f", (float64(row)+random.Float64())/10) })
		least := math.Inf(1) // of a few loads, since one may have to refill the standard library's pools
		for range 5 {
			var before, after runtime.MemStats
			runtime.ReadMemStats(&before)
			if _, err := Load(io.MultiReader(bytes.NewReader(text)), Options{}); err != nil {
				t.Fatal(err)
			}
			runtime.ReadMemStats(&after)
			least = min(least, float64(after.TotalAlloc-before.TotalAlloc))
		}
		return least
	}
	each := (allocated(2*rows) - allocated(rows)) / rows
	if each > 42 {
		t.Errorf("a row takes %.1f bytes", each)
	}
}
