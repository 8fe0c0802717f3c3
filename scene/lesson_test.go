package scene

import (
	"bytes"
	"errors"
	"os"
	"reflect"
	"strings"
	"testing"
	"time"

	"golang.org/x/text/encoding/unicode"

	"github.com/gimbal/gimbal/scene/lessonfile"
)

// walk returns the scene and the words of each step, as its motion ends.
func walk(lesson *Lesson) (scenes []Scene, captions []Caption) {
	s := New()
	for n := range lesson.Steps {
		s.Enter(&lesson.Steps[n])
		s.Advance(time.Hour)
		caption := lesson.Caption(n, &s)
		caption.Text = strings.ReplaceAll(caption.Text, "\u00a0", " ")
		scenes, captions = append(scenes, s), append(captions, caption)
	}
	return scenes, captions
}

func TestStepsEaseIntoEachOther(t *testing.T) {
	lesson, _ := OpenLesson("gimbal-lock")
	scenes, _ := walk(lesson)
	s := scenes[0]
	s.Enter(&lesson.Steps[1])
	wantAngles(t, s.Angles(), angles(40, 20, 10))
	s.Advance(1500 * time.Millisecond)
	wantAngles(t, s.Angles(), angles(40, 55, 10))
	s.SetAngles(0, angles(1, 2, 3)) // the student takes over
	s.Advance(time.Hour)
	wantAngles(t, s.Angles(), angles(1, 2, 3))
}

func TestFormat1OpensWhole(t *testing.T) {
	lesson, err := OpenLesson("testdata/format-1.txt")
	if err != nil {
		t.Fatal(err)
	}
	scenes, captions := walk(lesson)
	if s := scenes[0]; lesson.Title != "All of format 1" || s.Model != Phone() || s.Layers != ModelLayer|RingsLayer || s.Way != BothWays || s.Progress() != 2./3 || s.camera.Elevation != 30*deg {
		t.Errorf("the first step of %q is not as written", lesson.Title)
	}
	for n, want := range []string{"roll 10°, pitch 20°, yaw 30°; 10°; yaw 60°, pitch −20°, roll 10°.\n", "(0.00, 0.50, −0.87)", "A quarter turn.", "120°", "Reach it."} {
		if !strings.HasPrefix(captions[n].Text, want) {
			t.Errorf("step %d says %q, want %q", n+1, captions[n].Text, want)
		}
	}
	wantAngles(t, scenes[2].Angles(), angles(0, 0, 90))
	scenes[4].SetAngles(3, angles(0, 0, 73.74))
	if lesson.Caption(4, &scenes[4]).Verdict != "Well done." {
		t.Errorf("at the ghost: %+v", lesson.Caption(4, &scenes[4]))
	}
}

func TestLessonsOpenHoweverTheyWereSaved(t *testing.T) {
	clean, err := os.ReadFile("testdata/format-1.txt")
	if err != nil {
		t.Fatal(err)
	}
	windows := bytes.ReplaceAll(clean, []byte("\n"), []byte("\r\n"))
	little, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().Bytes(windows)
	big, _ := unicode.UTF16(unicode.BigEndian, unicode.UseBOM).NewEncoder().Bytes(windows)
	want, _ := ReadLesson("x", bytes.NewReader(clean))
	for name, saved := range map[string][]byte{
		"CRLF": windows, "BOM": append([]byte("\ufeff"), windows...), "UTF-16": little, "UTF-16 BE": big, "CR": bytes.ReplaceAll(clean, []byte("\n"), []byte("\r")),
	} {
		want.source = string(saved)
		if got, err := ReadLesson("x", bytes.NewReader(saved)); err != nil || !reflect.DeepEqual(got, want) || !IsLesson(saved) {
			t.Errorf("%s reads otherwise (%v)", name, err)
		}
	}
}

func TestSettingsMayStandApartAndBracesBeText(t *testing.T) {
	lesson, err := ReadLesson("x", strings.NewReader("gimbal lesson 1\n# One\n\nmodel: phone\n\npose: 1 2 3\n\nNote: {yaw} is in {1, 2}"))
	if err != nil {
		t.Fatal(err)
	}
	if _, captions := walk(lesson); captions[0].Text != "Note: 1° is in {1, 2}" {
		t.Errorf("it says %q", captions[0].Text)
	}
}

