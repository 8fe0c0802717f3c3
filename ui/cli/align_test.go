package cli

import (
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"sync"
	"testing"
	"time"

	"gonum.org/v1/gonum/num/quat"

	"github.com/gimbal/gimbal/orient/align/testdata/rig"
)

type aligned struct {
	Verdict, Form   string
	World, Mounting [4]float64
	Lag, Error      float64
	Pairs           int
	Notes           []string
}

func quatOf(parts [4]float64) quat.Number {
	return quat.Number{Real: parts[0], Imag: parts[1], Jmag: parts[2], Kmag: parts[3]}
}

func logOf(t testing.TB, text string) string {
	path := filepath.Join(t.TempDir(), "log.csv")
	must(0, os.WriteFile(path, []byte(text), 0o600))
	return path
}

var tumble = rig.Tumble(1, 40, 0.6)

// logA is 20 s of the motion, at 50 rows a second.
var logA = sync.OnceValue(func() string { return rig.Sensor{To: 20, Rate: 50}.Record(tumble) })

// twoLogs records 20 s of one motion at 50 and 30 rows a second, and returns the two paths.
func twoLogs(t *testing.T, b rig.Sensor) string {
	b.To, b.Rate = 20, 30
	return logOf(t, logA()) + " " + logOf(t, b.Record(tumble))
}

func scalarLast(q quat.Number) quat.Number {
	return quat.Number{Real: q.Imag, Imag: q.Jmag, Jmag: q.Kmag, Kmag: q.Real}
}

func TestAlignSaysWhatDiffersAndWhatBIsReallyIn(t *testing.T) {
	const ned = "--from aerospace:quat"
	upsideDown, nedToENU := rig.Turn(180, 1, 0, 0), rig.Turn(180, 1, 1, 0)
	both := func(q quat.Number) quat.Number { return scalarLast(quat.Conj(q)) }
	for i, c := range []struct {
		flags      string
		b          rig.Sensor
		says, form string
	}{
		{ned, rig.Sensor{Mounting: upsideDown, Lag: 0.016}, "B is mounted x forward, y left, z up, and is 16 ms late.", "aerospace:flu:quat-wxyz"},
		{ned, rig.Sensor{Mounting: rig.Turn(90, 0, 0, 1), Lag: -2}, "x right, y back, z down, and is 2 s early.", "aerospace:rbd:quat-wxyz"},
		{ned, rig.Sensor{World: nedToENU, Mounting: upsideDown}, "B's world has x east, y north, z up.", "aerospace:enu-flu:quat-wxyz"},
		{ned, rig.Sensor{World: rig.Turn(90, 0, 0, 1)}, "B's world has x west, y north, z down.", "aerospace:wnd:quat-wxyz"},
		// B's headings are 35° more than A's, so its north lies to the west.
		{ned, rig.Sensor{World: rig.Turn(35, 0, 0, 1)}, "turned 35.0° anticlockwise from A's", ""},
		{"--from unity:quat", rig.Sensor{World: rig.Turn(35, 0, 1, 0)}, "turned 35.0° anticlockwise from A's", ""},
		{"--from unity:quat", rig.Sensor{Mounting: rig.Turn(90, 0, 1, 0)}, "x back, y up, z right", "unity:bur:quat-wxyz"},
		{"--from opencv:quat", rig.Sensor{Mounting: upsideDown}, "x right, y up, z back", "opengl:quat-wxyz"},
		{ned, rig.Sensor{Mounting: rig.Turn(20, 0, -1, 0), Origin: 1000}, "20.0° about its −y axis, and its clock reads 1000 s more than A's", ""},
		{"", rig.Sensor{Mounting: rig.Turn(90, 0, 0, 1)}, "x along A's y, y along A's −x, z along A's z, and is on time", ""},
		{"", rig.Sensor{}, "B is mounted like A", "quat-wxyz"},
		{"", rig.Sensor{Spoil: quat.Conj}, "B holds the inverse rotation", "quat-wxyz:inverse"},
		{"", rig.Sensor{Spoil: quat.Conj, World: rig.Turn(70, 1, 2, 3), Mounting: rig.Turn(50, 3, 1, 0)}, "inverse", "quat-wxyz:inverse"},
		{"", rig.Sensor{Spoil: scalarLast, World: rig.Turn(70, 0, 0, 1)}, "B has its scalar at the other end", "quat-xyzw"},
		{"", rig.Sensor{Spoil: scalarLast, World: rig.Turn(70, 1, 2, 3), Mounting: rig.Turn(50, 3, 1, 0)}, "scalar", "quat-xyzw"},
		{"", rig.Sensor{Spoil: both}, "at the other end, and holds the inverse", "quat-xyzw:inverse"},
		{"--to quat-wxyz:inverse", rig.Sensor{}, "it is in quat-wxyz.", "quat-wxyz"},
		{"--to quat-wxyz:inverse", rig.Sensor{Spoil: both}, "it is in quat-xyzw:inverse.", "quat-xyzw:inverse"},
		{"--from ros:quat --to px4:quat", rig.Sensor{World: nedToENU, Mounting: upsideDown}, "x forward, y right, z down", "px4:quat-wxyz"},
	} {
		if testing.Short() && i%5 != 0 {
			continue
		}
		line := "align " + c.flags + " " + twoLogs(t, c.b)
		got := decode[aligned](t, line+" --json", "", 0)[0]
		if _, text, _ := run(line, ""); got.Verdict != "aligned" || got.Form != c.form || !strings.Contains(text, c.says) || got.Notes == nil {
			t.Errorf("wanted %q and %q, but got %+v\n%s", c.says, c.form, got, text)
		}
		if strings.Contains(c.flags, "px4") {
			c.b.World, c.b.Mounting = quat.Number{}, quat.Number{} // the forms account for them
		}
		if off := max(rig.Degrees(quatOf(got.World), c.b.World), rig.Degrees(quatOf(got.Mounting), c.b.Mounting)); off > 0.02 {
			t.Errorf("%q: the world or the mounting is %v° off", c.says, off)
		}
	}
}

