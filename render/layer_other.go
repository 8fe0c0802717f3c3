//go:build !amd64 || purego

package render

type scratch struct{} //nolint:unused // only the vector code needs room

func (l *layer) cover(t *triangle, offsets *pattern) { l.coverGeneric(t, offsets) }

func blend(under, over *cell, opacity int64) { blendGeneric(under, over, opacity) }

func average(pixels []byte, upper, lower []stack) { averageGeneric(pixels, upper, lower) }
