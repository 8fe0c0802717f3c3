package scene

import (
	"cmp"
	"strings"

	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/orient/formula"
)

// Symbols is a matrix in symbols, in which cψ is cos ψ and sψ is sin ψ. Each entry is
// one or two signed terms, such as "−sψcφ".
type Symbols [3][3][]string

// FactorName writes one of a convention's factors with its angle's symbol: "Ry(−φ)".
func FactorName(c orient.Convention, factor int) string {
	if !within(factor, len(c.Factors())) {
		return ""
	}
	f := c.Factors()[factor]
	return "R" + f.Axis.String() + "(" + strings.ReplaceAll(f.Argument(c.Parameters()[f.Index].Symbol), "-", "−") + ")"
}

// Expand returns a convention's three factor matrices, and their product M. It is [formula.Expand], written as text.
func Expand(c orient.Convention) (factors [3]Symbols, product Symbols) {
	f, m := formula.Expand(c)
	return [3]Symbols{symbolsOf(c, f[0]), symbolsOf(c, f[1]), symbolsOf(c, f[2])}, symbolsOf(c, m)
}

func symbolsOf(c orient.Convention, m formula.Matrix) (symbols Symbols) {
	for entry := range 9 {
		var texts []string
		for n, term := range m[entry/3][entry%3] {
			sign := ""
			if term.Negative {
				sign = "−"
			} else if n > 0 {
				sign = "+"
			}
			texts = append(texts, sign+trigsText(c, term.Trigs))
		}
		if texts == nil {
			texts = []string{"0"}
		}
		symbols[entry/3][entry%3] = texts
	}
	return symbols
}

// trigsText writes a product of sines and cosines: "sψcφ".
func trigsText(c orient.Convention, trigs []formula.Trig) (text string) {
	for _, trig := range trigs {
		letter, argument := "c", c.Parameters()[trig.Factor.Index].Symbol
		if trig.Sine {
			letter = "s"
		}
		if trig.OfTurn {
			argument = "(" + trig.Factor.Argument(argument) + ")"
		}
		text += letter + argument
	}
	return cmp.Or(text, "1")
}
