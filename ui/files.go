package ui

import (
	"fmt"
	"image"
	"io"
	"os"
	"path/filepath"
	"strings"

	"github.com/gimbal/gimbal/orient/track"
	"github.com/gimbal/gimbal/scene"
	"github.com/gimbal/gimbal/ui/internal/film"
	"github.com/gimbal/gimbal/ui/internal/save"
	"github.com/gimbal/gimbal/ui/internal/widget"
)

// drop opens a file as what it is: a model, a lesson or a log.
func (a *app) drop(path string) {
	name := filepath.Base(path)
	a.note("Opening %s…", name)
	a.background(func() func() {
		if extension := strings.ToLower(filepath.Ext(path)); extension == ".obj" || extension == ".stl" {
			model, err := scene.OpenModel(path)
			return a.unless(err, func() {
				a.scene.Model = model
				a.note("Opened %s, %d triangles. Choose its forward and up axes on the left.", name, model.Triangles())
			})
		}
		start, err := startOf(path)
		if scene.IsLesson(start) {
			lesson, err := scene.OpenLesson(path)
			return a.unless(err, func() { a.openLesson(lesson); a.note("Opened %s", name) })
		}
		return a.unless(err, func() {
			if a.tab == compareTab {
				a.identifyFile(path)
			} else {
				a.openLog(path, track.Options{})
			}
		})
	})
}

// unless returns then, or else a function that reports the error.
func (a *app) unless(err error, then func()) func() {
	if err != nil {
		return func() { a.fail(err) }
	}
	return then
}

func startOf(path string) ([]byte, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	return io.ReadAll(io.LimitReader(file, 8<<10))
}

func (a *app) saveItems() []widget.Item {
	what := "the step-through"
	if a.tab == replayTab && a.replay.log != nil {
		what = "the log"
	} else if a.scene.Playable() {
		what = "this motion"
	}
	return []widget.Item{{Text: "A picture", Detail: "PNG, Ctrl+S"}, {Text: "An animation", Detail: "GIF of " + what}}
}

// savePicture saves the view at twice its size on an ordinary screen.
func (a *app) savePicture() {
	var frame film.Frame
	frame.Scene, frame.Caption = a.shown()
	size := image.Pt(max(int(2*a.view.area.W), 640), max(int(2*a.view.area.H), 640))
	a.saveFile(".png", func(w io.Writer) error { return film.PNG(w, frame, size) })
}

func (a *app) saveAnimation() {
	if a.exported > 0 {
		a.note("One animation is being saved already")
		return
	}
	var frames []film.Frame
	switch {
	case a.tab == replayTab && a.replay.log != nil:
		frames, _ = film.Log(a.scene, a.replay.log, a.replay.axes.Frame())
	case a.learn.lesson != nil:
		frames = film.Lesson(a.scene, a.learn.lesson, 0, len(a.learn.lesson.Steps)-1)
	default:
		frames = film.Motion(a.scene)
	}
	a.exported = 0.001
	a.saveFile(".gif", func(w io.Writer) error {
		defer a.report(func() { a.exported = 0 })
		return film.GIF(w, frames, film.GIFSize, func(done, total int) {
			if done%8 == 0 {
				a.report(func() { a.exported = float64(done) / float64(total) })
			}
		})
	})
}

// report passes news from work in the background that has not finished yet.
func (a *app) report(news func()) {
	a.results <- func() { a.working++; news() }
	a.wake()
}

func (a *app) saveFile(extension string, write func(io.Writer) error) {
	a.saving++
	a.background(func() func() {
		a.naming.Lock()
		defer a.naming.Unlock()
		path := save.NewName(extension)
		err := save.File(path, nil, write)
		return func() {
			if a.saving--; err != nil {
				a.fail(fmt.Errorf("nothing was saved: %w", err))
			} else {
				a.note("Saved %s", path)
			}
		}
	})
}
