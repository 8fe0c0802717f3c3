package learn

import (
	"fmt"
	"slices"
	"strings"

	"github.com/gimbal/gimbal/scene"
	"github.com/gimbal/gimbal/ui/internal/panel"
	"github.com/gimbal/gimbal/ui/internal/widget"
)

// bar is the row under a lesson's scene.
func (t *Tab) bar(bar widget.Rect) {
	k := t.kit
	bar.Top(panel.Gap)
	parts := 6.6
	if k.Compact {
		parts = 5.4
	}
	width := min(bar.W/parts, 96)
	next, back, again := bar.Right(width+12), bar.Right(width).Pad(3, 0), bar.Right(width+6)
	k.ActionMenu("lesson/menu", bar.Left(width+12), widget.Menu{Text: "Lesson", Width: 360, Hint: "Other lessons, or edit or save this one"}, t.actions)
	if t.lesson == nil {
		return
	}
	bar.Left(6)
	hint := "Fill the screen, in large type, and turn the pages with a remote"
	if t.deps.Page == nil { // a browser keeps that key to itself
		hint += " (F5)"
	}
	if !k.Compact && k.Button("lesson/lecture", bar.Left(width-20), "Lecture", hint) {
		t.deps.Present(true)
	}
	count := fmt.Sprintf("%d of %d", t.step+1, len(t.lesson.Steps))
	if full := t.lesson.Title + ", " + count; k.Width(full, k.Muted()) < bar.W-panel.Gap {
		count = full
	}
	k.Text(bar, count, k.Muted().At(0.5))
	t.repeatButton(again)
	if t.step > 0 && k.Button("lesson/back", back, "Back", "The step before (←)") {
		t.turnPage(-1)
	}
	t.nextButton(next)
}

func (t *Tab) actions() []panel.Action {
	own := []panel.Action{{Text: "All lessons", Do: t.backToList}, {Text: "Send to Explore", Detail: "E", Do: t.SendToExplore}}
	if t.kit.Compact { // a wide window has a button for it
		own = append(own, panel.Action{Text: allPanelsTitle, Checked: t.allPanels, Do: func() { t.allPanels = !t.allPanels }})
	}
	saving := slices.Concat(t.SaveActions(), t.SlideActions(func() *scene.Lesson { return t.lesson }))
	for i, action := range saving {
		if action.Saves {
			saving[i].Text = "Save " + strings.ToLower(action.Text)
		}
		if t.authoring.editor != nil { // the key saves the lesson
			saving[i].Key = ""
		}
	}
	return slices.Concat(t.withEditorActions(own), saving)
}

func (t *Tab) repeatButton(r widget.Rect) {
	step := t.current()
	if t.prediction.asking {
		return
	}
	if step.HasTask() {
		if t.kit.Button("lesson/show", r, "Show me", "Go to an answer") {
			step.Solve(&t.Scene)
		}
		return
	}
	if t.kit.Button("lesson/again", r, "Again", "Play this step once more") {
		t.replayStep()
	}
}

func (t *Tab) nextButton(r widget.Rect) {
	if t.prediction.asking {
		if t.kit.Button("lesson/next", r, "Skip", "Show the answer without predicting it (→)") && !t.isSecondClick() {
			t.reveal()
		}
		return
	}
	last := t.step == len(t.lesson.Steps)-1
	ready := !t.current().HasTask() || t.caption(&t.Scene).Solved && !t.Scene.Moving()
	if last && ready && t.authoring.editor == nil {
		t.deps.Preferences.Finish(t.lesson.Name)
	}
	title := "Next"
	if last {
		title = "Finish"
	}
	clicked := t.kit.Toggle("lesson/next", r, title, ready, "The next step (→)")
	switch {
	case !clicked, t.isSecondClick() && (last || t.current().Asks() != scene.AsksNothing):
	case !last:
		t.turnPage(1)
	case t.authoring.editor != nil:
		t.backToList()
	default:
		t.finish()
	}
}

// isSecondClick reports whether a click ends a double click. Its first half has turned the page, so it must not also
// skip a question, its answer or the last task.
func (t *Tab) isSecondClick() bool { return t.kit.Event.Kind == widget.Release && t.kit.DoubleClick() }

// finish goes back to the list, and says which lesson of the course comes next, or why this one has no tick.
func (t *Tab) finish() {
	t.Scene.Settle() // "Show me" may be on its way
	if !t.current().HasTask() || t.caption(&t.Scene).Solved {
		t.deps.Preferences.Finish(t.lesson.Name)
	}
	if lesson := t.lesson; !t.deps.Preferences.Finished(lesson.Name) {
		t.backToList()
		t.kit.Status.Note("“%s” has no tick yet, because its last task is not solved.", lesson.Title)
		return
	}
	course := scene.Lessons()
	news := fmt.Sprintf("You have finished “%s”.", t.lesson.Title)
	if next := slices.Index(course, t.lesson) + 1; next > 0 && next < len(course) {
		news += fmt.Sprintf(" Next is lesson %d, “%s”.", next+1, course[next].Title)
		t.preview.show(course[next])
	}
	t.backToList()
	t.kit.Status.Note("%s", news)
}
