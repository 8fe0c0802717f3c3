package ui

import (
	"fmt"
	"slices"

	"github.com/gimbal/gimbal/render/paint"
	"github.com/gimbal/gimbal/scene"
	"github.com/gimbal/gimbal/ui/internal/widget"
)

// learn is the state of the Learn tab.
type learn struct {
	lesson *scene.Lesson // nil while the list shows
	step   int
	opened []*scene.Lesson // from files
	solved map[*scene.Lesson]bool
	before scene.Scene // what the lesson took over from
}

func (l *learn) all() []*scene.Lesson { return slices.Concat(scene.Lessons(), l.opened) }

func (a *app) openLesson(lesson *scene.Lesson) {
	l := &a.learn
	a.setTab(learnTab)
	if !slices.Contains(l.all(), lesson) {
		l.opened = append(slices.DeleteFunc(l.opened, func(old *scene.Lesson) bool { return old.Name == lesson.Name }), lesson)
	}
	if l.lesson == nil {
		l.before = a.scene
	}
	l.lesson = lesson
	a.goToStep(0)
}

func (a *app) goToStep(step int) {
	a.learn.step = step
	a.scene.Enter(&a.learn.lesson.Steps[step])
}

// closeLesson gives back the layers and the ghost that the lesson took over. The pose stays.
func (a *app) closeLesson() {
	if l := &a.learn; l.lesson != nil {
		a.scene.Settle()
		a.scene.SetInstrument(scene.Numbers)
		l.lesson, a.scene.Layers, a.scene.Ghost = nil, l.before.Layers, l.before.Ghost
	}
}

func (a *app) turnPage(direction int) {
	if l := &a.learn; l.lesson != nil && l.step+direction >= 0 && l.step+direction < len(l.lesson.Steps) {
		a.goToStep(l.step + direction)
	}
}

func (a *app) lessonList(area widget.Rect) {
	g := &a.gui
	g.Scroll("lessons", area, gap, func(column *widget.Rect) {
		g.Text(column.Top(40), "Lessons", widget.Ink{Face: paint.Bold, Size: 24})
		g.Paragraph(column, "Each takes a few minutes and ends with a task. To open one of your own, drop its file on the window.", plain.In(a.palette.Muted))
		column.Top(gap)
		lessons, across := a.learn.all(), either(area.W > 640, 2, 1)
		var row widget.Rect
		for i, lesson := range lessons {
			if i%across == 0 {
				row = column.Top(either(across == 1, 96.0, 132)).Pad(-gap/2, 0)
			}
			box := row.Column(i%across, across).Inset(gap / 2)
			if g.Row(widget.ID("lesson/"+lesson.Name), box, a.palette.Panel, fmt.Sprintf("%d steps", len(lesson.Steps))).Clicked {
				a.openLesson(lesson)
			}
			box = box.Pad(14, either(across == 1, 8.0, 18))
			mark := box.Left(34)
			g.Text(mark.Top(26), fmt.Sprint(i+1), widget.Ink{Face: paint.Bold, Size: 22, Colour: a.palette.Accent})
			if a.learn.solved[lesson] {
				g.Icon(mark.Top(26).Pad(0, 0), widget.CheckIcon, a.palette.Good)
			}
			g.Clipped(box, func() {
				box.H += 100
				g.Paragraph(&box, lesson.Title, widget.Ink{Face: paint.Bold, Size: 18})
				box.Top(2)
				g.Paragraph(&box, lesson.Summary, widget.Ink{Size: 15, Colour: a.palette.Muted})
			})
		}
	})
}

// lessonBar is the row under a lesson's scene.
func (a *app) lessonBar(bar widget.Rect) {
	g, l := &a.gui, &a.learn
	lesson, step := l.lesson, &l.lesson.Steps[l.step]
	solved := lesson.Caption(l.step, &a.scene).Solved && !a.scene.Moving()
	if solved && l.solved == nil {
		l.solved = map[*scene.Lesson]bool{}
	}
	if solved {
		l.solved[lesson] = true
	}
	bar.Top(gap)
	width := min(bar.W/5.4, 96)
	next, back, again := bar.Right(width+12), bar.Right(width).Pad(3, 0), bar.Right(width+6)
	action, picked := g.Menu("lesson/menu", bar.Left(width+12), widget.Menu{Text: "Lesson", Width: 220, Hint: "Other lessons, or save this one", Items: func() []widget.Item {
		return []widget.Item{{Text: "All lessons"}, {Text: "Save a picture", Detail: "Ctrl+S"}, {Text: "Save it as a GIF"}}
	}})
	count := fmt.Sprintf("%d of %d", l.step+1, len(lesson.Steps))
	if full := lesson.Title + ", " + count; g.Width(full, a.muted()) < bar.W-gap {
		count = full
	}
	g.Text(bar, count, a.muted().At(0.5))

	if step.HasTask() && g.Button("lesson/show", again, "Show me", "Go to an answer") {
		step.Solve(&a.scene)
	} else if !step.HasTask() && g.Button("lesson/again", again, "Again", "Play this step once more") {
		a.scene.Enter(&lesson.Steps[max(l.step-1, 0)])
		a.scene.Settle()
		a.goToStep(l.step)
	}
	if l.step > 0 && g.Button("lesson/back", back, "Back", "The step before (←)") {
		a.turnPage(-1)
	}
	last := l.step == len(lesson.Steps)-1
	switch clicked := g.Toggle("lesson/next", next, either(last, "Finish", "Next"), !step.HasTask() || solved, "The next step (→)"); {
	case clicked && last:
		a.closeLesson()
	case clicked:
		a.turnPage(1)
	case picked:
		[]func(){a.closeLesson, a.savePicture, a.saveAnimation}[action]()
	}
}
