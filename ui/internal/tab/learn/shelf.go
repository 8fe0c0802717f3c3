package learn

import (
	"cmp"
	"path/filepath"
	"slices"

	"github.com/gimbal/gimbal/scene"
	"github.com/gimbal/gimbal/ui/internal/input"
)

// A shelf holds the user's own lessons and drafts, the newest first.
type shelf struct {
	files   []input.File
	fetched bool // those of earlier runs have been sent for
}

// keyOf tells one of them from the others.
func keyOf(f input.File) string {
	if f.Path == "" {
		return f.Lesson.Name
	}
	return f.Path
}

func (s *shelf) find(key string) int {
	return slices.IndexFunc(s.files, func(f input.File) bool { return keyOf(f) == key })
}

// shelve puts a lesson or a draft first, unless it is built in.
func (t *Tab) shelve(f input.File) {
	if slices.Contains(scene.Lessons(), f.Lesson) {
		return
	}
	others := slices.DeleteFunc(slices.Clone(t.shelf.files), func(old input.File) bool { return keyOf(old) == keyOf(f) })
	t.shelf.files = slices.Insert(others, 0, f)
	if f.Path != "" {
		t.deps.Preferences.AddLesson(f.Path)
	}
}

// ownLessons returns what is on the shelf. The first call sends for those of earlier runs that can still be read.
func (t *Tab) ownLessons() []input.File {
	if t.shelf.fetched {
		return t.shelf.files
	}
	t.shelf.fetched = true
	paths, files := t.deps.Preferences.RecentLessons(), t.deps.Files
	t.deps.Jobs.Run(func() func() {
		var found []input.File
		for _, path := range paths {
			if f, err := input.ReadLesson(files, path); err == nil {
				found = append(found, f)
			}
		}
		return func() {
			for _, f := range found {
				if t.shelf.find(keyOf(f)) < 0 {
					t.shelf.files = append(t.shelf.files, f)
				}
			}
		}
	})
	return t.shelf.files
}

// takeDown opens one of the user's own, as its file has it now.
func (t *Tab) takeDown(f input.File) {
	if f.Path == "" {
		t.startFile(f)
		return
	}
	jobs, files := t.deps.Jobs, t.deps.Files
	jobs.Run(func() func() {
		now, err := input.ReadLesson(files, f.Path)
		return jobs.Unless(err, func() { _, _ = t.Open(now) }) // which refuses no lesson
	})
}

// describe returns the words for a lesson or a draft in a list.
func describe(f input.File) (title, summary string) {
	if f.Lesson == nil {
		return cmp.Or(f.Draft.Header("title"), filepath.Base(f.Path)), "Unfinished: it opens in the editor."
	}
	return f.Lesson.Title, f.Lesson.Summary
}
