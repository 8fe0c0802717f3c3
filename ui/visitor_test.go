package ui

import (
	"context"
	"fmt"
	"io/fs"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/chromedp/cdproto/browser"
	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/cdproto/page"
	"github.com/chromedp/chromedp"

	"github.com/gimbal/gimbal/render/paint"
	"github.com/gimbal/gimbal/ui/internal/host"
	"github.com/gimbal/gimbal/ui/internal/widget"
)

// builtSite is what .ci/web writes, by name.
var builtSite = sync.OnceValues(func() (map[string][]byte, error) {
	folder, err := os.MkdirTemp("", "site")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(folder)
	if out, err := exec.Command("../.ci/web", folder).CombinedOutput(); err != nil {
		return nil, fmt.Errorf("%w: %s", err, out)
	}
	files := map[string][]byte{}
	return files, fs.WalkDir(os.DirFS(folder), ".", func(name string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			files[name], err = os.ReadFile(filepath.Join(folder, name))
		}
		return err
	})
})

const siteFolder = "/course/week-3/"

// A site is a server on loopback that knows no type of file but HTML, with Gimbal in a folder.
type site struct {
	*http.ServeMux
	address string
	files   map[string][]byte
}

func newSite(t testing.TB) site {
	t.Helper()
	files, err := builtSite()
	if err != nil {
		t.Fatal(err)
	}
	s := site{ServeMux: http.NewServeMux(), files: files}
	s.HandleFunc(siteFolder+"{$}", func(w http.ResponseWriter, _ *http.Request) { _, _ = w.Write(files["index.html"]) })
	s.HandleFunc(siteFolder+"{name}", func(w http.ResponseWriter, r *http.Request) {
		file, ok := files[r.PathValue("name")]
		if !ok {
			http.NotFound(w, r)
			return
		}
		w.Header().Set("Content-Type", "application/octet-stream")
		_, _ = w.Write(file)
	})
	server := httptest.NewServer(s)
	t.Cleanup(func() {
		server.CloseClientConnections()
		server.Close()
	})
	s.address = server.URL + siteFolder
	return s
}

// A visitor uses the site in Chromium. A canvas does not say where its widgets are, so a twin with
// no window is clicked along with it, and is asked.
type visitor struct {
	tab
	twin      *driver
	phone     bool
	downloads string
}

// A device is what a visitor has.
type device struct {
	width, height int
	phone         bool
	light         bool     // its browser asks for a light theme
	scripts       []string // that run before the page's own
}

var laptop, handset = device{width: 1200, height: 720}, device{width: 390, height: 844, phone: true}

func (d device) with(scripts ...string) device {
	d.scripts = scripts
	return d
}

// arrive goes to an address, and waits for nothing.
func arrive(chromium context.Context, t testing.TB, on device, address string) visitor {
	t.Helper()
	v := visitor{tab: newTab(chromium, t), phone: on.phone, downloads: t.TempDir()}
	h, _ := pageHost(address)
	var options []chromedp.EmulateViewportOption
	if on.phone {
		h.Sensors = func() (host.Sensors, error) { return silentSensors{strings.NewReader("")}, nil }
		options = append(options, chromedp.EmulateMobile, chromedp.EmulateTouch, chromedp.EmulateScale(3))
	}
	v.twin = visitOn(t, h).sized(on.width, on.height, 1)
	for _, script := range on.scripts {
		call(v.tab, page.AddScriptToEvaluateOnNewDocument, page.AddScriptToEvaluateOnNewDocumentParams{Source: script})
	}
	call(v.tab, browser.SetDownloadBehavior, browser.SetDownloadBehaviorParams{Behavior: "allow", DownloadPath: v.downloads})
	scheme := emulation.MediaFeature{Name: "prefers-color-scheme", Value: "dark"}
	if on.light {
		scheme.Value = "light"
	}
	call(v.tab, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{Features: []*emulation.MediaFeature{&scheme}})
	v.inView()
	v.do(chromedp.EmulateViewport(int64(on.width), int64(on.height), options...), chromedp.Navigate(address))
	return v
}

func visit(chromium context.Context, t testing.TB, on device, address string) visitor {
	t.Helper()
	v := arrive(chromium, t, on, address)
	v.awaitRunning()
	return v
}

func (b tab) value(expression string) string {
	b.t.Helper()
	return run(b, chromedp.Evaluate[string]("(async () => String(await ("+expression+")))()", chromedp.EvalAwaitPromise))
}

