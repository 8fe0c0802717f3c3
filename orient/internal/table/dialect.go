package table

import (
	"bytes"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/gimbal/gimbal/orient/internal/known"
)

// A dialect picks the rows out of a known log that is no plain table. The zero dialect keeps every line.
type dialect struct {
	program              string
	rows, declares, ends *regexp.Regexp
	stamps               *regexp.Regexp
	stamp                []byte // the columns that the last stamp gives
	header               string
	names                []string // nil until they are known, and if the rows name their own values
	kept                 int
}

func dialectOf(start string) dialect {
	log := known.FindLog(start, nil)
	d := dialect{
		program:  log.Program,
		rows:     known.Pattern(log.Rows),
		declares: known.Pattern(log.Declares),
		ends:     known.Pattern(log.Ends),
		stamps:   known.Pattern(log.Stamp),
		header:   log.Header,
	}
	if d.declares == nil && d.header != "" {
		d.names = strings.Split(d.header, ",")
	}
	return d
}

// row returns what is kept of a line, or nil.
func (d *dialect) row(line []byte) ([]byte, error) {
	m := d.rows.FindSubmatch(line)
	mayEnd := d.kept > 0 && d.ends != nil
	mayDeclare := d.kept == 0 && d.declares != nil
	ends := m == nil && mayEnd && d.ends.Match(line)
	switch {
	case ends:
		return nil, errors.New("starts another segment, whose numbers may mean something else: split the file there")
	case m == nil && mayDeclare:
		if at := d.declares.FindSubmatchIndex(line); at != nil {
			d.names = strings.Split(string(d.declares.Expand(nil, []byte(d.header), line, at)), ",")
		}
	}
	if m == nil {
		d.takeStamp(line)
		return nil, nil
	}
	d.kept++
	if len(m) == 1 {
		return line, nil
	}
	if d.stamps != nil {
		m = slices.Insert(m, 1, d.stamp)
	}
	return bytes.Join(m[1:], []byte{','}), nil
}

func (d *dialect) takeStamp(line []byte) {
	if d.stamps == nil {
		return
	}
	m := d.stamps.FindSubmatch(line)
	if m != nil {
		d.stamp = bytes.Join(m[1:], []byte{','})
	}
}

// format returns the format of rows whose names the dialect knows.
func (d *dialect) format(lines [][]byte) (*Format, error) {
	f := &Format{separator: ','}
	if f.measure(lines, nil) == 0 {
		return nil, d.noRows()
	}
	if f.Width > maxColumns {
		return nil, errTooWide
	}
	f.Start = 0
	f.Names = slices.Concat(d.names, make([]string, max(f.Width-len(d.names), 0)))
	f.finish()
	return f, nil
}

func (d *dialect) noRows() error {
	return fmt.Errorf("it is a log of %s, and has no rows of the attitude: record them, or export others as CSV", d.program)
}
