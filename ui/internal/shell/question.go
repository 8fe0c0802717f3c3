package shell

import (
	"fmt"
	"slices"

	"github.com/gimbal/gimbal/ui/internal/panel"
	"github.com/gimbal/gimbal/ui/internal/widget"
)

// A question is the dialog of a [panel.Question].
type question struct {
	panel.Question
	kit   *panel.Kit
	close func()
	seen  bool // it has been laid out, and has taken the focus
}

// Ask puts a question to the user.
func (s *Shell) Ask(q panel.Question) {
	d := &question{Question: q, kit: s.kit}
	d.close = s.closer(d)
	s.openDialog(d)
}

const questionWidth = 480

func (q *question) dialogSpec() dialogSpec {
	return dialogSpec{title: q.Title, width: questionWidth, height: 132 + q.kit.Height(q.Text, panel.Plain, questionWidth-56)}
}

func (q *question) layOut(area widget.Rect) {
	k := q.kit
	if !q.seen {
		q.seen = true
		k.SetFocus("question/0")
	}
	foot := dialogFoot(k, &area, nil)
	area.Top(panel.Gap)
	k.Paragraph(&area, q.Text, panel.Plain)
	answers := append(slices.Clip(q.Answers), panel.Answer{Text: "Cancel", Hint: "Go back (Esc)", Do: func() {}})
	for i, answer := range answers {
		if k.Toggle(widget.ID(fmt.Sprint("question/", i)), foot.Column(i, len(answers)).Pad(4, 2), answer.Text, i == 0, answer.Hint) {
			q.close()
			answer.Do()
		}
	}
}
