package ui

import (
	"encoding/json"
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync/atomic"
	"syscall"
	"testing"
	"time"

	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/render/paint"
)

// reporting is added to the site's page, and keeps telling the server how the page is. It changes nothing there.
const reporting = `<script>
(async () => {
	let pointer = {};
	addEventListener("mousemove", event => pointer = {x: event.clientX, y: event.clientY});
	for (;;) {
		const body = JSON.stringify({
			state: document.body.dataset.state, text: document.body.innerText, link: location.href, focused: document.hasFocus(),
			corner: {x: mozInnerScreenX, y: mozInnerScreenY}, width: innerWidth, height: innerHeight, pointer,
		});
		await fetch("report", {method: "POST", body}).catch(() => {});
		await new Promise(done => setTimeout(done, 100));
	}
})();
</script>`

// A pageReport is what that script sends.
type pageReport struct {
	State, Text, Link string
	Focused           bool
	Corner, Pointer   paint.Point // the page's corner on the screen, and the pointer on the page
	Width, Height     int
}

// quietFirefox turns off Firefox's own traffic, and the sheets and bars with which it greets a new user.
var quietFirefox = map[string]any{
	"app.normandy.enabled":                          false,
	"app.update.disabledForTesting":                 true,
	"browser.aboutwelcome.enabled":                  false,
	"browser.newtabpage.enabled":                    false,
	"browser.preonboarding.enabled":                 false,
	"browser.region.network.url":                    "",
	"browser.safebrowsing.downloads.enabled":        false,
	"browser.safebrowsing.malware.enabled":          false,
	"browser.safebrowsing.phishing.enabled":         false,
	"browser.shell.checkDefaultBrowser":             false,
	"browser.startup.homepage_override.mstone":      "ignore",
	"datareporting.healthreport.uploadEnabled":      false,
	"datareporting.policy.dataSubmissionEnabled":    false,
	"dom.ipc.reportProcessHangs":                    false,
	"dom.push.connection.enabled":                   false,
	"extensions.getAddons.cache.enabled":            false,
	"extensions.update.enabled":                     false,
	"media.gmp-manager.updateEnabled":               false,
	"network.captive-portal-service.enabled":        false,
	"network.connectivity-service.enabled":          false,
	"network.dns.disabled":                          true,
	"network.proxy.allow_bypass":                    false,
	"network.proxy.failover_direct":                 false,
	"network.trr.mode":                              5, // off
	"security.sandbox.warn_unprivileged_namespaces": false,
	"termsofuse.bypassNotification":                 true,
	"toolkit.telemetry.enabled":                     false,
}

// firefoxProfile makes a profile that reaches only loopback. What no preference turns off goes to a proxy that refuses it.
func firefoxProfile(t *testing.T) (folder string) {
	t.Helper()
	proxy := httptest.NewServer(http.NotFoundHandler())
	t.Cleanup(proxy.Close)
	host, port, _ := strings.Cut(proxy.Listener.Addr().String(), ":")
	var text strings.Builder
	fmt.Fprintln(&text, `user_pref("network.proxy.type", 1);`)
	for _, kind := range []string{"http", "ssl"} {
		fmt.Fprintf(&text, "user_pref(\"network.proxy.%s\", %q);\nuser_pref(\"network.proxy.%[1]s_port\", %[3]s);\n", kind, host, port)
	}
	for name, value := range quietFirefox {
		fmt.Fprintf(&text, "user_pref(%q, %#v);\n", name, value)
	}
	folder = t.TempDir()
	if err := os.WriteFile(filepath.Join(folder, "user.js"), []byte(text.String()), 0o600); err != nil {
		t.Fatal(err)
	}
	return folder
}

// A firefox has the site open on an X server of the test's own, and is worked with a real mouse and keyboard.
type firefox struct {
	desktop
	t      *testing.T
	report atomic.Pointer[pageReport]
}

