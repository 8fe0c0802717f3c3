package formula

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// A source is what a language's template is filled with. Its expressions are already in the language.
type source struct {
	Header   []string // paragraphs
	Names    []string // of the angles, in their order
	Degrees  bool
	FullTurn string // as a factor or a divisor
	Slack    string // an angle this close to the open end of its range is taken to be on it

	HalfSines  []sines
	Quaternion []string
	Sines      []sines
	Matrices   []matrixFunction

	Helpers []Equation
	Middle  Equation
	Locks   []lockBranch
	Outer   []Equation
	Second  *secondBranch // nil if the first solution is always in range
	Results []string
}

// A sines names the sine and the cosine of an argument, which is in radians.
type sines struct{ Sin, Cos, Of string }

type matrixFunction struct {
	Passive bool // it gives D
	Rows    [3][]string
}

// A lockBranch is taken when the Lost size is nothing beside the Kept one.
type lockBranch struct {
	Lost, Kept, Comment string
	Steps               []Equation
}

// A secondBranch is taken when an Angle, wrapped From the start of its half turn, is not Below the end.
type secondBranch struct {
	Angle, Wrapped, From, Below, Back string
	Steps                             []Equation
}

// A coder writes a sheet's expressions in a language, and in that language's comments.
type coder struct {
	Sheet
	dialect
	language Language
	comment  dialect
}

func (s Sheet) coder(l Language) coder {
	code := dialect{
		minus: "-", times: " * ", pi: l.pi, beside: " * ", over: " / ", degrees: "%s",
		atan2:   l.atan2 + "(%s, %s)",
		hypot:   l.hypot + "(%s, %s)",
		helpers: l.helpers,
		name:    s.identifier,
		radians: s.radians(),
		gofmt:   l.Name == "go",
	}
	if !s.radians() {
		code.atan2 += " / " + l.degree
	}
	comment := dialect{minus: "-", pi: "pi", over: "/", degrees: "%s", name: s.identifier, radians: s.radians()}
	return coder{s, code, l, comment}
}

// identifier names an atom in code. Sines go by their angles' initials where those differ.
func (s Sheet) identifier(a atom) string {
	switch a := a.(type) {
	case part:
		return "q" + a.letter()
	case trig:
		initials := []byte{s.parameters[0].Name[0], s.parameters[1].Name[0], s.parameters[2].Name[0]}
		mark := string(initials[angleIn(a.of)])
		slices.Sort(initials)
		if len(slices.Compact(initials)) < 3 {
			mark = strconv.Itoa(int(angleIn(a.of)) + 1)
		}
		return strings.ToLower(a.letter()) + mark
	}
	return s.parameters[a.(angle)].Name
}

func (s Sheet) source(l Language) source {
	c := s.coder(l)
	src := source{Header: c.header(), Names: s.form.Names(), Degrees: !s.radians(), FullTurn: c.write(fixed(fullTurn)), Slack: "1e-12"}
	if s.radians() {
		src.Slack = "1e-14"
	}
	c.addForward(&src)
	c.addBackward(&src)
	return src
}

func (c coder) header() []string {
	w := writer{Sheet: c.Sheet, dialect: c.comment, factor: "R%v(%s)", transpose: "the transpose of %s"}
	w.asked = w.form // the header is of M, even beside D
	ranged := func(a angle) string { return c.identifier(a) + " " + c.comment.interval(c.parameters[a].Range) }
	return slices.Concat(
		[]string{c.command(c.language.Name)},
		c.about(ranged),
		[]string{"M = " + w.factorsProduct() + " takes a column vector from body to world.", "The quaternion is Hamilton's, of M, with its scalar first."},
	)
}

func (c coder) addForward(src *source) {
	q, m := c.quaternion(), c.matrix(c.form.IsInverse())
	src.Quaternion, src.HalfSines = c.writeAll(q[:]), c.sines(arguments(q[:]...), true)
	src.Sines = c.sines(arguments(slices.Concat(m[0][:], m[1][:], m[2][:])...), false)
	src.Matrices = []matrixFunction{{false, c.rows(m)}}
	if c.passive() {
		src.Matrices = append(src.Matrices, matrixFunction{true, c.rows(c.matrix(c.transposed()))})
	}
}

