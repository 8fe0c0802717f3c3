package panel

import (
	"github.com/gimbal/gimbal/scene"
	"github.com/gimbal/gimbal/ui/internal/status"
	"github.com/gimbal/gimbal/ui/internal/widget"
)

var (
	layerMeanings = []string{
		"", "the three turns", "its axes, dashed", "its axes, solid", "the three angles", "of the single turn", "the compass rose",
		"a pose to compare with",
	}
	viewMeanings = []string{"", "from the north", "from the east", "from above"}
)

const (
	sendTitle = "Send to Explore"
	between   = 6 // the gap between the things in the bar
)

// viewBar cuts the row of menus that goes under the view from an area.
func (w *Workspace) viewBar(area *widget.Rect) {
	bar := area.Bottom(RowHeight + Gap)
	bar.Top(Gap)
	send := w.kit.Width(sendTitle, Plain) + 18
	follow := w.followWidth()
	if w.kit.Compact {
		send, follow = 0, 0
	} else if w.Send == nil {
		send = 0
	}
	width := min((bar.W-send-follow-4*between)/4, 104)
	w.sceneMenus(&bar, width, w.Send == nil)
	save := bar.Right(width)
	bar.Right(between)
	if follow > 0 {
		w.FollowButton(bar.Right(follow))
	}
	if send > 0 && w.kit.Button("send", bar.Right(send), sendTitle, "Take this pose to the Explore tab, where it can be undone (E)") {
		w.SendToExplore()
	}
	w.saveMenu(save)
}

// SceneMenus cuts the menus that set the scene, each of some width, from the left of a bar.
func (w *Workspace) SceneMenus(bar *widget.Rect, width float64) { w.sceneMenus(bar, width, true) }

// sceneMenus is SceneMenus, in which the view of three poses is optional: it is of no use beside a log or a comparison.
func (w *Workspace) sceneMenus(bar *widget.Rect, width float64, threePoses bool) {
	viewMenu := func(r widget.Rect) { w.viewMenu(r, threePoses) }
	for _, menu := range []func(widget.Rect){w.layerMenu, viewMenu, w.poseMenu} {
		menu(bar.Left(width))
		bar.Left(between)
	}
}

// followWidth is the room for the button that follows the phone, which Explore has if there is one.
func (w *Workspace) followWidth() float64 {
	if w.Send == nil && w.deps.FollowPhone != nil {
		return w.kit.Width(followTitle, Plain) + 18
	}
	return 0
}

func (w *Workspace) layerMenu(r widget.Rect) {
	menu := widget.Menu{Text: "Layers", Width: 250, Sticky: true, Hint: "What the view shows"}
	w.kit.ActionMenu("layers", r, menu, func() (actions []Action) {
		for i, name := range scene.LayerNames() {
			toggle := func() { w.Scene.Layers ^= 1 << i }
			actions = append(actions, Action{Text: status.Sentence(name), Detail: layerMeanings[i], Checked: w.Scene.Layers.Has(1 << i), Do: toggle})
		}
		return actions
	})
}

func (w *Workspace) viewMenu(r widget.Rect, threePoses bool) {
	w.kit.ActionMenu("views", r, widget.Menu{Text: "View", Width: 270, Hint: "How the pose is seen"}, func() (actions []Action) {
		for i, view := range scene.Views() {
			current, glide := view.Camera == w.Scene.Camera(), func() { w.Scene.GlideCamera(view.Camera) }
			actions = append(actions, Action{Text: status.Sentence(view.Name), Detail: viewMeanings[i], Checked: current, Do: glide})
		}
		if threePoses {
			actions = append(actions, Action{
				Group:   "Side by side",
				Text:    "Three poses",
				Detail:  "of the same numbers",
				Checked: w.Scene.Instrument() == scene.ThreePoses,
				Do:      func() { w.chooser.toggleThreePoses(&w.Scene) },
			})
		}
		return actions
	})
}

func (w *Workspace) poseMenu(r widget.Rect) {
	s := &w.Scene
	w.kit.ActionMenu("poses", r, widget.Menu{Text: "Poses", Width: 230, Hint: "Go to a pose that has a name"}, func() (actions []Action) {
		for _, named := range scene.NamedPoses() {
			actions = append(actions, Action{Text: named.Name, Do: func() {
				s.SetPose(named.Pose)
				if named.OfPhone {
					s.Model = scene.Phone()
				}
			}})
		}
		if w.Send != nil && w.kit.Compact {
			actions = append(actions, Action{Text: sendTitle, Do: w.SendToExplore})
		}
		return append(actions, Action{Text: "Gimbal lock", Detail: "G", Do: s.GoToLock}, Action{Text: "Leave a ghost here", Do: w.leaveGhost})
	})
}

func (w *Workspace) leaveGhost() {
	w.Scene.Ghost = w.Scene.Pose()
	w.Scene.Layers |= scene.GhostLayer
	w.kit.Status.Note("A ghost stays at this pose: turn the model to see it")
}

func (w *Workspace) saveMenu(r widget.Rect) {
	w.kit.ActionMenu("save", r, widget.Menu{Text: "Save as", Width: 320, Hint: "Save a picture or an animation, or copy a link"}, w.SaveActions)
}

// An Action is a line of a menu, and what it does.
type Action struct {
	Text, Detail string
	Group        string // the heading that it stands under, if any
	Checked      bool
	Do           func()
	Key          string // the shortcut, if it is to be shown after the detail
	Saves        bool   // its text names a thing to save, as under "Save as"
}

// ActionMenu is a menu of things to do.
func (k *Kit) ActionMenu(id widget.ID, r widget.Rect, menu widget.Menu, actions func() []Action) {
	menu.Items = func() (items []widget.Item) {
		for _, action := range actions() {
			item := widget.Item{Group: action.Group, Text: action.Text, Detail: action.Detail, Checked: action.Checked}
			if action.Key != "" {
				item.Detail += ", " + action.Key
			}
			items = append(items, item)
		}
		return items
	}
	if at, picked := k.Menu(id, r, menu); picked {
		actions()[at].Do()
	}
}

const followTitle = "Follow phone"

// CanFollowPhone reports whether the program runs on a phone that has sensors.
func (w *Workspace) CanFollowPhone() bool { return w.deps.FollowPhone != nil }

// FollowButton has the model follow that phone.
func (w *Workspace) FollowButton(r widget.Rect) {
	if w.kit.Button("follow", r, followTitle, "Turn the model as this phone turns") {
		w.deps.FollowPhone()
	}
}
