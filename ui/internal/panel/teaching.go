package panel

import (
	"github.com/gimbal/gimbal/scene"
	"github.com/gimbal/gimbal/ui/internal/widget"
)

// LargeView is View with no caption, and with its labels at some multiple of the usual size.
func (w *Workspace) LargeView(area widget.Rect, labels float64) {
	w.deps.View.steer(w.kit, area, &w.Scene)
	shown, _ := w.Shown()
	w.deps.View.draw(w.kit, area, shown, scene.Options{Scale: labels})
}

// SlideActions returns the way to save slides, if the system makes them. Lesson is called when that is chosen, and may return nil.
func (w *Workspace) SlideActions(lesson func() *scene.Lesson) []Action {
	if w.deps.Saver.PDF == nil {
		return nil
	}
	return []Action{{Text: "Slides", Detail: "PDF of the lesson", Saves: true, Do: func() {
		if lesson := lesson(); lesson != nil {
			w.deps.Saver.Slides(w.Scene, lesson)
		}
	}}}
}
