package notation

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/orient/internal/label"
	"github.com/gimbal/gimbal/orient/internal/lex"
	"github.com/gimbal/gimbal/orient/internal/number"
)

// constructors are the calls whose name fixes the form of their arguments.
var constructors = []struct{ name, form string }{
	{"eigen::quaternion", "quat-wxyz"}, {"glm::quat", "quat-wxyz"}, {"from_quat", "quat-xyzw"},
	{"tf2::quaternion", "ros:quat"}, {"setrpy", "ros:rad"},
	{"three.quaternion", "threejs:quat"}, {"three.euler", "threejs:rad"}, {"iseuler", "threejs:rad"},
	{"quaternion.euler", "unity"},
	{"fquat", "unreal:quat"}, {"frotator", "unreal"},
}

// interpret reads one cluster, and offers the readings if there are several.
func (r reader) interpret(c cluster) (Value, error) {
	v, err := r.settle(c)
	if open, ok := errors.AsType[*AmbiguousError](err); ok {
		if len(c.numbers) == 3 && len(open.Forms) > 0 && looksLikeRadians(c) {
			open.Forms = withRadians(open.Forms)
		}
		for i, f := range open.Forms {
			open.Forms[i] = f.Against(r.form)
			if reading, err := (reader{form: open.Forms[i]}).settle(c); err == nil {
				reading.Notes = nil
				open.Readings = append(open.Readings, reading)
			}
		}
		if len(open.Readings) == 0 && len(open.Forms) > 0 {
			_, err = reader{form: open.Forms[0]}.settle(c) // no reading works: say why
		}
	}
	return v, err
}

func looksLikeRadians(c cluster) bool {
	unit, _ := statedUnit(c) // units that disagree are reported in reading it
	return unit == 0 && !slices.ContainsFunc(c.numbers, func(n lex.Number) bool { return math.Abs(n.Value) > label.MostRadians }) &&
		slices.ContainsFunc(c.numbers, func(n lex.Number) bool { return n.Value != math.Trunc(n.Value) })
}

// withRadians returns each form in radians, and then in degrees.
func withRadians(forms []Form) (both []Form) {
	for _, unit := range []orient.Angle{orient.Radian, orient.Degree} {
		for _, f := range forms {
			if !slices.Contains(both, f.In(unit)) {
				both = append(both, f.In(unit))
			}
		}
	}
	return both
}

func (r reader) settle(c cluster) (Value, error) {
	f, numbers, notes, err := r.layOut(c)
	if err != nil {
		return Value{}, err
	}
	unit, err := statedUnit(c)
	if err != nil {
		return Value{}, err
	}
	if unit != 0 {
		f = f.In(unit)
	}
	var precision number.Precision
	values := make([]float64, len(numbers))
	for i, n := range numbers {
		if n.Imaginary != "" && f.Len() != 4 || n.Unit != "" && !f.IsAngle(i) {
			return Value{}, fmt.Errorf("the number %g has a unit or a letter, which %s in %v cannot have", n.Value, f.Names()[i], f)
		}
		values[i] = n.Value
		if own := label.AngleUnit(n.Unit); own != 0 && own != f.Unit() {
			values[i] *= float64(own / f.Unit())
		}
		if n.Digits == "" {
			n.Digits = "0.000000000000" // an expression is exact
		}
		precision.Add([]byte(n.Digits), values[i])
	}
	v, err := f.Value(values...)
	if err != nil {
		return Value{}, err
	}
	v.Step = precision.Step()
	if f.String() != r.form.String() && (r.form.Len() != f.Len() || f.HasAngles() || f.Len() == 9) || r.loose {
		notes = slices.Insert(notes, 0, fmt.Sprintf("read as %v (%s)", f, f.describe()))
	}
	v.Notes = append(notes, v.Notes...)
	if unit == 0 {
		err = r.doubtUnit(&v)
	}
	return v, err
}

func (f Form) describe() string {
	if f.Len() == 9 {
		return f.Meaning()
	}
	return strings.Join(f.Names(), " ")
}

// layOut finds the cluster's form, and puts its numbers in that form's order.
func (r reader) layOut(c cluster) (f Form, numbers []lex.Number, notes []string, err error) {
	f, count := r.form, len(c.numbers)
	heading := label.Parse(c.heading)
	if f.IsZero() || r.loose {
		for _, known := range constructors {
			own, _ := ParseForm(known.form)
			if strings.Contains(strings.ToLower(c.heading), known.name) && own.Len() == count && !heading.Has("first") {
				return own.Against(f), c.numbers, nil, nil
			}
		}
		if count == 3 && c.names == nil && heading.Has("rotvec", "rvec") {
			f = f.As(RotationVector)
		}
	}
	switch {
	case c.names != nil:
		var order []int
		f, order, err = f.Arrange(c.names)
		for _, i := range order {
			n := c.numbers[i]
			if l := label.Parse(c.names[i]); l.To(label.AngleUnit(l.Unit)) != 1 { // a fraction, such as mrad
				n.Value, n.Digits = n.Value*l.To(label.AngleUnit(l.Unit)), ""
			}
			numbers = append(numbers, n)
		}
		return f, numbers, nil, err
	case count >= 9 && (f.Len() == 9 || f.IsZero() || r.loose || heading.Has("matrix", "dcm")):
		if f.Len() != 9 && heading.Has("dcm") {
			f = f.As(DCM)
		} else if f.Len() != 9 {
			f = f.As(Matrix)
		}
		numbers, notes, err = rotationPart(f, c.numbers, heading)
		return f, numbers, notes, err
	case heading.IsAngle() && count == 3 && !heading.Has("angles", "euler"):
		return f, nil, nil, fmt.Errorf("only %s is named among three numbers: name all three angles, or none", heading.Part)
	case count == 4 && (f.IsZero() || r.loose && f.Len() != 4):
		if c.numbers[3].Unit != "" || heading.Has("axis") {
			return f.As(AxisAngle), c.numbers, nil, nil
		}
		return f, nil, nil, withAxisAngle(Form{}.requireCount(4), c.numbers)
	case r.loose && f.Len() != count:
		f = Form{}
	}
	return f, c.numbers, nil, f.requireCount(count)
}

