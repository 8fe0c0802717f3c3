package editor

import (
	"fmt"
	"math"

	"github.com/gimbal/gimbal/ui/internal/panel"
	"github.com/gimbal/gimbal/ui/internal/widget"
)

// An extra is a setting that holds for one step, and that neither the scene nor the prediction's page gives.
type extra struct {
	key, label, meaning string
	suggestions         [][2]string // values for its menu, and what they mean
}

// These suggestions stand for values that come from the scene.
const byPosing, holdHere = "Pose the model…", "Hold it here"

var extras = [...]extra{
	{"play", "Play", "A stretch of the motion", [][2]string{
		{"0 to 1", "all of it"}, {"0 to 1/2", "its first half"}, {"1/2 to 1", "its second half"},
		{"0 to 1/3", "the first of three turns"}, {"1/3 to 2/3", "the second"}, {"2/3 to 1", "the third"},
		{holdHere, "where you have paused it"},
	}},
	{"task", "Task", "What the student must do", [][2]string{
		{"reach", "reach the ghost"}, {"sign", "that, and its quaternion's sign"}, {"lock", "find gimbal lock"}, {"agree", "make two paths agree"},
	}},
	{"answer", "Solved at", "A pose, if not the ghost's", [][2]string{{byPosing, "the box follows it"}}},
	{"done", "When solved", "What to say", nil},
	{"start", "Ask over", "A pose, if not the step before's", [][2]string{{byPosing, "the box follows it"}}},
	{"tolerance", "Tolerance", "How far off an answer may be", nil},
	{"point", "Light an axis", "One of the body's or the world's", [][2]string{
		{"body x"}, {"body y"}, {"body z"}, {"world x"}, {"world y"}, {"world z"},
	}},
	{"seconds", "Ease for", "Seconds: 1.2 unless given", nil},
}

func (e *Editor) extrasPage(column *widget.Rect) {
	var buttons [len(extras)]widget.Rect // they come after all the boxes, so that Tab goes from box to box
	for i, extra := range extras {
		e.label(column, extra.label)
		id, p, row := widget.ID("editor/"+extra.key), &e.form.extras[i], *column
		var button widget.Rect
		if extra.suggestions != nil {
			button = row.Right(30)
		}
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
	for _, suggestion := range extras[index].suggestions {
		actions = append(actions, panel.Action{Text: suggestion[0], Detail: suggestion[1], Do: func() { e.suggest(index, suggestion[0]) }})
	}
	return append(actions, panel.Action{Text: "None", Do: func() { e.suggest(index, "") }})
}

func (e *Editor) suggest(index int, value string) {
	box := &e.form.extras[index]
	switch value {
	case byPosing:
		e.startPosing("the pose for “"+extras[index].label+"”", box, func() { e.setExtra("", index) })
		return
	case holdHere:
		value = fmt.Sprintf("%g to %[1]g", math.Round(e.work.Scene.Progress()*1e4)/1e4)
	}
	e.stopPosing()
	box.Set(value)
	e.setExtra("", index)
}

// setExtra writes a box into the step, and shows its effect unless the model is being posed.
func (e *Editor) setExtra(box widget.ID, index int) {
	e.editFromForm(box, e.script.WithValue(e.step, extras[index].key, e.form.extras[index].Text()))
	if e.stage.posing == nil {
		e.showStep()
	}
}
