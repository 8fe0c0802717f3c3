package learn

import (
	"cmp"
	"path/filepath"
	"slices"

	"github.com/gimbal/gimbal/scene"
	"github.com/gimbal/gimbal/ui/internal/host"
	"github.com/gimbal/gimbal/ui/internal/input"
	"github.com/gimbal/gimbal/ui/internal/link"
)

// A library holds the user's own lessons and drafts, the newest first.
type library struct {
	files   []input.File
	fetched bool // the lessons of earlier runs have been asked for
}

// keyOf returns what identifies a lesson or a draft in the library: its path, or its name if it has no file.
func keyOf(f input.File) string {
	if f.Path == "" {
		return f.Lesson.Name
	}
	return f.Path
}

func (s *library) find(key string) int {
	return slices.IndexFunc(s.files, func(f input.File) bool { return keyOf(f) == key })
}

// addToLibrary puts a lesson or a draft first in the library, unless it is built in.
func (t *Tab) addToLibrary(f input.File) {
	if slices.Contains(scene.Lessons(), f.Lesson) {
		return
	}
	others := slices.DeleteFunc(slices.Clone(t.library.files), func(old input.File) bool { return keyOf(old) == keyOf(f) })
	t.library.files = slices.Insert(others, 0, f)
	if f.Path != "" {
		t.deps.Preferences.AddLesson(f.Path)
	}
}

// ownLessons returns the library's lessons. The first call starts to read those that were used in earlier runs.
func (t *Tab) ownLessons() []input.File {
	if t.library.fetched {
		return t.library.files
	}
	t.library.fetched = true
	paths, files := t.deps.Preferences.RecentLessons(), t.deps.Files
	finished, page := t.deps.Preferences.FinishedLessons(), t.deps.Page
	t.deps.Jobs.Run(func() func() {
		found := siteLessons(page, finished)
		for _, path := range paths {
			if f, err := input.ReadLesson(files, path); err == nil {
				found = append(found, f)
			}
		}
		return func() {
			for _, f := range found {
				if t.library.find(keyOf(f)) < 0 {
					t.library.files = append(t.library.files, f)
				}
			}
		}
	})
	return t.library.files
}

// siteLessons fetches the latest of some lessons that are files of the page's site, the newest first. It is for any goroutine.
func siteLessons(page host.Page, names []string) (found []input.File) {
	const most = 30
	if page == nil {
		return nil
	}
	names = slices.DeleteFunc(names, func(name string) bool { return !link.Link{Lesson: name}.NamesFile() })
	for _, name := range slices.Backward(names[max(len(names)-most, 0):]) {
		if lesson, err := (link.Link{Lesson: name}).Open(page.Fetch); err == nil {
			found = append(found, input.File{Lesson: lesson})
		}
	}
	return found
}

// openOwn opens one of the user's own lessons, and reads its file again if it has one.
func (t *Tab) openOwn(f input.File) {
	if f.Path == "" {
		t.startFile(f)
		return
	}
	runner, files := t.deps.Jobs, t.deps.Files
	runner.Run(func() func() {
		now, err := input.ReadLesson(files, f.Path)
		return runner.Unless(err, func() { _, _ = t.Open(now) }) // which refuses no lesson
	})
}

// describe returns the words for a lesson or a draft in a list.
func describe(f input.File) (title, summary string) {
	if f.Lesson == nil {
		return cmp.Or(f.Draft.Header("title"), filepath.Base(f.Path)), "Unfinished: it opens in the editor."
	}
	return f.Lesson.Title, f.Lesson.Summary
}
