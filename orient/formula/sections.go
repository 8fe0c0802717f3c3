package formula

import (
	"fmt"
	"slices"
	"strings"
)

// A Section is one topic of a sheet.
type Section struct {
	Title, Remark string
	Blocks        []Block
}

// A Block is some prose, and the equations that follow it. Either may be empty.
type Block struct {
	Text      string
	Equations []Equation
}

// An Equation is its two sides.
type Equation struct{ Left, Right string }

// Sections are all of a sheet but the entries of its matrix.
type Sections struct {
	Matrix, Quaternion, FromMatrix, FromQuaternion, Lock, Ranges Section
}

// A writer puts a sheet into words and symbols, as plain text or as LaTeX.
type writer struct {
	Sheet
	dialect
	inline    string // a format for symbols among words
	factor    string // a format of an axis and a turn
	transpose string // a format of a product
}

func (w writer) sections() Sections {
	return Sections{w.matrixSection(), w.quaternionSection(), w.fromMatrixSection(), w.fromQuaternionSection(), w.lockSection(), w.rangeSection()}
}

// say is fmt.Sprintf for prose, whose arguments are symbols: sums, atoms, or text in the dialect.
func (w writer) say(format string, symbols ...any) string {
	texts := make([]any, len(symbols))
	for n, symbol := range symbols {
		switch symbol := symbol.(type) {
		case string:
			texts[n] = fmt.Sprintf(w.inline, symbol)
		case sum:
			texts[n] = fmt.Sprintf(w.inline, w.write(symbol))
		default:
			texts[n] = fmt.Sprintf(w.inline, w.atom(symbol))
		}
	}
	return fmt.Sprintf(format, texts...)
}

// listed gives the factors' angles in the order that the form lists them.
func (w writer) listed(angles [3]sum) []Equation {
	equations := make([]Equation, 3)
	for n, value := range angles {
		equations[w.angleAt(n)] = w.equation(w.angleAt(n), value)
	}
	return equations
}

// letter names the matrix on show.
func (s Sheet) letter() string {
	if s.passive() {
		return "D"
	}
	return "M"
}

// factorsProduct writes the matrix on show as its three factors.
func (w writer) factorsProduct() string {
	var factors []string
	for _, f := range w.factors {
		factors = append(factors, fmt.Sprintf(w.factor, f.Axis, w.write(turnOf(f))))
	}
	if w.transposed() {
		return fmt.Sprintf(w.transpose, strings.Join(factors, " "))
	}
	return strings.Join(factors, " ")
}

// turns defines those arguments of the sines in some sums that are not plain angles.
func (w writer) turns(sums ...sum) (equations []Equation) {
	for a, argument := range arguments(sums...) {
		if argument != angle(a) {
			equations = append(equations, w.equation(argument, turnOf(w.factorOf(angle(a)))))
		}
	}
	return equations
}

func (w writer) matrixSection() Section {
	remark := "body to world"
	if w.passive() {
		remark = "world to body"
	}
	m := w.matrix(false)
	equations := append([]Equation{{w.letter(), w.factorsProduct()}}, w.turns(slices.Concat(m[0][:], m[1][:], m[2][:])...)...)
	return Section{"Matrix", remark, []Block{{w.say("%s is cos and %s is sin.", "c", "s"), equations}}}
}

func (w writer) quaternionSection() Section {
	q := w.quaternion()
	equations := w.turns(q[:]...)
	for n, value := range q {
		equations = append(equations, w.equation(part(n), value))
	}
	return Section{"Quaternion", "Hamilton's, body to world", []Block{
		{w.say("%s is cos and %s is sin, of half an angle.", "C", "S"), equations},
		{Text: w.say("Negate all four if %s is negative. The pose stays the same.", part(0))},
	}}
}

func (w writer) fromMatrixSection() Section {
	const legend = "%s is in row 1 and column 2 of %s. atan2 takes the sine first, and hypot is the length of a pair."
	return Section{"Angles from the matrix", "away from lock", []Block{
		{w.say(legend, entry{0, 1}, w.letter()), w.listed(w.fromMatrix())},
	}}
}

func (w writer) fromQuaternionSection() Section {
	h := w.fromQuaternion()
	var equations []Equation
	for half, p := range h.pairs {
		equations = append(equations, w.equation(helper(half), product(atan2(p))))
	}
	for half, p := range h.pairs {
		equations = append(equations, w.equation(helper(half).size(), product(hypot(p))))
	}
	return Section{"Angles from the quaternion", "", []Block{
		{"It may have any length and either sign. Unlike those above, these formulas stay accurate right up to the lock.", equations},
		{Equations: w.listed(h.angles)},
	}}
}

func (w writer) lockSection() Section {
	left, middle, right := w.angleAt(0), w.angleAt(1), w.angleAt(2)
	still, _ := w.parameters[right].Range.Wrap(rest(w.factors[2]))
	section := Section{Title: "At gimbal lock"}
	for _, l := range w.fromQuaternion().locks {
		at, _ := w.parameters[middle].Range.Wrap(l.at)
		value := w.write(product(count(2), l.kept).shifted(rest(w.factors[0]))) + " = " + w.write(w.lockedFromMatrix())
		section.Blocks = append(section.Blocks, Block{
			w.say("At %s, where %s, only %s counts, so let", w.atom(middle)+" = "+w.write(fixed(at)), w.atom(l.lost.size())+" = 0", w.counted(l)),
			[]Equation{w.equation(right, fixed(still)), {w.atom(left), value}},
		})
	}
	return section
}

func (w writer) rangeSection() Section {
	var ranges []string
	for a, p := range w.parameters {
		ranges = append(ranges, w.say("%s to %s", angle(a), w.interval(p.Range)))
	}
	section := Section{Title: "Ranges", Blocks: []Block{
		{Text: fmt.Sprintf("Add or subtract whole turns to bring %s, %s and %s.", ranges[0], ranges[1], ranges[2])},
	}}
	if a, ok := w.limited(); ok {
		equations := w.listed(w.second())
		for n := range equations {
			equations[n].Left = w.atom(turn(n))
		}
		section.Blocks = append(section.Blocks, Block{w.say("If %s will not go in, do so with the second solution:", a), equations})
	}
	return section
}

// about says what the numbers are, a sentence an item. Name writes an angle with its symbol or its range.
func (s Sheet) about(name func(angle) string) []string {
	unit := "degrees"
	if s.radians() {
		unit = "radians"
	}
	lines := []string{fmt.Sprintf("The angles are %s, %s and %s, in %s.", name(0), name(1), name(2), unit)}
	if axes := s.form.Axes(); axes != "" {
		lines = append(lines, "The world's axes are "+axes+".")
	}
	if axes := s.form.BodyAxes(); axes != "" {
		lines = append(lines, "The body's axes are "+axes+".")
	}
	if s.form.Frame().LeftHanded() {
		lines = append(lines, "These axes are left-handed, so a positive turn follows the left hand.")
	}
	if s.form.IsInverse() {
		lines = append(lines, "The angles are those of the inverse rotation, world to body.")
	}
	return lines
}
