package notation

import (
	"regexp"
	"slices"
	"strings"

	"github.com/gimbal/gimbal/orient/internal/label"
	"github.com/gimbal/gimbal/orient/internal/lex"
)

// A cluster is some numbers of a text that may be one orientation.
type cluster struct {
	numbers []lex.Number
	names   []string // one for each number, or none
	heading string   // the words that lead up to it
}

func (c cluster) named() bool { return c.names != nil }

// clustersOf finds what may be an orientation in a text, leaving out what is named
// as something else.
func clustersOf(text lex.Text) []cluster {
	var clusters []cluster
	var block cluster // named numbers under one heading
	flush := func() {
		clusters = append(clusters, block.groups()...)
		block = cluster{}
	}
	for i, run := range text.Runs {
		words := run.Words
		if i == len(text.Runs)-1 && len(run.Numbers) > 1 && namesFor(run.Numbers, words) == nil && namesFor(run.Numbers, text.After) != nil {
			words = append(slices.Clone(words), text.After...) // [0, 0, 0, 1]  # xyzw
		}
		if name, heading, ok := nameOfSingle(run); ok {
			if heading != "" || slices.Contains(block.names, name) {
				flush()
				block.heading = heading
			}
			block.names, block.numbers = append(block.names, name), append(block.numbers, run.Numbers[0])
			continue
		}
		flush()
		c := cluster{run.Numbers, namesFor(run.Numbers, words), lastLine(words)}
		if c.names != nil {
			clusters = append(clusters, c.groups()...)
		} else if !decoy(c.heading) {
			clusters = append(clusters, c)
		}
	}
	flush()
	return clusters
}

// angleAxisCall matches the calls that take an angle and an axis, in either order.
var angleAxisCall = regexp.MustCompile(`(?i)angle_?axis|axis_?angle`)

// joinScalars makes one run of a scalar and a vector that are a quaternion, or an angle and
// its axis, so that the vector is not taken for three angles.
func joinScalars(runs []lex.Run) []lex.Run {
	for i := 1; i < len(runs); i++ {
		first, second := runs[i-1], runs[i]
		scalar, vector, order := first, second, "wxyz"
		if len(first.Numbers) == 3 {
			scalar, vector, order = second, first, "xyzw"
		}
		if len(scalar.Numbers) != 1 || len(vector.Numbers) != 3 || decoy(lastLine(vector.Words)) {
			continue
		}
		whole := lex.Run{Numbers: slices.Concat(first.Numbers, second.Numbers)}
		switch words := label.Parse(lastLine(first.Words) + " " + joinWords(second.Words)); {
		case angleAxisCall.MatchString(lastLine(first.Words)) && !label.Parse(joinWords(second.Words)).Has("angle", "axis"):
			angle := "angle"
			if words.Has("eigen", "glm") {
				angle += " (rad)"
			}
			for _, part := range order {
				whole.Words = append(whole.Words, lex.Word{Text: strings.Replace(string(part), "w", angle, 1)})
			}
		case words.Has("angle", "axis", "euler"):
			continue
		case len(scalar.Words) > 0 && label.Parse(scalar.Words[len(scalar.Words)-1].Text).Has("w", "real", "scalar"):
			whole.Words = []lex.Word{{Text: order}}
		case words.Has("quat", "quaternion"):
			whole.Words = []lex.Word{{Text: "quaternion"}}
		default:
			continue
		}
		runs = slices.Replace(runs, i-1, i+1, whole)
	}
	return runs
}

// nameOfSingle returns the name of a lone number, and any heading before that.
func nameOfSingle(run lex.Run) (name, heading string, ok bool) {
	if len(run.Numbers) != 1 || len(run.Words) == 0 {
		return "", "", false
	}
	at := len(run.Words) - 1
	for at > 0 && run.Words[at-1].Line == run.Words[at].Line {
		this, before := label.Parse(run.Words[at].Text), label.Parse(run.Words[at-1].Text)
		if len(this.Words) > 0 && !before.IsAngle() && (this.Part != "" || before.Part == "") {
			break
		}
		at-- // "yaw (deg)", "ψ yaw" and "yaw rate" are each one name
	}
	return joinWords(run.Words[at:]), lastLine(run.Words[:at]), true
}

