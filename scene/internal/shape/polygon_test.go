package shape

import (
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r2"
	"gonum.org/v1/gonum/spatial/r3"

	"github.com/gimbal/gimbal/render"
)

func pointsOf(xy ...float64) (points []r2.Vec) {
	for pair := range slices.Chunk(xy, 2) {
		points = append(points, r2.Vec{X: pair[0], Y: pair[1]})
	}
	return points
}

// comb has a back of height 1, with teeth of 1 by 9 that stand 1 apart.
func comb(teeth int) (points []r2.Vec, area float64) {
	points = pointsOf(0, 0, float64(2*teeth), 0)
	for x := float64(2 * teeth); x > 0; x -= 2 {
		points = append(points, pointsOf(x, 1, x-1, 1, x-1, 10, x-2, 10)...)
	}
	return points, float64(11 * teeth)
}

// star has its corners at equal angles, at the given radii.
func star(corners int, radius func(int) float64) (points []r2.Vec, area float64) {
	step := 2 * math.Pi / float64(corners)
	for i := range corners {
		points = append(points, r2.Rotate(r2.Vec{X: radius(i)}, float64(i)*step, r2.Vec{}))
	}
	for i, p := range points {
		area += r2.Norm(p) * r2.Norm(points[(i+1)%corners]) * math.Sin(step) / 2
	}
	return points, area
}

// cutUp reads a face that is laid in a plane, with each point lifted off it by up to warp.
func cutUp(s *soup, points []r2.Vec, plane r3.Rotation, warp float64) error {
	var file strings.Builder
	var indices []string
	for i, p := range points {
		v := plane.Rotate(r3.Vec{X: p.X + 7, Y: p.Y - 3, Z: 5 + warp*math.Sin(3*p.X+5*p.Y)})
		fmt.Fprintln(&file, "v", v.X, v.Y, v.Z)
		indices = append(indices, fmt.Sprint(i+1))
	}
	fmt.Fprintln(&file, "f", strings.Join(indices, " "))
	return readOBJ(strings.NewReader(file.String()), s)
}

// checkCover relies on this: triangles cut from a ring add up to its area with their signs,
// so they cover it once, and nothing else, just when their sizes add up to it too.
func checkCover(t *testing.T, name string, points []r2.Vec, area float64, plane r3.Rotation, warp float64) {
	t.Helper()
	var s soup
	if err := cutUp(&s, points, plane, warp); err != nil {
		t.Fatalf("%s: %v", name, err)
	}
	var signed, size float64
	for _, f := range s.faces {
		part := doubleArea(points[f[0]], points[f[1]], points[f[2]]) / 2
		signed += part
		size += math.Abs(part)
	}
	if math.Abs(signed/area-1) > 1e-9 || math.Abs(size/math.Abs(area)-1) > 1e-9 {
		t.Fatalf("%s: the triangles have area %v, and %v with signs; want %v: %.200s", name, size, signed, area, fmt.Sprint(points))
	}
}

var level = r3.Rotation{Real: 1}

func randomPlane(rng *rand.Rand) r3.Rotation {
	return r3.NewRotation(7*rng.Float64(), r3.Vec{X: rng.NormFloat64(), Y: rng.NormFloat64(), Z: rng.NormFloat64()})
}

func TestAFaceIsCoveredOnceFromAnyCornerInAnyPlane(t *testing.T) {
	teeth, teethArea := comb(5)
	rng := rand.New(rand.NewPCG(1, 2))
	for _, c := range []struct {
		name   string
		points []r2.Vec
		area   float64
	}{
		{"dart", pointsOf(0, 0, 2, 1, 4, 0, 2, 3), 4},
		{"L", pointsOf(0, 0, 2, 0, 2, 1, 1, 1, 1, 2, 0, 2), 3},
		{"collinear", pointsOf(0, 0, 1, 0, 2, 0, 3, 0, 3, 1, 3, 2, 2, 2, 2, 1, 1.5, 1, 1, 1, 1, 2, 0, 2, 0, 1), 5},
		{"repeated", pointsOf(0, 0, 2, 0, 2, 0, 2, 1, 1, 1, 1, 1, 1, 1, 1, 2, 0, 2, 0, 0), 3},
		{"spike", pointsOf(0, 0, 2, 0, 5, 0, 2, 0, 2, 1, 1, 1, 3, 3, 1, 1, 1, 2, 0, 2), 3},
		{"bridged hole", pointsOf(0, 0, 4, 0, 4, 4, 0, 4, 0, 0, 1, 1, 1, 3, 3, 3, 3, 1, 1, 1), 12},
		{"touching squares", pointsOf(0, 0, 1, 0, 1, 1, 2, 1, 2, 2, 1, 2, 1, 1, 0, 1), 2},
		{"spiral", pointsOf(0, 0, 5, 0, 5, 5, 0, 5, 0, 2, 3, 2, 3, 3, 1, 3, 1, 4, 4, 4, 4, 1, 0, 1), 17},
		{"comb", teeth, teethArea},
	} {
		for start := range c.points {
			points := slices.Concat(c.points[start:], c.points[:start])
			for _, winding := range []float64{1, -1} {
				checkCover(t, c.name, points, winding*c.area, level, 0)
				for range 10 {
					checkCover(t, c.name+", tilted", points, winding*c.area, randomPlane(rng), 0)
					checkCover(t, c.name+", warped", points, winding*c.area, randomPlane(rng), 0.01)
				}
				slices.Reverse(points)
			}
		}
	}
}