// withAxisAngle adds an axis and an angle to the readings of four numbers that are no
// unit quaternion.
func withAxisAngle(err error, n []lex.Number) error {
	length := orient.Quaternion{W: n[0].Value, X: n[1].Value, Y: n[2].Value, Z: n[3].Value}.Norm()
	if open, ok := errors.AsType[*AmbiguousError](err); ok && length > 1.01 {
		axisAngle := Form{}.As(AxisAngle)
		open.Forms = append(open.Forms, axisAngle, axisAngle.In(orient.Radian))
	}
	return err
}

// rotationPart takes the 3×3 out of a 3×3, 3×4 or 4×4 matrix, row by row.
func rotationPart(f Form, n []lex.Number, heading label.Label) (part []lex.Number, notes []string, err error) {
	across, down := 1, 4
	switch len(n) {
	case 9:
		down = 3
	case 12:
		if n[2].EndsRow && !n[3].EndsRow {
			return nil, nil, errors.New("four rows of three numbers may hold the axes as rows or as columns: give the 3×3 rotation alone")
		}
		notes = []string{"the fourth column, a translation, is left out"}
	case 16:
		lastRow := n[12].Value == 0 && n[13].Value == 0 && n[14].Value == 0
		lastColumn := n[3].Value == 0 && n[7].Value == 0 && n[11].Value == 0
		if !lastRow && !lastColumn || n[15].Value != 1 {
			return nil, nil, errors.New("the 4×4 matrix does not end in 0 0 0 1, so it is no rigid motion")
		}
		notes = []string{"the fourth row and column, with any translation, are left out"}
		if !lastRow {
			heading.Words = []string{"elements"}
		}
	default:
		return nil, nil, f.countError(len(n))
	}
	glm := heading.Has("mat", "dmat") && heading.Has("x", "glm") // mat3x3, glm::mat3
	if glm || heading.Has("elements", "columns") || heading.Has("column", "col") && heading.Has("major") {
		across, down = down, across
		notes = append(notes, "the numbers run column by column, as OpenGL lists them")
	}
	for i := range 9 {
		at := i/3*down + i%3*across
		if at >= len(n) {
			return nil, nil, f.countError(len(n))
		}
		part = append(part, n[at])
	}
	return part, notes, nil
}

// statedUnit returns the unit that the text gives its angles, or 0.
func statedUnit(c cluster) (orient.Angle, error) {
	var units []orient.Angle
	bare := false
	for i, n := range c.numbers {
		if n.Unit == "" && c.names != nil {
			if n.Unit = label.Parse(c.names[i]).Unit; label.AngleUnit(n.Unit) != 0 {
				c.numbers[i].Unit = n.Unit
			}
		}
		if unit := label.AngleUnit(n.Unit); unit == 0 {
			bare = bare || n.Value != 0
		} else if !slices.Contains(units, unit) {
			units = append(units, unit)
		}
	}
	switch {
	case len(units) == 0:
		return label.AngleUnit(label.Parse(c.heading).Unit), nil
	case len(units) > 1 && bare:
		return 0, errors.New("some angles are in degrees, some in radians and some have no unit: give each its unit")
	}
	return units[0], nil
}

// doubtUnit speaks up when angles with no unit look as if they were in the other one.
func (r reader) doubtUnit(v *Value) error {
	largest, whole := 0.0, true
	for i, n := range v.Numbers {
		if v.Form.IsAngle(i) {
			largest, whole = max(largest, math.Abs(n)), whole && n == math.Trunc(n)
		}
	}
	looks, other := "radians", v.Form.In(orient.Radian)
	if v.Form.radians {
		looks, other = "degrees", v.Form.In(orient.Degree)
	}
	switch {
	case v.Form.radians && largest <= label.MostRadians, !v.Form.radians && (largest > label.MostRadians || whole):
		return nil
	case r.loose:
		return &AmbiguousError{Question: "the angles have no unit, and look like " + looks, Forms: []Form{other, v.Form}}
	}
	v.note("the angles look like %s: if they are, the form is %v", looks, other)
	return nil
}
