package raster

import (
	"image/color"
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/render"
	"github.com/gimbal/gimbal/render/paint"
	"github.com/gimbal/gimbal/scene/internal/diagram"
)

// furthest is how far from the centre the shapes around the ball have faded away.
const furthest = 7 * diagram.BallRadius

// visibility is 1 for a point well inside the panel, and falls to 0 at its edge and far from the ball.
func (m *mesher) visibility(at orient.Vector) float64 {
	if at.Norm() >= furthest {
		return 0
	}
	pixel := m.view.project(at)
	x := 2 * (pixel.X - m.view.Camera.X) / float64(max(m.box.Dx(), 1))
	y := 2 * (pixel.Y - m.view.Camera.Y) / float64(max(m.box.Dy(), 1))
	out := math.Sqrt(math.Sqrt(x*x*x*x + y*y*y*y))
	return smoothstep((1.04-out)/0.16) * smoothstep(4*(1-at.Norm()/furthest))
}

func smoothstep(t float64) float64 {
	t = min(max(t, 0), 1)
	return t * t * (3 - 2*t)
}

func (m *mesher) inPanel(at orient.Vector) bool { return m.visibility(at) > 0.9 }

// clamp returns a point, or if that is out of the panel, the last point in the panel on the way there from the centre.
func (m *mesher) clamp(at orient.Vector) orient.Vector {
	if m.inPanel(at) {
		return at
	}
	inside, outside := 0.0, min(at.Norm(), diagram.CameraDistance)
	for range 20 {
		if middle := (inside + outside) / 2; m.inPanel(at.Unit().Scale(middle)) {
			inside = middle
		} else {
			outside = middle
		}
	}
	return at.Unit().Scale(inside)
}

// faded returns a colour as it looks at a point: paler with distance, and as the point's visibility falls.
func (m *mesher) faded(colour color.RGBA, at orient.Vector, visibility float64) color.RGBA {
	behind := min(max(0.12-0.2*r3.Dot(r3.Vec(at), m.view.Camera.Back)/diagram.BallRadius, 0), 0.5)
	return paint.Mix(paint.Mix(m.theme.Sky, m.theme.Horizon, 0.5), colour, visibility*(1-behind))
}

// addSegment adds a short, straight part of a curve, which thins as it fades. Its width is in points.
func (m *mesher) addSegment(from, to orient.Vector, width float64, colour color.RGBA) {
	start, end := m.visibility(from), m.visibility(to)
	hidden := start == 0 || end == 0
	if hidden || from == to {
		return
	}
	if width > 2 {
		m.keepClear(from)
	}
	radius, overlap := width/2*m.pointSize, to.Sub(from).Scale(0.04)
	material := render.Material{Colour: m.faded(colour, from, start), Gloss: 0.2 * float32(start), Glow: 1 - 0.3*float32(start)}
	m.solid.AddCone(r3.Vec(from.Sub(overlap)), r3.Vec(to.Add(overlap)), radius*(0.4+0.6*start), radius*(0.4+0.6*end), 6, material)
}

func (m *mesher) addStroke(s *diagram.Stroke) {
	if !s.Dotted {
		m.addSegment(s.From, s.To, s.Width, s.Colour)
		return
	}
	from, to := m.clamp(s.From), m.clamp(s.To)
	count := min(math.Ceil(to.Sub(from).Norm()/(9*m.pointSize)), 200)
	for i := 0.0; i < count; i++ {
		step := to.Sub(from).Scale(1 / count)
		m.addSegment(from.Add(step.Scale(i)), from.Add(step.Scale(i+0.4)), s.Width, s.Colour)
	}
}

// addCurve adds a curve, and labels it where it is high, far out and still in the panel.
func (m *mesher) addCurve(c *diagram.Curve) {
	for i := 1; i < len(c.Through); i++ {
		m.join(c, c.Through[i-1], c.Through[i])
	}
	if c.Label == "" {
		return
	}
	var best orient.Vector
	height := func(at orient.Vector) float64 { return r3.Dot(r3.Vec(at), m.view.Camera.Up) + 0.3*at.Norm() }
	for _, q := range c.Through {
		if at := c.Ball.Place(q); m.inPanel(at) && height(at) > height(best) {
			best = at
		}
	}
	m.addLabel(diagram.Label{Text: c.Label, At: best, Colour: c.Colour, Bold: true})
}

