package lessonfile

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"
)

var keys = []Key{
	{Name: "pose", Format: 1},
	{Name: "instrument", Format: 1, ValueFormats: map[string]int{"three": 2}},
	{Name: "ask", Format: 2},
	{Name: "right", Format: 2},
	{Name: "wrong", Format: 2},
}

// awkwardLines are of every kind, and of kinds that look like another.
var awkwardLines = []string{
	"", "", "", " \t", "\u00a0", "// A comment.", "# A step", "#", `## \# Two`, "Some  words.", "汉字 😀 45°", "title: T", "gimbal lesson 2",
	"pose: 1  2 3", "Pose : 1", "pose", ": odd", "ask:", "Note: this.", `wrong: a \| b | c`, `\`, `\\ x`, `\pose: 1`, strings.Repeat("a # // ", 20),
}

func randomFile(rng *rand.Rand) string {
	ends := []string{"\n", "\r\n", "\r"}
	text := []string{"gimbal lesson 1", "// First.\n\n Gimbal Lesson  2 ", "gimbal lesson 2\n#", "gimbal lesson 1\n#", ""}[rng.IntN(5)]
	for range rng.IntN(20) {
		text += ends[rng.IntN(len(ends))] + awkwardLines[rng.IntN(len(awkwardLines))]
	}
	return text
}

func wantLossless(t *testing.T, data string) {
	t.Helper()
	f, _ := Parse([]byte(data), keys)
	if got := string(f.Bytes()); got != data {
		t.Fatalf("%q prints as %q", data, got)
	}
}

func TestParsingAndPrintingGivesTheSameBytes(t *testing.T) {
	rng := rand.New(rand.NewPCG(18, 1))
	for range 500 {
		text := randomFile(rng)
		wide, _ := unicode.UTF16(unicode.BigEndian, unicode.UseBOM).NewEncoder().String(text)
		for _, data := range []string{text, "\ufeff" + text, wide, text + "\xb0"} {
			wantLossless(t, data)
		}
	}
	wantLossless(t, "gimbal lesson 1\n"+strings.Repeat("# A\n", 2*MaxSteps))
}

func FuzzParse(f *testing.F) {
	f.Add("gimbal lesson 2\n" + strings.Join(awkwardLines, "\r\n"))
	f.Fuzz(func(t *testing.T, data string) {
		if len(data) <= MaxBytes {
			wantLossless(t, data)
		}
	})
}

// meaning returns what a file's steps say, without their places.
func meaning(f File) (said []string) {
	for _, step := range f.Steps {
		said = append(said, "#"+step.Title(), step.Text())
		for _, s := range step.Settings() {
			said = append(said, s.Key+":"+s.Value)
		}
	}
	return said
}

func TestAnEditedFileParsesAsItWasEdited(t *testing.T) {
	rng := rand.New(rand.NewPCG(18, 2))
	words := func() string { return awkwardLines[rng.IntN(len(awkwardLines))] }
	changed := 0
	for range 2000 {
		source := randomFile(rng)
		f, err := Parse([]byte(source), keys)
		if err != nil {
			continue
		}
		f.Steps = append(f.Steps, Step{})
		before := meaning(f)
		for range 3 {
			step := &f.Steps[rng.IntN(len(f.Steps))]
			switch rng.IntN(5) {
			case 0:
				step.SetTitle(words())
			case 1:
				step.SetText(words() + "\n" + step.Text() + "\n" + words())
			case 2:
				step.Set(keys[rng.IntN(3)].Name, words())
			case 3:
				step.Delete("pose", "ask", "wrong")
			case 4:
				f.Move(0, len(f.Steps)-1)
			}
		}
		again, err := Parse(f.Bytes(), keys)
		if err != nil || !slices.Equal(meaning(again), meaning(f)) {
			t.Fatalf("%q, edited to %q, prints as %q, which says %q (%v)", source, meaning(f), f.Bytes(), meaning(again), err)
		}
		if !slices.Equal(meaning(again), before) {
			changed++
		}
	}
	if changed < 200 {
		t.Errorf("only %d files were read and changed", changed)
	}
}

func TestAFileIsParsedIntoItsParts(t *testing.T) {
	f, err := Parse([]byte("gimbal lesson 2\nTitle : Turns\n#  \\#1\n\nPose: 1\n\nwrong: a \\| b | c\n\nNote: one\n// Aside.\n two\n\n\\# Three"), keys)
	if err != nil || len(f.Steps) != 1 || f.Format() != 2 || f.Header("title") != "Turns" {
		t.Fatalf("got %+v, %v", f, err)
	}
	step := f.Steps[0]
	if step.Line() != 3 || step.Title() != "#1" || step.Text() != "Note: one two\n# Three" {
		t.Errorf("line %d has %q and %q", step.Line(), step.Title(), step.Text())
	}
	settings := []Setting{{"pose", "1", 5}, {"wrong", `a \| b | c`, 7}}
	if !slices.Equal(step.Settings(), settings) {
		t.Errorf("the settings are %v", step.Settings())
	}
	if a, _ := settings[1].Answer(); a != (Answer{Text: "a | b", Why: "c"}) {
		t.Errorf("the answer is %+v", a)
	}
}

func TestAMistakeHasItsPlace(t *testing.T) {
	const head = "gimbal lesson 1\n# One\n# Two\n"
	for data, want := range map[string]string{
		"\n# One":                              `-1 "" line 2: a lesson starts with the line "gimbal lesson 2"`,
		"gimbal lesson 4":                      `-1 "" line 1: the lesson has format "4"`,
		"gimbal lesson 1\npose: 1":             `-1 "pose" line 2: only title: and summary:`,
		head + "poze: 1":                       `1 "poze" line 4: there is no setting "poze": did you mean pose?`,
		head + "pose: 1\rPOSE: 2":              `1 "pose" line 5: the step sets pose on line 4 already`,
		head + "ask: Why?":                     `1 "ask" line 4: ask is a setting of format 2`,
		head + "instrument: Three":             `1 "instrument" line 4: Three is an instrument of format 2`,
		head + strings.Repeat("#\n", MaxSteps): `500 "" line 502: a lesson has at most 500 steps`,
		head + strings.Repeat("\n", MaxBytes):  `-1 "" line 1: the file is over 1 MiB`,
	} {
		_, err := Parse([]byte(data), keys)
		mistake, ok := errors.AsType[*Error](err)
		if !ok || !strings.HasPrefix(fmt.Sprintf("%d %q %v", mistake.Step, mistake.Key, mistake), want) {
			t.Errorf("%.50q: got %#v, want %s", data, err, want)
		}
	}
}

func TestZeroValuesAndBadIndicesAreSafe(t *testing.T) {
	var f File
	f.Move(0, 0)
	if len(f.Bytes()) != 0 {
		t.Errorf("the zero File prints as %q", f.Bytes())
	}
	f.SetHeader("title", "Two\nlines")
	f.Steps = make([]Step, 1)
	f.Move(-1, 0)
	f.Move(0, 1)
	if got := string(f.Bytes()); got != "gimbal lesson 1\ntitle: Two lines\n\n#\n" {
		t.Errorf("it prints as %q", got)
	}
	if _, err := Parse([]byte("gimbal lesson 1\n#\npose: 1"), nil); err == nil {
		t.Error("a setting is accepted with no keys")
	}
}
