package diagnose_test

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"math/rand/v2"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/gimbal/gimbal/orient/diagnose"
	"github.com/gimbal/gimbal/orient/notation"
)

// A query is a check as it is typed.
type query struct{ From, To, A, B string }

func (q query) check() diagnose.Result {
	read := func(formText, text string) notation.Value {
		v, err := notation.Read(text, form(formText))
		if mirror, ok := errors.AsType[*notation.MirrorError](err); ok {
			return mirror.Value
		}
		return must(v, err)
	}
	return diagnose.Check(read(q.From, q.A), read(q.To, q.B), 0)
}

// corrected returns the query with each of the corrections on offer.
func (q query) corrected(causes []diagnose.Cause) (all []query) {
	for _, cause := range causes {
		next := q
		for _, c := range causes {
			if c == cause || c.Together && cause.Together {
				next.From, next.To = cmp.Or(c.From.String(), next.From), cmp.Or(c.Form.String(), next.To)
			}
		}
		if next != q {
			all = append(all, next)
		}
	}
	return all
}

// checkLawfully checks, and holds each cause to its side and each correction to passing.
func checkLawfully(t *testing.T, q query) diagnose.Result {
	t.Helper()
	got := q.check()
	for _, c := range got.Causes {
		if c.Side == diagnose.SideA && !c.Form.IsZero() || c.Side != diagnose.SideA && !c.From.IsZero() {
			t.Errorf("%+v: %+v corrects the wrong side", q, c)
		}
	}
	for _, next := range q.corrected(got.Causes) {
		if !next.check().OK {
			t.Errorf("%+v was corrected to %+v, which fails", q, next)
		}
	}
	return got
}

func leads(causes []diagnose.Cause, kind, side string) bool {
	return len(causes) > 0 && string(causes[0].Kind) == kind && (side == "" || string(causes[0].Side) == side)
}

func TestTheRecordedChecks(t *testing.T) {
	var cases []struct {
		query
		Why, Kind, Side string
	}
	must(0, json.Unmarshal(must(os.ReadFile("testdata/checks.json")), &cases))
	for _, c := range cases {
		got := checkLawfully(t, c.query)
		if got.OK != (c.Kind == "") || !got.OK && !leads(got.Causes, c.Kind, c.Side) {
			t.Errorf("%s: %+v", c.Why, got)
		}
	}
}

// decimalsFor gives angles in degrees two decimals fewer than other numbers, which makes them about as fine.
func decimalsFor(formText string, decimals int) int {
	if f := form(formText); f.HasAngles() && f.In(0) == f {
		return decimals - 2
	}
	return decimals
}

func TestTheRealCauseComesFirst(t *testing.T) {
	rng := rand.New(rand.NewPCG(7, 8))
	for _, b := range blunders {
		for i := range sweep(12, 3) {
			a := anyAngles(rng)
			q := query{b.from, b.to, written(a, 0), ""}
			q.B = written(b.convert(a, rng), decimalsFor(b.to, 2+2*(i%3)))
			got := checkLawfully(t, q)
			if !leads(got.Causes, b.kind, b.side) || got.Causes[0].Together {
				t.Errorf("%s: %+v: %+v", b.name, q, got.Causes)
			}
			sayable := !slices.Contains([]string{"a mirror image", "another north", "any mounting, where neither has axes"}, b.name)
			if sayable && q.corrected(got.Causes[:min(1, len(got.Causes))]) == nil {
				t.Errorf("%s: %+v has no correction: %+v", b.name, q, got.Causes)
			}
			if i%3 > 0 && len(got.Notes) > 0 && b.name != "a mirror image" {
				t.Errorf("%s: %+v is an ordinary pose: %v", b.name, q, got.Notes)
			}
		}
	}
}

func TestAMistakeOnEachSide(t *testing.T) {
	a := []float64{25, -35, 110}
	q := query{"ros", "px4", written(scaled(a, degree), 5), written(scaled(rpy(carried(fromRPY(a), rosAxes, "NED-FRD")), degree), 5)}
	got := checkLawfully(t, q)
	if want := (query{"ros:rad", "px4:rad", q.A, q.B}); !slices.Equal(q.corrected(got.Causes), []query{want, want}) || !got.Causes[0].Together {
		t.Errorf("%+v", got.Causes)
	}
}

