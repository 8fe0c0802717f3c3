package table

import (
	"bytes"
	"errors"
	"regexp"
	"slices"
	"strconv"

	"github.com/gimbal/gimbal/orient/internal/label"
	"github.com/gimbal/gimbal/orient/internal/number"
)

// The lines that R, pandas and spreadsheets put among a table's rows.
var (
	// furniture matches the size of a table, and the types of its columns.
	furniture = regexp.MustCompile(`^(?:\[\d+ rows x \d+ columns\]|(?:<\w+> *)+)$`)
	// elision matches a line that stands for rows that were left out.
	elision = regexp.MustCompile(`^\s*(?:(?:(?:\.\.\.?|[…⋮])[\s│┆]*){3,}$|│ … |# \S+ (?:with )?[\d,]+ more rows?\b|\[ reached .*omitted)`)
	// summary matches the first cell of a row that sums up the others.
	summary = regexp.MustCompile(`(?i)^(?:(?:grand |sub)?totals?|summe?|gesamt|mean|average|avg|median|std|stdev|(?:min|max)(?:imum)?|count)[.:]?$`)
)

var (
	errElided  = errors.New("the printout leaves out rows there: save the whole table as CSV")
	errSummary = errors.New("it sums up the other rows")
	errWrapped = errors.New("starts other columns of a printout that was too wide: save the table as CSV")
)

// The values that have a space in them, in a table that is aligned by spaces.
var (
	dateAndTime   = regexp.MustCompile(`(\d{4}-\d\d-\d\d) (\d\d:\d\d)`)
	numberAndUnit = regexp.MustCompile(`(\d) (°|(?:deg|rad|[muµn]?s)\b)`)
)

// closeUp takes the spaces out of the values in a line.
func closeUp(line []byte) []byte {
	return numberAndUnit.ReplaceAll(dateAndTime.ReplaceAll(line, []byte("${1}T$2")), []byte("$1$2"))
}

// hasRowNames reports whether a header that is one name short leaves out that of the first column, as R and pandas do.
// It might as well leave out the last, so the rows have to show it.
func (f *Format) hasRowNames(names []string, header, row []byte) bool {
	if len(names) != f.Width-1 || f.blankFrom(len(names)) {
		return false
	}
	allQuoted := bytes.HasPrefix(header, []byte{'"'}) && bytes.HasPrefix(row, []byte{'"'}) && bytes.Count(row, []byte{'"'}) < 2*f.Width
	indent := func(line []byte) int { return len(line) - len(bytes.TrimLeft(line, " ")) }
	overNothing := f.separator == ' ' && indent(header) > indent(row)+len(f.Sample[0][0])
	if overNothing || allQuoted && (f.counts(0) || !f.rises(0) || f.rises(1)) {
		return true
	}
	first := label.Parse(names[0])
	fitsSecond := first.Part != "" || first.IsClock() && f.rises(1)
	return (f.separator == ' ' || f.separator == '\t') && string(f.Sample[0][0]) == "1" && f.counts(0) && fitsSecond
}

// counts reports whether a column of the sample goes up by one in each row.
func (f *Format) counts(column int) bool {
	first, err := strconv.Atoi(string(f.Sample[0][column]))
	for i, row := range f.Sample {
		if err != nil || string(row[column]) != strconv.Itoa(first+i) {
			return false
		}
	}
	return len(f.Sample) > 2
}

func (f *Format) rises(column int) bool {
	return slices.IsSortedFunc(f.Sample, func(a, b [][]byte) int {
		x, _ := number.Parse(a[column])
		y, _ := number.Parse(b[column])
		if x < y || x == y && bytes.Compare(a[column], b[column]) < 0 {
			return -1
		}
		return 1
	})
}

// indexName returns the name that pandas prints for its index, alone on the line under the header.
// An index of dates that has no name is the time.
func (f *Format) indexName(under []byte) (name string, ok bool) {
	fields := f.Split(nil, under)
	alone := f.separator == ' ' && len(fields) <= 2 || len(bytes.Join(fields[1:], nil)) == 0
	switch {
	case alone && IsData(under) && countNumbers(fields) == 0:
		return string(trim(bytes.Join(fields, []byte{' '}))), true
	case bytes.Count(f.Sample[0][0], []byte{':'}) >= 2:
		return "time", false
	}
	return "", false
}

// sumsUp reports whether a row has a word such as "Total" where the others have a time or a number.
func (f *Format) sumsUp(fields [][]byte) bool {
	return len(fields[0]) > 0 && fields[0][0] >= 'A' && summary.Match(fields[0]) && bytes.ContainsAny(f.Sample[0][0], "0123456789")
}

// startsOtherColumns reports whether a line among rows with names is the header of more columns for the same rows.
func (f *Format) startsOtherColumns(line []byte, fields [][]byte) bool {
	isName := func(field []byte) bool { return slices.Contains(f.Names, string(field)) }
	return f.rowNames && line[0] == ' ' && len(fields) == f.Width-1 && countNumbers(fields) == 0 && !isName(fields[0])
}
