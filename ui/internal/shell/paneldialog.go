package shell

import (
	"github.com/gimbal/gimbal/ui/internal/panel"
	"github.com/gimbal/gimbal/ui/internal/widget"
)

// A panelDialog is a dialog whose contents a panel lays out.
type panelDialog struct {
	panel.Dialog
	close func()
}

// ShowDialog opens a panel's dialog.
func (s *Shell) ShowDialog(contents panel.Dialog) {
	d := &panelDialog{Dialog: contents}
	d.close = s.closer(d)
	s.openDialog(d)
}

func (d *panelDialog) dialogSpec() dialogSpec {
	return dialogSpec{title: d.Title, remark: d.Remark, width: d.Width, height: d.Height}
}

func (d *panelDialog) layOut(area widget.Rect) { d.LayOut(area, d.close) }
