package lex

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"
	"unicode"

	"github.com/gimbal/gimbal/orient/internal/label"
)

func scan(t *testing.T, text string) (Text, []Number) {
	t.Helper()
	found, err := Scan(text)
	if err != nil {
		t.Errorf("%q: %v", text, err)
	}
	var numbers []Number
	for _, run := range found.Runs {
		numbers = append(numbers, run.Numbers...)
	}
	return found, numbers
}

func near(n Number, want float64) bool { return math.Abs(n.Value-want) < 1e-9 }

func TestANumberIsReadAsPeopleWriteIt(t *testing.T) {
	for _, c := range []struct {
		text  string
		value float64
		unit  string
	}{
		{"−1.5", -1.5, ""}, // a typeset minus
		{"–.5", -0.5, ""},  // a word processor's dash
		{"\ufeff１２", 12, ""},
		{"0.25f", 0.25, ""},
		{"1.5D-02", 0.015, ""},
		{`3 \times 10^{-2}`, 0.03, ""},
		{"np.float64(0.5)", 0.5, ""},
		{"30º", 30, "deg"},
		{"30\xb0", 30, "deg"}, // Windows-1252
		{"30 Degrees", 30, "deg"},
		{`-12°30′36″`, -12.51, "deg"},
		{"0.25turn", 90, "deg"},
		{"0.5rad", 0.5, "rad"},
		{"2*pi/9", 2 * math.Pi / 9, "rad"},
		{"-M_PI / 2", -math.Pi / 2, "rad"},
		{"2π", 2 * math.Pi, "rad"},
		{"pi/2 - 0.1", math.Pi/2 - 0.1, "rad"},
		{"0.5*180/np.pi", 90 / math.Pi, "deg"},
		{"math.radians(30)", 30, "deg"},
		{"1/√2", math.Sqrt(0.5), ""},
		{"Sqrt[3]/2", math.Sqrt(0.75), ""},
		{"3 deg/s", 3, label.Other},
		{"1.2 m", 1.2, label.Other},
	} {
		if _, got := scan(t, c.text); len(got) != 1 || !near(got[0], c.value) || got[0].Unit != c.unit {
			t.Errorf("%q has %+v, want %v in %q", c.text, got, c.value, c.unit)
		}
	}
}

func TestOnlyTheDataOfAPrintoutAreNumbers(t *testing.T) {
	for _, text := range []string{
		"1,2,3",
		"1\r\n2\r3",
		"- 1\n- 2\n- 3\n",
		"#YPR=1,2,3",
		"# run 7\n1 2 3 // of 9",
		"1, /* was 5 */ 2, 3 <!-- 4 -->",
		"\x1b[32m1 2 3\x1b[0m",
		"2024-05-06 12:30:45.123 main.cpp:42 1 2 3",
		"[ INFO] [1700000000.123]: 1 2 3",
		"I (5120) imu: 1 2 3",
		">>> r.as_euler('zyx', 5)\narray([1., 2., 3.])",
		">>> f(1, 2, 3)", // with no answer, what was typed is the data
		"Out[12]: [1, 2, 3]",
		"[1] 1 2 3",
		"3-element Vector{Float64}:\n 1.0\n 2.0\n 3.0",
		"Eigen::Matrix<double, 3, 1> v(1, 2, 3);",
		`<link name="arm 2" rpy="1 2 ${3}"/>`,
		`\begin{bmatrix} 1 \\ 2 \\ 3 \end{bmatrix}`,
		"$HPR,1,2,3*4F",
		"1.0e+02 *\n 0.01 0.02 0.03",
		"Columns 1 through 2\n\n 1 2\n\nColumn 3\n\n 3\n",
	} {
		if _, got := scan(t, text); !slices.EqualFunc(got, []float64{1, 2, 3}, near) {
			t.Errorf("%q has %+v", text, got)
		}
	}
}

func TestACommaIsADecimalMarkOnlyWhereNothingElseIs(t *testing.T) {
	for _, c := range []struct {
		text   string
		want   []float64
		commas bool
	}{
		{"1,5 2,5 -3,5", []float64{1.5, 2.5, -3.5}, true},
		{"1,5; 2; 3", []float64{1.5, 2, 3}, true},
		{"1,5,-2", []float64{1, 5, -2}, false},
		{"1,5 2.5", []float64{1, 5, 2.5}, false},
	} {
		if found, got := scan(t, c.text); !slices.EqualFunc(got, c.want, near) || found.DecimalCommas != c.commas {
			t.Errorf("%q has %+v", c.text, found)
		}
	}
}

