package scene

import (
	"math"
	"strings"
	"testing"

	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/orient/notation"
	"github.com/gimbal/gimbal/scene/lessonfile"
)

// stepOf returns a built-in lesson, and one of its steps, counted from 1.
func stepOf(t *testing.T, name string, number int) (*Lesson, *Step) {
	t.Helper()
	lesson, err := OpenLesson(name)
	if err != nil {
		t.Fatal(err)
	}
	return lesson, &lesson.Steps[number-1]
}

func TestFormat3OpensWhole(t *testing.T) {
	lesson, _ := stepOf(t, "testdata/format-3.txt", 1)
	s := New()
	s.Matrix, s.Quaternion = notation.DCM, notation.QuaternionXYZW
	for n, want := range []struct {
		matrix notation.Representation
		text   string
	}{
		{notation.Matrix, "90°; (0.71, 0.00, 0.00, 0.71)"},
		{notation.DCM, "1.57 rad; (0.00, 0.00, 0.71, 0.71)"},
		{notation.DCM, "3.14 rad; (0.00, 0.00, 1.00, 0.00)"},
		{notation.Matrix, "180°; (0.00, 0.00, 0.00, 1.00)"},
	} {
		s.Enter(&lesson.Steps[n])
		s.Settle()
		s.Unit = lesson.Steps[n].Unit()
		text := strings.ReplaceAll(lesson.Caption(n, &s).Text, "\u00a0", " ")
		if text != want.text || s.MatrixForm().Representation() != want.matrix {
			t.Errorf("step %d says %q beside %v", n+1, text, s.MatrixForm())
		}
	}
}

func TestTheFormsNeedFormat3(t *testing.T) {
	_, err := ReadLesson("x", strings.NewReader("gimbal lesson 2\n# One\nmatrix: D\n\nText."))
	if err == nil || !strings.Contains(err.Error(), `change the first line to "gimbal lesson 3"`) {
		t.Errorf("a matrix in format 2 gives %v", err)
	}
	const older = "gimbal lesson 2\n# One\npose: 1 2 3\n\nunit: a word that starts the text\n"
	lesson, err := ReadLesson("x", strings.NewReader(older))
	if err != nil || !strings.HasPrefix(lesson.Steps[0].text, "unit: a word") {
		t.Errorf("a text that starts like a setting of format 3 gives %v", err)
	}
	file, _ := lessonfile.Parse([]byte(older), LessonKeys())
	file.Steps[0].Set("matrix", "D")
	raised, err := ReadLesson("x", strings.NewReader(string(file.Bytes())))
	if err != nil || raised.Steps[0].text != lesson.Steps[0].text || raised.Steps[0].target.Matrix != notation.DCM {
		t.Errorf("with a matrix it is written as %q (%v)", file.Bytes(), err)
	}
}

func TestAPredictedNumberIsReadRightlyOrRefused(t *testing.T) {
	const refused = math.MaxFloat64
	for _, c := range []struct {
		lesson string
		step   int
		typed  string
		shown  orient.Angle
		want   float64
	}{
		{"conventions", 5, "270", orient.Degree, 270},
		{"conventions", 5, "4.71", orient.Degree, 4.71},
		{"conventions", 5, "4.71", orient.Radian, 4.71 * 180 / math.Pi},
		{"conventions", 5, "270", orient.Radian, 270},
		{"conventions", 5, "pi*1.5", orient.Degree, 270},
		{"conventions", 5, "4.71 rad", orient.Degree, 4.71 * 180 / math.Pi},
		{"conventions", 5, "270°", orient.Radian, 270},
		{"matrix", 4, "0.5", orient.Radian, 0.5},
		{"matrix", 4, "pi/6", orient.Degree, refused},
		{"gyro-rates", 3, "pi/3 rad/s", orient.Degree, 60},
		{"testdata/format-3.txt", 3, "3.14", orient.Radian, 3.14 * 180 / math.Pi},
	} {
		_, step := stepOf(t, c.lesson, c.step)
		guess, err := step.ReadNumber(c.typed, c.shown)
		if err != nil {
			guess.Number = refused
		}
		if math.Abs(guess.Number-c.want) > 1e-9 {
			t.Errorf("%+v gives %g (%v)", c, guess.Number, err)
		}
	}
}

func TestTheWayToASignIsMeasuredAsTheStudentMustTurn(t *testing.T) {
	lesson, step := stepOf(t, "quaternions", 6)
	s := step.target
	for yaw, want := range map[orient.Angle]string{0: "270° to go", 45: "225° to go", 180: "90° to go", 300: "30° to go"} {
		s.SetAngles(s.Active(), angles(yaw, 0, 0))
		if got := lesson.Caption(5, &s).Verdict; got != want {
			t.Errorf("at a yaw of %v it says %q", float64(yaw), got)
		}
	}
}

func TestShowMeGoesToTheAnswerAndStays(t *testing.T) {
	lesson, step := stepOf(t, "gyro-rates", 6)
	s := step.target
	step.Solve(&s)
	s.Advance(usualEasing + usualEasing/2)
	if caption := lesson.Caption(5, &s); s.Moving() || !caption.Solved {
		t.Errorf("after the easing it says %q", caption.Verdict)
	}
}

func TestAStepKnowsWhatItSpeaksOf(t *testing.T) {
	first := [Cards]bool{true}
	for step, want := range map[string]Topics{
		"\nClockwise, across the blocks.":                     {Cards: first},
		"\nIt is {android}, or in Windows 8 something else.":  {Cards: [Cards]bool{true, true, true}},
		"convention: ros\npoint: body x\n\nThe nose.":         {Cards: [Cards]bool{3: true}, Matrix: true},
		"\nIt is {Q}, or {angle}, and {margin} away.":         {Cards: first, Quaternion: true, AxisAngle: true, Lock: true},
		"instrument: rates\n\nSee the plot.":                  {},
		"instrument: rates\n\nThe pitch is {pitch}.":          {Cards: first},
		"instrument: rates\ntask: reach\nanswer: 9 9 9\n\nGo": {Cards: first},
	} {
		lesson, err := ReadLesson("x", strings.NewReader("gimbal lesson 2\n# One\n"+step))
		if err != nil {
			t.Fatal(err)
		}
		if got := lesson.Steps[0].Topics(); got != want {
			t.Errorf("%q speaks of %+v", step, got)
		}
	}
}
