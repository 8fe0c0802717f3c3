package track_test

import (
	"regexp"
	"strings"
	"testing"

	"github.com/gimbal/gimbal/orient/notation"
	"github.com/gimbal/gimbal/orient/track"
)

var (
	// A suggestion is one flag with its value, or several in a row.
	suggestion = regexp.MustCompile(`(?:--(?:from|columns|clock) [^\s;]*[^\s;,.)] ?)+`)
	flagValue  = regexp.MustCompile(`--(\w+) (\S+)`)
)

// adviceOn returns what the error or the notes suggest for a log.
func adviceOn(text string, options track.Options) []string {
	got, err := load(text, options)
	if err != nil {
		return suggestion.FindAllString(err.Error(), -1)
	}
	return suggestion.FindAllString(strings.Join(got.Layout().Notes, "\n"), -1)
}

func applying(advice string, options track.Options) (_ track.Options, err error) {
	for _, flag := range flagValue.FindAllStringSubmatch(advice, -1) {
		switch flag[1] {
		case "from":
			options.From, err = notation.ParseForm(flag[2])
		case "columns":
			options.Columns = strings.Split(flag[2], ",")
		case "clock":
			options.Clock = flag[2]
		}
	}
	return options, err
}

// followAdvice applies each suggestion in turn, and returns how many there were.
func followAdvice(t *testing.T, text string, options track.Options) int {
	t.Helper()
	all := adviceOn(text, options)
	for _, advice := range all {
		advised, err := applying(advice, options)
		if err == nil {
			_, err = load(text, advised)
		}
		if err != nil {
			t.Errorf("%.80q with %s: %v", text, advice, err)
		}
	}
	return len(all)
}

func TestAdviceOnADoubtfulLogReadsIt(t *testing.T) {
	const one, other = "0.8,0,0,0.6", "0.6,0.8,0,0"
	for _, c := range []struct{ from, text string }{
		{"", "10,20,30\n11,19,31\n"},
		{"", "0.1,0.2,0.3\n0.2,0.1,0.3\n"},
		{"", one + "\n" + other + "\n"},
		{"", "0.5 3 4 5 0.8 0 0 0.6\n0.6 3 4 5 0.6 0.8 0 0\n"},
		{"", "q1,q2,q3,q4\n" + one + "\n"},
		{"", "t,roll,pitch,yaw\n0,10,20,30\n0.1,11,21,31\n"},
		{"", "t,azimuth,pitch,roll\n0,10,20,30\n0.1,11,21,31\n"},
		{"", "t,alpha,beta,gamma\n0,10,20,30\n0.1,11,21,31\n"},
		{"", "t,phi,theta,psi\n0,10,20,30\n0.1,11,21,31\n"},
		{"", "photo,omega,phi,kappa\na.jpg,10,20,30\nb.jpg,11,21,31\n"},
		{"", "X (mm),Y (mm),Z (mm),Rx (deg),Ry (deg),Rz (deg)\n400,20,300,170,5,90\n410,20,300,171,5,91\n"},
		{"", "x,y,z,rx,ry,rz\n0.4,0.1,0.3,2.2,-2.2,0.1\n0.4,0.2,0.3,2.1,-2.2,0.2\n"},
		{"", "X,Y,Z,A,B,C\n400,20,300,170,5,90\n410,20,300,171,5,91\n"},
		{"", "X,Y,Z,W,P,R\n400,20,300,170,5,90\n410,20,300,171,5,91\n"},
		{"", "AngleX,AngleY,AngleZ\n10,20,30\n11,21,31\n"},
		{"", "Roll: 10.0 Pitch: 20.0 Yaw: 30.0\nRoll: 11.0 Pitch: 21.0 Yaw: 31.0\n"},
		{"", `{"q":[` + one + "]}\n"},
		{"", "arm_qw,arm_qx,arm_qy,arm_qz,leg_qw,leg_qx,leg_qy,leg_qz\n" + one + "," + other + "\n"},
		{"", "Left arm qw,Left arm qx,Left arm qy,Left arm qz,Left leg qw,Left leg qx,Left leg qy,Left leg qz\n" + one + "," + other + "\n"},
		{"", "arm_q1,arm_q2,arm_q3,arm_q4,leg_q1,leg_q2,leg_q3,leg_q4\n" + one + "," + other + "\n"},
		{"", "w,x,y,z,w,x,y,z\n" + one + "," + other + "\n"},
		{"ros", "arm_roll,arm_pitch,arm_yaw,leg_roll,leg_pitch,leg_yaw\n10,20,30,40,50,60\n"},
		{"", "arm_roll,arm_pitch,arm_yaw,leg_roll,leg_pitch,leg_yaw\n10,20,30,40,50,60\n"},
		{"ros", "roll,pitch,yaw\n0.123,0.234,1.345\n0.124,0.235,1.346\n"},
		{"", "time,w,x,y,z\n0," + one + "\n1000," + one + "\n2000," + one + "\n"},
		{"", "sample time,w,x,y,z\n0," + one + "\n1000," + one + "\n2000," + one + "\n"},
		{"quat-wxyz", "0," + one + "\n1000," + one + "\n2000," + one + "\n"},
	} {
		if followAdvice(t, c.text, from(c.from)) == 0 {
			_, err := load(c.text, from(c.from))
			t.Errorf("%q gets no advice: %v", c.text, err)
		}
	}
}

func TestAdviceOnASampleReadsIt(t *testing.T) {
	for _, s := range thinned(allSamples(), 6) {
		for _, form := range []string{"", "aerospace", "unity", "quat-xyzw", "matrix", "rotvec"} {
			followAdvice(t, s.text, from(form))
		}
	}
}
