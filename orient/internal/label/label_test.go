package label

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/gimbal/gimbal/orient"
)

func header(names string) []Label { return ParseAll(strings.Split(names, ",")) }

func TestANameIsTakenApartHoweverItIsWritten(t *testing.T) {
	for _, c := range []struct{ name, part, stem, unit string }{
		{"Quat_W", "w", "quat", ""},
		{"quatW", "w", "quat", ""},
		{" QW ", "w", "q", ""},
		{"q₀", "0", "q", ""},
		{"q[3]", "3", "q", ""},
		{"Mat[1][2]", "12", "mat", ""},
		{"field.orientation.x", "x", "field orientation", ""},
		{"Yaw (°)", "yaw", "", "deg"},
		{"yaw [º]", "yaw", "", "deg"}, // the ordinal sign, which many keyboards have in place of a degree sign
		{"pitch_radians", "pitch", "", "rad"},
		{"Roll | Phi | X", "roll", "", ""},
		{"Pitch_Y", "pitch", "", ""},
		{"omega_x", "x", "omega", ""},
		{"delta", "delta", "", ""},
		{"delta_x", "x", "delta", ""},
		{"ψ", "psi", "", ""},
		{"phi_1", "phi1", "", ""},
		{"Tangage", "pitch", "", ""},
		{"rollspeed", "roll", "speed", ""},
		{"yaw (deg/s)", "yaw", "", Other},
		{"x (m)", "x", "", Other},
		{"Time (µs)", "", "time", "us"},
		{"temperature", "", "temperature", ""},
		{"", "", "", ""},
		{"\xff()", "", "", ""},
	} {
		if l := Parse(c.name); l.Part != c.part || l.Stem != c.stem || l.Unit != c.unit {
			t.Errorf("%q is %+v, want the part %q of %q in %q", c.name, l, c.part, c.stem, c.unit)
		}
	}
}

func TestANameTellsWhatItsNumberIsFor(t *testing.T) {
	for role, names := range map[Role]string{
		Unknown:     "x,value,",
		Orientation: "yaw,qx,rx,Euler_Z,pose.orientation.w,x (deg)",
		Position:    "px,pose.position.x,latitude",
		Clock:       "t,Timestamp,GPSTime,millis,Zeit",
		Rate:        "yaw_rate,rollspeed,gyro_x,vx,orientation velocity z",
		Increment:   "delta_yaw,dq_w,dx",
		SetPoint:    "DesRoll,cmdyaw,q_d[0],target.orientation.x",
		Measure:     "ax,mag_z,yaw_error,orientation_covariance[0],x (mm)",
	} {
		for name := range strings.SplitSeq(names, ",") {
			got := Parse(name).Role()
			if got != role || got.MayBeAttitude() != (role == Unknown || role == Orientation) {
				t.Errorf("%q is %v, want %v", name, got, role)
			}
		}
	}
}

func TestATitleTellsWhatItsListIsFor(t *testing.T) {
	for title, want := range map[string]Role{"rpy": Orientation, "xyz": Position, "t": Position, "v": Rate, "scale": Measure, "result": Unknown} {
		if got := Parse(title).Heading(); got != want {
			t.Errorf("%q stands over %v, want %v", title, got, want)
		}
	}
}

func TestANamedUnitGivesAFactor(t *testing.T) {
	for name, toDegrees := range map[string]float64{
		"yaw": 1, "yaw_deg": 1, "yaw (rad)": 180 / math.Pi, "yaw_cdeg": 0.01, "yaw [mrad]": 0.18 / math.Pi, "x (mm)": 1,
	} {
		if got := Parse(name).To(orient.Degree); math.Abs(got/toDegrees-1) > 1e-15 {
			t.Errorf("%q is taken to degrees by %v, want %v", name, got, toDegrees)
		}
	}
	if got := Parse("yaw_cdeg").In("deg").To(orient.Degree); got != 1 {
		t.Errorf("a unit beside the number should outrank the name's, but the factor is %v", got)
	}
}

func TestTheLikeliestGroupOfAHeaderComesFirst(t *testing.T) {
	for _, c := range []struct {
		header  string
		shape   Shape
		members []int
	}{
		{"t,qx,qy,qz,qw", Quaternion, []int{4, 1, 2, 3}},
		{"q0,q1,q2,q3", Quaternion, []int{0, 1, 2, 3}},
		{"q1,q2,q3,q4", Indexed, []int{0, 1, 2, 3}}, // the scalar may be first or last
		{"roll,pitch,yaw", Angles, []int{0, 1, 2}},
		{"roll,pitch,yaw,qw,qx,qy,qz", Quaternion, []int{3, 4, 5, 6}},
		{"x,y,z,heading,pitch,roll", Angles, []int{3, 4, 5}},
		{"DesRoll,Roll,DesPitch,Pitch,DesYaw,Yaw", Angles, []int{1, 3, 5}},
		{"gimbal_yaw,gimbal_pitch,gimbal_roll,yaw,pitch,roll", Angles, []int{3, 4, 5}},
		{"angle,x,y,z", AxisAngle, []int{1, 2, 3, 0}},
		{"r11,r21,r31,r12,r22,r32,r13,r23,r33", Matrix, []int{0, 3, 6, 1, 4, 7, 2, 5, 8}},
		{"flight 7 qw,qx,qy,qz", Quaternion, []int{0, 1, 2, 3}},
		{"yaw,pitch,roll as measured", Angles, []int{0, 1, 2}},
	} {
		labels := header(c.header)
		groups := Groups(labels)
		if len(groups) == 0 || groups[0].Shape != c.shape || !slices.Equal(groups[0].Members, c.members) {
			t.Errorf("%s has %+v, want shape %d of %v first", c.header, groups, c.shape, c.members)
		}
	}
}

