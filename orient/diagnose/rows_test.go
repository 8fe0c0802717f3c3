package diagnose_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/gimbal/gimbal/orient/diagnose"
)

func checkRows(from, to, rows string) diagnose.Report {
	return must(diagnose.CheckRows(strings.NewReader(rows), form(from), form(to), 0))
}

// rowsOf writes a table that rests for a while before it moves.
func rowsOf(convert func(a []float64) string) string {
	rng := rand.New(rand.NewPCG(1, 2))
	rows := strings.Repeat("20 20 20 "+convert([]float64{20, 20, 20})+"\n", 150)
	for range 10 {
		a := anyAngles(rng)
		rows += written(a, 0) + " "
		rows += convert(a) + "\n"
	}
	return rows
}

func TestRowsHaveTheSameCauses(t *testing.T) {
	for seed, b := range blunders[:sweep(len(blunders), 5)] {
		rows := rowsOf(func(a []float64) string { return written(b.convert(a, rand.New(rand.NewPCG(uint64(seed), 1))), 4) })
		got := checkRows(b.from, b.to, rows)
		if !leads(got.Causes, b.kind, b.side) || got.Notes != nil {
			t.Errorf("%s: %+v %v", b.name, got.Causes, got.Notes)
		}
		for _, q := range (query{From: b.from, To: b.to}).corrected(got.Causes) {
			if checkRows(q.From, q.To, rows).Failed > 0 {
				t.Errorf("%s: the correction %+v fails", b.name, q)
			}
		}
	}
}

func TestRowsShowAnOffsetOfAnyAngle(t *testing.T) {
	askew := about([3]float64{3, 4, 0}, 12*degree)
	for kind, convert := range map[string]func(m matrix) matrix{
		"mounting": func(m matrix) matrix { return m.times(askew) },
		"world":    func(m matrix) matrix { return askew.times(m) },
	} {
		got := checkRows("ros", "quat-wxyz", rowsOf(func(a []float64) string { return written(wxyz(convert(fromRPY(a))), 4) }))
		if !leads(got.Causes, kind, "b") || !strings.Contains(got.Causes[0].Text, "12° in every row, about its axis (0.6, 0.8, 0)") {
			t.Errorf("%s: %+v", kind, got.Causes)
		}
	}
}

func TestNoCorrectionBreaksTheRowsThatPass(t *testing.T) {
	rows := rowsOf(func(a []float64) string { return written(xyzw(fromRPY(a)), 4) }) + "25 -35 110 0.4807 0.3589 0.0007 0.8001\n"
	got := checkRows("ros", "quat-wxyz", rows)
	if !leads(got.Causes, "quaternion-order", "b") || !got.Causes[0].Form.IsZero() || !strings.Contains(fmt.Sprint(got.Notes), "failing rows only") {
		t.Errorf("%+v %v", got.Causes, got.Notes)
	}
}

func TestHardCasesInFloat32Pass(t *testing.T) {
	var rows strings.Builder
	for _, v := range diagnose.Cases(form("ros")) {
		var rough []float64
		for _, n := range v.Numbers {
			rough = append(rough, float64(float32(n*degree))/degree)
		}
		q := wxyz(fromRPY(rough))
		fmt.Fprintln(&rows, written(v.Numbers, 14), float32(q[0]), float32(q[1]), float32(q[2]), float32(q[3]))
	}
	if got := checkRows("ros", "quat-wxyz", rows.String()); got.Failed > 0 || !strings.Contains(fmt.Sprint(got.Notes), "float32") {
		t.Errorf("%+v", got)
	}
}
