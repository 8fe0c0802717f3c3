package ui

import (
	"fmt"
	"math"
	"slices"

	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/orient/track"
	"github.com/gimbal/gimbal/render/paint"
	"github.com/gimbal/gimbal/scene"
	"github.com/gimbal/gimbal/ui/internal/widget"
)

// A profile is a log's curves, reduced to their extremes in each of some equal stretches
// of time. Plotting one costs the same for a hundred rows as for ten million.
type profile struct {
	of       profileKey
	bins     [profileBins][seriesCount]extremes
	whole    [seriesCount]extremes
	nearLock [profileBins]bool
}

type profileKey struct {
	log        *track.Track
	axes       orient.Frame
	convention orient.Convention
}

type extremes struct{ low, high float64 }

const (
	profileBins = 4096

	// The series: three wrapped angles, the same three made continuous, and the speed.
	wrappedSeries, continuousSeries, speedSeries, seriesCount = 0, 3, 6, 7
)

var noExtremes = extremes{math.Inf(1), math.Inf(-1)}

func (e extremes) with(other extremes) extremes {
	return extremes{min(e.low, other.low), max(e.high, other.high)}
}

func newProfile(key profileKey) *profile {
	p, log := &profile{of: key}, key.log
	p.whole = [seriesCount]extremes(slices.Repeat([]extremes{noExtremes}, seriesCount))
	for bin := range p.bins {
		p.bins[bin] = p.whole
	}
	var followed orient.Angles
	speed := 0.0
	add := func(bin int, r orient.Rotation) {
		r = key.axes.Pose(r).In(key.convention.Frame())
		wrapped := key.convention.Decompose(r)
		if followed.Convention != key.convention {
			followed = wrapped
		}
		followed = followed.Nearest(r)
		w, c := wrapped.Values, followed.Values
		for series, value := range [seriesCount]orient.Angle{w[0], w[1], w[2], c[0], c[1], c[2], orient.Angle(speed)} {
			p.bins[bin][series] = p.bins[bin][series].with(extremes{value.Radians(), value.Radians()})
		}
		p.nearLock[bin] = p.nearLock[bin] || wrapped.Lock().State != orient.Free
	}
	row := 0
	for bin := range profileBins {
		start, end := log.Duration()*float64(bin)/profileBins, log.Duration()*float64(bin+1)/profileBins
		for add(bin, log.At(start)); row < log.Len(); row++ {
			seconds, r := log.Row(row)
			if seconds > end {
				break
			}
			if later, next := log.Row(min(row+1, log.Len()-1)); later > seconds {
				speed = r.AngleTo(next).Radians() / (later - seconds)
			}
			add(bin, r)
		}
		add(bin, log.At(end))
		for series, e := range p.bins[bin] {
			p.whole[series] = p.whole[series].with(e)
		}
	}
	return p
}

func binsOf(from, to float64) (first, end int) {
	first = min(int(from*profileBins), profileBins-1)
	return first, min(max(int(to*profileBins), first+1), profileBins)
}

func (p *profile) span(series int) func(from, to float64) (float64, float64) {
	return func(from, to float64) (float64, float64) {
		first, end := binsOf(from, to)
		e := noExtremes
		for _, bin := range p.bins[first:end] {
			e = e.with(bin[series])
		}
		return e.low, e.high
	}
}

func (p *profile) shaded(from, to float64) bool {
	first, end := binsOf(from, to)
	return slices.Contains(p.nearLock[first:end], true)
}

