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
		if nudge(); time.Now().After(deadline) {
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