func TestRandomStarsAreCoveredOnce(t *testing.T) {
	rng := rand.New(rand.NewPCG(3, 4))
	for range 500 {
		points, area := star(4+rng.IntN(60), func(int) float64 { return float64(1 + rng.IntN(5)) })
		checkCover(t, "star", points, area, randomPlane(rng), 0)
	}
}

// blob returns the outline of some squares of a grid, which may touch at their corners and
// enclose holes. Each is joined on through one side, so the outline runs into slits too.
func blob(rng *rand.Rand, squares int) []r2.Vec {
	points := pointsOf(0, 0, 1, 0, 1, 1, 0, 1)
	taken := map[r2.Vec]bool{{X: 1, Y: 1}: true} // by twice their centres
	for len(taken) < squares {
		i := rng.IntN(len(points))
		from, to := points[i], points[(i+1)%len(points)]
		out := r2.Vec{X: to.Y - from.Y, Y: from.X - to.X}
		centre := r2.Add(r2.Add(from, to), out)
		if !taken[centre] {
			taken[centre] = true
			points = slices.Insert(points, i+1, r2.Add(from, out), r2.Add(to, out))
		}
	}
	return points
}

func TestFacesThatTouchThemselvesAreCoveredOnce(t *testing.T) {
	rng := rand.New(rand.NewPCG(7, 8))
	for range 1000 {
		squares := 2 + rng.IntN(30)
		points := blob(rng, squares)
		checkCover(t, "blob", points, float64(squares), level, 0)
		checkCover(t, "tilted blob", points, float64(squares), randomPlane(rng), 0)
	}
}

// coil is a thin strip wound many times, which has ears only at its ends.
func coil(steps int) (points []r2.Vec, area float64) {
	const step, width = 0.5, 0.1
	points = make([]r2.Vec, 2*steps)
	for i := range steps {
		radius := float64(10 + i)
		points[i] = r2.Rotate(r2.Vec{X: radius + width}, float64(i)*step, r2.Vec{})
		points[2*steps-1-i] = r2.Rotate(r2.Vec{X: radius}, float64(i)*step, r2.Vec{})
		if i > 0 {
			area += width * (2*radius - 1 + width) * math.Sin(step) / 2
		}
	}
	return points, area
}

func TestLargeFacesAreCut(t *testing.T) {
	if testing.Short() {
		t.Skip("it takes long")
	}
	points, area := star(100_000, func(i int) float64 { return 1000 + float64(i%2) })
	checkCover(t, "gear", points, area, level, 0)
	points, area = star(10_000, func(i int) float64 { return 1 + 99*float64(i%2) })
	checkCover(t, "burst", points, area, level, 0)
	points, area = coil(5000)
	checkCover(t, "coil", points, area, level, 0)
	points, area = comb(2500)
	checkCover(t, "comb", points, area, level, 0)
	checkCover(t, "upright comb", points, area, r3.NewRotation(math.Pi/2, r3.Vec{Z: 1}), 0)
}

func TestCuttingStopsAtItsLimit(t *testing.T) {
	points, _ := comb(1000)
	s := soup{polygon: polygon{earTests: maxEarTests - 100}}
	if err := cutUp(&s, points, level, 0); !errors.Is(err, errTooIntricate) {
		t.Errorf("got %v", err)
	}
}

func TestAFaceThatCrossesItselfStillEnds(t *testing.T) {
	rng := rand.New(rand.NewPCG(5, 6))
	for range 2000 {
		points := make([]r2.Vec, 4+rng.IntN(12))
		for i := range points {
			points[i] = r2.Vec{X: float64(rng.IntN(4)), Y: float64(rng.IntN(4))}
		}
		var s soup
		if err := cutUp(&s, points, level, 0); err != nil || len(s.faces) > len(points)-2 {
			t.Fatalf("%v: %d triangles, %v", points, len(s.faces), err)
		}
	}
}

func TestANotchStaysOpen(t *testing.T) {
	loaded, err := Read(strings.NewReader("v 2 1 0\nv 1 1 0\nv 1 2 0\nv 0 2 0\nv 0 0 0\nv 2 0 0\nf 1 2 3 4 5 6\n"), ".obj")
	if err != nil {
		t.Fatal(err)
	}
	object := render.Object{Mesh: loaded.Mesh}
	for at, want := range map[r2.Vec]bool{{X: 0.1, Y: 0.2}: false, {X: -0.1, Y: 0.2}: true, {X: 0.1, Y: -0.2}: true} {
		if _, hit := object.Hit(r3.Vec{X: at.X, Y: at.Y, Z: 5}, r3.Vec{Z: -1}); hit != want {
			t.Errorf("a ray at %v hits: %v", at, hit)
		}
	}
}
