package deck

import (
	"fmt"
	"strings"

	"github.com/gimbal/gimbal/scene"
)

// Words are all that a page says.
type Words struct {
	Lesson string // its title
	scene.Caption
	Choices []string
	Counter string // where the page is in the lesson
}

// Words returns those of the page, with the numbers of the live scene.
func (p Page) Words(s *scene.Scene) Words {
	w := Words{Lesson: p.Lesson.Title, Caption: p.Caption(s), Counter: fmt.Sprintf("%d of %d", p.Step+1, len(p.Lesson.Steps))}
	if p.Kind == Question {
		w.Choices = p.step().Choices()
		return w
	}
	for i, choice := range p.step().Choices() {
		if _, right := p.step().Mark(scene.Guess{Choice: i}); right {
			w.Verdict = "The answer is " + letter(i) + ": " + strings.TrimSuffix(choice, ".") + "."
		}
	}
	return w
}

// Printed is like Words, but for paper. Nobody can work at a task there, so only a solution has a verdict.
func (p Page) Printed(s *scene.Scene) Words {
	w := p.Words(s)
	if p.step().HasTask() && p.Kind != Solution {
		w.Verdict = ""
	}
	return w
}

func letter(choice int) string { return string(rune('A' + choice)) }
