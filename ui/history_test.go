package ui

import (
	"testing"
	"time"

	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/scene"
	"github.com/gimbal/gimbal/ui/internal/widget"
)

// change makes one step of undo, as an event would.
func (d *driver) change(do func(*scene.Scene)) {
	s, history := d.shell.Tab().Sync()
	history.Record(func() { do(s) })
}

func TestUndoBringsBackThePoseFromBeforeAMotion(t *testing.T) {
	for _, instrument := range []scene.Instrument{scene.Rates, scene.Quaternion} {
		for _, pause := range []string{" ", ""} {
			d := at302010(t)
			d.change(func(s *scene.Scene) { s.SetInstrument(instrument) })
			d.kit.SetFocus("")
			d.write(" ")
			for range 5 {
				d.wait(300 * time.Millisecond)
			}
			d.drag(d.at("view", 0.03), d.at("view", 0.1)) // the camera
			d.write(pause)
			played := d.scene().Pose()
			if played.AngleTo(aerospace(30, 20, 10)) < 30*orient.Degree {
				t.Fatalf("instrument %d has not moved the pose", instrument)
			}
			d.press('z')
			d.wait(time.Second)
			d.wantPose(aerospace(30, 20, 10), 0)
			d.press('y')
			d.wantPose(played, 0)
		}
	}
}

func TestEachSettingOfASceneIsOneStep(t *testing.T) {
	d := drive(t, Start{})
	d.change(func(s *scene.Scene) { s.SetInstrument(scene.TwoPoses) })
	changes := []func(*scene.Scene){
		func(s *scene.Scene) { s.SetSpin(orient.Vector{X: 1}, orient.BodyCoordinates) },
		func(s *scene.Scene) { s.Dip = 10 * orient.Degree },
		func(s *scene.Scene) { s.GlideGhost(aerospace(1, 2, 3)) },
		func(s *scene.Scene) { s.Way = scene.SpaceFixed },
		func(s *scene.Scene) { s.SetPose(aerospace(4, 5, 6)) },
		func(s *scene.Scene) { s.Edit(1) },
		func(s *scene.Scene) { s.SetPose(aerospace(7, 8, 9)) },
	}
	settings := func() [7]any {
		s := d.scene()
		return [...]any{s.Spin, s.Dip, s.Ghost, s.Way, s.End(0), s.End(1), s.Pose()}
	}
	var before [][7]any
	for _, change := range changes {
		before = append(before, settings())
		d.change(change)
		d.wait(2 * time.Second)
	}
	for i := len(changes) - 1; i >= 0; i-- {
		d.press('z')
		if settings() != before[i] {
			t.Errorf("undoing change %d gives %v, not %v", i, settings(), before[i])
		}
	}
	d.press('z')
	d.wantText("Nothing to undo")
}

func TestUndoDropsNoStep(t *testing.T) {
	d := drive(t, Start{})
	start := d.scene().Pose()
	for i := range 1000 {
		d.change(func(s *scene.Scene) { s.SetPose(aerospace(orient.Angle(i), 0, 0)) })
	}
	_, history := d.shell.Tab().Sync()
	for range 1000 {
		history.Undo()
	}
	d.wantPose(start, 0)
}

func TestWhatAPressAndItsReleaseChangeAreTwoSteps(t *testing.T) {
	d := drive(t, Start{})
	s, history := d.shell.Tab().Sync()
	history.Before(false)
	s.SetPose(aerospace(1, 0, 0)) // as when a press leaves a typed number
	history.After(true, widget.Event{Kind: widget.Press})
	history.Before(true)
	s.SetPose(aerospace(2, 0, 0)) // and the button under it acts
	history.After(false, widget.Event{Kind: widget.Release})
	d.press('z')
	d.wantPose(aerospace(1, 0, 0), 0)
}

func TestUndoInALessonKeepsTheWordsWithTheirScene(t *testing.T) {
	d := drive(t, Start{})
	d.click("tab/1", "lesson/conventions")
	d.wait(time.Minute)
	d.change(func(s *scene.Scene) { s.SetPose(aerospace(1, 2, 3)) })
	_, first := d.shown()
	d.click("lesson/next")
	d.wait(time.Minute)
	for range 2 { // the second step may have a motion of its own
		if _, caption := d.shown(); caption.Title != first.Title {
			d.press('z')
		}
	}
	d.wait(time.Minute)
	if _, caption := d.shown(); caption.Title != first.Title || first.Title == "" {
		t.Errorf("the step is %q, not %q", caption.Title, first.Title)
	}
	d.wantPose(aerospace(1, 2, 3), 0)
	d.press('z', 'z', 'z')
	d.at("lesson/conventions", 0)
}
