package panel

import (
	"strings"

	"github.com/gimbal/gimbal/scene"
	"github.com/gimbal/gimbal/ui/internal/widget"
)

// mounting chooses which axes of a loaded model are its forward and its up.
func (c cards) mounting(column *widget.Rect, model scene.Model) widget.Rect {
	var names []string
	for _, direction := range scene.Directions() {
		names = append(names, strings.ReplaceAll(direction, "-", "−"))
	}
	var axes [2]int
	axes[0], axes[1] = model.Mounting()
	return c.Section(column, func(inner *widget.Rect) {
		c.Text(inner.Top(24), model.Name(), Bold)
		for i, what := range []string{"forward", "up"} {
			row := Control(inner)
			c.Text(row.Left(58), what, c.Muted())
			chosen, picked := c.Choice(widget.ID("mount/"+what), row, axes[i], "Which axis of the file is the model's "+what, names...)
			if picked {
				axes[i] = chosen
				c.preferences.SetModel(model.Mounted(axes[0], axes[1]))
			}
		}
	})
}
