package lessonfile

import (
	"iter"
	"strings"
)

// A Step is a title, some settings and a text. The zero Step is a new, empty one.
// Editing a copy of a step leaves the original as it was.
type Step struct {
	// Filler is an optional setting that has no effect on the step. If the step has no settings, a text such as
	// "Note: this" would be taken for one. The Filler is then printed before the text, which otherwise needs format 2.
	Filler Setting

	title, text string

	gap      lines // the blank lines before the step; nil for the usual one
	comments lines // the comments just before the heading
	heading  line
	settings lines // with the comments and blank lines among and after them
	body     lines // the text as it was parsed
}

// A Setting is a line such as "pose: 30 20 10".
type Setting struct {
	Key, Value string // the key is in lower case
	Line       int    // counted from 1; 0 if the setting has been edited or added since parsing
}

// Line returns the number of the line on which the step's heading was parsed, or 0 for a new step.
func (s Step) Line() int { return s.heading.number }

// Title returns the step's title.
func (s Step) Title() string { return s.title }

// SetTitle changes the step's title. Each run of white space becomes one space.
func (s *Step) SetTitle(title string) { s.title = oneLine(title) }

// Text returns the step's text, with a line break between paragraphs and one space between words.
func (s Step) Text() string { return s.text }

// SetText changes the step's text. Each line that is not blank becomes a paragraph.
func (s *Step) SetText(text string) {
	var paragraphs []string
	for typed := range strings.Lines(text) {
		if words := oneLine(typed); words != "" {
			paragraphs = append(paragraphs, words)
		}
	}
	s.text = strings.Join(paragraphs, "\n")
}

// TextLines yields the number and the content of each line that the step's text was parsed from, with any backslash.
func (s Step) TextLines() iter.Seq2[int, string] {
	return func(yield func(int, string) bool) {
		for _, l := range s.body {
			if l.hasContent() && !yield(l.number, l.trimmed) {
				return
			}
		}
	}
}

// Settings returns the step's settings, in the file's order.
func (s Step) Settings() (settings []Setting) {
	for _, l := range s.settings {
		if l.key != "" {
			settings = append(settings, l.setting())
		}
	}
	return settings
}

// Lookup returns the step's last setting with a key, and whether there is one.
func (s Step) Lookup(key string) (Setting, bool) { return s.settings.lookup(key) }

// Set gives a key, which is a word of ASCII letters, one value. Each run of white space in the value becomes one space.
func (s *Step) Set(key, value string) {
	s.settings = s.settings.replace(hasKey(key), Setting{Key: key, Value: value})
}

// Delete removes the step's settings with any of some keys.
func (s *Step) Delete(keys ...string) { s.settings = s.settings.replace(hasKey(keys...)) }

// An Answer is what a setting such as "right: East" or "wrong: West | That is to the left." says.
type Answer struct {
	Right     bool
	Text, Why string
}

// isAnswer picks out the answers, which are the only settings that a step may repeat.
var isAnswer = hasKey("right", "wrong")

// Answer reads the setting as an answer, and reports whether it is one.
// The explanation follows the first | that has no backslash before it.
func (s Setting) Answer() (Answer, bool) {
	if !isAnswer(line{key: s.Key}) {
		return Answer{}, false
	}
	text, why := s.Value, ""
	for i := range len(s.Value) {
		if s.Value[i] == '|' && !strings.HasSuffix(s.Value[:i], `\`) {
			text, why = s.Value[:i], s.Value[i+1:]
			break
		}
	}
	text = strings.ReplaceAll(text, `\|`, "|")
	return Answer{Right: strings.EqualFold(s.Key, "right"), Text: strings.TrimSpace(text), Why: strings.TrimSpace(why)}, true
}

// SetAnswers replaces the step's answers. Only a wrong answer is written with its explanation.
func (s *Step) SetAnswers(answers []Answer) {
	var settings []Setting
	for _, a := range answers {
		text := strings.ReplaceAll(a.Text, "|", `\|`)
		if a.Right {
			settings = append(settings, Setting{Key: "right", Value: text})
		} else {
			settings = append(settings, Setting{Key: "wrong", Value: text + " | " + a.Why})
		}
	}
	s.settings = s.settings.replace(isAnswer, settings...)
}
