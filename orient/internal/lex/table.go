package lex

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/gimbal/gimbal/orient/internal/label"
)

var (
	columnTypes = regexp.MustCompile(`(?m)^(?: *<(?:dbl|int|num|chr|char|fct|lgl|dttm)>)+ *\n|^\[\d+ rows x \d+ columns\]`)
	// seriesFooter ends a pandas Series. Its name is not the heading of what follows.
	seriesFooter = regexp.MustCompile(`^(?:Name: .*, )?(?:Length: \d+, )?dtype: \w+ *$`)
	plainNumber  = regexp.MustCompile(`^[-+]?\.?\d[\d.eE+-]*$`)
)

// stripRowIndex takes off the margins that pandas and R print round a table: the index of each row, the numbers or types of the
// columns, and the footer.
func stripRowIndex(text string) string {
	lines := strings.Split(columnTypes.ReplaceAllString(text, ""), "\n")
	rows := make([][]string, len(lines))
	for i, line := range lines {
		rows[i] = strings.Fields(strings.TrimSuffix(line, `\`))
	}
	for i, header := range rows {
		if seriesFooter.MatchString(lines[i]) {
			lines[i] = ""
			for above := i - 1; above >= 0 && len(rows[above]) == 2 && isIndex(rows[above][0]); above-- {
				lines[above] = rows[above][1]
			}
		}
		loneWordNext := i+2 < len(rows) && len(rows[i+1]) == 1 && !plainNumber.MatchString(rows[i+1][0])
		if loneWordNext && len(rows[i+2]) == len(header)+1 && namesGroup(header) {
			lines[i], lines[i+1] = lines[i+1]+" "+lines[i], "" // the index has a name, on a line of its own
		}
		body := indexedRows(header, rows[i+1:])
		for n, row := range body {
			lines[i+1+n] = strings.Join(row[1:], " ")
		}
		if len(body) > 0 && isIndex(header[0]) {
			lines[i] = ""
		}
	}
	return strings.Join(lines, "\n")
}

// indexedRows returns the rows under a header that have an index before their cells. The header must name a whole group, or
// number its columns, since the first of four numbers under any three words is no index.
func indexedRows(header []string, rows [][]string) [][]string {
	count := 0
	for len(header) >= 3 && count < len(rows) && len(rows[count]) == len(header)+1 && startsWithIndex(rows[count], header, count) {
		count++
	}
	if count == 0 {
		return nil
	}
	numbered := slices.Equal(header, []string{"0", "1", "2", "3"}[:min(len(header), 4)])
	hasFractions := slices.ContainsFunc(rows[:count], func(row []string) bool { return strings.Contains(row[1], ".") })
	named := header[0] == "[,1]" || namesGroup(header)
	if named || numbered && hasFractions {
		return rows[:count]
	}
	return nil
}

func namesGroup(header []string) bool {
	return len(header) >= 3 && !slices.ContainsFunc(header, plainNumber.MatchString) && len(label.All(label.ParseAll(header))) > 0
}

// startsWithIndex reports whether the row at some place starts with its column's name, as in a matrix, or with a whole number
// that is unlike its cells. A row of whole numbers may as well have one too many at its end, unless it starts as tables do.
func startsWithIndex(row, header []string, place int) bool {
	if place < len(header) && row[0] == header[place] || header[0] == "[,1]" && len(row[0]) == 1 {
		return true
	}
	index := strings.Trim(row[0], `"`)
	counts := index == strconv.Itoa(place) || index == strconv.Itoa(place+1)
	return isIndex(index) && (counts || strings.Contains(row[len(row)-1], "."))
}

func isIndex(field string) bool { return strings.Trim(field, "0123456789") == "" }
