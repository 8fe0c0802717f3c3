package lessonfile

import (
	"regexp"
	"slices"
	"strings"
)

// A line is one line of a file. The zero line is a new, blank one.
type line struct {
	text, end  string // as they stand in the file
	number     int    // counted from 1; 0 if the line is new
	trimmed    string // the text without the white space around it, and with no non-breaking spaces
	key, value string // as they are written, if the line has the shape of a setting
}

var settingPattern = regexp.MustCompile(`^([A-Za-z]+) *: *(.*)$`)

func newLine(text, end string) line {
	l := line{text: text, end: end, trimmed: strings.TrimSpace(strings.ReplaceAll(text, "\u00a0", " "))}
	if m := settingPattern.FindStringSubmatch(l.trimmed); m != nil {
		l.key, l.value = m[1], m[2]
	}
	return l
}

func (l line) isNew() bool      { return l.number == 0 }
func (l line) isBlank() bool    { return l.trimmed == "" }
func (l line) isComment() bool  { return strings.HasPrefix(l.trimmed, "//") }
func (l line) isHeading() bool  { return strings.HasPrefix(l.trimmed, "#") }
func (l line) hasContent() bool { return !l.isBlank() && !l.isComment() }

func (l line) setting() Setting {
	return Setting{Key: strings.ToLower(l.key), Value: l.value, Line: l.number}
}

// hasKey returns a test for the lines that set one of some keys, in any letter case.
func hasKey(keys ...string) func(line) bool {
	return func(l line) bool {
		return l.key != "" && slices.ContainsFunc(keys, func(key string) bool { return strings.EqualFold(l.key, key) })
	}
}

// oneLine returns a text with single spaces between its words.
func oneLine(text string) string { return strings.Join(strings.Fields(text), " ") }

// lines are never changed in place, since the copies of a file or a step share them.
type lines []line

func (all lines) lookup(key string) (Setting, bool) {
	matches := hasKey(key)
	for _, l := range slices.Backward(all) {
		if matches(l) {
			return l.setting(), true
		}
	}
	return Setting{}, false
}

// replace puts settings in the places of the old lines. Any more go after those places, or else at the end of
// the first run of settings. An old line that already says the same is left as it is.
func (all lines) replace(isOld func(line) bool, settings ...Setting) (result lines) {
	var fresh lines
	for _, s := range settings {
		fresh = append(fresh, newLine(oneLine(strings.ToLower(s.Key)+": "+s.Value), ""))
	}
	next := -1
	for _, l := range all {
		switch {
		case !isOld(l):
			result = append(result, l)
		case len(fresh) > 0:
			same := strings.EqualFold(l.key, fresh[0].key) && oneLine(l.value) == fresh[0].value
			if !same {
				l = newLine(fresh[0].text, l.end)
			}
			result, fresh = append(result, l), fresh[1:]
			next = len(result)
		}
	}
	if next < 0 {
		next = result.endOfFirstRun()
	}
	return slices.Insert(result, next, fresh...)
}

// endOfFirstRun returns the index after the first lines with content that no blank line separates.
func (all lines) endOfFirstRun() (end int) {
	for i, l := range all {
		switch {
		case l.hasContent():
			end = i + 1
		case l.isBlank() && end > 0:
			return end
		}
	}
	return end
}
