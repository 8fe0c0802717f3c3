package table_test

import (
	"bytes"
	"errors"
	"io"
	"slices"
	"strings"
	"testing"
	"testing/iotest"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"github.com/gimbal/gimbal/orient/internal/table"
)

// readAll returns the rows that are left, each with | between its fields, and the numbers of their lines.
func readAll(t *testing.T, r *table.Reader) (rows []string, lines []int) {
	t.Helper()
	for {
		fields, err := r.Next()
		if errors.Is(err, io.EOF) {
			return rows, lines
		}
		if err != nil {
			t.Fatal(err)
		}
		rows = append(rows, string(bytes.Join(fields, []byte("|"))))
		lines = append(lines, r.Line)
	}
}

func open(t *testing.T, text string) *table.Reader {
	t.Helper()
	r, err := table.Open(iotest.HalfReader(strings.NewReader(text)))
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func TestTheSameRowsAreReadHoweverTheyWereSaved(t *testing.T) {
	const angles = "yaw|pitch|roll"
	for kind, c := range map[string]struct{ text, names string }{
		"commas":             {"yaw,pitch,roll\n1,2,3\n4,5,6\n", angles},
		"tabs and CR LF":     {"yaw\tpitch\troll\r\n1\t2\t3\r\n4\t5\t6\r\n", angles},
		"semicolons and CR":  {"yaw; pitch; roll\r1; 2; 3\r4; 5; 6", angles},
		"quotes":             {"\"yaw\",\"pitch\",\"roll\"\n\"1\",\"2\",\"3\"\n4,5,6\n", angles},
		"aligned by spaces":  {"  yaw (deg)  pitch  roll\n  1    2 \t 3\n  4    5   6\n", "yaw (deg)|pitch|roll"},
		"no header":          {"1 2 3\n4 5 6\n", ""},
		"a commented header": {"# yaw pitch roll\n1 2 3\n\n% paused\n4 5 6\n", angles},
		"a preamble":         {"Logger v2\nrate,100\n\nyaw,pitch,roll\n1,2,3\n4,5,6\n", angles},
		"a row of units":     {"yaw,pitch,roll\ndeg,deg,rad\n1,2,3\n4,5,6\n", "yaw (deg)|pitch (deg)|roll (rad)"},
		"blank rows":         {"yaw,pitch,roll\n1,2,3\n,,\n4,5,6\n,,\n\x1a", angles},
		"colours":            {"\x1b[32m1,2,3\x1b[0m\n\x1b[32m4,5,6\x1b[0m\n", ""},
		"labelled lines":     {"yaw: 1 pitch: 2 roll: 3\nyaw: 4 pitch: 5 roll: 6\n", angles},
		"initials":           {"ypr\t1\t2\t3\nypr\t4\t5\t6\n", angles},
		"JSON Lines":         {`{"yaw":1,"pitch":2,"roll":3}` + "\n" + `{"roll":6,"yaw":4,"pitch":"5"}`, angles},
		"a JSON list":        {`[{"rpy":[1,2,3]},{"rpy":[4,5,6]}]`, "rpy.1|rpy.2|rpy.3"},
		"indented JSON":      {"{\n \"rows\": [\n  {\"yaw\": 1,\n \"pitch\": 2,\n \"roll\": 3},\n {\"yaw\": 4,\n \"pitch\": 5, \"roll\": 6}\n]}", angles},
		"messages in YAML":   {"rot:\n  x: 1\n  y: 2\n  z: 3\n---\nrot:\n  x: 4\n  y: 5\n  z: 6\n---\n", "rot.x|rot.y|rot.z"},
	} {
		t.Run(kind, func(t *testing.T) {
			r := open(t, c.text)
			rows, _ := readAll(t, r)
			if names := strings.Join(r.Names, "|"); names != c.names || r.Width != 3 || !slices.Equal(rows, []string{"1|2|3", "4|5|6"}) {
				t.Errorf("the names are %q, and the rows %q", names, rows)
			}
		})
	}
}

func TestFieldsAreKeptAsTheyWereWritten(t *testing.T) {
	for kind, c := range map[string]struct{ text, last string }{
		"decimal commas":          {"1,5;2,5;3,5\n4,5;5,5;6,5\n", "4,5|5,5|6,5"},
		"a separator in quotes":   {"1,2,3,a\n4,5,6,\"b, \"\"c\"\"\"\n", `4|5|6|b, "c"`},
		"a line break in quotes":  {"1,2,3,a\n4,5,6,\"b\nc\"\n", "4|5|6|b\nc"},
		"a formula that failed":   {"1,2,3\n#DIV/0!,5,6\n", "#DIV/0!|5|6"},
		"a row that is cut off":   {"1,2,3\n4,5", "4|5"},
		"a missing named value":   {"yaw=1 pitch=2 roll=3\nyaw=1 pitch=2 roll=3\nyaw=4 roll=6\n", "4||6"},
		"a serial monitor's time": {"10:00:00.100 -> 1,2,3\n10:00:00.200 -> 4,5,6\n", "10:00:00.200|4|5|6"},
		"printed matrices":        {strings.Repeat("[[1. 0. 0.]\n [0. 1. 0.]\n [0. 0. 1.]]\n", 2), "1.|0.|0.|0.|1.|0.|0.|0.|1."},
	} {
		t.Run(kind, func(t *testing.T) {
			if rows, _ := readAll(t, open(t, c.text)); len(rows) < 2 || rows[len(rows)-1] != c.last {
				t.Errorf("the rows are %q, want %q last", rows, c.last)
			}
		})
	}
}

func TestRepeatedNamesTakeTheWordsOverThem(t *testing.T) {
	r := open(t, "Rotation,Rotation,Rotation,Position,Position,Position\nX,Y,Z,X,Y,Z\n1,2,3,4,5,6\n")
	if want := "Rotation X|Rotation Y|Rotation Z|Position X|Position Y|Position Z"; strings.Join(r.Names, "|") != want {
		t.Errorf("the names are %q", r.Names)
	}
}

func TestEachRowKnowsItsLineBeyondThoseThatWereReadAhead(t *testing.T) {
	const count = 10_000
	r := open(t, "# a note\r\nyaw,pitch,roll\r\n"+strings.Repeat("1,2,3\r\n\r\n", count)+"4,5,6")
	_, lines := readAll(t, r)
	if len(lines) != count+1 || !r.Unfinished || !strings.HasPrefix(r.Preamble, "# a note") {
		t.Fatalf("%d rows under %q, and the last is unfinished: %v", len(lines), r.Preamble, r.Unfinished)
	}
	for i, line := range lines {
		if line != 3+2*i {
			t.Fatalf("row %d is on line %d", i, line)
		}
	}
}

func TestATextWithNoRowsIsRefusedWithTheReason(t *testing.T) {
	for text, says := range map[string]string{
		"\n\t\n":           "empty",
		"yaw,pitch,roll\n": "no line has the numbers",
		"1,2\n3,4\n":       "no line has the numbers",
		strings.Repeat("0 1 0\n-1 0 0\n0 0 1\n", 2): "nine numbers on one line",
		strings.Repeat("1,", 1<<20):                 "line 1 is over 1 MiB",
	} {
		if _, err := table.Open(strings.NewReader(text)); err == nil || !strings.Contains(err.Error(), says) {
			t.Errorf("%.30q gives %v, want %q", text, err, says)
		}
	}
	if _, err := table.Open(iotest.ErrReader(io.ErrClosedPipe)); !errors.Is(err, io.ErrClosedPipe) {
		t.Errorf("a source that fails gives %v", err)
	}
}

func TestEveryEncodingOfASpreadsheetIsDecoded(t *testing.T) {
	const text = "time (µs),yaw (°)\n"
	for name, e := range map[string]encoding.Encoding{
		"UTF-8":                 unicode.UTF8,
		"UTF-8 with a mark":     unicode.UTF8BOM,
		"Windows-1252":          charmap.Windows1252,
		"UTF-16LE with a mark":  unicode.UTF16(unicode.LittleEndian, unicode.UseBOM),
		"UTF-16BE with a mark":  unicode.UTF16(unicode.BigEndian, unicode.UseBOM),
		"UTF-16LE with no mark": unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM),
		"UTF-16BE with no mark": unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
		"UTF-32LE":              utf32.UTF32(utf32.LittleEndian, utf32.UseBOM),
		"UTF-32BE":              utf32.UTF32(utf32.BigEndian, utf32.UseBOM),
	} {
		saved, err := e.NewEncoder().String(text)
		if err != nil {
			t.Fatal(err)
		}
		if got, err := io.ReadAll(table.Decode(iotest.OneByteReader(strings.NewReader(saved)))); string(got) != text {
			t.Errorf("%s is decoded as %q: %v", name, got, err)
		}
	}
}

func TestALiveSourceGoesOnAfterNoiseAndAnEndlessLine(t *testing.T) {
	const noise = "\xff\xfe\x80\x01" // it starts like the mark of UTF-16
	lines := table.LiveLines(strings.NewReader(noise + "\n" + strings.Repeat("x", 3<<20) + "\r\n1,2,3\r\n"))
	if _, err := lines.Next(); err != nil {
		t.Fatal(err)
	}
	if _, err := lines.Next(); !errors.Is(err, table.ErrLongLine) {
		t.Fatalf("a line of 3 MiB gives %v", err)
	}
	if line, err := lines.Next(); string(line) != "1,2,3" || lines.Number != 3 {
		t.Errorf("line %d is %.30q: %v", lines.Number, line, err)
	}
	if _, err := lines.Next(); !errors.Is(err, io.EOF) {
		t.Errorf("the end gives %v", err)
	}
}
