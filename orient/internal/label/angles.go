package label

import (
	"slices"

	"github.com/gimbal/gimbal/orient"
)

var (
	synonyms = map[string][]string{
		"yaw": {"heading", "azimuth"}, "azimuth": {"yaw", "heading"}, "roll": {"bank"},
	}
	// flight names each axis's angle in the one sequence where everyone agrees on
	// the names: the product z-y-x.
	flight = [3][]string{{"roll", "phi", "bank"}, {"pitch", "theta"}, {"yaw", "psi", "heading", "azimuth"}}
)

// Order finds which of three labels is each of a convention's angles. It fails if
// the names are not that convention's.
func Order(c orient.Convention, labels []Label) (order []int, ok bool) {
	parameters, factors := c.Parameters(), c.Factors()
	var axes [3]orient.Axis
	plain := true
	for _, f := range factors {
		axes[f.Index] = f.Axis
		plain = plain && !f.Negated && f.Offset == 0
	}
	_, named := orient.Lookup(c.Name())
	bare := named && plain && (c.Frame().IsZero() || parameters[0].Name == "a")
	zyx := factors[0].Axis == orient.Z && factors[1].Axis == orient.Y && factors[2].Axis == orient.X

	schemes := []func(int) []string{
		func(i int) []string {
			p := parameters[i]
			names := append([]string{p.Name, Parse(p.Symbol).Part}, synonyms[p.Name]...)
			if c == orient.Windows8 && i == 0 {
				return names[:2] // its heading runs against its yaw
			}
			return names
		},
		func(i int) []string { return []string{parameters[i].Name[:1]} },
		func(i int) []string { return only(bare, axes[i].String()) },
		func(i int) []string { return only(bare && zyx, flight[axes[i]]...) },
	}
	for _, namesOf := range schemes {
		order = order[:0]
		for i := range parameters {
			at := slices.IndexFunc(labels, func(l Label) bool { return slices.Contains(namesOf(i), l.Part) })
			if at >= 0 && !slices.Contains(order, at) {
				order = append(order, at)
			}
		}
		if len(order) == 3 {
			return order, true
		}
	}
	return nil, false
}

func only(when bool, names ...string) []string {
	if !when {
		return nil
	}
	return names
}
