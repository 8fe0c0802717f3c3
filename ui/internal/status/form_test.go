package status

import (
	"strings"
	"testing"

	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/orient/notation"
)

func TestFormName(t *testing.T) {
	for spelling, want := range map[string]string{
		"aerospace:quat-xyzw":   "Aerospace quaternion, scalar last",
		"quat-wxyz:inverse":     "quaternion, scalar first, inverse",
		"ros:rad":               "ROS angles, radians",
		"ros:rdf:dcm":           "ROS matrix, world to body, RDF body",
		"ros:extrinsic-xyz":     "extrinsic x-y-z angles, degrees, ROS axes",
		"nwu-flu:rotvec":        "rotation vector, degrees, NWU world, FLU body",
		"Rz(-a)Rx(-b)Ry(c):rad": "Rz(-a)Rx(-b)Ry(c) angles, radians",
	} {
		form, err := notation.ParseForm(spelling)
		if got := FormName(form); err != nil || got != want {
			t.Errorf("%s is named %q (%v), want %q", spelling, got, err, want)
		}
	}
}

func TestFormsThatDifferHaveDifferentNames(t *testing.T) {
	platforms := []string{"", "none"}
	for _, p := range orient.Platforms() {
		platforms = append(platforms, p.Name())
	}
	kinds := strings.Fields("quat-wxyz quat-xyzw matrix dcm axis-angle rotvec gibbs mrp cayley-klein rotor " +
		"intrinsic-zyx extrinsic-zyx kuka aerospace ros Rz(-a)Rx(-b)Ry(c) Rz(a)Rx(-b)Ry(c)")
	spellingOf := map[string]string{}
	for _, platform := range platforms {
		for _, kind := range append(kinds, "") {
			for _, rest := range []string{"", "rad", "inverse", "nwu", "rdf", "enu-flu", "ned-frd:rad:inverse"} {
				var form notation.Form
				if form.UnmarshalText([]byte(strings.Join(strings.Fields(platform+" "+kind+" "+rest), ":"))) != nil {
					continue
				}
				name := FormName(form)
				if other, taken := spellingOf[name]; taken && other != form.String() {
					t.Errorf("%s and %v are both %q", other, form, name)
				}
				spellingOf[name] = form.String()
			}
		}
	}
	if len(spellingOf) < 1000 {
		t.Errorf("only %d forms were tried", len(spellingOf))
	}
}
