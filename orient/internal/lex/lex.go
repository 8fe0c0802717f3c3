// Package lex finds the numbers in text as people paste it, each run of them with
// the words that lead up to it.
package lex

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// A Number is one value, perhaps worked out from an expression such as 2*pi/9.
type Number struct {
	Value     float64
	Digits    string // as written; "" for an expression
	Unit      string // "deg", "rad", label.Other or ""
	Imaginary string // "i", "j", "k" or ""
	EndsRow   bool   // a line, a bracket or a semicolon ends after it
	Closed    bool   // a bracket ends after it
	Line      int
	LineUnit  string // "deg" or "rad", if the end of its line names that unit for the whole list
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
	Comment bool // it stands in a comment
	Garbled bool // it starts like a number but is not one
}

// Text is what Scan found.
type Text struct {
	Runs          []Run
	After         []Word // the words after the last number
	DecimalCommas bool
	// Skeleton is the text with # for each number. It keeps words, brackets and the marks = : " | /,
	// and a space only between two words.
	Skeleton string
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
	scale   string // the exponent of a common factor, such as "e+02"
	text    Text

	lineUnit string

	skeleton  []byte
	afterWord bool
}

// Scan reads text. It fails on arithmetic that it cannot work out.
func Scan(text string) (Text, error) {
	var s scanner
	s.rest, s.text.DecimalCommas = clean(text)
	if !strings.Contains(s.rest, "\n") {
		s.rest = strings.TrimPrefix(s.rest, "#") // on a single line, # is a sensor's prefix, as in #YPR=1,2,3
	}
	s.startLine()
	for s.rest != "" {
		if err := s.step(); err != nil {
			return Text{}, err
		}
	}
	s.text.Skeleton = string(s.skeleton)
	return s.text, nil
}

// step consumes one number, word, closing tag or punctuation mark.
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
		if unsupportedCall.MatchString(word) && strings.HasPrefix(s.rest, "(") && !s.comment {
			return fmt.Errorf("cannot work out %s(…): give its value", word)
		}
		if operand.MatchString(s.rest) && !s.comment {
			return fmt.Errorf("cannot work out %q: give its value", word+strings.TrimRight(operand.FindString(s.rest), " \n,;)]}"))
		}
		s.addWord(Word{Text: word})
		return nil
	}
	if tag := closingTag.FindString(s.rest); tag != "" { // a closing tag does not name the numbers after it
		s.rest = s.rest[len(tag):]
		s.addToSkeleton(tag, false)
		s.endRow(true)
		return nil
	}
	if unicode.IsDigit(r) {
		word := s.rest[:max(size, len(garbled.FindString(s.rest)))]
		s.rest = s.rest[len(word):]
		s.addWord(Word{Text: word, Garbled: !s.comment})
		return nil
	}
	s.comment = s.comment || r == '#' || r == '%' || strings.HasPrefix(s.rest, "//")
	s.rest = s.rest[size:]
	return s.punctuation(r)
}

var (
	strayOperator   = regexp.MustCompile(`^(?: *[*^]|/[^/]| +/[^/\pL]| *[-+] *[(\pL])\S*`)
	unsupportedCall = regexp.MustCompile(`(?i)(?:^|[.:])(?:a?(?:sin|cos|tan)[d2]?|rad2deg|todegrees)$|\.degrees$`)
	operand         = regexp.MustCompile(`^[*/]\d+(?:\.\d*)?(?:[\s,;)\]}]|$)`)
	closingTag      = regexp.MustCompile(`^</[\w:-]+>`)
	garbled         = regexp.MustCompile(`^[\pL\pN_.+-]+`)
)

func (s *scanner) punctuation(r rune) error {
	if strings.ContainsRune(`()[]{}<>=:"'|/`, r) {
		s.addToSkeleton(strings.ReplaceAll(string(r), "'", `"`), false)
	}
	switch r {
	case '\n':
		s.line++
		s.comment = false
		s.endRow(false)
		s.startLine()
	case ')', ']', '}', '|':
		s.endRow(true)
	case ';':
		s.endRow(false)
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
	commonFactor = regexp.MustCompile(`^[ \t]*(?:1\.0+(e[-+]\d{1,3}) *\*|Common scale factor is +1\.0+(e[-+]\d{1,3}))\s`)
	closingUnit  = regexp.MustCompile(`(?i)(?:[\])}];? *|(?:#|//|%) *)[(\[]?(?:all |angles )?(?:in )?(deg|rad)(?:rees|ians)?[)\]]? *$`)
	negated      = regexp.MustCompile(`^(?:[(\[]|np\.)`)
	bullet       = regexp.MustCompile(`^[ \t]*(?:- +)+(?:[^\d. ]|[\d.][^ \n]* *(?:\n|$))`)
)

// startLine skips the things at the start of a line that look like numbers but are not: the dashes of a YAML list, and
// the common factor of MATLAB and Octave. It also notes a unit that closes the line.
func (s *scanner) startLine() {
	line, _, _ := strings.Cut(s.rest, "\n")
	s.lineUnit = ""
	if m := closingUnit.FindStringSubmatch(line); m != nil {
		s.lineUnit = strings.ToLower(m[1])
	}
	if m := commonFactor.FindStringSubmatch(s.rest); m != nil {
		s.scale, s.rest = m[1]+m[2], s.rest[len(m[0]):]
	}
	if bullet.MatchString(s.rest) {
		s.rest = strings.TrimLeft(s.rest, " \t")
		for strings.HasPrefix(s.rest, "- ") {
			s.rest = strings.TrimLeft(s.rest[1:], " ")
		}
	}
}

func (s *scanner) addToSkeleton(text string, word bool) {
	if word && s.afterWord {
		s.skeleton = append(s.skeleton, ' ')
	}
	s.skeleton = append(s.skeleton, text...)
	s.afterWord = word
}

func (s *scanner) addWord(w Word) {
	if casts.MatchString(w.Text) {
		return
	}
	w.Line, w.Comment = s.line, s.comment
	s.text.After = append(s.text.After, w)
	s.scale = ""
	s.addToSkeleton(w.Text, true)
}

func (s *scanner) addNumber(n Number) {
	if s.comment {
		return
	}
	if s.scale != "" {
		factor, _ := strconv.ParseFloat("1"+s.scale, 64) // the pattern allows only numbers
		n.Value *= factor
		n.Digits += s.scale
	}
	n.Line, n.LineUnit = s.line, s.lineUnit
	t := &s.text
	if len(t.After) > 0 || len(t.Runs) == 0 {
		t.Runs, t.After = append(t.Runs, Run{Words: t.After}), nil
	}
	run := &t.Runs[len(t.Runs)-1]
	run.Numbers = append(run.Numbers, n)
	s.addToSkeleton("#", false)
}

func (s *scanner) endRow(closed bool) {
	if runs := s.text.Runs; len(runs) > 0 {
		numbers := runs[len(runs)-1].Numbers
		last := &numbers[len(numbers)-1]
		last.EndsRow, last.Closed = true, last.Closed || closed
	}
}

// Words returns all the text's words.
func (t Text) Words() (words []Word) {
	for _, run := range t.Runs {
		words = append(words, run.Words...)
	}
	return append(words, t.After...)
}
