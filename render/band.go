package render

import (
	"encoding/binary"
	"slices"
)

// Each sample has a row and a column of its pixel to itself, like rooks on a chessboard,
// so edges near either axis get as many shades as there are samples.
var (
	oneSample    = []int64{one / 2}
	fourSamples  = []int64{one * 3 / 8, one * 7 / 8, one * 1 / 8, one * 5 / 8}
	eightSamples = []int64{one * 15 / 16, one * 5 / 16, one * 9 / 16, one * 1 / 16, one * 13 / 16, one * 7 / 16, one * 3 / 16, one * 11 / 16}
)

func samplePattern(samples int) (pattern []int64, shift uint) {
	switch samples {
	case 1:
		return oneSample, 0
	case 8:
		return eightSamples, 3
	}
	return fourSamples, 2
}

// An extent is the columns [left, right) that a band's triangles touch.
type extent struct{ left, right int }

// drawBand finishes some rows of the picture, and leaves the sample buffers empty.
func (w *worker) drawBand(band int) {
	first := band * bandRows
	last := min(first+bandRows, w.size.Y)
	solid := extent{w.size.X, 0}
	w.merged = w.merged[:0]
	for _, from := range w.workers {
		for _, index := range from.opaque[band] {
			w.cover(w.samples, index, first, last, &solid)
		}
		w.merged = append(w.merged, from.translucent[band]...)
	}
	for y := first; y < last; y++ {
		w.shadeRow(y, y-first, solid)
	}

	for cell := range w.cells() {
		w.seen[band*w.cells()+cell] = -1
		if index := w.samples[cell*bandRows<<w.shift] & indexMask; index != 0 {
			w.seen[band*w.cells()+cell] = w.triangles[index].object
		}
	}

	slices.Sort(w.merged) // by slot, and so by object
	for rest := w.merged; len(rest) > 0; {
		object, veiled := w.triangles[rest[0]].object, extent{w.size.X, 0}
		for ; len(rest) > 0 && w.triangles[rest[0]].object == object; rest = rest[1:] {
			w.cover(w.veil, rest[0], first, last, &veiled)
		}
		for y := first; y < last; y++ {
			w.blendRow(y, y-first, veiled, uint64(256*(1-w.frame.Objects[object].Transparency)))
		}
	}
	for row := range last - first {
		clear(w.span(w.samples, row, solid))
	}
}

// span returns the samples of some pixels in one row of a band.
func (w *worker) span(samples []int64, row int, e extent) []int64 {
	if e.left >= e.right {
		return nil
	}
	return samples[(row*w.size.X+e.left)<<w.shift : (row*w.size.X+e.right)<<w.shift]
}

// cover writes a triangle into the samples where it is the nearest so far.
func (w *worker) cover(samples []int64, index uint32, firstRow, lastRow int, touched *extent) {
	t := &w.triangles[index]
	shift, width, pattern := w.shift&3, int64(w.size.X), w.pattern
	stride := 1 << shift
	top := firstRow << shift
	step := int64(t.nearness.perX) << indexBits
	perX, perY := float64(t.nearness.perX)/one, float64(t.nearness.perY)
	corner := float64(t.nearness.at) - float64(t.nearness.perX)*float64(t.x) - perY*float64(t.y)
	leftmost, rightmost := int64(touched.left), int64(touched.right)
	for j, end := max(int(t.top), top), min(int(t.bottom), lastRow<<shift); j < end; j++ {
		short := &t.upper
		if j >= int(t.middle) {
			short = &t.lower
		}
		a, b := t.long.start+t.long.slope*int64(j), short.start+short.slope*int64(j)
		sample := j & (stride - 1)
		offset := pattern[sample]
		left, right := max((min(a, b)-offset+one-1)>>32, 0), min((max(a, b)-offset+one-1)>>32, width)
		if left >= right {
			continue
		}
		leftmost, rightmost = min(leftmost, left), max(rightmost, right)
		value := int64(corner+perY*float64(j)+perX*float64(left<<32+offset))<<indexBits | int64(index)
		row := int64((j-top)>>shift) * width
		run := samples[int(row+left)<<shift+sample : int(row+right)<<shift]
		for i := 0; uint(i) < uint(len(run)); i += stride {
			run[i] = max(run[i], value)
			value += step
		}
	}
	touched.left, touched.right = int(leftmost), int(rightmost)
}

