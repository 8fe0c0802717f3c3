package ui

import (
	"fmt"

	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/orient/notation"
	"github.com/gimbal/gimbal/scene"
	"github.com/gimbal/gimbal/ui/internal/widget"
)

// numbers shows the pose in the active card's axes, in every other form.
func (a *app) numbers(column *widget.Rect) {
	g, state, form := &a.gui, &a.readouts, a.scene.Form()
	usual := notation.Usual(form)
	platform, _ := form.Platform()
	a.fitted(column.Top(20).Pad(4, 0), fmt.Sprintf("In %s's axes: %s world, %s body", platform.Title(), form.Frame().World(), form.Frame().Body()), a.muted())
	column.Top(4)
	a.panel(column, func(inner *widget.Rect) {
		matrix := a.readoutOf("matrix", chosen(usual[0], state.matrix))
		matrix.title += map[notation.Representation]string{notation.Matrix: " M", notation.DCM: " D"}[matrix.value.Form.Representation()]
		matrix.swap = func() { state.matrix = notation.Matrix + notation.DCM - matrix.value.Form.Representation() }
		matrix.swapHint = "Transpose: M takes body to world, and D takes world to body"
		a.drawReadout(inner, matrix)
	})
	a.panel(column, func(inner *widget.Rect) {
		quaternion := a.readoutOf("quaternion", chosen(usual[1], state.quaternion))
		quaternion.swap = func() {
			state.quaternion = notation.QuaternionWXYZ + notation.QuaternionXYZW - quaternion.value.Form.Representation()
		}
		quaternion.swapHint, quaternion.hint = "List the scalar first or last", "Hamilton's quaternion, body to world."
		a.drawReadout(inner, quaternion)
		for _, f := range usual[2:] {
			inner.Top(6)
			a.drawReadout(inner, a.readoutOf(widget.ID(f.Title()), f))
		}
	})
	a.lockPanel(column)
	if g.Fold("more", control(column), "More forms", &state.more, "Other representations, −q and the second Euler solution") {
		a.moreForms(column, chosen(usual[1], state.quaternion))
	}
	if g.Fold("every", control(column), "Every platform", &state.every, "This pose as each platform writes it") {
		a.everyPlatform(column)
	}
}

func chosen(usual notation.Form, choice notation.Representation) notation.Form {
	if choice == 0 {
		return usual
	}
	return usual.As(choice)
}

func (a *app) lockPanel(column *widget.Rect) {
	g, angles := &a.gui, a.scene.Angles()
	lock := angles.Lock()
	a.panel(column, func(inner *widget.Rect) {
		head := inner.Top(26)
		g.Word(&head, "Gimbal lock", bold, gap)
		g.Text(head, a.marginText(lock), mono.In(a.lockColour(lock.State)))
		row := inner.Top(24)
		g.Text(row.Right(92), "gain "+scene.GainText(lock), mono.In(a.lockColour(lock.State)))
		meter := row.Pad(0, 8)
		g.Surface("lock/meter", row, "How far the middle angle is from lock. Rates and errors in the outer two grow by the gain, 1/sin of that.")
		g.Box(meter, 4, a.palette.Field)
		colour := a.palette.Good
		if lock.State != orient.Free {
			colour = a.palette.Warning
		}
		g.Box(meter.Left(max(meter.W*lock.Margin.Degrees()/90, 8)), 4, colour)
		if lock.State == orient.Near {
			g.Paragraph(inner, sentence(a.scene.Value().ExplainLock())+".", a.muted())
		}
		a.equivalents(inner)
	})
}

func (a *app) marginText(lock orient.Lock) string {
	if lock.State == orient.Near && lock.Margin < 0.1*orient.Degree {
		return "under " + a.angleText(0.1*orient.Degree) + " away"
	}
	return a.angleText(lock.Margin) + " away"
}

// equivalents is the slider that, at lock, moves the rings and not the model.
func (a *app) equivalents(column *widget.Rect) {
	angles := a.scene.Angles()
	if angles.Lock().State != orient.Locked {
		return
	}
	a.gui.Paragraph(column, "Slide through the other angles for this pose: the rings move, and the model does not.", a.muted())
	last := angles.Convention.Factors()[2].Index
	slider := widget.Slider{Min: -180, Max: 180, Step: 1, Colour: a.palette.Warning, Hint: "Equivalent angles at lock"}
	if degrees, changed := a.gui.Slider("lock/equivalent", column.Top(rowHeight), angles.Values[last].Signed().Degrees(), slider); changed {
		a.scene.SetAngles(a.scene.Active(), angles.Equivalent(orient.Angle(degrees)*orient.Degree).Wrapped().Values)
	}
}

// angleText writes an angle in the scene's unit, at a steady width.
func (a *app) angleText(angle orient.Angle) string {
	if a.scene.Unit == orient.Radian {
		return scene.Decimal(angle.Radians(), 3) + " rad"
	}
	return scene.Decimal(angle.Degrees(), 1) + "°"
}

func (a *app) moreForms(column *widget.Rect, quaternion notation.Form) {
	negative := a.readoutOf("negative", quaternion)
	negative.title, negative.detail = "−q", "the same pose"
	for i, n := range negative.value.Numbers {
		negative.value.Numbers[i] = 0 - n
	}
	all := []readout{
		{id: "second", title: "Second solution", detail: "the same pose", value: notation.ValueOf(a.scene.Angles().Second(), a.scene.Unit)},
		negative,
	}
	for r := notation.Gibbs; r <= notation.Rotor; r++ {
		all = append(all, a.readoutOf(widget.ID(quaternion.As(r).Title()), quaternion.As(r)))
	}
	a.readoutPanel(column, all)
}

func (a *app) everyPlatform(column *widget.Rect) {
	state := &a.readouts
	kind, _ := a.gui.Choice("every/kind", control(column), number(state.everyQuaternion), "Each platform's own angles, or its quaternion in its own order", "angles", "quaternions")
	state.everyQuaternion = kind == 1
	var all []readout
	for _, p := range orient.Platforms() {
		form := notation.FormOf(p).In(a.scene.Unit)
		if state.everyQuaternion {
			form = form.AsQuaternion()
		}
		r := a.readoutOf(widget.ID("platform:"+p.Name()), form)
		r.title, r.detail, r.lock, r.hint = p.Title(), p.Frame().World(), new(p.Angles(a.scene.Pose()).Lock()), describe(p)
		if p == orient.Android {
			r.detail += ", older sensor"
		}
		all = append(all, r)
	}
	a.readoutPanel(column, all)
}

func (a *app) readoutPanel(column *widget.Rect, all []readout) {
	a.panel(column, func(inner *widget.Rect) {
		for _, r := range all {
			a.drawReadout(inner, r)
			inner.Top(4)
		}
	})
}
