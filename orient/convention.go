package orient

import (
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"
)

// A Convention says what three Euler angles mean: the turns they stand for, their
// names and ranges and, for a platform, its axes. The zero value is intrinsic-zyx.
type Convention struct {
	def   *definition
	frame Frame
}

// A Factor is one of the three turns in a convention's product, M = F₀ F₁ F₂. It
// turns about Axis by Offset plus, or if Negated minus, the angle at Index.
type Factor struct {
	Axis    Axis
	Index   int // which of the three angles, in the order they are listed
	Negated bool
	Offset  Angle
}

// A Parameter describes one of a convention's three angles.
type Parameter struct {
	Name   string // "yaw"
	Symbol string // "ψ"
	Range  Range
}

// A definition is the data of a convention. Conventions that differ only in their axes share one.
type definition struct {
	name, title string
	factors     [3]Factor
	parameters  [3]Parameter
	order       QuaternionOrder
	ownFrame    Frame // a platform's axes, before any WithFrame
	headingSign Angle // the first angle times this, +1 or −1, is the compass heading; 0 if there is no heading
}

func (c Convention) definition() *definition {
	if c.def == nil {
		return &defaultDefinition
	}
	return c.def
}

// Name returns the name used on the command line, such as "windows8".
func (c Convention) Name() string { return c.definition().name }

// Title returns the name for people, such as "Windows 8".
func (c Convention) Title() string { return c.definition().title }

// String returns the Name.
func (c Convention) String() string { return c.Name() }

// Factors returns the three turns, from left to right in the product.
func (c Convention) Factors() [3]Factor { return c.definition().factors }

// Parameters describes the three angles, in the order they are listed.
func (c Convention) Parameters() [3]Parameter { return c.definition().parameters }

// QuaternionOrder returns the order in which the platform lists a quaternion.
func (c Convention) QuaternionOrder() QuaternionOrder { return c.definition().order }

// Frame returns the convention's axes: zero for a sequence or an angle set.
func (c Convention) Frame() Frame { return c.frame }

// WithFrame returns the same angles, taken in other axes.
func (c Convention) WithFrame(f Frame) Convention { return Convention{c.def, f} }

// Formula returns the product in the angles' names: "Rz(yaw)Ry(pitch)Rx(roll)".
func (c Convention) Formula() string {
	var formula strings.Builder
	for _, f := range c.Factors() {
		formula.WriteString("R" + f.Axis.String() + "(" + f.Argument(c.Parameters()[f.Index].Name) + ")")
	}
	return formula.String()
}

// Argument writes what the factor turns by, given a name for its angle: "90-dec".
func (f Factor) Argument(name string) string {
	offset, sign := "", ""
	if f.Offset != 0 {
		offset, sign = strconv.FormatFloat(f.Offset.Degrees(), 'g', 12, 64), "+"
	}
	if f.Negated {
		sign = "-"
	}
	return offset + sign + name
}

// Turn returns what the factor turns by when its angle has the given value.
func (f Factor) Turn(value Angle) Angle { return f.Offset + f.sign()*value }

// angleFor is the inverse of Turn: it returns the value of the angle at which the factor turns by so much.
func (f Factor) angleFor(turn Angle) Angle { return f.sign() * (turn - f.Offset) }

func (f Factor) sign() Angle {
	if f.Negated {
		return -1
	}
	return 1
}

// proper reports whether the outer axes are the same, as in z-x-z.
func (def *definition) proper() bool { return def.factors[0].Axis == def.factors[2].Axis }

// Intrinsic returns the sequence in which each turn is about the body's moved axes:
// (a, b, c) is R₁(a) R₂(b) R₃(c). No axis may follow itself.
func Intrinsic(first, second, third Axis) (Convention, error) {
	return sequenceNamed("intrinsic-", first, second, third)
}

// Extrinsic returns the sequence in which each turn is about the fixed world axes:
// (a, b, c) is R₃(c) R₂(b) R₁(a). No axis may follow itself.
func Extrinsic(first, second, third Axis) (Convention, error) {
	return sequenceNamed("extrinsic-", first, second, third)
}

func sequenceNamed(prefix string, first, second, third Axis) (Convention, error) {
	if err := checkAxes(first, second, third); err != nil {
		return Convention{}, err
	}
	c, _ := lookupName(prefix + first.String() + second.String() + third.String())
	return c, nil
}

func checkAxes(first, second, third Axis) error {
	switch {
	case min(first, second, third) < X || max(first, second, third) > Z:
		return errors.New("an axis is not x, y or z")
	case first == second || second == third:
		return fmt.Errorf("the sequence turns about %v twice in a row, so it cannot reach every orientation", second)
	}
	return nil
}

// Product returns the convention M = F₀ F₁ F₂ over three angles named a, b and c.
// Each must be used once, and no axis may follow itself. Equal factors give == conventions.
func Product(factors [3]Factor) (Convention, error) {
	if err := checkAxes(factors[0].Axis, factors[1].Axis, factors[2].Axis); err != nil {
		return Convention{}, err
	}
	var used [3]bool
	for _, f := range factors {
		switch {
		case f.Index < 0 || f.Index > 2 || used[f.Index]:
			return Convention{}, errors.New("a product uses each of the angles a, b and c once")
		case math.IsNaN(f.Offset.Radians()) || f.Offset.Abs() > fullTurn:
			return Convention{}, errors.New("an offset in a product lies between -360° and 360°")
		}
		used[f.Index] = true
	}
	return Convention{def: internProduct(factors)}, nil
}

// productDefinition gives three factors the usual names and ranges.
func productDefinition(factors [3]Factor) definition {
	def := definition{factors: factors, parameters: letterParameters("abc", signedTurn, signedTurn, signedTurn)}
	span := signedHalf
	if def.proper() {
		span = unsignedHalf
	}
	middle := factors[1]
	shift := middle.angleFor(0)
	def.parameters[middle.Index].Range = Range{span.Min + shift, span.Max + shift, true}
	return def
}
