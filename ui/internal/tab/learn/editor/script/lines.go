package script

import (
	"regexp"
	"slices"
	"strings"

	"github.com/gimbal/gimbal/scene"
)

// A line is one of a file's. The zero line is a new, blank one.
type line struct {
	text, end string
	read      bool // it is as it came from the file
}

// lines are never changed in place, since scripts share them.
type lines []line

var settingPattern = regexp.MustCompile(`^([A-Za-z]+) *: *(.*)$`)

// oneLine has single spaces between a text's words, as the reader of lessons does.
func oneLine(text string) string { return strings.Join(strings.Fields(text), " ") }

func (l line) plain() string   { return strings.TrimSpace(strings.ReplaceAll(l.text, "\u00a0", " ")) }
func (l line) isBlank() bool   { return l.plain() == "" }
func (l line) isComment() bool { return strings.HasPrefix(l.plain(), "//") }
func (l line) isHeading() bool { return strings.HasPrefix(l.plain(), "#") }
func (l line) counts() bool    { return !l.isBlank() && !l.isComment() }

// setting returns the word before a colon, as it is written, and what follows. It is zero if there is none.
func (l line) setting() scene.Setting {
	m := settingPattern.FindStringSubmatch(l.plain())
	if m == nil {
		return scene.Setting{}
	}
	return scene.Setting{Key: m[1], Value: m[2]}
}

func (l line) sets(key string) bool { return strings.EqualFold(l.setting().Key, key) }

// isSettingOf reports whether the line is taken for a setting even after a blank line.
func (l line) isSettingOf(format int) bool {
	first := scene.Setting{Key: l.setting().Key}.Format()
	return first != 0 && first <= format
}

// cut takes so many lines off the top.
func (all *lines) cut(count int) lines {
	top := slices.Clip((*all)[:count])
	*all = (*all)[count:]
	return top
}

// cutBlock takes the lines up to the next heading, looked for from some line on. It leaves that
// heading its comments and the blank lines before them. A comment that follows text directly stays with the text.
func (all *lines) cutBlock(from int) lines {
	end := len(*all)
	if next := slices.IndexFunc((*all)[from:], line.isHeading); next >= 0 {
		end = from + next
	}
	for at := end - 1; at >= 0 && !(*all)[at].counts(); at-- {
		if (*all)[at].isBlank() {
			end = at
		}
	}
	return all.cut(end)
}

// textStart finds a step's text among the lines after its heading.
func (all lines) textStart(format int) int {
	begun, parted := false, false
	for i, l := range all {
		isSetting := l.setting().Key != "" && (!parted || l.isSettingOf(format))
		switch {
		case l.isComment():
		case l.isBlank():
			parted = begun
		case isSetting:
			begun = true
		default:
			return i
		}
	}
	return len(all)
}

func (all lines) settings() (settings []scene.Setting) {
	for _, l := range all {
		if s := l.setting(); s.Key != "" {
			settings = append(settings, scene.Setting{Key: strings.ToLower(s.Key), Value: s.Value})
		}
	}
	return settings
}

// find returns the last line that sets a key, or −1.
func (all lines) find(key string) int {
	at := len(all) - 1
	for at >= 0 && !all[at].sets(key) {
		at--
	}
	return at
}

func (all lines) value(key string) string {
	if at := all.find(key); at >= 0 {
		return all[at].setting().Value
	}
	return ""
}

// with sets a key, or removes it for an empty value.
func (all lines) with(key, value string) lines {
	if value == "" {
		return all.replaced(func(l line) bool { return l.sets(key) })
	}
	return all.replaced(func(l line) bool { return l.sets(key) }, scene.Setting{Key: key, Value: value})
}

// replaced puts settings in the places of the old lines. Any more go after those, or else at the
// end of the first run of settings. A line that says the same already is left as it is.
func (all lines) replaced(old func(line) bool, settings ...scene.Setting) (result lines) {
	next := -1
	for _, l := range all {
		switch {
		case !old(l):
			result = append(result, l)
		case len(settings) > 0:
			if !l.sets(settings[0].Key) || oneLine(l.setting().Value) != settings[0].Value {
				l = line{text: textOf(settings[0]), end: l.end}
			}
			result, settings = append(result, l), settings[1:]
			next = len(result)
		}
	}
	if next < 0 {
		next = result.afterFirstRun()
	}
	for i, s := range settings {
		result = slices.Insert(result, next+i, line{text: textOf(s)})
	}
	return result
}

func (all lines) afterFirstRun() (at int) {
	for i, l := range all {
		switch {
		case l.counts():
			at = i + 1
		case l.isBlank() && at > 0:
			return at
		}
	}
	return at
}

func textOf(s scene.Setting) string { return strings.TrimSpace(s.Key + ": " + s.Value) }
