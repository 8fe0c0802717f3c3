package sniff

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"testing/iotest"
)

const log = "time,yaw,pitch,roll\n0,10,20,30\n1,11,21,31\n"

func check(err error) {
	if err != nil {
		panic(err)
	}
}

func write(w io.Writer, content string) {
	_, err := io.WriteString(w, content)
	check(err)
}

func gzipped(content string) string {
	var packed strings.Builder
	w := gzip.NewWriter(&packed)
	write(w, content)
	check(w.Close())
	return packed.String()
}

// zipped takes each file's name and then its content.
func zipped(files ...string) string {
	var packed strings.Builder
	archive := zip.NewWriter(&packed)
	for file := range slices.Chunk(files, 2) {
		w, err := archive.Create(file[0])
		check(err)
		write(w, file[1])
	}
	check(archive.Close())
	return packed.String()
}

func tarred(content string) string {
	var packed strings.Builder
	w := tar.NewWriter(&packed)
	check(w.WriteHeader(&tar.Header{Name: "log.csv", Size: int64(len(content))}))
	write(w, content)
	check(w.Close())
	return packed.String()
}

// countYaws stands for a caller's way of ranking the files of a zip.
func countYaws(r io.Reader) int {
	text, _ := io.ReadAll(r)
	return bytes.Count(text, []byte("yaw"))
}

// read returns the whole text of a source, and the name that it has in a zip.
func read(source io.Reader) (text, name string, err error) {
	r, err := Text(source, countYaws)
	if err != nil {
		return "", "", err
	}
	if member, ok := r.(Member); ok {
		name = member.Name
	}
	all, err := io.ReadAll(r)
	return string(all), name, err
}

func TestTextComesThroughUnchanged(t *testing.T) {
	for kind, file := range map[string]string{
		"empty":                    "",
		"plain":                    log,
		"long":                     strings.Repeat(log, 5000),
		"UTF-16":                   "\xff\xfe" + strings.Join(strings.Split(log, ""), "\x00") + "\x00",
		"noise from a serial port": "\x00\xf8\x02" + log + log,
		"padded with zeros":        log + strings.Repeat("\x00", 500),
		"coloured":                 strings.Repeat("\x1b[32m1 2 3\x1b[0m\r\n", 3),
		"a column named PAR1":      "PAR1," + log,
	} {
		if text, _, err := read(strings.NewReader(file)); text != file || err != nil || IsArchive([]byte(file)) {
			t.Errorf("%s: %.40q, %v", kind, text, err)
		}
	}
}

func TestALogIsFoundInAnArchiveFromAFileOrAPipe(t *testing.T) {
	for kind, c := range map[string]struct{ file, name string }{
		"gzip":              {gzipped(log), ""},
		"two gzips joined":  {gzipped(log[:9]) + gzipped(log[9:]), ""},
		"zip":               {zipped("a.csv", log), "a.csv"},
		"a gzip in a zip":   {zipped("a.csv.gz", gzipped(log)), "a.csv.gz"},
		"a folder of a Mac": {zipped("run/", "", "run/.DS_Store", log, "__MACOSX/run/a.csv", log, "run/a.csv", log), "run/a.csv"},
		"among other files": {zipped("gps.csv", "lat,lon\n", "photo.png", "\x89PNG yaw yaw", "a.csv", log), "a.csv"},
	} {
		for _, source := range []io.Reader{strings.NewReader(c.file), iotest.OneByteReader(strings.NewReader(c.file))} {
			if text, name, err := read(source); text != log || name != c.name || err != nil || !IsArchive([]byte(c.file[:4])) {
				t.Errorf("%s from a %T: %q in %q, %v", kind, source, text, name, err)
			}
		}
	}
	if _, name, err := read(strings.NewReader(zipped("a", log, "b", log+log, "c", log))); name != "b" {
		t.Errorf("the file of highest rank is b, not %q: %v", name, err)
	}
}

func TestWhatCannotBeReadIsNamedWithWhatToDo(t *testing.T) {
	noise := make([]byte, 1000)
	_, err := rand.NewChaCha8([32]byte{}).Read(noise)
	check(err)
	var crowd []string
	for i := range 1001 {
		crowd = append(crowd, fmt.Sprint(i), "")
	}
	damaged := []byte(gzipped(log))
	damaged[len(damaged)-5]++ // its checksum
	encrypted := []byte(zipped("a.csv", log))
	encrypted[bytes.Index(encrypted, []byte("PK\x01\x02"))+8] |= 1 // the first flag in the list of files
	blank := strings.Repeat("\n", 17<<20)

	for _, c := range []struct{ file, says string }{
		{"ULog\x01\x12\x35\x01", "ulog2csv"},
		{"\x00\x06\x0a\x24\x18\x1e\x40\x00\xfd\x09", "MAVLink"},
		{"#ROSBAG V2.0\n", "rostopic"},
		{"\x89MCAP0\r\n", "MCAP"},
		{"SQLite format 3\x00", "ROS 2 bag"},
		{"PAR1\x15\x04", "Parquet"},
		{"%PDF-1.7\n", "PDF"},
		{string(noise), "not text"},
		{gzipped(tarred(log)), "tar archive"},
		{zipped("[Content_Types].xml", "", "xl/workbook.xml", ""), "Excel"},
		{zipped("content.xml", "", "META-INF/manifest.xml", ""), "OpenDocument"},
		{zipped("arr_0.npy", ""), "numpy.savetxt"},
		{zipped("a.ulg", "ULog\x01\x12\x35"), "a.ulg in the zip: it is a PX4 ULog"},
		{zipped(), "no files"},
		{zipped("a", "1", "b", "2"), `no log that names an orientation, among "a", "b"`},
		{zipped("a", log, "b", "2", "c", log), `several logs with an orientation, "a", "c"`},
		{zipped(crowd...), "over 1000 files"},
		{string(encrypted), "password"},
		{gzipped(log)[:30], "cut off"},
		{zipped("a", log)[:60], "cannot be unpacked"},
		{string(damaged), "cannot be unpacked"},
		{gzipped(gzipped(gzipped(log))), "an archive in an archive in an archive"},
		{gzipped(blank), "200 times its size"},
		{zipped("a", blank), "200 times its size"},
	} {
		if _, _, err := read(strings.NewReader(c.file)); err == nil || !strings.Contains(err.Error(), c.says) {
			t.Errorf("%.30q gives %v, want %q", c.file, err, c.says)
		}
	}
	piped := io.MultiReader(strings.NewReader("PK\x03\x04"), strings.NewReader(blank))
	if _, _, err := read(piped); err == nil || !strings.Contains(err.Error(), "the limit through a pipe") {
		t.Errorf("a large zip through a pipe gives %v", err)
	}
}

func TestATypedLineIsNotKeptWaiting(t *testing.T) {
	errWaited := errors.New("it waited for more")
	if _, err := Text(io.MultiReader(strings.NewReader("1 2 3\n"), iotest.ErrReader(errWaited)), countYaws); err != nil {
		t.Error(err)
	}
	if _, err := Text(io.MultiReader(strings.NewReader("1 2"), iotest.ErrReader(errWaited)), countYaws); !errors.Is(err, errWaited) {
		t.Errorf("a source that fails within its first line gives %v", err)
	}
}
