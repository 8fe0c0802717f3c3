package learn

import (
	"slices"

	"github.com/gimbal/gimbal/ui/internal/export/deck"
)

func (t *Tab) pages() []deck.Page { return deck.Steps(t.lesson, 0, len(t.lesson.Steps)-1) }

// page returns the page on show.
func (t *Tab) page() deck.Page {
	page := deck.Page{Lesson: t.lesson, Step: t.step, Kind: deck.Solution}
	if !t.lecture.on || page != t.lecture.solution {
		page.Kind = deck.Telling
		if t.prediction.asking {
			page.Kind = deck.Question
		}
	}
	return page
}

// turnPage goes on or back, if there is a page there.
func (t *Tab) turnPage(direction int) {
	if t.lesson != nil {
		t.turnAmong(t.pages(), direction)
	}
}

func (t *Tab) turnAmong(pages []deck.Page, direction int) (turned bool) {
	next := slices.Index(pages, t.page()) + direction
	if next < 0 || next >= len(pages) {
		return false
	}
	t.turnTo(pages[next])
	return true
}

func (t *Tab) turnTo(page deck.Page) {
	if task := (deck.Page{Lesson: page.Lesson, Step: page.Step}); page.Kind == deck.Solution && t.page() != task {
		task.Enter(&t.Scene) // a solution starts from its task, whichever way it is reached
		t.Scene.Settle()
	}
	if page.Step != t.step {
		t.kit.ScrollToTop("side/learn")
	}
	t.step, t.prediction = page.Step, prediction{asking: page.Kind == deck.Question}
	t.lecture.solution, t.lecture.past = deck.Page{}, nil
	if page.Kind == deck.Solution {
		t.lecture.solution = page
	}
	page.Enter(&t.Scene)
}
