package diagnose

import (
	"slices"
	"strings"
	"sync"

	"github.com/gimbal/gimbal/orient"
)

// A frameMap carries a rotation from some frame's axes to the Reference's. It is [orient.Pose.In]
// as two products, which is quick enough to try every frame.
type frameMap struct{ left, right orient.Quaternion }

func (p frameMap) of(q orient.Quaternion) orient.Quaternion { return p.left.Mul(q).Mul(p.right) }

// A mappedFrame is a frame with its frameMap, and with whether a known program has its world or its body.
type mappedFrame struct {
	orient.Frame
	frameMap
	known [2]bool
}

// The two parts of a frame, as indices.
const (
	world = iota
	body
)

func partsOf(f orient.Frame) [2]string { return [2]string{f.World(), f.Body()} }

// frameOfParts returns the zero Frame for parts that differ in handedness.
func frameOfParts(parts [2]string) orient.Frame {
	f, _ := orient.ParseFrame(strings.Trim(parts[world]+"-"+parts[body], "-"))
	return f
}

// signedPermutations are the 48 ways to lay three axes along three others, the identity first.
var signedPermutations = sync.OnceValue(func() (all []orient.Matrix) {
	for _, order := range permutations {
		for signs := range 8 {
			var m orient.Matrix
			for column, row := range order {
				m[row][column] = float64(1 - 2*(signs>>column&1))
			}
			all = append(all, m)
		}
	}
	return all
})

// everyFrame lists all 1152 frames.
var everyFrame = sync.OnceValue(func() (all []mappedFrame) {
	for _, w := range signedPermutations() {
		for _, b := range signedPermutations() {
			if f, ok := orient.FrameOf(w, b); ok {
				known := [2]bool{ownerOf(world, f) != "", ownerOf(body, f) != ""}
				all = append(all, mappedFrame{f, frameMap{turnOfAxes(w), turnOfAxes(b).Conj()}, known})
			}
		}
	}
	return all
})

var frameMaps = sync.OnceValue(func() map[orient.Frame]frameMap {
	all := map[orient.Frame]frameMap{}
	for _, f := range everyFrame() {
		all[f.Frame] = f.frameMap
	}
	return all
})

func frameMapOf(f orient.Frame) frameMap { return frameMaps()[f] }

// turnOfAxes returns the rotation to some axes. Left-handed ones are all reversed first, which
// changes nothing as long as both the world's and the body's are.
func turnOfAxes(m orient.Matrix) orient.Quaternion {
	d := m.Det()
	r, _ := orient.FromMatrix(m.Mul(orient.Matrix{{d, 0, 0}, {0, d, 0}, {0, 0, d}})) // its determinant is 1
	return r.Quaternion()
}

// otherOwners name the well-known axes that are no platform's, or are better known by this name.
var otherOwners = [2]map[string]string{
	world: {"ENU": "ROS", "NED": "Aerospace"},
	body:  {"RDF": "an OpenCV camera", "RUB": "an OpenGL camera", "LUF": "a glTF model"},
}

// ownerOf names a program that has a frame's world, or its body; "" if none does.
func ownerOf(part int, f orient.Frame) string {
	initials := partsOf(f)[part]
	if owner, ok := otherOwners[part][initials]; ok {
		return owner
	}
	if at := slices.IndexFunc(platforms, func(p orient.Convention) bool { return partsOf(p.Frame())[part] == initials }); at >= 0 {
		return platforms[at].Title()
	}
	return ""
}

// platformWith returns the first platform that has a frame.
func platformWith(f orient.Frame) (orient.Convention, bool) {
	for _, p := range platforms {
		if p.Frame() == f {
			return p, true
		}
	}
	return orient.Convention{}, false
}

// axesAlong says where the axes that are a matrix's columns lie: "−y, −z, x".
func axesAlong(m orient.Matrix) string {
	var along []string
	for column := range 3 {
		for row := range 3 {
			if m[row][column] != 0 {
				along = append(along, map[bool]string{true: "−"}[m[row][column] < 0]+orient.Axis(row).String())
			}
		}
	}
	return strings.Join(along, ", ")
}

// assumedAxes stand in for those that neither side names. Any would do, since only the difference is told.
var assumedAxes = frameOfParts([2]string{"ENU", "FLU"})
