package track_test

import (
	"errors"
	"fmt"
	"io"
	"math"
	"strings"
	"testing"

	"github.com/gimbal/gimbal/orient/track"
)

// lastTime reads a log to its end, and returns the time of its last row.
func lastTime(source io.Reader, options track.Options) (seconds float64, err error) {
	reader, err := track.NewReader(source, options)
	for err == nil {
		var sample track.Sample
		if sample, err = reader.Next(); err == nil {
			seconds = sample.Time
		}
	}
	if errors.Is(err, io.EOF) {
		return seconds, nil
	}
	return 0, err
}

func TestAClockThatStartsLateIsUsed(t *testing.T) {
	for _, idle := range []string{"", "0", "NaN"} {
		for _, wait := range []int{20, 120, 1500} {
			log := "gps_time,qw,qx,qy,qz\n" + strings.Repeat(idle+",0.8,0,0,0.6\n", wait) +
				lines(31, func(i int) string { return fmt.Sprintf("%.1f,0.6,0,0,0.8", 3000+0.1*float64(i)) })
			if got, err := lastTime(strings.NewReader(log), track.Options{}); err != nil || math.Abs(got-3) > 1e-9 {
				t.Errorf("after %d rows of %q the file ends at %g s: %v", wait, idle, got, err)
			}
			if got, err := lastTime(pipe(log), track.Options{}); err == nil && math.Abs(got-3) > 1e-9 {
				t.Errorf("after %d rows of %q the pipe ends at %g s", wait, idle, got)
			}
			if _, err := lastTime(pipe(log), track.Options{Clock: "none"}); err != nil {
				t.Errorf("after %d rows of %q, with no clock: %v", wait, idle, err)
			}
		}
	}
}

func TestClocksAsSpreadsheetsAndPandasWriteThem(t *testing.T) {
	table := func(name string, times ...string) string {
		return name + ",roll,pitch,yaw\n" + lines(len(times), func(i int) string { return times[i] + ",10,20,30" })
	}
	const keys = `{"1700000000000":10,"1700000000250":11,"1700000000500":12}`
	for _, log := range []string{
		table("Time", "59:59.7", "59:59.9", "00:00.2"),
		table("elapsed", "0 days 23:59:59.750000", "1 days 00:00:00", "1 days 00:00:00.250000"),
		table("time", "45725.5", "45725.500002893518519", "45725.500005787037037"),
		table("Uhrzeit", "10:15:00.00", "10:15:00.25", "10:15:00.50"),
		`{"roll":` + keys + `,"pitch":` + keys + `,"yaw":` + keys + "}",
		"time,yaw,pitch,roll\n0.00,30.5Â°,20.5Â°,10.5Â°\n0.25,31.5Â°,20.5Â°,10.5Â°\n0.50,32.5Â°,20.5Â°,10.5Â°\n",
	} {
		if got, err := lastTime(strings.NewReader(log), from("ros")); err != nil || math.Abs(got-0.5) > 1e-9 {
			t.Errorf("%s ends at %g s: %v", log, got, err)
		}
	}
}

func TestAPipeWhoseAttitudeStartsLateIsToldToBeSaved(t *testing.T) {
	log := strings.Repeat(`{"accel":[0.1,0.2,9.8],"quat":null}`+"\n", 300) + `{"quat":{"w":0.8,"x":0,"y":0,"z":0.6}}` + "\n"
	if _, err := lastTime(pipe(log), track.Options{}); !strings.Contains(fmt.Sprint(err), "give the file") {
		t.Errorf("the error is %v", err)
	}
}
