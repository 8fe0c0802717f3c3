package shell

import (
	"flag"
	"fmt"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/gimbal/gimbal/ui/internal/status"
	"github.com/gimbal/gimbal/ui/internal/widget"
)

var update = flag.Bool("update", false, "rewrite the table of keys in the docs")

func TestDocsListTheKeys(t *testing.T) {
	const path = "../../../docs/window.md"
	table := "| Key | Action |\n|---|---|\n"
	for _, group := range keyTable() {
		for _, row := range group.rows {
			table += fmt.Sprintf("| %s | %s |\n", strings.ReplaceAll(row.keys, "  ", ", "), status.Sentence(row.does))
		}
	}
	page, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	if *update {
		page = regexp.MustCompile(`\| Key \| Action \|\n(?:\|.*\n)*`).ReplaceAllLiteral(page, []byte(table))
		err = os.WriteFile(path, page, 0o600)
	}
	if err != nil || !strings.Contains(strings.ReplaceAll(string(page), "\r", ""), table) {
		t.Errorf("%s is out of date (%v): run this test with -update", path, err)
	}
}

func TestNoKeyIsBoundTwice(t *testing.T) {
	bound := map[chord]string{}
	for _, group := range keyTable() {
		for _, row := range group.rows {
			for c := range row.bindings {
				if bound[c] != "" {
					t.Errorf("%q and %q share a key", bound[c], row.does)
				}
				bound[c] = row.does
			}
		}
	}
}

func TestLettersFollowTheLayoutAndWASDTheirPlaces(t *testing.T) {
	for _, c := range []struct {
		layout, types string
		at            widget.Key
		want          chord
	}{
		{"US", "G", 'g', letter('g')},
		{"US", "w", 'w', place('w')},
		{"French", "m", widget.Elsewhere, letter('m')},
		{"French", ",", 'm', chord{}},
		{"French", "z", 'w', place('w')},
		{"French", "q", 'a', place('a')},
		{"French", "w", 'z', chord{}},
		{"French", "é", '2', letter('2')},
		{"French", "-", '6', letter('-')},
		{"French", "?", 'm', letter('?')},
		{"Russian", "п", 'g', letter('g')},
		{"Russian", "Ь", 'm', letter('m')},
		{"Russian", "ц", 'w', place('w')},
		{"unknown", "d", 0, place('d')},
	} {
		chords := chordsOf(widget.Event{Kind: widget.Typed, Text: c.types, Key: c.at})
		chords = append(slices.DeleteFunc(chords, func(c chord) bool { return actionOf(c) == nil }), chord{})
		if chords[0] != c.want {
			t.Errorf("%s %s is taken as %v, not %v", c.layout, c.types, chords[0], c.want)
		}
	}
}
