package cli

import (
	"cmp"
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/orient/diagnose"
	"github.com/gimbal/gimbal/orient/notation"
)

type checkCommand struct {
	From      string   `required:"" placeholder:"FORM" help:"The form of A."`
	To        string   `required:"" placeholder:"FORM" help:"The form that B should be in."`
	Tolerance *float64 `placeholder:"DEG" help:"The angle to allow. The default allows for the digits given."`
	JSON      bool     `help:"Print the result as JSON."`
	In        string   `placeholder:"FILE|-" help:"Check a table, in which each row is A's numbers and then B's."`
	Values    []string `arg:"" optional:"" name:"A B" help:"A and B, as two quoted strings or as separate numbers."`
}

func (checkCommand) Help() string {
	return `Examples:

  gimbal check --from aerospace --to quat-wxyz "30 20 10" "0.0381 0.1893 0.2393 0.9515"
  gimbal cases --from quat-wxyz | ./my-converter | gimbal check --from quat-wxyz --to aerospace --in -`
}

func (c *checkCommand) Run(s *streams) error {
	from, to, err := forms(c.From, c.To)
	var tolerance orient.Angle
	switch {
	case err != nil:
		return err
	case from.IsZero() || to.IsZero():
		return usagef("--from and --to each need a form")
	case c.Tolerance != nil && !(*c.Tolerance >= 0 && *c.Tolerance <= 180):
		return usagef("--tolerance is from 0 to 180 degrees")
	case c.Tolerance != nil:
		tolerance = max(orient.Angle(*c.Tolerance)*orient.Degree, 1e-13*orient.Degree) // 0 would mean the default
	}
	if (c.In == "") == (len(c.Values) == 0) {
		return usagef("give either A and B, or a table with --in")
	} else if c.In != "" {
		return c.checkTable(s, from, to, tolerance)
	}
	texts := c.Values
	if len(texts) != 2 {
		numbers := strings.Fields(strings.Join(texts, " "))
		if len(numbers) != from.Len()+to.Len() {
			return fmt.Errorf("%d numbers where %d are needed: %d for %v, then %d for %v", len(numbers), from.Len()+to.Len(), from.Len(), from, to.Len(), to)
		}
		texts = []string{strings.Join(numbers[:from.Len()], " "), strings.Join(numbers[from.Len():], " ")}
	}
	a, err := notation.Read(texts[0], from)
	if err != nil {
		return fmt.Errorf("in A: %w", err)
	}
	b, err := notation.Read(texts[1], to)
	if err != nil {
		return fmt.Errorf("in B: %w", err)
	}
	result := diagnose.Check(a, b, tolerance)
	for i, v := range []notation.Value{a, b} {
		for _, note := range v.Notes {
			if note = fmt.Sprintf("in %c: %s", 'A'+i, note); c.JSON {
				result.Notes = append(result.Notes, note)
			} else {
				s.note(note)
			}
		}
	}
	return c.conclude(s, result.OK, result, describeResult(result))
}

func (c *checkCommand) conclude(s *streams, ok bool, asJSON any, text string) (err error) {
	if c.JSON {
		err = printJSON(s.out, asJSON)
	} else {
		_, err = io.WriteString(s.out, text)
	}
	if err == nil && !ok {
		return errFailed
	}
	return err
}

func degrees(a orient.Angle) string { return strconv.FormatFloat(a.Degrees(), 'g', 3, 64) + "°" }

// decimalsFor returns enough decimals to show an error of some size.
func decimalsFor(off orient.Angle) int {
	decimals := 4
	for ; off < 1e-3 && decimals < 12; off *= 10 {
		decimals++
	}
	return decimals
}

func wanted(v notation.Value, off orient.Angle) string {
	if v.Numbers == nil {
		return "none: its form cannot hold this orientation"
	}
	return strings.ReplaceAll(v.Text(decimalsFor(off)), "\n", "\n  ")
}

func describeResult(r diagnose.Result) string {
	if r.OK {
		return strings.Join(append([]string{fmt.Sprintf("ok: %s apart, within the tolerance of %s", degrees(r.Angle), degrees(r.Tolerance))}, r.Notes...), "\n") + "\n"
	}
	return fmt.Sprintf("mismatch: A and B are %s apart\nthe right B: %s\n%s", degrees(r.Angle), wanted(r.Want, r.Angle),
		describeCauses(r.Causes, "no single mistake explains B, and no pair of them"))
}

func describeCauses(causes []diagnose.Cause, none string) string {
	if len(causes) == 0 {
		return none + "\n"
	}
	var text strings.Builder
	for _, cause := range causes {
		fmt.Fprintf(&text, "cause (%s): %s", cause.Kind, cause.Text)
		if !cause.Form.IsZero() {
			fmt.Fprintf(&text, "; B's form is %v", cause.Form)
		}
		text.WriteString("\n")
	}
	return text.String()
}

func (c *checkCommand) checkTable(s *streams, from, to notation.Form, tolerance orient.Angle) error {
	var report diagnose.Report
	err := s.read(c.In, func(r io.Reader) (err error) {
		report, err = diagnose.CheckRows(r, from, to, tolerance)
		return err
	})
	if err != nil {
		return err
	}
	var text strings.Builder
	if report.Failed == 0 {
		fmt.Fprintf(&text, "ok: all %d rows agree, to within %s\n", report.Rows, degrees(report.Angle))
		return c.conclude(s, true, report, text.String())
	}
	fmt.Fprintf(&text, "mismatch in %d of %d rows: %s\n", report.Failed, report.Rows, report.Summary())
	for _, kind := range report.Kinds {
		fmt.Fprintf(&text, "  %-24s %d of %d fail\n", kind.Name, kind.Failed, kind.Rows)
	}
	text.WriteString("the worst rows:\n")
	for _, row := range report.Worst {
		wrong := degrees(row.Angle) + " off"
		if row.Problem != nil {
			wrong = row.Problem.Error()
		}
		fmt.Fprintf(&text, "  line %d: %s; the right B: %s\n", row.Line, wrong, strings.Join(row.Want.Texts(decimalsFor(row.Angle)), " "))
	}
	if c.Tolerance == nil && report.Angle < 0.001*orient.Degree {
		text.WriteString("the errors are all tiny, as float32's are: --tolerance 0.001 would allow them\n")
	}
	text.WriteString(describeCauses(report.Causes, "no one mistake explains all the failing rows"))
	return c.conclude(s, false, report, text.String())
}

type casesCommand struct {
	From string `required:"" placeholder:"FORM" help:"The form to print them in."`
}

func (casesCommand) Help() string {
	return "The cases are locks and their neighbourhood, half turns, tiny turns and the edges of ranges, as CSV with a header."
}

func (c *casesCommand) Run(s *streams) error {
	from, err := form("--from", cmp.Or(c.From, " "))
	if err != nil {
		return err
	}
	text := []byte(strings.Join(from.Names(), ",") + "\n")
	for _, v := range diagnose.Cases(from) {
		for _, n := range v.Numbers {
			text = append(strconv.AppendFloat(text, n+0, 'g', -1, 64), ',')
		}
		text[len(text)-1] = '\n'
	}
	_, err = s.out.Write(text)
	return err
}
