package notation

import (
	"errors"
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
	phrase phrase // the part of Question that mentions forms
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
	form         Form
	reading      reading
	needsColumns bool // it is one of several orientations, so the form alone does not pick it
}

// read chooses the orientation of an input, or returns a question for the user. Each answer that the question
// offers has been tried on the whole input.
func (in *input) read(req request) (reading, error) {
	r, err := in.choose(req)
	if several, ok := errors.AsType[*ambiguityError](err); ok {
		return r, in.policy.askWhichOrientation(several.answers())
	}
	question, ok := errors.AsType[*AmbiguousError](err)
	if !ok {
		return r, err
	}
	var answers []answer
	for _, form := range question.Forms {
		r, err = in.choose(request{from: form})
		if several, ok := errors.AsType[*ambiguityError](err); ok && len(answers) == 0 {
			return r, in.policy.askWhichOrientation(several.answers())
		}
		if err == nil {
			answers = append(answers, answer{form: form, reading: r})
		}
	}
	if len(answers) == 0 {
		return r, &Advice{Problem: question.Question + adviseBareNumbers, Remedy: NoRemedy, phrase: question.phrase}
	}
	tried := in.newQuestion(question.Question, answers)
	tried.phrase = question.phrase
	return reading{}, advised(tried)
}

func (e *ambiguityError) answers() (answers []answer) {
	for _, t := range e.tied {
		for _, reading := range t.readings[:min(len(t.readings), 2)] {
			answers = append(answers, answer{reading.form, reading, true})
		}
	}
	return answers
}

func (in *input) newQuestion(problem string, answers []answer) *AmbiguousError {
	question := &AmbiguousError{Question: problem}
	for _, a := range answers {
		question.Forms = append(question.Forms, a.form)
		in.policy.addAnswer(question, a)
	}
	return question
}

// advised adds the answers to a question that so far only states its problem. Any other error is returned as it is.
func advised(err error) error {
	question, ok := errors.AsType[*AmbiguousError](err)
	switch {
	case !ok:
	case len(question.Forms) == 0:
		question.Question += adviseBareNumbers
	default:
		question.advice = &Advice{Problem: question.Question, Remedy: UseForm, Forms: question.Forms, Columns: question.Columns}
		question.advice.phrase = question.phrase
		question.Question = question.advice.Error()
	}
	return err
}

var shellWord = regexp.MustCompile(`^[A-Za-z_/][\w./-]*$`)

// columnNames returns how the user can name some columns: their names, where those can be
// typed and are their own, or else their positions.
func (in *input) columnNames(at []int) []string {
	names := pick(in.names, at)
	for i, name := range names {
		if !shellWord.MatchString(name) || slices.Index(in.names, name) != at[i] {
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
func (in *input) columnsOf(at []int) string {
	at = slices.Sorted(slices.Values(at))
	if in.names[at[0]] == "" {
		return strings.Join(positions(at), ", ")
	}
	return strings.Join(pick(in.names, at), ", ")
}
