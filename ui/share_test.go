package ui

import (
	"encoding/json"
	"testing"
	"time"

	"github.com/chromedp/cdproto/input"

	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/orient/notation"
	"github.com/gimbal/gimbal/scene"
	"github.com/gimbal/gimbal/ui/internal/prefs"
	"github.com/gimbal/gimbal/ui/internal/widget"
)

// goTo changes the address, as the user does by typing or by going back.
func (d *driver) goTo(page *mockPage, fragment string) {
	page.fragment = fragment
	page.changed(fragment)
	d.wait(time.Second)
	d.paint()
}

func (d *driver) back(page *mockPage) {
	d.t.Helper()
	last := len(page.earlier) - 1
	if last < 0 {
		d.t.Fatal("Back leaves the site")
	}
	fragment := page.earlier[last]
	page.earlier = page.earlier[:last]
	d.goTo(page, fragment)
}

func TestALinkOutranksTheVisitorsPreferencesAndLeavesThemStored(t *testing.T) {
	const stored = `{"format": 1, "unit": "rad", "matrix": "M", "quaternion": "wxyz", "model": "camera", "fourth_card": "px4"}`
	h, page := pageHost("https://example.edu/#values=30,20,10&model=phone&instrument=poses&b=1,2,3&matrix=d&quaternion=xyzw")
	_ = h.Settings.Write([]byte(stored))
	d := restart(t, h)
	d.shell.JoinPage()
	d.wait(0)
	s := d.scene()
	if s.Unit != orient.Degree || s.Matrix != notation.DCM || s.Quaternion != notation.QuaternionXYZW || s.Card(3).Convention.Name() != "ros" {
		t.Errorf("the unit is %v, the forms are %v and %v, and the fourth card is %v", s.Unit, s.Matrix, s.Quaternion, s.Card(3))
	}
	if s.End(0).AngleTo(aerospace(30, 20, 10)) > 1e-12 || s.End(1).AngleTo(aerospace(1, 2, 3)) > 1e-12 || s.Editing() != 0 {
		t.Errorf("A is %v, and B is %v", s.End(0), s.End(1))
	}
	d.goTo(page, "values=1,2&model=aircraft")
	d.wantText(`The link's "values" is left out`)
	if d.scene().Model != scene.Aircraft() {
		t.Error("the bad values have cost the model too")
	}
	d.shell.Close()
	if text, _ := h.Settings.Read(); string(text) != stored {
		t.Errorf("a link has changed the preferences: %s", text)
	}
}

func TestALinkToAStepThatIsNotThereOpensItsLesson(t *testing.T) {
	h, _ := pageHost("https://example.edu/#lesson=examples/heading.txt&step=4")
	d := visitOn(t, h)
	d.wantText("has steps 1 to 3")
	if name := d.shell.Tab().Name(); name != "Learn" {
		t.Errorf("%s is on show", name)
	}
}

func TestBackRetracesTabsAndLessonsButNoDrags(t *testing.T) {
	h, page := pageHost("https://example.edu/")
	d := visitOn(t, h)
	for _, id := range []widget.ID{"card1/0", "card1/1", "tab/1", "lesson/gimbal-lock", "lesson/next", "tab/3"} {
		d.click(id)
		d.paint()
	}
	for _, want := range []string{"lesson=gimbal-lock&step=2", "tab=learn"} {
		d.back(page)
		if name := d.shell.Tab().Name(); page.fragment != want || name != "Learn" {
			t.Errorf("Back leads to %q in %s, not to %q", page.fragment, name, want)
		}
	}
	d.at("lesson/gimbal-lock", 0) // the list is on show
	d.back(page)
	d.wantPose(aerospace(180, 0, 15), 0.5)
	if len(page.earlier) > 0 {
		t.Errorf("the history also has %q", page.earlier)
	}
}

func TestTheChoiceOfMatrixAndQuaternionHoldsInEveryTabAndRun(t *testing.T) {
	h := testHost()
	d := restart(t, h)
	before := *d.scene()
	other := map[bool]widget.ID{true: "matrix/direction/0", false: "matrix/direction/1"}
	d.click(other[before.MatrixForm().Representation() == notation.DCM], "quaternion/swap")
	check := func(where string) {
		t.Helper()
		if s := d.scene(); s.Matrix == 0 || s.Matrix == before.MatrixForm().Representation() || s.Quaternion != notation.QuaternionXYZW {
			t.Errorf("%s, the forms are %v and %v", where, s.Matrix, s.Quaternion)
		}
	}
	d.click("tab/2")
	check("in Replay")
	d.shell.Close()
	d = restart(t, h)
	check("after a restart")

	// The first release reads a file of format 1, and passes over the fields that it does not know.
	text, _ := h.Settings.Read()
	var released struct{ Format int }
	if err := json.Unmarshal(text, &released); err != nil || released.Format != 1 {
		t.Errorf("the first release cannot read %s", text)
	}
}

func TestOnlyAStoredThemeOutranksTheBrowsers(t *testing.T) {
	opening := scene.New()
	opening.Light = true
	if !(prefs.Settings{}).Apply(opening).Light || (prefs.Settings{Theme: "dark"}).Apply(opening).Light {
		t.Error("the wrong theme is used")
	}
}

func TestTheBrowserGoesBackLetsTabLeaveAndFollowsItsTheme(t *testing.T) {
	bright := laptop
	bright.light = true
	v := visit(chromium(t), t, bright, newSite(t).address)
	const brightness = `canvas.getContext("2d").getImageData(1, 1, 1, 1).data[0] > 128 ? "light" : "dark"`
	v.await(brightness, "light")

	v.paste("yaw=30 pitch=20 roll=10")
	v.awaitFrame()
	v.click("tab/1", "lesson/gimbal-lock")
	v.awaitFragment("lesson=gimbal-lock&step=1")
	for _, fragment := range []string{"tab=learn", "from=aerospace&values=30,20,10&model=aircraft"} {
		v.value("history.back()")
		v.awaitFragment(fragment)
	}

	v.value(`document.body.append(Object.assign(document.createElement("button"), {id: "after"}))`)
	const tabCode, mostStops = 9, 200
	for range mostStops {
		if v.value("document.activeElement.id") == "after" {
			break
		}
		call(v.tab, input.DispatchKeyEvent, input.DispatchKeyEventParams{Type: "rawKeyDown", Key: "Tab", WindowsVirtualKeyCode: tabCode})
	}
	if id := v.value("document.activeElement.id"); id != "after" {
		t.Errorf("Tab has led only to %q", id)
	}

	v.write("t")
	v.await("JSON.stringify(localStorage)", "dark")
	v.reload()
	v.await(brightness, "dark")
}
