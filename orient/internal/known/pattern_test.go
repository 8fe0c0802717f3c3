package known

import (
	"math/rand/v2"
	"regexp"
	"strings"
	"testing"
)

func TestLookingForWordsFirstChangesNoMatch(t *testing.T) {
	pieces := []string{"a", "ab", "B", "(?i:ab)", "(b)+", "(?:ab|c)", "(?:ba|)", "(?:cc)?", "(?:ca)*", "(?:b ){0,2}", `\s`, "^", "|"}
	random := rand.New(rand.NewPCG(1, 2))
	matched := 0
	const trials = 5000
	for range trials {
		pattern, text := "(?m)", ""
		for range 1 + random.IntN(4) {
			pattern += pieces[random.IntN(len(pieces))]
		}
		for range random.IntN(12) {
			text += string("aabbcAB \n"[random.IntN(9)])
		}
		want := regexp.MustCompile(pattern).MatchString(text)
		if occurs(pattern, text) != want {
			t.Fatalf("%q in %q: want %v", pattern, text, want)
		}
		if want && !mayOccur(pattern, strings.ToUpper(text)) {
			t.Fatalf("%q is ruled out of %q", pattern, text)
		}
		if want {
			matched++
		}
	}
	if matched < trials/10 || matched > trials*9/10 {
		t.Errorf("%d of %d trials match, which tests only one side", matched, trials)
	}
}
