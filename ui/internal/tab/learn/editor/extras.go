package editor

import (
	"github.com/gimbal/gimbal/ui/internal/panel"
	"github.com/gimbal/gimbal/ui/internal/widget"
)

// An extra is a setting that holds for one step, and that neither the scene nor the prediction's page gives.
type extra struct {
	key, label, meaning string
	suggestions         [][2]string // values for its menu, and what they mean
}

const thisPose = "The pose on show"

var extras = [...]extra{
	{"play", "Play", "A stretch of the instrument's motion", [][2]string{
		{"0 to 1", "all of it"}, {"0 to 1/2", "its first half"}, {"1/2 to 1", "its second half"},
		{"0 to 1/3", "the first of three turns"}, {"1/3 to 2/3", "the second"}, {"2/3 to 1", "the third"},
	}},
	{"task", "Task", "What the student must bring about", [][2]string{
		{"reach", "reach the ghost"}, {"sign", "that, and its quaternion's sign"}, {"lock", "find gimbal lock"}, {"agree", "make two paths agree"},
	}},
	{"answer", "Solved at", "A pose that solves it, if not the ghost's", [][2]string{{thisPose}}},
	{"done", "When solved", "What to say", nil},
	{"start", "Ask over", "A pose, if not the step before's", [][2]string{{thisPose}}},
	{"tolerance", "Tolerance", "How far off a task or a prediction may be", nil},
	{"point", "Light an axis", "One of the body's or the world's", [][2]string{
		{"body x"}, {"body y"}, {"body z"}, {"world x"}, {"world y"}, {"world z"},
	}},
	{"seconds", "Ease for", "Seconds: 1.2 unless given", nil},
}

func (e *Editor) extrasPage(column *widget.Rect) {
	var buttons [len(extras)]widget.Rect // they come after all the boxes, so that Tab goes from box to box
	for i, extra := range extras {
		id, p, row := widget.ID("editor/"+extra.key), &e.form.extras[i], *column
		label, button := row.Left(96), row.Right(30)
		e.Text(label.Top(panel.RowHeight), extra.label, panel.Plain)
		if e.box(id, &row, p, widget.TextBox{Placeholder: extra.meaning, Hint: extra.meaning}) {
			e.setExtra(id, i)
		}
		buttons[i] = button.Top(panel.RowHeight)
		column.Top(row.Y - column.Y)
	}
	for i, extra := range extras {
		if extra.suggestions != nil {
			menu := widget.Menu{Icon: widget.MenuIcon, Width: 290, Hint: "Choose a value"}
			e.ActionMenu(widget.ID("editor/"+extra.key+"/menu"), buttons[i], menu, func() []panel.Action { return e.suggestions(i) })
		}
	}
}

func (e *Editor) suggestions(index int) (actions []panel.Action) {
	add := func(text, detail, value string) {
		actions = append(actions, panel.Action{Text: text, Detail: detail, Do: func() {
			e.form.extras[index].Set(value)
			e.setExtra("", index)
		}})
	}
	for _, suggestion := range extras[index].suggestions {
		value := suggestion[0]
		if suggestion[0] == thisPose {
			value = e.script.PoseOf(e.step, e.work.Scene)
		}
		add(suggestion[0], suggestion[1], value)
	}
	add("None", "", "")
	return actions
}

// setExtra shows the setting's effect too, unless that would undo what the user has done to the scene.
func (e *Editor) setExtra(box widget.ID, index int) {
	differed := e.sceneDiffers()
	e.editFromForm(box, e.script.WithValue(e.step, extras[index].key, e.form.extras[index].Text()))
	if !differed {
		e.showStep()
	}
}