// timeline is the log's transport and plots, under the view.
func (a *app) timeline(area widget.Rect) {
	g, r := &a.gui, &a.replay
	if key := (profileKey{r.log, r.axes.Frame(), a.scene.Angles().Convention}); !r.profiling && (r.profile == nil || r.profile.of != key) {
		r.profiling = true
		a.background(func() func() {
			p := newProfile(key)
			return func() { r.profile, r.profiling = p, false }
		})
	}
	area.Top(gap)
	g.Box(area, 9, a.palette.Panel)
	area = area.Inset(gap)
	a.logTransport(area.Top(rowHeight))
	if r.profile == nil || r.profile.of.log != r.log {
		return
	}
	c := r.profile.of.convention
	legend := area.Top(30).Pad(0, 3)
	kind, _ := g.Choice("log/wrap", legend.Right(min(170, legend.W/2.2)), number(r.continuous), "Keep the angles in their ranges, or let them run on without jumps", "wrapped", "continuous")
	r.continuous = kind == 1

	first := [...]int{wrappedSeries, continuousSeries}[kind]
	angles, reach := widget.Plot{}, noExtremes
	for i, colour := range a.angleColours(c) {
		g.Word(&legend, c.Parameters()[i].Name, widget.Ink{Face: paint.Bold, Size: 13, Colour: colour}, gap)
		angles.Curves, reach = append(angles.Curves, widget.Curve{Colour: colour, Span: r.profile.span(first + i)}), reach.with(r.profile.whole[first+i])
	}
	g.Box(legend.Left(14).Pad(1, 6), 2, paint.Fade(a.palette.Warning, 0.4))
	g.Text(legend.Pad(3, 0), "near lock", widget.Ink{Size: 12, Colour: a.palette.Muted})
	angles.Min, angles.Max = reach.low, max(reach.high, reach.low+0.01)
	angles.Top, angles.Foot = a.angleText(orient.Angle(angles.Max)), a.angleText(orient.Angle(angles.Min))

	speeds := widget.Plot{Max: max(r.profile.whole[speedSeries].high, 0.01), Curves: []widget.Curve{{Colour: a.palette.Accent, Span: r.profile.span(speedSeries)}}}
	speeds.Top = "speed, to " + a.rateText(orient.Angle(speeds.Max))
	a.logPlot("log/angles", area.Top(0.68*area.H), angles)
	area.Top(4)
	a.logPlot("log/speed", area, speeds)
}

func (a *app) logPlot(id widget.ID, area widget.Rect, plot widget.Plot) {
	type key struct {
		profile    *profile
		continuous bool
	}
	r := &a.replay
	plot.Key, plot.Shaded, plot.Shade, plot.Hint = key{r.profile, r.continuous}, r.profile.shaded, a.palette.Warning, "Drag to scrub"
	plot.Cursor = r.time / max(r.log.Duration(), 1e-9)
	if cursor, dragged := a.gui.Plot(id, area, plot); dragged {
		r.playing = false
		a.seekLog(cursor * r.log.Duration())
	}
}

var speeds = []float64{0.1, 0.25, 0.5, 1, 2, 5, 10, 100}

func (a *app) logTransport(row widget.Rect) {
	g, r := &a.gui, &a.replay
	if g.IconButton("log/back", row.Left(26), widget.BackIcon, "One row back (←)") {
		a.stepRow(-1)
	}
	if g.IconButton("log/play", row.Left(30), either(r.playing, widget.PauseIcon, widget.PlayIcon), "Play or pause (Space)") {
		a.playLog(!r.playing)
	}
	if g.IconButton("log/onward", row.Left(26), widget.OnwardIcon, "One row on (→)") {
		a.stepRow(1)
	}
	loop, speed := row.Right(48), row.Right(70).Pad(3, 0)
	row.Right(6)
	end := scene.Decimal(r.log.Duration(), 2) + " s"
	g.Text(row.Right(g.Width(end, mono)+6), scene.Decimal(r.time, 2)+" s", mono)
	slider := widget.Slider{Max: max(r.log.Duration(), 1e-9), Step: max(r.log.Duration(), 1e-9) / 1000, Colour: a.palette.Accent, Hint: "Scrub through the log, which is " + end + " long"}
	if seconds, changed := g.Slider("log/time", row, r.time, slider); changed {
		r.playing = false
		a.seekLog(seconds)
	}
	if at, ok := g.Menu("log/rate", speed, widget.Menu{Text: fmt.Sprintf("%g×", r.speed), Ink: widget.Ink{Size: 13}, Width: 100, Hint: "The speed of playing", Items: func() (items []widget.Item) {
		for _, speed := range speeds {
			items = append(items, widget.Item{Text: fmt.Sprintf("%g×", speed), Checked: speed == r.speed})
		}
		return items
	}}); ok {
		r.speed = speeds[at]
	}
	if g.Toggle("log/loop", loop, "loop", r.loop, "Start again at the end") {
		r.loop = !r.loop
	}
}
