package shape

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"math"
	"runtime"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/gimbal/gimbal/render"
)

// The corners of a square of side 2 about (100, 200, 300), and its two triangles.
var square = [][3][3]float32{{{99, 199, 300}, {101, 199, 300}, {101, 201, 300}}, {{99, 199, 300}, {101, 201, 300}, {99, 201, 300}}}

const squareOBJ = "# a square\nv 99 199 300\nv 101 199 300\nv 101 201 300\nv 99 201 300\nvn 0 0 1\nf 1//1 2//1 -2//1 -1//1\n"

func textSTL() string {
	text := "solid square\n"
	for _, triangle := range square {
		text += " facet normal 0 0 1\n  outer loop\n"
		for _, p := range triangle {
			text += fmt.Sprintf("   vertex %e %e %e\n", p[0], p[1], p[2])
		}
		text += "  endloop\n endfacet\n"
	}
	return text + "endsolid square\n"
}

func binarySTL(header string, count uint32) string {
	data := binary.LittleEndian.AppendUint32(fmt.Appendf(nil, "%-80s", header), count)
	for _, triangle := range square {
		data, _ = binary.Append(append(data, make([]byte, 12)...), binary.LittleEndian, triangle)
		data = append(data, 0, 0)
	}
	return string(data)
}

func TestEveryFormatIsCentredAndScaled(t *testing.T) {
	for name, file := range map[string]string{
		"plain.obj": squareOBJ, "windows.obj": "\ufeff" + strings.ReplaceAll(squareOBJ, "\n", "\r\n"), "mac.obj": strings.ReplaceAll(squareOBJ, "\n", "\r"),
		"text.stl": textSTL(), "capitals.STL": strings.ToUpper(textSTL()), "binary.stl": binarySTL("", 2), "disguised.stl": binarySTL("solid square", 2),
	} {
		loaded, err := Read(strings.NewReader(file), name[len(name)-4:])
		if err != nil {
			t.Errorf("%s: %v", name, err)
			continue
		}
		object := render.Object{Mesh: loaded.Mesh, Axes: [3]r3.Vec{{X: 1}, {Y: 1}, {Z: 1}}}
		for offset, want := range map[float64]bool{-0.72: false, -0.7: true, 0.7: true, 0.72: false} { // its corners touch the unit ball
			if distance, hit := object.Hit(r3.Vec{X: offset, Y: 0.1, Z: 5}, r3.Vec{Z: -1}); hit != want || hit && math.Abs(distance-5) > 1e-6 || loaded.Mesh.Len() != 2 {
				t.Errorf("%s: a ray at %v hits: %v, after %v", name, offset, hit, distance)
			}
		}
	}
}

func TestBrokenFilesAreRefusedWithTheReason(t *testing.T) {
	for _, c := range []struct{ extension, file, want string }{
		{".obj", "", "no triangles"},
		{".obj", "v 0 0 0\nv 1 0 0\nf 1 2 3\n", "line 3: a face uses the vertex \"3\""},
		{".obj", "v 0 0 nan\n", "line 1: a coordinate is not a finite number"},
		{".obj", "v 0 0 x\n", "\"x\" is not a number"},
		{".obj", "v 0 0 0\nf 1 1 1\n", "one point"},
		{".obj", "v 0 0 0\nv 1 0 0\nv 2 0 0\nf 1 2 3\n", "any area"},
		{".obj", strings.Repeat("x", 2<<20), "over 1 MiB"},
		{".stl", "tiny", "too short"},
		{".stl", binarySTL("", 3), "cut off"},
		{".stl", strings.Replace(textSTL(), "vertex", "", 1), "line 7: a facet has 2 corners"},
		{".stl", strings.TrimSuffix(textSTL(), "endsolid square\n"), "cut off"},
		{".stl", binarySTL("", 2_000_001), "over 2 million"},
		{".ply", "ply", ".obj or .stl"},
	} {
		if _, err := Read(strings.NewReader(c.file), c.extension); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%.40q: got %v, want %q", c.file, err, c.want)
		}
	}
}

func TestTooManyTrianglesAreRefusedBeforeTheyAreKept(t *testing.T) {
	file := strings.NewReader("v 0 0 0\nv 1 0 0\nv 0 1 0\n" + strings.Repeat("f 1"+strings.Repeat(" 2 3", 501)+"\n", 2000))
	var before, after runtime.MemStats
	runtime.GC()
	runtime.ReadMemStats(&before)
	s := &soup{counting: true}
	err := readOBJ(file, s)
	runtime.GC()
	runtime.ReadMemStats(&after)
	if err == nil || !strings.Contains(err.Error(), "over 2 million") || after.HeapAlloc > before.HeapAlloc+1<<20 {
		t.Errorf("got %v after %d triangles, with the heap from %d to %d", err, s.faceCount, before.HeapAlloc, after.HeapAlloc)
	}
}

func TestAHeavyModelGetsALightStandIn(t *testing.T) {
	const side = 240
	var file bytes.Buffer
	for n := range side * side {
		fmt.Fprintf(&file, "v %d %d 0\n", n%side, n/side)
		if n%side > 0 && n > side {
			fmt.Fprintf(&file, "f -1 -2 %d %d\n", -2-side, -1-side)
		}
	}
	loaded, err := Read(bytes.NewReader(file.Bytes()), ".obj")
	if err != nil || loaded.Mesh.Len() != 2*(side-1)*(side-1) || loaded.Coarse == nil || loaded.Coarse.Len() > loaded.Mesh.Len()/10 {
		t.Errorf("got %+v, %v", loaded, err)
	}
}

func FuzzRead(f *testing.F) {
	f.Add(squareOBJ, false)
	f.Add(textSTL(), true)
	f.Add(binarySTL("", 2), true)
	f.Fuzz(func(t *testing.T, file string, stl bool) {
		loaded, err := Read(strings.NewReader(file), map[bool]string{false: ".obj", true: ".stl"}[stl])
		if err != nil {
			return
		}
		object := render.Object{Mesh: loaded.Mesh, Axes: [3]r3.Vec{{X: 1}, {Y: 1}, {Z: 1}}}
		if distance, hit := object.Hit(r3.Vec{X: 0.1, Y: 0.2, Z: 5}, r3.Vec{Z: -1}); loaded.Mesh.Len() == 0 || hit && !(math.Abs(distance-5) < 1.01) {
			t.Errorf("%d triangles, hit after %v", loaded.Mesh.Len(), distance)
		}
	})
}
