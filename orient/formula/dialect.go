package formula

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/gimbal/gimbal/orient"
)

// A dialect is a way to write expressions. Its formats are fmt's.
type dialect struct {
	minus, times string
	pi           string
	beside, over string // between a number and π, and between π and its divisor
	degrees      string // a format of the number
	atan2, hypot string // formats of the two arguments
	helpers      [4]string
	name         func(atom) string // of an angle, a turn, a trig, a part or an entry
	radians      bool
	gofmt        bool // spaces go by precedence and depth
}

func (d dialect) write(s sum) string { return d.writeAt(s, false) }

func (d dialect) equation(left atom, right sum) Equation {
	return Equation{d.atom(left), d.write(right)}
}

// writeAt is told whether the sum is one of several arguments, which gofmt packs.
func (d dialect) writeAt(s sum, nested bool) string {
	if len(s) == 0 {
		return "0"
	}
	space, packed := " ", d.gofmt && (nested || len(s) > 1)
	if d.gofmt && nested {
		space = ""
	}
	var text strings.Builder
	for n, t := range s.tidy() {
		switch {
		case n == 0 && t.negative:
			text.WriteString(d.minus)
		case t.negative:
			text.WriteString(space + d.minus + space)
		case n > 0:
			text.WriteString(space + "+" + space)
		}
		var factors []string
		for _, factor := range t.factors {
			factors = append(factors, d.atom(factor))
		}
		written := strings.Join(factors, d.times)
		if packed {
			written = pack.Replace(written)
		}
		text.WriteString(written)
	}
	return text.String()
}

var pack = strings.NewReplacer(" * ", "*", " / ", "/")

func (d dialect) atom(a atom) string {
	switch a := a.(type) {
	case count:
		return strconv.Itoa(int(a))
	case constant:
		return d.constant(orient.Angle(a))
	case helper:
		return d.helpers[a]
	case atan2:
		return fmt.Sprintf(d.atan2, d.writeAt(a.sin, true), d.writeAt(a.cos, true))
	case hypot:
		return fmt.Sprintf(d.hypot, d.writeAt(unsigned(a.sin), true), d.writeAt(unsigned(a.cos), true))
	}
	return d.name(a)
}

// unsigned drops a sign that a square would.
func unsigned(s sum) sum {
	return s.times(signOf(!slices.ContainsFunc(s, func(t term) bool { return !t.negative })))
}

func (d dialect) constant(a orient.Angle) string {
	if !d.radians {
		return fmt.Sprintf(d.degrees, decimal(a.Degrees()))
	}
	quarters, whole := inQuarters(a)
	if !whole {
		return decimal(a.Radians())
	}
	multiple, text := quarters, d.pi+d.over+"2"
	if quarters%2 == 0 {
		multiple, text = quarters/2, d.pi
	}
	if multiple == 1 {
		return text
	}
	return strconv.Itoa(multiple) + d.beside + text
}

// decimal writes 15 digits at most, which leaves out the rounding of a change of unit.
func decimal(n float64) string {
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(n, 'g', 15, 64), 64)
	return strconv.FormatFloat(rounded, 'f', -1, 64)
}

// interval writes a range, with a bracket at an end that belongs to it.
func (d dialect) interval(r orient.Range) string {
	end := ")"
	if r.Closed {
		end = "]"
	}
	return "[" + d.write(fixed(r.Min)) + ", " + d.write(fixed(r.Max)) + end
}
