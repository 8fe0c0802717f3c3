package logs

import (
	"io"
	"slices"

	"github.com/gimbal/gimbal/orient/internal/table"
)

// A textFile is the source for all that package table cuts into fields: separated values, JSON, YAML,
// labelled lines and printed matrices.
type textFile struct {
	head   *Head
	reader *table.Reader
	cells  []Cell
}

func openText(text io.Reader) (Source, error) {
	reader, err := table.Open(text)
	if err != nil {
		return nil, err
	}
	head := headOf(reader.Format)
	head.Opening = reader.Opening
	return &textFile{head: head, reader: reader}, nil
}

func (t *textFile) Head() *Head { return t.head }

func (t *textFile) Next() (Row, error) {
	fields, err := t.reader.Next()
	t.cells = setCells(t.cells, fields)
	return Row{t.reader.Line, t.cells, t.reader.Unfinished}, err
}

// A Feed is the source for a live stream, whose lines are put in one by one as they arrive.
type Feed struct {
	head    *Head
	format  *table.Format
	fields  [][]byte
	cells   []Cell
	waiting bool // Next has yet to return the last line
}

// NewFeed finds the format of a stream from some of its lines. They are only its sample: Next does not return them.
func NewFeed(lines [][]byte) (*Feed, error) {
	format, err := table.Sniff(lines)
	if err != nil {
		return nil, err
	}
	return &Feed{head: headOf(format), format: format}, nil
}

// Head describes the columns.
func (f *Feed) Head() *Head { return f.head }

// Put makes a line the next row, in place of any that has not been read.
func (f *Feed) Put(line []byte) {
	f.fields = f.format.Split(f.fields[:0], line)
	f.cells = setCells(f.cells, f.fields)
	f.waiting = true
}

// Next returns the last line that was put in, and then io.EOF until there is another.
func (f *Feed) Next() (Row, error) {
	if !f.waiting {
		return Row{}, io.EOF
	}
	f.waiting = false
	return Row{Cells: f.cells}, nil
}

func headOf(format *table.Format) *Head {
	head := &Head{Names: format.Names, Width: format.Width, Keyed: !format.Separated(), Preamble: format.Preamble}
	for _, fields := range format.Sample {
		head.Sample = append(head.Sample, Row{Cells: setCells(nil, fields)})
	}
	return head
}

// setCells makes some cells, which are text or nothing yet, hold a row's fields.
func setCells(cells []Cell, fields [][]byte) []Cell {
	cells = slices.Grow(cells[:0], len(fields))[:len(fields)]
	for i, field := range fields {
		cells[i].text = field
	}
	return cells
}
