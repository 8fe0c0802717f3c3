package track_test

import (
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/gimbal/gimbal/orient/notation"
	"github.com/gimbal/gimbal/orient/track"
)

// programs holds model-made logs in the layouts of other programs, from rotations that SciPy computed.
const programs = "testdata/programs"

// A sample is a log, and what its folder's expected.json says of it.
type sample struct {
	File, From string
	Refusal    string // words of the error, if it is not read
	Caution    string // words of the note, if with no form it is taken for a commoner log with the same header
	Rows       int
	Seconds    *float64
	First      []float64 `json:"first_wxyz"`
	Last       []float64 `json:"last_wxyz"`
	text       string
}

func samplesIn(folders ...string) (all []sample) {
	for _, folder := range folders {
		var samples []sample
		err := json.Unmarshal(must(os.ReadFile(filepath.Join(folder, "expected.json"))), &samples)
		for _, s := range must(samples, err) {
			s.text = string(must(os.ReadFile(filepath.Join(folder, s.File))))
			all = append(all, s)
		}
	}
	return all
}

func allSamples() []sample { return samplesIn("testdata", "testdata/traps", programs) }

// thinned returns all of a list, or under -short one item in every so many.
func thinned[T any](all []T, every int) (some []T) {
	for i, item := range all {
		if i%every == 0 || !testing.Short() {
			some = append(some, item)
		}
	}
	return some
}

func sampleNamed(file string) sample {
	for _, s := range allSamples() {
		if s.File == file {
			return s
		}
	}
	panic("there is no sample " + file)
}

func load(text string, options track.Options) (*track.Track, error) {
	return track.Load(strings.NewReader(text), options)
}

// isQuestion reports whether an error offers readings to choose from.
func isQuestion(err error) bool {
	_, ambiguous := errors.AsType[*notation.AmbiguousError](err)
	return ambiguous
}

// check says how the outcome of loading differs from what is expected.
func (s sample) check(got *track.Track, err error) error {
	const degrees, seconds = 0.02, 0.001 // some logs have only two decimals
	switch {
	case s.Refusal != "" && !strings.Contains(fmt.Sprint(err), s.Refusal):
		return errors.Join(fmt.Errorf("it is not refused with %q", s.Refusal), err)
	case s.Refusal != "":
		return nil
	case err != nil:
		return err
	}
	_, first := got.Row(0)
	_, last := got.Row(got.Len() - 1)
	off := max(first.AngleTo(wxyz(s.First...)), last.AngleTo(wxyz(s.Last...))).Degrees()
	byChance := got.Layout().Clock == "" && got.Layout().Rate == 50 // the rate that is assumed
	mistimed := s.Seconds != nil && (byChance || math.Abs(got.Duration()-*s.Seconds) > seconds)
	if got.Len() != s.Rows || off > degrees || mistimed {
		return fmt.Errorf("misread: %d rows over %g s, %.3g° off, from %v %q", got.Len(), got.Duration(), off, got.Layout(), got.Layout().Notes)
	}
	return nil
}

func checkExpected(t *testing.T, folder string) {
	t.Helper()
	for _, s := range samplesIn(folder) {
		err := s.check(load(s.text, from(s.From)))
		if err != nil {
			t.Errorf("%s: %v", s.File, err)
		}
	}
}

func TestLogsOfOtherPrograms(t *testing.T) { checkExpected(t, programs) }

func TestWithNoFormALogIsReadRightlyOrAskedAbout(t *testing.T) {
	for _, s := range allSamples() {
		got, err := load(s.text, track.Options{})
		if s.From != "" && isQuestion(err) {
			continue
		}
		if s.Caution != "" && err == nil && strings.Contains(fmt.Sprint(got.Layout().Notes), s.Caution) {
			continue
		}
		err = s.check(got, err)
		if err != nil {
			t.Errorf("%s: %v", s.File, err)
		}
	}
}
