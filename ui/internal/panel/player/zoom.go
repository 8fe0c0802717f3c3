package player

import (
	"math"

	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/render/paint"
	"github.com/gimbal/gimbal/scene"
	"github.com/gimbal/gimbal/ui/internal/panel"
	"github.com/gimbal/gimbal/ui/internal/panel/player/envelope"
	"github.com/gimbal/gimbal/ui/internal/widget"
)

// A timeRange is the part of a clip that its plots show, in seconds from the log's first row.
type timeRange struct{ from, to float64 }

func (s timeRange) length() float64               { return max(s.to-s.from, 1e-9) }
func (s timeRange) has(seconds float64) bool      { return seconds >= s.from && seconds <= s.to }
func (s timeRange) at(share float64) float64      { return min(s.from+share*s.length(), s.to) }
func (s timeRange) share(seconds float64) float64 { return (seconds - s.from) / s.length() }

// A plotDrag is what the pointer does while it holds a plot.
type plotDrag int

const (
	scrubbing plotDrag = iota
	panning
	resetting // it is the second press of a double click
)

const (
	stepZoom    = 2    // of a key or a button
	stepPan     = 0.25 // of the stretch, for a key
	wheelFactor = 3    // a log has far more to zoom through than the view
)

func (p *Player) whole() timeRange { return timeRange{p.clip.Start, p.clip.End} }

func (p *Player) zoomed() bool { return p.shown != p.whole() }

// setRange makes the plots show a length of time, with a moment at a share of the way across, as far as the clip allows.
func (p *Player) setRange(length, seconds, share float64) {
	if length >= p.length() {
		p.shown = p.whole()
		return
	}
	from := min(max(seconds-share*length, p.clip.Start), p.clip.End-length)
	p.shown = timeRange{from, min(from+length, p.clip.End)}
	if seconds >= p.clip.End-(1-share)*length {
		p.shown.to = p.clip.End // and not a rounding short of it
	}
}

// moveView is setRange when the user zooms or pans. If the cursor is then out of sight, playing stops, since the cursor
// would pull the plots straight back.
func (p *Player) moveView(length, seconds, share float64) {
	p.setRange(length, seconds, share)
	p.playing = p.playing && p.shown.has(p.time)
}

// follow moves the plots on when the cursor leaves them.
func (p *Player) follow() {
	const margin = 0.1
	if !p.shown.has(p.time) {
		share := 1 - margin
		if p.time > p.shown.to {
			share = margin
		}
		p.setRange(p.shown.length(), p.time, share)
	}
}

// zoom makes the plots larger by a factor, about a share of the way across.
func (p *Player) zoom(factor, share float64) {
	seconds := p.shown.at(share)
	p.moveView(max(p.shown.length()/factor, min(p.shortest(seconds), p.shown.length())), seconds, share)
}

// zoomBy takes some steps in, about the cursor if that is on show.
func (p *Player) zoomBy(steps int) {
	if p.clip.Log == nil {
		return
	}
	share := 0.5
	if p.shown.has(p.time) {
		share = p.shown.share(p.time)
	}
	p.zoom(math.Pow(stepZoom, float64(steps)), share)
}

// pan moves on by a share of the stretch.
func (p *Player) pan(share float64) {
	if p.zoomed() {
		p.moveView(p.shown.length(), p.shown.from+share*p.shown.length(), 0)
	}
}

// shortest returns the least length of time that the plots may show around a moment, which is a few rows.
func (p *Player) shortest(seconds float64) float64 {
	const rows, finest = 4, 1e-10 // of the clip's end: shorter is lost in rounding
	log := p.clip.Log
	length, row := rows*log.Duration()/float64(log.Len()), log.Index(seconds)
	before, _ := log.Row(max(row-rows/2, 0))
	if after, _ := log.Row(min(row+rows/2, log.Len()-1)); after > before {
		length = min(length, after-before)
	}
	return max(length, finest*p.clip.End)
}

// decimals returns how many decimals are needed to tell apart the times on show.
func (p *Player) decimals() int {
	return min(max(2-int(math.Floor(math.Log10(p.shown.length()))), 2), 9)
}

func (p *Player) timeText(seconds float64) string { return scene.Decimal(seconds, p.decimals()) + " s" }

func (p *Player) gutter() float64 {
	if p.kit.Unit == orient.Radian {
		return 68
	}
	return 56
}

