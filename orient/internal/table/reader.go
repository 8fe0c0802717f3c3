package table

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"strings"
)

// A Reader reads the rows of a whole text.
type Reader struct {
	*Format
	Opening    string // the start of the text
	Line       int    // the number of the last row's line
	Unfinished bool   // it had no line end

	lines   *Lines
	dialect dialect
	ahead   []heldLine // read to find the format
	fields  [][]byte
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
}

// Open reads the start of a text, and finds its format.
func Open(source io.Reader) (*Reader, error) {
	const enoughRows, mostLines, mostBytes, openingSize = 200, 5000, 4 << 20, 16 << 10
	text := bufio.NewReaderSize(Decode(source), 64<<10)
	opening, err := text.Peek(openingSize)
	if err != nil && !errors.Is(err, io.EOF) {
		return nil, err
	}
	r := &Reader{Opening: lineEnds.Replace(string(opening))}
	r.lines, r.dialect = newLines(asLines(text, r.Opening)), dialectOf(r.Opening)
	var texts [][]byte
	for size, rows := 0, 0; rows < enoughRows && len(texts) < mostLines && size < mostBytes; {
		line, err := r.nextLine()
		if errors.Is(err, io.EOF) {
			break
		} else if err != nil {
			return nil, err
		}
		line = bytes.Clone(line)
		r.ahead, texts, size = append(r.ahead, heldLine{r.Line, line, r.Unfinished}), append(texts, line), size+len(line)
		if IsData(line) && bytes.ContainsAny(line, "0123456789") {
			rows++
		}
	}
	if r.Format, err = r.findFormat(texts); err != nil {
		return nil, &FormatError{err, r.Opening}
	}
	if r.stacksMatrices() {
		return nil, errStacked
	}
	r.ahead = r.ahead[r.Start:]
	return r, nil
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
	for {
		var line []byte
		var err error
		if len(r.ahead) > 0 {
			held := r.ahead[0]
			line, r.Line, r.Unfinished = held.text, held.number, held.unfinished
			r.ahead = r.ahead[1:]
		} else {
			line, err = r.nextLine()
		}
		if err != nil {
			return nil, err
		}
		if IsData(line) {
			r.fields = r.Split(r.fields[:0], line)
			return r.fields, nil
		}
	}
}
