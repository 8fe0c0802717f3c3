package notation

import (
	"errors"
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"github.com/gimbal/gimbal/orient"
)

const longestForm = 200

var (
	bareSequence     = regexp.MustCompile(`^[xyz]-?[xyz]-?[xyz]$`)
	namedSequence    = regexp.MustCompile(`^(intrinsic|extrinsic)-([xyz])-?([xyz])-?([xyz])$`)
	numberedSequence = regexp.MustCompile(`^([123])-([123])-([123])$`)
	factorPattern    = regexp.MustCompile(`^r([xyz])\((?:([-+]?\d+(?:\.\d+)?)([-+])|([-+]))?([abc])([-+]\d+(?:\.\d+)?)?\)[*·]?`)
)

// ParseForm reads up to four parts joined by colons, in any order and letter case: a
// platform, a representation, "deg" or "rad", and "inverse". A platform alone means
// its Euler angles. Examples: "android", "ros:rad", "unity:quat", "Rz(-a)Rx(-b)Ry(c)".
func ParseForm(text string) (Form, error) {
	if len(text) > longestForm {
		return Form{}, fmt.Errorf("a form is at most %d characters long", longestForm)
	}
	var f Form
	seen := map[string]string{}
	for part := range strings.SplitSeq(strings.ToLower(strings.ReplaceAll(text, "−", "-")), ":") {
		part = strings.TrimSpace(part)
		role, err := f.setPart(part)
		if err != nil {
			return Form{}, err
		}
		if earlier, twice := seen[role]; twice {
			return Form{}, fmt.Errorf("the form %q has both %s and %s: give one %s", text, earlier, part, role)
		}
		seen[role] = part
	}
	platform, hasPlatform := f.Platform()
	switch {
	case f.IsZero() && !hasPlatform:
		return Form{}, fmt.Errorf("the form %q needs a platform or a representation, as in aerospace:%s", text, text)
	case f.IsZero():
		return f.As(Euler), nil
	case hasPlatform:
		return f.On(platform), nil
	}
	return f, nil
}

// setPart takes in one part of a form, and returns which of the four it is.
func (f *Form) setPart(part string) (role string, err error) {
	switch part {
	case "":
		return "", errors.New("a form or one of its parts is empty: try aerospace, ros:rad or quat-wxyz")
	case "deg", "degrees", "rad", "radians":
		f.radians = part[0] == 'r'
		return "unit", nil
	case "inverse":
		f.inverse = true
		return "direction", nil
	case "quat":
		f.representation, f.anyOrder = QuaternionWXYZ, true
		return "representation", nil
	}
	for r, row := range representations {
		if row.name == part {
			f.representation = Representation(r)
			return "representation", nil
		}
	}
	c, err := parseConvention(part)
	if err != nil {
		return "", err
	}
	if !c.Frame().IsZero() {
		f.platform = c
		return "platform", nil
	}
	f.representation, f.angles = Euler, c
	return "representation", nil
}

func parseConvention(part string) (orient.Convention, error) {
	if c, ok := orient.Lookup(part); ok {
		return c, nil
	}
	if m := namedSequence.FindStringSubmatch(part); m != nil {
		sequence := orient.Intrinsic
		if m[1] == "extrinsic" {
			sequence = orient.Extrinsic
		}
		return sequence(axisOf(m[2], 'x'), axisOf(m[3], 'x'), axisOf(m[4], 'x'))
	}
	if m := numberedSequence.FindStringSubmatch(part); m != nil {
		return orient.Intrinsic(axisOf(m[1], '1'), axisOf(m[2], '1'), axisOf(m[3], '1'))
	}
	if bareSequence.MatchString(part) {
		axes := strings.ReplaceAll(part, "-", "")
		return orient.Convention{}, fmt.Errorf("libraries disagree on what %q means: say intrinsic-%s (about the body's moved axes) or extrinsic-%[2]s (about the fixed axes)", part, axes)
	}
	if strings.Contains(part, "(") {
		return parseProduct(part)
	}
	return orient.Convention{}, fmt.Errorf("%q is no platform or representation: did you mean %s? (gimbal forms lists them)", part, Nearest(part, partNames()))
}

func axisOf(letter string, first byte) orient.Axis { return orient.Axis(letter[0] - first) }

func parseProduct(part string) (orient.Convention, error) {
	malformed := fmt.Errorf("cannot read the product %q: it needs three turns by a, b and c, as in Rz(-a)Rx(-b)Ry(c) or Rz(90+a)Rx(90-b)Rz(c)", part)
	rest := strings.ReplaceAll(part, " ", "")
	var factors [3]orient.Factor
	for i := range factors {
		m := factorPattern.FindStringSubmatch(rest)
		if m == nil {
			return orient.Convention{}, malformed
		}
		before, _ := strconv.ParseFloat(m[2], 64) // an absent offset is 0
		after, _ := strconv.ParseFloat(m[6], 64)
		factors[i] = orient.Factor{
			Axis: axisOf(m[1], 'x'), Index: int(m[5][0] - 'a'), Negated: m[3]+m[4] == "-",
			Offset: orient.Angle(before+after) * orient.Degree,
		}
		rest = rest[len(m[0]):]
	}
	if rest != "" {
		return orient.Convention{}, malformed
	}
	return orient.Product(factors)
}

func partNames() []string {
	names := []string{"quat", "deg", "rad", "inverse", "ned"}
	for _, row := range representations[QuaternionWXYZ:] {
		names = append(names, row.name)
	}
	for _, group := range [][]orient.Convention{orient.Platforms(), orient.AngleSets(), orient.Sequences()} {
		for _, c := range group {
			names = append(names, c.Name())
		}
	}
	return names
}
