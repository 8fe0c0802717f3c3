package ui

import (
	"fmt"
	"strings"
	"time"

	"github.com/gimbal/gimbal/ui/internal/widget"
)

// A status is the last note or error.
type status struct {
	text   string
	failed bool
	since  time.Duration
}

// fresh reports whether the status still outranks a hint.
func (s *status) fresh(now time.Duration) bool { return s.text != "" && now-s.since < 6*time.Second }

// expire clears the status once the user does something else, having had time to see it.
func (s *status) expire(now time.Duration) {
	if now-s.since > time.Second/2 {
		*s = status{}
	}
}

func (a *app) note(format string, args ...any) {
	a.status = status{text: sentence(fmt.Sprintf(format, args...)), since: a.now}
}

func (a *app) fail(err error) { a.status = status{sentence(err.Error()), true, a.now} }

// sentence starts a message with a capital, unless it starts with a file's name.
func sentence(text string) string {
	if first, _, _ := strings.Cut(text, " "); text == "" || text[0] < 'a' || text[0] > 'z' || strings.ContainsAny(first, ".:") {
		return text
	}
	return strings.ToUpper(text[:1]) + text[1:]
}

func (a *app) statusLine(row widget.Rect) {
	g := &a.gui
	text, ink := g.Hint, a.muted()
	if a.status.fresh(a.now) || text == "" {
		text, ink.Colour = a.status.text, a.palette.Text
		if a.status.failed {
			ink.Colour = a.palette.Bad
		}
	}
	if text == "" {
		text, ink = "Drag a slider or the model, or paste any orientation with Ctrl+V. Press ? for help.", a.muted()
	}
	if row = row.Pad(gap+4, 0); a.exported > 0 {
		g.Text(row.Right(150), fmt.Sprintf("Saving the GIF: %.0f%%", 100*a.exported), a.muted().In(a.palette.Accent).At(1))
	}
	if g.Width(text, ink) <= row.W {
		g.Text(row, text, ink)
		return
	}
	ink.Size = 11 // two small lines
	g.Clipped(row, func() { g.Paragraph(&widget.Rect{X: row.X, Y: row.Y, W: row.W, H: 100}, text, ink) })
}
