package script

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/scene"
	"github.com/gimbal/gimbal/scene/lessonfile"
)

// A Prediction is what a step asks before it plays.
type Prediction struct {
	By        scene.Asking
	Question  string
	Answers   []lessonfile.Answer
	Otherwise string // what to say of any other number or pose
}

var askingNames = []string{scene.AsksChoice: "choice", scene.AsksNumber: "number", scene.AsksPose: "pose"}

// Prediction returns what a step asks. It is zero if the step asks nothing.
func (s Script) Prediction(index int) Prediction {
	st := s.steps[index]
	if !st.has("ask") {
		return Prediction{}
	}
	by := slices.Index(askingNames, strings.ToLower(st.value("by")))
	p := Prediction{By: max(scene.Asking(by), scene.AsksChoice), Question: st.value("ask"), Otherwise: st.value("otherwise")}
	for _, setting := range st.Settings() {
		if a, ok := setting.Answer(); ok {
			a.Text, a.Why = oneLine(a.Text), oneLine(a.Why)
			p.Answers = append(p.Answers, a)
		}
	}
	return p
}

// TypedPrediction is like [Script.Prediction], with the parts that were typed for another way of asking.
func (s Script) TypedPrediction(index int) Prediction {
	if typed := s.steps[index].typed; typed != nil {
		return *typed
	}
	return s.Prediction(index)
}

// QuestionAsRead returns a step's question as a student reads it, and reports whether its live numbers differ from the step's own.
// The question's answers need not be finished.
func (s Script) QuestionAsRead(index int, unit orient.Angle) (question string, differs bool) {
	question = s.Prediction(index).Question
	if !strings.Contains(question, "{") {
		return question, false
	}
	finished := Prediction{By: scene.AsksNumber, Question: question, Answers: []lessonfile.Answer{{Right: true, Text: "0"}}}
	lesson, mistake := s.WithText(index, "Text.").WithPrediction(index, finished).Preview(index)
	if mistake != nil {
		return question, false
	}
	asked := scene.New()
	asked.Unit = unit
	played := asked
	asked.Ask(&lesson.Steps[0])
	asked.Settle()
	played.Enter(&lesson.Steps[0])
	played.Settle()
	question = lesson.Question(0, &asked).Text
	return question, question != lesson.Question(0, &played).Text
}

func oneLine(text string) string { return strings.Join(strings.Fields(text), " ") }

// WithPrediction changes what a step asks. The file leaves out the parts that the way of asking has no use for.
func (s Script) WithPrediction(index int, p Prediction) Script {
	return s.changed(index, func(st *step) {
		defer st.stage()
		st.typed = &p
		if p.By == scene.AsksNothing {
			st.unusedStart = cmp.Or(st.value("start"), st.unusedStart)
			st.Delete(predictionKeys...)
			st.Delete("start")
			return
		}
		st.Set("ask", p.Question)
		if st.unusedStart != "" {
			st.Set("start", st.unusedStart)
			st.unusedStart = ""
		}
		switch {
		case p.By != scene.AsksChoice:
			st.Set("by", askingNames[p.By])
			st.setOrDelete("otherwise", p.Otherwise)
		case s.Prediction(index).By != scene.AsksChoice:
			st.Delete("by", "otherwise")
		}
		isUnused := func(a lessonfile.Answer) bool { return a.Right && p.By == scene.AsksPose }
		st.SetAnswers(slices.DeleteFunc(slices.Clone(p.Answers), isUnused))
	})
}

// checkFinished says what the prediction lacks. It speaks of the editor's form, where [scene.ReadLesson] speaks of a file.
func (p Prediction) checkFinished() error {
	has := func(test func(lessonfile.Answer) bool) bool { return slices.ContainsFunc(p.Answers, test) }
	switch {
	case p.By == scene.AsksNothing:
	case p.Question == "":
		return errors.New("the prediction has no question")
	case has(func(a lessonfile.Answer) bool { return a.Text == "" }):
		return errors.New("an answer is empty: fill it in, or remove it")
	case has(func(a lessonfile.Answer) bool { return !a.Right && a.Why == "" }):
		return errors.New("say why each wrong answer is wrong")
	case p.By != scene.AsksPose && !has(func(a lessonfile.Answer) bool { return a.Right }):
		return errors.New("mark one of the answers as right")
	case p.By == scene.AsksChoice && len(p.Answers) < 2:
		return errors.New("a choice needs a wrong answer too")
	}
	return nil
}
