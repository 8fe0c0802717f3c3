package number

import (
	"math"
	"slices"
)

// Finite reports whether no value is NaN or infinite.
func Finite(values []float64) bool {
	return !slices.ContainsFunc(values, func(v float64) bool { return math.IsNaN(v) || math.IsInf(v, 0) })
}

// Span returns count consecutive indices, starting at first.
func Span(first, count int) []int {
	indices := make([]int, max(count, 0))
	for i := range indices {
		indices[i] = first + i
	}
	return indices
}
