package formula

import (
	"fmt"
	"strings"
)

var latexLetters = strings.NewReplacer(
	"α", `\alpha`, "β", `\beta`, "γ", `\gamma`, "δ", `\delta`, "θ", `\theta`, "κ", `\kappa`, "φ", `\varphi`, "ψ", `\psi`, "ω", `\omega`,
	"Φ", `\Phi`, "₁", "_1", "₂", "_2", "′", "'",
)

func (s Sheet) latexWriter() writer {
	return writer{
		Sheet: s,
		dialect: dialect{
			minus: "-", times: " ", pi: `\pi`, over: "/", degrees: `%s^\circ`,
			atan2:   `\operatorname{atan2}(%s, %s)`,
			hypot:   `\operatorname{hypot}(%s, %s)`,
			helpers: [4]string{`\Sigma`, `\Delta`, "A", "B"},
			name:    s.latexSymbol,
			radians: s.radians(),
		},
		inline:    "$%s$",
		factor:    "R_%v(%s)",
		transpose: `\bigl(%s\bigr)^{\mathsf{T}}`,
	}
}

func (s Sheet) latexSymbol(a atom) string {
	plain := s.symbol(a)
	switch a := a.(type) {
	case trig:
		return a.letter() + "_{" + s.latexSymbol(a.of) + "}"
	case entry, part:
		if len(plain) > 1 {
			return plain[:1] + "_{" + plain[1:] + "}"
		}
	}
	return latexLetters.Replace(plain)
}

// latex returns the sheet as a piece of a document that has amsmath.
func (s Sheet) latex() string {
	w := s.latexWriter()
	var text strings.Builder
	fmt.Fprintf(&text, "%% %s. It needs \\usepackage{amsmath}.\n", s.command("latex"))
	text.WriteString(wrap("", strings.Join(s.about(w.named), " ")))
	for n, section := range w.sections().inOrder() {
		fmt.Fprintf(&text, "\n\\paragraph{%s.}\n", section.heading())
		for _, block := range section.Blocks {
			text.WriteString(wrap("", block.Text))
			if n == 0 {
				block.Equations = append(block.Equations, Equation{s.letter(), w.bmatrix()})
			}
			text.WriteString(align(block.Equations))
		}
	}
	return text.String()
}

func align(equations []Equation) string {
	if len(equations) == 0 {
		return ""
	}
	var lines []string
	for _, e := range equations {
		lines = append(lines, "  "+e.Left+" &= "+e.Right)
	}
	return "\\begin{align*}\n" + strings.Join(lines, " \\\\\n") + "\n\\end{align*}\n"
}

func (w writer) bmatrix() string {
	var rows []string
	for _, row := range w.matrix(w.transposed()) {
		rows = append(rows, "    "+w.write(row[0])+" & "+w.write(row[1])+" & "+w.write(row[2]))
	}
	return "\\begin{bmatrix}\n" + strings.Join(rows, " \\\\\n") + "\n  \\end{bmatrix}"
}