func (c coder) rows(m [3][3]sum) [3][]string {
	return [3][]string{c.writeAll(m[0][:]), c.writeAll(m[1][:]), c.writeAll(m[2][:])}
}

func (c coder) writeAll(sums []sum) (texts []string) {
	for _, s := range sums {
		texts = append(texts, c.write(s))
	}
	return texts
}

func (c coder) sines(of [3]atom, half bool) (all []sines) {
	scale := ""
	if !c.dialect.radians {
		scale = " * " + c.language.degree
	}
	if half {
		scale += " / 2"
	}
	for a, argument := range of {
		text := c.atom(angle(a))
		if argument != angle(a) {
			text = c.write(turnOf(c.factorOf(angle(a))))
		}
		if argument != angle(a) && scale != "" {
			text = "(" + text + ")"
		}
		all = append(all, sines{c.atom(trig{true, half, argument}), c.atom(trig{false, half, argument}), text + scale})
	}
	return all
}

func (c coder) addBackward(src *source) {
	h := c.fromQuaternion()
	src.Helpers = []Equation{
		c.equation(halfSum, product(atan2(h.pairs[halfSum]))),
		c.equation(halfDifference, product(atan2(h.pairs[halfDifference]))),
		c.equation(sumSize, product(hypot(h.pairs[halfSum]))),
		c.equation(differenceSize, product(hypot(h.pairs[halfDifference]))),
	}
	src.Middle = c.equation(c.angleAt(1), h.angles[1])
	for _, l := range h.locks {
		src.Locks = append(src.Locks, c.lockBranch(l))
	}
	src.Outer = []Equation{c.equation(c.angleAt(0), h.angles[0]), c.equation(c.angleAt(2), h.angles[2])}
	limited, isLimited := c.limited()
	if isLimited {
		src.Second = c.secondBranch(limited, src.Slack)
	}
	for a, p := range c.parameters {
		result := c.wrapped(angle(a))
		if isHalf(p.Range) {
			result = p.Name
		}
		src.Results = append(src.Results, result)
	}
}

// wrapped calls the template's own function, which moves an angle by whole turns to the start of its range or above.
func (c coder) wrapped(a angle) string {
	return fmt.Sprintf("wrap(%s, %s)", c.atom(a), c.writeAt(fixed(c.parameters[a].Range.Min), true))
}

func (c coder) lockBranch(l lock) lockBranch {
	right := c.angleAt(2)
	still, _ := c.parameters[right].Range.Wrap(rest(c.factors[2]))
	return lockBranch{
		Lost:    c.atom(l.lost.size()),
		Kept:    c.atom(l.kept.size()),
		Comment: fmt.Sprintf("Gimbal lock: only %s counts, so let %s be %s.", c.comment.write(c.counted(l)), c.atom(right), c.comment.write(fixed(still))),
		Steps:   []Equation{c.equation(c.angleAt(1), fixed(l.at)), c.equation(l.lost, product(l.kept))},
	}
}

func (c coder) secondBranch(limited angle, slack string) *secondBranch {
	span := c.parameters[limited].Range
	below := c.write(fixed(span.Max)) + " - " + slack
	if c.gofmt {
		below = c.writeAt(fixed(span.Max), true) + "-" + slack
	}
	branch := &secondBranch{
		Angle:   c.atom(limited),
		Wrapped: c.wrapped(limited),
		From:    c.writeAt(fixed(span.Min), true),
		Below:   below,
		Back:    c.writeAt(product(limited).shifted(-halfTurn), true),
	}
	for n, value := range c.second() {
		if c.angleAt(n) != limited {
			branch.Steps = append(branch.Steps, c.equation(c.angleAt(n), value))
		}
	}
	return branch
}
