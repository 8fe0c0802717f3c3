package diagnose

import (
	"cmp"
	"errors"
	"fmt"
	"io"

	"github.com/gimbal/gimbal/orient/internal/logs"
	"github.com/gimbal/gimbal/orient/internal/number"
)

// evidence is rows of numbers in an unknown form, each beside the same orientation in a known one.
type evidence struct {
	logs.Pair
	steps [2]float64 // the size of the last digit of the unknown numbers, and of the known ones
	rows  int
	omissions

	reservoir // the rows to search with
	// reopen reads the log again from its start. It is nil if that cannot be done, and then every row is stored.
	reopen func() (logs.Source, error)
}

// omissions are the rows that are not used: those that hold no orientation, and those past the limit.
type omissions struct{ skipped, excess rowCount }

// A rowCount counts rows, and keeps the line of the first.
type rowCount struct{ rows, line int }

func (c *rowCount) add(line int) { c.rows, c.line = c.rows+1, cmp.Or(c.line, line) }

// selections returns both sides of the pair, if one has been found.
func (e *evidence) selections() []logs.Selection {
	if e.Known.Columns == nil {
		return nil
	}
	return []logs.Selection{e.Unknown, e.Known}
}

// mostRows is how many rows are read. More would tell nothing new.
const mostRows = 2_000_000

// read takes in the rows of a log whose columns have been found.
func (e *evidence) read(source logs.Source) (err error) {
	e.steps = [2]float64{1, 1}
	e.omissions, err = e.scan(source, func(row logs.Row, numbers []float64) {
		e.steps[0] = min(e.steps[0], e.Unknown.Step(&row))
		e.steps[1] = min(e.steps[1], e.Known.Step(&row))
		e.store(row.Line, numbers)
	})
	if err != nil {
		return err
	}
	if e.rows == 0 {
		return cmp.Or(e.Doubt, fmt.Errorf("none of the %d rows holds an orientation as %v", e.skipped.rows, e.Known.Form))
	}
	e.addVaried()
	return nil
}

// scan calls visit for each row that holds an orientation, with its unknown numbers and then its known ones.
// They are valid only during the call.
func (e *evidence) scan(source logs.Source, visit func(row logs.Row, numbers []float64)) (left omissions, err error) {
	var numbers []float64
	for visited := 0; ; {
		row, err := source.Next()
		if errors.Is(err, io.EOF) {
			return left, nil
		} else if err != nil {
			return left, err
		}
		if visited == mostRows {
			left.excess.add(row.Line)
			continue
		}
		numbers, _ = e.Unknown.Read(numbers[:0], &row)
		numbers, _ = e.Known.Read(numbers, &row)
		if !e.holdsOrientation(numbers) {
			left.skipped.add(row.Line)
			continue
		}
		visit(row, numbers)
		visited++
	}
}

func (e *evidence) holdsOrientation(numbers []float64) bool {
	if len(numbers) < e.width() || !number.Finite(numbers) {
		return false
	}
	_, known := e.sides(numbers)
	_, err := e.Known.Form.Pose(known)
	return err == nil
}
