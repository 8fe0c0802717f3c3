package notation_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/orient/notation"
)

func TestParseForm(t *testing.T) {
	for text, want := range map[string]string{
		"NED": "aerospace", "rad:ROS": "ros:rad", "unity:quat": "unity:quat-xyzw", "quat": "quat-wxyz",
		"inverse:dcm:px4": "px4:dcm:inverse", "3-2-1": "intrinsic-zyx", "kuka:ros:deg": "ros:kuka",
		"rz(-A) rx(-b) ry(c)": "Rz(-a)Rx(-b)Ry(c)", "Rz(a+90)Rx(90-b)Rz(c)": "Rz(90+a)Rx(90-b)Rz(c)",
	} {
		if got := form(text).String(); got != want {
			t.Errorf("%q is %q, want %q", text, got, want)
		}
	}
}

func TestParseFormRefuses(t *testing.T) {
	for text, reason := range map[string]string{
		"zyx": "intrinsic-zyx (about the body's moved axes) or extrinsic-zyx", "androd": "did you mean android?",
		"quaternion": "did you mean quat?", "ros:unity": "one platform", "quat:dcm": "one representation",
		"ros:deg:rad": "one unit", "rad": "needs a platform", "ros:": "empty", "3-3-1": "twice in a row",
		"Rz(a)Rx(a)Ry(c)": "once", "Rz(a)Rx(b)": "three turns",
	} {
		if _, err := notation.ParseForm(text); err == nil || !strings.Contains(err.Error(), reason) {
			t.Errorf("%q: got %v, want an error with %q", text, err, reason)
		}
	}
}

func FuzzParseForm(f *testing.F) {
	for _, seed := range everyForm() {
		f.Add(seed.String())
	}
	f.Fuzz(func(t *testing.T, text string) {
		first, err := notation.ParseForm(text)
		if err != nil {
			return
		}
		if second, err := notation.ParseForm(first.String()); err != nil || second.String() != first.String() {
			t.Fatalf("%q prints as %q, which reads as %q: %v", text, first, second, err)
		}
	})
}

func everyForm() (forms []notation.Form) {
	names := strings.Fields("quat-wxyz quat-xyzw matrix dcm axis-angle rotvec gibbs mrp cayley-klein rotor Rz(-a)Rx(90-c)Ry(b)")
	for _, c := range append(orient.AngleSets(), orient.Sequences()...) {
		names = append(names, c.Name())
	}
	for _, name := range names {
		forms = append(forms, form(name), form("unity:rad:"+name), form("aerospace:inverse:"+name))
	}
	for _, p := range orient.Platforms() {
		forms = append(forms, form(p.Name()), form(p.Name()+":rad:inverse"))
	}
	return forms
}

func randomPose(rng *rand.Rand) orient.Pose {
	return must(form("ros:quat").Pose([]float64{rng.NormFloat64(), rng.NormFloat64(), rng.NormFloat64(), rng.NormFloat64()}))
}

func TestWhatIsCopiedPastesBack(t *testing.T) {
	if testing.Short() {
		t.Skip("it takes long")
	}
	rng := rand.New(rand.NewPCG(1, 2))
	for _, f := range everyForm() {
		v := must(f.Of(randomPose(rng)))
		for name, from := range map[string]notation.Form{"numbers": f, "json": {}, "text": {}, "gimbal": {}} {
			text := must(notation.Code(name, v))
			back, err := notation.Read(text, from)
			if err != nil || back.Form.Frame() != f.Frame() || back.Pose().AngleTo(v.Pose()) > 1e-11 {
				t.Errorf("%v as %s: %q came back as %v, %v", f, name, text, back, err)
			}
		}
	}
}

func TestPrintingEdges(t *testing.T) {
	got := must(form("aerospace").Value(359.999, -0.00001, 179.999)).Texts(2)
	if fmt.Sprint(got) != "[0.00 0.00 -180.00]" {
		t.Errorf("got %v", got)
	}
}

func TestExplainLock(t *testing.T) {
	for text, want := range map[string]string{
		"aerospace 40 90 10":  "yaw and roll turn about the same axis: only yaw − roll = 30° counts",
		"aerospace 40 -90 10": "yaw and roll turn about the same axis: only yaw + roll = 50° counts",
		"aerospace 40 20 10":  "",
	} {
		if got := must(notation.Read(text, notation.Form{})).ExplainLock(); got != want {
			t.Errorf("%s: %q, want %q", text, got, want)
		}
	}
}

func TestStreamingDoesNotAllocate(t *testing.T) {
	in, out := []float64{30, 20, 10}, make([]float64, 0, 9)
	for _, to := range everyForm() {
		from := form("aerospace")
		if n := testing.AllocsPerRun(5, func() { out = must(to.AppendNumbers(out[:0], must(from.Pose(in)))) }); n != 0 {
			t.Errorf("to %v: %v allocations", to, n)
		}
	}
}

func Example() {
	from, _ := notation.ParseForm("aerospace")
	to, _ := notation.ParseForm("ros")
	value, _ := notation.Read("roll: 10°, pitch: 20°, yaw: 30°", from)
	converted, _ := value.Convert(to)
	fmt.Println(converted.Text(1))
	// Output: ros  roll 10.0°  pitch -20.0°  yaw 60.0°
}

func ExampleCode() {
	value, _ := notation.Read("aerospace 30 20 10", notation.Form{})
	code, _ := notation.Code("unity", value)
	fmt.Println(code)
	// Output:
	// // body to world; world x east, y up, z north; body x right, y up, z forward
	// Quaternion q = Quaternion.Euler(340f, 30f, 350f);
}
