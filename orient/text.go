package orient

import (
	"fmt"
	"strconv"
	"strings"
)

// MarshalText writes the frame as [Frame.String] does.
func (f Frame) MarshalText() ([]byte, error) { return []byte(f.String()), nil }

// UnmarshalText reads what [ParseFrame] does.
func (f *Frame) UnmarshalText(text []byte) error {
	read, err := ParseFrame(string(text))
	if err != nil {
		return err
	}
	*f = read
	return nil
}

// ParseFrame reads the initials of any world and any body, in any letter case: "NWU-FLU", "ENU"
// or "RDF" alone, or "none". It refuses axes that are not perpendicular, and a world and a body
// that differ in handedness.
func ParseFrame(text string) (f Frame, err error) {
	world, body, both := strings.Cut(strings.ToUpper(text), "-")
	switch {
	case strings.EqualFold(text, noAxes):
	case !both && isThreeOf(world, worldLetters):
		f.world, err = parseTriad(world)
	case !both && isThreeOf(world, bodyLetters):
		f.body, err = parseTriad(world)
	case isThreeOf(world, worldLetters) && isThreeOf(body, bodyLetters):
		return parseBoth(world, body)
	case isThreeOf(world, bodyLetters) && isThreeOf(body, worldLetters):
		err = fmt.Errorf("the world comes before the body: write %s-%s", body, world)
	default:
		err = fmt.Errorf("%.60q is no set of axes: give three of E, W, N, S, U, D for the world "+
			"and three of F, B, R, L, U, D for the body, as in NED-FRD", text)
	}
	return f, err
}

// parseBoth reads a frame that has both a world and a body.
func parseBoth(world, body string) (f Frame, err error) {
	f.world, err = parseTriad(world)
	if err == nil {
		f.body, err = parseTriad(body)
	}
	switch {
	case err != nil:
		return Frame{}, err
	case f.mixedHandedness():
		return Frame{}, fmt.Errorf("the world %v is %s and the body %v is %s, so no rotation takes one to the other: "+
			"reverse one axis, as in %v-%v", f.world, f.world.handedness(), f.body, f.body.handedness(), f.world.withHandednessOf(f.body), f.body)
	}
	return f, nil
}

// MarshalText writes the Name, and then the axes if they are not that name's own:
// "aerospace", "kuka:ENU-FLU", "aerospace:none". It reads back ==.
func (c Convention) MarshalText() ([]byte, error) { return []byte(c.fullName()), nil }

// UnmarshalText reads a name that [Lookup] knows, with or without a colon and axes after it.
func (c *Convention) UnmarshalText(text []byte) error {
	name, axes, hasAxes := strings.Cut(string(text), ":")
	read, err := parseName(name)
	if err == nil && hasAxes {
		err = read.frame.UnmarshalText([]byte(axes))
	}
	if err != nil {
		return err
	}
	*c = read
	return nil
}

// fullName is what MarshalText writes.
func (c Convention) fullName() string {
	name := c.exactName()
	if c.frame == c.definition().ownFrame {
		return name
	}
	return name + ":" + c.frame.String()
}

// exactName is the Name, unless that rounds a product's offset: then the offsets are in radians.
func (c Convention) exactName() string {
	if named, _ := Lookup(c.Name()); named.def == c.def {
		return c.Name()
	}
	var name strings.Builder
	for _, f := range c.Factors() {
		sign := "+"
		if f.Negated {
			sign = "-"
		}
		offset := strconv.FormatFloat(f.Offset.Radians(), 'g', -1, 64)
		fmt.Fprintf(&name, "R%v(%srad%s%s)", f.Axis, offset, sign, c.Parameters()[f.Index].Name)
	}
	return name.String()
}