func TestRowsEndAtLinesBracketsAndSemicolons(t *testing.T) {
	for text, want := range map[string]string{
		"1 2\n3 4":                       "1 2; 3 4",
		"[1 2; 3 4]":                     "1 2; 3 4]",
		"[[1, 2], [3, 4]]":               "1 2] 3 4]",
		"<a>1 2</a><a>3":                 "1 2] 3",
		"Column 1\n1\n3\nColumn 2\n2\n4": "1 2; 3 4",
		"   0  1  2\n0  1.0 2.0 3.0\n1  4.0 5.0 6.0\n2  7.0 8.0 9.0": "1 2 3; 4 5 6; 7 8 9",
	} {
		var got []string
		_, numbers := scan(t, text)
		for _, n := range numbers {
			end := ""
			if n.Closed {
				end = "]"
			} else if n.EndsRow {
				end = ";"
			}
			got = append(got, fmt.Sprint(n.Value, end))
		}
		if strings.Join(got, " ") != want {
			t.Errorf("%q has the rows %v, want %s", text, got, want)
		}
	}
}

func TestEachRunKeepsTheWordsBeforeIt(t *testing.T) {
	found, numbers := scan(t, "% my pose\npose.q[0] = 0.50\nrpy: [1, 2, 3] deg\n4x5y")
	want := []Word{
		{Text: "my", Comment: true},
		{Text: "pose", Comment: true},
		{Text: "pose.q[0]", Line: 1},
		{Text: "rpy", Line: 2},
		{Text: "deg", Line: 2},
		{Text: "4x5y", Line: 3, Garbled: true},
	}
	if !slices.Equal(found.Words(), want) || len(found.Runs) != 2 || !slices.Equal(found.Runs[1].Words, want[3:4]) {
		t.Fatalf("found %+v", found)
	}
	if first, last := numbers[0], numbers[3]; first.Digits != "0.50" || first.LineUnit != "" || last.LineUnit != "deg" || last.Line != 2 {
		t.Errorf("the numbers are %+v", numbers)
	}
	if found, _ := scan(t, "unit Quat( w = 1, 'x': 2 )"); found.Skeleton != `unit Quat(w=#"x":#)` {
		t.Errorf("the skeleton is %s", found.Skeleton)
	}
}

func TestASignBetweenTermsStartsAQuaternionsNextPart(t *testing.T) {
	want := []Number{{Value: 0.5}, {Value: 0.1, Imaginary: "i"}, {Value: -0.2, Imaginary: "j"}, {Value: 0.3, Imaginary: "k"}}
	same := func(a, b Number) bool { return a.Value == b.Value && a.Imaginary == b.Imaginary }
	for _, text := range []string{"0.5 + 0.1i - 0.2j + 0.3k", "0.5+0.1*i-0.2*j+0.3*k", "0.5 + 0.1 i − 0.2 j + 0.3 k"} {
		if _, got := scan(t, text); !slices.EqualFunc(got, want, same) {
			t.Errorf("%q has %+v", text, got)
		}
	}
}

func TestNumbersThatAreNotFiniteAreKeptForTheCallerToRefuse(t *testing.T) {
	_, got := scan(t, "NaN, -inf, 1e999")
	if len(got) != 3 || !math.IsNaN(got[0].Value) || !math.IsInf(got[1].Value, -1) || !math.IsInf(got[2].Value, 1) {
		t.Errorf("found %+v", got)
	}
}

func TestArithmeticThatCannotBeWorkedOutIsRefused(t *testing.T) {
	for text, quoted := range map[string]string{
		"2^3 0 0":          "2^3",
		"0.5*angle, 0, 0":  "0.5*angle",
		"theta/2, 0, 0":    "theta/2",
		"np.cos(0.3) 0 0":  "np.cos",
		"-[0.5, 0.5, 0.5]": "minus sign",
	} {
		if _, err := Scan(text); err == nil || !strings.Contains(err.Error(), quoted) {
			t.Errorf("%q gives %v, want an error about %s", text, err, quoted)
		}
		if _, got := scan(t, "1 # "+text); len(got) != 1 {
			t.Errorf("as a comment, %q has %+v", text, got)
		}
	}
}

// The layouts find their numbers by counting the marks in the skeleton, and messages print words as they are.
func FuzzScan(f *testing.F) {
	for _, text := range []string{
		"q: [0.5, ?0.5, null, 0,5", "  x y z\nt\n0 1.5 2 3\ndtype: int64", "e(y,p,r) 1 2 3 [deg] w: , a=pi/2", "1.0e+02 *\n- 1\n- 2 # 3\n</a>",
	} {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		found, err := Scan(text)
		if err != nil {
			return
		}
		count := 0
		for _, run := range found.Runs {
			count += len(run.Numbers)
		}
		if marks := strings.Count(found.Skeleton, "#"); marks != count {
			t.Errorf("%q has %d numbers, and %d in its skeleton", text, count, marks)
		}
		for _, w := range found.Words() {
			if strings.ContainsFunc(w.Text, unicode.IsControl) {
				t.Errorf("%q has the word %q", text, w.Text)
			}
		}
	})
}
