package orient

import (
	"math"
	"math/rand/v2"
	"testing"
)

func TestTrigonometryAgreesWithTheStandardLibrary(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	inputs := []float64{0, math.Copysign(0, -1), 1, -1, math.Pi, math.Pi / 2, -math.Pi / 4, 5e-324, 1e-200, 9999.9, 1e300}
	edges := len(inputs)
	for range 200_000 {
		inputs = append(inputs, rng.NormFloat64()*math.Pow(10, float64(rng.IntN(7)-3)))
	}
	for i, x := range inputs {
		sin, cos := sincos(x)
		if math.Abs(sin-math.Sin(x)) > 4e-16*min(1, math.Abs(x)*2) || math.Abs(cos-math.Cos(x)) > 4e-16 {
			t.Fatalf("sincos(%v) = %v, %v", x, sin, cos)
		}
		for _, y := range append(inputs[:edges:edges], inputs[i/2]) {
			if got, want := atan2(y, x), math.Atan2(y, x); !(math.Abs(got-want) <= 7e-16*math.Abs(want)) && math.Abs(y) > 1e-300 || y == 0 && got != want {
				t.Fatalf("atan2(%v, %v) = %v, want %v", y, x, got, want)
			}
		}
	}
}
