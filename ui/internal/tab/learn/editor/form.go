package editor

import (
	"fmt"

	"github.com/gimbal/gimbal/scene"
	"github.com/gimbal/gimbal/ui/internal/panel"
	"github.com/gimbal/gimbal/ui/internal/status"
	"github.com/gimbal/gimbal/ui/internal/tab/learn/editor/script"
	"github.com/gimbal/gimbal/ui/internal/widget"
)

// A form holds the lesson's words as they are being typed, before the script tidies their spaces.
type form struct {
	page       script.Part
	wantsFocus widget.ID // a box that is to have the focus once it is on show

	header      [len(headerKeys)]widget.Passage
	title, text widget.Passage
	extras      [len(extras)]widget.Passage

	by                  scene.Asking
	question, otherwise widget.Passage
	answers             []answer
}

const titleBox, textBox widget.ID = "editor/title", "editor/text"

var headerKeys = [...]string{"title", "summary"}

func (f *form) showsPrediction() bool {
	return f.page == script.PredictionPart && f.by != scene.AsksNothing
}

// fill puts a step's words into the boxes. It leaves a box's caret where it is if the box has the right words already.
func (f *form) fill(s script.Script, step int) {
	set := func(p *widget.Passage, text string) {
		if p.Text() != text {
			p.Set(text)
		}
	}
	for i, key := range headerKeys {
		set(&f.header[i], s.Header(key))
	}
	if s.Len() == 0 {
		return
	}
	set(&f.title, s.Title(step))
	set(&f.text, s.Text(step))
	for i, extra := range extras {
		set(&f.extras[i], s.Value(step, extra.key))
	}
	p := s.Prediction(step)
	set(&f.question, p.Question)
	set(&f.otherwise, p.Otherwise)
	f.by, f.answers = p.By, make([]answer, len(p.Answers))
	for i, a := range p.Answers {
		f.answers[i].right = a.Right
		set(&f.answers[i].text, a.Text)
		set(&f.answers[i].why, a.Why)
	}
}

// box is a text box with a gap after it. It reports whether its text has changed.
func (e *Editor) box(id widget.ID, column *widget.Rect, p *widget.Passage, box widget.TextBox) bool {
	if e.form.wantsFocus == id {
		e.form.wantsFocus = ""
		e.SetFocus(id)
	}
	edit := e.TextBox(id, column, p, box)
	column.Top(spacing)
	if edit.Copied != "" {
		e.deps.Clipboard.CopyText(edit.Copied, "the selection")
	}
	if edit.Refused {
		e.Status.Fail(fmt.Errorf("that is too long: a box takes %d characters", widget.LongestPassage))
	}
	return edit.Changed
}

// pane is where the selected step is written.
func (e *Editor) pane(area widget.Rect) {
	e.Box(area, 9, e.Palette.Panel)
	area = area.Pad(0, 10)
	if e.script.Len() == 0 {
		area = area.Pad(24, 12)
		e.Text(area.Top(30), "Set the scene, then add it as a step", widget.Ink{Face: panel.Bold.Face, Size: 18})
		e.Paragraph(&area, "Turn the model, and choose a card, the layers, the view or an instrument. "+
			"\"Add step\" takes the scene as it is, and you type its words here.", panel.Plain.In(e.Palette.Muted))
		return
	}
	head := panel.Control(&area).Pad(12, 0)
	e.Text(head.Left(70), fmt.Sprint("Step ", e.step+1), panel.Bold)
	const hint = "The step's words; a question to ask first; a motion, a task and the rest"
	chosen, _ := e.Choice("editor/page", head.Left(230), int(e.form.page), hint, "Text", "Prediction", "More")
	e.form.page = script.Part(chosen)
	if e.form.page == script.TextPart {
		e.numberMenu(head.Right(120))
	}
	if e.mistake != nil {
		text, ink := status.Sentence(e.mistake.Err.Error()), e.Muted().In(e.Palette.Warning)
		foot := area.Bottom(min(e.Height(text, ink, area.W-24), area.H/3)).Pad(12, 0)
		area.Bottom(4)
		e.Paragraph(&foot, text, ink)
	}
	page := []func(*widget.Rect){
		script.TextPart:       e.textPage,
		script.PredictionPart: e.predictionPage,
		script.ExtrasPart:     e.extrasPage,
	}[e.form.page]
	e.Scroll(widget.ID(fmt.Sprint("editor/pane/", e.form.page)), area, 12, func(column *widget.Rect) {
		column.Top(3) // for the ring round the focus
		page(column)
	})
}

func (e *Editor) textPage(column *widget.Rect) {
	f := &e.form
	if e.box(titleBox, column, &f.title, widget.TextBox{Placeholder: "The step's title"}) {
		e.editFromForm(titleBox, e.script.WithTitle(e.step, f.title.Text()))
	}
	placeholder := "The explanation, which follows the prediction"
	if f.by == scene.AsksNothing {
		placeholder = "What the student reads"
	}
	box := widget.TextBox{
		Placeholder: placeholder,
		Hint:        "Enter starts a paragraph. A name in braces, such as {angles}, is a live number.",
		Rows:        4,
		Paragraphs:  true,
	}
	if e.box(textBox, column, &f.text, box) {
		e.editFromForm(textBox, e.script.WithText(e.step, f.text.Text()))
	}
}

// liveNumbers are the placeholders that mean something in any scene, after the card's own angles.
var liveNumbers = [][2]string{
	{"angles", "all three angles"},
	{"q", "the quaternion"},
	{"axis", "the axis of the single turn"},
	{"angle", "the angle of the single turn"},
	{"body-x", "the body's x axis, in the world"},
	{"margin", "how far it is from lock"},
	{"aerospace", "the pose in Aerospace's angles"},
	{"android", "in Android's"},
	{"windows8", "in Windows 8's"},
}

func (e *Editor) numberMenu(r widget.Rect) {
	menu := widget.Menu{Text: "Live number", Width: 330, Hint: "Put in a number that follows the scene"}
	e.ActionMenu("editor/number", r, menu, func() (actions []panel.Action) {
		add := func(name, meaning string) {
			actions = append(actions, panel.Action{Text: "{" + name + "}", Detail: meaning, Do: func() {
				e.form.text.Insert("{" + name + "}")
				e.editFromForm("", e.script.WithText(e.step, e.form.text.Text()))
				e.form.wantsFocus = textBox
			}})
		}
		shown := e.script.Scene(e.step)
		for _, name := range shown.Form().Names() {
			add(name, "that angle")
		}
		for _, number := range liveNumbers {
			add(number[0], number[1])
		}
		return actions
	})
}
