package known

import (
	"regexp"
	"regexp/syntax"
	"slices"
	"strings"
	"sync"
)

// A prepared pattern has its tree, and is compiled only when it is needed, which keeps the start quick.
type prepared struct {
	compiled func() *regexp.Regexp
	tree     *syntax.Regexp
}

var patterns sync.Map

func prepare(pattern string) prepared {
	done, ok := patterns.Load(pattern)
	if !ok {
		tree, err := syntax.Parse(pattern, syntax.Perl)
		if err != nil {
			panic(err) // the patterns are constants
		}
		done = prepared{sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(pattern) }), tree}
		patterns.Store(pattern, done)
	}
	return done.(prepared)
}

func compiled(pattern string) *regexp.Regexp { return prepare(pattern).compiled() }

// occurs reports whether a pattern matches in a text. Most texts lack a word that the
// pattern needs, and looking for that is far quicker than matching.
func occurs(pattern, text string) bool {
	has := func(literal *syntax.Regexp) bool {
		return literal.Flags&syntax.FoldCase != 0 || strings.Contains(text, string(literal.Rune))
	}
	return hasWordsOf(prepare(pattern).tree, has) && compiled(pattern).MatchString(text)
}

// mayOccur is false only if a pattern cannot match a text, which is given in capitals.
func mayOccur(pattern, capitals string) bool {
	has := func(literal *syntax.Regexp) bool {
		return strings.Contains(capitals, strings.ToUpper(string(literal.Rune)))
	}
	return hasWordsOf(prepare(pattern).tree, has)
}

// hasWordsOf is false only if a text lacks a literal that every match would have.
func hasWordsOf(tree *syntax.Regexp, hasLiteral func(*syntax.Regexp) bool) bool {
	has := func(part *syntax.Regexp) bool { return hasWordsOf(part, hasLiteral) }
	lacks := func(part *syntax.Regexp) bool { return !has(part) }
	switch tree.Op {
	case syntax.OpLiteral:
		return hasLiteral(tree)
	case syntax.OpConcat, syntax.OpCapture, syntax.OpPlus:
		return !slices.ContainsFunc(tree.Sub, lacks)
	case syntax.OpAlternate:
		return slices.ContainsFunc(tree.Sub, has)
	default:
		return true
	}
}
