package ui

import (
	"os/exec"
	"slices"
	"strings"
	"testing"
)

// storeys lists the packages from the top. One may import only those that are on a later line;
// the tabs share a line, and so do not import each other.
var storeys = [][]string{
	{"ui/cli"},
	{"ui"},
	{"ui/internal/window"},
	{"ui/internal/shell", "ui/internal/tab/"},
	{"ui/internal/tab/learn/editor"},
	{"ui/internal/panel"},
	{"ui/internal/desk"},
	{"ui/internal/host"},
	{"orient/formula"},
	{"ui/internal/export/icon/", "orient/align/"},
	{"ui/internal/export/slides", "ui/internal/export/film"},
	{"ui/internal/export/deck", "ui/internal/link"},
	{
		"ui/internal/widget", "orient/align", "orient/align/axes", "ui/internal/panel/player/envelope",
		"ui/internal/host/phone", "ui/internal/host/save", "ui/internal/export/icon", "ui/internal/tab/learn/editor/script", "ui/internal/reread",
	},
	{"ui/internal/host/dom"},
}

// storeyOf returns a package's line, or −1. A name that ends in / stands for all under it.
func storeyOf(name string) int {
	return slices.IndexFunc(storeys, func(line []string) bool {
		return slices.ContainsFunc(line, func(listed string) bool {
			return listed == name || strings.HasSuffix(listed, "/") && strings.HasPrefix(name, listed)
		})
	})
}

// forbids says why one package may not import another, or returns "".
func forbids(from, to string) string {
	top := func(name string) string { return strings.Split(name, "/")[0] }
	above := map[string][]string{"scene": {"ui"}, "orient": {"ui", "scene", "render"}, "render": {"ui", "scene", "orient"}}
	overHost := storeyOf(from) > storeyOf("ui/internal/window") && storeyOf(from) < storeyOf("ui/internal/host")
	switch {
	case slices.Contains(above[top(from)], top(to)):
		return "imports run from ui through scene to orient and render"
	case strings.Contains(to, "hajimehoshi/ebiten") && from != "ui/internal/window":
		return "only the window knows Ebitengine"
	case strings.Contains(to, "go-pdf") && from != "ui/internal/export/slides", to == "ui/internal/export/slides" && from != "ui/internal/host":
		return "PDF is behind the host, so that a browser can do without it"
	case overHost && slices.Contains([]string{"os", "github.com/atotto/clipboard", "ui/internal/host/save"}, to):
		return "the system is behind the host"
	case top(from) == "ui" && storeyOf(from) < 0:
		return "it is in no storey"
	case top(from) == "ui" && top(to) == "ui" && storeyOf(to) <= storeyOf(from):
		return "it is not below"
	}
	return ""
}

func TestImportsRunOneWay(t *testing.T) {
	const module = "github.com/gimbal/gimbal/"
	out, err := exec.Command("go", "list", "-f", `{{.ImportPath}} {{join .Imports " "}}`, module+"...").Output()
	if err != nil || !strings.Contains(string(out), "tab/replay") {
		t.Fatalf("%v: %s", err, out)
	}
	for line := range strings.Lines(strings.ReplaceAll(string(out), module, "")) {
		names := strings.Fields(line)
		for _, imported := range names[1:] {
			if why := forbids(names[0], imported); why != "" {
				t.Errorf("%s imports %s: %s", names[0], imported, why)
			}
		}
	}
	if forbids("ui/internal/tab/learn", "ui/internal/tab/explore") == "" {
		t.Error("one tab may import another")
	}
}
