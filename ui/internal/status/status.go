// Package status holds the one message that the window shows at a time: a note or an error. It also keeps the alerts,
// which stay until the user dismisses them.
package status

import (
	"fmt"
	"strings"
	"time"
)

// A Line is the last note or error, for the line at the bottom of the window.
type Line struct {
	Text   string
	Failed bool

	since, now time.Duration
	alerts     []error       // oldest first
	alertSince time.Duration // when the first of them came on show
}

// Advance sets the clock by which a message ages.
func (s *Line) Advance(now time.Duration) { s.now = now }

// Fresh reports whether the message still outranks a hint.
func (s *Line) Fresh() bool { return s.Text != "" && s.now-s.since < 6*time.Second }

// Expire clears the message once the user does something else, having had time to see it.
func (s *Line) Expire() {
	if s.now-s.since > time.Second/2 {
		s.Text, s.Failed = "", false
	}
}

// Note shows some news.
func (s *Line) Note(format string, args ...any) {
	s.Text, s.Failed, s.since = Sentence(fmt.Sprintf(format, args...)), false, s.now
}

// Fail shows an error.
func (s *Line) Fail(err error) {
	s.Text, s.Failed, s.since = Sentence(Explain(err)), true, s.now
}

// Sentence starts a message with a capital, unless it starts with a file's name or a name such as iOS.
func Sentence(text string) string {
	first, _, _ := strings.Cut(text, " ")
	lowerCase := text != "" && text[0] >= 'a' && text[0] <= 'z'
	if !lowerCase || strings.ContainsAny(first, ".:") || first != strings.ToLower(first) {
		return text
	}
	return strings.ToUpper(text[:1]) + text[1:]
}
