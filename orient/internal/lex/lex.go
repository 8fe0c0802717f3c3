// Package lex finds the numbers in text as people paste it, each run of them with
// the words that lead up to it.
package lex

import (
	"fmt"
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"
)

// A Number is one value, perhaps worked out from an expression such as 2*pi/9.
type Number struct {
	Value     float64
	Digits    string // as written; "" for an expression
	Unit      string // "deg", "rad" or ""
	Imaginary string // "i", "j", "k" or ""
	EndsRow   bool   // a line, a bracket or a semicolon ends after it
}

// A Run is some numbers with no word between them.
type Run struct {
	Words   []Word // since the previous run
	Numbers []Number
}

// A Word is a name, with any dots and indices: "field.orientation.x", "q[0]".
type Word struct {
	Text    string
	Line    int
	Opens   bool // a bracket or a new line follows it, as after a heading
	Garbled bool // it starts like a number but is none
}

// Text is what Scan found.
type Text struct {
	Runs          []Run
	After         []Word // the words after the last number
	DecimalCommas bool
}

var (
	wordPattern = regexp.MustCompile(`^[\pL_][\pL\d_]*(?:(?:\.|::)[\pL_][\pL\d_]*)*(?:\[\d\]|\[\d, ?\d\]\s*[=:]|\(\d, ?\d\)\s*[=:])*`)
	// casts wrap a single number and say nothing about it.
	casts = regexp.MustCompile(`^(?i:(?:np\.|numpy\.)?(?:float\d*|double|int\d*|decimal|f32|f64))$`)
)

type scanner struct {
	rest    string
	line    int
	comment bool
	text    Text
}

// Scan reads text. It fails on arithmetic that it cannot work out.
func Scan(text string) (Text, error) {
	var s scanner
	s.rest, s.text.DecimalCommas = clean(text)
	if !strings.Contains(s.rest, "\n") {
		s.rest = strings.TrimPrefix(s.rest, "#") // with no other line, it is a sensor's mark and no comment
	}
	s.skipBullet()
	for s.rest != "" {
		if err := s.step(); err != nil {
			return Text{}, err
		}
	}
	return s.text, nil
}

func (s *scanner) step() error {
	if n, rest, ok := sum(s.rest); ok {
		_, _, another := sum(strings.TrimLeft(rest, " "))
		if stray := strayOperator.FindString(rest); stray != "" && !another && !s.comment {
			return fmt.Errorf("cannot work out %q: only products and quotients of numbers, pi and sqrt are understood", s.rest[:len(s.rest)-len(rest)]+stray)
		}
		s.rest = rest
		s.addNumber(n)
		return nil
	}
	r, size := utf8.DecodeRuneInString(s.rest)
	if word := wordPattern.FindString(s.rest); word != "" {
		s.rest = s.rest[len(word):]
		if uncomputed.MatchString(word) && strings.HasPrefix(s.rest, "(") && !s.comment {
			return fmt.Errorf("cannot work out %s(…): give its value", word)
		}
		if operand.MatchString(s.rest) && !s.comment {
			return fmt.Errorf("cannot work out %q: give its value", word+strings.TrimRight(operand.FindString(s.rest), " \n,;)]}"))
		}
		s.addWord(Word{Text: word})
		return nil
	}
	if unicode.IsDigit(r) {
		word := garbled.FindString(s.rest)
		s.rest = s.rest[len(word):]
		s.addWord(Word{Text: word, Garbled: !s.comment})
		return nil
	}
	s.comment = s.comment || r == '#' || r == '%' || strings.HasPrefix(s.rest, "//")
	s.rest = s.rest[size:]
	return s.punctuation(r)
}

var (
	strayOperator = regexp.MustCompile(`^(?: *[*^]| */[^/]| *[-+] *[(\pL])\S*`)
	uncomputed    = regexp.MustCompile(`(?i)(?:^|[.:])(?:a?(?:sin|cos|tan)[d2]?|rad2deg|todegrees)$|\.degrees$`)
	operand       = regexp.MustCompile(`^[*/]\d+(?:\.\d*)?(?:[\s,;)\]}]|$)`)
	garbled       = regexp.MustCompile(`^[\pL\pN_.+-]+`)
)

func (s *scanner) punctuation(r rune) error {
	switch r {
	case '\n':
		s.line++
		s.comment = false
		s.skipBullet()
		s.endRow()
		s.markOpen()
	case ')', ']', '}', ';':
		s.endRow()
	case '(', '[', '{':
		s.markOpen()
	case '°':
		s.addWord(Word{Text: "deg"})
	case '-':
		if negated.MatchString(s.rest) && !s.comment {
			return fmt.Errorf("cannot work out the minus sign before %q: put it on the numbers", s.rest[:1])
		}
	}
	return nil
}

var (
	negated = regexp.MustCompile(`^(?:[(\[]|np\.)`)
	bullet  = regexp.MustCompile(`^[ \t]*(?:- +)+(?:[^\d. ]|[\d.][^ \n]* *(?:\n|$))`)
)

// skipBullet steps over the dashes of a YAML list, which are no minus signs.
func (s *scanner) skipBullet() {
	if bullet.MatchString(s.rest) {
		s.rest = strings.TrimLeft(s.rest, " \t")
		for strings.HasPrefix(s.rest, "- ") {
			s.rest = strings.TrimLeft(s.rest[1:], " ")
		}
	}
}

func (s *scanner) addWord(w Word) {
	if !casts.MatchString(w.Text) {
		w.Line = s.line
		s.text.After = append(s.text.After, w)
	}
}

func (s *scanner) addNumber(n Number) {
	if s.comment {
		return
	}
	t := &s.text
	if len(t.After) > 0 || len(t.Runs) == 0 {
		t.Runs, t.After = append(t.Runs, Run{Words: t.After}), nil
	}
	run := &t.Runs[len(t.Runs)-1]
	run.Numbers = append(run.Numbers, n)
}

func (s *scanner) endRow() {
	if runs := s.text.Runs; len(runs) > 0 {
		numbers := runs[len(runs)-1].Numbers
		numbers[len(numbers)-1].EndsRow = true
	}
}

func (s *scanner) markOpen() {
	if words := s.text.After; len(words) > 0 {
		words[len(words)-1].Opens = true
	}
}
