package notation_test

import (
	"fmt"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/orient/notation"
)

// snippetValues is one pose in each kind of form that takes its own way through a template.
func snippetValues() (values []notation.Value) {
	pose := orient.Aerospace.Pose(130*orient.Degree, -20*orient.Degree, 70*orient.Degree)
	for _, text := range strings.Fields(`aerospace android windows8 ros:rad unity unreal threejs bunge spice-radec extrinsic-yxz
		intrinsic-xzx:inverse Rz(-a)Rx(-c)Ry(b) quat-xyzw unity:quat matrix px4:dcm matrix:inverse axis-angle mrp`) {
		values = append(values, must(form(text).Against(form("aerospace")).Of(pose)))
	}
	return values
}

// A runner makes a program of a library's snippets, which prints the x, y, z and w of each.
type runner struct {
	name, axes string
	file       string
	program    string // around the snippets
	each       string // around one
	needs, run string // shell commands; the program's file is $0
}

var runners = []runner{
	{
		name: "scipy", file: "main.py", program: "%s", each: "%s\nprint(*r.as_quat())\n",
		needs: `/usr/bin/python3 -c "import scipy"`, run: `/usr/bin/python3 "$0"`,
	},
	{
		name: "eigen", file: "main.cpp", program: "#include <Eigen/Geometry>\n#include <cstdio>\nint main() {\n%s}\n",
		each:  "{\n%s\nstd::printf(\"%%.17g %%.17g %%.17g %%.17g\\n\", q.x(), q.y(), q.z(), q.w());\n}\n",
		needs: "command -v g++ && test -d /usr/include/eigen3", run: `g++ -I/usr/include/eigen3 -o "$0.out" "$0" && "$0.out"`,
	},
	{
		name: "threejs", axes: "threejs", file: "main.cjs", program: "const THREE = require('three');\n%s", each: "{\n%s\nconsole.log(q.x, q.y, q.z, q.w);\n}\n",
		needs: `node -e "require('three')"`, run: `node --no-deprecation "$0"`,
	},
	{
		name: "go", file: "main.go",
		program: "package main\nimport (\"fmt\"; \"github.com/gimbal/gimbal/orient\")\nfunc main() {\n%s}\n",
		each:    "{\nvar err error\n%s\nq := r.Quaternion()\nif err == nil { fmt.Println(q.X, q.Y, q.Z, q.W) }\n}\n",
		needs:   "go version", run: `go run "$0"`,
	},
}

func TestSnippetsRunOnTheRealLibraries(t *testing.T) {
	values := snippetValues()
	for _, r := range runners {
		t.Run(r.name, func(t *testing.T) {
			t.Parallel()
			if err := exec.Command("sh", "-c", r.needs).Run(); err != nil && os.Getenv("CI") != "" {
				t.Fatalf("%s: %v", r.needs, err)
			} else if err != nil {
				t.Skipf("%s is not installed", r.name)
			}
			var snippets strings.Builder
			for _, v := range values {
				fmt.Fprintf(&snippets, r.each, must(notation.Code(r.name, v)))
			}
			path := filepath.Join(t.TempDir(), r.file)
			if err := os.WriteFile(path, fmt.Appendf(nil, r.program, snippets.String()), 0o600); err != nil {
				t.Fatal(err)
			}
			command := exec.Command("sh", "-c", r.run, path)
			command.Stderr = os.Stderr
			printed := strings.Fields(string(must(command.Output())))
			if len(printed) != 4*len(values) {
				t.Fatalf("it printed %v", printed)
			}
			for i, v := range values {
				part := func(n int) float64 { return must(strconv.ParseFloat(printed[4*i+n], 64)) }
				got := orient.Quaternion{X: part(0), Y: part(1), Z: part(2), W: part(3)}
				want := v.Pose().In(form(r.axes).Against(v.Form).Frame())
				if off := must(orient.FromQuaternion(got)).AngleTo(want); off > 1e-11 || math.Abs(got.Norm()-1) > 1e-11 {
					t.Errorf("%v is %g rad off:\n%s", v.Form, off, must(notation.Code(r.name, v)))
				}
			}
		})
	}
}

// The other libraries cannot be run here. These are their documented signatures, for poses
// whose numbers have a closed form.
func TestSnippetsFollowTheDocumentation(t *testing.T) {
	for _, c := range []struct{ name, from, values, want string }{
		{"unity", "aerospace", "30 20 10", "Quaternion.Euler(340f, 30f, 350f)"},
		{"unity", "aerospace:quat", "0.8 0 0 0.6", "new Quaternion(0f, 0.6f, 0f, 0.8f)"},
		{"unreal", "aerospace", "30 20 10", "FRotator R(20, 30, 10)"},
		{"unreal", "aerospace:quat", "0.8 0 0 0.6", "FQuat Q(0, 0, 0.6, 0.8)"},
		{"tf2", "aerospace", "0 45 0", "setRPY(0, -0.78539816339745, 1.570796326795)"},
		{"tf2", "quat-wxyz", "0.8 0 0 0.6", "tf2::Quaternion q(0, 0, 0.6, 0.8)"},
		{"matlab", "android", "30 20 10", `quaternion([-30, -10, -20], "eulerd", "ZYX", "frame")`},
		{"matlab", "quat-xyzw", "0 0 0.6 0.8", "quaternion(0.8, 0, 0, 0.6)"},
		{"mathgl", "quat-xyzw", "0 0 0.6 0.8", "mgl64.Quat{W: 0.8, V: mgl64.Vec3{0, 0, 0.6}}"},
		{"mathgl", "matrix", "0 -1 0 1 0 0 0 0 1", "0, 1, 0,\n\t-1, 0, 0,\n\t0, 0, 1,"},
	} {
		if got := must(notation.Code(c.name, must(notation.Read(c.values, form(c.from))))); !strings.Contains(got, c.want) {
			t.Errorf("%+v: got\n%s", c, got)
		}
	}
}