func TestAListPutInFieldsOfTheOtherOrder(t *testing.T) {
	m := fromRPY([]float64{25, -35, 110})
	for _, to := range []string{"quat-wxyz", "quat-xyzw"} {
		for labels, q := range map[string][]float64{"x: %.4f y: %.4f z: %.4f w: %.4f": wxyz(m), "w: %.4f x: %.4f y: %.4f z: %.4f": xyzw(m)} {
			got := query{"ros", to, "25 -35 110", fmt.Sprintf(labels, q[0], q[1], q[2], q[3])}.check()
			if !leads(got.Causes, "quaternion-order", "b") {
				t.Errorf("%s as %s: %+v", labels, to, got.Causes)
			}
		}
	}
}

func TestAMirrorImageHasItsAxisNamed(t *testing.T) {
	m := fromRPY([]float64{25, -35, 110})
	right, flipY := written(m.entries(), 4), axesOf("RBU")
	for want, q := range map[string]query{
		"B is a mirror image: its body's y axis (column 2) is reversed": {"matrix", "matrix", right, written(m.times(flipY).entries(), 4)},
		"B is a mirror image: its world's y axis (row 2) is reversed":   {"matrix", "matrix", right, written(flipY.times(m).entries(), 4)},
		"its body's y axis (row 2) is reversed":                         {"matrix", "dcm", right, written(m.times(flipY).transposed().entries(), 4)},
		"A is a mirror image: its world's y and z axes (rows 2 and 3)":  {"matrix", "ros", written(axesOf("EUN").times(m).entries(), 4), "25 -35 110"},
		"B is transposed":            {"matrix", "matrix", right, written(m.times(flipY).transposed().entries(), 4)},
		"one axis is reversed or tw": {"matrix", "matrix", right, written(turns("xy", 17, 31).times(flipY).entries(), 4)},
	} {
		if got := checkLawfully(t, q); got.OK || !strings.Contains(fmt.Sprint(got.Causes), want) {
			t.Errorf("want %q, got %+v", want, got)
		}
	}
}

func TestFloat32PassesWithANote(t *testing.T) {
	rng := rand.New(rand.NewPCG(9, 10))
	for i := range 60 {
		a := anyAngles(rng)
		var rough []float64
		for _, n := range a {
			rough = append(rough, float64(float32(n)*float32(degree))/degree)
		}
		m := fromRPY(rough)
		to, numbers := []string{"quat-wxyz", "matrix", "ros"}[i%3], [][]float64{wxyz(m), m.entries(), rpy(m)}[i%3]
		var texts []string
		for _, n := range numbers {
			texts = append(texts, strconv.FormatFloat(float64(float32(n)*(1+0x1p-23)), 'g', -1, []int{64, 32}[i%2]))
		}
		got := query{"ros", to, written(a, 0), strings.Join(texts, " ")}.check()
		if !got.OK || i%2 == 0 && !strings.Contains(fmt.Sprint(got.Notes), "float32") {
			t.Errorf("%v as %v: %+v", a, texts, got)
		}
		a[0] += 1e-5 // as small an error, in float64
		if got := (query{"ros", "quat-wxyz", written(a, 12), written(wxyz(m), 15)}).check(); got.OK {
			t.Errorf("%v passes: %+v", a, got)
		}
	}
}

func TestANearMissIsCalledOne(t *testing.T) {
	b := written(wxyz(fromRPY([]float64{25.3, -35.4, 110.2})), 6)
	for a, want := range map[string]string{
		"25 -35 110":             "rounding A to whole numbers",
		"25.304 -35.402 110.197": "rounding A to 2 decimals",
		"25.300 -35.400 110.500": "rounding",
	} {
		got := query{"ros", "quat-wxyz", a, b}.check()
		if notes := fmt.Sprint(got.Notes); got.OK || got.Causes != nil || !strings.Contains(notes, "under 1°") || !strings.Contains(notes, want) {
			t.Errorf("%s: %+v", a, got)
		}
	}
}

