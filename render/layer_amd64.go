//go:build !purego

package render

import "golang.org/x/sys/cpu"

// Each function here does what its generic version in layer.go does, to the bit, a stack at a time.

// A span is where a triangle crosses one row of stacks. Each of the four rows of samples has a lane.
//
//nolint:unused // the assembly writes and reads its fields
type span struct {
	left, right      [4]int64 // the columns that a lane covers, in its upper half
	nearness, colour [4]int64 // at the column first
	first, end       int32    // the columns that any lane covers
}

// A scratch is room for a triangle's spans.
type scratch [bandRows * 8 / 4]span

// cover finds all the spans before it fills any. A span's length cannot be predicted, and this
// way the processor has little to redo after a mispredicted branch.
func (l *layer) cover(t *triangle, offsets *pattern) {
	if !cpu.X86.HasAVX2 {
		l.coverGeneric(t, offsets)
		return
	}
	first, end := t.top>>2, (t.bottom+3)>>2
	spans, stacks := l.scratch[first:end], l.stacks[first*l.stride:end*l.stride]
	if left, right := findSpans(&spans[0], t, offsets, l.stride); left < right {
		l.touch(int(left), int(right))
		fillSpans(&stacks[0], l.stride, &spans[0], len(spans), t)
	}
}

func blend(under, over *cell, opacity int64) {
	if cpu.X86.HasAVX2 {
		blendCell(under, over, opacity)
	} else {
		blendGeneric(under, over, opacity)
	}
}

func average(pixels []byte, upper, lower []stack) {
	done := 0
	if fours := len(upper) / 4; cpu.X86.HasAVX2 && fours > 0 {
		done = 4 * fours
		averageFours(&pixels[:4*done][0], &upper[0], &lower[:done][0], fours)
	}
	averageGeneric(pixels[4*done:], upper[done:], lower[done:])
}

// findSpans writes a span for each row of stacks that a triangle has rows in. It returns the
// columns that they cover, which lie in [0, width).
//
//go:noescape
func findSpans(spans *span, t *triangle, offsets *pattern, width int) (left, right int32)

// fillSpans draws at least one span, into rows of stacks that lie stride apart.
//
//go:noescape
func fillSpans(stacks *stack, stride int, spans *span, count int, t *triangle)

//go:noescape
func blendCell(under, over *cell, opacity int64)

// averageFours makes four pixels at a time, at least once.
//
//go:noescape
func averageFours(pixels *byte, upper, lower *stack, fours int)
