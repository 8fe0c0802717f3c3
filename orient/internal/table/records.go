package table

import (
	"bufio"
	"bytes"
	"encoding/json"
	"io"
	"regexp"
	"strconv"
	"strings"
)

// asLines returns a text whose records take several lines, or share one, with a record to a line.
func asLines(text *bufio.Reader, start string) (io.Reader, error) {
	isObject := strings.HasPrefix(strings.TrimSpace(start), "{")
	if isObject && columnStart.MatchString(start) && !listOfRecords.MatchString(start) {
		rows, again, err := byRows(text)
		if rows != nil || err != nil {
			return rows, err
		}
		text = bufio.NewReaderSize(again, text.Size())
	}
	document := start
	if m := titledJSON.FindStringSubmatchIndex(start); m != nil {
		document = start[m[2]:] // the cutter passes over the title
	}
	switch {
	case isJSONDocument(document):
		return &filter{source: text, step: newJSONCutter(document).step}, nil
	case yamlStream.MatchString(start):
		return &filter{source: text, step: new(yamlFlattener).step}, nil
	case printedMatrix.MatchString(start):
		return &filter{source: text, step: new(matrixJoiner).step}, nil
	}
	return text, nil
}

// A filter rewrites a text piece by piece. A piece is a line, or as much of one as the buffer holds.
type filter struct {
	source  *bufio.Reader
	step    func(out, piece []byte, last bool) []byte
	pending []byte
	err     error
}

func (f *filter) Read(p []byte) (int, error) {
	for len(f.pending) == 0 && f.err == nil {
		piece, err := f.source.ReadSlice('\n')
		if err != bufio.ErrBufferFull { //nolint:errorlint // bufio returns it bare
			f.err = err
		}
		f.pending = f.step(nil, piece, f.err != nil)
	}
	if len(f.pending) == 0 {
		return 0, f.err
	}
	n := copy(p, f.pending)
	f.pending = f.pending[n:]
	return n, nil
}

var (
	jsonStart     = regexp.MustCompile(`^\s*(?:\[\s*)?\{`)
	titledJSON    = regexp.MustCompile(`^(?:[^{}[\]"\n]*\n){1,20}?((?:\[\s*)?\{\s*")`)
	listOfRecords = regexp.MustCompile(`:\s*\[\s*\{`)
	frames        = regexp.MustCompile(`"frames"\s*:\s*\[`)
	yamlStream    = regexp.MustCompile(`(?m)^[\pL_]\w*:(?: .*)?\n---$|^(?: *- .*| +[\pL_]\w*: .*)\n---$`)
)

func isJSONDocument(start string) bool {
	if !jsonStart.MatchString(start) {
		return false
	}
	lines := strings.SplitN(start, "\n", 4)
	for _, line := range lines[:min(len(lines), 3)] {
		line = strings.Trim(line, "[], \t")
		whole := strings.HasPrefix(line, "{") && len(jsonPairs(nil, []byte(line))) > 0 && !strings.Contains(strings.ReplaceAll(line, " ", ""), "},{")
		isRecord := whole || json.Valid([]byte(line)) && strings.HasPrefix(line, "{")
		if isRecord {
			return frames.MatchString(start)
		}
	}
	return true
}

// A jsonCutter puts each record of a document on a line: the objects in its list, or else the
// objects that it is made of.
type jsonCutter struct {
	parents          string // the brackets that a record stands in
	open             []byte // the outermost of those that are open
	depth            int
	inRecord         bool
	inString, escape bool
}

func newJSONCutter(start string) *jsonCutter {
	switch {
	case strings.TrimSpace(start)[0] == '[':
		return &jsonCutter{parents: "["}
	case listOfRecords.MatchString(start):
		return &jsonCutter{parents: "{["}
	}
	return &jsonCutter{}
}

func (c *jsonCutter) step(out, piece []byte, _ bool) []byte {
	for _, b := range piece {
		ends := false
		switch {
		case c.inString:
			c.inString = c.escape || b != '"'
			c.escape = !c.escape && b == '\\'
		case b == '"':
			c.inString = true
		case b == '{', b == '[':
			c.enter(b)
		case b == '}', b == ']':
			ends = c.leave()
		case b <= ' ':
			continue
		}
		if c.inRecord && b != '\n' {
			out = append(out, b)
		}
		if ends {
			out, c.inRecord = append(out, '\n'), false
		}
	}
	return out
}

func (c *jsonCutter) enter(bracket byte) {
	opensRecord := c.depth == len(c.parents) && bracket == '{' && string(c.open) == c.parents
	if opensRecord {
		c.inRecord = true
	}
	if c.depth < len(c.parents) {
		c.open = append(c.open, bracket)
	}
	c.depth++
}

func (c *jsonCutter) leave() (endsRecord bool) {
	c.depth = max(c.depth-1, 0)
	c.open = c.open[:min(len(c.open), c.depth)]
	return c.inRecord && c.depth == len(c.parents)
}

// A yamlFlattener makes one object of each message that ROS prints, with paths as its keys.
type yamlFlattener struct {
	keys    []string
	indents []int
	seen    map[string]int
	record  []byte
}

var yamlEntry = regexp.MustCompile(`^( *(?:- +)?)([\pL_]\w*): *(.*?)\s*$`)

func (y *yamlFlattener) step(out, piece []byte, last bool) []byte {
	if m := yamlEntry.FindSubmatch(piece); m != nil && len(y.record) <= maxLine {
		y.add(len(m[1]), string(m[2]), string(m[3]))
	}
	endsRecord := last || bytes.HasPrefix(piece, []byte("---"))
	if !endsRecord || len(y.record) == 0 {
		return out
	}
	out = append(append(append(out, '{'), y.record[1:]...), "}\n"...)
	*y = yamlFlattener{}
	return out
}

func (y *yamlFlattener) add(indent int, key, value string) {
	for len(y.indents) > 0 && y.indents[len(y.indents)-1] >= indent {
		y.keys, y.indents = y.keys[:len(y.keys)-1], y.indents[:len(y.indents)-1]
	}
	if value == "" {
		y.keys, y.indents = append(y.keys, key), append(y.indents, indent)
		return
	}
	path := strings.Join(append(y.keys[:len(y.keys):len(y.keys)], key), ".")
	if y.seen == nil {
		y.seen = map[string]int{}
	}
	y.seen[path]++
	if again := y.seen[path]; again > 1 { // the next message of a list
		path = "item" + strconv.Itoa(again) + "." + path
	}
	if !json.Valid([]byte(value)) {
		value = strconv.Quote(strings.Trim(value, `'"`))
	}
	y.record = append(y.record, ","+strconv.Quote(path)+":"+value...)
}
