package panel

import (
	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/scene"
	"github.com/gimbal/gimbal/ui/internal/widget"
)

// A sight is one thing that the picture of the quaternion can show.
type sight struct {
	shows         scene.Shows
	id            widget.ID
	name, meaning string
}

var sights = []sight{
	{scene.ShowMinus, "show/minus", "−q, the same pose", "It lies across the centre from q. As one comes in, the other runs far out."},
	{scene.ShowCircles, "show/circles", "The sliders' circles", "Each slider moves q round one, with a bead every 90°. At lock, two coincide."},
	{scene.ShowLocks, "show/locks", "The two locks", "Every locked pose lies on one of two circles, which are linked like a chain."},
	{scene.ShowTorus, "show/torus", "The torus between them", "The poses that share the middle angle. Towards lock it shrinks to a circle."},
	{scene.ShowPaths, "show/paths", "Paths from A to B", "Slerp takes the shortest arc; Euler angles stray. Beads are equal times apart."},
}

func (b bench) quaternion(column *widget.Rect) {
	b.sights(column, sights)
	if b.scene.Shows()&scene.ShowPaths == 0 {
		b.Section(column, b.winding)
		return
	}
	b.Section(column, func(inner *widget.Rect) {
		b.ends(inner)
		inner.Top(4)
		b.transport(inner, 0.5)
	})
}

// sights says what the picture is, and chooses what it shows. Only what is on show is explained.
func (b bench) sights(column *widget.Rect, offered []sight) {
	b.Section(column, func(inner *widget.Rect) {
		b.Heading(inner.Top(26), "Every pose is a point", "(x, y, z) / (1 + w)")
		b.Paragraph(inner, "q lies along the axis of its turn, further out the larger the turn. Outside the sphere, w is negative.", b.Muted())
		inner.Top(4)
		for _, one := range offered {
			shown := b.scene.Shows()&one.shows != 0
			if b.tick(one.id, inner.Top(RowHeight), one.name, shown, one.meaning) {
				b.scene.Show(b.scene.Shows() ^ one.shows)
			}
			if shown {
				inner.X, inner.W = inner.X+tickWidth, inner.W-tickWidth
				b.Paragraph(inner, one.meaning, b.Muted())
				inner.X, inner.W = inner.X-tickWidth, inner.W+tickWidth
				inner.Top(4)
			}
		}
	})
}

const tickWidth = 26

// tick is a box to tick, with its name. It reports whether it was clicked.
func (k *Kit) tick(id widget.ID, row widget.Rect, name string, ticked bool, hint string) bool {
	clicked := k.Row(id, row.Pad(-4, 1), k.Palette.Panel, hint).Clicked
	box := row.Left(tickWidth)
	box = box.Left(18).Pad(0, (box.H-18)/2)
	if ticked {
		k.Box(box, 4, k.Palette.Accent)
		k.Icon(box, widget.CheckIcon, k.Palette.Panel)
	} else {
		k.Outline(box, 4, 1.5, k.Palette.Muted)
	}
	k.Text(row, name, Plain)
	return clicked
}

// winding takes one angle through two whole turns.
func (b bench) winding(column *widget.Rect) {
	s := b.scene
	head := column.Top(26)
	b.Text(head, b.AngleText(orient.Angle(s.Progress())*720*orient.Degree), Mono)
	b.Text(head, "Turn twice", Bold)
	b.Paragraph(column, "One whole turn brings the model back, but takes q only to −q. The second brings q home.", b.Muted())
	column.Top(6)
	p := s.Angles().Convention.Parameters()
	if which, picked := b.Choice("winds", Control(column), s.Winds, "Which angle turns", p[0].Name, p[1].Name, p[2].Name); picked {
		s.Seek(0)
		s.Winds = which
	}
	b.transport(column, 0.5)
}

// LogInstruments offers the two instruments that can follow a log: the numbers, and the picture of the quaternion.
func (w *Workspace) LogInstruments(column *widget.Rect) {
	b, s := w.bench(), &w.Scene
	const hint = "The pose as numbers, or as a point that leaves a trail"
	current := 0
	if s.Instrument() == scene.Quaternion {
		current = 1
	}
	which, picked := b.Choice("instrument", Control(column), current, hint, "Numbers", "Quaternion")
	if picked {
		instrument := scene.Numbers
		if which == 1 {
			instrument = scene.Quaternion
		}
		s.SetInstrument(instrument)
		s.Show(0)
	}
	w.LogInstrument(column)
}

// LogInstrument shows the panel of the one that is chosen.
func (w *Workspace) LogInstrument(column *widget.Rect) {
	b := w.bench()
	if w.Scene.Instrument() != scene.Quaternion {
		b.numbers(column)
		return
	}
	b.sights(column, sights[:len(sights)-1])
	b.Section(column, func(inner *widget.Rect) {
		b.Text(inner.Top(26), "A log's trail", Bold)
		b.Paragraph(inner, "It keeps w ≥ 0, so at a half turn it leaves the sphere and comes back in at the opposite point.", b.Muted())
	})
}
