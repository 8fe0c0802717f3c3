package cli

import (
	"fmt"
	"io"
	"strings"

	"github.com/gimbal/gimbal/orient/diagnose"
)

type identifyCommand struct {
	Known string `placeholder:"FORM" help:"The form of the numbers that end each row. A log with named columns needs none."`
	JSON  bool   `help:"Print the result as JSON."`
	In    string `placeholder:"FILE|-" default:"-" help:"The rows: unknown numbers, then the same orientation in the known form."`
}

func (identifyCommand) Help() string {
	return `Examples:

  gimbal identify --in Orientation.csv
  gimbal identify --known quat-wxyz --in pairs.txt`
}

func (c *identifyCommand) Run(s *streams) error {
	const listed = 8
	known, err := parseFormFlag("--known", c.Known)
	if err != nil {
		return err
	}
	var finding diagnose.Finding
	err = s.read(c.In, func(r io.Reader) (err error) {
		finding, err = diagnose.Identify(r, known)
		return err
	})
	if err != nil {
		return err
	}
	if c.JSON {
		return printJSON(s.out, finding)
	}
	s.note(finding.Notes...)
	var text strings.Builder
	if len(finding.Matches) == 0 {
		fmt.Fprintf(&text, "none: no convention fits these %d rows\n", finding.Rows)
	} else {
		fmt.Fprintf(&text, "%s: the best match fits %d of %d rows\n", finding.Verdict, finding.Rows-finding.Misfits, finding.Rows)
	}
	for _, match := range finding.Matches[:min(len(finding.Matches), listed)] {
		fmt.Fprintf(&text, "%v  (%s off)\n", match.Form, degrees(match.Error))
		if len(match.Names) > 0 {
			fmt.Fprintf(&text, "  known as %s\n", strings.Join(match.Names, ", "))
		}
	}
	if len(finding.Matches) > listed {
		text.WriteString("and more, which --json lists\n")
	}
	_, err = io.WriteString(s.out, text.String())
	return err
}