// namesFor finds a name for each number among the words before them: a header line,
// "(x, y, z, w)", "rpy", or the i, j and k of a quaternion.
func namesFor(numbers []lex.Number, words []lex.Word) []string {
	var names []string
	if slices.ContainsFunc(numbers, func(n lex.Number) bool { return n.Imaginary != "" }) {
		for _, n := range numbers {
			names = append(names, "q "+map[string]string{"": "w", "i": "x", "j": "y", "k": "z"}[n.Imaginary])
		}
		return names
	}
	var all []string
	for _, w := range words {
		l := label.Parse(w.Text)
		if len(l.Words) == 0 && len(all) > 0 { // a unit belongs to the name before it
			all[len(all)-1] += " " + w.Text
			continue
		}
		all = append(all, w.Text)
		for _, word := range l.Words {
			if spelt := label.Spell(word); len(spelt) == len(numbers) {
				names = spelt
			}
		}
	}
	if names == nil && len(all) >= len(numbers) {
		names = all[len(all)-len(numbers):]
	}
	labels := label.ParseAll(names)
	// An x, a y and a z among the words before a longer list are prose, not a header.
	if groups := label.Groups(labels); len(groups) == 0 || len(numbers) > 3 && groups[0].Vague(labels) {
		return nil
	}
	return names
}

// groups returns the orientations among a cluster's named numbers.
func (c cluster) groups() (found []cluster) {
	if decoy(c.heading) && len(c.names) <= 4 {
		return nil
	}
	labels := label.ParseAll(c.names)
	for _, group := range label.Groups(labels) {
		if group.Vague(labels) && len(found) > 0 {
			continue
		}
		part := cluster{heading: c.heading}
		for _, i := range slices.Sorted(slices.Values(group.Members)) {
			part.names, part.numbers = append(part.names, c.names[i]), append(part.numbers, c.numbers[i])
		}
		found = append(found, part)
	}
	return found
}

func decoy(heading string) bool {
	l := label.Parse(heading)
	// A matrix is often called T, and a rotation's heading may mention a time.
	l.Words = slices.DeleteFunc(l.Words, func(w string) bool { return len(w) == 1 })
	l.Stem = strings.Join(l.Words, " ")
	return l.Decoy() && !l.Has("rotation", "orientation", "quaternion", "quat", "attitude", "euler", "matrix", "qx", "yaw") ||
		l.Has("covariance", "velocity", "rate", "rates")
}

func lastLine(words []lex.Word) string {
	start := len(words)
	for start > 0 && words[start-1].Line == words[len(words)-1].Line {
		start--
	}
	return joinWords(words[start:])
}

func joinWords(words []lex.Word) string {
	var texts []string
	for _, w := range words {
		texts = append(texts, w.Text)
	}
	return strings.Join(texts, " ")
}

// joined returns all the text's numbers as one cluster, for those that words cut into
// pieces: "axis: 0 0 1, angle: 90" or "row 1 … row 2 …". It fails if a word could
// change their order.
func joined(text lex.Text, f Form) (c cluster, ok bool) {
	var axis, angle []lex.Number
	ok = true
	for _, run := range text.Runs {
		heading := lastLine(run.Words)
		l := label.Parse(heading)
		switch {
		case decoy(heading):
			continue
		case l.Has("axis") && len(run.Numbers) == 3:
			axis = run.Numbers
		case l.Has("angle", "theta") && len(run.Numbers) == 1:
			angle = run.Numbers
		}
		names := f.Names()
		own := len(c.numbers) < len(names) && len(run.Words) > 0 && strings.EqualFold(run.Words[len(run.Words)-1].Text, names[len(c.numbers)])
		ok = ok && (own || heading == "" || l.Has("row") || len(c.numbers) == 0 && !l.IsAngle() && len(run.Numbers) > 1)
		c.numbers, c.heading = append(c.numbers, run.Numbers...), c.heading+" "+heading
	}
	if axis != nil && angle != nil {
		return cluster{append(slices.Clone(axis), angle...), []string{"x", "y", "z", "angle"}, c.heading}, true
	}
	return c, ok
}
