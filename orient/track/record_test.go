package track_test

import (
	"errors"
	"os"
	"strings"
	"testing"
	"time"

	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/orient/track"
)

var errFull = errors.New("the disk is full")

// A fillingFile runs out of room once, part of the way through a write, and has room again after that.
type fillingFile struct {
	*os.File
	room   int
	failed bool
}

func (f *fillingFile) Write(p []byte) (int, error) {
	if f.failed || len(p) <= f.room {
		f.room -= len(p)
		return f.File.Write(p)
	}
	f.failed = true
	return must(f.File.Write(p[:f.room])), errFull
}

func TestARecordingStopsOnAWholeLineAtItsFirstFailedWrite(t *testing.T) {
	t.Parallel()
	for _, room := range []int{0, 10, 300, 301, 330} {
		file := must(os.CreateTemp("", "take*.csv")) // Wine 8 lacks the call with which TempDir cleans up
		path, pose := file.Name(), orient.Aerospace.Pose(0.3, 0.2, 0.1)
		t.Cleanup(func() { _ = os.Remove(path) })
		recorder := track.RecordTo(&fillingFile{File: file, room: room}, orient.Aerospace)
		addRows := func() {
			for i := range 20 {
				recorder.Add(time.Unix(int64(i), 0), pose)
			}
		}
		addRows()
		<-recorder.Done()
		addRows()
		if err := recorder.Close(); !errors.Is(err, errFull) {
			t.Errorf("with room for %d bytes, closing gives %v", room, err)
		}
		text := string(must(os.ReadFile(path)))
		lines := strings.Split(text, "\n")
		if len(text) > room || len(text) < room-100 || lines[len(lines)-1] != "" {
			t.Errorf("with room for %d bytes, the file holds %q", room, text)
		}
		if rows, _ := recorder.Progress(); rows != max(len(lines)-3, 0) {
			t.Errorf("it counts %d rows in %q", rows, text)
		}
	}
}
