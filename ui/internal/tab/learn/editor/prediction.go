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

// setAsking changes the way of asking, and starts the rows that it must have.
func (e *Editor) setAsking(by scene.Asking) {
	f := &e.form
	f.by = by
	f.answers = slices.DeleteFunc(f.answers, func(a answer) bool { return a.text.Text() == "" && a.why.Text() == "" })
	hasRight := slices.ContainsFunc(f.answers, func(a answer) bool { return a.right })
	switch {
	case by == scene.AsksPose:
		f.answers = slices.DeleteFunc(f.answers, func(a answer) bool { return a.right })
	case !hasRight:
		f.answers = slices.Insert(f.answers, 0, answer{right: true})
	}
	if by == scene.AsksChoice && len(f.answers) == 1 {
		f.answers = append(f.answers, answer{})
	}
	if by != scene.AsksNothing && f.question.Text() == "" {
		f.wantsFocus = questionBox
	}
	e.updatePrediction("")
}

func (e *Editor) predictionPage(column *widget.Rect) {
	const maxAnswers = 6
	f, row := &e.form, panel.Control(column)
	e.Text(row.Left(70), "Ask for", panel.Plain)
	by, _ := e.Choice("editor/by", row.Left(340), int(f.by), "How the student answers", "nothing", "a choice", "a number", "a pose")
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
	var rows []widget.Rect
	for i := range f.answers {
		rows = append(rows, e.answerBoxes(column, i))
	}
	if f.by != scene.AsksChoice {
		const id = "editor/otherwise"
		if e.box(id, column, &f.otherwise, widget.TextBox{Placeholder: "What to say of any other answer"}) {
			e.updatePrediction(id)
		}
	}
	row = panel.Control(column)
	hint := "Foresee a mistake"
	if f.by == scene.AsksPose {
		hint = "Foresee the pose on show as a mistake. The right pose is the step's own."
	}
	if len(f.answers) < maxAnswers && e.Button("editor/answer/add", row.Left(160), "Add a wrong answer", hint) {
		f.answers = append(f.answers, answer{})
		last := len(f.answers) - 1
		f.wantsFocus = answerID(last, "text")
		if f.by == scene.AsksPose {
			f.answers[last].text.Set(e.script.PoseOf(e.step, e.work.Scene))
			f.wantsFocus = answerID(last, "why")
		}
		e.updatePrediction("")
	}
	for i := 0; i < min(len(rows), len(f.answers)); i++ { // last, so that Tab goes from box to box; a row may remove itself
		e.answerButtons(rows[i], i)
	}
}

// The widths of the buttons before and after an answer's boxes.
const markWidth, toolsWidth = 70, 56

// answerBoxes cuts an answer's row from a column, and returns its first line.
func (e *Editor) answerBoxes(column *widget.Rect, i int) widget.Rect {
	f, a, row := &e.form, &e.form.answers[i], *column
	line := widget.Rect{X: row.X, Y: row.Y, W: row.W, H: panel.RowHeight}
	row.Left(markWidth)
	row.Right(toolsWidth)
	text := row.Left(row.W / 3)
	row.Left(spacing)
	placeholder := "An answer"
	if f.by == scene.AsksNumber {
		placeholder = "A number"
	}
	if e.box(answerID(i, "text"), &text, &a.text, widget.TextBox{Placeholder: placeholder}) {
		e.updatePrediction(answerID(i, "text"))
	}
	if a.right {
		e.Text(row.Top(panel.RowHeight).Pad(panel.Gap, 0), "The step's text explains it.", e.Muted())
	} else if e.box(answerID(i, "why"), &row, &a.why, widget.TextBox{Placeholder: "Why it is wrong"}) {
		e.updatePrediction(answerID(i, "why"))
	}
	column.Top(max(text.Y, row.Y) - column.Y)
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
		e.Text(mark, "wrong", e.Muted())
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
		f.answers = slices.Delete(f.answers, i, i+1)
		e.updatePrediction("")
		e.SetFocus("editor/answer/add")
	}
}
