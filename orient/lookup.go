package orient

import (
	"strings"

	"github.com/gimbal/gimbal/orient/internal/sequence"
)

// Lookup finds a convention by any name that the command line takes for it, in any letter
// case: a Name, "ned", a sequence such as "3-2-1" or "intrinsic-z-y-x", or a product such
// as "Rz(-a)Rx(-b)Ry(c)". A bare "zyx" is not found, since libraries disagree on it.
// [Convention.UnmarshalText] takes the same names, and says what is wrong with a bad one.
func Lookup(name string) (Convention, bool) {
	c, err := parseName(name)
	return c, err == nil
}

func parseName(name string) (Convention, error) {
	name = strings.ToLower(strings.TrimSpace(name))
	name = strings.ReplaceAll(name, "−", "-")
	if c, ok := lookupName(name); ok {
		return c, nil
	}
	kind, turns, err := sequence.Parse(name)
	if err != nil {
		return Convention{}, err
	}
	var f [3]Factor
	for i, turn := range turns {
		f[i] = Factor{Axis(turn.Axis), turn.Index, turn.Negated, Angle(turn.Offset)}
	}
	switch kind {
	case sequence.Intrinsic:
		return Intrinsic(f[0].Axis, f[1].Axis, f[2].Axis)
	case sequence.Extrinsic:
		return Extrinsic(f[0].Axis, f[1].Axis, f[2].Axis)
	}
	return Product(f)
}

// lookupName finds a platform, an angle set or a sequence by its Name. Aerospace is also called "ned".
func lookupName(name string) (Convention, bool) {
	if name == "ned" {
		name = "aerospace"
	}
	for _, group := range [...][]Convention{platforms, angleSets, sequences} {
		for _, c := range group {
			if c.Name() == name {
				return c, true
			}
		}
	}
	return Convention{}, false
}
