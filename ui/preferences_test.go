package ui

import (
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/scene"
	"github.com/gimbal/gimbal/ui/internal/host"
	"github.com/gimbal/gimbal/ui/internal/prefs"
)

// withSettings returns a host whose settings are in a real file, and the file's path.
func withSettings(t *testing.T, text string) (h host.Host, path string) {
	t.Helper()
	folder := t.TempDir()
	for _, name := range []string{"XDG_CONFIG_HOME", "HOME", "AppData"} {
		t.Setenv(name, folder)
	}
	h = testHost()
	h.Settings = host.Desktop().Settings
	if text != "" {
		if err := h.Settings.Write([]byte(text)); err != nil {
			t.Fatal(err)
		}
	}
	return h, h.Settings.Name()
}

// restart starts the program as the command line does.
func restart(t *testing.T, h host.Host) *driver {
	t.Helper()
	settings, _ := prefs.LoadSettings(h.Settings)
	return driveOn(t, h, Start{Scene: settings.Scene()})
}

func TestPreferencesAreKeptAndThePoseIsNot(t *testing.T) {
	h, _ := withSettings(t, "")
	d := restart(t, h)
	d.pasteIn("30 20 10")
	d.write("tum")
	d.press('-')
	d.click("card4/convention")
	d.write("kuka\n")
	d.click("card4/axes", "axes/platform", "menu/6", "axes/use", "quaternion/copy", "menu/2")
	d.dropIn(fileOf(t, "turn.csv", quarterTurn))
	d.shell.Close()

	d = restart(t, h)
	s, opening := d.scene(), scene.New()
	if !s.Light || s.Unit != orient.Radian || s.Model != scene.Phone() || d.kit.Scale >= 1 || d.preferences.CopyFormat() != "json" {
		t.Errorf("light %v, unit %v, model %s, scale %v, format %s", s.Light, s.Unit, s.Model.Name(), d.kit.Scale, d.preferences.CopyFormat())
	}
	if c := s.Card(3).Convention; c.Name() != "kuka" || c.Frame().String() != "ENU-FLU" || s.Active() != 0 {
		t.Errorf("the fourth card is %v in %v, and card %d is active", c, c.Frame(), s.Active()+1)
	}
	d.wantPose(opening.Pose(), 0)
	d.press('o')
	d.wantText("Recent", "turn.csv")
}

// This is format 1 as it is released, and must always open.
func TestSettingsOfFormat1Open(t *testing.T) {
	h, _ := withSettings(t, "\ufeff"+`{"format": 1, "theme": "light", "model": "phone", "unit": "rad", "scale": 1.125, "window": [1200, 800],
		"fourth_card": "intrinsic-zxz:NED-FRD", "copy_format": "scipy", "recent": ["/logs/a.csv"], "finished_lessons": ["order"]}`)
	d := restart(t, h)
	p, s := d.preferences, d.scene()
	width, height := p.Window()
	for what, ok := range map[string]bool{
		"look":        s.Light && s.Model == scene.Phone() && s.Unit == orient.Radian,
		"size":        p.Scale() == 1.125 && width == 1200 && height == 800,
		"fourth card": s.Card(3).Convention.Name() == "intrinsic-zxz",
		"lists":       p.CopyFormat() == "scipy" && p.Recent()[0] == "/logs/a.csv" && p.Finished("order"),
	} {
		if !ok {
			t.Errorf("lost: the %s (%s)", what, d.kit.Status.Text)
		}
	}
}

func TestBadSettingsAreReportedAndLeftAlone(t *testing.T) {
	for text, reason := range map[string]string{
		"{\"format\": 1,\n\"theme\": }":         "line 2",
		`{"format": 2, "theme": {"hue": 3}}`:    "newer Gimbal",
		`{"format": 1, "theme": "purple"}`:      "theme cannot be purple",
		`{"format": 1, "scale": "large"}`:       "scale cannot be",
		`{"format": 1, "scale": 1e9}`:           "scale cannot be",
		`{"format": 1, "fourth_card": "maybe"}`: "fourth_card",
		`null`:                                  `no "format"`,
		"\x00\x01\x02\xff":                      "settings.json",
	} {
		h, path := withSettings(t, text)
		d := restart(t, h)
		if !strings.Contains(d.kit.Status.Text, reason) {
			t.Errorf("%q: the status is %q", text, d.kit.Status.Text)
		}
		d.write("t")
		d.shell.Close()
		if after, _ := os.ReadFile(path); string(after) != text || !d.scene().Light {
			t.Errorf("%q has become %q", text, after)
		}
	}
}

func TestTwoWindowsKeepEachOthersChoices(t *testing.T) {
	h, path := withSettings(t, `{"format": 1, "later": [1]}`)
	first, second := restart(t, h), restart(t, h)
	first.write("t")
	second.write("u")
	s := restart(t, h).scene()
	if text, _ := os.ReadFile(path); !s.Light || s.Unit != orient.Radian || !strings.Contains(string(text), "later") {
		t.Errorf("the settings are %s", text)
	}
}

func TestAFlagIsNotStored(t *testing.T) {
	h, _ := withSettings(t, "")
	flagged := scene.New()
	flagged.Light = true
	driveOn(t, h, Start{Scene: flagged}).write("u")
	if s := restart(t, h).scene(); s.Light || s.Unit != orient.Radian {
		t.Errorf("light %v, unit %v", s.Light, s.Unit)
	}
}

func TestAFolderThatCannotBeWrittenIsNoErrorAtStart(t *testing.T) {
	if runtime.GOOS != "linux" {
		t.Skip("the folder is found through XDG_CONFIG_HOME")
	}
	h, _ := withSettings(t, "")
	t.Setenv("XDG_CONFIG_HOME", filepath.Join(fileOf(t, "a-file", ""), "folder"))
	d := restart(t, h)
	if d.kit.Status.Text != "" {
		t.Errorf("the status is %q", d.kit.Status.Text)
	}
	d.write("t")
	d.wantText("last only until Gimbal closes")
}
