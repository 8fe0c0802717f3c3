package notation_test

import (
	"testing"

	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/orient/notation"
)

// writtenValues returns a large turn, a small one and none, in the usual forms of a platform.
func writtenValues(platform string) (values []notation.Value) {
	kinds := []string{
		"", ":rad", ":inverse", ":intrinsic-zxz", ":extrinsic-xyz:rad", ":quat-wxyz", ":quat-xyzw", ":matrix", ":dcm",
		":axis-angle", ":axis-angle:rad", ":rotvec", ":rotvec:rad",
	}
	for _, angles := range [][]float64{{140, -25, 70}, {1.5, 0.25, -2.5}, {0, 0, 0}} {
		pose := must(form(platform).Pose(angles))
		for _, kind := range kinds {
			values = append(values, must(form(platform+kind).Of(pose)))
		}
	}
	return values
}

func TestWhatIsWrittenReadsBack(t *testing.T) {
	if testing.Short() {
		t.Skip("it takes long")
	}
	const within = 0.02 * orient.Degree // LaTeX has four decimals
	for _, platform := range []string{"aerospace", "android", "windows8", "ros", "unity", "unreal", "threejs", "blender"} {
		for _, v := range writtenValues(platform) {
			texts := map[string]string{"Text": v.Text(6), "String": v.String()}
			for _, name := range notation.CodeNames() {
				texts[name] = must(notation.Code(name, v))
			}
			delete(texts, "numbers") // bare numbers cannot say what they are
			for name, text := range texts {
				got, err := notation.ReadNear(text, form(platform))
				if err != nil {
					t.Errorf("%v as %s, %q: %v", v.Form, name, text, err)
				} else if got.Pose().AngleTo(v.Pose()) > within {
					t.Errorf("%v as %s, %q: read as %v", v.Form, name, text, got)
				}
			}
		}
	}
}

func TestBareNumbersReadBackInTheirOwnForm(t *testing.T) {
	for _, v := range writtenValues("android") {
		text := must(notation.Code("numbers", v))
		got, err := notation.Read(text, v.Form)
		if err != nil || got.Pose().AngleTo(v.Pose()) > 1e-9 {
			t.Errorf("%v, %q: got %v, %v", v.Form, text, got, err)
		}
	}
}
