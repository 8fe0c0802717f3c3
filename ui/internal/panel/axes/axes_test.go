package axes

import (
	"testing"

	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/orient/notation"
)

func TestWhatIsAssumedLeavesTheIdentityLevelAndFacingNorth(t *testing.T) {
	for _, text := range []string{"quat-wxyz", "opencv:quat-wxyz", "opengl:quat-wxyz", "eun:quat-wxyz", "nwu:quat-wxyz"} {
		form, _ := notation.ParseForm(text)
		pose, err := Assume(form).Pose([]float64{1, 0, 0, 0})
		if err != nil || pose.AngleTo(orient.Aerospace.Pose(0, 0, 0)) > 1e-12 {
			t.Errorf("%s is taken as %v: %v", text, Assume(form), err)
		}
	}
}

func TestOtherAxesKeepTheNumbersRotation(t *testing.T) {
	for _, c := range [][3]string{
		{"quat-xyzw", "enu-flu", "ros:quat-xyzw"},
		{"enu-flu:quat-wxyz", "enu-flu", "ros:quat-wxyz"},
		{"ned-frd:quat-xyzw", "ned-frd", "aerospace:quat-xyzw"},
		{"px4:dcm", "ned-frd", "px4:dcm"},
		{"ros:quat-xyzw", "nwu-flu", "nwu-flu:quat-xyzw"},
		{"aerospace", "enu-flu", "aerospace:enu-flu"},
		{"kuka:rad", "enu-flu", "ros:kuka:rad"},
	} {
		form, _ := notation.ParseForm(c[0])
		frame, _ := orient.ParseFrame(c[1])
		if got := In(form, frame).String(); got != c[2] {
			t.Errorf("%s in %s is %s, not %s", c[0], c[1], got, c[2])
		}
	}
}
