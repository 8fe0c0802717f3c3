package orient

import "math"

// The standard library's Sincos and Atan2 branch on their argument, which costs more than
// their arithmetic when the angles are unpredictable. These look up a nearby known point
// and add a short Taylor series. They are as accurate, to about 2e-16.

const (
	circleSteps = 1024
	slopeSteps  = 256
)

type circlePoint struct{ sin, cos float64 }

// circle holds the sines and cosines of evenly spaced angles. It is built from one octant, so that its symmetries are exact.
var circle = func() (points [circleSteps]circlePoint) {
	const quarter = circleSteps / 4
	for n := range quarter/2 + 1 {
		sin, cos := math.Sincos(float64(n) * (2 * math.Pi / circleSteps))
		points[n], points[quarter-n] = circlePoint{sin, cos}, circlePoint{cos, sin}
	}
	for n := quarter; n < circleSteps; n++ {
		points[n] = circlePoint{points[n-quarter].cos, -points[n-quarter].sin}
	}
	return points
}()

// slopeAngles holds the arctangents of evenly spaced slopes from 0 to 1.
var slopeAngles = func() (angles [slopeSteps + 1]float64) {
	for n := range angles {
		angles[n] = math.Atan(float64(n) / slopeSteps)
	}
	return angles
}()

// rounder is so large that adding it to a small number rounds that to an integer, which is then in the sum's low bits.
const rounder = 3 << 51

// sincos is math.Sincos, by the angle sum formulas for the nearest point of circle and the small remainder d.
func sincos(x float64) (sin, cos float64) {
	const (
		step = 2 * math.Pi / circleSteps
		high = 0x1.921fb54p-8 // the leading bits of step, which are so few that its multiples are exact
		low  = step - high
	)
	if !(math.Abs(x) < 1e4) {
		return math.Sincos(x)
	}
	shifted := float64(x*(1/step)) + rounder
	near, steps := circle[math.Float64bits(shifted)%circleSteps], shifted-rounder
	d := x - steps*high - steps*low
	d2 := d * d
	sinD := d + d*d2*(d2*(1./120)-1./6)
	versineD := d2 * (1./2 - d2*(1./24))
	return near.sin + (near.cos*sinD - near.sin*versineD), near.cos - (near.sin*sinD + near.cos*versineD)
}

// octants turn an angle a in the first octant into start + sense·a. The index has 2 for x < 0, plus 1 for |y| > |x|.
var octants = [4]struct{ start, sense float64 }{{0, 1}, {math.Pi / 2, -1}, {math.Pi, -1}, {math.Pi / 2, 1}}

// atan2 is math.Atan2 for finite numbers.
func atan2(y, x float64) float64 {
	const sign = 1 << 63
	// Divide the smaller size by the larger, without a branch. Positive floats are in the same order as their bits.
	absY, absX := math.Float64bits(y)&^sign, math.Float64bits(x)&^sign
	steep := (absX - absY) >> 63 // 1 if |y| > |x|
	swap := (absX ^ absY) & -steep
	slope := math.Float64frombits(absY^swap) / math.Float64frombits(absX^swap)
	if !(slope <= 1) { // The slope is NaN, as it is for 0/0.
		return math.Atan2(y, x)
	}
	shifted := slope*slopeSteps + rounder
	near := (shifted - rounder) * (1. / slopeSteps)
	d := (slope - near) / (1 + slope*near)
	d2 := d * d
	angle := slopeAngles[uint16(math.Float64bits(shifted))] + (d - d*d2*(1./3-d2*(1./5)))
	octant := &octants[math.Float64bits(x)>>63<<1|steep]
	return math.Copysign(octant.start+octant.sense*angle, y)
}
