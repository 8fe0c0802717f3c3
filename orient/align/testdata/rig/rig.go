// Package rig makes logs of a known motion for tests. It has its own arithmetic, on gonum's quaternions, so that it shares
// no mistake with the code that it tests.
//
// It is not part of the library. It lies in testdata, which the go command leaves out of the module's packages, because the
// tests of both align and ui import it, and no internal folder is visible to both.
package rig

import (
	"fmt"
	"math"
	"math/rand/v2"
	"strings"

	"gonum.org/v1/gonum/num/quat"
)

// A Motion gives an orientation at each time.
type Motion func(seconds float64) quat.Number

// Turn returns the turn by some degrees about an axis of any length.
func Turn(degrees, x, y, z float64) quat.Number {
	k := degrees * math.Pi / 360 / math.Sqrt(x*x+y*y+z*z)
	return quat.Exp(quat.Number{Imag: k * x, Jmag: k * y, Kmag: k * z})
}

// Product multiplies some quaternions. A zero one stands for no turn.
func Product(factors ...quat.Number) quat.Number {
	product := quat.Number{Real: 1}
	for _, q := range factors {
		if q != (quat.Number{}) {
			product = quat.Mul(product, q)
		}
	}
	return product
}

// Any returns a rotation drawn evenly from them all.
func Any(random *rand.Rand) quat.Number {
	q := quat.Number{Real: random.NormFloat64(), Imag: random.NormFloat64(), Jmag: random.NormFloat64(), Kmag: random.NormFloat64()}
	return quat.Scale(1/quat.Abs(q), q)
}

// Degrees returns the angle between two orientations.
func Degrees(p, q quat.Number) float64 {
	between := Product(quat.Conj(p), q)
	return math.Atan2(math.Hypot(between.Imag, math.Hypot(between.Jmag, between.Kmag)), math.Abs(between.Real)) * 360 / math.Pi
}

// Wave returns a smooth function of time that never repeats, of about some size and up to some cycles a second.
func Wave(random *rand.Rand, size, hertz float64) func(seconds float64) float64 {
	var rates, phases [5]float64
	for i := range rates {
		rates[i], phases[i] = 2*math.Pi*hertz*(0.05+0.95*random.Float64()), 2*math.Pi*random.Float64()
	}
	return func(seconds float64) (sum float64) {
		for i, rate := range rates {
			sum += size / 2 * math.Sin(rate*seconds+phases[i])
		}
		return sum
	}
}

// Tumble returns a motion about all three axes, of about some degrees and up to some cycles a second.
func Tumble(seed uint64, degrees, hertz float64) Motion {
	random := rand.New(rand.NewPCG(seed, 1))
	yaw, pitch, roll := Wave(random, 1.5*degrees, hertz), Wave(random, 0.7*degrees, hertz), Wave(random, degrees, hertz)
	return func(t float64) quat.Number {
		return Product(Turn(yaw(t), 0, 0, 1), Turn(pitch(t), 0, 1, 0), Turn(roll(t), 1, 0, 0))
	}
}

// A Sensor records World · motion(t − Lag) · Mounting, and stamps it with Origin + t.
type Sensor struct {
	From, To, Rate  float64 // seconds, and rows a second
	World, Mounting quat.Number
	Lag, Origin     float64
	Noise           float64 // degrees about each axis
	Outliers        float64 // the share of rows that are any rotation
	Jitter          float64 // of the sampling, in rows
	Seed            uint64

	// Each of these may be nil.
	Lost  func(t float64) bool
	Stamp func(t float64) float64         // what its clock does to a time
	Spoil func(q quat.Number) quat.Number // what it does to a reading as it writes it
}

// Record returns a log as CSV. The signs of its quaternions flip at random.
func (s Sensor) Record(motion Motion) string {
	random := rand.New(rand.NewPCG(s.Seed, 2))
	var text strings.Builder
	text.WriteString("time (s),qw,qx,qy,qz\n")
	for row := range int(math.Round((s.To - s.From) * s.Rate)) {
		t := s.From + (float64(row)+s.Jitter*random.Float64())/s.Rate
		if s.Lost != nil && s.Lost(t) {
			continue
		}
		q := s.read(random, motion(t-s.Lag))
		if s.Stamp != nil {
			t = s.Stamp(t)
		}
		fmt.Fprintf(&text, "%.6f,%.7f,%.7f,%.7f,%.7f\n", s.Origin+t, q.Real, q.Imag, q.Jmag, q.Kmag)
	}
	return text.String()
}

func (s Sensor) read(random *rand.Rand, pose quat.Number) quat.Number {
	noise := func() float64 { return s.Noise * random.NormFloat64() }
	q := Product(s.World, pose, s.Mounting, Turn(noise(), 1, 0, 0), Turn(noise(), 0, 1, 0), Turn(noise(), 0, 0, 1))
	if random.Float64() < s.Outliers {
		q = Any(random)
	}
	if s.Spoil != nil {
		q = s.Spoil(q)
	}
	return quat.Scale(float64(1-2*random.IntN(2)), q)
}
