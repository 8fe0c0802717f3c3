package shell

import (
	"fmt"
	"time"

	"github.com/gimbal/gimbal/render/paint"
	"github.com/gimbal/gimbal/ui/internal/jobs"
	"github.com/gimbal/gimbal/ui/internal/panel"
	"github.com/gimbal/gimbal/ui/internal/widget"
)

// progressEvery is the time between frames while there is long work.
const progressEvery = time.Second / 8

// progressWidth is the room for the bar, its percentage and its button.
const progressWidth = 220

// layOutProgress shows how far some long work has come, beside the button that stops it.
func (s *Shell) layOutProgress(row widget.Rect, p jobs.Progress) {
	k := s.kit
	if k.Button("cancel", row.Right(76), "Cancel", "Stop this work (Esc)") {
		s.deps.Jobs.Cancel()
	}
	row.Right(panel.Gap)
	k.Text(row.Right(38), fmt.Sprintf("%d%%", int(100*p.Share)), widget.Ink{Face: paint.Mono, Size: 12, Colour: k.Palette.Muted, Align: 1})
	bar := row.Pad(0, row.H/2-3)
	k.Box(bar, 3, k.Palette.Line)
	k.Box(bar.Left(max(p.Share*bar.W, 6)), 3, k.Palette.Accent)
}