func TestASpecialPoseComesWithOneThatTells(t *testing.T) {
	yawReversed := func(a []float64) []float64 { return wxyz(turns("zyx", -a[2], a[1], a[0])) }
	for _, c := range []struct {
		q    query
		ok   bool
		real func(a []float64) []float64
		kind string
	}{
		{query{"ros", "quat-wxyz", "0 0 170", "0.0872 0 0 -0.9962"}, false, yawReversed, "sign"},
		{query{"ros", "quat-wxyz", "0 0 170", "0.0872 0 0 0.9962"}, true, func(a []float64) []float64 { return wxyz(turns("xyz", a...)) }, "sequence"},
	} {
		got := checkLawfully(t, c.q)
		_, pose, found := strings.Cut(strings.Join(got.Notes, ""), "try A = ")
		if got.OK != c.ok || !found {
			t.Fatalf("%+v: %+v", c.q, got)
		}
		again := query{c.q.From, c.q.To, pose, written(c.real(value("ros", pose).Numbers), 4)}.check()
		if !leads(again.Causes, c.kind, "a") || again.Notes != nil {
			t.Errorf("at %s: %+v", pose, again)
		}
	}
}

// Corrections are hardest to get right where many mistakes fit, and where the sides borrow axes.
func TestEveryCorrectionPasses(t *testing.T) {
	rng := rand.New(rand.NewPCG(11, 12))
	forms := strings.Fields("ros unity px4:rad quat matrix android:quat opencv:quat-xyzw colmap solvepnp nwu:dcm " +
		"nwu-flu:quat-xyzw ur kuka opk axis-angle")
	offered := 0
	trials := sweep(200, 40)
	for range trials {
		q := query{From: forms[rng.IntN(len(forms))], To: forms[rng.IntN(len(forms))]}
		quarter := func() float64 { return float64(90 * rng.IntN(4)) }
		m := turns("zx", 35, quarter())
		text := func(f string, m matrix) string { return printed(form(f), must(form("matrix").Pose(m.entries()))) }
		q.A, q.B = text(q.From, m), text(q.To, turns("y", quarter()).times(m.transposed(), turns("z", quarter())))
		offered += len(q.corrected(checkLawfully(t, q).Causes))
	}
	if offered < trials/2 {
		t.Errorf("only %d corrections were offered", offered)
	}
}

// unrelated returns the share of unrelated poses that get a cause.
func unrelated(trials int, to string, decimals int, numbers func(matrix) []float64) float64 {
	rng, explained := rand.New(rand.NewPCG(13, 14)), 0
	for range trials {
		a := written(rpy(anyMatrix(rng)), max(decimals-2, 0))
		if (query{"ros", to, a, written(numbers(anyMatrix(rng)), decimalsFor(to, decimals))}).check().Causes != nil {
			explained++
		}
	}
	return float64(explained) / float64(trials)
}

var coarseForms = []struct {
	to       string
	decimals int
	numbers  func(matrix) []float64
}{
	{"px4", 2, rpy}, {"unity:quat", 2, xyzw}, {"quat-wxyz", 1, wxyz}, {"matrix", 2, matrix.entries}, {"ur", 2, vectorOf}, {"px4", 4, rpy},
}

func TestUnrelatedPosesSeldomGetACause(t *testing.T) {
	share := 0.0
	for _, c := range coarseForms {
		share += unrelated(sweep(100, 10), c.to, c.decimals, c.numbers) / float64(len(coarseForms))
	}
	if share > 0.01 {
		t.Errorf("%.1f%% get one", 100*share)
	}
}

// BenchmarkUnrelatedPoses times the longest search, and measures how often it finds a cause.
func BenchmarkUnrelatedPoses(b *testing.B) {
	for _, c := range coarseForms {
		b.Run(fmt.Sprint(c.to, "/", decimalsFor(c.to, c.decimals), "-decimals"), func(b *testing.B) {
			b.ReportMetric(100*unrelated(b.N, c.to, c.decimals, c.numbers), "%explained")
		})
	}
}

func BenchmarkOneMistake(b *testing.B) {
	for b.Loop() {
		query{"aerospace", "quat-wxyz", "30 20 10", "0.0381 0.1893 0.2393 0.9515"}.check()
	}
}
