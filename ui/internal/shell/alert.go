package shell

import (
	"fmt"

	"github.com/gimbal/gimbal/render/paint"
	"github.com/gimbal/gimbal/ui/internal/panel"
	"github.com/gimbal/gimbal/ui/internal/status"
	"github.com/gimbal/gimbal/ui/internal/widget"
)

// alertBanner cuts a banner for the oldest alert, if there is one, from the bottom of an area. It is no dialog, so that it
// interrupts no typing, and no key or click that was meant for something else dismisses it.
func (s *Shell) alertBanner(area *widget.Rect) {
	const buttonWidth, padding = 88, 12
	k, alerts := s.kit, s.kit.Status.Alerts()
	if len(alerts) == 0 {
		return
	}
	text := status.Sentence(status.Explain(alerts[0])) + "."
	if len(alerts) > 1 {
		text += fmt.Sprintf(" (1 of %d failures)", len(alerts))
	}
	textWidth := area.W - 2*panel.Gap - 3*padding - buttonWidth
	textHeight := min(k.Height(text, panel.Plain, textWidth), area.H/3)
	banner := area.Bottom(max(textHeight, panel.RowHeight)+2*padding+panel.Gap).Pad(panel.Gap, panel.Gap/2)
	k.Box(banner, 8, paint.Fade(k.Palette.Bad, 0.16))
	k.Outline(banner, 8, 1, k.Palette.Bad)
	inner := banner.Inset(padding)
	button := inner.Right(buttonWidth).Pad(0, (inner.H-panel.RowHeight)/2)
	inner.Right(padding)
	inner.Top((inner.H - textHeight) / 2)
	k.Clipped(banner, func() { k.Paragraph(&inner, text, panel.Plain) })
	if k.Button("alert/dismiss", button, "Dismiss", "Close this message") {
		k.Status.DismissAlert()
	}
}