// join adds the arc between two close quaternions. Far from the ball their points lie well apart, so the arc is subdivided.
func (m *mesher) join(c *diagram.Curve, from, to orient.Quaternion) {
	const longest = 14 // points
	start, end := c.Ball.Place(from), c.Ball.Place(to)
	if end.Sub(start).Norm() < max(longest*m.pointSize, 0.02) || min(start.Norm(), end.Norm()) >= furthest {
		m.addSegment(start, end, c.Width, c.Colour)
		return
	}
	middle := from.Add(to)
	middle = middle.Scale(1 / middle.Norm())
	m.join(c, from, middle)
	m.join(c, middle, to)
}

func (m *mesher) addDot(at orient.Vector, width float64, colour color.RGBA) {
	if visibility := m.visibility(at); visibility > 0.5 {
		m.addSphere(at, width/2*m.pointSize, 12, m.faded(colour, at, visibility))
	}
}

func (m *mesher) addArrowhead(tip, direction orient.Vector, colour color.RGBA) {
	m.solid.AddRod(r3.Vec(tip.Sub(direction.Unit().Scale(15*m.pointSize))), r3.Vec(tip), 5.5*m.pointSize, 0, 14, shapeMaterial(colour))
}

func (m *mesher) addMarker(marker *diagram.Marker) {
	label := diagram.Label{Text: marker.Label, At: m.clamp(marker.At), Colour: marker.Colour, Bold: true}
	if m.inPanel(marker.At) {
		m.markers = append(m.markers, marker)
	} else {
		label.Text += marker.FarNote
		m.addArrowhead(label.At, label.At, marker.Colour)
	}
	m.addLabel(label)
}

func (m *mesher) addBall(ball *diagram.Ball) {
	const steps = 72
	m.addGlass()
	onEquator := func(step int) orient.Vector {
		sin, cos := math.Sincos(2 * math.Pi * float64(step) / steps)
		return orient.Vector{X: cos, Y: sin}.Scale(diagram.BallRadius)
	}
	for i := range steps {
		m.addSegment(onEquator(i), onEquator(i+1), 1.2, paint.Mix(m.theme.Muted, m.theme.Sky, 0.3))
	}
	m.addDot(orient.Vector{}, 6, m.theme.Muted)
	for axis := orient.X; axis <= orient.Z; axis++ {
		tip := ball.Axes.Column(axis).Scale(diagram.BallRadius)
		for i := -8.0; i < 8; i++ {
			m.addSegment(tip.Scale(i/8), tip.Scale((i+1)/8), 1, paint.Mix(m.theme.Muted, m.theme.Sky, 0.45))
		}
		m.addDot(tip, 4, m.theme.Muted)
	}
}

// addGlass adds the far side of the sphere, which brightens towards its rim. It tints what is
// behind the ball, and leaves what is inside it clear.
func (m *mesher) addGlass() {
	const around, across = 72, 14
	theme, camera := &m.theme, &m.view.Camera
	rim := math.Pi/2 + math.Asin(diagram.BallRadius/diagram.CameraDistance) // from the far pole to where the eye's rays graze
	deep, edge := paint.Mix(theme.Horizon, theme.Accent, 0.07), paint.Mix(theme.Sky, theme.Accent, 0.5)
	if theme.Light {
		deep, edge = theme.Paper, paint.Mix(theme.Sky, theme.Accent, 0.36)
	}
	for row := range across + 1 {
		out, back := math.Sincos(rim * float64(row) / across)
		material := render.Material{Colour: paint.Mix(deep, edge, math.Pow(1-math.Abs(back), 1.8))}
		for column := range around + 1 {
			sin, cos := math.Sincos(2 * math.Pi * float64(column) / around)
			normal := r3.Sub(r3.Add(r3.Scale(out*cos, camera.Right), r3.Scale(out*sin, camera.Up)), r3.Scale(back, camera.Back))
			vertex := m.glass.AddVertex(r3.Scale(diagram.BallRadius, normal), normal, material)
			if row > 0 && column > 0 {
				m.glass.AddTriangle(vertex, vertex-1, vertex-around-2)
				m.glass.AddTriangle(vertex, vertex-around-2, vertex-around-1)
			}
		}
	}
}
