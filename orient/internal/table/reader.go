package table

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
)

// A Reader reads the rows of a whole text.
type Reader struct {
	*Format
	Opening    string // the start of the text
	Line       int    // the number of the last row's line
	Unfinished bool   // it had no line end
	Lost       error  // why the last row has no fields, if it stands for rows that cannot be read

	strayQuotes error
	swallowed   int // the lines of the last row's cell that are still to be given as lost
	lines       *Lines
	dialect     dialect
	ahead       []heldLine // read to find the format
	fields      [][]byte
}

// A FormatError reports a text in which no rows were found.
type FormatError struct {
	error
	Opening string
}

type heldLine struct {
	number     int
	text       []byte
	unfinished bool
	repeats    int // how many lines after it hold no row either, and differ from it only in their digits
}

// Open reads the start of a text, and finds its format.
func Open(source io.Reader) (*Reader, error) {
	const openingSize = 16 << 10
	text := bufio.NewReaderSize(Decode(source), 64<<10)
	opening, err := text.Peek(openingSize)
	if err != nil && !errors.Is(err, io.EOF) {
		return nil, err
	}
	r := &Reader{Opening: printable(lineEnds.Replace(string(opening)))}
	records, err := asLines(text, r.Opening)
	if err != nil {
		return nil, err
	}
	r.lines, r.dialect = newLines(records), dialectOf(r.Opening)
	if err := r.readStart(); err != nil {
		return nil, err
	}
	if r.stacksMatrices() {
		return nil, errStacked
	}
	r.ahead = r.ahead[r.Start:]
	return r, nil
}

// readStart reads lines until they show the format. It passes over any number of like lines that hold no row,
// such as those of a sensor that has yet to start.
func (r *Reader) readStart() error {
	const mostTries = 8
	var idle []byte // the shape of the lines to pass over
	for try := 1; ; try++ {
		ended, err := r.readAhead(idle)
		if err != nil {
			return err
		}
		var texts [][]byte
		for _, held := range r.ahead {
			texts = append(texts, held.text)
		}
		r.Format, err = r.findFormat(texts)
		if err == nil {
			return nil
		}
		if ended || try == mostTries || !errors.Is(err, errNoRows) {
			return &FormatError{err, r.Opening}
		}
		idle = appendShape([]byte{}, texts[len(texts)-1])
	}
}

// readAhead holds some more lines. Those at the start that have the idle shape are only counted.
func (r *Reader) readAhead(idle []byte) (ended bool, err error) {
	const enoughRows, mostLines, mostBytes = 200, 5000, 4 << 20
	var shape []byte
	for size, rows, lines := 0, 0, 0; rows < enoughRows && lines < mostLines && size < mostBytes; {
		line, err := r.nextLine()
		if errors.Is(err, io.EOF) {
			return true, nil
		} else if err != nil {
			return false, err
		}
		if idle != nil && lines == 0 {
			shape = appendShape(shape[:0], line)
			if bytes.Equal(shape, idle) {
				r.ahead[len(r.ahead)-1].repeats++
				continue
			}
		}
		r.ahead = append(r.ahead, heldLine{number: r.Line, text: bytes.Clone(line), unfinished: r.Unfinished})
		size, lines = size+len(line), lines+1
		if IsData(line) && bytes.ContainsAny(line, "0123456789") {
			rows++
		}
	}
	return false, nil
}

// appendShape appends a line with a single 0 in place of each number.
func appendShape(shape, line []byte) []byte {
	for _, c := range line {
		if c-'0' > 9 && c != '.' && c != '-' {
			shape = append(shape, c)
		} else if !bytes.HasSuffix(shape, []byte{'0'}) {
			shape = append(shape, '0')
		}
	}
	return shape
}

var lineEnds = strings.NewReplacer("\r\n", "\n", "\r", "\n")

func (r *Reader) findFormat(lines [][]byte) (*Format, error) {
	switch {
	case strings.TrimSpace(r.Opening) == "":
		return nil, errors.New("it is empty")
	case r.dialect.names != nil:
		return r.dialect.format(lines)
	case r.dialect.rows != nil && len(lines) == 0:
		return nil, r.dialect.noRows()
	}
	return Sniff(lines)
}

