// Package save writes files whole or not at all.
package save

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"sync"
	"time"
)

// unfinished holds the temporary files that are being written.
var unfinished sync.Map

// File has write fill a temporary file, and gives that the path only if all went well.
// It refuses a path that is one of the inputs.
func File(path string, inputs []string, write func(io.Writer) error) error {
	mode := fs.FileMode(0o644)
	if target, err := os.Stat(path); err == nil {
		for _, input := range inputs {
			if source, err := os.Stat(input); err == nil && os.SameFile(source, target) {
				return fmt.Errorf("%s is an input, and is never overwritten: give the output another name", path)
			}
		}
		if !target.Mode().IsRegular() {
			return fmt.Errorf("cannot write %s: it is a folder or a device", path)
		}
		if resolved, err := filepath.EvalSymlinks(path); err == nil {
			path, mode = resolved, target.Mode().Perm()
		}
	}
	file, err := os.CreateTemp(filepath.Dir(path), ".gimbal-*")
	if failure, ok := errors.AsType[*fs.PathError](err); ok {
		return fmt.Errorf("cannot write %s: %w", path, failure.Err)
	} else if err != nil {
		return err
	}
	unfinished.Store(file.Name(), true)
	defer unfinished.Delete(file.Name())
	defer os.Remove(file.Name())
	buffered := bufio.NewWriter(file)
	if err := errors.Join(write(buffered), buffered.Flush(), file.Close(), os.Chmod(file.Name(), mode)); err != nil {
		return err
	}
	return os.Rename(file.Name(), path)
}

// Abandon removes the temporary files of a program that is about to exit.
func Abandon() {
	for name := range unfinished.Range {
		if path, ok := name.(string); ok {
			_ = os.Remove(path)
		}
	}
}

// NewName returns a path that no file has, made of the time and an extension. It is in the
// working folder, or in the home folder where a program that was started by a click has
// no useful one.
func NewName(extension string) string {
	folder, err := os.Getwd()
	if home, homeErr := os.UserHomeDir(); homeErr == nil && (err != nil || folder == filepath.Dir(folder)) {
		folder = home
	}
	stem := filepath.Join(folder, "gimbal-"+time.Now().Format("20060102-150405"))
	path := stem + extension
	for n := 2; ; n++ {
		if _, err := os.Lstat(path); err != nil {
			return path
		}
		path = fmt.Sprintf("%s-%d%s", stem, n, extension)
	}
}
