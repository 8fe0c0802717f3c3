package ui

import (
	"fmt"
	"testing"
	"time"

	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/orient/notation"
	"github.com/gimbal/gimbal/scene"
	"github.com/gimbal/gimbal/ui/internal/widget"
)

func (d *driver) wantWidgets(present bool, ids ...widget.ID) {
	d.t.Helper()
	for _, id := range ids {
		if _, has := d.kit.Places()[id]; has != present {
			d.t.Errorf("%q is on show: %v", id, has)
		}
	}
}

func TestALessonHasItsOwnFormsAndLeavesTheUsersAlone(t *testing.T) {
	d := drive(t, Start{})
	d.write("u")
	d.click("matrix/direction/0", "matrix/direction/1", "quaternion/swap")
	stored, _ := d.host.Settings.Read()
	d.click("tab/1", "lesson/matrix")
	d.wantText("Matrix M")
	if s := d.scene(); s.Unit != orient.Degree || s.QuaternionForm().Representation() != notation.QuaternionWXYZ {
		t.Errorf("the lesson shows %v and %v", s.Form(), s.QuaternionForm())
	}
	d.click("matrix/direction/1", "unit/1", "unit/0", "matrix/direction/0", "matrix/direction/1")
	d.wantText("Matrix D")
	d.click("lesson/next")
	d.wantText("Matrix M")
	d.click("matrix/direction/1", "matrix/direction/0", "tab/0")
	d.wantText("Matrix D")
	if now, _ := d.host.Settings.Read(); string(now) != string(stored) || d.scene().Unit != orient.Radian {
		t.Errorf("the preferences went from %s to %s", stored, now)
	}
}

func TestAnAngleIsPredictedInAnyUnit(t *testing.T) {
	for _, typed := range []string{"u4.71", "pi*1.5", "3π/2", "4.71 rad", "u270°"} {
		d := atStep(t, "conventions", "Facing east")
		d.write(typed + "\n")
		d.wantVerdict("Right: 270°.", true)
	}
}

func TestAnAnswerPlaysFromItsQuestionsScene(t *testing.T) {
	d := atStep(t, "matrix", "A left turn")
	d.pasteIn("70 40 -120")
	d.click("predict/1")
	d.wantPose(aerospace(90, 0, 0), 0.01)
}

func TestADoubleClickOnNextStopsAtTheQuestion(t *testing.T) {
	d := atStep(t, "matrix", "The first column is the nose")
	next := d.at("lesson/next", 0.5)
	for range 2 {
		d.send(widget.Event{Kind: widget.Press, Pointer: next})
		d.send(widget.Event{Kind: widget.Release, Pointer: next})
	}
	d.wantText("Skip")
}

func TestFinishingWithTheTaskUnsolvedSaysWhyThereIsNoTick(t *testing.T) {
	d := atStep(t, "order", "Your turn")
	d.click("lesson/next")
	d.wantText("“Order matters” has no tick yet, because its last task is not solved.")
	d = atStep(t, "order", "Your turn")
	d.click("lesson/show", "lesson/next")
	d.wantText("You have finished “Order matters”.")
}

func TestTheListOfLessonsHasAModelAndNoPanels(t *testing.T) {
	d := drive(t, Start{})
	d.click("tab/1")
	d.wantWidgets(true, "view")
	d.wantWidgets(false, "card1", "matrix/copy")
	before := *d.scene()
	d.send(widget.Event{Pointer: d.at("lesson/space", 0.5)})
	if d.shell.NextFrame() == 0 || *d.scene() != before {
		t.Error("pointing at a lesson should move the preview, and not the tab's own scene")
	}
}

func TestAStepShowsWhatItSpeaksOfUntilAllPanelsAreAskedFor(t *testing.T) {
	d := atStep(t, "matrix", "A left turn")
	d.wantWidgets(true, "card4", "matrix/copy")
	d.wantWidgets(false, "card1", "quaternion/copy")
	d.click("lesson/panels")
	d.wantWidgets(true, "card1", "card4", "quaternion/copy")
}

func TestEveryStepKeepsTheViewsRoomAndHasACardForItsTask(t *testing.T) {
	for _, lesson := range scene.Lessons() {
		d := drive(t, Start{Lesson: lesson})
		width := d.kit.Places()["view"].W
		for !d.shows("Finish") {
			d.press(widget.PageDown)
			if now := d.kit.Places()["view"].W; now != width {
				t.Errorf("%s: the view's width goes from %g to %g", lesson.Name, width, now)
			}
		}
		d.wait(time.Minute)
		d.wantWidgets(true, widget.ID(fmt.Sprint("card", d.scene().Active()+1)))
	}
}

func TestALessonFinishedFromALinkKeepsItsTile(t *testing.T) {
	h, page := pageHost("https://example.edu/#lesson=examples/heading.txt&step=3")
	d := visitOn(t, h)
	d.click("lesson/show", "lesson/next")
	page.fragment = "tab=learn"
	d = visitOn(t, h)
	d.wait(time.Second)
	d.click("lesson/examples/heading.txt")
	d.wantText("Heading, 1 of 3")
}

func TestReloadingALessonFromDiskSaysWhatToDo(t *testing.T) {
	h, _ := pageHost("https://example.edu/")
	d := visitOn(t, h)
	t.Cleanup(func() { d.shell.Close() })
	d.dropIn(fileOf(t, "mine.txt", twoSteps))
	d.paint()
	reloaded := visitOn(t, h)
	reloaded.wantText("Use “Open…” to open mine.txt again.", "Lessons")
}

func TestTheEditorWritesAStepsUnitAndNotTheUsers(t *testing.T) {
	d, path := watching(t, testHost())
	d.preferences.SetUnit(orient.Radian)
	d.editLesson()
	if d.scene().Unit != orient.Degree {
		t.Error("the editor shows a lesson in the user's unit")
	}
	d.click("unit/1")
	d.press('s')
	lesson, err := scene.OpenLesson(path)
	if err != nil {
		t.Fatal(err)
	}
	if lesson.Steps[0].Unit() != orient.Radian || lesson.Steps[1].Unit() != orient.Degree {
		t.Errorf("the file is\n%s", lesson.Source())
	}
}
