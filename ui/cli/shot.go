package cli

import (
	"fmt"
	"image"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"github.com/gimbal/gimbal/scene"
	"github.com/gimbal/gimbal/ui/internal/export/film"
)

type shotCommand struct {
	poseFlags
	Out  string `required:"" placeholder:"FILE" help:"What to write: FILE.png, FILE.gif for an animation, or FILE.pdf for a lesson's slides."`
	Size string `placeholder:"WxH" help:"In pixels: 1200x1000 for a PNG and 640x560 for a GIF, unless given."`
	lookFlags
	instrumentFlags
	Way    string `enum:"body-fixed,space-fixed,both,single" default:"body-fixed" help:"The step-through of a GIF: body-fixed, space-fixed, both or single."`
	Lesson string `placeholder:"NAME|FILE" help:"Draw a lesson: a built-in one, or a file."`
	Step   *int   `placeholder:"N" help:"Which step of the lesson, from 1. A GIF or a PDF has them all unless this is given."`
}

func (shotCommand) Help() string {
	return `Examples:

  gimbal shot --from android 30 -20 10 --model phone --layers model,rings,arcs --out phone.png
  gimbal shot 60 35 50 --way both --out steps.gif
  gimbal shot --lesson gimbal-lock --step 2 --out lock.png
  gimbal shot --lesson gimbal-lock --theme light --out lock.pdf`
}

const maxPictureSide = 8192

func (c *shotCommand) Run(s *streams) error {
	if strings.EqualFold(filepath.Ext(c.Out), ".pdf") {
		return c.slides(s)
	}
	animated := isGIF(c.Out)
	if !animated && !strings.EqualFold(filepath.Ext(c.Out), ".png") {
		return usagef("--out ends in .png, in .gif for an animation, or in .pdf for a lesson's slides")
	}
	size, err := parseSize(c.Size, image.Pt(1200, 1000), maxPictureSide)
	if animated {
		size, err = parseSize(c.Size, film.GIFSize, film.MaxGIFSide)
	}
	if err != nil {
		return err
	}
	frames, err := c.frames(s, animated)
	if err != nil {
		return err
	}
	inputs := []string{c.Model, c.Lesson}
	if animated {
		return s.writeGIF(c.Out, inputs, frames, size)
	}
	return s.write(c.Out, inputs, func(w io.Writer) error { return film.PNG(w, frames[len(frames)-1], size) })
}

// openingScene returns the scene that the flags give.
func (c *shotCommand) openingScene(s *streams) (scene.Scene, error) {
	shown, err := c.appliedTo(scene.New())
	if err != nil {
		return shown, err
	}
	notes, err := c.applyPose(&shown)
	s.note(notes...)
	return shown, err
}

func (c *shotCommand) frames(s *streams, animated bool) ([]film.Shot, error) {
	shown, err := c.openingScene(s)
	if err == nil {
		err = c.applyInstrument(&shown, animated)
	}
	switch {
	case err != nil:
		return nil, err
	case c.Lesson == "" && c.Step != nil:
		return nil, usagef("--step needs --lesson")
	case c.Lesson == "" && animated:
		shown.Way = scene.Way(slices.Index([]string{"body-fixed", "space-fixed", "both", "single"}, c.Way))
		return film.Motion(shown), nil
	case c.Lesson == "":
		return []film.Shot{{Scene: shown}}, nil
	}
	lesson, first, last, err := c.steps(animated)
	if err != nil {
		return nil, err
	}
	return film.Lesson(shown, lesson, first, last), nil
}

// steps opens the lesson, and returns which of its steps to draw, from 0. With no --step that is the first, or all.
func (c *shotCommand) steps(all bool) (lesson *scene.Lesson, first, last int, err error) {
	setsScene := len(c.Values) > 0 || c.Model+c.Layers != "" || c.given()
	if setsScene {
		return nil, 0, 0, usagef("a lesson sets its own pose, model, layers and instrument: leave those out, or leave out --lesson")
	}
	lesson, err = scene.OpenLesson(c.Lesson)
	if err != nil {
		return nil, 0, 0, err
	}
	first, last = 1, 1
	if c.Step != nil {
		first, last = *c.Step, *c.Step
	} else if all {
		last = len(lesson.Steps)
	}
	if first < 1 || last > len(lesson.Steps) {
		return nil, 0, 0, fmt.Errorf("there is no step %d: %s has steps 1 to %d", first, lesson.Name, len(lesson.Steps))
	}
	return lesson, first - 1, last - 1, nil
}

func isGIF(path string) bool { return strings.EqualFold(filepath.Ext(path), ".gif") }

func (s *streams) writeGIF(path string, inputs []string, frames []film.Shot, size image.Point) error {
	bar := s.progressBar(100, "drawing")
	defer func() { _ = bar.Finish() }()
	return s.write(path, inputs, func(w io.Writer) error {
		return film.GIF(w, frames, size, func(share float64) error {
			_ = bar.Set(int(100 * share))
			return nil
		})
	})
}