func TestARobotsWIsAnAngleAndNoScalar(t *testing.T) {
	if groups := All(header("X,Y,Z,W,P,R")); len(groups) != 2 || !slices.Equal(groups[1].Members, []int{3, 4, 5}) {
		t.Errorf("FANUC's position and angles are %+v", groups)
	}
	if groups := Groups(header("x,y,z,w,p,q,r")); len(groups) == 0 || groups[0].Shape != Quaternion {
		t.Errorf("a quaternion and the body's rates are %+v", groups)
	}
}

func TestOtherQuantitiesAreNeverTheAttitude(t *testing.T) {
	for _, names := range []string{"", "yaw,pitch", "qx,qy,qz", "gx,gy,gz,ax,ay,az", "yaw_rate,pitch_rate,roll_rate", "x (m),y (m),z (m)"} {
		if groups := Groups(header(names)); len(groups) > 0 {
			t.Errorf("%q has %+v", names, groups)
		}
	}
	if bare := header("x,y,z"); len(Groups(bare)) != 1 || Telling(bare) || !Telling(header("rx,ry,rz")) {
		t.Error("x, y and z may be angles, but only rx, ry and rz say that they are")
	}
	var roles []Role
	for _, g := range All(header("gx,gy,gz,yaw,pitch,roll,px,py,pz")) {
		roles = append(roles, g.Role)
	}
	if !slices.Equal(roles, []Role{Rate, Orientation, Position}) {
		t.Errorf("all the groups are %v", roles)
	}
}

func TestAnglesAreFoundByNameInAnyOrder(t *testing.T) {
	for names, want := range map[string][]int{
		"yaw,pitch,roll":     {0, 1, 2},
		"Roll,Pitch,Yaw":     {2, 1, 0},
		"pitch,bank,heading": {2, 0, 1},
		"φ,θ,ψ":              {2, 1, 0},
		"r,p,y":              {2, 1, 0},
		"rx,ry,rz":           {2, 1, 0},
		"yaw,yaw,roll":       nil,
		"ra,dec,twist":       nil,
		"yaw,pitch":          nil,
	} {
		if got, ok := Order(orient.Aerospace, header(names)); !slices.Equal(got, want) || ok != (want != nil) {
			t.Errorf("%s has the order %v, want %v", names, got, want)
		}
	}
	if _, ok := Order(orient.Windows8, header("heading,pitch,roll")); ok {
		t.Error("a heading was taken for a yaw that runs the other way")
	}
	if !MayName(orient.Aerospace, 0, Parse("heading")) || MayName(orient.Aerospace, 1, Parse("heading")) {
		t.Error("a heading is the first of the aerospace angles, and only that")
	}
}

func TestInitialsAreSpeltOut(t *testing.T) {
	for word, want := range map[string]string{"RPY": "roll pitch yaw", "hpr": "heading pitch roll", "xyzw": "x y z w", "xyz": "", "rpp": "", "": ""} {
		if got := strings.Join(Spell(word), " "); got != want {
			t.Errorf("%q spells %q, want %q", word, got, want)
		}
	}
}

func TestAHeadingCoversOnlyItsOwnNumbers(t *testing.T) {
	var scope Scope
	for _, c := range []struct{ heading, name, want string }{
		{"Mag", "x", "Mag x"},
		{"", "y", "Mag y"},
		{"", "z", "Mag z"},
		{"", "q0", "q0"},
		{"Gyro", "x", "Gyro x"},
		{"", "x", "x"}, // a part that comes again starts something else
		{"target", "x", "target x"},
		{"", "yaw", "target yaw"},
	} {
		if got := scope.Name(c.heading, c.name); got != c.want {
			t.Errorf("%q under %q is %q, want %q", c.name, c.heading, got, c.want)
		}
	}
	if l := Parse(Nameless("T_w_c") + " angle"); l.Part != "angle" {
		t.Errorf("a heading changed the part to %q", l.Part)
	}
}

func TestALoneNumbersNameMayHaveSeveralWords(t *testing.T) {
	for _, c := range []struct{ words, heading, name string }{
		{"", "", ""},
		{"the IMU yaw", "IMU", "yaw"},
		{"IMU yaw (deg)", "IMU", "yaw (deg)"},
		{"ψ yaw", "", "ψ yaw"},
		{"yaw rate", "", "yaw rate"},
	} {
		if heading, name := Single(strings.Fields(c.words)); heading != c.heading || name != c.name {
			t.Errorf("%q is %q under %q", c.words, name, heading)
		}
	}
}

func TestAColumnThatTheUserChoseLosesItsOtherRole(t *testing.T) {
	for name, want := range map[string]string{"DesYaw (deg)": "yaw deg", "q_d[0]": "q 0", "imu_roll": "imu roll"} {
		if got := Parse(name).AsAttitude(); got != want {
			t.Errorf("%q becomes %q, want %q", name, got, want)
		}
	}
}
