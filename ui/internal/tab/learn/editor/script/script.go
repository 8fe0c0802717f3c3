// Package script is a lesson's file while it is being edited. It changes only the lines that an
// edit is about, so comments, spacing and line ends stay as their author left them.
package script

import (
	"bytes"
	"cmp"
	"io"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/gimbal/gimbal/orient/track"
	"github.com/gimbal/gimbal/scene"
)

// A Script is a lesson that may be unfinished. It is a value: an edit returns another and leaves
// this one as it was. A step's index counts from 0, and must be in range.
type Script struct {
	source, decoded string // the file as it was read, in its own encoding and in UTF-8
	format          int    // of that file
	head            lines  // all before the first step
	steps           []*step
	tail            lines // all after the last step's text
}

// A step is never changed once it is in a script.
type step struct {
	gap      lines // the blank lines before it, which stay in their place when it moves
	comments lines // those just before its heading
	heading  line
	settings lines // with the comments and blank lines among and after them
	body     lines // the text as it was read

	title, text string
	before      scene.Scene // as the steps before it leave it
	shown       scene.Scene
	askedOver   string // the pose that its question takes from the step before, if it does
}

// New returns a lesson with no steps.
func New() Script { return parse([]byte("gimbal lesson 1\n")) }

// Of returns the script of a lesson.
func Of(lesson *scene.Lesson) Script { return parse(lesson.Source()) }

var linePattern = regexp.MustCompile(`([^\r\n]*)(\r\n|\r|\n|$)`)

func decode(source []byte) string {
	decoded, _ := io.ReadAll(track.Decode(bytes.NewReader(source))) // memory does not fail
	return string(decoded)
}

func split(text string) (all lines) {
	for _, m := range linePattern.FindAllStringSubmatch(text, -1) {
		if m[0] != "" {
			all = append(all, line{text: m[1], end: m[2], read: true})
		}
	}
	return all
}

// parse takes a file that starts as a lesson does.
func parse(source []byte) Script {
	s := Script{source: string(source), decoded: decode(source)}
	rest := split(s.decoded)
	s.head = rest.cutBlock(0)
	words := strings.Fields(s.head[slices.IndexFunc(s.head, line.counts)].plain())
	s.format, _ = strconv.Atoi(words[len(words)-1])
	for slices.ContainsFunc(rest, line.isHeading) {
		st := new(step)
		st.gap = rest.cut(slices.IndexFunc(rest, func(l line) bool { return !l.isBlank() }))
		st.comments = rest.cut(slices.IndexFunc(rest, line.isHeading))
		block := rest.cutBlock(1)
		st.heading = block.cut(1)[0]
		st.settings, st.body = block.cut(block.textStart(s.format)), block
		st.title, st.text = st.titleIn(s.format), joined(st.body.paragraphs(s.format))
		s.steps = append(s.steps, st)
	}
	s.tail = rest
	return s.staged(func(*step) {})
}

// Len returns the number of steps.
func (s Script) Len() int { return len(s.steps) }

// Header returns the lesson's "title" or "summary".
func (s Script) Header(key string) string { return s.head.value(key) }

// WithHeader changes the lesson's "title" or "summary".
func (s Script) WithHeader(key, value string) Script {
	s.head = s.head.with(key, oneLine(value))
	return s
}

// Title returns a step's title.
func (s Script) Title(index int) string { return s.steps[index].title }

// WithTitle changes a step's title.
func (s Script) WithTitle(index int, title string) Script {
	return s.changed(index, func(st *step) { st.title = oneLine(title) })
}

// Text returns a step's text, with a line break between paragraphs.
func (s Script) Text(index int) string { return s.steps[index].text }

// WithText changes a step's text. Each line is a paragraph.
func (s Script) WithText(index int, text string) Script {
	var paragraphs []string
	for typed := range strings.Lines(text) {
		if words := oneLine(typed); words != "" {
			paragraphs = append(paragraphs, words)
		}
	}
	return s.changed(index, func(st *step) { st.text = strings.Join(paragraphs, "\n") })
}

// Value returns one of a step's own settings, or "".
func (s Script) Value(index int, key string) string { return s.steps[index].settings.value(key) }

// WithValue changes a setting that holds for one step. An empty value removes it.
func (s Script) WithValue(index int, key, value string) Script {
	s = s.changed(index, func(st *step) {
		st.settings = st.settings.with(key, oneLine(value))
		st.stage()
	})
	if key == "play" { // a motion may leave the model turned
		return s.steadied()
	}
	return s
}

// Move takes a step to another place.
func (s Script) Move(from, to int) Script {
	old := s.steps
	s.steps = slices.Insert(slices.Delete(slices.Clone(old), from, from+1), to, old[from])
	return s.spacedAs(old).steadied()
}

// Delete removes a step, with its comments.
func (s Script) Delete(index int) Script {
	s.steps = slices.Delete(slices.Clone(s.steps), index, index+1)
	return s.steadied()
}

// Insert adds a step that shows a scene, and has no words yet. The index may be Len.
func (s Script) Insert(index int, shown scene.Scene) Script {
	s.steps = slices.Insert(slices.Clone(s.steps), index, &step{gap: lines{{}}, shown: shown})
	return s.steadied()
}

// spacedAs gives each step the gap of the one that was in its place.
func (s Script) spacedAs(old []*step) Script {
	for i := range s.steps {
		spaced := *s.steps[i]
		spaced.gap = old[i].gap
		s.steps[i] = &spaced
	}
	return s
}

func (s Script) changed(index int, change func(*step)) Script {
	st := *s.steps[index]
	change(&st)
	s.steps = slices.Clone(s.steps)
	s.steps[index] = &st
	return s
}

// Bytes returns the file. It is the one that was read if nothing differs, and else is UTF-8.
func (s Script) Bytes() []byte {
	text := s.written()
	switch {
	case text == s.decoded:
		return []byte(s.source)
	case slices.ContainsFunc([]string{"\xef\xbb\xbf", "\xff\xfe", "\xfe\xff"}, func(mark string) bool { return strings.HasPrefix(s.source, mark) }):
		return []byte("\ufeff" + text)
	}
	return []byte(text)
}

func (s Script) written() string {
	format, all := s.neededFormat(), slices.Clone(s.head)
	if format != s.format {
		all[slices.IndexFunc(all, line.counts)].text = "gimbal lesson " + strconv.Itoa(format)
	}
	for _, st := range s.steps {
		all = append(all, st.lines(format)...)
	}
	all = append(all, s.tail...)
	var text strings.Builder
	usual := cmp.Or(s.head[0].end, "\n")
	for i, l := range all {
		endsOpen := i == len(all)-1 && l.read
		if l.end == "" && !endsOpen {
			l.end = usual
		}
		mergesWithLast := l.text == "" && l.end == "\n" && strings.HasSuffix(text.String(), "\r") // the two would read as one line end
		if mergesWithLast {
			l.end = "\r"
		}
		text.WriteString(l.text + l.end)
	}
	return text.String()
}

// neededFormat is the file's own, unless something has been added that it lacks.
func (s Script) neededFormat() int {
	format := s.format
	for _, st := range s.steps {
		if format == 1 && !st.fitsFormat1() {
			format = 2
		}
	}
	return format
}
