package orient_test

import (
	"testing"

	"pgregory.net/rapid"

	"github.com/gimbal/gimbal/orient"
)

// Central differences over this step are good to about 1e-9.
const step, stepError = 1e-6, 1e-7

func difference(before, after orient.Matrix) (rate orient.Matrix) {
	for i := range 3 {
		for j := range 3 {
			rate[i][j] = (after[i][j] - before[i][j]) / (2 * step)
		}
	}
	return rate
}

func spun(r orient.Rotation, omega orient.Vector, in orient.Coordinates, time float64) orient.Rotation {
	turn := must(orient.FromRotationVector(omega.Scale(time)))
	if in == orient.BodyCoordinates {
		return r.ThenBodyFixed(turn)
	}
	return r.ThenSpaceFixed(turn)
}

func TestRatesMatchFiniteDifferences(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		r, omega := rotations.Draw(t, "r"), vectors.Draw(t, "omega")
		in := orient.Coordinates(rapid.IntRange(0, 1).Draw(t, "coordinates"))
		before, after := spun(r, omega, in, -step), spun(r, omega, in, step)

		matrixRate := difference(before.Matrix(), after.Matrix())
		sameMatrix(t, "Ṁ", r.MatrixRate(omega, in), matrixRate, stepError)
		sameVector(t, "ω from Ṁ", r.AngularVelocity(matrixRate, in), omega, stepError)

		q := r.Quaternion()
		beside := func(s orient.Rotation) orient.Quaternion { return s.Quaternion().Scale(1 / s.Quaternion().Dot(q)) }
		quaternionRate := beside(after).Add(beside(before).Scale(-1)).Scale(1 / (2 * step))
		sameNumber(t, "q̇", q.Rate(omega, in).Add(quaternionRate.Scale(-1)).Norm(), 0, stepError)
		sameVector(t, "ω from q̇", q.AngularVelocity(quaternionRate, in), omega, stepError)

		for _, c := range everyConvention() {
			a := c.Decompose(r)
			if a.Lock().State != orient.Free {
				continue
			}
			rates := must(a.Rates(omega, in))
			for n, rate := range rates {
				sameNumber(t, c.Name(), rate.Radians(), (a.Nearest(after).Values[n]-a.Nearest(before).Values[n]).Radians()/(2*step), stepError)
			}
			sameVector(t, "ω from Euler rates", a.AngularVelocity(rates, in), omega, 1e-12)
		}
	})
}

func TestAxisDerivative(t *testing.T) {
	for axis := orient.X; axis <= orient.Z; axis++ {
		sameMatrix(t, axis.String(), axis.Derivative(0.7), difference(elementary(axis, 0.7-step), elementary(axis, 0.7+step)), stepError)
	}
}

func TestStateTransform(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		r, omega, p, v := rotations.Draw(t, "r"), vectors.Draw(t, "omega"), vectors.Draw(t, "p"), vectors.Draw(t, "v")
		seen := func(time float64) orient.Vector {
			return spun(r, omega, orient.WorldCoordinates, time).Express(p.Add(v.Scale(time)))
		}
		transform := r.StateTransform(omega, orient.WorldCoordinates)
		position, velocity := transform.Apply(p, v)
		sameVector(t, "position", position, seen(0), 1e-13)
		sameVector(t, "velocity", velocity, seen(step).Sub(seen(-step)).Scale(1/(2*step)), stepError)
		position, velocity = transform.Inverse().Apply(position, velocity)
		sameVector(t, "position back", position, p, 1e-13)
		sameVector(t, "velocity back", velocity, v, 1e-12)
	})
}
