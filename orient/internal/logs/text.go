package logs

import (
	"io"
	"slices"
	"strings"

	"github.com/gimbal/gimbal/orient/internal/label"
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
	t.cells = setCells(t.cells, fields, t.reader.Format)
	return Row{Line: t.reader.Line, Cells: t.cells, Unfinished: t.reader.Unfinished, Lost: t.reader.Lost}, err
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
	f.cells = setCells(f.cells, f.fields, f.format)
	f.waiting = true
}

// Next returns the last line that was put in, and then io.EOF until there is another.
func (f *Feed) Next() (Row, error) {
	if !f.waiting {
		return Row{}, io.EOF
	}
	f.waiting = false
	return Row{Cells: f.cells}, f.format.Fault()
}

func headOf(format *table.Format) *Head {
	head := &Head{Names: format.Names, Width: format.Width, Keyed: !format.Separated(), Preamble: format.Preamble}
	head.takeUnits(format.Spellings)
	for _, fields := range format.Sample {
		head.Sample = append(head.Sample, Row{Cells: setCells(nil, fields, format)})
	}
	return head
}

// takeUnits adds to each column's name the unit that its cells are written with, unless the name has it.
func (h *Head) takeUnits(spellings []table.Spelling) {
	h.Names, h.signs = slices.Clone(h.Names), make([]string, h.Width)
	for column, s := range spellings {
		if s.Unit == "" {
			continue
		}
		sign := " (" + s.Unit + ")"
		if label.Parse(h.Name(column)).Unit == label.Parse(sign).Unit {
			continue
		}
		h.signs[column] = sign
		if h.IsNamed() && h.Names[column] != "" {
			h.Names[column] += sign
		}
	}
}

// WrittenName is [Head.Name] without a unit that only the column's cells have.
func (h *Head) WrittenName(column int) string {
	return strings.TrimSuffix(h.Name(column), h.sign(column))
}

func (h *Head) sign(column int) string {
	if column < len(h.signs) {
		return h.signs[column]
	}
	return ""
}

// setCells makes some cells, which are text or nothing yet, hold a row's fields.
func setCells(cells []Cell, fields [][]byte, format *table.Format) []Cell {
	cells = slices.Grow(cells[:0], len(fields))[:len(fields)]
	for i, field := range fields {
		cells[i].text = field
		if cells[i].spelling == nil && i < len(format.Spellings) {
			cells[i].spelling = &format.Spellings[i]
		}
	}
	return cells
}
