package shape

import (
	"bytes"
	"encoding/binary"
	"math"
	"math/rand/v2"
	"runtime"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/gimbal/gimbal/render"
)

func TestAWelderKeepsTheFirstPointOfEachCell(t *testing.T) {
	const cells = 5
	rng := rand.New(rand.NewPCG(1, 2))
	w, first := newWelder(cells, 8*cells*cells*cells), map[[3]int][3]float32{}
	for range 20_000 {
		var in [3]int
		var p [3]float32
		for axis := range p {
			in[axis] = rng.IntN(2*cells) - cells
			p[axis] = (float32(in[axis]) + 0.01 + 0.98*rng.Float32()) / cells
		}
		if _, seen := first[in]; !seen {
			first[in] = p
		}
		if index := w.add(p); w.points[index] != first[in] || len(w.points) != len(first) {
			t.Fatalf("%v is welded to %v, want %v", p, w.points[index], first[in])
		}
	}
}

func TestASmallModelFarFromTheOriginKeepsItsShape(t *testing.T) {
	const file = "v 0 0 0\nv 5000000.001 0 0\nv 5000000.003 0 0\nv 5000000.003 0.002 0\nv 5000000.001 0.002 0\nf 2 3 4 5\n"
	loaded, err := Read(strings.NewReader(file), ".obj")
	if err != nil {
		t.Fatal(err)
	}
	object := render.Object{Mesh: loaded.Mesh}
	for x, want := range map[float64]bool{math.Sqrt(0.5) - 1e-4: true, math.Sqrt(0.5) + 1e-4: false} {
		if _, hit := object.Hit(r3.Vec{X: x, Z: 5}, r3.Vec{Z: -1}); hit != want {
			t.Errorf("a ray at %v hits: %v", x, hit)
		}
	}
}

// A cloud shares no corners, and its triangles are too large to shrink on the stand-in's first grid.
func TestACloudOfTrianglesStaysLight(t *testing.T) {
	if testing.Short() {
		t.Skip("it takes long")
	}
	const count = 2*coarseAbove + 20_000
	rng := rand.New(rand.NewPCG(3, 4))
	file := binary.LittleEndian.AppendUint32(make([]byte, stlHeader-4), count)
	for range count {
		centre := [3]float32{rng.Float32(), rng.Float32(), rng.Float32()}
		file = append(file, make([]byte, 12)...)
		for i := range 9 {
			file = binary.LittleEndian.AppendUint32(file, math.Float32bits(centre[i%3]+0.1*rng.Float32()))
		}
		file = append(file, 0, 0)
	}
	var before, after runtime.MemStats
	runtime.GC()
	runtime.ReadMemStats(&before)
	loaded, err := Read(bytes.NewReader(file), ".stl")
	if err != nil {
		t.Fatal(err)
	}
	runtime.GC()
	runtime.ReadMemStats(&after)
	runtime.KeepAlive(file)
	if loaded.Mesh.Len() != count || loaded.Coarse.Len() == 0 || loaded.Coarse.Len() > 2*coarseAbove {
		t.Errorf("%d triangles, and %d in the stand-in", loaded.Mesh.Len(), loaded.Coarse.Len())
	}
	const most = 64 // bytes: three vertices of 16, three indices of 4, and the last page
	if each := int(after.HeapAlloc-before.HeapAlloc) / (count + loaded.Coarse.Len()); each > most {
		t.Errorf("a triangle takes %d bytes", each)
	}
}
