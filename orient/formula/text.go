package formula

import (
	"fmt"
	"slices"
	"strings"
	"text/tabwriter"
	"unicode/utf8"

	"github.com/gimbal/gimbal/orient"
)

// lineWidth is where prose and comments are wrapped.
const lineWidth = 96

func (s Sheet) plain() writer {
	return writer{
		Sheet: s,
		dialect: dialect{
			minus: "−", times: " ", pi: "π", over: "/", degrees: "%s°",
			atan2:   "atan2(%s, %s)",
			hypot:   "hypot(%s, %s)",
			helpers: [4]string{"Σ", "Δ", "A", "B"},
			name:    s.symbol,
			radians: s.radians(),
		},
		inline:    "%s",
		factor:    "R%v(%s)",
		transpose: "(%s)ᵀ",
	}
}

// symbol writes an atom in plain text.
func (s Sheet) symbol(a atom) string {
	switch a := a.(type) {
	case angle:
		return s.parameters[a].Symbol
	case turn:
		return s.parameters[a].Symbol + "′"
	case trig:
		return a.letter() + s.symbol(a.of)
	case entry:
		return fmt.Sprintf("%s%d%d", strings.ToLower(s.letter()), a[0]+1, a[1]+1)
	}
	if s.partsClash() {
		return "q" + a.(part).letter()
	}
	return a.(part).letter()
}

func (p part) letter() string { return "wxyz"[p : p+1] }

func (t trig) letter() string {
	letter := "c"
	if t.sine {
		letter = "s"
	}
	if t.half {
		return strings.ToUpper(letter)
	}
	return letter
}

// partsClash reports whether an angle has the name of one of the quaternion's parts.
func (s Sheet) partsClash() bool {
	return slices.ContainsFunc(s.parameters[:], func(p orient.Parameter) bool { return strings.ContainsAny(p.Symbol, "wxyz") })
}

// Sections returns the sheet as [Sheet.Text] has it, in pieces.
func (s Sheet) Sections() Sections { return s.plain().sections() }

// AxisOf returns the axis of the angle that a word of an equation is, or is the sine or cosine of.
func (s Sheet) AxisOf(word string) (axis orient.Axis, ok bool) {
	word = strings.TrimSuffix(strings.TrimPrefix(word, "−"), "′")
	for _, f := range s.factors {
		prefix, found := strings.CutSuffix(word, s.parameters[f.Index].Symbol)
		if found && slices.Contains([]string{"", "C", "S"}, prefix) {
			return f.Axis, true
		}
	}
	return 0, false
}

// named writes an angle's name with its symbol, unless that is the name.
func (w writer) named(a angle) string {
	if p := w.parameters[a]; p.Name != p.Symbol {
		return p.Name + w.say(" %s", a)
	}
	return w.say("%s", a)
}

func (all Sections) inOrder() []Section {
	return []Section{all.Matrix, all.Quaternion, all.FromMatrix, all.FromQuaternion, all.Lock, all.Ranges}
}

func (s Section) heading() string {
	if s.Remark == "" {
		return s.Title
	}
	return s.Title + " (" + s.Remark + ")"
}

// Text returns the sheet for a terminal.
func (s Sheet) Text() string {
	w := s.plain()
	var text strings.Builder
	text.WriteString(s.asked.String() + "\n")
	text.WriteString(wrap("  ", strings.Join(s.about(w.named), " ")))
	for n, section := range w.sections().inOrder() {
		text.WriteString("\n" + section.heading() + "\n")
		for _, block := range section.Blocks {
			text.WriteString(wrap("  ", block.Text))
			for _, e := range block.Equations {
				text.WriteString("    " + e.Left + " = " + e.Right + "\n")
			}
		}
		if n == 0 {
			text.WriteString(w.grid())
		}
	}
	return text.String()
}

// grid writes the matrix in columns, between brackets.
func (w writer) grid() string {
	var text strings.Builder
	columns := tabwriter.NewWriter(&text, 0, 0, 1, ' ', 0)
	for n, row := range w.matrix(w.transposed()) {
		edges := [3][2]string{{"    ⎡", "⎤"}, {w.letter() + " = ⎢", "⎥"}, {"    ⎣", "⎦"}}[n]
		fmt.Fprintf(columns, "    %s %s\t   %s\t   %s\t%s\n", edges[0], w.write(row[0]), w.write(row[1]), w.write(row[2]), edges[1])
	}
	_ = columns.Flush() // a Builder never fails
	return text.String()
}

// wrap breaks prose into lines that each start with a prefix. It never breaks inside brackets.
func wrap(prefix, prose string) string {
	var text, line string
	for _, word := range unbreakable(prose) {
		if line != "" && utf8.RuneCountInString(prefix+line+word) >= lineWidth {
			text, line = text+prefix+line+"\n", ""
		}
		line = strings.TrimPrefix(line+" "+word, " ")
	}
	if line == "" {
		return text
	}
	return text + prefix + line + "\n"
}

func unbreakable(prose string) (words []string) {
	open := false
	for word := range strings.FieldsSeq(prose) {
		if open {
			words[len(words)-1] += " " + word
		} else {
			words = append(words, word)
		}
		last := words[len(words)-1]
		open = strings.Count(last, "[")+strings.Count(last, "(") > strings.Count(last, "]")+strings.Count(last, ")")
	}
	return words
}
