package export

import (
	"strings"
	"testing"
)

func TestAFileNameIsSafeOnAnySystem(t *testing.T) {
	for title, want := range map[string]string{
		"Mine.TXT":              "mine.pdf",
		`..\a/b: "c" <d>|e?*`:   "a-b-c-d-e.pdf",
		"Week 1.2":              "week-1-2.pdf",
		"CON":                   "con-1.pdf",
		"?!":                    ".pdf",
		strings.Repeat("回", 99): strings.Repeat("回", 48) + ".pdf",
	} {
		if got := FileName(title, ".pdf"); got != want {
			t.Errorf("%q gives %q", title, got)
		}
	}
}
