package orient_test

import (
	"math"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/gimbal/gimbal/orient"
)

var roundTrips = map[string]func(orient.Rotation) (orient.Rotation, error){
	"quaternion": func(r orient.Rotation) (orient.Rotation, error) { return orient.FromQuaternion(r.Quaternion()) },
	"huge −q": func(r orient.Rotation) (orient.Rotation, error) {
		return orient.FromQuaternion(r.Quaternion().Scale(-1e308))
	},
	"tiny q": func(r orient.Rotation) (orient.Rotation, error) {
		return orient.FromQuaternion(r.Quaternion().Scale(1e-290))
	},
	"matrix":       func(r orient.Rotation) (orient.Rotation, error) { return orient.FromMatrix(r.Matrix()) },
	"dcm":          func(r orient.Rotation) (orient.Rotation, error) { return orient.FromDCM(r.DCM()) },
	"axis-angle":   func(r orient.Rotation) (orient.Rotation, error) { return orient.FromAxisAngle(r.AxisAngle()) },
	"rotvec":       func(r orient.Rotation) (orient.Rotation, error) { return orient.FromRotationVector(r.RotationVector()) },
	"mrp":          func(r orient.Rotation) (orient.Rotation, error) { return orient.FromMRP(r.MRP()) },
	"cayley-klein": func(r orient.Rotation) (orient.Rotation, error) { return orient.FromCayleyKlein(r.CayleyKlein()) },
	"rotor":        func(r orient.Rotation) (orient.Rotation, error) { return orient.FromRotor(r.Rotor()) },
	"every platform": func(r orient.Rotation) (orient.Rotation, error) {
		return orient.Android.Angles(orient.Aerospace.Frame().Pose(r)).Second().Pose().In(orient.Aerospace.Frame()), nil
	},
}

func TestEveryRepresentationRoundTripsWithoutAllocating(t *testing.T) {
	all := samples()
	for name, trip := range roundTrips {
		for _, r := range all {
			sameRotation(t, name, must(trip(r)), r, roundTripBound)
		}
		if n := testing.AllocsPerRun(10, func() { must(trip(all[len(all)-1])) }); n != 0 {
			t.Errorf("%s allocates %v times", name, n)
		}
	}
}

func TestLawsOfComposition(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		a, b, v := rotations.Draw(t, "a"), rotations.Draw(t, "b"), vectors.Draw(t, "v")
		sameMatrix(t, "body-fixed", a.ThenBodyFixed(b).Matrix(), a.Matrix().Mul(b.Matrix()), 3e-15)
		sameVector(t, "space-fixed", a.ThenSpaceFixed(b).Apply(v), b.Apply(a.Apply(v)), 2e-14)
		sameRotation(t, "inverse", a.Mul(a.Inverse()), orient.Rotation{}, 1e-15)
		sameRotation(t, "to", a.ThenSpaceFixed(a.To(b)), b, 2e-15)
		sameVector(t, "D undoes M", a.Express(a.Apply(v)), v, 2e-14)
		q := a.Quaternion()
		turned := q.Mul(orient.Quaternion{X: v.X, Y: v.Y, Z: v.Z}).Mul(q.Conj())
		sameVector(t, "q v q*", a.Apply(v), orient.Vector{X: turned.X, Y: turned.Y, Z: turned.Z}, 2e-14)
		sameNumber(t, "q q⁻¹", q.Scale(3).Mul(must(q.Scale(3).Inverse())).W, 1, 2e-15)
		if q.W < 0 || !a.Matrix().IsRotation(orient.Defect{Scale: 2e-15, Skew: 2e-15, Determinant: 3e-15}) {
			t.Fatalf("%v is not a positive unit rotation", q)
		}
	})
}

func TestSlerpIsUniformAndShort(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		a, b, f := rotations.Draw(t, "a"), rotations.Draw(t, "b"), rapid.Float64Range(0, 1).Draw(t, "f")
		whole, between := a.AngleTo(b).Radians(), a.Slerp(b, f)
		sameNumber(t, "from a", a.AngleTo(between).Radians(), f*whole, 1e-14)
		sameNumber(t, "to b", between.AngleTo(b).Radians(), (1-f)*whole, 1e-14)
		sameRotation(t, "q to −q", a.Slerp(must(orient.FromQuaternion(a.Quaternion().Scale(-1))), f), a, 1e-15)
	})
}

