package track_test

import (
	"archive/zip"
	"bytes"
	"compress/gzip"
	"fmt"
	"io"
	"os"
	"runtime"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/gimbal/gimbal/orient/track"
)

func gzipped(text string) string {
	var packed bytes.Buffer
	w := gzip.NewWriter(&packed)
	must(io.WriteString(w, text))
	must(0, w.Close())
	return packed.String()
}

// zipped takes each file's name, and then its text.
func zipped(files ...string) string {
	var packed bytes.Buffer
	w := zip.NewWriter(&packed)
	for i := 0; i < len(files); i += 2 {
		must(io.WriteString(must(w.Create(files[i])), files[i+1]))
	}
	must(0, w.Close())
	return packed.String()
}

// waysIn gives some bytes as a file, as a pipe, and as a pipe that has only one at a time.
func waysIn(t *testing.T, content string) map[string]io.Reader {
	t.Helper()
	file := must(os.CreateTemp("", "log*.csv")) // Wine 8 lacks the call with which TempDir cleans up
	t.Cleanup(func() {
		file.Close()
		os.Remove(file.Name())
	})
	must(file.WriteString(content))
	must(file.Seek(0, io.SeekStart))
	return map[string]io.Reader{
		"a file":    file,
		"a pipe":    struct{ io.Reader }{strings.NewReader(content)},
		"a trickle": iotest.OneByteReader(strings.NewReader(content)),
	}
}

func wantWords(t *testing.T, what string, err error, words ...string) {
	t.Helper()
	for _, word := range words {
		if !strings.Contains(fmt.Sprint(err), word) {
			t.Errorf("%s: got %v, want %q in it", what, err, word)
		}
	}
}

