package compare

import (
	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/render/paint"
	"github.com/gimbal/gimbal/scene"
	"github.com/gimbal/gimbal/ui/internal/panel"
	"github.com/gimbal/gimbal/ui/internal/panel/player"
	"github.com/gimbal/gimbal/ui/internal/widget"
)

// centre lays out the view, with the transport and the plots of the error under it.
func (l *logs) centre(room panel.Room) {
	if l.found != nil && !room.Bare {
		l.layOutTimeline(l.player.Timeline(&room.Area))
	}
	l.ViewWithBar(room)
}

func (l *logs) layOutTimeline(area widget.Rect) {
	l.legend(area.Top(32).Pad(0, 3))
	axis := area.Bottom(player.AxisHeight)
	if l.found.Pairs > 0 {
		l.plot(area.Bottom(area.H/2-2), true)
		area.Bottom(4)
	}
	l.plot(area, false)
	l.player.Axis(axis)
}

func (l *logs) legend(row widget.Rect) {
	k := l.deps.Kit
	if l.found.Pairs > 0 {
		const hint = "Show B as it is read, or with the correction"
		l.corrected = k.Switch("logs/stage", row.Right(min(170, row.W/2.2)), l.corrected, hint, "as read", "corrected")
	}
	k.Word(&row, "Angle between them", widget.Ink{Face: paint.Bold, Size: 13}, panel.Gap)
	now := "a gap"
	if ghost, ok := l.ghost(); ok {
		now = k.AngleText(ghost.AngleTo(l.Scene.Pose()))
	}
	k.Text(row.Left(66), now, widget.Ink{Face: paint.Mono, Size: 13, Align: 1})
	row.Left(2 * panel.Gap)
	if row.W > 80 && l.found.curve(l.corrected).HasOutliers(l.found.start, l.found.end) {
		k.Box(row.Left(14).Pad(1, 7), 2, paint.Fade(k.Palette.Bad, 0.4))
		k.Text(row.Pad(3, 0), "stray rows", widget.Ink{Size: 12, Colour: k.Palette.Muted})
	}
}

// plot shows the error with or without the correction, on a scale of its own. The plot that matches the ghost stands out.
func (l *logs) plot(area widget.Rect, corrected bool) {
	k, c := l.deps.Kit, l.found.curve(corrected)
	name, colour := "as read", k.Palette.Warning
	if corrected {
		name, colour = "corrected", k.Palette.Good
	}
	if corrected != l.corrected {
		colour = paint.Mix(colour, k.Palette.Window, 0.5)
	}
	trace := l.player.Trace(c.envelope, area.W)
	l.player.Plot(widget.ID("logs/error/"+name), area, widget.Plot{
		Key:    [2]any{trace.Key(), colour},
		Max:    c.top,
		Curves: []widget.Curve{{Colour: colour, Span: trace.Span(0)}},
		Shaded: func(from, to float64) bool { return c.HasOutliers(trace.Time(from), trace.Time(to)) },
		Shade:  k.Palette.Bad,
		Top:    k.AngleText(orient.Angle(c.top)),
		Foot:   name,
	})
}

// ghost returns B's pose at the player's time, unless either log has a gap there.
func (l *logs) ghost() (pose orient.Pose, ok bool) {
	if l.found == nil {
		return pose, false
	}
	r, ok := l.found.curve(l.corrected).B(l.player.Time())
	return l.found.pose(r), ok
}

func (l *logs) addGhost(shown *scene.Scene) scene.Caption {
	const markable = 5 * orient.Degree // the mark of a smaller angle would only shake with the noise
	shown.Layers &^= scene.RingsLayer | scene.BodyLayer | scene.GhostLayer
	if ghost, ok := l.ghost(); ok {
		shown.SetGhost(ghost)
		shown.Layers |= scene.GhostLayer
		shown.Gap = ghost.AngleTo(shown.Pose()) > markable
	}
	return scene.Caption{}
}
