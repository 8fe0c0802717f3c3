package known

import (
	"encoding/json"
	"os"
	"testing"

	"github.com/gimbal/gimbal/orient/internal/lex"
)

// Package notation checks that the samples are read rightly, so a row with a sample is a tested row.
func TestEveryPrintoutHasASample(t *testing.T) {
	data, err := os.ReadFile("../../notation/testdata/programs.json")
	if err != nil {
		t.Fatal(err)
	}
	var samples []struct{ Text string }
	err = json.Unmarshal(data, &samples)
	if err != nil {
		t.Fatal(err)
	}
	hit := map[*Printout]bool{}
	for _, sample := range samples {
		scanned, err := lex.Scan(sample.Text)
		if err != nil {
			t.Errorf("%q: %v", sample.Text, err)
		}
		for _, platform := range []string{"", "ios", "unity"} { // notation tests the rows that need one by themselves
			for _, m := range Printouts(sample.Text, scanned.Skeleton, platform) {
				hit[m.Printout] = true
			}
		}
	}
	for i, p := range printouts {
		if !hit[&printouts[i]] {
			t.Errorf("%s's %s has no sample in programs.json", p.Program, p.Looks)
		}
	}
}