func TestAMistakeInALessonIsReportedWithItsLine(t *testing.T) {
	const head = "gimbal lesson 1\n\n# One\n"
	for text, want := range map[string]string{
		"":                             "line 1: the lesson has no steps",
		"# One\ntext":                  "line 1: a lesson starts with",
		"gimbal lesson 4\n":            "line 1: the lesson has format \"4\"",
		head:                           "line 3: the step has no text",
		head + "poze: 1 2 3\n\ntext":   "line 4: there is no setting \"poze\": did you mean pose?",
		head + "pose: 1 2\n\ntext":     "line 4: pose:",
		head + "pose: 1 nan 3\n\ntext": "line 4: pose:",
		head + "pose: 0 0 0\npose: 1 2 3\n\ntext": "line 5: the step sets pose on line 4",
		head + "convention: quat\n\ntext":         "line 4: convention:",
		head + "layers: ringz\n\ntext":            "did you mean rings?",
		head + "\ntext\nand {angel}":              "line 6: there is no placeholder {angel}",
		head + "task: reach\n\ntext":              "line 4: the task needs an answer",
		head + "task: lock\nanswer: 1 2 3\n\nx":   "line 4: the task's answer does not solve it",
		head + "ask: Where?\n\ntext":              "line 4: ask is a setting of format 2",
		head + "play: 0 to 1\n\ntext":             "line 4: play:",
		head + strings.Repeat("word ", 300):       "line 3: the step's text is over 1000",
		head + strings.Repeat("\n", 1<<20):        "over 1 MiB",
	} {
		if _, err := ReadLesson("x", strings.NewReader(text)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.60q: got %v, want %q", text, err, want)
		}
	}
}

func TestAMistakeCarriesItsLineStepAndKey(t *testing.T) {
	const head = "gimbal lesson 2\n# One\nText.\n# Two\n"
	for text, want := range map[string]lessonfile.Error{
		"gimbal lesson 2":             {Line: 1, Step: -1},
		head:                          {Line: 4, Step: 1},
		head + "Text\nand {angel}":    {Line: 6, Step: 1},
		head + "Pose: 1 2\n\nText.":   {Line: 5, Step: 1, Key: "pose"},
		head + "task: reach\n\nText.": {Line: 5, Step: 1, Key: "task"},
		head + "ask: Which?\nright: A\nwrong: B\n\nText.": {Line: 7, Step: 1, Key: "wrong"},
		head + "zoom: 9\npoze: 1 2 3\n\nText.":            {Line: 6, Step: 1, Key: "poze"},
		head + "zoom: 9\n\nText.\n# Three\npoze: 1 2 3":   {Line: 5, Step: 1, Key: "zoom"},
	} {
		_, err := ReadLesson("x", strings.NewReader(text))
		got, ok := errors.AsType[*lessonfile.Error](err)
		if !ok || got.Line != want.Line || got.Step != want.Step || got.Key != want.Key {
			t.Errorf("%q: got %#v, want %#v", text, got, want)
		}
	}
}

func FuzzReadLesson(f *testing.F) {
	sample, _ := os.ReadFile("testdata/format-1.txt")
	f.Add(string(sample))
	f.Add(predictions)
	f.Fuzz(func(t *testing.T, text string) {
		if lesson, err := ReadLesson("x", strings.NewReader(text)); err == nil {
			scenes, _ := walk(lesson)
			for _, s := range scenes {
				if !(s.Pose().AngleTo(s.Ghost) >= 0) {
					t.Fatal("a pose is NaN")
				}
			}
		}
	})
}

func TestSettingsAreWrittenInTheOrderInWhichTheyTakeEffect(t *testing.T) {
	s, keys := New(), LessonKeys()
	for _, setting := range s.Settings() {
		for len(keys) > 0 && keys[0].Name != setting.Key {
			keys = keys[1:]
		}
	}
	if len(keys) == 0 || keys[0].Name != "play" {
		t.Errorf("they are %v", s.Settings())
	}
}