// nextRow returns the next line that is a row of the dialect.
func (r *Reader) nextRow() (row []byte, err error) {
	for row == nil {
		line, err := r.lines.Next()
		if errors.Is(err, ErrLongLine) {
			continue // no row is that long
		} else if err != nil {
			return nil, err
		}
		r.Line, r.Unfinished = r.lines.Number, r.lines.Unfinished
		if row, err = r.dialect.row(line); err != nil {
			return nil, fmt.Errorf("line %d %w", r.Line, err)
		}
	}
	return row, nil
}

func (r *Reader) nextLine() ([]byte, error) {
	if r.dialect.rows != nil {
		return r.nextRow()
	}
	line, err := r.lines.Next()
	r.Line = r.lines.Number
	if at := bytes.IndexByte(line, '"'); at >= 0 && bytes.Count(line, []byte{'"'})%2 == 1 && !bytes.Contains(line, []byte(`":`)) {
		undoubled := bytes.ReplaceAll(line, []byte(`""`), []byte("__"))
		if opening := bytes.LastIndexByte(undoubled, '"'); opening <= 0 || bytes.IndexByte([]byte(",;\t"), line[opening-1]) >= 0 {
			line, _ = r.lines.joinCell(line)
		}
	}
	r.Unfinished = r.lines.Unfinished
	return line, err
}

// Next returns the fields of the next line that is neither blank nor a comment, which
// hold until the next call. At the end it returns io.EOF.
func (r *Reader) Next() ([][]byte, error) {
	if r.fault != nil {
		return nil, fmt.Errorf("line %d: %w", r.Line, r.fault)
	}
	if r.swallowed > 0 {
		r.Line, r.Lost, r.swallowed = r.Line+1, r.strayQuotes, r.swallowed-1
		return nil, nil
	}
	for r.Lost = nil; ; {
		var line []byte
		var err error
		if len(r.ahead) > 0 {
			held := &r.ahead[0]
			line, r.Line, r.Unfinished = held.text, held.number, held.unfinished
			held.number, held.repeats = held.number+1, held.repeats-1
			if held.repeats < 0 {
				r.ahead = r.ahead[1:]
			}
		} else {
			line, err = r.nextLine()
		}
		if err != nil {
			return nil, err
		}
		if len(line) > 0 && line[0]-'0' > 9 && line[0] != '-' && elision.Match(line) {
			r.Lost = errElided
			return nil, nil
		}
		if IsData(line) {
			return r.fieldsOf(line)
		}
	}
}

func (r *Reader) fieldsOf(line []byte) ([][]byte, error) {
	r.fields = r.Split(r.fields[:0], line)
	if r.startsOtherColumns(line, r.fields) {
		return nil, fmt.Errorf("line %d %w", r.Line, errWrapped)
	}
	if r.sumsUp(r.fields) {
		r.Lost = errSummary
		return nil, nil
	}
	if bytes.IndexByte(line, '\n') < 0 || !r.Separated() {
		return r.fields, nil
	}
	cell := slices.IndexFunc(r.fields, r.holdsRows)
	if cell < 0 {
		return r.fields, nil
	}
	r.swallowed = bytes.Count(line, []byte{'\n'})
	const reason = "the quotes on lines %d and %d make one cell of the rows between them: remove the quotes"
	r.strayQuotes = fmt.Errorf(reason, r.Line, r.Line+r.swallowed)
	if cell < len(r.fields)-1 { // the fields after it are of another row
		r.Lost = r.strayQuotes
		return nil, nil
	}
	return r.fields, nil
}

// holdsRows reports whether a cell of several lines has swallowed at least the fields of one row.
func (r *Reader) holdsRows(cell []byte) bool {
	fields := splitAt(nil, bytes.ReplaceAll(cell, []byte{'\n'}, []byte{r.separator}), r.separator)
	return bytes.IndexByte(cell, '\n') >= 0 && len(fields) >= r.Width && countNumbers(fields) >= 3
}
