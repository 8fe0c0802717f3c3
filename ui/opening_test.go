package ui

import (
	"path/filepath"
	"testing"

	"github.com/gimbal/gimbal/ui/internal/widget"
)

// unreadableFiles returns the paths of things that no tab can open.
func unreadableFiles(t *testing.T) []string {
	return []string{
		"../screenshots/compare.png",
		t.TempDir(),
		filepath.Join(t.TempDir(), "missing.csv"),
		fileOf(t, "empty.csv", ""),
		fileOf(t, "prose.txt", "Dear diary\n"),
		fileOf(t, "weather.csv", "time,pressure\n0,1013\n1,1012\n"),
		fileOf(t, "broken.obj", "v 0 0 0\nf 1 2 3\n"),
		fileOf(t, "future.lesson", "gimbal lesson 99\n\n# A step\n\nText.\n"),
	}
}

func TestAFileThatCannotBeReadChangesNothing(t *testing.T) {
	for _, tab := range []widget.ID{"tab/0", "tab/1", "tab/3"} {
		d := drive(t, Start{})
		d.click(tab)
		shown, before := d.shell.Tab(), *d.scene()
		for _, path := range unreadableFiles(t) {
			d.kit.Status.Note("")
			d.dropIn(path)
			if d.shell.Tab() != shown || *d.scene() != before || !d.kit.Status.Failed || len(d.preferences.Recent()) > 0 {
				t.Errorf("%s in %s leads to %s, says %q and remembers %v", path, tab, d.shell.Tab().Name(), d.kit.Status.Text, d.preferences.Recent())
			}
		}
		d.click("tab/2")
		d.wantText("A synthetic aerobatic flight")
	}
}

func TestALogThatIsReadBringsReplayOnShow(t *testing.T) {
	d := drive(t, Start{})
	d.dropIn(fileOf(t, "turn.csv", quarterTurn))
	if d.shell.Tab().Name() != "Replay" || len(d.preferences.Recent()) != 1 {
		t.Errorf("%s is on show, and the recent files are %v", d.shell.Tab().Name(), d.preferences.Recent())
	}
}

func TestALessonIsNotCalledOpenWhileUnsavedWorkIsInItsWay(t *testing.T) {
	const discard, cancel = "question/1", "question/2"
	d, _ := editing(t)
	d.click("editor/text")
	d.write("!")
	other := fileOf(t, "other.txt", noseUp)
	d.dropIn(other)
	if d.shows("Opened other.txt") {
		t.Error("it says that the lesson is open, and still asks whether to open it")
	}
	d.click(cancel)
	d.dropIn(other)
	d.click(discard)
	d.wantText("Opened other.txt")
}
