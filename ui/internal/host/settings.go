//go:build !js

package host

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"syscall"

	"github.com/gimbal/gimbal/ui/internal/host/save"
)

// mostSettings is far more than settings come to. What is cut off there is no JSON, and is refused.
const mostSettings = 1 << 20

type settingsFile struct{}

func (settingsFile) path() (string, error) {
	folder, err := os.UserConfigDir()
	return filepath.Join(folder, "gimbal", "settings.json"), err
}

func (f settingsFile) Name() string {
	path, _ := f.path()
	return path
}

func (f settingsFile) Read() ([]byte, error) {
	path, err := f.path()
	if err != nil {
		return nil, nil // a user with no home has kept nothing
	}
	file, err := os.Open(path)
	if errors.Is(err, fs.ErrNotExist) || errors.Is(err, syscall.ENOTDIR) {
		return nil, nil
	}
	if err != nil {
		return nil, errors.Unwrap(err) // its reader names the file
	}
	defer file.Close()
	return io.ReadAll(io.LimitReader(file, mostSettings))
}

func (f settingsFile) Write(text []byte) error {
	path, err := f.path()
	if err != nil {
		return err
	}
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		return plainly("make the folder", filepath.Dir(path), err)
	}
	return save.File(path, nil, func(w io.Writer) error {
		_, err := w.Write(text)
		return err
	})
}
