package learn

import "github.com/gimbal/gimbal/scene"

// A place is the step on show, which the history keeps so that a scene comes back with the words that speak of it.
// The zero place is the list of lessons.
type place struct {
	lesson *scene.Lesson
	step   int
}

func (t *Tab) place() place {
	if t.lesson == nil {
		return place{}
	}
	return place{t.lesson, t.step}
}

// returnTo shows a place with the scene that the history has just restored. A step's question is asked afresh, from its own scene.
func (t *Tab) returnTo(p place) {
	if p == t.place() {
		return
	}
	if p.lesson == nil {
		t.backToList()
		return
	}
	restored := t.Scene
	if p.lesson != t.lesson {
		t.start(p.lesson)
	}
	t.goTo(p.step)
	if !t.prediction.asking {
		t.Scene.Settle()
		t.Scene.Restore(restored)
	}
}
