package table

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strings"

	"github.com/gimbal/gimbal/orient/internal/label"
)

// maxColumnwise is the size in bytes of the largest JSON that is stored by columns, all of which is held in memory.
const maxColumnwise = 64 << 20

var (
	errColumnwiseSize = errors.New("it is one JSON object of over 64 MiB, the limit for one that is stored by columns: save it as CSV")
	// columnStart matches a list of values, or an object whose keys are the rows' numbers or times.
	columnStart = regexp.MustCompile(`:\s*\[\s*[^\s{]|\{\s*"-?\d`)
	rowKey      = regexp.MustCompile(`^-?\d[-+\d.:TZe ]*$`)
)

// A column is a list in a JSON document, or an object that has a member for each row.
type column struct {
	name   string
	keys   []string // nil for a list
	values []json.RawMessage
}

// byRows returns a JSON object that is stored by columns as a line for each row. For any other text it returns
// no rows, and the text again from its start.
func byRows(text io.Reader) (rows, again io.Reader, err error) {
	var seen bytes.Buffer
	var document json.RawMessage
	decoder := json.NewDecoder(io.TeeReader(io.LimitReader(text, maxColumnwise+1), &seen))
	alone := decoder.Decode(&document) == nil && !decoder.More()
	again = io.MultiReader(&seen, text)
	if seen.Len() > maxColumnwise {
		return nil, nil, errColumnwiseSize
	}
	if !alone {
		return nil, again, nil
	}
	columns := unsplit(appendColumns(nil, "", document, 0))
	if len(columns) > maxColumns {
		return nil, nil, errTooWide
	}
	if !areColumns(columns) {
		return nil, again, nil
	}
	columns, err = fullColumns(columns)
	return &transposer{columns: columns}, nil, err
}

// areColumns reports whether some lists are the columns of a log, and not the vectors and matrices of one record:
// they hold records, are too long for those, or are named as parts or a clock.
func areColumns(columns []column) bool {
	const matrixRows, covariance = 4, 36
	parts := 0
	for _, c := range columns {
		longest := covariance
		if c.values[0][0] == '[' {
			longest = matrixRows
		}
		if len(c.values) > longest || c.keys != nil && c.values[0][0] == '{' {
			return true
		}
		if label.Parse(c.name).Part != "" {
			parts++
		}
	}
	hasClock := slices.ContainsFunc(columns, func(c column) bool { return label.Parse(c.name).IsClock() })
	even := !slices.ContainsFunc(columns, func(c column) bool { return len(c.values) != len(columns[0].values) })
	return parts >= 2 || hasClock && even && len(columns) > 1
}

// appendColumns appends the columns in a valid JSON value, with their paths as their names.
func appendColumns(columns []column, name string, value json.RawMessage, depth int) []column {
	const deepest = 4
	c := column{name: name}
	if value[0] == '[' {
		_ = json.Unmarshal(value, &c.values)
	} else if value[0] == '{' && depth < deepest {
		decoder := json.NewDecoder(bytes.NewReader(value))
		for _, _ = decoder.Token(); decoder.More(); {
			var member json.RawMessage
			key, _ := decoder.Token()
			_ = decoder.Decode(&member)
			c.keys, c.values = append(c.keys, fmt.Sprint(key)), append(c.values, member)
		}
	}
	if len(c.values) > 0 && !slices.ContainsFunc(c.keys, func(key string) bool { return !rowKey.MatchString(key) }) {
		return append(columns, c)
	}
	for i, key := range c.keys {
		columns = appendColumns(columns, strings.TrimPrefix(name+"."+key, "."), c.values[i], depth+1)
	}
	return columns
}

// unsplit gives each name under "columns" its values from the rows under "data", as pandas' split orientation has them.
func unsplit(columns []column) []column {
	find := func(name string) int { return slices.IndexFunc(columns, func(c column) bool { return c.name == name }) }
	header, data := find("columns"), find("data")
	if header < 0 || data < 0 {
		return columns
	}
	named := make([]column, len(columns[header].values))
	for i, name := range columns[header].values {
		_ = json.Unmarshal(name, &named[i].name) // a number is no name
	}
	for _, row := range columns[data].values {
		var cells []json.RawMessage
		if json.Unmarshal(row, &cells) != nil || len(cells) != len(named) {
			return nil
		}
		for i, cell := range cells {
			named[i].values = append(named[i].values, cell)
		}
	}
	if index := find("index"); index >= 0 {
		named = append(named, columns[index])
	}
	return named
}

// fullColumns returns the longest columns, and one of their keys. A shorter one is no column, unless its name says so.
func fullColumns(columns []column) (full []column, err error) {
	longest := slices.MaxFunc(columns, func(a, b column) int { return len(a.values) - len(b.values) })
	var uneven *column
	for _, c := range columns {
		if len(c.values) == len(longest.values) && slices.Equal(c.keys, longest.keys) {
			full = append(full, c)
		} else if name := label.Parse(c.name); name.Part != "" || name.IsClock() {
			uneven = &c
		}
	}
	if uneven != nil {
		const problem = "its columns do not have the same rows: %.40q has %d, and %.40q has %d"
		return nil, fmt.Errorf(problem, uneven.name, len(uneven.values), longest.name, len(longest.values))
	}
	if longest.keys == nil {
		return full, nil
	}
	index := column{name: "index"}
	const epochDigits = 10 // which no row's number has
	if strings.Contains(longest.keys[0], ":") || len(longest.keys[0]) >= epochDigits && !strings.Contains(longest.keys[0], ".") {
		index.name = "time"
	}
	for _, key := range longest.keys {
		index.values = append(index.values, json.RawMessage(`"`+key+`"`))
	}
	return slices.Insert(full, 0, index), nil
}

// A transposer reads columns of one length as JSON Lines.
type transposer struct {
	columns []column
	next    int
	pending bytes.Reader
}

func (t *transposer) Read(p []byte) (int, error) {
	if t.pending.Len() == 0 && t.next < len(t.columns[0].values) {
		t.pending.Reset(t.line(t.next))
		t.next++
	}
	return t.pending.Read(p)
}

func (t *transposer) line(row int) []byte {
	var line bytes.Buffer
	separator := "{"
	for _, c := range t.columns {
		fmt.Fprintf(&line, "%s%q:", separator, c.name)
		_ = json.Compact(&line, c.values[row]) // it is valid
		separator = ","
	}
	return append(line.Bytes(), "}\n"...)
}