func TestAlignSaysHowToReadMisnamedColumns(t *testing.T) {
	a := logOf(t, logA())
	b := logOf(t, strings.Replace(rig.Sensor{To: 20, Rate: 30}.Record(tumble), "qw,qx,qy,qz", "qx,qy,qz,qw", 1))
	for flags, advice := range map[string]string{"": "give them as qx,qy,qz,qw", "--to quat-wxyz --b-columns qx,qy,qz,qw": ""} {
		got := decode[aligned](t, "align --json "+flags+" "+a+" "+b, "", 0)[0]
		turned := max(rig.Degrees(quatOf(got.World), quat.Number{}), rig.Degrees(quatOf(got.Mounting), quat.Number{}))
		notes := strings.Join(got.Notes, " ")
		if got.Form != "quat-wxyz" || turned > 0.02 || !strings.Contains(notes, advice) || (notes == "") != (advice == "") {
			t.Errorf("%q: %+v", flags, got)
		}
	}
}

func TestAlignWritesBInAsFormAndOnItsClock(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 5))
	a := rig.Sensor{To: 20, Rate: 50, Origin: 500}.Record(tumble)
	b := rig.Sensor{To: 20, Rate: 30, Origin: 1.7e9, Lag: 0.25, World: rig.Any(random), Mounting: rig.Any(random), Spoil: scalarLast}
	out := filepath.Join(t.TempDir(), "out.csv")
	// A is in left-handed axes, and B is not.
	_, inUnity, _ := run("convert --from ros:quat --to unity:quat --in -", a)
	decode[aligned](t, "align --json --from unity:quat --to ros:quat --out "+out+" - "+logOf(t, b.Record(tumble)), inUnity, 0)
	_, back, _ := run("convert --from unity:quat --to ros:quat-wxyz --in "+out, "")
	lines := strings.Split(strings.TrimSpace(back), "\n")
	if lines[0] != "time (s),w,x,y,z" || len(lines) != 601 {
		t.Fatalf("%d lines, from %q", len(lines), lines[0])
	}
	for row, line := range lines[1:] {
		var n [5]float64
		for i, field := range strings.Split(line, ",") {
			n[i] = must(strconv.ParseFloat(field, 64))
		}
		if seconds := float64(row)/30 - 0.25; math.Abs(n[0]-500-seconds) > 1e-4 || rig.Degrees(quatOf([4]float64(n[1:])), tumble(seconds)) > 0.02 {
			t.Fatalf("row %d is %s", row, line)
		}
	}
}

