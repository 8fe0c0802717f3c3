//go:build unix

package save_test

import (
	"io/fs"
	"os"
	"path/filepath"
	"syscall"
	"testing"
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