// Trace returns some curves over the stretch on show, for a plot of some width.
func (p *Player) Trace(curves *envelope.Envelope, width float64) *envelope.Trace {
	trace := curves.Trace(envelope.View{From: p.shown.from, To: p.shown.to, Columns: int(math.Round((width - p.gutter()) * p.kit.Scale))})
	if trace.Rough {
		p.rough[curves] = true
	}
	return trace
}

// refine gives the rough curves their share of a frame.
func (p *Player) refine() {
	for curves := range p.rough {
		curves.Refine()
	}
	clear(p.rough)
}

// Plot shows curves over the stretch, with the current time as a cursor that can be dragged.
func (p *Player) Plot(id widget.ID, area widget.Rect, plot widget.Plot) {
	k := p.kit
	plot.Gutter, plot.Cursor = p.gutter(), p.shown.share(p.time)
	plot.Hint = "Drag to scrub. The wheel zooms, a right drag pans, and a double click shows the whole log."
	curves := area
	curves.Left(plot.Gutter)
	p.steer(curves)
	cursor, dragged := k.Plot(id, area, plot)
	p.markRows(curves)
	switch {
	case !dragged:
	case p.drag == scrubbing:
		p.scrub(p.shown.at(cursor))
	case p.drag == panning:
		p.pan((p.pointer - k.Event.Pointer.X) / max(curves.W, 1))
		p.pointer = k.Event.Pointer.X
	default:
		p.shown = p.whole()
	}
}

// steer zooms or pans when the wheel turns over a plot, and decides which kind of drag a press starts.
func (p *Player) steer(area widget.Rect) {
	const notchPan = 0.1
	k := p.kit
	if !k.Over(area) || k.Holding() {
		return
	}
	switch event := &k.Event; {
	case event.Kind == widget.RightPress:
		event.Kind, p.drag, p.pointer = widget.Press, panning, event.Pointer.X
	case event.Kind == widget.Press:
		p.drag = scrubbing
		if k.DoubleClick() && p.zoomed() {
			p.drag = resetting
		}
	case event.Kind == widget.Wheel && event.Shift:
		p.pan(-notchPan * event.Wheel)
	case event.Kind == widget.Wheel:
		factor := float64(wheelFactor)
		if event.Finger {
			factor = 1
		}
		p.zoom(math.Pow(widget.NotchZoom, event.Wheel*factor), (event.Pointer.X-area.X)/max(area.W, 1))
	}
}

// markRows puts a tick under each row, once they are far enough apart.
func (p *Player) markRows(area widget.Rect) {
	const apart, height = 8, 4
	k, log := p.kit, p.clip.Log
	first, last := log.Index(p.shown.from), log.Index(p.shown.to)
	if float64(last-first) > area.W/apart {
		return
	}
	for row := first; row <= last; row++ {
		if seconds, _ := log.Row(row); p.shown.has(seconds) {
			k.Box(widget.Rect{X: area.X + p.shown.share(seconds)*(area.W-1), Y: area.Y + area.H - height, W: 1, H: height}, 0, k.Palette.Muted)
		}
	}
}

// AxisHeight is the room that Axis needs.
const AxisHeight = 22

// Axis is the row under the plots, which names the stretch on show and has the means to change it.
func (p *Player) Axis(row widget.Rect) {
	k := p.kit
	row.Top(2)
	buttons := row.Left(p.gutter())
	if k.IconButton("log/out", buttons.Left(26), widget.MinusIcon, "Zoom the plots out (O)") {
		p.zoomBy(-1)
	}
	if k.IconButton("log/in", buttons.Left(26), widget.PlusIcon, "Zoom the plots in (I), or turn the wheel over them") {
		p.zoomBy(1)
	}
	ink := widget.Ink{Face: paint.Mono, Size: 11, Colour: k.Palette.Muted}
	room := k.Width(p.timeText(p.clip.End), ink) + panel.Gap
	k.Text(row.Left(room), p.timeText(p.shown.from), ink)
	k.Text(row.Right(room), p.timeText(p.shown.to), ink.At(1))
	if !p.zoomed() {
		return
	}
	all := row.Right(38)
	row.Right(panel.Gap)
	const hint = "Where the plots are in the whole log. Drag to pan; or press [ and ]."
	start, moved := k.PanBar("log/pan", row, p.whole().share(p.shown.from), p.shown.length()/p.length(), hint)
	if moved {
		p.moveView(p.shown.length(), p.whole().at(start), 0)
	}
	if k.Button("log/all", all, "all", "Show the whole log (0)") {
		p.shown = p.whole()
	}
}
