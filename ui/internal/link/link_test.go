package link

import (
	"fmt"
	"io"
	"math/rand/v2"
	"net/url"
	"os"
	"strings"
	"testing"

	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/orient/notation"
	"github.com/gimbal/gimbal/scene"
)

// opened says what a link opens, and returns the link to that.
func opened(l Link) (description string, again Link, err error) {
	if l.Tab != "" {
		return l.Tab, l, nil
	}
	if l.Lesson != "" {
		var at string
		lesson, err := l.Open(func(reference string) (io.ReadCloser, error) {
			at = " at " + reference
			return os.Open("../../../docs/examples/heading.txt")
		})
		if err != nil {
			return "", l, err
		}
		step, _ := l.StepOf(lesson)
		return fmt.Sprintf("%s %d%s", lesson.Name, step+1, at), ToLesson(lesson, step), nil
	}
	s := l.opened()
	a := s.Angles().Values
	convention, err := s.Angles().Convention.MarshalText()
	return fmt.Sprintf("%d %s %.9g %.9g %.9g %s %d",
		s.Active()+1, convention, a[0].Degrees()+0, a[1].Degrees()+0, a[2].Degrees()+0, s.Model.Name(), s.Instrument()), ToScene(s), err
}

func TestLinksThatWereHandedOutKeepOpening(t *testing.T) {
	text, err := os.ReadFile("testdata/links.txt")
	if err != nil || !strings.Contains(string(text), "\n#from") {
		t.Fatal("there are no links", err)
	}
	for line := range strings.Lines(string(text)) {
		if line[0] != '#' {
			continue
		}
		fields := strings.SplitN(strings.TrimSpace(line), " ", 3)
		fragment, isWritten, want := fields[0][1:], fields[1] == "=", fields[2]
		l, _, err := Parse(fragment)
		if err != nil {
			t.Errorf("%s: %v", fragment, err)
			continue
		}
		got, again, err := opened(l)
		if got != want || err != nil || isWritten && again.String() != fragment {
			t.Errorf("%s opens %q, not %q, and is written %v: %v", fragment, got, want, again, err)
		}
	}
}

func TestEveryConventionComesBackOnItsCard(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 4))
	angle := func() orient.Angle { return orient.Angle(random.Float64()*720-360) * orient.Degree }
	conventions := orient.Platforms()
	for _, name := range []string{"intrinsic-zxz", "extrinsic-xyz", "px4:enu", "Rz(-a) Rx(b+90) Ry(c)"} {
		form, err := notation.ParseForm(name)
		if err != nil {
			t.Fatal(err)
		}
		c, _ := form.Convention()
		conventions = append(conventions, c)
	}
	for _, c := range conventions {
		for card := range scene.Cards {
			s := scene.New()
			s.Unit = orient.Radian
			s.SetLastCard(c)
			s.SetAngles(card, [3]orient.Angle{angle(), angle(), angle()})
			l, _, err := Parse(ToScene(s).String())
			back := l.opened()
			same := back.Active() == card && back.Angles().Convention == s.Angles().Convention && back.Pose().AngleTo(s.Pose()) < 2e-6*orient.Degree
			if err != nil || !same || ToScene(back).String() != l.String() {
				t.Errorf("%v on card %d comes back by %v as %v on card %d: %v", s.Angles(), card, l, back.Angles(), back.Active(), err)
			}
		}
	}
}

func TestALinkSurvivesMailAndChat(t *testing.T) {
	for fragment, want := range map[string]string{
		"lesson=gimbal-lock&step=2.":                           "gimbal-lock 2",
		"lesson=gimbal-lock&step=2).":                          "gimbal-lock 2",
		"lesson=gimbal-lock.":                                  "gimbal-lock 1",
		"lesson=gimbal-lock&amp;step=2":                        "gimbal-lock 2",
		"lesson%3Dgimbal-lock%26step%3D2":                      "gimbal-lock 2",
		"LESSON=Gimbal-Lock&Step=2":                            "gimbal-lock 2",
		"lesson=week(3)/a.txt),":                               "week(3)/a.txt 1 at week%283%29/a.txt",
		"lesson=week/a(3)":                                     "week/a(3) 1 at week/a%283%29",
		"FROM=ROS&Values=1,2,3&model=Phone&instrument=Numbers": "4 ros 1 2 3 phone 0",
		"values=40,90,10&model=phone\">":                       "1 aerospace 40 90 10 phone 0",
	} {
		l, unknown, err := Parse(fragment)
		if got, _, _ := opened(l); got != want || err != nil || unknown != nil {
			t.Errorf("%s opens %q, not %q; it leaves %v out: %v", fragment, got, want, unknown, err)
		}
	}
}

