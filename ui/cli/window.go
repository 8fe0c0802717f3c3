package cli

import (
	"os"
	"regexp"
	"strings"

	"github.com/alecthomas/kong"

	"github.com/gimbal/gimbal/orient/notation"
	"github.com/gimbal/gimbal/scene"
	"github.com/gimbal/gimbal/ui"
)

type windowCommand struct {
	poseFlags
	lookFlags
	Lesson string `placeholder:"NAME|FILE" help:"Open a lesson: a built-in one, or a file."`
	JSON   bool   `help:"Print the active card's pose when the window closes."`
}

func (windowCommand) Help() string {
	return `Examples:

  gimbal --from windows8 330 20 10 --model phone
  gimbal "w=0.95 x=0.04 y=0.19 z=0.24"
  gimbal --lesson gimbal-lock`
}

var plainWord = regexp.MustCompile(`^[a-z]+$`)

func (c *windowCommand) Run(s *streams, parser *kong.Kong) error {
	start := ui.Start{}
	var err error
	if start.Scene, err = c.scene(); err != nil {
		return err
	}
	notes, err := c.apply(&start.Scene)
	if err != nil {
		return c.explain(err, parser)
	}
	if start.Note = strings.Join(notes, "; "); c.Lesson != "" {
		if start.Lesson, err = scene.OpenLesson(c.Lesson); err != nil {
			return err
		}
	}
	s.note(notes...)
	return s.window(start, c.JSON)
}

// explain recognises a first value that was meant as a command or as a file.
func (c *windowCommand) explain(err error, parser *kong.Kong) error {
	if len(c.Values) == 0 || c.From != "" {
		return err
	}
	first := c.Values[0]
	if info, statErr := os.Stat(first); statErr == nil && !info.IsDir() {
		return usagef("%s is a file: open a log with gimbal play, a lesson with --lesson, and a model with --model", first)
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

func (s *streams) window(start ui.Start, asJSON bool) error {
	pose, err := ui.Run(start)
	if err != nil || !asJSON {
		return err
	}
	return printJSON(s.out, pose)
}
