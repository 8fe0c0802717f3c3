package shape

import (
	"image/color"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/gimbal/gimbal/render"
	"github.com/gimbal/gimbal/render/paint"
)

const (
	halfWidth, halfHeight, halfDepth = 0.44, 0.90, 0.042
	cornerRadius                     = 0.13
	screenGlow                       = 0.8
)

// Phone returns a phone that lies on its back. Its screen shows a clock over a sunrise,
// so the top is plain to see, and it has cameras on the back.
func Phone() *render.Mesh {
	m := new(render.Mesh)
	frame, back := glossy(176, 184, 200, 0.8), glossy(84, 108, 160, 0.35)
	addSlab(m, r3.Vec{}, halfWidth, halfHeight, halfDepth, cornerRadius, frame, glossy(14, 15, 20, 0.15), back)
	for _, button := range []struct{ x, from, to float64 }{{halfWidth, 0.2, 0.44}, {-halfWidth, 0.2, 0.34}, {-halfWidth, 0.39, 0.53}} {
		m.AddRod(r3.Vec{X: button.x, Y: button.from}, r3.Vec{X: button.x, Y: button.to}, 0.015, 0.015, 10, frame)
	}
	m.AddEllipsoid(r3.Vec{Y: -halfHeight}, r3.Vec{X: 0.06, Y: 0.004, Z: 0.015}, 14, soot)

	bump := r3.Vec{X: 0.2, Y: 0.66, Z: -halfDepth}
	addSlab(m, bump, 0.18, 0.18, 0.016, 0.08, back, back, glossy(62, 82, 128, 0.5))
	for _, offset := range []r3.Vec{{X: 0.072, Y: 0.078}, {X: 0.072, Y: -0.078}, {X: -0.078}} {
		lens := r3.Add(bump, offset)
		m.AddRod(lens, r3.Add(lens, r3.Vec{Z: -0.032}), 0.068, 0.066, 24, frame)
		m.AddRod(lens, r3.Add(lens, r3.Vec{Z: -0.035}), 0.055, 0.055, 24, soot)
		m.AddEllipsoid(r3.Add(lens, r3.Vec{Z: -0.034}), r3.Vec{X: 0.026, Y: 0.026, Z: 0.008}, 14, glass)
	}
	m.AddEllipsoid(r3.Add(bump, r3.Vec{X: -0.09, Y: 0.12, Z: -0.016}), r3.Vec{X: 0.022, Y: 0.022, Z: 0.004}, 12, glowing(255, 240, 200, 0.6))
	addScreen(m)
	return m
}

// outline returns the corners of a rounded rectangle, anticlockwise seen from above.
func outline(centre r3.Vec, halfWidth, halfHeight, radius float64) []r3.Vec {
	const steps = 7
	var corners []r3.Vec
	for quarter, sign := range [][2]float64{{1, 1}, {-1, 1}, {-1, -1}, {1, -1}} {
		for step := range steps + 1 {
			sin, cos := math.Sincos(math.Pi / 2 * (float64(quarter) + float64(step)/steps))
			corners = append(corners, r3.Add(centre, r3.Vec{X: sign[0]*(halfWidth-radius) + radius*cos, Y: sign[1]*(halfHeight-radius) + radius*sin}))
		}
	}
	return corners
}

// addSlab adds a rounded plate with a bulging rim.
func addSlab(m *render.Mesh, centre r3.Vec, halfWidth, halfHeight, halfDepth, radius float64, rim, top, bottom render.Material) {
	const levels = 6
	bulge := 0.45 * halfDepth
	core := outline(centre, halfWidth-radius, halfHeight-radius, 0)
	var previous []uint32
	for level := range levels + 1 {
		sin, cos := math.Sincos(math.Pi * (float64(level)/levels - 0.5))
		inset := bulge * (1 - cos)
		corners := outline(r3.Add(centre, r3.Vec{Z: halfDepth * sin}), halfWidth-inset, halfHeight-inset, radius-inset)
		var ring []uint32
		for i, corner := range corners {
			out := r3.Unit(r3.Vec{X: corner.X - core[i].X, Y: corner.Y - core[i].Y})
			ring = append(ring, m.AddVertex(corner, r3.Unit(r3.Add(r3.Scale(cos, out), r3.Vec{Z: 0.6 * sin})), rim))
		}
		for i := range previous {
			next := (i + 1) % len(ring)
			m.AddTriangle(previous[i], previous[next], ring[next])
			m.AddTriangle(previous[i], ring[next], ring[i])
		}
		previous = ring
		switch level {
		case 0:
			slices.Reverse(corners)
			m.AddPolygon(bottom, corners...)
		case levels:
			m.AddPolygon(top, corners...)
		}
	}
}