func TestWhatAlignWritesNeedsNoCorrection(t *testing.T) {
	noon := time.Date(2024, 5, 6, 12, 0, 0, 0, time.UTC)
	for name, stamp := range map[string]func(time.Duration) string{
		"millis":    func(d time.Duration) string { return fmt.Sprint(7000 + d.Milliseconds()) },
		"timestamp": func(d time.Duration) string { return fmt.Sprint(noon.Add(d).UnixNano()) },
		"date":      func(d time.Duration) string { return noon.Add(d).Format("2006-01-02 15:04:05.000") },
		"time":      func(d time.Duration) string { return noon.Add(d).Format("15:04:05.000") },
		"sec,nsec": func(d time.Duration) string {
			return fmt.Sprintf("%d,%d", noon.Add(d).Unix(), noon.Add(d).Nanosecond())
		},
	} {
		if testing.Short() && name != "date" {
			continue
		}
		row := -2
		a := logOf(t, regexp.MustCompile(`(?m)^[^,]+`).ReplaceAllStringFunc(logA(), func(string) string {
			row++
			if row < 0 {
				return name
			}
			return stamp(time.Duration(row) * time.Second / 50)
		}))
		b := logOf(t, rig.Sensor{To: 20, Rate: 30, Lag: 0.3, Mounting: rig.Turn(40, 1, 1, 1)}.Record(tumble))
		out := filepath.Join(t.TempDir(), "out.csv")
		decode[aligned](t, "align --json --out "+out+" "+a+" "+b, "", 0)
		again := decode[aligned](t, "align --json "+a+" "+out, "", 0)[0]
		if again.Verdict != "aligned" || math.Abs(again.Lag) > 1e-4 || again.Form != "quat-wxyz" {
			t.Errorf("%s: %+v", name, again)
		}
	}
}

func TestAlignGivesEveryVerdictWithoutFailing(t *testing.T) {
	sensor := rig.Sensor{To: 20, Rate: 50, Noise: 0.1}
	swivel := logOf(t, sensor.Record(func(t float64) quat.Number { return rig.Turn(50*math.Sin(t*t/9), 0, 0, 1) }))
	if got := decode[aligned](t, "align --json "+swivel+" "+swivel, "", 0)[0]; got.Verdict != "ambiguous" || got.Form != "" {
		t.Errorf("%+v", got)
	}
	out := filepath.Join(t.TempDir(), "out.csv")
	got := decode[aligned](t, "align --json --out "+out+" "+swivel+" "+logOf(t, sensor.Record(tumble)), "", 0)[0]
	if _, err := os.Stat(out); got.Verdict != "none" || err == nil || !strings.Contains(strings.Join(got.Notes, " "), "no correction to write") {
		t.Errorf("%+v", got)
	}
}

func TestAlignNamesWhatIsWrong(t *testing.T) {
	a, b, _ := strings.Cut(twoLogs(t, rig.Sensor{}), " ")
	angles := logOf(t, "time,yaw,pitch,roll\n0,30,20,10\n1,30,20,10\n")
	for _, c := range []struct {
		line   string
		status int
		says   string
	}{
		{a, 2, "<b>"},
		{"- -", 2, "only one"},
		{a + " " + b + " --b-rate=-1", 2, "--b-rate is between"},
		{a + " no-such.csv", 1, "no-such.csv"},
		{a + " " + angles, 1, "--to"},
		{angles + " " + b, 1, "--from"},
		{a + " " + b + " --out " + a, 1, "never overwritten"},
		{a + " " + b + " --out " + b, 1, "never overwritten"},
	} {
		if status, _, stderr := run("align "+c.line, ""); status != c.status || !strings.Contains(stderr, c.says) {
			t.Errorf("%s: status %d: %s", c.line, status, stderr)
		}
	}
}

// BenchmarkAlign times the command beside converting its two logs, each of some number of rows, one after the other.
func BenchmarkAlign(b *testing.B) {
	for _, rows := range []float64{1e5, 1e6} {
		for _, c := range []struct {
			verdict string
			motion  rig.Motion
		}{{"aligned", tumble}, {"none", rig.Tumble(2, 40, 0.6)}} {
			b.Run(fmt.Sprintf("%s/%.0f", c.verdict, rows), func(b *testing.B) {
				sensor := rig.Sensor{To: rows / 100, Rate: 100, Noise: 0.4, Outliers: 0.03}
				first := logOf(b, sensor.Record(tumble))
				sensor.Seed, sensor.Lag, sensor.World, sensor.Mounting = 1, 3.21, rig.Turn(70, 1, 2, 3), rig.Turn(50, 3, 1, 0)
				second := logOf(b, sensor.Record(c.motion))
				out := " --out " + filepath.Join(b.TempDir(), "out.csv")
				timed := func(line, want string) float64 {
					start := time.Now()
					if status, stdout, stderr := run(line, ""); status != 0 || !strings.HasPrefix(stdout, want) {
						b.Fatal(stdout, stderr)
					}
					return time.Since(start).Seconds()
				}
				var converting, aligning float64
				for b.Loop() {
					converting += timed("convert --to ros --in "+first+out, "") + timed("convert --to ros --in "+second+out, "")
					aligning += timed("align "+first+" "+second+out, c.verdict)
				}
				b.ReportMetric(0, "ns/op")
				b.ReportMetric(aligning/float64(b.N), "s/align")
				b.ReportMetric(converting/float64(b.N), "s/convert")
				b.ReportMetric(aligning/converting, "ratio")
			})
		}
	}
}
