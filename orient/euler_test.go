package orient_test

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/gimbal/gimbal/orient"
)

const roundTripBound = 5e-15

func randomAngles(c orient.Convention, rng *rand.Rand) orient.Angles {
	a := orient.Angles{Convention: c}
	for n := range a.Values {
		a.Values[n] = orient.Angle(rng.Float64()*2-1) * math.Pi
	}
	return a
}

func TestRotationIsTheProductOfItsFactors(t *testing.T) {
	rng := rand.New(rand.NewPCG(3, 4))
	for _, c := range everyConvention() {
		for range 50 {
			a, f := randomAngles(c, rng), c.Factors()
			turns := a.Turns()
			want := elementary(f[0].Axis, turns[0]).Mul(elementary(f[1].Axis, turns[1])).Mul(elementary(f[2].Axis, turns[2]))
			sameMatrix(t, c.Name(), a.Rotation().Matrix(), want, 3e-15)
		}
	}
}

func checkRoundTrip(t *testing.T, c orient.Convention, r orient.Rotation) orient.Angle {
	t.Helper()
	a := c.Decompose(r)
	sameRotation(t, c.Name(), a.Rotation(), r, roundTripBound)
	for n, p := range c.Parameters() {
		if v := a.Values[n]; v < p.Range.Min || v > p.Range.Max || v == p.Range.Max && !p.Range.Closed || v == 0 && math.Signbit(v.Radians()) {
			t.Fatalf("%s: %s = %v° is outside its range", c, p.Name, v.Degrees())
		}
	}
	return a.Rotation().AngleTo(r)
}

func TestRoundTripOnALadderOfOffsetsFromLock(t *testing.T) {
	rng := rand.New(rand.NewPCG(5, 6))
	ladder := []orient.Angle{0}
	for offset := orient.Angle(1e-17); offset < 2; offset *= 1.8 {
		ladder = append(ladder, offset, -offset)
	}
	var worst orient.Angle
	for _, c := range everyConvention() {
		for _, singular := range c.Singular() {
			for _, offset := range ladder {
				for range 20 {
					a := randomAngles(c, rng)
					a.Values[c.Factors()[1].Index] = singular + offset
					worst = max(worst, checkRoundTrip(t, c, a.Rotation()))
				}
			}
		}
	}
	t.Logf("worst round trip: %.2g rad", worst)
}

func TestRoundTripAtAwkwardRotationsAndRangeEdges(t *testing.T) {
	for _, c := range everyConvention() {
		for _, r := range samples() {
			checkRoundTrip(t, c, r)
		}
		for n := range 8 * 8 * 8 {
			a := degrees(c, orient.Angle(n%8*45), orient.Angle(n/8%8*45), orient.Angle(n/64*45))
			checkRoundTrip(t, c, a.Rotation())
		}
	}
}

func TestAtLockTheRightmostTurnIsZeroInEveryFrame(t *testing.T) {
	rng := rand.New(rand.NewPCG(7, 8))
	for _, c := range everyConvention() {
		for n := range 400 {
			a := randomAngles(c, rng)
			a.Values[c.Factors()[1].Index] = c.Singular()[n%2]
			via := orient.Platforms()[n%13].Frame()
			back := c.Angles(via.Pose(a.Pose().In(via)))
			if back.Turns()[2] != 0 || back.Lock() != (orient.Lock{State: orient.Locked}) {
				t.Fatalf("%s: %v came back as %v", c, a.Values, back.Values)
			}
			sameRotation(t, "an equivalent triple", a.Equivalent(1).Rotation(), a.Rotation(), 1e-14)
		}
	}
}

func TestLockStates(t *testing.T) {
	for pitch, want := range map[orient.Angle]orient.LockState{
		0: orient.Free, 79.99: orient.Free, 80: orient.Near, -80: orient.Near, 89.98: orient.Near,
		89.99: orient.Locked, 90: orient.Locked, 90.01: orient.Locked, 100: orient.Near, 270: orient.Locked,
	} {
		if got := degrees(orient.Aerospace, 0, pitch, 0).Lock().State; got != want {
			t.Errorf("pitch %v is %v, want %v", pitch, got, want)
		}
	}
	sameNumber(t, "Android locks on roll", degrees(orient.Android, 0, 90, 30).Lock().Margin.Degrees(), 60, 1e-12)
	sameNumber(t, "gain at 30°", degrees(named("bunge"), 0, 150, 0).Lock().Gain(), 2, 1e-12)
}

