package script

import (
	"bytes"
	"errors"
	"fmt"
	"regexp"
	"slices"

	"github.com/gimbal/gimbal/scene"
)

// A Mistake is what keeps one step from being read.
type Mistake struct {
	Step int
	Err  error
}

func (m *Mistake) Error() string { return fmt.Sprintf("step %d: %v", m.Step+1, m.Err) }

// Lesson reads the script's file, under a name. The error is a [*Mistake] if one step has it.
func (s Script) Lesson(name string) (*scene.Lesson, error) {
	if s.Len() == 0 {
		return nil, errors.New("the lesson has no steps: set the scene, and add it as one")
	}
	lesson, err := s.read(name)
	for i := 0; err != nil && i < s.Len(); i++ {
		if _, err := s.Alone(i); err != nil {
			return nil, &Mistake{i, err}
		}
	}
	return lesson, err
}

var placePattern = regexp.MustCompile(`^: line \d+: `)

// Alone reads one step as a lesson of its own, whatever mistakes the others have.
func (s Script) Alone(index int) (*scene.Lesson, error) {
	if err := s.Prediction(index).unfinished(); err != nil {
		return nil, err
	}
	alone, st := New(), *s.steps[index]
	st.before = scene.New()
	st.steady()
	alone.format, alone.head, alone.steps = 2, lines{{text: "gimbal lesson 2"}}, []*step{&st}
	lesson, err := alone.read("")
	if err != nil { // its line is in a file that nobody sees
		return nil, errors.New(placePattern.ReplaceAllString(err.Error(), ""))
	}
	return lesson, nil
}

// unfinished says what is missing in the words of a form, where the reader would use those of a file.
func (p Prediction) unfinished() error {
	has := func(test func(Answer) bool) bool { return slices.ContainsFunc(p.Answers, test) }
	switch {
	case p.By == scene.AsksNothing:
	case p.Question == "":
		return errors.New("the prediction has no question")
	case has(func(a Answer) bool { return a.Text == "" }):
		return errors.New("an answer is empty: fill it in, or remove it")
	case has(func(a Answer) bool { return !a.Right && a.Why == "" }):
		return errors.New("say why each wrong answer is wrong")
	case p.By != scene.AsksPose && !has(func(a Answer) bool { return a.Right }):
		return errors.New("mark one of the answers as right")
	case p.By == scene.AsksChoice && len(p.Answers) < 2:
		return errors.New("a choice needs a wrong answer too")
	}
	return nil
}

// Mistaken reports which steps have a mistake.
func (s Script) Mistaken() []bool {
	mistaken := make([]bool, s.Len())
	if _, err := s.read(""); err != nil {
		for i := range mistaken {
			_, err := s.Alone(i)
			mistaken[i] = err != nil
		}
	}
	return mistaken
}

// A Part is one of those that a step is written in, beside its scene.
type Part int

// The parts.
const (
	TextPart Part = iota
	PredictionPart
	OthersPart // the other settings that hold for one step
)

// PartAtFault returns where a step's first mistake is: the part without which it has another, or none.
func (s Script) PartAtFault(index int) Part {
	_, mistake := s.Alone(index)
	for _, part := range []Part{TextPart, OthersPart} {
		if _, err := s.changed(index, func(st *step) { st.clear(part) }).Alone(index); fmt.Sprint(err) != fmt.Sprint(mistake) {
			return part
		}
	}
	return PredictionPart
}

var partKeys = [...][]string{
	PredictionPart: {"ask", "by", "right", "wrong", "otherwise", "start"},
	OthersPart:     {"play", "task", "answer", "done", "start", "tolerance", "point", "seconds"},
}

// clear leaves a part with nothing in it to be wrong.
func (st *step) clear(part Part) {
	if part == TextPart {
		st.text = "Text."
	}
	st.settings = st.settings.replaced(func(l line) bool { return slices.ContainsFunc(partKeys[part], l.sets) })
}

// Draft returns the script of a lesson's file, if any mistakes that it has are in its steps' parts.
func Draft(source []byte) (s Script, ok bool) {
	const mostBytes, mostSteps = 1 << 20, 500 // as for any lesson
	if len(source) > mostBytes {
		return s, false
	}
	all := split(decode(source))
	first := slices.IndexFunc(all, line.counts)
	isLesson := first >= 0 && scene.IsLesson([]byte(all[first].plain()))
	if !isLesson || len(headings(all)) > mostSteps {
		return s, false
	}
	s = parse(source)
	cleared := s
	if s.Len() == 0 {
		cleared = s.Insert(0, scene.New())
	}
	cleared = cleared.staged(func(st *step) {
		for part := range OthersPart + 1 {
			st.clear(part)
		}
	})
	_, err := cleared.read("")
	return s, err == nil
}

func headings(all lines) lines {
	return slices.DeleteFunc(slices.Clone(all), func(l line) bool { return !l.isHeading() })
}

func (s Script) read(name string) (*scene.Lesson, error) {
	return scene.ReadLesson(name, bytes.NewReader(s.Bytes()))
}
