// Package explore is the tab in which one pose is set by hand, and looked into with the instruments.
package explore

import (
	"github.com/gimbal/gimbal/scene"
	"github.com/gimbal/gimbal/ui/internal/link"
	"github.com/gimbal/gimbal/ui/internal/panel"
)

// A Tab is a workspace and nothing more.
type Tab struct{ *panel.Workspace }

// New makes the tab.
func New(workspace *panel.Workspace) *Tab {
	workspace.Side = workspace.Instrument
	return &Tab{workspace}
}

// Name is the tab's title.
func (t *Tab) Name() string { return "Explore" }

// LayOut shows the cards, the view and the instruments.
func (t *Tab) LayOut(room panel.Room) { t.Columns(room, "explore", t.ViewWithBar, t.Instruments) }

// Link returns the one to its scene.
func (t *Tab) Link() (link.Link, bool) { return link.ToScene(t.Scene), true }

// Receive takes the pose and the card of another tab's scene, as one step to undo.
func (t *Tab) Receive(from scene.Scene) {
	from.Settle()
	t.Sync()
	t.History.Record(func() {
		if from.Active() == scene.Cards-1 {
			t.Scene.SetLastCard(from.Angles().Convention)
		}
		t.Scene.SetAngles(from.Active(), from.Angles().Values)
	})
}
