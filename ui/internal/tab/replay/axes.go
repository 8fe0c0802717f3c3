package replay

import (
	"strings"

	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/orient/notation"
	"github.com/gimbal/gimbal/render/paint"
	"github.com/gimbal/gimbal/ui/internal/panel"
	"github.com/gimbal/gimbal/ui/internal/panel/axes"
	"github.com/gimbal/gimbal/ui/internal/widget"
)

const axesHint = "Where the numbers' x, y and z point. If the model turns the wrong way, choose others."

// useAxes takes a form's axes for the numbers, and shows its card. What it lacks is assumed,
// whatever was played before.
func (t *Tab) useAxes(form notation.Form) {
	t.given, t.assumed, t.flags = form, axes.Lacking(form.Frame()) != "", ""
	t.Scene.UseForm(axes.Assume(form))
	t.axes, _ = t.Scene.Form().Platform()
}

// axesRow shows the axes that the numbers are taken in, and the flags that would choose them on the command line.
func (t *Tab) axesRow(column *widget.Rect) {
	k, row := t.deps.Kit, panel.Control(column)
	k.Text(row.Left(44), "Axes", panel.Plain)
	if k.Button("log/axes", row, axes.Name(t.axes), axesHint) {
		t.deps.AskAxes(t.axes.Frame(), t.chooseAxes)
	}
	if t.flags == "" {
		return
	}
	k.Paragraph(column, "The sensor has "+notation.FormOf(t.axes).BodyAxes()+".", panel.Plain)
	column.Top(6)
	if k.Tile("log/flags", column, "Next time, give", t.flags, "Copy these flags").Clicked {
		t.deps.Clipboard.CopyText(t.flags, t.flags)
	}
	column.Top(6)
}

// flagsFor returns the flags that read some columns in a form, quoted for a shell.
func flagsFor(form notation.Form, columns []string) string {
	flags := "--from " + quoted(form.String())
	if len(columns) > 0 {
		flags += " --columns " + quoted(strings.Join(columns, ","))
	}
	return flags
}

func quoted(text string) string {
	const plain = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789:-_,."
	if strings.Trim(text, plain) == "" {
		return text
	}
	return "'" + strings.ReplaceAll(text, "'", `'\''`) + "'"
}

// assumedAxesNotice cuts a strip from over the view, which says which axes have been assumed.
func (t *Tab) assumedAxesNotice(area *widget.Rect) {
	const buttons, margin = 156, 10
	k, lacking := t.deps.Kit, t.given.Frame()
	text := "The numbers name no " + axes.Lacking(lacking) + ". Assumed: " + axes.Assumed(lacking, notation.FormOf(t.axes)) + "."
	ink := widget.Ink{Size: 13.5}
	height := k.Height(text, ink, area.W-buttons-3*margin)
	strip := area.Top(max(height, panel.RowHeight) + 12)
	area.Top(4)
	k.Box(strip, 8, paint.Mix(k.Palette.Panel, k.Palette.Warning, 0.16))
	k.Outline(strip, 8, 1, k.Palette.Warning)
	strip = strip.Pad(margin, 0)
	row := strip.Right(buttons).Pad(0, (strip.H-panel.RowHeight)/2)
	strip.Right(margin)
	strip.Top((strip.H - height) / 2)
	k.Paragraph(&strip, text, ink)
	if k.Button("assumed/change", row.Left(88), "Change…", axesHint) {
		t.deps.AskAxes(t.axes.Frame(), t.chooseAxes)
	}
	row.Left(6)
	if k.Button("assumed/keep", row, "Keep", "These axes are the right ones") {
		t.assumed = false
	}
}

func (t *Tab) chooseAxes(frame orient.Frame) {
	form := axes.In(t.given, frame)
	t.useAxes(form)
	switch {
	case t.live != nil:
		t.live.axesChosen = true
		t.live.heading = 0 // it was measured in the old axes
		t.applyCorrection()
		if !form.IsZero() {
			t.flags = flagsFor(form, t.live.file.Options.Columns)
		}
	case t.log != nil && t.log.path != "":
		t.flags = flagsFor(form, t.log.columns)
	}
	t.player.Seek(t.player.Time())
}
