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

// maxSettingsBytes is far more than settings ever take. A longer file is cut off there, and is then refused as bad JSON.
const maxSettingsBytes = 1 << 20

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
	return io.ReadAll(io.LimitReader(file, maxSettingsBytes))
}

func (f settingsFile) Write(text []byte) error {
	path, err := f.path()
	if err != nil {
		return err
	}
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		return plainError("make the folder", filepath.Dir(path), err)
	}
	return save.File(path, nil, func(w io.Writer) error {
		_, err := w.Write(text)
		return err
	})
}