func openInFirefox(t *testing.T, fragment string) *firefox {
	t.Helper()
	if os.Getenv("GIMBAL_BROWSER") == "" {
		t.Skip("set GIMBAL_BROWSER=1 to run the test that needs Firefox")
	}
	s, f := newSite(t), &firefox{desktop: desktopFor(t, "firefox-esr"), t: t}
	f.report.Store(new(pageReport))
	s.HandleFunc(siteFolder+"reporting.html", func(w http.ResponseWriter, _ *http.Request) {
		_, _ = w.Write(slices.Concat(s.files["index.html"], []byte(reporting)))
	})
	s.HandleFunc(siteFolder+"report", func(_ http.ResponseWriter, r *http.Request) {
		var report pageReport
		if json.NewDecoder(r.Body).Decode(&report) == nil {
			f.report.Store(&report)
		}
	})
	address := s.address + "reporting.html#" + fragment
	browser := f.command(t, f.program, "--no-remote", "--profile", firefoxProfile(t), "--width", "1400", "--height", "900", address)
	browser.Env = append(browser.Env, "HOME="+f.config, "MOZ_CRASHREPORTER_DISABLE=1", "DBUS_SESSION_BUS_ADDRESS=disabled:")
	browser.Cancel = func() error { return browser.Process.Signal(syscall.SIGTERM) }
	browser.WaitDelay = time.Minute
	browser.Stderr = new(strings.Builder) // through a pipe, so that Wait also waits for the processes that Firefox starts
	if err := browser.Start(); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() {
		_ = browser.Wait() // the test's context has told it to end by then
		if t.Failed() {
			t.Log("Firefox printed:", browser.Stderr)
		}
	})
	f.await("Gimbal to run", func(page pageReport) bool { return page.State == "running" })
	f.await("the keyboard's focus", func(page pageReport) bool {
		focusing := f.command(t, "xdotool", "search", "--onlyvisible", "--name", "Gimbal", "windowfocus") // no window manager does it
		return focusing.Run() == nil && page.Focused
	})
	return f
}

func (f *firefox) await(what string, done func(pageReport) bool) {
	f.t.Helper()
	for deadline := time.Now().Add(5 * time.Minute); !done(*f.report.Load()); time.Sleep(100 * time.Millisecond) {
		if time.Now().After(deadline) {
			f.t.Fatalf("gave up waiting for %s: %+v", what, *f.report.Load())
		}
	}
}

func (f *firefox) xdotool(args ...string) {
	f.t.Helper()
	if out, err := f.command(f.t, "xdotool", args...).CombinedOutput(); err != nil {
		f.t.Fatalf("xdotool %v: %v: %s", args, err, out)
	}
}

// moveTo moves the pointer to a whole pixel of the page, waits until the page has seen it there, and returns that pixel.
func (f *firefox) moveTo(place paint.Point) paint.Point {
	f.t.Helper()
	pixel := paint.Point{X: float64(int(place.X)), Y: float64(int(place.Y))}
	f.await(fmt.Sprint("the pointer at ", pixel), func(page pageReport) bool {
		f.xdotool("mousemove", fmt.Sprint(int(page.Corner.X+pixel.X)), fmt.Sprint(int(page.Corner.Y+pixel.Y)))
		return page.Pointer == pixel
	})
	return pixel
}

// twin returns the interface with no window, as the page's link and size give it. It knows the pose, and where the widgets are.
func (f *firefox) twin(page pageReport) *driver {
	h, _ := pageHost(page.Link)
	return visitOn(f.t, h).sized(page.Width, page.Height, 1)
}

// awaitPose waits until the page's link holds a pose, and returns the page's twin.
func (f *firefox) awaitPose(want orient.Pose) (twin *driver) {
	f.t.Helper()
	var last pageReport
	f.await(fmt.Sprint("the pose ", want), func(page pageReport) bool {
		if page != last {
			last, twin = page, f.twin(page)
		}
		return twin.scene().Pose().AngleTo(want) < 0.01*orient.Degree
	})
	return twin
}

func TestFirefoxDragsASliderTypesANumberAndTurnsTheWheel(t *testing.T) {
	f := openInFirefox(t, "from=aerospace&values=30,20,10")
	twin := f.awaitPose(aerospace(30, 20, 10))

	from := f.moveTo(twin.at("card1/0", 0.3))
	f.xdotool("mousedown", "1")
	to := f.moveTo(twin.at("card1/0", 0.75))
	f.xdotool("mouseup", "1")
	twin.drag(from, to)
	yaw := orient.Angle(orient.Aerospace.Angles(twin.scene().Pose()).Values[0].Degrees())
	twin.wantPose(aerospace(270, 20, 10), 15) // three quarters of the way along
	twin = f.awaitPose(aerospace(yaw, 20, 10))

	f.moveTo(twin.at("card1/1/number", 0.5))
	f.xdotool("click", "1", "type", "--", "-37.5")
	f.xdotool("key", "Return")
	twin = f.awaitPose(aerospace(yaw, -37.5, 10))

	f.moveTo(twin.at("card1/2", 0.5))
	f.xdotool("click", "4") // one notch up
	f.awaitPose(aerospace(yaw, -37.5, 11))
}
