// Package sequence reads the names that spell out three turns, such as "3-2-1",
// "extrinsic-x-y-z" and "rz(-a)rx(-b)ry(c)".
package sequence

import (
	"errors"
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"
)

// A Kind says how a name gives its turns.
type Kind int

// The kinds.
const (
	Intrinsic Kind = iota
	Extrinsic
	Product
)

// A Turn is one of the three turns, in the order written. Unless the Kind is Product, only Axis is set.
type Turn struct {
	Axis    int // 0 is x
	Index   int // 0 is the angle a
	Negated bool
	Offset  float64 // in radians
}

// ErrUnknown marks a name that is not even an attempt at a sequence.
var ErrUnknown = errors.New("no convention has that name")

// offset matches the offset of a turn, which is in degrees unless it ends in "rad".
const offset = `\d+(?:\.\d+)?(?:e[-+]?\d+)?(?:rad)?`

var (
	bare     = regexp.MustCompile(`^[xyz]-?[xyz]-?[xyz]$`)
	named    = regexp.MustCompile(`^(intrinsic|extrinsic)-([xyz])-?([xyz])-?([xyz])$`)
	numbered = regexp.MustCompile(`^([123])-([123])-([123])$`)
	// The groups of factor are the axis, an offset before the angle, the sign after that offset, a sign with no offset,
	// the angle, and an offset after it.
	factor = regexp.MustCompile(`^r([xyz])\((?:([-+]?` + offset + `)([-+])|([-+]))?([abc])([-+]` + offset + `)?\)[*·]?`)
)

// Parse reads a name in lower case. It does not check that the turns make a convention.
func Parse(name string) (Kind, [3]Turn, error) {
	if m := named.FindStringSubmatch(name); m != nil {
		kind := Intrinsic
		if m[1] == "extrinsic" {
			kind = Extrinsic
		}
		return kind, turnsAbout(m[2:], 'x'), nil
	}
	if m := numbered.FindStringSubmatch(name); m != nil {
		return Intrinsic, turnsAbout(m[1:], '1'), nil
	}
	if bare.MatchString(name) {
		axes := strings.ReplaceAll(name, "-", "")
		return 0, [3]Turn{}, fmt.Errorf("libraries disagree on what %q means: "+
			"say intrinsic-%s (about the body's moved axes) or extrinsic-%[2]s (about the fixed axes)", name, axes)
	}
	if !strings.Contains(name, "(") {
		return 0, [3]Turn{}, fmt.Errorf("%.60q: %w", name, ErrUnknown)
	}
	turns, ok := parseProduct(name)
	if !ok {
		return 0, [3]Turn{}, fmt.Errorf("cannot read the product %.200q: "+
			"it needs three turns by a, b and c, as in Rz(-a)Rx(-b)Ry(c) or Rz(90+a)Rx(90-b)Rz(c)", name)
	}
	return Product, turns, nil
}

// turnsAbout returns turns about three axes, each named by one character. The character x names the first axis.
func turnsAbout(axes []string, x byte) (turns [3]Turn) {
	for i := range turns {
		turns[i].Axis = int(axes[i][0] - x)
	}
	return turns
}

func parseProduct(name string) (turns [3]Turn, ok bool) {
	rest := strings.ReplaceAll(name, " ", "")
	for i := range turns {
		m := factor.FindStringSubmatch(rest)
		if m == nil {
			return turns, false
		}
		turns[i] = Turn{
			Axis:    int(m[1][0] - 'x'),
			Index:   int(m[5][0] - 'a'),
			Negated: m[3]+m[4] == "-",
			Offset:  radians(m[2], m[6]),
		}
		rest = rest[len(m[0]):]
	}
	return turns, rest == ""
}

// radians adds up offsets. Degrees are added as degrees, so that 100 and -10 are exactly 90.
func radians(offsets ...string) float64 {
	var inDegrees, inRadians float64
	for _, text := range offsets {
		digits, isRadians := strings.CutSuffix(text, "rad")
		n, _ := strconv.ParseFloat(digits, 64) // an absent offset is 0, and a huge one is infinite
		if isRadians {
			inRadians += n
		} else {
			inDegrees += n
		}
	}
	return inDegrees*(math.Pi/180) + inRadians
}
