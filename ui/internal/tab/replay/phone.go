package replay

import (
	"fmt"
	"image"
	"image/draw"
	"net/netip"
	"strings"

	"github.com/gimbal/gimbal/orient/notation"
	"github.com/gimbal/gimbal/orient/track"
	"github.com/gimbal/gimbal/render/paint"
	"github.com/gimbal/gimbal/scene"
	"github.com/gimbal/gimbal/ui/internal/host"
	"github.com/gimbal/gimbal/ui/internal/input"
	"github.com/gimbal/gimbal/ui/internal/panel"
	"github.com/gimbal/gimbal/ui/internal/status"
	"github.com/gimbal/gimbal/ui/internal/widget"
)

func w3c() notation.Form {
	form, _ := notation.ParseForm("w3c:deg")
	return form
}

func (t *Tab) listenForPhone(l *live, notify func()) (err error) {
	if from := l.file.Options.From; !from.IsZero() && from != w3c() {
		return fmt.Errorf("a phone's browser sends w3c angles, not %s: leave out the form", status.FormName(from))
	}
	l.phone, err = t.deps.Phone(strings.TrimPrefix(l.file.Source, input.PhoneSource))
	if err == nil {
		l.showingCode = true
		t.followSensors(l, l.phone, notify)
	}
	return err
}

func (t *Tab) followOwnSensors(l *live, notify func()) error {
	sensors, err := t.deps.Sensors()
	if err == nil {
		t.followSensors(l, sensors, notify)
	}
	return err
}

func (t *Tab) followSensors(l *live, sensors host.Sensors, notify func()) {
	l.sensors, l.file.Options = sensors, track.Options{From: w3c()}
	l.source = track.Follow(sensors, l.file.Options, notify)
	if !t.Scene.Model.Loaded() {
		t.Scene.Model = scene.Phone()
	}
}

var phoneSteps = []string{
	"Put the phone on this computer's network, and scan the code.",
	"It will warn that the connection is not private, since Gimbal has just made its own certificate. " +
		"Tap Advanced or Show Details, and go on to the page.",
	"Tap Start if it asks, and allow motion.",
}

var loopbackSteps = []string{
	"No phone can reach this address: it is this computer's loopback, which only its own browser can open. " +
		"That will warn that the connection is not private.",
	"For a phone, connect again to phone: with no address, on a network that the two share.",
}

// isLoopback reports whether an address, with its port, can be reached from this computer alone.
func isLoopback(address string) bool {
	at, err := netip.ParseAddrPort(address)
	return err == nil && at.Addr().IsLoopback()
}

// layOutCode takes the view's place with the link's code, and what to do with it.
func (t *Tab) layOutCode(area widget.Rect) {
	const widest, numberWidth, between = 560, 26, 6
	k, phone, ink := t.deps.Kit, t.live.phone, widget.Ink{Size: 16}
	area = area.Pad(max((area.W-widest)/2, panel.Gap), 0)
	words := 44.0 + 2*panel.Gap + panel.RowHeight + 2*panel.Gap
	steps, tone := phoneSteps, k.Palette.Text
	if isLoopback(phone.Address()) {
		steps, tone = loopbackSteps, k.Palette.Warning
	}
	for _, step := range steps {
		words += k.Height(step, ink, area.W-numberWidth) + between
	}
	side := min(area.H-words, area.W, 440)
	area.Top((area.H - words - side) / 2)
	k.Text(area.Top(44), "Steer with your phone", widget.Ink{Face: paint.Bold, Size: 24, Align: 0.5})
	k.Picture("phone/code", area.Top(side).Pad((area.W-side)/2, 0), phone.Link(), func(dst *image.RGBA) { drawCode(dst, phone.Code()) })
	area.Top(panel.Gap)
	link := area.Top(panel.RowHeight)
	if k.Row("phone/link", link, k.Palette.Panel, "Copy the link. Whoever has it can steer.").Clicked {
		t.deps.Clipboard.CopyText(phone.Link(), "the link")
	}
	k.Text(link, phone.Link(), k.Muted().At(0.5))
	area.Top(2 * panel.Gap)
	for i, step := range steps {
		row := area.Top(k.Height(step, ink, area.W-numberWidth) + between)
		number := row.Left(numberWidth)
		k.Paragraph(&number, fmt.Sprint(i+1), widget.Ink{Face: paint.Bold, Size: ink.Size, Colour: k.Palette.Accent})
		k.Paragraph(&row, step, ink.In(tone))
	}
}

// drawCode draws black on white in either theme, with a whole number of pixels to a module.
func drawCode(dst *image.RGBA, code [][]bool) {
	draw.Draw(dst, dst.Rect, image.White, image.Point{}, draw.Src)
	module := min(dst.Rect.Dx(), dst.Rect.Dy()) / len(code)
	corner := dst.Rect.Min.Add(dst.Rect.Size().Sub(image.Pt(len(code), len(code)).Mul(module)).Div(2))
	for y, row := range code {
		for x, dark := range row {
			if dark {
				draw.Draw(dst, image.Rect(x*module, y*module, (x+1)*module, (y+1)*module).Add(corner), image.Black, image.Point{}, draw.Src)
			}
		}
	}
}

func (t *Tab) describePhone(column *widget.Rect) {
	k, l := t.deps.Kit, t.live
	var text string
	if l.phone != nil {
		text = "Listening on " + l.phone.Address() + ". "
	}
	switch {
	case l.status.Problem != nil:
		text += status.Sentence(status.Explain(l.status.Problem)) + "."
	case l.status.Samples == 0 && l.phone == nil:
		text += "No orientation has come yet. If none does, allow motion sensors for this page in the browser's settings."
	case l.status.Samples == 0 && isLoopback(l.phone.Address()):
		text += "No phone can reach it."
	case l.status.Samples == 0:
		text += "If the page does not open, the network may keep its devices apart: use the phone's hotspot."
	case l.status.State == track.Stalled:
		text += "The phone has gone quiet. It is picked up again when it wakes."
	case l.sensors.TrueHeading():
		text += "The heading is true: it comes from the phone's compass."
	default:
		text += "The heading is relative: the phone gives no compass. Point it north, and zero the heading."
	}
	k.Paragraph(column, text, k.Muted())
	column.Top(6)
	canShowCode := l.phone != nil && l.status.Samples > 0
	if canShowCode && k.Toggle("phone/invite", panel.Control(column), "Show the code", l.showingCode, "Show or hide the link's QR code") {
		l.showingCode = !l.showingCode
	}
}
