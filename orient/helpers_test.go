package orient_test

import (
	"flag"
	"math"
	"math/rand/v2"
	"os"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/gimbal/gimbal/orient"
)

const deg = orient.Degree

func TestMain(m *testing.M) {
	if err := flag.Set("rapid.seed", "1"); err != nil {
		panic(err)
	}
	os.Exit(m.Run())
}

func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

func named(name string) orient.Convention {
	c, ok := orient.Lookup(name)
	if !ok {
		panic("no convention " + name)
	}
	return c
}

func everyConvention() []orient.Convention {
	negatedProper := must(orient.Product([3]orient.Factor{
		{Axis: orient.Y, Index: 2}, {Axis: orient.X, Index: 0, Negated: true}, {Axis: orient.Y, Index: 1, Negated: true},
	}))
	return slices.Concat(orient.Platforms(), orient.AngleSets(), orient.Sequences(), []orient.Convention{{}, negatedProper})
}

// awkward lists the rotations at which published code goes wrong.
func awkward() []orient.Rotation {
	all := []orient.Rotation{{}}
	for _, axis := range []orient.Vector{{X: 1}, {Y: 1}, {Z: 1}, {Y: 1, Z: -1}, {X: 1, Y: -1}, {X: 1, Y: 1, Z: 1}, {X: -0.3, Y: 0.5, Z: 0.8}} {
		for _, angle := range []orient.Angle{1e-200, 1e-9, 90 * deg, -90 * deg, 120 * deg, math.Pi - 1e-9, math.Pi, math.Pi + 1e-9, 270 * deg} {
			all = append(all, must(orient.FromAxisAngle(axis, angle)))
		}
	}
	return all
}

func randomRotation(rng *rand.Rand) orient.Rotation {
	return must(orient.FromQuaternion(orient.Quaternion{W: rng.NormFloat64(), X: rng.NormFloat64(), Y: rng.NormFloat64(), Z: rng.NormFloat64()}))
}

func samples() []orient.Rotation {
	all, rng := awkward(), rand.New(rand.NewPCG(1, 2))
	for range 300 {
		all = append(all, randomRotation(rng))
	}
	return all
}

var (
	vectors = rapid.Custom(func(t *rapid.T) orient.Vector {
		part := rapid.Float64Range(-4, 4)
		return orient.Vector{X: part.Draw(t, "x"), Y: part.Draw(t, "y"), Z: part.Draw(t, "z")}
	})
	rotations = rapid.OneOf(rapid.SampledFrom(awkward()), rapid.Map(vectors, func(v orient.Vector) orient.Rotation {
		return must(orient.FromRotationVector(v))
	}))
)

type failer interface {
	Helper()
	Fatalf(string, ...any)
}

func sameRotation(t failer, what string, got, want orient.Rotation, tolerance orient.Angle) {
	t.Helper()
	if off := got.AngleTo(want); off > tolerance || math.IsNaN(off.Radians()) {
		t.Fatalf("%s: got %v, want %v: %.3g rad apart", what, got.Quaternion(), want.Quaternion(), off)
	}
}

func sameNumber(t failer, what string, got, want, tolerance float64) {
	t.Helper()
	if math.Abs(got-want) > tolerance || math.IsNaN(got) {
		t.Fatalf("%s: got %v, want %v", what, got, want)
	}
}

func sameVector(t failer, what string, got, want orient.Vector, tolerance float64) {
	t.Helper()
	if off := got.Sub(want).Norm(); off > tolerance || math.IsNaN(off) {
		t.Fatalf("%s: got %v, want %v", what, got, want)
	}
}

func sameMatrix(t failer, what string, got, want orient.Matrix, tolerance float64) {
	t.Helper()
	for axis := orient.X; axis <= orient.Z; axis++ {
		sameVector(t, what, got.Row(axis), want.Row(axis), tolerance)
	}
}

func sameDegrees(t failer, what string, got orient.Angles, want ...float64) {
	t.Helper()
	for n, value := range got.Values {
		sameNumber(t, what, value.Degrees(), want[n], 1e-9)
	}
}

func degrees(c orient.Convention, a, b, d orient.Angle) orient.Angles {
	return orient.Angles{Convention: c, Values: [3]orient.Angle{a * deg, b * deg, d * deg}}
}

// elementary is Rx, Ry or Rz, written out.
func elementary(axis orient.Axis, angle orient.Angle) orient.Matrix {
	s, c := math.Sincos(angle.Radians())
	return [...]orient.Matrix{
		{{1, 0, 0}, {0, c, -s}, {0, s, c}},
		{{c, 0, s}, {0, 1, 0}, {-s, 0, c}},
		{{c, -s, 0}, {s, c, 0}, {0, 0, 1}},
	}[axis]
}
