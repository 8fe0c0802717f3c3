package notation

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// An AmbiguousError reports numbers that can be read in more than one way.
type AmbiguousError struct {
	Question string     // what is not known, and how to say it on the command line
	Forms    []Form     // the likely answers
	Readings []Value    // the text as each of them reads it, where there is one text
	Columns  [][]string // the columns that go with each of them, where a log has several orientations

	advice *Advice
}

// Error returns the question.
func (e *AmbiguousError) Error() string { return e.Question }

// Unwrap returns the question as an [*Advice], or nil if no form would settle it.
func (e *AmbiguousError) Unwrap() error {
	if e.advice == nil {
		return nil
	}
	return e.advice
}

// adviseBareNumbers ends a question that no form would settle.
const adviseBareNumbers = ": give the numbers alone, in the order of their form"

// An answer is one way to read an input that has been asked about.
type answer struct {
	form    Form
	reading reading
	picked  bool // from among several orientations, which the form alone does not do
}

// read is choose, with a question made ready for the user. Each answer that it offers has been
// tried on the whole input.
func (s *sheet) read(ask request) (reading, error) {
	r, err := s.choose(ask)
	if rivals, ok := errors.AsType[*rivalry](err); ok {
		return r, s.whichOne(rivals.answers())
	}
	open, ok := errors.AsType[*AmbiguousError](err)
	if !ok {
		return r, err
	}
	var answers []answer
	for _, form := range open.Forms {
		r, err = s.choose(request{from: form})
		if rivals, ok := errors.AsType[*rivalry](err); ok && len(answers) == 0 {
			return r, s.whichOne(rivals.answers())
		}
		if err == nil {
			answers = append(answers, answer{form: form, reading: r})
		}
	}
	if len(answers) == 0 {
		return r, errors.New(open.Question + adviseBareNumbers)
	}
	return reading{}, advised(s.question(open.Question, answers))
}

func (r *rivalry) answers() (answers []answer) {
	for _, o := range r.options {
		for _, reading := range o.readings[:min(len(o.readings), 2)] {
			answers = append(answers, answer{reading.form, reading, true})
		}
	}
	return answers
}

func (s *sheet) whichOne(answers []answer) error {
	if !s.pasted() {
		return advised(s.question("there is more than one orientation", answers))
	}
	var titles []string
	for _, a := range answers {
		title := a.reading.find.title
		isNew := title != "" && !slices.Contains(titles, title)
		if isNew && len(titles) < 3 {
			titles = append(titles, title)
		}
	}
	open := s.question("the text holds more than one orientation: give only one, or open it as a log", answers)
	if len(titles) > 1 {
		open.Question = fmt.Sprintf("the text holds more than one orientation (%.200s): give only one", strings.Join(titles, "; "))
	}
	return open
}

func (s *sheet) question(problem string, answers []answer) *AmbiguousError {
	open := &AmbiguousError{Question: problem}
	for _, a := range answers {
		open.Forms = append(open.Forms, a.form)
		switch {
		case s.pasted():
			v := s.value(a.reading)
			v.Notes, v.Advice = nil, nil
			open.Readings = append(open.Readings, v)
		case a.picked:
			open.Columns = append(open.Columns, s.columnNames(a.reading.at))
		}
	}
	return open
}

// advised adds the answers to a question that so far only states its problem. Any other error is returned as it is.
func advised(err error) error {
	open, ok := errors.AsType[*AmbiguousError](err)
	switch {
	case !ok:
	case len(open.Forms) == 0:
		open.Question += adviseBareNumbers
	default:
		open.advice = &Advice{Problem: open.Question, Remedy: UseForm, Forms: open.Forms, Columns: open.Columns}
		open.Question = open.advice.Error()
	}
	return err
}

var shellWord = regexp.MustCompile(`^[A-Za-z_/][\w./-]*$`)

// columnNames returns how the user can name some columns: their names, where those can be
// typed and are their own, or else their positions.
func (s *sheet) columnNames(at []int) []string {
	names := pick(s.names, at)
	for i, name := range names {
		if !shellWord.MatchString(name) || slices.Index(s.names, name) != at[i] {
			return positions(at)
		}
	}
	return names
}

func positions(at []int) (positions []string) {
	for _, index := range at {
		positions = append(positions, strconv.Itoa(index+1))
	}
	return positions
}

// columnsOf lists some columns for a message, as they were written.
func (s *sheet) columnsOf(at []int) string {
	at = slices.Sorted(slices.Values(at))
	if s.names[at[0]] == "" {
		return strings.Join(positions(at), ", ")
	}
	return strings.Join(pick(s.names, at), ", ")
}
