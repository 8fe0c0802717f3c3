package track_test

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/gimbal/gimbal/orient/notation"
	"github.com/gimbal/gimbal/orient/track"
)

func TestARowKeepsItsLineAndItsOwnTime(t *testing.T) {
	// The clock starts again at row 2000, every hundredth row is damaged, and rows 50 and 51 have changed places.
	text, stampAt := "time (ms),qw,qx,qy,qz\n", map[int]string{}
	for row := range 3000 {
		stamp := 7000 + 10*(row%2000) + map[int]int{50: 10, 51: -10}[row]
		if row%100 == 99 {
			text += fmt.Sprint(stamp, ",?,?,?,?\n")
			continue
		}
		text += fmt.Sprint(stamp, ",0.6,0.8,0,0\n")
		stampAt[row+2] = fmt.Sprint(stamp, " ms")
	}
	log, err := track.Load(strings.NewReader(text), track.Options{})
	if err != nil || log.Len() != len(stampAt) {
		t.Fatal(err)
	}
	for row := range log.Len() {
		line, time := log.Place(row)
		if want, unseen := stampAt[line]; !unseen || time != want {
			t.Fatalf("row %d is at line %d and %s, where the file has %q", row, line, time, want)
		}
		delete(stampAt, line)
	}
}

func TestAPlaceHasTheClocksOwnSpelling(t *testing.T) {
	for _, c := range []struct{ first, second, want string }{
		{"1403636579758555392", "1403636579763555584", "1403636579763555584 ns"},
		{"14:03:09.5", "14:03:10", "14:03:10"},
		{"2024-05-01 23:59:59.75", "2024-05-02 00:00:00.25", "2024-05-02 00:00:00.25"},
		{"2024-05-01T12:00:00+02:00", "2024-05-01T12:00:01+02:00", "2024-05-01 10:00:01 UTC"},
	} {
		log, err := track.Load(strings.NewReader("time,qw,qx,qy,qz\n"+c.first+",1,0,0,0\n"+c.second+",1,0,0,0\n"), track.Options{})
		if err != nil {
			t.Fatal(err)
		}
		if line, time := log.Place(1); line != 3 || time != c.want {
			t.Errorf("%s is at line %d and %q, want %q", c.second, line, time, c.want)
		}
	}
}

func TestAPreviewShowsALogThatCannotBeRead(t *testing.T) {
	preview, err := track.ReadPreview(strings.NewReader("t,a,b,c,d,e,f\n0.0,ok,10,20,30\n0.1,ok,11,21,31\n0.2,ok,12,22,32\n"))
	if err != nil || len(preview.Names) != 5 || !slices.Equal(preview.Rows[1], []string{"0.1", "ok", "11", "21", "31"}) {
		t.Fatalf("the preview is %v, and %v", preview, err)
	}
	ros, _ := notation.ParseForm("ros")
	layout, err := preview.Layout(track.Options{From: ros, Columns: []string{"5", "4", "3"}, Clock: "1:s"})
	if columns, clock := layout.Positions(); err != nil || !slices.Equal(columns, []int{5, 4, 3}) || clock != 1 {
		t.Errorf("the columns are %v and the clock %d, and %v", columns, clock, err)
	}
	if _, err := preview.Layout(track.Options{From: ros, Columns: []string{"2", "3", "4"}}); !errors.Is(err, track.ErrNoRowYet) {
		t.Error("a column of words is taken for an angle")
	}
	if _, err := track.ReadPreview(strings.NewReader("a,b\n1,2\n3,4\n")); err == nil {
		t.Error("two columns are offered as an orientation")
	}
}