func TestABinaryFileIsRefusedByNameWhateverTheOptions(t *testing.T) {
	rows := "\nw,x,y,z\n" + strings.Repeat("1,0,0,0\n", 50) // which would read, if it were reached
	for _, c := range []struct{ content, name, export string }{
		{"ULog\x01\x12\x35\x01" + rows, "PX4 ULog", "ulog2csv"},
		{"\xa3\x95\x80\x80\x59FMT\x00" + rows, "ArduPilot DataFlash", "mavlogdump"},
		{"\x00\x06\x0a\x24\x18\x1e\x40\x00\xfd\x09" + rows, "MAVLink tlog", "mavlogdump"},
		{"\x00\x05\x4d\x0a\x18\x1e\x40\x0a\xfe\x09" + rows, "MAVLink tlog", "mavlogdump"},
		{"#ROSBAG V2.0" + rows, "ROS 1 bag", "rostopic echo"},
		{"\x89MCAP0\r" + rows, "MCAP", "ros2 topic echo"},
		{"SQLite format 3\x00" + rows, "ROS 2 bag", "ros2 topic echo"},
		{"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + rows, "Excel", "Save As"},
		{zipped("[Content_Types].xml", "<Types/>", "xl/worksheets/sheet1.xml", rows), "Excel", "Save As"},
		{"\x93NUMPY\x01\x00" + rows, "NumPy", "savetxt"},
		{zipped("poses.npy", "\x93NUMPY\x01\x00"), "NumPy", "savetxt"},
		{"MATLAB 5.0 MAT-file, Platform: GLNXA64" + rows, "MATLAB", "writematrix"},
		{"\x89HDF\r\n\x1a" + rows, "HDF5", "h5py"},
		{"PAR1\x15\x04\x15\x10" + rows, "Parquet", "to_csv"},
		{strings.Repeat("\x01\x02\x03\x80", 40) + rows, "not text", "CSV"},
	} {
		for _, options := range []track.Options{{}, from("aerospace"), from("quat-wxyz", "1", "2", "3", "4"), {Clock: "none", Strict: true}} {
			for _, content := range []string{c.content, gzipped(c.content), zipped("log.csv", c.content)} {
				for way, source := range waysIn(t, content) {
					_, err := track.Load(source, options)
					wantWords(t, c.name+" from "+way, err, c.name, c.export)
				}
			}
		}
		_, err := io.ReadAll(track.Decode(strings.NewReader(c.content)))
		wantWords(t, c.name+" decoded", err, c.name, c.export)
	}
}

const (
	gyroscope = "time,seconds_elapsed,z,y,x\n1700000000000000000,0.01,0.1,0.2,0.3\n1700000000010000000,0.02,0.3,0.1,0.2\n"
	metadata  = "version,device name,recording time,platform\n3,Phone,2024-05-03_10-00-00,ios\n"
	location  = "time,seconds_elapsed,bearing,speed,altitude,longitude,latitude\n1700000000000000000,0.01,12.5,0.2,31.5,0.12,52.2\n"
	headphone = "time,seconds_elapsed,roll,pitch,yaw,quaternionW,quaternionX,quaternionY,quaternionZ\n1700000000000000000,0.01,0,0,0,1,0,0,0\n"
)

func TestTheLogInAnArchiveIsRead(t *testing.T) {
	s := sampleNamed("sensorlogger.csv")
	export := []string{
		"Accelerometer.csv", gyroscope, "Annotation.csv", "", "Gyroscope.csv", gyroscope, "Headphone.csv", headphone,
		"Location.csv", location, "Metadata.csv", metadata, "Microphone.m4a", "\x00\x00\x00\x1cftypM4A \x00\x00", "Orientation.csv", s.text,
	}
	for name, content := range map[string]string{
		"a gzip":                 gzipped(s.text),
		"two gzips in a row":     gzipped(s.text[:200]) + gzipped(s.text[200:]),
		"a zip":                  zipped("a.csv", s.text),
		"a gzip in a zip":        zipped("a.csv.gz", gzipped(s.text)),
		"a Mac's zip":            zipped("a/", "", "a/b.csv", s.text, "__MACOSX/a/._b.csv", "\x00\x05\x16\x07"),
		"Sensor Logger's export": zipped(export...),
	} {
		for way, source := range waysIn(t, content) {
			err := s.check(track.Load(source, track.Options{}))
			if err != nil {
				t.Errorf("%s from %s: %v", name, way, err)
			}
		}
	}
}

func TestANoteSaysWhichFileOfAZipIsRead(t *testing.T) {
	got := must(load(zipped("Gyroscope.csv", gyroscope, "Headphone.csv", headphone), track.Options{}))
	if !strings.Contains(fmt.Sprint(got.Layout().Notes), "Headphone.csv") {
		t.Errorf("the notes are %q", got.Layout().Notes)
	}
}

func TestAnArchiveWithNoOneLogIsRefused(t *testing.T) {
	log, other := sampleNamed("ximu3-quaternion.csv").text, sampleNamed("px4-attitude.csv").text
	for _, c := range []struct{ content, words string }{
		{zipped("left.csv", log, "right.csv", log), "several left.csv right.csv"},
		{zipped("sensor.csv", log, "drone.csv", other), "several sensor.csv drone.csv"},
		{zipped("Gyroscope.csv", gyroscope, "Metadata.csv", metadata), "no Gyroscope.csv Metadata.csv"},
		{zipped(), "no files"},
		{gzipped(log)[:100], "cut off"},
		{zipped("a.csv", log)[:100], "archive"},
		{gzipped(gzipped(gzipped(log))), "unpack"},
	} {
		for way, source := range waysIn(t, c.content) {
			_, err := track.Load(source, track.Options{})
			wantWords(t, way, err, strings.Fields(c.words)...)
		}
	}
}

func TestAnArchiveThatExpandsTooFarIsRefusedInBoundedMemory(t *testing.T) {
	if testing.Short() {
		t.Skip("it reads each archive up to the limit")
	}
	const mebibyte = 1 << 20
	rows := strings.Repeat("1,0,0,0\n", mebibyte/8)
	gibibyteOf := func(piece string) string { return gzipped("w,x,y,z\n1,0,0,0\n") + strings.Repeat(gzipped(piece), 1024) }
	for name, content := range map[string]string{
		"rows":        gibibyteOf(rows),
		"blank lines": gibibyteOf(strings.Repeat("\n", mebibyte)),
		"one line":    gibibyteOf(strings.Repeat("1", mebibyte)),
		"two layers":  gzipped(gibibyteOf(rows)),
		"a zip":       zipped("a.csv", "w,x,y,z\n"+strings.Repeat(rows, 24)),
	} {
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		_, err := load(content, track.Options{})
		wantWords(t, name+" from a file", err, "the limit")
		pipe, err := track.NewReader(struct{ io.Reader }{strings.NewReader(content)}, track.Options{})
		for err == nil {
			_, err = pipe.Next()
		}
		wantWords(t, name+" from a pipe", err, "the limit")
		runtime.ReadMemStats(&after)
		if taken := after.TotalAlloc - before.TotalAlloc; taken > 32*mebibyte {
			t.Errorf("%s took %d MiB", name, taken/mebibyte)
		}
	}
}
