package track_test

import (
	"bytes"
	"compress/gzip"
	"fmt"
	"io"
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/orient/track"
)

// pipe hides that a text can be read again.
func pipe(text string) io.Reader { return io.MultiReader(strings.NewReader(text)) }

// lines returns some lines, each made from its index.
func lines(count int, line func(i int) string) string {
	var text strings.Builder
	for i := range count {
		text.WriteString(line(i) + "\n")
	}
	return text.String()
}

// Each way of being idle makes a cell from the log's first.
var idleCells = map[string]func(cell string, random *rand.Rand) string{
	"blank":   func(string, *rand.Rand) string { return "" },
	"zero":    func(string, *rand.Rand) string { return "0" },
	"resting": func(cell string, _ *rand.Rand) string { return cell },
	"noisy": func(cell string, random *rand.Rand) string {
		value, err := strconv.ParseFloat(cell, 64)
		if err != nil || !strings.Contains(cell, ".") {
			return cell
		}
		return strconv.FormatFloat(value+1e-4*random.NormFloat64(), 'f', 6, 64)
	},
}

func TestIdleRowsAtTheStartNeverChangeTheReading(t *testing.T) {
	const idleRows, distinct = 5000, 50
	random := rand.New(rand.NewPCG(3, 19))
	files, read := 0, 0
	kinds := []string{"blank", "zero", "resting", "noisy"}
	for _, s := range thinned(allSamples(), 6) {
		want, err := load(s.text, from(s.From))
		table, ok := sheetOf(s.text)
		if err != nil || !ok {
			continue
		}
		random.Shuffle(len(kinds), func(a, b int) { kinds[a], kinds[b] = kinds[b], kinds[a] })
		for _, kind := range kinds[:2] {
			var idle [][]string
			for range distinct {
				row := slices.Clone(table.cells[1])
				for i := 1; i < len(row); i++ {
					row[i] = idleCells[kind](row[i], random)
				}
				idle = append(idle, row)
			}
			longer := table
			longer.cells = slices.Concat(table.cells[:1], slices.Repeat(idle, idleRows/distinct), table.cells[1:])
			text := longer.String()
			for _, source := range []io.Reader{strings.NewReader(text), pipe(text)} {
				got, err := track.NewReader(source, from(s.From))
				if err == nil {
					err = drain(got)
				}
				if _, isFile := source.(io.Seeker); isFile {
					files++
					if err == nil {
						read++
					}
				}
				if err == nil && got.Layout().Orientation() != want.Layout().Orientation() {
					t.Errorf("%s after %s rows, from a %T: %v, not %v", s.File, kind, source, got.Layout(), want.Layout())
				}
			}
		}
	}
	if 10*read < 9*files {
		t.Errorf("only %d of %d files are read", read, files)
	}
}

// drain reads a log to its end.
func drain(r *track.Reader) error {
	for {
		if _, err := r.Next(); err == io.EOF { //nolint:errorlint // it is returned bare
			return nil
		} else if err != nil {
			return err
		}
	}
}

// lateSensor returns a log whose own quaternion is idle for many rows beside a mount's, and then turns to a yaw of 90°.
func lateSensor(idle string) string {
	return "time,qw,qx,qy,qz,mount_qw,mount_qx,mount_qy,mount_qz\n" +
		lines(5000, func(i int) string { return fmt.Sprintf("%d,%s,0.8,0.6,0,0", 10*i, idle) }) +
		lines(600, func(i int) string {
			sin, cos := math.Sincos(float64(i+1) / 600 * math.Pi / 4)
			return fmt.Sprintf("%d,%.6f,0,0,%.6f,0.8,0.6,0,0", 50_000+10*i, cos, sin)
		})
}

func TestALateSensorIsReadFromAFileAndStopsAStream(t *testing.T) {
	for _, idle := range []string{"0,0,0,0", ",,,", "nan,nan,nan,nan"} {
		text := lateSensor(idle)
		var packed bytes.Buffer
		w := gzip.NewWriter(&packed)
		_, _ = io.WriteString(w, text) // memory does not fail
		_ = w.Close()
		for _, file := range []string{text, packed.String()} {
			got := must(load(file, track.Options{}))
			if _, last := got.Row(got.Len() - 1); got.Len() != 600 || last.AngleTo(orient.Z.Rotation(90*orient.Degree)) > 1e-4 {
				t.Errorf("after %s: %d rows, from %v", idle, got.Len(), got.Layout())
			}
		}
		const flags = "--columns qw,qx,qy,qz"
		got, err := track.Load(pipe(text), track.Options{})
		if err == nil && got.Len() != 600 || err != nil && !strings.Contains(err.Error(), flags) {
			t.Errorf("a pipe after %s: %v", idle, err)
		}
		live := track.Follow(pipe(text), track.Options{}, nil)
		for live.Status().State != track.Ended {
			time.Sleep(time.Millisecond)
		}
		if status := live.Status(); status.Layout.Columns[0] != "qw" && !strings.Contains(fmt.Sprint(status.Problem), flags) {
			t.Errorf("a live stream after %s: %v, and %v", idle, status.Layout, status.Problem)
		}
	}
}

