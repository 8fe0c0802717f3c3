package table

import (
	"bytes"
	"regexp"
	"slices"
	"strings"

	"github.com/gimbal/gimbal/orient/internal/label"
)

// withHeader returns the format with its header. Where spaces separate the fields, the values that have
// a space in them are closed up if the header then fits.
func (f *Format) withHeader(lines [][]byte) *Format {
	closed := &Format{separator: ' ', stamped: f.stamped, closed: true}
	if f.separator == ' ' && !bytes.Equal(closeUp(lines[f.Start]), lines[f.Start]) && closed.measure(lines, nil) > 0 {
		closed.findHeader(lines)
	}
	f.findHeader(lines)
	if len(closed.Names) > 0 && len(closed.Names) == closed.Width && (len(f.Names) != f.Width || f.rowNames) {
		return closed
	}
	return f
}

// findHeader looks upward from the first row for the columns' names: a line that names
// an orientation, or failing that the nearest line of words that is as wide as the rows.
func (f *Format) findHeader(lines [][]byte) {
	var units []string
	f.skipUpperHeaders(lines)
	start, after := f.Start, 0
	for i := start - 1; i >= 0; i-- {
		names, end := f.namesIn(lines[i]), i+1
		rowNames := IsData(lines[i]) && f.hasRowNames(names, lines[i], lines[start])
		if rowNames {
			names = slices.Insert(names, 0, "")
		} else {
			above := lines[max(i-headerReach, 0):i]
			names = f.toldApart(f.underGroups(names, above), above)
		}
		if len(names) > 0 && names[0] == "" && len(label.All(label.ParseAll(names))) > 0 {
			var ownLine bool
			if names[0], ownLine = f.indexName(lines[end]); ownLine {
				end++
			}
		}
		labels := label.ParseAll(names)
		fits := len(names) == f.Width || len(names) < f.Width && f.blankFrom(len(names))
		switch telling := len(label.All(labels)) > 0; {
		case len(names) < 3, !fits && isSentence(names):
		case !slices.ContainsFunc(labels, func(l label.Label) bool { return len(l.Words) > 0 }):
			if units == nil && after == 0 {
				units, after = names, i+1
			}
		case telling && (fits || IsData(lines[i])), fits && f.Names == nil && IsData(lines[i]):
			for n := range min(len(names), len(units)) {
				if unit := strings.Trim(units[n], "-=()[]"); unit != "" {
					names[n] += " (" + unit + ")"
				}
			}
			f.Names, f.Start, f.rowNames = names, max(end, after), rowNames
			if fits {
				f.Width = len(names)
			}
			if telling {
				return
			}
		}
	}
}

// skipUpperHeaders drops a first row that is no row: one of several lines of a header, such as the
// bodies' numbers, which has a word where the rows have numbers and the names soon under it.
func (f *Format) skipUpperHeaders(lines [][]byte) {
	const reach = 4
	if len(f.Sample) < 2 || countNumbers(f.Sample[0][:2]) >= countNumbers(f.Sample[1][:2]) {
		return
	}
	for i := f.Start + 1; i < min(f.Start+reach, len(lines)); i++ {
		if countNumbers(f.Split(nil, lines[i])) >= 3 {
			return
		}
		if names := f.namesIn(lines[i]); len(names) == f.Width && !slices.Contains(names, "") {
			f.Start, f.Sample = i+1, f.Sample[1:]
			return
		}
	}
}

// headerReach is how many lines over the names may add to them.
const headerReach = 8

