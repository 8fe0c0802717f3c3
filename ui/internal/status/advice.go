package status

import (
	"strings"

	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/orient/notation"
)

// Explain returns an error's text, with any advice in the window's words, which name no flag.
func Explain(err error) string { return notation.Wording(inWords).Explain(err) }

// Notes returns the notes on some input, with their advice in the window's words.
func Notes(notes []string, advice []notation.Advice) []string {
	return notation.Wording(inWords).Notes(notes, advice)
}

func inWords(a notation.Advice) string {
	opening := a.Problem + ": "
	if a.When != "" {
		opening += a.When + ", "
	}
	switch a.Remedy {
	case notation.UseForm:
		return opening + formsInWords(a)
	case notation.UseClock:
		return opening + "give the clock as " + a.Clock + " on the command line"
	case notation.NameColumns:
		return opening + "name them and their form on the command line"
	case notation.NumberColumns:
		return opening + "give the columns' positions on the command line"
	case notation.PairRows:
		return a.Problem + " in a known form, or named angles beside a quaternion or a matrix"
	}
	return a.Problem
}

func formsInWords(a notation.Advice) string {
	const listed = 4
	if len(a.Columns) > 0 {
		return "choose one"
	}
	var names []string
	for _, form := range a.Forms {
		name := form.String()
		if form.HasAngles() && form.Unit() == orient.Degree {
			name += ":deg" // or else a known layout's unit would stay in force
		}
		names = append(names, name)
	}
	if len(names) > listed {
		return "give the form, such as " + strings.Join(names[:listed-1], " or ")
	}
	return "use the form " + strings.Join(names, " or ")
}