func TestAnOrientationWithNoNamesOrLateNamesIsFound(t *testing.T) {
	const mount, turned = `"mount":{"w":0.8,"x":0.6,"y":0,"z":0}`, `"orientation":{"w":0.6,"x":0,"y":0,"z":0.8}`
	for _, c := range []struct{ idle, later string }{
		{"%d.5,4,5,6,0,0,0,0", "%d.5,4,5,6,0.6,0,0,0.8"},
		{"%d.5,4,5,6,,,,", "%d.5,4,5,6,0.6,0,0,0.8"},
		{`{"t":%d,` + mount + "}", `{"t":%d,` + mount + "," + turned + "}"},
		{`{"t":%d,"ax":1,"ay":2,"az":3}`, `{"t":%d,` + turned + "}"},
	} {
		text := lines(5000, func(i int) string { return fmt.Sprintf(c.idle, i) }) +
			lines(20, func(i int) string { return fmt.Sprintf(c.later, 5000+i) })
		for _, source := range []io.Reader{strings.NewReader(text), pipe(text)} {
			got, err := track.Load(source, from("quat-wxyz"))
			if _, isFile := source.(io.Seeker); err != nil && !isFile {
				continue
			}
			if err != nil {
				t.Errorf("%s: %v", c.later, err)
			} else if _, first := got.Row(0); got.Len() != 20 || first.AngleTo(wxyz(0.6, 0, 0, 0.8)) > 1e-9 {
				t.Errorf("%s, from a %T: %d rows, from %v", c.later, source, got.Len(), got.Layout())
			}
		}
	}
}

func TestTheWholeLogSaysWhetherAnglesLookLikeRadians(t *testing.T) {
	for _, c := range []struct {
		first, last string
		warned      bool
	}{{"0,0,0", "0.1,0.2,1.5", true}, {"0.01,0.02,0.3", "0.1,0.2,150", false}} {
		text := "roll,pitch,yaw\n" + strings.Repeat(c.first+"\n", 5000) + c.last + "\n"
		for _, source := range []io.Reader{strings.NewReader(text), pipe(text)} {
			notes := must(track.Load(source, from("ros"))).Layout().Notes
			if strings.Contains(fmt.Sprint(notes), "look like radians") != c.warned {
				t.Errorf("%s and then %s, from a %T: %q", c.first, c.last, source, notes)
			}
		}
	}
}

func TestClocks(t *testing.T) {
	const none = -1
	for _, c := range []struct {
		header  string
		times   string // of each row, with a bar between them
		seconds float64
	}{
		{"time", "11:59:59.5 AM|12:00:00.0 PM|12:00:00.5 PM", 1},
		{"time", "11:59:59.5 pm|12:00:00.0 am|12:00:00.5 am", 1},
		{"time", "12:59:59 PM|1:00:00 PM|1:00:01 PM", 2},
		{"time", "3/1/2026 11:59:59 PM|3/2/2026 12:00:00 AM|3/2/2026 12:00:01 AM", 2},
		{"time", "03/01/2026 23:59:59|04/01/2026 00:00:00|04/01/2026 00:00:01", 2},
		{"time", "12/01/2026 23:59:59|13/01/2026 00:00:00|13/01/2026 00:00:01", 2},
		{"time", "2026-12-31 11:59:59 PM|2027-01-01 12:00:00 AM|2027-01-01 12:00:01 AM", 2},
		{"time", "01-Mar-2026 10:00:00.25|01-Mar-2026 10:00:00.5|01-Mar-2026 10:00:00.75", 0.5},
		{"time", "10:00:00:250|10:00:00:500|10:00:00:750", 0.5},
		{"date,time", "2026-03-01,10:00:00|2026-03-01,10:00:01|2026-03-03,10:00:00", 2 * 24 * 3600},
		{"Date,Time,Half", "3/1/26,11:59:59,AM|3/1/26,12:00:00,PM|3/1/26,1:00:00,PM", 3601},
		{"nanosec,sec", "750000000,7|0,8|250000000,8", 0.5},
		{"tv_sec,tv_usec", "7,750000|8,0|8,250000", 0.5},
		{"time_s,uptime", "7,0.1|7,0.2|7,0.3|8,0.4|8,0.5|8,0.6", 0.5},
		{"time,ms", "10:00:07,500|10:00:07,750|10:00:08,0", 0.5},
		{"timestamp,microseconds", "1700000007,500000|1700000007,750000|1700000008,0", 0.5},
		{"hour,minute,second", "10,59,59.5|11,0,0|11,2,0", 120.5},
		{"time", "12:59:59|01:00:00|01:00:01", 2},
		{"time_us", "0|1|2", none},
		{"time_us,host_time", "0,0.25|1,0.5|2,0.75", 0.5},
		{"time_ms", "0|1|2", 0.002},
	} {
		text := c.header + ",qw,qx,qy,qz\n" + strings.ReplaceAll(c.times+"|", "|", ",1,0,0,0\n")
		got, err := load(text, track.Options{})
		if err != nil {
			t.Errorf("%s: %v", c.times, err)
		} else if (got.Layout().Clock == "") != (c.seconds == none) || c.seconds != none && math.Abs(got.Duration()-c.seconds) > 1e-9 {
			t.Errorf("%s: %g s, from %v %q", c.times, got.Duration(), got.Layout(), got.Layout().Notes)
		}
	}
}
