package panel

import (
	"slices"
	"strings"

	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/orient/notation"
)

// Conventions returns all that the menus offer.
func Conventions() []orient.Convention {
	return slices.Concat(orient.Platforms(), orient.AngleSets(), orient.Sequences())
}

func conventionActions(current orient.Convention, choose func(orient.Convention)) (actions []Action) {
	for _, c := range Conventions() {
		action := Action{Group: "Platforms", Text: c.Title(), Detail: c.Frame().World(), Checked: c.Name() == current.Name()}
		action.Do = func() { choose(c) }
		switch {
		case strings.HasPrefix(c.Name(), "intrinsic"):
			action.Group, action.Detail = "Body-fixed sequences", c.Formula()
		case strings.HasPrefix(c.Name(), "extrinsic"):
			action.Group, action.Detail = "Space-fixed sequences", c.Formula()
		case c.Frame().IsZero():
			action.Group, action.Detail = "Angle sets", strings.Join(notation.FormOf(c).Names(), " ")
		case c == orient.Android:
			action.Detail = "older sensor, ENU"
		}
		actions = append(actions, action)
	}
	return actions
}
