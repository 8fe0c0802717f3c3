package script

import (
	"regexp"
	"slices"
	"strings"

	"github.com/gimbal/gimbal/scene"
)

// A Prediction is what a step asks before it plays.
type Prediction struct {
	By        scene.Asking
	Question  string
	Answers   []Answer
	Otherwise string // what to say of any other number or pose
}

// An Answer is one that the author foresees. Only a wrong one has a Why.
type Answer struct {
	Right     bool
	Text, Why string
}

var (
	askingNames = []string{scene.AsksChoice: "choice", scene.AsksNumber: "number", scene.AsksPose: "pose"}
	// answerPattern parts an answer from its explanation, at the first | that has no backslash before it.
	answerPattern = regexp.MustCompile(`^((?:\\\||[^|])*)\|?(.*)$`)
)

func isAnswer(l line) bool { return l.sets("right") || l.sets("wrong") }

// Prediction returns what a step asks. It is zero if the step asks nothing.
func (s Script) Prediction(index int) Prediction {
	settings := s.steps[index].settings
	if settings.find("ask") < 0 {
		return Prediction{}
	}
	p := Prediction{
		By:        max(scene.Asking(slices.Index(askingNames, strings.ToLower(settings.value("by")))), scene.AsksChoice),
		Question:  settings.value("ask"),
		Otherwise: settings.value("otherwise"),
	}
	for _, l := range settings {
		if isAnswer(l) {
			p.Answers = append(p.Answers, answerOf(l))
		}
	}
	return p
}

func answerOf(l line) Answer {
	m := answerPattern.FindStringSubmatch(l.setting().Value)
	return Answer{Right: l.sets("right"), Text: oneLine(strings.ReplaceAll(m[1], `\|`, "|")), Why: oneLine(m[2])}
}

func (a Answer) setting() scene.Setting {
	text := oneLine(strings.ReplaceAll(a.Text, "|", `\|`))
	if a.Right {
		return scene.Setting{Key: "right", Value: text}
	}
	return scene.Setting{Key: "wrong", Value: oneLine(text + " | " + a.Why)}
}

// WithPrediction changes what a step asks. It leaves out the parts that the way of asking has no use for.
func (s Script) WithPrediction(index int, p Prediction) Script {
	return s.changed(index, func(st *step) {
		defer st.stage()
		if p.By == scene.AsksNothing {
			st.clear(PredictionPart)
			return
		}
		var answers []scene.Setting
		for _, a := range p.Answers {
			if !a.Right || p.By != scene.AsksPose {
				answers = append(answers, a.setting())
			}
		}
		settings := st.settings.replaced(func(l line) bool { return l.sets("ask") }, scene.Setting{Key: "ask", Value: oneLine(p.Question)})
		switch {
		case p.By != scene.AsksChoice:
			settings = settings.with("by", askingNames[p.By]).with("otherwise", oneLine(p.Otherwise))
		case s.Prediction(index).By != scene.AsksChoice:
			settings = settings.with("by", "").with("otherwise", "")
		}
		st.settings = settings.replaced(isAnswer, answers...)
	})
}
