package cli

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/alecthomas/kong"

	"github.com/gimbal/gimbal/orient/notation"
	"github.com/gimbal/gimbal/scene"
	"github.com/gimbal/gimbal/ui"
	"github.com/gimbal/gimbal/ui/internal/host"
	"github.com/gimbal/gimbal/ui/internal/input"
	"github.com/gimbal/gimbal/ui/internal/prefs"
)

type windowCommand struct {
	poseFlags
	lookFlags
	Lesson string `placeholder:"NAME|FILE" help:"Open a lesson: a built-in one, or a file."`
	JSON   bool   `help:"Print the active card's pose when the window closes."`
}

func (windowCommand) Help() string {
	return `A file in place of the values is opened as what it is: a log, a lesson or a model.

Examples:

  gimbal --from windows8 330 20 10 --model phone
  gimbal "w=0.95 x=0.04 y=0.19 z=0.24"
  gimbal --lesson gimbal-lock
  gimbal flight.csv`
}

var plainWord = regexp.MustCompile(`^[a-z]+$`)

// preferredScene is the opening scene as the user likes it. The window reports settings that cannot be read.
func preferredScene() scene.Scene {
	settings, _ := prefs.LoadSettings(host.Desktop().Settings)
	return settings.Scene()
}

func (c *windowCommand) Run(s *streams, parser *kong.Kong) error {
	start, err := c.start(parser)
	if err != nil {
		return err
	}
	s.note(start.Note)
	return s.openWindow(start, c.JSON)
}

func (c *windowCommand) start(parser *kong.Kong) (start ui.Start, err error) {
	if c.namesFile() {
		if start, err = c.takeFile(); err != nil {
			return start, err
		}
	}
	if start.Scene, err = c.appliedTo(preferredScene()); err != nil {
		return start, err
	}
	notes, err := c.applyPose(&start.Scene)
	if err != nil {
		return start, c.explainMistake(err, parser)
	}
	start.Note = strings.Join(notes, "; ")
	if c.Lesson != "" {
		start.Lesson, err = scene.OpenLesson(c.Lesson)
	}
	info, statErr := os.Stat(c.Lesson)
	isFile := statErr == nil && info.Mode().IsRegular() // a pipe cannot be read again
	if err != nil && isFile {
		_, err = input.ReadLesson(host.Desktop().Files, c.Lesson) // an unfinished one opens in the editor
	}
	ownFile := isFile && !slices.Contains(scene.Lessons(), start.Lesson)
	if err == nil && ownFile {
		start.LessonFile, err = filepath.Abs(c.Lesson)
	}
	return start, err
}

// fileName matches what is meant as a file even if there is none: it has an extension, and no number does.
var fileName = regexp.MustCompile(`^[^=,()]*[\pL\d]\.[a-df-zA-DF-Z][a-zA-Z\d]{1,4}$`)

// namesFile reports whether the one value is a file. Text that reads as a pose stays one.
func (c *windowCommand) namesFile() bool {
	if len(c.Values) != 1 {
		return false
	}
	value := c.Values[0]
	if _, err := os.Stat(value); err != nil && !fileName.MatchString(value) {
		return false
	}
	probe := scene.New()
	_, err := c.applyPose(&probe)
	return err != nil || fileName.MatchString(value) && !strings.Contains(value, " ")
}

// takeFile makes the file into the flag that would open it, or else returns it as the log to play.
func (c *windowCommand) takeFile() (start ui.Start, err error) {
	path := c.Values[0]
	c.Values = nil
	kind, err := input.KindOf(host.Desktop().Files, path)
	switch {
	case err != nil:
	case kind == input.LessonFile:
		c.Lesson, err = filepath.Abs(path) // a bare name may be a built-in lesson's
	case kind == input.ModelFile:
		c.Model, err = filepath.Abs(path)
	default:
		start.Log = path
		start.Options.From, err = parseFormFlag("--from", c.From)
	}
	return start, err
}

// explainMistake recognises a first value that was meant as a command or as a file.
func (c *windowCommand) explainMistake(err error, parser *kong.Kong) error {
	if len(c.Values) == 0 || c.From != "" {
		return err
	}
	first := c.Values[0]
	if info, statErr := os.Stat(first); statErr == nil && !info.IsDir() {
		return usagef("%s is a file: give it alone to open it", first)
	}
	if _, formErr := notation.ParseForm(first); formErr == nil || !plainWord.MatchString(first) {
		return err
	}
	var names []string
	for _, command := range parser.Model.Children {
		names = append(names, command.Name)
	}
	return usagef("there is no command %q: did you mean %s?", first, notation.Nearest(first, names))
}

func (s *streams) openWindow(start ui.Start, asJSON bool) error {
	pose, err := ui.Run(start)
	if err != nil || !asJSON {
		return err
	}
	return printJSON(s.out, pose)
}
