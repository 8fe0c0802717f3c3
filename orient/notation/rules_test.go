package notation_test

import (
	"errors"
	"math/rand/v2"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/gimbal/gimbal/orient/notation"
)

func TestPastesThatWereOnceMisread(t *testing.T) {
	type trap struct {
		paste
		MayStop bool `json:"may_stop"`
	}
	for _, c := range load[trap](t, "misread.json") {
		got, err := notation.Read(c.Text, form(c.From))
		if err != nil && !c.MayStop || err == nil && !c.isRight(got) {
			t.Errorf("%q: got %v, %v", c.Text, got, err)
		}
	}
}

// decimal matches the numbers of a sample's orientation, which have more digits than its positions and counts.
var decimal = regexp.MustCompile(`-?\b\d{1,3}\.\d{4,}\b`)

// wholeWithOneFewer matches the samples that mean something else with a number fewer, and are none the worse for it.
var wholeWithOneFewer = regexp.MustCompile(`static_transform_publisher|\* orient\.Degree`)

func TestAGroupIsTakenWhole(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, c := range readable(t) {
		places := decimal.FindAllStringIndex(c.Text, -1)
		for _, damage := range []string{"", "broken", "?$0"} {
			if len(places) == 0 || wholeWithOneFewer.MatchString(c.Text) {
				continue
			}
			at := places[random.IntN(len(places))]
			text := c.Text[:at[0]] + decimal.ReplaceAllString(c.Text[at[0]:at[1]], damage) + c.Text[at[1]:]
			if got, err := notation.Read(text, form(c.From)); err == nil && !c.isRight(got) {
				t.Errorf("misread %q as %v", text, got)
			}
		}
	}
}

func TestRoundingChangesNoChoice(t *testing.T) {
	for _, c := range readable(t) {
		if strings.Contains(c.Text, "e+02") {
			continue // a common factor would leave one decimal of the three
		}
		text := decimal.ReplaceAllStringFunc(c.Text, func(n string) string { return strconv.FormatFloat(must(strconv.ParseFloat(n, 64)), 'f', 3, 64) })
		c.Within = 0.2 // three decimals of a quaternion, or of radians
		if got, err := notation.Read(text, form(c.From)); err != nil || !c.isRight(got) {
			t.Errorf("%q: got %v, %v", text, got, err)
		}
	}
}

func TestDoubtfulNamesOutweighNothing(t *testing.T) {
	if testing.Short() {
		t.Skip("it takes long")
	}
	lines := []string{"roll_kp=4 pitch_kp=5 yaw_kp=6", "roll_xq=4 pitch_xq=5 yaw_xq=6", "ax=1 ay=2 az=9", "north=1 east=2 down=3", "temp=20 hum=40 lux=7"}
	checkLaw(t, func(random *rand.Rand, text string) string { return text + "\n" + lines[random.IntN(len(lines))] })
}

func TestAdviceNeverMakesAnglesOfABrokenGroup(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	item := regexp.MustCompile(`"?\b_?q?[wxyzWXYZ]"? ?[=:] ?-?\d\.\d{4,}`)
	tried := 0
	for _, c := range readable(t) {
		places := item.FindAllStringIndex(c.Text, -1)
		if len(places) != 4 {
			continue
		}
		tried++
		at := places[random.IntN(len(places))]
		text := c.Text[:at[0]] + decimal.ReplaceAllString(c.Text[at[0]:at[1]], "null") + c.Text[at[1]:]
		_, err := notation.Read(text, notation.Form{})
		if question, ok := errors.AsType[*notation.AmbiguousError](err); ok {
			t.Errorf("%q is offered as %v", text, question.Forms)
		}
	}
	if tried == 0 {
		t.Error("no sample has a quaternion with named parts")
	}
}

func TestTheMissingPartIsNamed(t *testing.T) {
	for text, part := range map[string]string{
		"{x: 0.3, y: 0.1, z: 0.5, w: broken}": "w", "qw=0.8 qx=0.1 qy=0.5": "qz", "yaw=10 roll=20": "pitch", "orientation: x=0.3 y=0.1 z=0.5": "w",
	} {
		if message := said(text, form("ros")); !strings.Contains(message, "as "+part+" is missing") {
			t.Errorf("%q: %s", text, message)
		}
	}
}
