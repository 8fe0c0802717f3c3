//go:build unix

package save_test

import (
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"testing"

	"github.com/gimbal/gimbal/ui/internal/host/save"
)

func wantMode(t *testing.T, path string, want fs.FileMode) {
	t.Helper()
	info, err := os.Stat(path)
	if err != nil {
		t.Fatal(err)
	}
	if info.Mode() != want {
		t.Errorf("the mode is %v, want %v", info.Mode(), want)
	}
}

func TestANewFileRespectsTheUmask(t *testing.T) {
	original := syscall.Umask(0)
	defer syscall.Umask(original)
	for umask, want := range map[int]fs.FileMode{0o002: 0o664, 0o022: 0o644, 0o077: 0o600} {
		syscall.Umask(umask)
		wantMode(t, oldFile(t), want)
	}
}

func TestAReplacedFileKeepsItsModeAndItsLinks(t *testing.T) {
	original := syscall.Umask(0o027)
	defer syscall.Umask(original)
	path, link := oldFile(t), filepath.Join(t.TempDir(), "link")
	err := os.Symlink(path, link)
	if err != nil {
		t.Fatal(err)
	}
	for _, mode := range []fs.FileMode{0o600, 0o666, 0o755} {
		err = os.Chmod(path, mode)
		if err != nil {
			t.Fatal(err)
		}
		mustSave(t, link, mode.String())
		wantMode(t, path, mode)
		wantAlone(t, path, mode.String())
	}
}

// A limit on the size of files stands in for a full disk.
func TestAFailedWriteNamesTheUsersFile(t *testing.T) {
	const room = 1 << 20
	var original syscall.Rlimit
	if err := syscall.Getrlimit(syscall.RLIMIT_FSIZE, &original); err != nil {
		t.Fatal(err)
	}
	if err := syscall.Setrlimit(syscall.RLIMIT_FSIZE, &syscall.Rlimit{Cur: room, Max: original.Max}); err != nil {
		t.Fatal(err)
	}
	defer syscall.Setrlimit(syscall.RLIMIT_FSIZE, &original) //nolint:errcheck // it was the limit before
	path := oldFile(t)
	for _, last := range []int{1, room} { // the failure comes as the buffer is flushed, or before that
		err := save.File(path, nil, func(w io.Writer) error {
			fmt.Fprint(w, strings.Repeat("a", room))
			return writing(strings.Repeat("b", last))(w)
		})
		if want := "cannot write " + path + ": file too large"; fmt.Sprint(err) != want {
			t.Errorf("got %v", err)
		}
		wantAlone(t, path, "old")
	}
}
