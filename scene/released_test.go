package scene_test

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/gimbal/gimbal/scene"
)

// describe writes all that a lesson's steps show.
func describe(lesson *scene.Lesson) string {
	var text strings.Builder
	fmt.Fprintf(&text, "%s: %s: %s\n", lesson.Name, lesson.Title, lesson.Summary)
	s := scene.New()
	for i := range lesson.Steps {
		s.Enter(&lesson.Steps[i])
		left := s.Remaining().Round(time.Millisecond)
		s.Settle()
		c := lesson.Caption(i, &s)
		fmt.Fprintf(&text, "  %s: %q %q\n", c.Title, c.Text, c.Verdict)
		fmt.Fprintf(&text, "    %v %.2f; %s, layers %b, instrument %d at %.3f; from %.1f° %.1f°; %v\n", s.Form(), s.Value().Numbers, s.Model.Name(),
			s.Layers, s.Instrument(), s.Progress(), s.Camera().Bearing.Degrees(), s.Camera().Elevation.Degrees(), left)
	}
	return text.String()
}

// The files are the lessons of the release f7f21d8, and shown.golden is what that release made of them.
// One verdict in it is corrected: the way to a quaternion's sign is 270°, where that release said 90°.
func TestReleasedLessonsOpenUnchanged(t *testing.T) {
	files, _ := filepath.Glob("testdata/released/*.txt")
	var got strings.Builder
	for _, file := range files {
		lesson, err := scene.OpenLesson(file)
		if err != nil {
			t.Fatal(err)
		}
		got.WriteString(describe(lesson))
	}
	golden, err := os.ReadFile("testdata/released/shown.golden")
	// A step that gives no angles for its view has the home camera, which stood at 162° and 22° in that release.
	home := scene.Views()[0].Camera
	want := strings.ReplaceAll(string(golden), "from 162.0° 22.0°", fmt.Sprintf("from %.1f° %.1f°", home.Bearing.Degrees(), home.Elevation.Degrees()))
	if err != nil || got.String() != want {
		t.Errorf("they show this (%v):\n%s", err, got.String())
	}
}