func TestCoupling(t *testing.T) {
	for pitch, want := range map[orient.Angle]float64{90: 30, -90: 50} {
		_, combined := degrees(orient.Aerospace, 40, pitch, 10).Coupling()
		sameNumber(t, "yaw ∓ roll", combined.Degrees(), want, 1e-12)
	}
}

func TestSecondSolution(t *testing.T) {
	sameDegrees(t, "aerospace", degrees(orient.Aerospace, 30, 20, 10).Second(), 210, 160, -170)
	sameDegrees(t, "z-x-z", degrees(named("intrinsic-zxz"), 30, 20, 10).Second(), -150, -20, -170)
	for _, c := range everyConvention() {
		for _, r := range samples() {
			sameRotation(t, c.Name(), c.Decompose(r).Second().Rotation(), r, 1e-14)
		}
	}
}

func TestNearestFollowsALoopThroughLock(t *testing.T) {
	previous := degrees(orient.Aerospace, 350, 0, 20)
	for pitch := orient.Angle(0); pitch <= 720; pitch += 5 {
		previous = previous.Nearest(degrees(orient.Aerospace, 350, pitch, 20).Rotation())
		sameDegrees(t, "along the loop", previous, 350, float64(pitch), 20)
	}
}

func TestHeading(t *testing.T) {
	for c, want := range map[orient.Convention]float64{orient.Aerospace: 30, orient.Android: 30, orient.Windows8: 330} {
		heading, _ := degrees(c, 30, 0, 0).Heading()
		sameNumber(t, c.Name(), heading.Degrees(), want, 1e-12)
	}
	if _, ok := degrees(named("ros"), 0, 0, 0).Heading(); ok {
		t.Error("ROS has a heading")
	}
}

func TestBadSequencesAreRefused(t *testing.T) {
	_, repeated := orient.Intrinsic(orient.X, orient.X, orient.Y)
	_, unknown := orient.Extrinsic(orient.X, 7, orient.Y)
	_, reused := orient.Product([3]orient.Factor{{Axis: orient.X}, {Axis: orient.Y}, {Axis: orient.Z}})
	if repeated == nil || unknown == nil || reused == nil {
		t.Errorf("got %v; %v; %v", repeated, unknown, reused)
	}
}

func TestPosesFollowTheChangeOfAxesLaw(t *testing.T) {
	for _, from := range orient.Platforms() {
		for _, to := range orient.Platforms() {
			f, g := from.Frame(), to.Frame()
			for _, r := range awkward() {
				want := g.WorldAxes().Transpose().Mul(f.WorldAxes()).Mul(r.Matrix()).Mul(f.BodyAxes().Transpose()).Mul(g.BodyAxes())
				sameMatrix(t, from.Name()+" to "+to.Name(), f.Pose(r).In(g).Matrix(), want, 2e-15)
			}
		}
	}
}

// benchmarkSize is too many inputs for the branch predictor to learn.
const benchmarkSize = 1 << 20

func benchmarkAngles() [][3]orient.Angle {
	rng, inputs := rand.New(rand.NewPCG(1, 1)), make([][3]orient.Angle, benchmarkSize)
	for i := range inputs {
		inputs[i] = randomAngles(orient.Convention{}, rng).Values
		inputs[i][1] /= 2
	}
	return inputs
}

func BenchmarkEulerToQuat(b *testing.B) {
	zyx, inputs, results := named("intrinsic-zyx"), benchmarkAngles(), make([]orient.Quaternion, benchmarkSize)
	for i := 0; b.Loop(); i = (i + 1) % benchmarkSize {
		results[i] = zyx.Rotation(inputs[i][0], inputs[i][1], inputs[i][2]).Quaternion()
	}
}

func BenchmarkQuatToEuler(b *testing.B) {
	zyx, results, inputs := named("intrinsic-zyx"), benchmarkAngles(), make([]orient.Rotation, benchmarkSize)
	for i, a := range results {
		inputs[i] = zyx.Rotation(a[0], a[1], a[2])
	}
	for i := 0; b.Loop(); i = (i + 1) % benchmarkSize {
		results[i] = zyx.Decompose(inputs[i]).Values
	}
}