// await waits until an expression's value has some text in it.
func (b tab) await(expression, text string) {
	b.t.Helper()
	for deadline := time.Now().Add(time.Minute); !strings.Contains(b.value(expression), text); time.Sleep(20 * time.Millisecond) {
		if time.Now().After(deadline) {
			b.keep("failure")
			b.t.Fatalf("%s is %q, without %q; the page says %q", expression, b.value(expression), text, b.value("document.body.innerText"))
		}
	}
}

func (b tab) awaitRunning() {
	b.t.Helper()
	b.await("document.body?.dataset.state", "running")
}

func (b tab) awaitStatus(text string) {
	b.t.Helper()
	b.await(`document.getElementById("status").textContent`, text)
}

// awaitFragment waits for the whole of one.
func (b tab) awaitFragment(fragment string) {
	b.t.Helper()
	b.await(`location.hash + "$"`, "#"+fragment+"$")
}

func (b tab) reload() {
	b.t.Helper()
	b.do(chromedp.Reload())
	b.awaitRunning()
}

func (b tab) awaitFrame() {
	b.t.Helper()
	b.value("new Promise(requestAnimationFrame)")
}

func (b tab) mouse(kind input.DispatchMouseEventType, at paint.Point, down bool) {
	b.t.Helper()
	event := input.DispatchMouseEventParams{Type: kind, X: at.X, Y: at.Y, Button: "left", ClickCount: 1}
	if down {
		event.Buttons = 1
	}
	call(b, input.DispatchMouseEvent, event)
}

// click uses a finger on a phone.
func (v visitor) click(ids ...widget.ID) {
	v.t.Helper()
	for _, id := range ids {
		at := v.twin.at(id, 0.5)
		v.twin.click(id)
		if v.phone {
			v.tap(at)
		} else {
			v.mouse("mousePressed", at, true)
			v.mouse("mouseReleased", at, false)
		}
		v.awaitFrame()
	}
}

const control = 2 // among the modifiers of a key

// key presses one by its name in the DOM, with any commands that the browser has for it.
func (b tab) key(name string, modifiers int64, commands ...string) {
	b.t.Helper()
	for _, kind := range []input.DispatchKeyEventType{"rawKeyDown", "keyUp"} {
		call(b, input.DispatchKeyEvent, input.DispatchKeyEventParams{Type: kind, Key: name, Modifiers: modifiers, Commands: commands})
		commands = nil
	}
}

func (b tab) write(text string) {
	b.t.Helper()
	for _, r := range text {
		b.key(string(r), 0)
	}
}

// paste copies a text as another program would, and presses Ctrl+V. The page has no leave to read the clipboard.
func (b tab) paste(text string) {
	b.t.Helper()
	b.value(fmt.Sprintf(`addEventListener("copy", e => { e.clipboardData.setData("text/plain", %q); e.preventDefault() }, {once: true})`, text))
	b.key("Copy", 0, "copy")
	b.key("v", control, "paste")
}

// clipboard pastes where Gimbal does not see it.
func (b tab) clipboard() string {
	b.t.Helper()
	b.value(`addEventListener("paste", e => { window.pasted = e.clipboardData.getData("text/plain"); e.stopPropagation() },
		{once: true, capture: true})`)
	b.key("Paste", 0, "paste")
	return b.value("pasted")
}

func (b tab) drop(paths ...string) {
	b.t.Helper()
	data := &input.DragData{Items: []*input.DragDataItem{}, Files: paths, DragOperationsMask: 1}
	for _, kind := range []input.DispatchDragEventType{"dragEnter", "dragOver", "drop"} {
		call(b, input.DispatchDragEvent, input.DispatchDragEventParams{Type: kind, X: 300, Y: 300, Data: data})
	}
}

// downloaded waits for a file, and takes it out of the folder.
func (v visitor) downloaded(extension string) []byte {
	v.t.Helper()
	var found []string
	eventually(v.t, "a file was downloaded as "+extension, func() bool {
		found, _ = filepath.Glob(filepath.Join(v.downloads, "*"+extension))
		return len(found) > 0
	})
	content, err := os.ReadFile(found[0])
	if err != nil || os.Remove(found[0]) != nil {
		v.t.Fatal("cannot take", found[0], err)
	}
	return content
}

type silentSensors struct{ *strings.Reader }

func (silentSensors) Close() error      { return nil }
func (silentSensors) TrueHeading() bool { return false }
