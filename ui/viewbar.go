package ui

import (
	"strings"

	"github.com/gimbal/gimbal/scene"
	"github.com/gimbal/gimbal/ui/internal/widget"
)

var layerMeanings = []string{"", "the three turns", "its axes, dashed", "its axes, solid", "the three angles", "of the single turn", "the compass rose", "a pose to compare with"}

// viewBar is the row of menus under the view.
func (a *app) viewBar(bar widget.Rect) {
	g, s := &a.gui, &a.scene
	bar.Top(gap)
	width := min((bar.W-3*6)/4, 104)
	next := func() widget.Rect { r := bar.Left(width); bar.Left(6); return r }

	if layer, ok := g.Menu("layers", next(), widget.Menu{Text: "Layers", Width: 250, Sticky: true, Hint: "What the view shows", Items: func() (items []widget.Item) {
		for i, name := range scene.LayerNames() {
			items = append(items, widget.Item{Text: sentence(name), Detail: layerMeanings[i], Checked: s.Layers.Has(1 << i)})
		}
		return items
	}}); ok {
		s.Layers ^= 1 << layer
	}
	if view, ok := g.Menu("views", next(), widget.Menu{Text: "View", Width: 200, Hint: "Where the camera stands", Items: func() (items []widget.Item) {
		for i, view := range scene.Views() {
			items = append(items, widget.Item{Text: sentence(view.Name), Detail: [...]string{"", "from the north", "from the east", "from above"}[i], Checked: view.Camera == s.Camera()})
		}
		return items
	}}); ok {
		s.GlideCamera(scene.Views()[view].Camera)
	}
	a.poseMenu(next())
	if what, ok := g.Menu("save", bar.Right(width), widget.Menu{Text: "Save", Width: 250, Hint: "Save the view in the working folder", Items: a.saveItems}); ok {
		[]func(){a.savePicture, a.saveAnimation}[what]()
	}
}

func (a *app) poseMenu(r widget.Rect) {
	s, poses := &a.scene, scene.NamedPoses()
	at, ok := a.gui.Menu("poses", r, widget.Menu{Text: "Poses", Width: 230, Hint: "Go to a pose that has a name", Items: func() (items []widget.Item) {
		for _, pose := range poses {
			items = append(items, widget.Item{Text: pose.Name})
		}
		return append(items, widget.Item{Text: "Gimbal lock", Detail: "G"}, widget.Item{Text: "Leave a ghost here"})
	}})
	switch {
	case !ok:
	case at < len(poses):
		if s.SetPose(poses[at].Pose); strings.HasPrefix(poses[at].Name, "Phone") {
			s.Model = scene.Phone()
		}
	case at == len(poses):
		s.GoToLock()
	default:
		s.Ghost, s.Layers = s.Pose(), s.Layers|scene.GhostLayer
		a.note("A ghost stays at this pose: turn the model to see it")
	}
}

// mountPanel chooses which axes of a loaded model are its forward and its up.
func (a *app) mountPanel(column *widget.Rect) {
	g, model := &a.gui, a.scene.Model
	a.panel(column, func(inner *widget.Rect) {
		g.Text(inner.Top(24), model.Name(), bold)
		names := strings.Fields(strings.ReplaceAll(strings.Join(scene.Directions(), " "), "-", "−"))
		var mounting [2]int
		mounting[0], mounting[1] = model.Mounting()
		for i, what := range []string{"forward", "up"} {
			row := control(inner)
			g.Text(row.Left(58), what, a.muted())
			if chosen, picked := g.Choice(widget.ID("mount/"+what), row, mounting[i], "Which axis of the file is the model's "+what, names...); picked {
				mounting[i] = chosen
				a.scene.Model = model.Mounted(mounting[0], mounting[1])
			}
		}
	})
}
