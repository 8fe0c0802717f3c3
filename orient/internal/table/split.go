package table

import (
	"bytes"
	"regexp"
	"strconv"
	"strings"

	"github.com/gimbal/gimbal/orient/internal/label"
)

// monitorStamp is what Arduino's serial monitor puts before each line.
var monitorStamp = regexp.MustCompile(`^\s*(\d\d:\d\d:\d\d\.\d+) -> `)

// splitAt appends the fields between separators, without their spaces and quotes. A space
// as the separator stands for any run of white space.
func splitAt(fields [][]byte, line []byte, separator byte) [][]byte {
	if separator == ' ' {
		line = trim(line)
		for _, space := range [...]string{"\t", "\u00a0"} {
			if bytes.IndexByte(line, space[0]) >= 0 {
				line = bytes.ReplaceAll(line, []byte(space), []byte{' '})
			}
		}
	}
	for {
		var field []byte
		for len(line) > 0 && line[0] == ' ' {
			line = line[1:]
		}
		if len(line) > 0 && line[0] == '"' {
			field, line = unquote(line)
		}
		end := bytes.IndexByte(line, separator)
		if field == nil {
			if field = line; end >= 0 {
				field = line[:end]
			}
		}
		if fields = append(fields, trim(field)); end < 0 {
			return fields
		}
		line = line[end+1:]
	}
}

func trim(field []byte) []byte {
	if n := len(field); n > 0 && field[0]-'!' < 94 && field[n-1]-'!' < 94 {
		return field
	}
	return bytes.TrimSpace(field)
}

// unquote reads a quoted field, in which two quotes are one. If the quote never closes,
// the field is nil and the line stays as it is.
func unquote(line []byte) (field, rest []byte) {
	for end := 1; ; end += 2 {
		at := bytes.IndexByte(line[end:], '"')
		if at < 0 {
			return nil, line
		}
		if end += at; end+1 == len(line) || line[end+1] != '"' {
			if field = line[1:end]; bytes.IndexByte(field, '"') >= 0 {
				field = bytes.ReplaceAll(field, []byte(`""`), []byte{'"'})
			}
			return field, line[end+1:]
		}
	}
}

// A pair is a value that carries its own name.
type pair struct {
	name  string
	value []byte
}

var (
	jsonToken  = regexp.MustCompile(`"(?:[^"\\]|\\.)*"\s*:?|[\[\]{}]|[^\s,\[\]{}"]+`)
	namedToken = regexp.MustCompile(`(?i)(?:[-+−]?(?:\d+\.\d*|\.\d+|\d+)(?:e[-+]?\d+)?|-?\b(?:nan|inf|ovf)\b)(?: ?(?:°|deg\b|rad\b))?|\pL[\pL\d_.]*(?:\[\d\])*(?: ?\(\pL*°?\))?`)
	namedValue = regexp.MustCompile(`\pL *[:=]`)
	commaMark  = regexp.MustCompile(`(\d),(\d)`)
	commaChain = regexp.MustCompile(`\d,-?\d+,-?\d|\d\.\d`)
)

// jsonPairs flattens one JSON object: {"q": {"w": 1}} has q.w, and {"q": [1]} has q.1.
// Lists count from 1, since their order says nothing of where a quaternion's scalar is.
func jsonPairs(pairs []pair, line []byte) []pair {
	type level struct {
		path  string
		index int // 0 in an object
	}
	const deepest = 16
	var stack []level
	key := ""
	for _, token := range jsonToken.FindAll(line, -1) {
		if token[0] == '"' && token[len(token)-1] == ':' {
			key = string(bytes.Trim(token, "\": \t"))
			continue
		}
		if token[0] == '}' || token[0] == ']' {
			if stack = stack[:max(len(stack)-1, 0)]; len(stack) == 0 {
				return pairs
			}
			continue
		}
		name := ""
		if top := len(stack) - 1; top >= 0 {
			if stack[top].index > 0 {
				key = strconv.Itoa(stack[top].index)
				stack[top].index++
			}
			name = strings.TrimPrefix(stack[top].path+"."+key, ".")
		}
		switch {
		case len(stack) > deepest:
			return nil
		case token[0] == '{':
			stack = append(stack, level{name, 0})
		case token[0] == '[':
			stack = append(stack, level{name, 1})
		default:
			if text, err := strconv.Unquote(string(token)); err == nil {
				token = []byte(text)
			}
			pairs = append(pairs, pair{name, token})
		}
	}
	return nil // it never closed: the line is cut off
}

// labelledPairs reads a line such as "qW: 0.9 qX: 0.1" or "ypr 10 20 30".
func labelledPairs(pairs []pair, line []byte) []pair {
	if !commaChain.Match(line) {
		line = commaMark.ReplaceAll(line, []byte("$1.$2"))
	}
	heading, name, seen := "", "", map[string]bool{}
	tokens := namedToken.FindAll(line, -1)
	for len(tokens) > 0 {
		run := 0
		for run < len(tokens) && isValue(tokens[run]) {
			run++
		}
		if run == 0 {
			if name != "" {
				heading = name + " "
			}
			name, tokens = string(tokens[0]), tokens[1:]
			continue
		}
		spelt := label.Spell(name)
		for i, token := range tokens[:run] {
			value := bytes.TrimRight(token, " °degra")
			if len(value) == 0 || bytes.EqualFold(token, []byte("nan")) {
				value = token
			}
			full := heading + name
			if len(spelt) == run {
				full = spelt[i]
			} else if run > 1 {
				full += " " + strconv.Itoa(i+1)
			}
			if full += string(token[len(value):]); !seen[full] {
				pairs, seen[full] = append(pairs, pair{full, value}), true
			}
		}
		name, tokens = "", tokens[run:]
	}
	return pairs
}

func isValue(token []byte) bool {
	word := strings.ToLower(strings.TrimLeft(string(token), "-+−."))
	return word == "nan" || word == "inf" || word == "ovf" || word != "" && word[0] >= '0' && word[0] <= '9'
}