// A shade holds red, green and blue in 16 bits each, so that shades add up in one step.
type shade = uint64

const lowBytes = 0x00ff_00ff_00ff

func pack(s shade) uint32 {
	s &= lowBytes
	return uint32(s&0xff|s>>8&0xff00|s>>16&0xff0000) | 0xff<<24
}

func unpack(pixel []byte) shade { return shade(pixel[0]) | shade(pixel[1])<<16 | shade(pixel[2])<<32 }

// at returns the triangle's colour at a sample that it covers.
func (t *triangle) at(x, y float32) shade {
	x, y = x-t.x, y-t.y
	channel := func(p *plane) shade { return shade(min(max(int32(p.at+p.perX*x+p.perY*y), 0), 255)) }
	return channel(&t.colour[0]) | channel(&t.colour[1])<<16 | channel(&t.colour[2])<<32
}

func (w *worker) background(y int) shade {
	top, bottom := w.frame.Top, w.frame.Bottom
	t := shade(256 * y / w.size.Y)
	return (unpack([]byte{top.R, top.G, top.B})*(256-t) + unpack([]byte{bottom.R, bottom.G, bottom.B})*t) >> 8 & lowBytes
}

// shadeRow paints a row's background, then shades each pixel once for each triangle in it.
func (w *worker) shadeRow(y, row int, e extent) {
	pixels := w.image.Pix[y*w.image.Stride:][:4*w.size.X]
	background := w.background(y)
	binary.LittleEndian.PutUint32(pixels, pack(background))
	for done := 4; done < len(pixels); done *= 2 {
		copy(pixels[done:], pixels[:done])
	}

	var offsets [8]float32
	for s, offset := range w.pattern {
		offsets[s] = float32(offset) / one
	}
	shift, triangles := w.shift&3, w.triangles
	count, top := 1<<shift, float32(y<<shift)
	samples := w.span(w.samples, row, e)
	for x := e.left; len(samples) >= count; x, samples = x+1, samples[count:] {
		first := samples[0] & indexMask
		var differ int64
		if count == 4 {
			differ = first ^ samples[3] | (first ^ samples[2]) | (first ^ samples[1])
		} else {
			for _, sample := range samples[:count] {
				differ |= first ^ sample
			}
		}
		if differ&indexMask == 0 {
			if first != 0 {
				binary.LittleEndian.PutUint32(pixels[4*x:], pack(triangles[first].at(float32(x)+0.5, top+float32(count-1)/2)))
			}
			continue
		}
		var sum shade
		previous, colour := int64(0), background
		for s, sample := range samples[:count] {
			if index := sample & indexMask; index != previous {
				if previous, colour = index, background; index != 0 {
					colour = triangles[index].at(float32(x)+offsets[s&7], top+float32(s))
				}
			}
			sum += colour
		}
		binary.LittleEndian.PutUint32(pixels[4*x:], pack(sum>>shift))
	}
}

// blendRow lays one translucent object over a row, by as much of each pixel as it is in
// front in. Opacity runs from 0 to 256.
func (w *worker) blendRow(y, row int, e extent, opacity uint64) {
	pixels := w.image.Pix[y*w.image.Stride:][:4*w.size.X]
	veil, solid := w.span(w.veil, row, e), w.span(w.samples, row, e)
	count := 1 << w.shift
	for i := 0; i < len(veil); i += count {
		covered, last := 0, 0
		for s, sample := range veil[i : i+count] {
			if sample > solid[i+s] {
				covered, last = covered+1, s
			}
		}
		if covered == 0 {
			continue
		}
		x := e.left + i>>w.shift
		colour := w.triangles[veil[i+last]&indexMask].at(float32(x)+float32(w.pattern[last])/one, float32(y<<w.shift+last))
		alpha := opacity * uint64(covered) >> w.shift
		binary.LittleEndian.PutUint32(pixels[4*x:], pack((colour*alpha+unpack(pixels[4*x:])*(256-alpha))>>8))
	}
	clear(veil)
}
