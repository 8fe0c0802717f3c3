package render

import "slices"

const pageSize = 1 << 14

// A list grows by pages, and so never holds two copies of a large mesh, as a growing slice would.
type list[T any] struct {
	pages [][]T
	count int
}

// listOf returns a list whose pages are parts of the slice.
func listOf[T any](values []T) list[T] {
	return list[T]{pages: slices.Collect(slices.Chunk(values, pageSize)), count: len(values)}
}

func (l *list[T]) at(index int) *T { return &l.pages[uint(index)/pageSize][uint(index)%pageSize] }

// add appends a value. It reuses the pages that lie beyond count.
func (l *list[T]) add(value T) {
	page := l.count / pageSize
	if page == len(l.pages) {
		l.pages = append(l.pages, make([]T, 0, min(l.count, pageSize))) // the first starts small
	}
	l.pages[page] = append(l.pages[page][:l.count%pageSize], value)
	l.count++
}
