package track_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/gimbal/gimbal/orient/track"
)

// eachTable calls try with every sample that reads and is a plain table, and with the places of its orientation's columns.
func eachTable(t *testing.T, try func(s sample, table sheet, columns []int)) {
	t.Helper()
	tried := 0
	for _, s := range allSamples() {
		got, err := load(s.text, from(s.From))
		table, ok := sheetOf(s.text)
		if err != nil || !ok {
			continue
		}
		var columns []int
		for _, name := range got.Layout().Columns {
			columns = append(columns, slices.Index(table.cells[0], name))
		}
		if !slices.Contains(columns, -1) {
			tried++
			try(s, table, columns)
		}
	}
	if tried == 0 {
		t.Error("no sample is a plain table")
	}
}

// checkSameOrStopped reads a changed sample, with its form and with any advice that it is then given. Advice may lead
// to other columns in a convention that the user has to choose, but never to a wrong reading of the suspect ones.
func checkSameOrStopped(t *testing.T, s sample, text string, suspects []string) {
	t.Helper()
	all := []track.Options{from(s.From)}
	if _, err := load(text, all[0]); err != nil {
		for _, advice := range adviceOn(text, all[0]) {
			all = append(all, must(applying(advice, all[0])))
		}
	}
	for i, options := range all {
		got, err := load(text, options)
		s.Seconds = nil
		if err != nil || i > 0 && got.Layout().Columns != nil && !slices.Contains(suspects, got.Layout().Columns[0]) {
			continue
		}
		if s.check(got, nil) != nil {
			t.Errorf("%s: %v\n%.300q", s.File, s.check(got, nil), text)
		}
	}
}

func TestALogsGroupIsTakenWhole(t *testing.T) {
	if testing.Short() {
		t.Skip("it takes long")
	}
	random := rand.New(rand.NewPCG(1, 2))
	eachTable(t, func(s sample, table sheet, columns []int) {
		lost := columns[random.IntN(len(columns))]
		var group []string
		for _, column := range columns {
			group = append(group, table.cells[0][column])
		}
		for i, row := range table.cells {
			table.cells[i] = slices.Delete(row, lost, lost+1)
		}
		checkSameOrStopped(t, s, table.String(), group)
	})
}

func TestDoubtfulColumnsOutweighNothing(t *testing.T) {
	if testing.Short() {
		t.Skip("it takes long")
	}
	random := rand.New(rand.NewPCG(1, 2))
	groups := []string{"roll_kp pitch_kp yaw_kp", "roll_xq pitch_xq yaw_xq", "ax ay az", "temp pressure humidity", "foo[0] foo[1] foo[2]"}
	add := adding(groups...)
	eachTable(t, func(s sample, _ sheet, _ []int) {
		checkSameOrStopped(t, s, add(s.text, random), strings.Fields(strings.Join(groups, " ")))
	})
}

func TestALogWithNoAttitudeGetsNoAdvice(t *testing.T) {
	for _, names := range []string{
		"ax,ay,az", "xacc,yacc,zacc", "roll_kp,pitch_kp,yaw_kp", "north,east,down", "p,q,r", "temp,pressure,humidity", "qw,qx,qy", "q0,q1,q2",
		"vn,ve,vd", "P,I,D", "Fx,Fy,Fz", "Bx,By,Bz", "red,green,blue",
	} {
		for _, form := range []string{"", "ros", "unity"} {
			_, err := load("time,"+names+"\n0.1,0.5,0.25,0.1\n0.2,0.4,0.25,0.2\n", from(form))
			if message := fmt.Sprint(err); !strings.Contains(message, "found no") || strings.Contains(message, "--") {
				t.Errorf("%s from %q: %v", names, form, err)
			}
		}
	}
}

func TestUnknownNamesAreReadOnlyWhenAskedFor(t *testing.T) {
	const log = "time,Kurs,Neigung,Rollen\n0.1,30,20,10\n0.2,31,20,10\n"
	if _, err := load(log, from("")); err == nil || isQuestion(err) {
		t.Errorf("with no form: %v", err)
	}
	if notes := fmt.Sprint(must(load(log, from("aerospace"))).Layout().Notes); !strings.Contains(notes, "no plain name") {
		t.Errorf("the notes are %s", notes)
	}
}

func TestLettersGoWithTheirOwnGroup(t *testing.T) {
	for _, c := range []struct{ from, header, want string }{
		{"ros", "x,y,z,r,p,y", "4,5,6"},
		{"intrinsic-zyz", "x,y,z,o,a,t", "4,5,6"},
		{"kuka", "X,Y,A,B,C,D", "3,4,5"},
	} {
		const rows = "\n1,2,3,4,5,6\n1,2,3,4,5,6\n"
		got := must(load(c.header+rows, from(c.from)))
		if want := must(load(c.want+"\n", from(c.from))); got.At(0).AngleTo(want.At(0)) > 1e-12 {
			t.Errorf("%s is read from %v", c.header, got.Layout())
		}
	}
}
