// Package link writes what is on show as the fragment of a web address, and reads it back. Links
// are a stored format: whatever one release has written, every later one opens.
package link

import (
	"cmp"
	"errors"
	"fmt"
	"net/url"
	"slices"
	"strconv"
	"strings"
)

const (
	// format is that of a link with no "v". A new key needs no new format, and a new meaning for an old key does.
	format  = 1
	longest = 2000 // bytes
)

// A Link names a scene for Explore, a step of a lesson, or another tab. Its parts are as they are
// written, and an empty one is the default. The zero Link is the opening scene.
type Link struct {
	From, Values, Card, Model, Instrument string

	Lesson, Step string
	Tab          string
}

type part struct {
	key  string
	text *string
}

func (l *Link) parts() []part {
	return []part{
		{"from", &l.From}, {"values", &l.Values}, {"card", &l.Card}, {"model", &l.Model}, {"instrument", &l.Instrument},
		{"lesson", &l.Lesson}, {"step", &l.Step}, {"tab", &l.Tab},
	}
}

var readable = strings.NewReplacer("%2C", ",", "%3A", ":", "%2F", "/", "+", "%20")

// String returns the fragment, without its #.
func (l Link) String() string {
	var pairs []string
	for _, p := range l.parts() {
		if *p.text != "" {
			pairs = append(pairs, p.key+"="+readable.Replace(url.QueryEscape(*p.text)))
		}
	}
	return strings.Join(pairs, "&")
}

// Parse reads a fragment, without its #. It also returns the keys that it does not know, which a
// later release may have written.
func Parse(fragment string) (l Link, unknown []string, err error) {
	if len(fragment) > longest {
		return Link{}, nil, fmt.Errorf("it is over %d characters long", longest)
	}
	var version string
	parts := append(l.parts(), part{"v", &version})
	for pair := range strings.FieldsFuncSeq(unmangle(fragment), func(r rune) bool { return r == '&' }) {
		key, written, isPair := strings.Cut(pair, "=")
		text, escapeErr := url.PathUnescape(written)
		at := slices.IndexFunc(parts, func(p part) bool { return strings.EqualFold(p.key, key) })
		switch {
		case !isPair || escapeErr != nil:
			err = cmp.Or(err, fmt.Errorf("%.40q is no key=value", pair))
		case at < 0:
			unknown = append(unknown, key)
		case *parts[at].text != "":
			err = cmp.Or(err, fmt.Errorf("it has %s twice", key))
		default:
			*parts[at].text = text
		}
	}
	if err = cmp.Or(checkVersion(version), err, l.check()); err != nil {
		return Link{}, nil, err
	}
	return l, unknown, nil
}

func checkVersion(version string) error {
	if version != "" && version != strconv.Itoa(format) {
		return fmt.Errorf("it has format %.10q, and this Gimbal knows format %d", version, format)
	}
	return nil
}

// check returns the first mistake that can be found in a link without fetching its lesson.
func (l Link) check() error {
	hasScene := l.From+l.Values+l.Card+l.Model+l.Instrument != ""
	hasLesson, hasTab := l.Lesson != "", l.Tab != ""
	switch {
	case hasScene && hasLesson, hasScene && hasTab, hasLesson && hasTab:
		return errors.New("it can name only one of a pose, a lesson and a tab")
	case hasLesson:
		return l.checkLesson()
	case l.Step != "":
		return errors.New("it has a step, and no lesson")
	}
	_, err := l.read()
	return err
}

// Site checks the address at which someone has put Gimbal's page, and returns it ready for a fragment.
func Site(typed string) (string, error) {
	typed, _, _ = strings.Cut(strings.TrimSpace(typed), "#")
	address, err := url.Parse(typed)
	whole := err == nil && (address.Scheme == "https" || address.Scheme == "http") && address.Hostname() != ""
	switch {
	case !whole:
		return "", errors.New("give the whole address, starting with https://")
	case address.User != nil:
		return "", errors.New("leave the name and the password out of the address, or every link would give them away")
	case len(typed) > longest:
		return "", fmt.Errorf("the address is over %d characters long", longest)
	}
	return address.String(), nil
}
