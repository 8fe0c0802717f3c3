package save_test

import (
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/gimbal/gimbal/ui/internal/host/save"
)

func writing(text string) func(io.Writer) error {
	return func(w io.Writer) error {
		_, err := io.WriteString(w, text)
		return err
	}
}

func mustSave(t *testing.T, path, text string) {
	t.Helper()
	err := save.File(path, nil, writing(text))
	if err != nil {
		t.Fatal(err)
	}
}

// oldFile returns the path of a file that says "old", alone in a folder.
func oldFile(t *testing.T) string {
	t.Helper()
	folder, err := os.MkdirTemp("", "save") // Wine 8 lacks the call with which TempDir cleans up
	if err != nil {
		t.Fatal(err)
	}
	path := filepath.Join(folder, "out.csv")
	t.Cleanup(func() {
		os.Remove(path)
		os.Remove(folder)
	})
	mustSave(t, path, "old")
	return path
}

func wantAlone(t *testing.T, path, text string) {
	t.Helper()
	entries, _ := os.ReadDir(filepath.Dir(path))
	got, _ := os.ReadFile(path)
	if len(entries) != 1 || string(got) != text {
		t.Errorf("the folder holds %v and the file %.20q, want only %q", entries, got, text)
	}
}

func TestAFileIsReplacedWhole(t *testing.T) {
	path := oldFile(t)
	mustSave(t, path, "new")
	wantAlone(t, path, "new")
}

func TestAFailureLeavesTheOldFile(t *testing.T) {
	path, failure := oldFile(t), errors.New("a bad row")
	err := save.File(path, nil, func(w io.Writer) error {
		fmt.Fprint(w, strings.Repeat("new", 1<<16))
		return failure
	})
	if !errors.Is(err, failure) {
		t.Errorf("got %v", err)
	}
	wantAlone(t, path, "old")
}

func TestAnInterruptLeavesNoTemporaryFile(t *testing.T) {
	path, much := oldFile(t), strings.Repeat("new", 1<<16)
	err := save.File(path, nil, func(w io.Writer) error {
		fmt.Fprint(w, much)
		save.Abandon()
		wantAlone(t, path, "old") // the program exits here
		return writing(much)(w)
	})
	if !strings.Contains(fmt.Sprint(err), "interrupted") {
		t.Errorf("got %v", err)
	}
	wantAlone(t, path, "old")
}

func TestARefusalNamesTheUsersFile(t *testing.T) {
	input := oldFile(t)
	folder := filepath.Dir(input)
	for path, reason := range map[string]string{
		input:                                   "is an input",
		folder:                                  "is a folder",
		filepath.Join(folder, "missing", "out"): "cannot write",
	} {
		said := fmt.Sprint(save.File(path, []string{input}, writing("new")))
		if !strings.Contains(said, path) || !strings.Contains(said, reason) || strings.Contains(said, ".gimbal-") {
			t.Errorf("%s: got %s", path, said)
		}
	}
	wantAlone(t, input, "old")
}

func TestAReadOnlyFileIsNeverReplaced(t *testing.T) {
	path := oldFile(t)
	if err := os.Chmod(path, 0o444); err != nil {
		t.Fatal(err)
	}
	_, createErr := save.Create(path)
	for _, err := range []error{save.File(path, nil, writing("new")), createErr} {
		if want := "cannot write " + path + ": it is read-only"; fmt.Sprint(err) != want {
			t.Errorf("got %v", err)
		}
	}
	wantAlone(t, path, "old")
}