func addScreen(m *render.Mesh) {
	const width, height, lift = halfWidth - 0.04, halfHeight - 0.04, 0.0008
	layer := func(n, x, y float64) r3.Vec { return r3.Vec{X: x, Y: y, Z: halfDepth + n*lift} }
	tile := func(n, x, y, halfWidth, halfHeight, radius float64, material render.Material) {
		m.AddPolygon(material, outline(layer(n, x, y), halfWidth, halfHeight, radius)...)
	}

	var sky []uint32
	for _, corner := range outline(layer(1, 0, 0), width, height, cornerRadius-0.04) {
		colour := paint.Mix(color.RGBA{255, 150, 110, 255}, color.RGBA{48, 84, 196, 255}, (corner.Y+height)/(2*height))
		sky = append(sky, m.AddVertex(corner, r3.Vec{Z: 1}, render.Material{Colour: colour, Glow: screenGlow}))
		if n := len(sky); n > 2 {
			m.AddTriangle(sky[0], sky[n-2], sky[n-1])
		}
	}
	tile(2, 0.13, -0.08, 0.12, 0.12, 0.12, glowing(255, 226, 150, screenGlow))
	far, ground := glowing(96, 78, 150, screenGlow), glowing(44, 42, 96, screenGlow)
	m.AddPolygon(far, layer(3, -0.15, -0.45), layer(3, width, -0.45), layer(3, width, -0.26), layer(3, 0.22, -0.13))
	m.AddPolygon(ground, layer(4, -width, -0.46), layer(4, 0.3, -0.46), layer(4, -0.17, -0.02), layer(4, -width, -0.25))
	tile(4, 0, -0.5, width, 0.07, 0, ground)
	tile(4, 0, (-0.45-height)/2, width, (height-0.45)/2, cornerRadius-0.04, ground)

	ink := glowing(255, 255, 255, screenGlow)
	for i, icon := range []render.Material{
		glowing(70, 200, 120, screenGlow), glowing(80, 160, 255, screenGlow), glowing(255, 190, 70, screenGlow), glowing(250, 100, 110, screenGlow),
	} {
		tile(5, 0.18*(float64(i)-1.5), -0.66, 0.064, 0.064, 0.032, icon)
	}
	tile(5, 0, -0.81, 0.13, 0.008, 0.008, ink)
	tile(5, 0, 0.79, 0.095, 0.027, 0.027, soot)
	tile(5, 0.29, 0.79, 0.034, 0.016, 0.007, ink)
	for bar := range 4 {
		tall := 0.007 + 0.004*float64(bar)
		tile(5, -0.31+0.02*float64(bar), 0.772+tall, 0.006, tall, 0.002, ink)
	}

	// The clock reads 10:24, in strokes of x, y, half width and half height.
	const w, h = 0.045, 0.1
	strokes := [][4]float64{
		{-0.255, 0, 0, h},
		{-0.175, 0, 0, h}, {-0.085, 0, 0, h}, {-0.13, h, w, 0}, {-0.13, -h, w, 0},
		{-0.025, 0.04, 0, 0}, {-0.025, -0.04, 0, 0},
		{0.08, h, w, 0}, {0.125, h / 2, 0, h / 2}, {0.08, 0, w, 0}, {0.035, -h / 2, 0, h / 2}, {0.08, -h, w, 0},
		{0.18, h / 2, 0, h / 2}, {0.225, 0, w, 0}, {0.27, 0, 0, h},
	}
	for _, s := range strokes {
		tile(5, s[0], 0.5+s[1], s[2]+0.012, s[3]+0.012, 0.012, ink)
	}
}
