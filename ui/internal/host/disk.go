//go:build !js

package host

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"

	"github.com/gimbal/gimbal/ui/internal/host/save"
)

type disk struct{}

// plainError rewrites the system's error for someone who is not a programmer.
func plainError(doing, path string, err error) error {
	if failure, ok := errors.AsType[*fs.PathError](err); ok {
		return fmt.Errorf("cannot %s %s: %w", doing, path, failure.Err)
	}
	return err
}

func (disk) Open(path string) (io.ReadSeekCloser, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, plainError("open", path, err)
	}
	return file, nil
}

func (disk) Save(path string, write func(io.Writer) error) error { return save.File(path, nil, write) }

func (disk) Create(path string) (io.WriteCloser, error) { return save.Create(path) }

func (disk) NewName(extension string) string { return save.NewName(extension) }

func (disk) Stat(path string) (Entry, error) {
	info, err := os.Stat(path)
	if err != nil {
		return Entry{}, plainError("open", path, err)
	}
	return Entry{Name: filepath.Base(path), Folder: info.IsDir(), Size: info.Size(), Modified: info.ModTime()}, nil
}

func (d disk) List(folder string) (entries []Entry, err error) {
	found, err := os.ReadDir(folder)
	if err != nil {
		return nil, plainError("read the folder", folder, err)
	}
	for _, f := range found {
		entry, err := d.Stat(filepath.Join(folder, f.Name()))
		if err != nil { // a broken link, say, which gives its reason when it is chosen
			entry = Entry{Name: f.Name(), Folder: f.IsDir()}
		}
		entries = append(entries, entry)
	}
	return entries, nil
}

func (disk) Resolve(folder, typed string) string {
	home, err := os.UserHomeDir()
	fromHome := typed == "~" || strings.HasPrefix(filepath.ToSlash(typed), "~/")
	switch {
	case fromHome && err == nil:
		typed = home + typed[1:]
	case !filepath.IsAbs(typed) && !strings.HasPrefix(filepath.ToSlash(typed), "/"): // which on Windows lacks only its drive
		typed = filepath.Join(folder, typed)
	}
	if whole, err := filepath.Abs(typed); err == nil {
		return whole
	}
	return typed
}

func (d disk) Places() []Place {
	var places []Place
	if home, err := os.UserHomeDir(); err == nil {
		places = append(places, Place{"Home", home})
		for _, name := range []string{"Desktop", "Documents", "Downloads"} {
			places = append(places, Place{name, filepath.Join(home, name)})
		}
	}
	working := filepath.Dir(d.NewName(""))
	if !slices.ContainsFunc(places, func(p Place) bool { return p.Path == working }) {
		places = slices.Insert(places, 0, Place{"Working folder", working})
	}
	return slices.DeleteFunc(append(places, roots()...), func(p Place) bool {
		entry, err := d.Stat(p.Path)
		return err != nil || !entry.Folder
	})
}

func roots() (places []Place) {
	if runtime.GOOS != "windows" {
		return []Place{{"Computer", "/"}}
	}
	for drive := 'C'; drive <= 'Z'; drive++ {
		places = append(places, Place{string(drive) + ":", string(drive) + `:\`})
	}
	return places
}
