package compare

import (
	"bytes"
	"math/rand/v2"

	"github.com/gimbal/gimbal/assets"
	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/orient/track"
)

// openExample takes the built-in flight as A, and as B what a badly fitted sensor would make of it.
func (l *logs) openExample() {
	flight := source{name: "A synthetic flight", text: assets.Flight}
	l.deps.Jobs.Run(func() func() {
		sensor, err := sensorOn(flight)
		return l.deps.Jobs.Unless(err, func() { l.load(selection{}.with(a, flight).with(b, sensor)) })
	})
}

// sensorOn makes the log of a sensor that is upside down, off north, late and a little noisy.
func sensorOn(flight source) (source, error) {
	const rate, lag, noise = 30, 0.12, 0.2 * orient.Degree
	log, _, err := flight.load(nil) // it is in memory
	if err != nil {
		return source{}, err
	}
	world, mounting := orient.Z.Rotation(35*orient.Degree), orient.X.Rotation(180*orient.Degree)
	random := rand.New(rand.NewPCG(1, 1))
	shake := func(axis orient.Axis) orient.Rotation {
		return axis.Rotation(noise * orient.Angle(random.NormFloat64()))
	}
	var text bytes.Buffer
	err = log.WriteLike(&text, func(yield func(float64, orient.Rotation) bool) {
		for seconds := 0.0; seconds < log.Duration(); seconds += 1.0 / rate {
			if !yield(seconds+lag, world.Mul(log.At(seconds)).Mul(mounting).Mul(shake(orient.X)).Mul(shake(orient.Y))) {
				return
			}
		}
	})
	return source{name: "A sensor on it", text: text.Bytes(), options: track.Options{From: log.Layout().Form}}, err
}
