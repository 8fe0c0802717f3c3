package known_test

import (
	"flag"
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/gimbal/gimbal/orient/internal/known"
	"github.com/gimbal/gimbal/orient/internal/sniff"
)

var update = flag.Bool("update", false, "rewrite the page of known layouts")

const layoutsIntroduction = `# Known layouts

[Reading](reading.md) says how these are used. This page is made from the tables in ''orient/internal/known'' and
''orient/internal/sniff'', by ''go test ./orient/internal/known -update''. A ''$name'' in a form is taken from the text.
Where a row was checked against a secondary source, or only quoted output, it says so.
`

func code(text string) string { return "`" + strings.ReplaceAll(text, "|", `\|`) + "`" }

func outcome(form, rival, refusal string) string {
	switch {
	case refusal != "":
		return "refused: " + refusal
	case rival != "":
		return "asked: " + code(form) + " or " + code(rival)
	case form == "":
		return "by its names"
	}
	return code(form)
}

func layoutsPage() string {
	const head = "\n## %s\n\n| Program | Looks like | Read as | Checked against |\n|---|---|---|---|\n"
	page := strings.ReplaceAll(layoutsIntroduction, "''", "`") + fmt.Sprintf(head, "Printouts")
	for _, p := range known.PrintoutTable {
		read := outcome(p.Form, p.Rival, p.Refusal)
		if p.ByColumns {
			read += ", by columns"
		}
		if p.Namesake.Program != "" {
			read += "; a note may name " + p.Namesake.Program + "'s " + code(p.Namesake.Form)
		}
		page += fmt.Sprintf("| %s | %s | %s | %s |\n", p.Program, code(p.Looks), read, p.Source)
	}
	page += fmt.Sprintf(head, "Logs")
	for _, l := range known.LogTable {
		page += fmt.Sprintf("| %s | %s | %s | %s |\n", l.Program, code(l.Looks), outcome(l.Form, l.Rival, l.Refusal), l.Source)
	}
	page += "\n## What data say of themselves\n\n| Looks like | Outcome, in a paste or a log | Checked against |\n|---|---|---|\n"
	for _, s := range known.StatementTable {
		effect := "a note that the frame " + s.Note
		if s.Refusal != "" {
			effect = outcome("", "", s.Refusal)
		}
		page += fmt.Sprintf("| %s | %s | %s |\n", code(s.Looks), effect, s.Source)
	}
	page += "\n## Files that are not text\n\n| File | What to do |\n|---|---|\n"
	for _, kind := range sniff.Kinds {
		page += fmt.Sprintf("| %s | %s |\n", kind.Name, kind.Export)
	}
	return page
}

func TestDocsListTheLayouts(t *testing.T) {
	const path = "../../../docs/layouts.md"
	if *update {
		if err := os.WriteFile(path, []byte(layoutsPage()), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	page, err := os.ReadFile(path)
	if err != nil || strings.ReplaceAll(string(page), "\r", "") != layoutsPage() {
		t.Errorf("%s is out of date (%v): run this test with -update", path, err)
	}
}
