package scene

import (
	"math"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/gimbal/gimbal/orient"
)

func wantAngles(t *testing.T, got orient.Angles, want [3]orient.Angle) {
	t.Helper()
	for i := range want {
		if (got.Values[i] - want[i]).Abs() > 1e-4*deg {
			t.Errorf("%v: angle %d is %v°, want %v°", got.Convention, i, got.Values[i].Degrees(), want[i].Degrees())
		}
	}
}

func wantNear(t *testing.T, what string, got, want orient.Pose) {
	t.Helper()
	if off := got.AngleTo(want); !(off < 1e-9) {
		t.Errorf("%s is %g° off", what, off.Degrees())
	}
}

func TestTheOtherCardsFollow(t *testing.T) {
	s := New()
	s.SetAngles(0, angles(30, 20, 10))
	wantAngles(t, s.Card(1), angles(26.5488, -20.2836, -9.3913))
	wantAngles(t, s.Card(2), angles(330, 20, 10))
	unity, _ := orient.Lookup("unity")
	s.useConvention(unity)
	wantAngles(t, s.Angles(), angles(340, 30, 350))
}

func TestTheActiveCardKeepsItsAnglesAtLock(t *testing.T) {
	s := New()
	s.SetAngles(0, angles(40, 60, 10))
	s.GoToLock()
	wantAngles(t, s.Angles(), angles(40, 90, 10))
	s.Activate(1)
	wantAngles(t, s.Card(0), angles(30, 90, 0))
}

func TestEveryConventionHasALockToGoTo(t *testing.T) {
	for _, c := range slices.Concat(orient.Platforms(), orient.AngleSets(), orient.Sequences()) {
		s := New()
		s.useConvention(c)
		s.GoToLock()
		if s.Angles().Lock().State != orient.Locked {
			t.Errorf("%v is %v", c, s.Angles().Lock().State)
		}
	}
}

func TestAHandTurnsTheNearSideItsOwnWay(t *testing.T) {
	s := seenFrom("front") // the nose points at the camera, which has the west on its right
	s.SetAngles(0, angles(0, 0, 0))
	s.TurnByHand(30*deg, 0)
	wantAngles(t, s.Angles(), angles(330, 0, 0))
	s.SetAngles(0, angles(0, 0, 0))
	s.TurnByHand(0, 30*deg)
	wantAngles(t, s.Angles(), angles(0, -30, 0))
}

func TestTheFormulaInSymbolsIsTheMatrix(t *testing.T) {
	rng, factor := rand.New(rand.NewPCG(1, 2)), regexp.MustCompile(`^[+−]|^[01]$`)
	for _, c := range slices.Concat(orient.Platforms(), orient.AngleSets(), orient.Sequences()) {
		a := orient.Angles{Convention: c, Values: randomAngles(rng)}
		_, product := Expand(c)
		for entry := range 9 {
			sum := 0.0
			for _, term := range product[entry/3][entry%3] {
				value, rest := map[bool]float64{true: -1, false: 1}[strings.HasPrefix(term, "−")], factor.ReplaceAllString(term, "")
				for rest != "" {
					index := -1
					for i, p := range c.Parameters() {
						if strings.HasPrefix(rest[1:], p.Symbol) && (index < 0 || len(p.Symbol) > len(c.Parameters()[index].Symbol)) {
							index = i
						}
					}
					value *= map[byte]func(float64) float64{'s': math.Sin, 'c': math.Cos}[rest[0]](a.Values[index].Radians())
					rest = rest[1+len(c.Parameters()[index].Symbol):]
				}
				sum += value
			}
			if want := a.Rotation().Matrix()[entry/3][entry%3]; math.Abs(sum-want) > 1e-12 {
				t.Fatalf("%v: %v is %g, want %g", c, product[entry/3][entry%3], sum, want)
			}
		}
	}
}

func TestEveryWayGoesFromLevelToThePose(t *testing.T) {
	s := New()
	s.SetAngles(0, angles(90, 30, 45))
	s.SetInstrument(Steps)
	at := func(way Way, progress float64) orient.Pose {
		s.Seek(progress)
		return s.frame().Pose(s.Partial(way).Product)
	}
	for _, way := range []Way{BodyFixed, SpaceFixed, SingleTurn} {
		wantNear(t, "the start", at(way, 0), orient.Aerospace.Pose(0, 0, 0))
		wantNear(t, "the end", at(way, 1), s.Pose())
	}
	wantNear(t, "the first body-fixed turn", at(BodyFixed, 1./3), orient.Aerospace.Pose(90*deg, 0, 0))
	wantNear(t, "the first space-fixed turn", at(SpaceFixed, 1./3), orient.Aerospace.Pose(0, 0, 45*deg))
	if got := s.Pivot(BodyFixed, 2) + ", " + s.Pivot(SpaceFixed, 1); got != "x″, fixed y" {
		t.Errorf("the pivots are %s", got)
	}
}