// complaints returns all the notes and errors that opening a link brings. It fetches no file.
func complaints(fragment string) string {
	l, notes, err := Parse(fragment)
	_, sceneNotes, _ := l.Scene(scene.New())
	notes = append(notes, sceneNotes...)
	if l.Lesson != "" && !l.NamesFile() {
		var lesson *scene.Lesson
		if lesson, err = l.Open(nil); err == nil {
			_, stepNotes := l.StepOf(lesson)
			notes = append(notes, stepNotes...)
		}
	}
	if err != nil {
		notes = append(notes, err.Error())
	}
	return strings.Join(notes, "; ")
}

func TestABrokenLinkSaysWhy(t *testing.T) {
	for fragment, want := range map[string]string{
		"section-2":                          "no key=value",
		"model=%zz":                          "no key=value",
		"model=phone&model=camera":           "model twice",
		"model=phon":                         "did you mean phone",
		"instrument=rate":                    "did you mean rates",
		"from=aerospac":                      "aerospace",
		"values=1,2":                         "takes 3 values, not 2",
		"values=1,2),3":                      "no number",
		"values=NaN,0,0":                     "not a number",
		"values=1e999,0,0":                   "no number",
		"from=quat-wxyz&values=0,0,0,0":      "quaternion",
		"card=2":                             "only be 4",
		"v=2&what":                           `format "2"`,
		"step=2":                             "no lesson",
		"lesson=gimbal-lok":                  "did you mean gimbal-lock",
		"lesson=order&step=0":                "steps 1 to",
		"lesson=order&step=99":               `"99" is no step`,
		"lesson=order&values=1,2,3":          "only one",
		"lesson=javascript:alert(1)":         "no lesson",
		"lesson=data:text/plain,gimbal":      "no file of this site",
		"lesson=blob:https://example.edu/a":  "no file of this site",
		"lesson=%2F%2Fexample.edu/a":         "no file of this site",
		"lesson=%252F%252Fexample.edu/a":     "no file of this site",
		"lesson=%5C%5Cexample.edu/a":         "no file of this site",
		"lesson=/%0A/example.edu/a":          "no file of this site",
		"lesson=.//example.edu/a":            "no file of this site",
		"values=" + strings.Repeat("1", 2e3): "over 2000",
	} {
		if said := complaints(fragment); !strings.Contains(said, want) {
			t.Errorf("%.60s gives %q, not %q", fragment, said, want)
		}
	}
}

func TestASitesAddressIsWhole(t *testing.T) {
	for typed, want := range map[string]string{
		"https://example.edu/a b/#old":    "https://example.edu/a%20b/",
		"http://127.0.0.1:8000/?course=3": "http://127.0.0.1:8000/?course=3",
		"example.edu":                     "",
		"javascript:alert(1)":             "",
		"https://me:secret@example.edu":   "",
		"https://":                        "",
	} {
		if got, err := Site(typed); got != want || (err == nil) != (want != "") {
			t.Errorf("%q gives %q and %v", typed, got, err)
		}
	}
}

func FuzzParse(f *testing.F) {
	for _, seed := range []string{"from=ros&values=1,2,3&card=4", "values=1e308,-1e308,0", "lesson=a/../b.txt&step=2", "lesson=%20/a", "v=1&tab=learn"} {
		f.Add(seed)
	}
	site, _ := url.Parse("https://example.edu/gimbal/")
	f.Fuzz(func(t *testing.T, fragment string) {
		l, _, err := Parse(fragment)
		if err != nil {
			return
		}
		description, again, _ := opened(l)
		if _, _, err := Parse(again.String()); err != nil && len(again.String()) <= longest {
			t.Errorf("%q opens %s, whose link is broken: %v", fragment, description, err)
		}
		if reference, _ := l.reference(); l.NamesFile() {
			if address, err := site.Parse(reference); err != nil || address.Host != site.Host || address.Scheme != site.Scheme {
				t.Errorf("%q leads to %v: %v", fragment, address, err)
			}
		}
	})
}
