package label

import (
	"cmp"
	"slices"
	"strings"

	"github.com/gimbal/gimbal/orient"
)

var (
	synonyms   = map[string][]string{"yaw": {"heading", "azimuth"}, "azimuth": {"yaw", "heading"}, "roll": {"bank"}}
	initialsOf = map[string][]string{"yaw": {"y", "h"}, "azimuth": {"a", "y", "h"}}
	// looseNames are often angles, but too often something else to make a group.
	looseNames = map[string]string{
		"pan": "yaw", "az": "yaw", "azi": "yaw", "head": "yaw", "course": "yaw", "tilt": "pitch", "el": "pitch", "elev": "pitch",
		"elevation": "pitch", "pa": "twist", "azim": "yaw",
	}
	// flightNames are aviation's names for the factors of a product, from left to right: the outermost is the yaw.
	flightNames = [3][]string{{"yaw", "psi", "heading", "azimuth", "y", "h"}, {"pitch", "theta", "p"}, {"roll", "phi", "bank", "r"}}
	// surveyNames are photogrammetry's names for the turns about x, y and z.
	surveyNames = [3]string{"omega", "phi", "kappa"}
	// ordinals name a sequence's angles in the order they are listed.
	ordinals = [3][]string{{"alpha", "phi1"}, {"beta", "phi"}, {"gamma", "phi2"}}
	// oatNames are the names that some robots have for the turns about z, y and z.
	oatNames = [3]string{"o", "a", "t"}
)

// A scheme gives the names that each of a convention's angles may have.
type scheme [3][]string

// Order finds which of three labels is each of a convention's angles. It fails if
// the names are not that convention's.
func Order(c orient.Convention, labels []Label) (order []int, ok bool) {
	if len(labels) != 3 {
		return nil, false
	}
	for _, s := range schemesOf(c, labels[0]) {
		order = s.match(labels)
		if order != nil {
			return order, true
		}
	}
	return nil, false
}

// Customary reports whether three labels stand in the usual order for a sequence's angles. It serves sequences
// whose angles are named in so many ways that [Order] cannot go by the names alone.
func Customary(c orient.Convention, labels []Label) bool {
	factors := c.Factors()
	var s scheme
	for place, f := range factors {
		switch factors[0].Axis {
		case factors[2].Axis:
			s[f.Index] = []string{[...]string{"phi", "theta", "psi"}[f.Index]}
		case orient.X:
			s[f.Index] = flightNames[orient.Z-f.Axis]
		default:
			s[f.Index] = flightNames[place]
		}
	}
	return slices.Equal(s.match(labels), []int{0, 1, 2})
}

// schemesOf lists the ways in which people name a convention's angles, the most specific first. The first label
// tells whether x, y and z are named as parts of an orientation.
func schemesOf(c orient.Convention, first Label) []scheme {
	parameters, factors := c.Parameters(), c.Factors()
	_, named := orient.Lookup(c.Name())
	plain := named && !slices.ContainsFunc(factors[:], func(f orient.Factor) bool { return f.Negated || f.Offset != 0 })
	sequence := parameters[0].Name == "a" && !slices.Contains(orient.AngleSets(), c)
	bare := plain && (sequence || c.Frame().IsZero())
	product := factors[0].Axis.String() + factors[1].Axis.String() + factors[2].Axis.String()

	var own, initial, byAxis, byCustom, byOrdinal scheme
	for place, f := range factors {
		i, p := f.Index, parameters[f.Index]
		own[i] = append([]string{p.Name, Parse(p.Symbol).Part}, synonyms[p.Name]...)
		initial[i] = append([]string{p.Name[:1]}, initialsOf[p.Name]...)
		if c == orient.Windows8 && i == 0 { // its heading runs against its yaw
			own[i], initial[i] = own[i][:2], initial[i][:1]
		}
		goesByAxis := bare || plain && first.Role() == Orientation
		if goesByAxis {
			byAxis[i] = []string{f.Axis.String()}
		}
		switch {
		case bare && product == "zyx":
			byCustom[i] = flightNames[place]
		case bare && product == "xyz":
			byCustom[i] = []string{surveyNames[place]}
		case bare && product == "zyz":
			byCustom[i] = []string{oatNames[place]}
		}
		if sequence {
			byOrdinal[i] = ordinals[i]
		}
	}
	return []scheme{own, initial, byAxis, byCustom, byOrdinal}
}

// match returns the index of each angle's label, or nil if an angle has none.
func (s scheme) match(labels []Label) (order []int) {
	for _, names := range s {
		at := slices.IndexFunc(labels, func(l Label) bool { return l.isOneOf(names) })
		if at < 0 || slices.Contains(order, at) {
			return nil
		}
		order = append(order, at)
	}
	return order
}

// MayName reports whether a label is one that a convention's angle at some index may have.
func MayName(c orient.Convention, index int, l Label) bool {
	return slices.ContainsFunc(schemesOf(c, l), func(s scheme) bool { return slices.Contains(s[index], l.Part) })
}

// FitPlaces reports whether three names allow their numbers to be a convention's angles in that order. No name may belong
// in another place, and if one is an angle's, the others must look like angles too.
func FitPlaces(c orient.Convention, labels []Label) bool {
	angles, unlike := 0, 0
	for i, l := range labels {
		word := ""
		if len(l.Words) > 0 {
			word = l.Words[len(l.Words)-1]
		}
		if l.Stem == "a" && l.Part == "z" && !labels[(i+1)%3].IsAxis() { // an azimuth, and no accelerometer's z
			word = "az"
		}
		l.Part = cmp.Or(looseNames[word], l.Part)
		misplaced := sharesInitial(word, c, (i+1)%3, (i+2)%3) && !sharesInitial(word, c, i)
		elsewhere := MayName(c, (i+1)%3, l) || MayName(c, (i+2)%3, l)
		switch {
		case l.IsAngle() && elsewhere && !MayName(c, i, l):
			return false
		case l.IsAngle():
			angles++
		case misplaced && !l.IsAxis():
			return false
		case !strings.HasPrefix(word, c.Parameters()[i].Name[:1]) && AngleUnit(l.Unit) == 0:
			unlike++
		}
	}
	return angles == 0 || unlike == 0
}

// sharesInitial reports whether a word starts with the same letter as one of a convention's named angles, as "Rollen" and "yw" do.
func sharesInitial(word string, c orient.Convention, indices ...int) bool {
	return slices.ContainsFunc(indices, func(i int) bool {
		name := c.Parameters()[i].Name
		return len(name) > 1 && strings.HasPrefix(word, name[:1])
	})
}

// isOneOf reports whether the label's part is one of the names. A label with no part goes by its last word,
// since the t of o, a and t is no part in any other name.
func (l Label) isOneOf(names []string) bool {
	return slices.Contains(names, l.Part) || l.Part == "" && len(l.Words) > 0 && slices.Contains(names, l.Words[len(l.Words)-1])
}
