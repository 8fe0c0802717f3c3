package compare

import (
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"github.com/gimbal/gimbal/orient/diagnose"
	"github.com/gimbal/gimbal/orient/notation"
	"github.com/gimbal/gimbal/ui/internal/jobs"
	"github.com/gimbal/gimbal/ui/internal/panel"
	"github.com/gimbal/gimbal/ui/internal/status"
	"github.com/gimbal/gimbal/ui/internal/widget"
)

// A ranking works out a convention from many pairs.
type ranking struct {
	pairs   []string  // rows of B's numbers, and then A's
	pairsIn [2]string // A's form and the count of B's numbers, which all the pairs share
	source  string    // what the finding was made from, in words
	finding diagnose.Finding
	task    *jobs.Task
}

// identify ranks the conventions of a table. Its rows end in a known form, unless its columns'
// names say more.
func identify(table io.ReadSeeker, known notation.Form) (diagnose.Finding, error) {
	if finding, err := diagnose.IdentifyLog(table); err == nil {
		return finding, nil
	}
	if _, err := table.Seek(0, io.SeekStart); err != nil {
		return diagnose.Finding{}, err
	}
	return diagnose.Identify(table, known)
}

// rank runs find in the background, and shows its finding.
func (t *Tab) rank(source string, find func(*jobs.Task) (diagnose.Finding, error)) {
	status := t.deps.Kit.Status
	t.ranking.task.Drop()
	t.ranking.task = t.deps.Jobs.Start(jobs.Work{Title: "Ranking the conventions for " + source, Do: func(task *jobs.Task) func() {
		finding, err := find(task)
		if err != nil {
			return func() { status.Fail(fmt.Errorf("%s: %w", source, err)) }
		}
		return func() {
			t.ranking.source, t.ranking.finding = source, finding
			status.Note("Ranked the conventions for %s", source)
		}
	}})
}

func (t *Tab) identifyFile(path string) {
	known := t.sides[a].form
	t.rank(filepath.Base(path), func(task *jobs.Task) (diagnose.Finding, error) {
		file, err := task.Files(t.deps.Files).Open(path)
		if err != nil {
			return diagnose.Finding{}, err
		}
		defer file.Close()
		return identify(file, known)
	})
}

func (t *Tab) identifyText(text string) {
	if len(text) > notation.MaxText {
		t.deps.Kit.Status.Fail(fmt.Errorf("the text is over %d KiB: save it as a file, and open that", notation.MaxText>>10))
		return
	}
	t.rankText("the pasted rows", text, t.sides[a].form)
}

func (t *Tab) rankText(source, text string, known notation.Form) {
	t.rank(source, func(*jobs.Task) (diagnose.Finding, error) { return identify(strings.NewReader(text), known) })
}

// keepPair adds A and B to the pairs. A pair in other forms than the rest starts afresh.
func (t *Tab) keepPair() {
	r := &t.ranking
	first, second := t.sides[a].value, t.sides[b].value
	in := [2]string{first.Form.String(), fmt.Sprint(second.Form.Len())}
	if in != r.pairsIn {
		r.pairs, r.pairsIn = nil, in
	}
	row := slices.Concat(second.Texts(decimalsOf(second.Step)), first.Texts(max(decimalsOf(first.Step), 4)))
	r.pairs = append(r.pairs, strings.Join(row, " "))
	source := panel.Count(len(r.pairs), "kept pair")
	t.rankText(source, strings.Join(r.pairs, "\n"), first.Form)
}

func (t *Tab) layOutRanking(column *widget.Rect) {
	k, r := t.deps.Kit, &t.ranking
	head := column.Top(28)
	if r.source != "" && k.IconButton("pairs/clear", head.Right(28), widget.CloseIcon, "Forget these pairs") {
		r.task.Drop()
		*r = ranking{}
	}
	k.Text(head, "Which convention is B in?", panel.Bold)
	if r.source == "" {
		k.Paragraph(column, "Keep a few pairs; or paste rows of B then A; or drop a log that has angles beside a quaternion.", k.Muted())
		column.Top(6)
	}
	if t.hasTwoPoses() && k.Button("pairs/keep", panel.Control(column), "Keep this pair", "Add A and B to the pairs that rank the conventions") {
		t.keepPair()
	}
	if r.source != "" {
		t.layOutMatches(column, r.finding)
		t.layOutMisfits(column, r.finding)
	}
}

func (t *Tab) layOutMatches(column *widget.Rect, finding diagnose.Finding) {
	const listed = 4
	k := t.deps.Kit
	verdict, colour := "None fits", k.Palette.Bad
	switch finding.Verdict {
	case diagnose.Unique:
		verdict, colour = "One fits", k.Palette.Good
	case diagnose.Ambiguous:
		verdict, colour = "Not settled", k.Palette.Warning
	}
	k.Paragraph(column, verdict+", from "+t.ranking.source, panel.Bold.In(colour))
	for _, note := range finding.Notes {
		k.Paragraph(column, status.Sentence(note)+".", k.Muted())
	}
	for i, match := range finding.Matches[:min(len(finding.Matches), listed)] {
		column.Top(6)
		detail := fmt.Sprintf("%.2g° off", match.Error.Degrees())
		if len(match.Names) > 0 {
			detail += "; known as " + strings.Join(match.Names, ", ")
		}
		if k.Tile(widget.ID(fmt.Sprint("match/", i)), column, match.Form.String(), detail, "Read B in this form").Clicked {
			t.setSide(b, t.sides[b].text, match.Form)
		}
	}
}

func (t *Tab) layOutMisfits(column *widget.Rect, finding diagnose.Finding) {
	k := t.deps.Kit
	if finding.Misfits > 0 {
		column.Top(6)
		k.Text(column.Top(24), fmt.Sprintf("%d of %d rows do not fit. The worst:", finding.Misfits, finding.Rows), k.Muted())
	}
	for _, row := range finding.Worst {
		text := fmt.Sprintf("Line %d, %s off", row.Line, k.AngleText(row.Angle))
		if k.Button(widget.ID(fmt.Sprint("misfit/", row.Line)), panel.Control(column), text, "Show this row as A and B") {
			t.setSide(a, numbersText(row.A), row.A.Form)
			t.setSide(b, numbersText(row.B), row.B.Form)
		}
	}
}
