package label

import (
	"slices"
	"strings"
)

// A Scope applies a heading to the named numbers that belong under it, and to no later ones: in
// "Mag x:1 y:2 z:3 q0:1" it covers x, y and z. The zero Scope has no heading.
type Scope struct {
	heading string
	stem    string
	parts   []string
}

// Name returns the next number's whole name, given any heading that stands right before its own.
func (s *Scope) Name(heading, name string) string {
	l := Parse(name)
	if heading != "" || !s.covers(l) {
		*s = Scope{heading: heading, stem: l.Stem}
	}
	s.parts = append(s.parts, l.Part)
	if s.heading == "" {
		return name
	}
	return s.heading + " " + name
}

func (s *Scope) covers(l Label) bool {
	if len(s.parts) == 0 {
		return false
	}
	if Parse(s.heading).Heading() == SetPoint { // a target's angles follow its position
		return l.Stem != s.stem || !slices.Contains(s.parts, l.Part)
	}
	sameKind := l.IsAngle() == Label{Part: s.parts[0]}.IsAngle() || l.Part == "omega" || s.parts[0] == "omega"
	return l.Part != "" && l.Stem == s.stem && sameKind && !slices.Contains(s.parts, l.Part)
}

// Nameless returns a heading without any word that could be taken for a part. The heading can then be put before
// a name without changing that name's part, as the "w" of "T_w_c: x=1" would.
func Nameless(heading string) string {
	const mostWords = 24 // the heading is repeated in every name under it
	l := Parse(heading)
	words := slices.DeleteFunc(l.Words, func(word string) bool {
		isPart := slices.ContainsFunc(parts, func(names []string) bool { return slices.Contains(names, word) })
		return isIndex(word) || isPart && roleOf([]string{word}) == Unknown
	})
	words = words[max(len(words)-mostWords, 0):]
	if AngleUnit(l.Unit) != 0 {
		words = append(words, l.Unit)
	} else if l.Unit == Other {
		words = append(words, "(m)")
	}
	return strings.Join(words, " ")
}

// Single divides the words before a lone number, on its line, into the number's name and the one
// word of heading before that name. "yaw (deg)", "ψ yaw" and "yaw rate" are each one name.
func Single(words []string) (heading, name string) {
	at := NameStart(words)
	if at > 0 {
		heading = words[at-1]
	}
	return heading, strings.Join(words[at:], " ")
}

// NameStart returns where a lone number's name starts, among the words before it on its line.
func NameStart(words []string) int {
	at := max(len(words)-1, 0)
	for at > 0 {
		this, before := Parse(words[at]), Parse(words[at-1])
		if len(this.Words) > 0 && !before.IsAngle() && (this.Part != "" || before.Part == "") {
			break
		}
		at--
	}
	return at
}
