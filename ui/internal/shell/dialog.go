package shell

import (
	"github.com/gimbal/gimbal/render/paint"
	"github.com/gimbal/gimbal/ui/internal/panel"
	"github.com/gimbal/gimbal/ui/internal/widget"
)

// A dialog is a sheet over the window, which has all the input until it is closed.
type dialog interface {
	dialogSpec() dialogSpec
	layOut(area widget.Rect)
}

// A dialogSpec gives a dialog's title and size.
type dialogSpec struct {
	title, remark        string
	width, height        float64
	closesOnClickOutside bool // for a dialog in which nothing would be lost
}

func (s *Shell) openDialog(d dialog) {
	s.closeDialog()
	s.dialog, s.refocus = d, s.kit.LendFocus()
}

func (s *Shell) closeDialog() {
	if s.dialog != nil {
		s.dialog = nil
		s.refocus()
	}
}

// closer returns a function that closes a dialog, unless another has taken its place.
func (s *Shell) closer(d dialog) func() {
	return func() {
		if s.dialog == d {
			s.closeDialog()
		}
	}
}

func (s *Shell) layOutDialog(window widget.Rect, d dialog) {
	const margin = 12
	k, spec := s.kit, d.dialogSpec()
	k.Box(window, 0, paint.Fade(k.Palette.Window, 0.75))
	window.Bottom(statusHeight - margin) // the status line has the dialog's hints
	sheet := window.Pad(max((window.W-spec.width)/2, margin), max((window.H-spec.height)/2, margin))
	k.Box(sheet, 12, k.Palette.Panel)
	k.Outline(sheet, 12, 1, k.Palette.Line)
	clickedOutside := k.Event.Kind == widget.Release && !k.Over(sheet) && !k.Holding()
	side := 28.0
	if k.Compact {
		side = 14
	}
	sheet = sheet.Pad(side, 18)
	title := sheet.Top(36)
	d.layOut(sheet)
	closed := k.IconButton("dialog/close", title.Right(36), widget.CloseIcon, "Close this (Esc)")
	dismissed := spec.closesOnClickOutside && clickedOutside
	if closed || dismissed {
		s.closer(d)()
	}
	k.Word(&title, spec.title, widget.Ink{Face: paint.Bold, Size: 19}, 14)
	if k.Width(spec.remark, k.Muted()) <= title.W {
		k.Text(title, spec.remark, k.Muted())
	}
}

// dialogButtons cuts the places of two buttons from the right of a dialog's last row.
func dialogButtons(row *widget.Rect) (main, other widget.Rect) {
	const width, between = 104, 8
	main = row.Right(width).Pad(0, 2)
	row.Right(between)
	other = row.Right(width).Pad(0, 2)
	row.Right(between)
	return main, other
}

// dialogFoot cuts the row of buttons from the bottom of a dialog, and shows any problem over it.
func dialogFoot(k *panel.Kit, area *widget.Rect, problem error) widget.Rect {
	foot := area.Bottom(36)
	area.Bottom(panel.Gap)
	if problem != nil {
		room := area.Bottom(min(k.Height(problem.Error()+".", k.Muted(), area.W)+1, area.H/3))
		area.Bottom(panel.Gap)
		k.Problem(&room, problem)
	}
	return foot
}

// confirmOrCancel cuts a main button and Cancel from a dialog's last row, and reports whether the user has confirmed, with
// the button or with Enter.
func confirmOrCancel(k *panel.Kit, row *widget.Rect, id widget.ID, title string, cancel func()) bool {
	main, other := dialogButtons(row)
	clicked := k.Toggle(id, main, title, true, "Enter")
	if k.Button("dialog/cancel", other, "Cancel", "Esc") {
		cancel()
	}
	return clicked || k.Take(widget.Enter)
}
