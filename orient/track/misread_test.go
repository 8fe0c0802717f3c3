package track_test

import (
	"encoding/json"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/gimbal/gimbal/orient/track"
)

// Each of these synthetic logs stands for a kind that invites a wrong answer.
func TestLogsThatInviteAMisreading(t *testing.T) {
	const folder = "testdata/misread"
	var cases []struct {
		sample
		Outcome     string // "read", "read or ask" or "stop"
		Says, Never string // words that the messages must hold, and must not
		To          string // the form in whose axes the orientations are given
	}
	err := json.Unmarshal(must(os.ReadFile(filepath.Join(folder, "expected.json"))), &cases)
	for _, c := range must(cases, err) {
		t.Run(c.File, func(t *testing.T) {
			text := string(must(os.ReadFile(filepath.Join(folder, c.File))))
			got, err := load(text, from(c.From))
			said := fmt.Sprint(err)
			if err == nil {
				said = fmt.Sprint(got.Layout(), got.Layout().Notes)
			}
			if !strings.Contains(said, c.Says) || c.Never != "" && strings.Contains(said, c.Never) {
				t.Errorf("it says: %s", said)
			}
			switch {
			case err != nil && c.Outcome == "read", err == nil && c.Outcome == "stop":
				t.Fatalf("the outcome is not %q: %s", c.Outcome, said)
			case err != nil:
				return
			case c.Seconds != nil && (got.Layout().Clock == "" || math.Abs(got.Duration()-*c.Seconds) > 0.001):
				t.Errorf("it lasts %g s: %s", got.Duration(), said)
			case c.To != "":
				var converted strings.Builder
				reader := must(track.NewReader(strings.NewReader(text), from(c.From)))
				err = reader.Convert(&converted, track.Output{To: from(c.To).From})
				got = must(load(must(&converted, err).String(), track.Options{}))
			}
			c.Seconds = nil
			if err := c.check(got, nil); err != nil {
				t.Error(err)
			}
		})
	}
}
