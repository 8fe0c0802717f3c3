package ui

import (
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"

	"github.com/gimbal/gimbal/orient/diagnose"
	"github.com/gimbal/gimbal/orient/notation"
	"github.com/gimbal/gimbal/ui/internal/widget"
)

// ranking is the part of the Compare tab that works out a convention from many pairs.
type ranking struct {
	pairs   []string // rows of B's numbers, and then A as a quaternion
	pairsIn [2]string
	source  string
	finding diagnose.Finding
}

// identify ranks the conventions of a table in the background. Its rows end in A's form,
// unless its columns' names say more.
func (a *app) identify(source string, known notation.Form, open func() (io.ReadCloser, error)) {
	a.background(func() func() {
		finding, err := readWith(open, diagnose.IdentifyLog)
		if err != nil {
			finding, err = readWith(open, func(r io.Reader) (diagnose.Finding, error) { return diagnose.Identify(r, known) })
		}
		if err != nil {
			return func() { a.fail(fmt.Errorf("%s: %w", source, err)) }
		}
		return func() {
			a.compare.source, a.compare.finding = source, finding
			a.note("Ranked the conventions for %s", source)
		}
	})
}

func readWith(open func() (io.ReadCloser, error), read func(io.Reader) (diagnose.Finding, error)) (diagnose.Finding, error) {
	file, err := open()
	if err != nil {
		return diagnose.Finding{}, err
	}
	defer file.Close()
	return read(file)
}

func inMemory(text string) func() (io.ReadCloser, error) {
	return func() (io.ReadCloser, error) { return io.NopCloser(strings.NewReader(text)), nil }
}

func (a *app) identifyFile(path string) {
	a.identify(filepath.Base(path), a.compare.sides[0].form, func() (io.ReadCloser, error) { return os.Open(path) })
}

func (a *app) identifyText(text string) {
	if len(text) > notation.MaxText {
		a.fail(fmt.Errorf("the text is over %d KiB: save it as a file, and drop that on the window", notation.MaxText>>10))
		return
	}
	a.identify("the pasted rows", a.compare.sides[0].form, inMemory(text))
}

// keepPair adds A and B to the pairs. A pair in other forms than the rest starts afresh.
func (a *app) keepPair() {
	c := &a.compare
	first, second := c.sides[0].value, c.sides[1].value
	if in := [2]string{first.Form.String(), fmt.Sprint(second.Form.Len())}; in != c.pairsIn {
		c.pairs, c.pairsIn = nil, in
	}
	decimals := max(decimalsOf(first.Step), 4)
	c.pairs = append(c.pairs, strings.Join(append(second.Texts(decimalsOf(second.Step)), first.Texts(decimals)...), " "))
	a.identify(fmt.Sprintf("%d kept pair%s", len(c.pairs), either(len(c.pairs) > 1, "s", "")), first.Form, inMemory(strings.Join(c.pairs, "\n")))
}

func (a *app) rankingPanel(column *widget.Rect) {
	const listed = 4
	g, c := &a.gui, &a.compare
	finding := c.finding
	a.panel(column, func(inner *widget.Rect) {
		head := inner.Top(28)
		if c.source != "" && g.IconButton("pairs/clear", head.Right(28), widget.CloseIcon, "Forget these pairs") {
			c.ranking = ranking{}
		}
		g.Text(head, "Which convention is B in?", bold)
		if c.source == "" {
			g.Paragraph(inner, "Keep a few pairs; or paste rows of B then A; or drop a log that has angles beside a quaternion.", a.muted())
			inner.Top(6)
		}
		if c.both() && g.Button("pairs/keep", control(inner), "Keep this pair", "Add A and B to the pairs that rank the conventions") {
			a.keepPair()
		}
		if c.source == "" {
			return
		}
		verdict := map[diagnose.Verdict]widget.Ink{diagnose.Unique: bold.In(a.palette.Good), diagnose.Ambiguous: bold.In(a.palette.Warning), diagnose.None: bold.In(a.palette.Bad)}
		g.Paragraph(inner, fmt.Sprintf("%s, from %s", map[diagnose.Verdict]string{diagnose.Unique: "One fits", diagnose.Ambiguous: "Not settled", diagnose.None: "None fits"}[finding.Verdict], c.source), verdict[finding.Verdict])
		for _, note := range finding.Notes {
			g.Paragraph(inner, sentence(note)+".", a.muted())
		}
		for i, match := range finding.Matches[:min(len(finding.Matches), listed)] {
			inner.Top(6)
			detail := fmt.Sprintf("%.2g° off", match.Error.Degrees())
			if len(match.Names) > 0 {
				detail += "; known as " + strings.Join(match.Names, ", ")
			}
			if a.tile(widget.ID(fmt.Sprint("match/", i)), inner, match.Form.String(), detail, "Read B in this form").Clicked {
				a.setSide(1, c.sides[1].text, match.Form)
			}
		}
		if finding.Misfits > 0 {
			inner.Top(6)
			g.Text(inner.Top(24), fmt.Sprintf("%d of %d rows do not fit. The worst:", finding.Misfits, finding.Rows), a.muted())
		}
		for _, row := range finding.Worst {
			if g.Button(widget.ID(fmt.Sprint("misfit/", row.Line)), control(inner), fmt.Sprintf("Line %d, %s off", row.Line, a.angleText(row.Angle)), "Show this row as A and B") {
				a.setSide(0, numbersText(row.A), row.A.Form)
				a.setSide(1, numbersText(row.B), row.B.Form)
			}
		}
	})
}
