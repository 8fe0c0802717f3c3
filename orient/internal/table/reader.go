package table

import (
	"bytes"
	"errors"
	"io"
)

// A Reader reads the rows of a whole text.
type Reader struct {
	*Format
	Line       int  // the number of the last row's line
	Unfinished bool // it had no line end

	lines  *Lines
	ahead  []heldLine // read to find the format
	fields [][]byte
}

type heldLine struct {
	number     int
	text       []byte
	unfinished bool
}

// Open reads the start of a text, and finds its format.
func Open(source io.Reader) (*Reader, error) {
	const enoughRows, mostLines, mostBytes = 200, 5000, 4 << 20
	r := &Reader{lines: NewLines(source)}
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
	if len(bytes.TrimSpace(bytes.Join(texts, nil))) == 0 {
		return nil, errors.New("it is empty")
	}
	var err error
	if r.Format, err = Sniff(texts); err != nil {
		return nil, err
	}
	r.ahead = r.ahead[r.Start:]
	return r, nil
}

func (r *Reader) nextLine() ([]byte, error) {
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
		if len(r.ahead) > 0 {
			line, r.Line, r.Unfinished, r.ahead = r.ahead[0].text, r.ahead[0].number, r.ahead[0].unfinished, r.ahead[1:]
		} else if next, err := r.nextLine(); err != nil {
			return nil, err
		} else {
			line = next
		}
		if IsData(line) {
			r.fields = r.Split(r.fields[:0], line)
			return r.fields, nil
		}
	}
}
