package align

import (
	"errors"
	"io"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/gimbal/gimbal/assets"
)

func TestAligningAndWritingStopWhereverTheyAreToldTo(t *testing.T) {
	flight := string(assets.Flight)
	lines := strings.SplitAfter(flight, "\n")
	a, b := load(flight, ""), load(strings.Join(lines[:len(lines)/2], ""), "")
	stop := errors.New("stop")
	for allowed := int64(0); ; allowed++ {
		var calls atomic.Int64
		r, err := Logs(a, b, func(share float64) error {
			if share < 0 || share > 1 {
				t.Errorf("the progress is %g", share)
			}
			if calls.Add(1) > allowed {
				return stop
			}
			return nil
		})
		if calls.Load() <= allowed {
			if err := r.WriteCorrected(io.Discard, func(float64) error { return stop }); !errors.Is(err, stop) || allowed < 20 {
				t.Errorf("after %d reports, writing ends with %v", allowed, err)
			}
			return
		}
		if !errors.Is(err, stop) || calls.Load() > allowed+2 { // one for each log
			t.Fatalf("stopped at report %d, it goes on to %d and ends with %v", allowed+1, calls.Load(), err)
		}
	}
}
