package widget

import "github.com/gimbal/gimbal/render/paint"

// A Rect is an area in points. Layout is done by cutting pieces off one.
type Rect struct{ X, Y, W, H float64 }

// Has reports whether a point is inside.
func (r Rect) Has(p paint.Point) bool {
	return p.X >= r.X && p.X < r.X+r.W && p.Y >= r.Y && p.Y < r.Y+r.H
}

// Centre returns the middle.
func (r Rect) Centre() paint.Point { return paint.Point{X: r.X + r.W/2, Y: r.Y + r.H/2} }

// Inset returns the rectangle with a margin taken off every side.
func (r Rect) Inset(margin float64) Rect { return r.Pad(margin, margin) }

// Pad returns the rectangle with margins taken off its sides, and its top and bottom.
func (r Rect) Pad(x, y float64) Rect { return Rect{r.X + x, r.Y + y, max(r.W-2*x, 0), max(r.H-2*y, 0)} }

// Top cuts a strip off the top, and returns it.
func (r *Rect) Top(height float64) Rect {
	height = min(height, r.H)
	r.Y, r.H = r.Y+height, r.H-height
	return Rect{r.X, r.Y - height, r.W, height}
}

// Bottom cuts a strip off the bottom, and returns it.
func (r *Rect) Bottom(height float64) Rect {
	height = min(height, r.H)
	r.H -= height
	return Rect{r.X, r.Y + r.H, r.W, height}
}

// Left cuts a strip off the left, and returns it.
func (r *Rect) Left(width float64) Rect {
	width = min(width, r.W)
	r.X, r.W = r.X+width, r.W-width
	return Rect{r.X - width, r.Y, width, r.H}
}

// Right cuts a strip off the right, and returns it.
func (r *Rect) Right(width float64) Rect {
	width = min(width, r.W)
	r.W -= width
	return Rect{r.X + r.W, r.Y, width, r.H}
}

// Column returns one of several equal columns.
func (r Rect) Column(index, count int) Rect {
	width := r.W / float64(count)
	return Rect{r.X + float64(index)*width, r.Y, width, r.H}
}

func (r Rect) intersect(s Rect) Rect {
	x, y := max(r.X, s.X), max(r.Y, s.Y)
	return Rect{x, y, max(min(r.X+r.W, s.X+s.W)-x, 0), max(min(r.Y+r.H, s.Y+s.H)-y, 0)}
}
