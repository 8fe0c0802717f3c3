package panel

import (
	"github.com/gimbal/gimbal/ui/internal/status"
	"github.com/gimbal/gimbal/ui/internal/widget"
)

// A Dialog is a sheet that a panel has the shell show over the window.
type Dialog struct {
	Title, Remark string
	Width, Height float64
	LayOut        func(area widget.Rect, dismiss func())
}

// dialogFoot cuts a dialog's last rows: what its choices come to or else their problem, a main button, and Cancel.
// It reports whether the user has confirmed choices that have no problem.
func (k *Kit) dialogFoot(area *widget.Rect, id widget.ID, action, outcome string, problem error, dismiss func()) bool {
	const buttonWidth, wordsHeight = 104, 54
	ink := k.Muted().In(k.Palette.Good)
	if problem != nil {
		outcome, ink = status.Problem(problem), ink.In(k.Palette.Warning)
	}
	outcome = status.Sentence(outcome) + "."

	row := area.Bottom(36)
	main := row.Right(buttonWidth).Pad(0, 2)
	row.Right(Gap)
	other := row.Right(buttonWidth).Pad(0, 2)
	words := widget.Rect{X: row.X, Y: row.Y + row.H - wordsHeight, W: row.W - 2*Gap, H: wordsHeight}
	if k.Compact && !k.Sideways {
		words = area.Bottom(wordsHeight+Gap).Pad(0, Gap/2)
	} else {
		area.Bottom(wordsHeight - row.H)
	}
	area.Bottom(Gap)
	k.Clipped(words, func() {
		words.Top(max(words.H-k.Height(outcome, ink, words.W)-Gap, 0))
		k.Paragraph(&words, outcome, ink)
	})

	confirmed := k.Toggle(id, main, action, problem == nil, "Go on with these choices")
	if k.Button("dialog/cancel", other, "Cancel", "Change nothing (Esc)") {
		dismiss()
	}
	return confirmed && problem == nil
}

// labelled cuts a row for a control from a column, and writes a label before it.
func (k *Kit) labelled(column *widget.Rect, label string) widget.Rect {
	row := Control(column)
	k.Text(row.Left(64), label, k.Muted())
	return row
}
