package replay

import (
	"fmt"
	"slices"

	"github.com/gimbal/gimbal/orient/align/axes"
	"github.com/gimbal/gimbal/orient/notation"
	"github.com/gimbal/gimbal/orient/track"
	"github.com/gimbal/gimbal/scene"
	"github.com/gimbal/gimbal/ui/internal/panel"
	"github.com/gimbal/gimbal/ui/internal/widget"
)

const guideHint = "Make five easy moves with the sensor, and Gimbal works out its form and its axes"

func (t *Tab) guiding() bool { return t.live != nil && t.live.guide != nil }

// offerGuide adds an answer to a source's question, for a user who knows none of the others.
func (t *Tab) offerGuide(open *notation.AmbiguousError) {
	if open.Columns != nil {
		return
	}
	t.Offer.Add("I do not know", "Find out by moving the sensor", func() {
		t.readAs(open.Forms[0], t.live.file.Options.Columns) // any form lets the numbers through
		t.startGuide()
	})
}

func (t *Tab) startGuide() {
	if layout := t.live.status.Layout; !layout.Form.IsZero() {
		t.live.guide = axes.NewGuide(layout.Form, layout.Columns)
		t.deps.Kit.SetFocus("guide/next")
		t.Scene.GlideCamera(scene.Views()[0].Camera)
	}
}

// readAs reads the source in a form from its newest line on.
func (t *Tab) readAs(form notation.Form, columns []string) {
	file := t.live.file
	file.Options.From, file.Options.Columns = form, columns
	t.reread(file)
	t.live.status = t.live.source.Status()
	t.useAxes(form)
}

// takeMove takes the newest sample for the move that is being held.
func (t *Tab) takeMove() {
	l := t.live
	status := l.source.Status()
	if status.State != track.Streaming {
		t.deps.Kit.Status.Fail(fmt.Errorf("the source is %v, so the move was not seen", status.State))
		return
	}
	if answer, found := l.guide.Take(status.Numbers); found {
		t.apply(answer)
	}
}

// apply reads the source as the guide has found, and names the columns only if the form does not find them.
func (t *Tab) apply(a axes.Answer) {
	l := t.live
	var columns []string
	if len(l.file.Options.Columns) > 0 {
		columns = a.Columns
	}
	t.readAs(a.Form, columns)
	if layout := l.status.Layout; layout.Form != a.Form || !slices.Equal(layout.Columns, a.Columns) {
		columns = a.Columns
		t.readAs(a.Form, columns)
	}
	l.guide, l.axesChosen, l.heading = nil, true, a.Heading
	t.flags = flagsFor(a.Form, columns)
	t.resteer()
	t.deps.Kit.Status.Note("The sensor's axes are %s. No move shows north, so the heading is zeroed where it lay flat.", a.Form.BodyAxes())
}

// showMove has the model show the move that is wanted, from behind, as the user sees the sensor.
func (t *Tab) showMove(shown *scene.Scene) scene.Caption {
	if !t.guiding() {
		return scene.Caption{}
	}
	move, _, _ := t.live.guide.Next()
	shown.Layers, shown.Ghost = scene.ModelLayer|scene.GroundLayer|scene.GhostLayer, axes.Move{}.Pose()
	shown.SetPose(move.Pose())
	return scene.Caption{Title: move.Title, Text: move.Text}
}

func (t *Tab) describeGuide(column *widget.Rect) {
	k, guide := t.deps.Kit, t.live.guide
	move, done, all := guide.Next()
	head := column.Top(28)
	if k.IconButton("guide/close", head.Right(28), widget.CloseIcon, "Leave the guide (Esc)") {
		t.live.guide = nil
	}
	k.Text(head, "Finding the axes", panel.Bold.In(k.Palette.Accent))
	k.Paragraph(column, "Pick an end of your device to be its nose, and a face to be its top. Hold it as the model shows, and press Space. "+
		"The ghost lies flat, where you began.", k.Muted())
	column.Top(panel.Gap)
	k.Paragraph(column, fmt.Sprintf("%d of %d: %s", done+1, all, move.Title), panel.Bold)
	if guide.Complaint() != "" {
		k.Notes(column, guide.Complaint())
	}
	column.Top(panel.Gap)
	if k.Toggle("guide/next", column.Top(36), "I am holding it so", true, "Take this pose (Space)") {
		t.takeMove()
	}
	column.Top(3)
}
