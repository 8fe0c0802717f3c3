package notation

import (
	"slices"
	"strings"

	"github.com/gimbal/gimbal/orient/internal/label"
	"github.com/gimbal/gimbal/orient/internal/lex"
)

// namesFor finds a name for each number of a list among the words before it: a header line,
// "(x, y, z, w)" or "rpy". The line's other words are their heading.
func namesFor(count int, words []lex.Word) []string {
	names := withUnits(words)
	for end := len(names); end > 0; end-- {
		own := spellOut(names[end-1].Text, count)
		if own != nil {
			return withHeading(label.Nameless(lineOf(names, end-1)), own)
		}
		rowName := end == len(names)-1 && names[end-1].Line == names[end].Line-1 // as pandas and R print it, under the header
		rowName = rowName && label.Parse(names[end].Text).Heading().MayBeAttitude()
		if end < count || names[end-1].Line != names[len(names)-1].Line && !rowName {
			continue
		}
		own = texts(names[end-count : end])
		if isHeader(own) {
			others := slices.Concat(names[:end-count], names[end:])
			others = slices.DeleteFunc(others, func(w lex.Word) bool { return w.Line < names[end-1].Line })
			return withHeading(label.Nameless(joinWords(others)), own)
		}
	}
	return nil
}

// withUnits joins each unit to the name before it.
func withUnits(words []lex.Word) (names []lex.Word) {
	for _, w := range words {
		last := len(names) - 1
		unitOfLast := last >= 0 && (len(label.Parse(w.Text).Words) == 0 || w.Text == "m")
		if unitOfLast {
			names[last].Text += " (" + w.Text + ")"
			continue
		}
		names = append(names, w)
	}
	return names
}

func spellOut(name string, count int) []string {
	for _, word := range label.Parse(name).Words {
		if parts := label.Spell(word); len(parts) == count {
			return parts
		}
	}
	return nil
}

// isHeader reports whether some words name the numbers of a list. An x, a y and a z among the
// words before a longer list are prose.
func isHeader(names []string) bool {
	labels := label.ParseAll(names)
	groups := label.All(labels)
	return len(groups) > 0 && (len(names) == 3 || slices.ContainsFunc(groups, func(g label.Group) bool { return !g.Vague() }))
}

func withHeading(heading string, names []string) (whole []string) {
	for _, name := range names {
		whole = append(whole, strings.TrimSpace(heading+" "+name))
	}
	return whole
}

func lineOf(words []lex.Word, at int) string {
	return joinWords(slices.DeleteFunc(slices.Clone(words), func(w lex.Word) bool { return w.Line != words[at].Line }))
}

func lastLine(words []lex.Word) string {
	if len(words) == 0 {
		return ""
	}
	return lineOf(words, len(words)-1)
}

func texts(words []lex.Word) (texts []string) {
	for _, w := range words {
		texts = append(texts, w.Text)
	}
	return texts
}

func joinWords(words []lex.Word) string { return strings.Join(texts(words), " ") }
