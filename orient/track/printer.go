package track

import "io"

// A batch is some lines of output whose numbers have yet to be written as text.
type batch struct {
	text    []byte    // everything but those numbers
	gaps    []int     // the place in the text of each row's numbers
	numbers []float64 // of one row after another
}

// addRow leaves a gap for a row's numbers at the end of the text.
func (p *batch) addRow(numbers []float64) {
	p.gaps, p.numbers = append(p.gaps, len(p.text)), append(p.numbers, numbers...)
}

func (p *batch) full() bool {
	const bytes, numbers = 64 << 10, 8 << 10
	return len(p.text) >= bytes || len(p.numbers) >= numbers
}

// appendTo appends the whole of the lines, and empties the batch.
func (p *batch) appendTo(dst []byte, out Output) []byte {
	done, width := 0, len(p.numbers)/max(len(p.gaps), 1)
	for row, gap := range p.gaps {
		dst = out.AppendRow(append(dst, p.text[done:gap]...), p.numbers[row*width:][:width])
		done = gap
	}
	dst = append(dst, p.text[done:]...)
	*p = batch{p.text[:0], p.gaps[:0], p.numbers[:0]}
	return dst
}

// A printer writes one batch while the next is being filled, which takes a third off a conversion's time.
type printer struct {
	batch // the one being filled

	out     Output
	w       io.Writer
	printed batch
	lines   []byte
	done    chan error // has the result of the last batch, once that is written
}

func newPrinter(w io.Writer, out Output) *printer {
	p := &printer{out: out, w: w, done: make(chan error, 1)}
	p.done <- nil
	return p
}

// flush starts to write the batch, once the one before has been written. After an error the printer cannot be used again.
func (p *printer) flush() error {
	if err := <-p.done; err != nil {
		return err
	}
	p.batch, p.printed = p.printed, p.batch
	go func() { p.done <- p.print() }()
	return nil
}

func (p *printer) print() error {
	p.lines = p.printed.appendTo(p.lines[:0], p.out)
	if len(p.lines) == 0 {
		return nil
	}
	_, err := p.w.Write(p.lines)
	return err
}

// finish writes all that is left.
func (p *printer) finish() error {
	if err := p.flush(); err != nil {
		return err
	}
	return <-p.done
}
