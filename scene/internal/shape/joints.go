package shape

import (
	"math/bits"

	"gonum.org/v1/gonum/spatial/r3"
)

// A joint is a point that several faces share.
type joint struct {
	normal [3]float32 // the sum of those faces' normals
	vertex uint32     // the index of its smooth vertex plus one, or 0 while it has none
}

// A jointSet holds the joints of a surface, in the order of their points. A point that is no joint costs only a bit,
// since a model with no shared corners has millions of such points.
type jointSet struct {
	joints []joint
	shared []uint64 // a bit for each point, set if it is a joint
	before []int    // for each word of shared, how many joints the earlier words hold
}

func bitOf(point uint32) (word uint32, bit uint64) { return point / 64, 1 << (point % 64) }

func jointsOf(s *surface) *jointSet {
	words := len(s.points)/64 + 1
	set := &jointSet{shared: make([]uint64, words), before: make([]int, words)}
	seen := make([]uint64, words)
	for _, face := range s.faces {
		for _, corner := range face {
			word, bit := bitOf(corner)
			set.shared[word] |= seen[word] & bit
			seen[word] |= bit
		}
	}
	count := 0
	for word, shared := range set.shared {
		set.before[word] = count
		count += bits.OnesCount64(shared)
	}
	set.joints = make([]joint, count)
	for _, face := range s.faces {
		normal := s.normal(face)
		for _, corner := range face {
			if j := set.at(corner); j != nil {
				j.normal = narrow(r3.Add(vector(j.normal), normal))
			}
		}
	}
	return set
}

// at returns the joint at a point, or nil if the point is in fewer than two faces.
func (set *jointSet) at(point uint32) *joint {
	word, bit := bitOf(point)
	if set.shared[word]&bit == 0 {
		return nil
	}
	return &set.joints[set.before[word]+bits.OnesCount64(set.shared[word]&(bit-1))]
}
