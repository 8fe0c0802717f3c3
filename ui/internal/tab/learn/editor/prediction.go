package editor

import (
	"fmt"
	"slices"

	"github.com/gimbal/gimbal/scene"
	"github.com/gimbal/gimbal/scene/lessonfile"
	"github.com/gimbal/gimbal/ui/internal/panel"
	"github.com/gimbal/gimbal/ui/internal/tab/learn/editor/script"
	"github.com/gimbal/gimbal/ui/internal/widget"
)

// An answer is a row of the prediction's page.
type answer struct {
	right     bool
	text, why widget.Passage
}

const questionBox widget.ID = "editor/question"

func answerID(index int, part string) widget.ID {
	return widget.ID(fmt.Sprint("editor/answer/", index, "/", part))
}

// updatePrediction puts the form's prediction into the script. The box is the one that was typed in, if any.
func (e *Editor) updatePrediction(box widget.ID) {
	f := &e.form
	p := script.Prediction{By: f.by, Question: f.question.Text(), Otherwise: f.otherwise.Text()}
	for _, a := range f.answers {
		p.Answers = append(p.Answers, lessonfile.Answer{Right: a.right, Text: a.text.Text(), Why: a.why.Text()})
	}
	e.editFromForm(box, e.script.WithPrediction(e.step, p))
}

// setAsking changes the way of asking, and starts the rows that it must have. It keeps every answer that has been typed.
func (e *Editor) setAsking(by scene.Asking) {
	f := &e.form
	e.stopPosing()
	f.by = by
	f.answers = slices.DeleteFunc(f.answers, func(a answer) bool { return a.text.Text() == "" && a.why.Text() == "" })
	hasRight := slices.ContainsFunc(f.answers, func(a answer) bool { return a.right })
	if !hasRight {
		f.answers = slices.Insert(f.answers, 0, answer{right: true})
	}
	if by == scene.AsksChoice && len(f.answers) == 1 {
		f.answers = append(f.answers, answer{})
	}
	if by != scene.AsksNothing && f.question.Text() == "" {
		f.wantsFocus = questionBox
	}
	e.updatePrediction("")
	e.form.fill(e.script, e.step)
}

func (e *Editor) predictionPage(column *widget.Rect) {
	const maxAnswers = 6
	f := &e.form
	e.label(column, "Ask for")
	by, _ := e.Choice("editor/by", panel.Control(column), int(f.by), "How the student answers", "nothing", "choice", "number", "pose")
	if scene.Asking(by) != f.by {
		e.setAsking(scene.Asking(by))
	}
	if f.by == scene.AsksNothing {
		e.Paragraph(column, "A step can ask what will happen before it plays. Its text then explains the answer.", e.Muted())
		return
	}
	if e.box(questionBox, column, &f.question, widget.TextBox{Placeholder: "The question"}) {
		e.updatePrediction(questionBox)
	}
	e.warnOfLiveNumbers(column)
	rows := make([]widget.Rect, len(f.answers))
	for i := range f.answers {
		if f.shows(i) {
			rows[i] = e.answerBoxes(column, i)
		}
	}
	if f.by != scene.AsksChoice {
		const id = "editor/otherwise"
		if e.box(id, column, &f.otherwise, widget.TextBox{Placeholder: "What to say of any other answer"}) {
			e.updatePrediction(id)
		}
	}
	if len(f.answers) < maxAnswers && e.Button("editor/answer/add", panel.Control(column), "Add a wrong answer", "Foresee a mistake") {
		e.addAnswer()
	}
	for i := 0; i < min(len(rows), len(f.answers)); i++ { // last, so that Tab goes from box to box; a row may remove itself
		if f.shows(i) {
			e.answerButtons(rows[i], i)
		}
	}
}

// shows reports whether an answer has a row. The right pose is the step's own, so it has none.
func (f *form) shows(answer int) bool { return f.by != scene.AsksPose || !f.answers[answer].right }

// warnOfLiveNumbers says so if the student will not read the numbers of the step's own scene in its question.
func (e *Editor) warnOfLiveNumbers(column *widget.Rect) {
	if read, differs := e.script.QuestionAsRead(e.step, e.work.Scene.Unit); differs {
		e.remark(column, "A question is asked before the step plays, so its live numbers are not this scene's. The student reads: "+read, e.Palette.Warning)
	}
}

func (e *Editor) addAnswer() {
	f := &e.form
	e.stopPosing()
	f.answers = append(f.answers, answer{})
	last := len(f.answers) - 1
	f.wantsFocus = answerID(last, "text")
	e.updatePrediction("")
	if f.by == scene.AsksPose {
		f.wantsFocus = answerID(last, "why")
		e.poseAnswer(last)
	}
}

func (e *Editor) poseAnswer(i int) {
	e.startPosing("the wrong answer", &e.form.answers[i].text, func() { e.updatePrediction("") })
}

// The widths of the buttons before and after an answer's boxes.
const markWidth, toolsWidth = 60, 48

// answerBoxes cuts an answer and its explanation from a column, and returns its first line.
func (e *Editor) answerBoxes(column *widget.Rect, i int) widget.Rect {
	column.Top(spacing)
	f, a, row := &e.form, &e.form.answers[i], *column
	line := widget.Rect{X: row.X, Y: row.Y, W: row.W, H: panel.RowHeight}
	row.Left(markWidth)
	row.Right(toolsWidth)
	placeholder := [...]string{scene.AsksChoice: "An answer", scene.AsksNumber: "A number", scene.AsksPose: "Three angles"}[f.by]
	if e.box(answerID(i, "text"), &row, &a.text, widget.TextBox{Placeholder: placeholder}) {
		e.updatePrediction(answerID(i, "text"))
	}
	column.Top(row.Y - column.Y)
	if !a.right && e.box(answerID(i, "why"), column, &a.why, widget.TextBox{Placeholder: "Why it is wrong"}) {
		e.updatePrediction(answerID(i, "why"))
	}
	return line
}

func (e *Editor) answerButtons(line widget.Rect, i int) {
	f, right := &e.form, e.form.answers[i].right
	mark, tools := line.Left(markWidth-spacing), line.Right(toolsWidth)
	verdict := "wrong"
	if right {
		verdict = "right"
	}
	if f.by == scene.AsksPose {
		if e.Button(answerID(i, "pose"), mark, "Pose", "Turn the model to this wrong answer") {
			e.poseAnswer(i)
		}
	} else if e.Toggle(answerID(i, "right"), mark, verdict, right, "Make this the right answer") {
		for other := range f.answers {
			f.answers[other].right = other == i
		}
		e.updatePrediction("")
	}
	up := tools.Left(toolsWidth / 2)
	canRise := i > 0 && f.by == scene.AsksChoice
	if canRise && e.IconButton(answerID(i, "up"), up, widget.UpIcon, "Move this answer up") {
		f.answers[i-1], f.answers[i] = f.answers[i], f.answers[i-1]
		e.updatePrediction("")
	}
	if e.IconButton(answerID(i, "remove"), tools, widget.CloseIcon, "Remove this answer") {
		e.stopPosing()
		f.answers = slices.Delete(f.answers, i, i+1)
		e.updatePrediction("")
		e.SetFocus("editor/answer/add")
	}
}
