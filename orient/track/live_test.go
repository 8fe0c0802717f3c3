package track_test

import (
	"bytes"
	"fmt"
	"io"
	"net"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/orient/track"
)

// eventually waits for something that another goroutine brings about, doing nudge meanwhile.
func eventually(t *testing.T, what string, nudge func(), done func() bool) {
	t.Helper()
	for deadline := time.Now().Add(20 * time.Second); !done(); time.Sleep(5 * time.Millisecond) {
		nudge()
		if time.Now().After(deadline) {
			t.Fatalf("never saw: %s", what)
		}
	}
}

func idle() {}

func atYaw(live *track.Live, degrees orient.Angle) func() bool {
	return func() bool {
		status := live.Status()
		return status.State == track.Streaming && status.Pose.AngleTo(orient.Aerospace.Pose(degrees*orient.Degree, 0, 0)) < 1e-9
	}
}

func TestAPipeIsFollowedThroughAStallToItsEnd(t *testing.T) {
	t.Parallel()
	reader, writer := io.Pipe()
	live := track.Follow(reader, track.Options{}, idle)
	defer live.Close()
	fmt.Fprint(writer, "booting\nyaw,pitch,roll\n10,0,0\n")
	eventually(t, "a question", idle, func() bool { return strings.Contains(fmt.Sprint(live.Status().Problem), "--from") })
	live.SetForm(from("aerospace").From)
	for yaw := range 5000 {
		fmt.Fprintf(writer, "%d,0,0\n", yaw%100)
	}
	fmt.Fprint(writer, "oops\n"+strings.Repeat("9", 2<<20)+"\n77,0,0\n")
	eventually(t, "the newest sample", idle, func() bool { return live.Status().Samples == 5002 })
	eventually(t, "a stall", idle, func() bool { return live.Status().State == track.Stalled })
	eventually(t, "the return", func() { fmt.Fprint(writer, "33,0,0\n") }, atYaw(live, 33))
	writer.Close()
	eventually(t, "the end", idle, func() bool { return live.Status().State == track.Ended })
	if bad := live.Status().Bad; bad != 2 {
		t.Errorf("%d bad lines, want 2", bad)
	}
}

func TestDatagramsAreLines(t *testing.T) {
	probe := must(net.ListenPacket("udp", "127.0.0.1:0"))
	address := probe.LocalAddr().String()
	probe.Close()
	live := must(track.Connect("udp:"+address[strings.LastIndex(address, ":")+1:], from("aerospace"), idle))
	defer live.Close()
	sender := must(net.Dial("udp", address))
	defer sender.Close()
	eventually(t, "a sample", func() { fmt.Fprint(sender, "yaw=25 pitch=0 roll=0") }, atYaw(live, 25))
}

func TestBadSourcesAreRefused(t *testing.T) {
	for _, source := range []string{"udp:", "udp:70000", "serial:", "serial:x@fast", "tcp:1"} {
		if _, err := track.Connect(source, track.Options{}, idle); err == nil {
			t.Errorf("%s was taken", source)
		}
	}
}

func TestARecordingReplaysBeforeItIsClosed(t *testing.T) {
	path, pose := filepath.Join(t.TempDir(), "take.csv"), orient.Aerospace.Pose(0.3, 0.2, 0.1)
	recorder := must(track.Record(path, orient.Android))
	start := time.Now()
	recorder.Add(start, pose)
	recorder.Add(start.Add(1500*time.Millisecond), pose)
	eventually(t, "both rows", idle, func() bool {
		got, err := track.Load(bytes.NewReader(must(os.ReadFile(path))), track.Options{})
		return err == nil && got.Duration() == 1.5 && got.Layout().Form.Frame().Pose(got.At(1)).AngleTo(pose) < 1e-9
	})
	if _, err := track.Record(path, orient.Android); err == nil || recorder.Close() != nil {
		t.Error("a recording was overwritten, or did not close")
	}
}

func TestALiveSourceGetsOverNoiseAndABanner(t *testing.T) {
	const banner = "ets Jun  8 2016 00:22:57\r\nrst:0x1 (POWERON_RESET),boot:0x13 (SPI_FAST_FLASH_BOOT)\r\nload:0x3fff0030,len:1184\r\n" +
		"IMU demo 2.1, built 2024 05 03\r\nOffsets: 12, -7, 3\r\n-1220, 76, 985, 4, 5, 6\r\nSend any character to begin\r\n"
	for _, noise := range thinned([]string{"", "\x80\xfe\xc3\x28\xff", "\x00\x00\x00\x00\r\n", "\xff\xfe", "\xfe\xff\x00", "r\x00l\x00\x9c\x9e|\x00\x8c\n"}, 3) {
		for _, lines := range []struct{ header, row string }{
			{"", "%d.00,0.00,0.00\r\n"},
			{"", "ypr\t%d.00\t0.00\t0.00\r\n"},
			{"", "Roll: 0.00 Pitch: 0.00 Yaw: %d.00\r\n"},
			{"", `{"roll":0,"pitch":0,"yaw":%d}` + "\n"},
			{"roll,pitch,yaw\r\n", "0.00,0.00,%d.00\r\n"},
		} {
			for _, start := range []string{noise, noise + banner, banner + noise} {
				text := start + lines.header
				for yaw := 11; yaw <= 40; yaw++ {
					text += fmt.Sprintf(lines.row, yaw)
				}
				checkYaws(t, text)
			}
		}
	}
}

// checkYaws follows a pipe whose yaw goes from 11° to 40°. Noise may cost the first line, but no other pose may be seen.
func checkYaws(t *testing.T, text string) {
	t.Helper()
	reader, writer := io.Pipe()
	live := track.Follow(reader, from("aerospace"), idle)
	defer live.Close()
	var poses []orient.Pose
	live.Observe(func(_ time.Time, pose orient.Pose) { poses = append(poses, pose) })
	fmt.Fprint(writer, text)
	writer.Close()
	eventually(t, "the end", idle, func() bool { return live.Status().State == track.Ended })
	right := len(poses) == 29 || len(poses) == 30
	for i, pose := range poses {
		yaw := orient.Angle(41-len(poses)+i) * orient.Degree
		right = right && pose.AngleTo(orient.Aerospace.Pose(yaw, 0, 0)) < 1e-9
	}
	if !right {
		t.Errorf("%.20q…%q: %d poses, from %v", text, text[max(0, strings.Index(text, "begin")):][:50], len(poses), live.Status().Layout)
	}
}

func TestZeroValuesDoNotPanic(t *testing.T) {
	var empty track.Track
	seconds, first := empty.Row(0)
	empty.Safest()
	if empty.Len()+empty.Index(1) != 0 || seconds+empty.Duration() != 0 || first.AngleTo(empty.At(1)) != 0 || empty.Layout().String() == "" {
		t.Error("the zero Track is not empty")
	}
	var reader track.Reader
	_, err := reader.Next()
	converting := reader.Convert(io.Discard, track.Output{To: from("ros").From})
	if err == nil || converting == nil || reader.Rows() != 0 || reader.Skipped() != "" || reader.Layout().Columns != nil {
		t.Errorf("the zero Reader reads: %v, %v", err, converting)
	}
	var live track.Live
	live.SetForm(from("ros").From)
	live.Observe(nil)
	live.Close()
	if live.Status().State != track.Waiting {
		t.Error("the zero Live is not waiting")
	}
	_, err = track.Load(nil, track.Options{})
	if err == nil {
		t.Error("a nil source is read")
	}
}