func TestBetween(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		u := rotations.Draw(t, "direction").Apply(orient.Vector{X: 2})
		angle := rapid.SampledFrom([]orient.Angle{0, 1e-12, 1, math.Pi - 1e-6, math.Pi - 1e-12, math.Pi - 1e-15, math.Pi}).Draw(t, "angle")
		v := must(orient.FromAxisAngle(u.Perpendicular(), angle)).Apply(u).Scale(3)
		r := must(orient.Between(u, v))
		sameVector(t, "lands on v", r.Apply(u.Unit()), v.Unit(), 5e-15)
		sameNumber(t, "is shortest", r.Angle().Radians(), angle.Radians(), 5e-15)
		sameVector(t, "opposite", must(orient.Between(u, u.Scale(-1))).Apply(u), u.Scale(-1), 5e-15)
	})
}

func TestGibbsComposesAndMRPHasAShadow(t *testing.T) {
	g, f := orient.Vector{X: 0.1, Y: -0.4, Z: 0.3}, orient.Vector{X: 0.7, Y: 0.2, Z: -0.5}
	both := must(must(orient.FromGibbs(g)).ThenSpaceFixed(must(orient.FromGibbs(f))).Gibbs())
	sameVector(t, "g then f", both, f.Add(g).Add(f.Cross(g)).Scale(1/(1-f.Dot(g))), 1e-15)
	sameRotation(t, "shadow", must(orient.FromMRP(g.Scale(-1/g.Dot(g)))), must(orient.FromMRP(g)), 1e-15)
}

func TestNearestRotationIsThePolarFactor(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		r, axes := rotations.Draw(t, "r"), rotations.Draw(t, "axes of the stretch")
		k := rapid.SampledFrom([]float64{1e-200, 1, 1e200}).Draw(t, "size")
		stretch := axes.Matrix().Mul(orient.Matrix{{0.2 * k, 0, 0}, {0, k, 0}, {0, 0, 7 * k}}).Mul(axes.DCM())
		sameRotation(t, "R S", must(orient.NearestRotation(r.Matrix().Mul(stretch))), r, 1e-13)
		unlike := orient.Matrix{{1e-200, 0, 0}, {0, 1e200, 0}, {0, 0, 1e-200}}
		sameRotation(t, "scaled columns", must(orient.FromMatrix(r.Matrix().Mul(unlike))), r, 1e-13)
	})
}

func TestRefusals(t *testing.T) {
	errorOf := func(_ any, err error) error { return err }
	for want, err := range map[string]error{
		"zero length":  errorOf(orient.FromQuaternion(orient.Quaternion{})),
		"finite":       errorOf(orient.FromQuaternion(orient.Quaternion{W: math.Inf(1)})),
		"not a finite": errorOf(orient.FromMatrix(orient.Matrix{{math.NaN()}})),
		"the axis":     errorOf(orient.FromAxisAngle(orient.Vector{}, 1)),
		"mirror":       errorOf(orient.FromMatrix(orient.Matrix{{0, 1, 0}, {1, 0, 0}, {0, 0, 1}})),
		"nowhere near": errorOf(orient.FromMatrix(orient.Matrix{{1, 2, 3}, {4, 5, 6}, {7, 8, 9}})),
		"flat":         errorOf(orient.FromMatrix(orient.Matrix{})),
		"no Gibbs":     errorOf(orient.Z.Rotation(180 * deg).Gibbs()),
		"no inverse":   errorOf(orient.Quaternion{}.Inverse()),
		"no direction": errorOf(orient.Between(orient.Vector{}, orient.Vector{X: 1})),
		"gimbal lock":  errorOf(degrees(orient.Aerospace, 10, 90, 0).Rates(orient.Vector{X: 1}, orient.BodyCoordinates)),
	} {
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want an error naming %q", err, want)
		}
	}
}