// underGroups joins parts, such as X, with the line over them, in which a group's name stands over its first part
// and blanks over the others. A column with no part has its whole name there.
func (f *Format) underGroups(names []string, above [][]byte) []string {
	if len(above) == 0 || len(names) < 3 || f.separator == ' ' {
		return names
	}
	line := above[len(above)-1]
	over := f.namesIn(line)
	if len(over) == 0 || len(over) > f.Width || !slices.ContainsFunc(f.Split(nil, line), isBlank) {
		return names
	}
	over = append(over, make([]string, f.Width)...)
	joined := slices.Concat(names, make([]string, max(f.Width-len(names), 0)))
	labels, grouped := label.ParseAll(joined), false
	incomplete := names[0] == "" && over[0] != "" || distinct(names) < len(names)
	var end int
	for first := 0; first < f.Width; first = max(end, first+1) {
		for end = first; end < f.Width && (end == first || over[end] == "" || over[end] == over[first]); end++ {
			if labels[end].Part == "" || labels[end].Stem != "" {
				break
			}
		}
		isGroup := over[first] != "" && end-first >= 3 && (incomplete || first > 0 && label.Parse(over[first]).Role() != label.Unknown)
		repeated := end > first+1 && over[first+1] != "" // toldApart knows which of several such lines to take
		if isGroup && !repeated {
			for n := first; n < end; n++ {
				joined[n] = over[first] + " " + joined[n]
			}
		} else if joined[first] == "" {
			joined[first] = over[first]
		}
		grouped = grouped || isGroup && (!repeated || names[0] == "")
	}
	if !grouped {
		return names
	}
	return withoutLastBlanks(joined)
}

func isBlank(field []byte) bool { return len(field) == 0 }

func distinct(names []string) int { return len(slices.Compact(slices.Sorted(slices.Values(names)))) }

func withoutLastBlanks(names []string) []string {
	for len(names) > 0 && names[len(names)-1] == "" {
		names = names[:len(names)-1]
	}
	return names
}

// identifiers matches a header's line of serial numbers, which would make poor names.
var identifiers = regexp.MustCompile(`^\W*ID\W`)

// toldApart gives names that come twice the words that stand over them, as in "Rotation X" and "Position X".
func (f *Format) toldApart(names []string, above [][]byte) []string {
	for i := len(above) - 1; i >= 0 && distinct(names) < len(names); i-- {
		over := f.Split(nil, above[i])
		if len(over) != len(names) {
			break
		}
		longer := slices.Clone(names)
		for n, name := range names {
			spans := func(beside int) bool { return beside >= 0 && beside < len(over) && bytes.Equal(over[n], over[beside]) }
			if spans(n-1) || spans(n+1) {
				longer[n] = strings.TrimSpace(string(over[n]) + " " + name)
			}
		}
		if distinct(longer) > distinct(names) && !identifiers.Match(above[i]) {
			names = longer
		}
	}
	return names
}

// isSentence reports whether some words are a title, as in "roll, pitch and yaw of the rig".
func isSentence(words []string) bool {
	return slices.ContainsFunc(words, func(word string) bool { return slices.Contains([]string{"and", "of", "the", "with", "from"}, word) })
}

// commentMark leaves a single slash, with which the name of a topic starts.
var commentMark = regexp.MustCompile(`^(?:[#% ]|//+)*`)

// namesIn returns the words of a line, even of a comment, unless it has numbers.
func (f *Format) namesIn(line []byte) (names []string) {
	fields := f.Split(nil, line[len(commentMark.Find(line)):])
	if countNumbers(fields) >= min(2, len(fields)) {
		return nil
	}
	hasTitle := len(fields) == f.Width+1 && f.separator == ' ' && bytes.HasSuffix(fields[0], []byte{':'})
	if hasTitle {
		fields = fields[1:] // "columns:"
	}
	for _, field := range fields {
		if last := len(names) - 1; f.separator == ' ' && last >= 0 && len(field) > 0 && (field[0] == '(' || field[0] == '[') {
			names[last] += " " + string(field)
		} else {
			names = append(names, string(field))
		}
	}
	if f.stamped && len(names) > 0 && monitorStamp.Match(line) {
		names[0] = "time"
	}
	return withoutLastBlanks(names)
}

// blankFrom reports whether the rows have nothing from a column on, as after a last separator.
func (f *Format) blankFrom(column int) bool {
	return !slices.ContainsFunc(f.Sample, func(row [][]byte) bool { return len(bytes.Join(row[column:], nil)) > 0 })
}
