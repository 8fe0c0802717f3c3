package script

import (
	"slices"
	"strings"
	"unicode/utf8"
)

// A paragraph is some words, and the lines that hold them with any comments and blank lines after them.
type paragraph struct {
	words string
	lines lines
}

func unescaped(text string, format int) string {
	if format == 1 || text == `\` {
		return text
	}
	return strings.TrimPrefix(text, `\`)
}

func (all lines) paragraphs(format int) (found []paragraph) {
	parted := true
	for _, l := range all {
		if parted && l.counts() {
			found, parted = append(found, paragraph{}), false
		}
		last := &found[len(found)-1] // a body starts with words
		last.lines = append(last.lines, l)
		if l.counts() {
			last.words = oneLine(last.words + " " + unescaped(l.plain(), format))
		}
		parted = parted || l.isBlank()
	}
	return found
}

func joined(paragraphs []paragraph) string {
	var texts []string
	for _, p := range paragraphs {
		texts = append(texts, p.words)
	}
	return strings.Join(texts, "\n")
}

func (st *step) titleIn(format int) string {
	return unescaped(strings.TrimLeft(st.heading.plain(), "# "), format)
}

// fitsFormat1 reports whether all that is new in a step can be said in format 1.
func (st *step) fitsFormat1() bool {
	for _, l := range st.settings {
		if !l.read && l.setting().Format() > 1 {
			return false
		}
	}
	for i, words := range strings.Split(st.text, "\n") {
		l := line{text: words}
		opensLikeSetting := i == 0 && l.isSettingOf(1) && st.text != joined(st.body.paragraphs(1))
		misread := l.isHeading() || l.isComment() || opensLikeSetting
		if misread {
			return false
		}
	}
	return !strings.HasPrefix(st.title, "#")
}

// lines returns the step as a file of some format has it.
func (st *step) lines(format int) lines {
	heading := st.heading
	if !heading.read || st.titleIn(format) != st.title {
		marked := format > 1 && strings.IndexAny(st.title, `#\`) == 0
		heading = line{text: strings.TrimSpace("# " + escapedIf(marked, st.title)), end: heading.end}
	}
	settings, body := st.settings, st.bodyIn(format)
	if at := slices.IndexFunc(body, line.counts); at >= 0 {
		first := body[at]
		if settings.settings() == nil && first.setting().Key != "" { // only after a setting does a blank line count
			settings = settings.with("pose", valueOf(st.shown.Settings(), "pose"))
		}
		if !settings.leadsTo(first, format) {
			settings = append(slices.Clip(settings), line{})
		}
	}
	return slices.Concat(st.gap, st.comments, lines{heading}, settings, body)
}

// leadsTo reports whether a line that follows some settings is text, and, if it is new, is set apart from them.
func (all lines) leadsTo(first line, format int) bool {
	isText := append(slices.Clip(all), first).textStart(format) == len(all)
	return isText && (first.read || slices.ContainsFunc(all[all.afterFirstRun():], line.isBlank))
}

// bodyIn keeps the lines of each paragraph that is as it was read, and the comments of all.
func (st *step) bodyIn(format int) (body lines) {
	old, texts := st.body.paragraphs(format), strings.FieldsFunc(st.text, func(r rune) bool { return r == '\n' })
	for i, words := range texts {
		if len(body) > 0 && !body.endsParted() {
			body = append(body, line{})
		}
		same := slices.IndexFunc(old, func(p paragraph) bool { return p.words == words })
		reusable := same >= 0 && (i > 0 || !old[same].lines[0].isSettingOf(format))
		if reusable {
			body = slices.Concat(body, commentsOf(old[:same]), old[same].lines)
			old = old[same+1:]
			continue
		}
		body = append(body, wrapped(words, format, i == 0)...)
		if len(old) > 0 && !slices.Contains(texts[i:], old[0].words) { // these words take its place
			body, old = append(body, commentsOf(old[:1])...), old[1:]
		}
	}
	for len(body) > 0 && body[len(body)-1].isBlank() {
		body = body[:len(body)-1]
	}
	return append(body, commentsOf(old)...)
}

// endsParted reports whether a blank line follows the last words.
func (all lines) endsParted() bool {
	for _, l := range slices.Backward(all) {
		if !l.isComment() {
			return l.isBlank()
		}
	}
	return true
}

func commentsOf(paragraphs []paragraph) (comments lines) {
	for _, p := range paragraphs {
		comments = append(comments, slices.DeleteFunc(slices.Clone(p.lines), func(l line) bool { return !l.isComment() })...)
	}
	return comments
}

// wrapped breaks a paragraph into lines, never before a word that would change what a line is.
func wrapped(words string, format int, opensText bool) (all lines) {
	const width = 88
	marked := func(text string) bool {
		l := line{text: text}
		return l.isHeading() || l.isComment() || strings.HasPrefix(text, `\`)
	}
	needsMark := marked(words) || opensText && line{text: words}.isSettingOf(format)
	for word := range strings.FieldsSeq(escapedIf(format > 1 && needsMark, words)) {
		last := len(all) - 1
		staysOnLine := last >= 0 && (marked(word) || utf8.RuneCountInString(all[last].text+word) < width)
		if staysOnLine {
			all[last].text += " " + word
		} else {
			all = append(all, line{text: word})
		}
	}
	return all
}

func escapedIf(needed bool, text string) string {
	if needed {
		return `\` + text
	}
	return text
}