func TestVectors(t *testing.T) {
	s := New()
	s.SetAngles(0, angles(0, 30, 0))
	for turns, want := range map[bool]orient.Vector{false: {X: -0.5, Z: math.Sqrt(0.75)}, true: {X: 0.5, Z: math.Sqrt(0.75)}} {
		s.VectorTurns = turns
		if s.Vectors()[0].Result.Sub(want).Norm() > 1e-12 {
			t.Errorf("gravity is %v, want %v", s.Vectors()[0].Result, want)
		}
	}
	s.Dip, s.To = 70*deg, 1
	if turn, err := s.ShortestTurn(); err != nil || (turn.Angle()-20*deg).Abs() > 1e-12 {
		t.Errorf("gravity is %v° from a field that dips 70° (%v)", turn.Angle().Degrees(), err)
	}
}

func TestTwoPoses(t *testing.T) {
	s := New()
	s.SetInstrument(TwoPoses)
	s.SetAngles(0, angles(90, 0, 0))
	s.Edit(1)
	s.SetAngles(0, angles(0, 0, 90))
	for _, at := range []float64{0, 0.3, 1} {
		if speed := s.PathSpeed(0, at); (speed - 30*deg).Abs() > 1e-6 { // 120° in four seconds
			t.Errorf("slerp turns at %v° a second", speed.Degrees())
		}
	}
	wantNear(t, "half way in angles", s.Path(1, 0.5), orient.Aerospace.Pose(45*deg, 0, 45*deg))
	s.Pairing = ComposeBodyFixed
	wantNear(t, "A then B, body-fixed", s.Path(0, 1), orient.Aerospace.Pose(90*deg, 0, 90*deg))
	s.Pairing = ComposeSpaceFixed
	wantNear(t, "B then A, space-fixed", s.Path(1, 1), orient.Aerospace.Pose(90*deg, 0, 90*deg))
}

func TestEulerRatesRunAwayNearLock(t *testing.T) {
	s := New()
	s.SetInstrument(Rates)
	s.SetAngles(0, angles(0, 89, 0))
	s.SetSpin(orient.Vector{Z: 1}, orient.BodyCoordinates)
	if got, want := s.SpinAt(0).Rates[0].Radians(), 1/math.Cos(89*deg.Radians()); math.Abs(got-want) > 1e-9 {
		t.Errorf("yaw changes at %g, want %g", got, want)
	}
	if dot := s.SpinAt(0).Quaternion.Dot(s.SpinAt(1).Quaternion); math.Abs(dot+1) > 1e-12 {
		t.Errorf("after one revolution q · q₀ is %g, want −1", dot)
	}
}

func TestMotionIsTheSameAtAnyFrameRate(t *testing.T) {
	for _, lesson := range Lessons() {
		start := New()
		for n := range lesson.Steps {
			start.Enter(&lesson.Steps[n])
			slow, fast := start, start
			for range 3 {
				slow.Advance(600 * time.Millisecond)
				for range 120 {
					fast.Advance(5 * time.Millisecond)
				}
				if slow.Pose().AngleTo(fast.Pose()) > 1e-9 || math.Abs(slow.Progress()-fast.Progress()) > 1e-9 || (slow.camera.Bearing-fast.camera.Bearing).Abs() > 1e-9 {
					t.Fatalf("%s, step %d: the frame rate changes the motion", lesson.Name, n+1)
				}
			}
			start.Settle()
		}
	}
}

func TestMountingAModel(t *testing.T) {
	const plusX, plusY, minusZ, plusZ = 0, 2, 5, 4
	level := orient.Aerospace.Pose(0, 0, 0)
	axes := Aircraft().Mounted(plusX, minusZ).at(level, 1).Axes
	if axes[0].Y < 0.999 || axes[2].Z > -0.999 || axes[1].X < 0.999 {
		t.Errorf("with x forward and z down, the file's axes lie along %v", axes)
	}
	if forward, up := Aircraft().Mounted(plusZ, plusZ).Mounting(); forward != plusZ || up != plusY {
		t.Errorf("forward and up are %d and %d", forward, up)
	}
}
