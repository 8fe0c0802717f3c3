package scene

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/gimbal/gimbal/orient"
)

func TestAtLockNoSliderTurnsAboutTheLostAxis(t *testing.T) {
	const nudge = 1e-4
	rng := rand.New(rand.NewPCG(13, 3))
	for _, c := range everyConvention() {
		s := sceneIn(c, randomAngles(rng))
		s.GoToLock()
		for index := range 3 {
			nudged := s.Angles()
			nudged.Values[index] += nudge
			axis, _ := nudged.Pose().In(s.frame()).Mul(s.Pose().In(s.frame()).Inverse()).AxisAngle()
			if lost := s.LostAxis(); math.Abs(axis.Dot(lost)) > 1e-9 || math.Abs(lost.Norm()-1) > 1e-9 {
				t.Errorf("%v: slider %d turns about %v, and the lost axis is %v", s.Angles(), index, axis, lost)
			}
		}
	}
}

func TestNearLockTheOuterRingsSpinAtTheTangentAndTheSecant(t *testing.T) {
	for pitch, want := range map[orient.Angle][]string{
		70:  nil,
		82:  {"nearly lost", "yaw must spin 7.1× as fast", "roll must spin 7.2× as fast"},
		-89: {"nearly lost", "yaw must spin 57.3× as fast", "roll must spin 57.3× as fast"},
		90:  {"the lost axis"},
	} {
		s := sceneIn(orient.Aerospace, angles(50, pitch, 15))
		s.Layers = RingsLayer
		if got := labelsOf(&s); !slices.Equal(got, want) {
			t.Errorf("at pitch %g° the labels are %q", pitch, got)
		}
	}
}
