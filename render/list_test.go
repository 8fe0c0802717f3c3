package render

import "testing"

func TestAMeshThatTookOverItsTrianglesCanGrow(t *testing.T) {
	for _, count := range []int{0, 1, pageSize - 1, pageSize, 2*pageSize + 1} {
		triangles := make([][3]uint32, count)
		for i := range triangles {
			triangles[i][0] = uint32(i)
		}
		var m Mesh
		m.AddTriangle(7, 8, 9)
		m.SetTriangles(triangles)
		m.AddTriangle(uint32(count), 0, 0)
		m.AddTriangle(uint32(count+1), 0, 0)
		if m.Len() != count+2 {
			t.Fatalf("%d triangles and 2 more make %d", count, m.Len())
		}
		for i := range m.Len() {
			if got := *m.triangles.at(i); got != [3]uint32{uint32(i), 0, 0} {
				t.Fatalf("of %d triangles, number %d is %v", m.Len(), i, got)
			}
		}
	}
}
