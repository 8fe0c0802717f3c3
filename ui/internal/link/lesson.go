package link

import (
	"cmp"
	"fmt"
	"io"
	"net/url"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/gimbal/gimbal/orient/notation"
	"github.com/gimbal/gimbal/scene"
)

// ToLesson returns the link to a step, counted from 0. A lesson that is not built in is linked by its file's name, so the
// site must have that file.
func ToLesson(lesson *scene.Lesson, step int) Link {
	l := Link{Lesson: lesson.Name, Step: strconv.Itoa(step + 1)}
	if !l.NamesFile() && !slices.Contains(scene.Lessons(), lesson) {
		l.Lesson = "./" + l.Lesson
	}
	return l
}

// NamesFile reports whether its lesson is a file of the site's, and not a built-in one.
func (l Link) NamesFile() bool { return strings.ContainsAny(l.Lesson, "./") }

// reference returns the lesson's path as an address that cannot leave the site. It has no scheme
// and no host, nor anything that a browser or a server might decode or tidy into one.
func (l Link) reference() (string, error) {
	risky := func(r rune) bool { return strings.ContainsRune(`\:%?#`, r) || !unicode.IsPrint(r) }
	if strings.ContainsFunc(l.Lesson, risky) || strings.Contains(l.Lesson, "//") {
		return "", fmt.Errorf("%.60q is no file of this site: give a path such as lessons/heading.txt", l.Lesson)
	}
	return (&url.URL{Path: l.Lesson}).EscapedPath(), nil
}

// Open returns the link's lesson. It calls fetch only for a file.
func (l Link) Open(fetch func(reference string) (io.ReadCloser, error)) (*scene.Lesson, error) {
	if l.NamesFile() {
		return l.fetched(fetch)
	}
	return l.builtIn()
}

// StepOf returns the link's step, counted from 0. If the lesson has no such step, it returns the first, with a note.
func (l Link) StepOf(lesson *scene.Lesson) (step int, notes []string) {
	step, err := strconv.Atoi(cmp.Or(l.Step, "1"))
	if err != nil || step < 1 || step > len(lesson.Steps) {
		reason := fmt.Errorf("%.40q is no step of this lesson, which has steps 1 to %d", l.Step, len(lesson.Steps))
		return 0, []string{leftOut("step", reason)}
	}
	return step - 1, nil
}

func (l Link) builtIn() (*scene.Lesson, error) {
	var names []string
	for _, lesson := range scene.Lessons() {
		if strings.EqualFold(lesson.Name, l.Lesson) {
			return lesson, nil
		}
		names = append(names, lesson.Name)
	}
	return nil, fmt.Errorf("there is no lesson %.40q: did you mean %s?", l.Lesson, notation.Nearest(l.Lesson, names))
}

func (l Link) fetched(fetch func(reference string) (io.ReadCloser, error)) (*scene.Lesson, error) {
	reference, err := l.reference()
	if err != nil {
		return nil, err
	}
	file, err := fetch(reference)
	if err != nil {
		return nil, fmt.Errorf("%.60s: %w", l.Lesson, err)
	}
	defer file.Close()
	return scene.ReadLesson(l.Lesson, file)
}
