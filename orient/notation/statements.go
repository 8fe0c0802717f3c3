package notation

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/gimbal/gimbal/orient/internal/known"
	"github.com/gimbal/gimbal/orient/internal/label"
)

// noteFrame names a frame whose axes are not the usual ones. Angles that a program prints have a meaning in any frame.
func (r *reading) noteFrame(said known.Said) {
	printedAngles := r.candidate.evidence == byLayout && r.form.HasAngles()
	if said.Name == "" || printedAngles {
		return
	}
	problem := fmt.Sprintf("the frame %q %s", said.Name, said.Note)
	likely := formOfParts(strings.Split(said.Likely, ":"))
	if r.form.Frame() == likely.Frame() {
		r.note("%s", problem)
		return
	}
	r.advise(Advice{Problem: problem, When: "if the numbers are along those", Remedy: UseForm, Forms: []Form{likely}})
}

// takeNamedUnits gives a printout's angles the unit that its own words name, which outranks the user's form as any label does.
func (p *paste) takeNamedUnits() {
	for _, m := range p.matches {
		if m.Unit == "" {
			continue
		}
		for _, at := range m.Numbers {
			p.labels[at] = p.labels[at].In(label.Parse("angle " + m.Unit).Unit)
		}
	}
}

// noteNamesake names the other reading of a spelling that two programs share, unless the user has chosen one.
func (p *paste) noteNamesake(r *reading, req request) {
	from := req.given()
	chosen := from.Len() == r.form.Len() && from.statesRepresentation()
	at := slices.IndexFunc(p.matches, func(m known.Match) bool { return m.Shared && slices.Contains(m.Numbers, r.at[0]) })
	all := r.candidate.at
	hasTranslation := len(all) == 16 && !p.isZero(pick(all, slices.Concat(lastRow, lastColumn)), floatNoise) // which tells the order
	if at < 0 || chosen || hasTranslation {
		return
	}
	other := p.matches[at].Namesake
	r.advise(Advice{
		Problem: other.Program + " has the same spelling, in another order",
		When:    "if the text is from there",
		Remedy:  UseForm,
		Forms:   []Form{formOfParts(strings.Split(other.Form, ":")).Against(from)},
	})
}

// checkCells refuses a log whose cells say that some columns hold no orientation. A cell speaks for the columns of its own
// message, whose names start as its name does, or for the whole log if no columns have been chosen.
func (in *logInput) checkCells(chosen []int) error {
	for column, name := range in.names {
		message, speaks := known.MessageOf(name)
		if !speaks || len(chosen) > 0 && !strings.HasPrefix(in.names[chosen[0]], message) {
			continue
		}
		for _, value := range in.values([]int{column}) {
			if said := known.CellStatement(name, value[0]); said.Refusal != "" {
				return errors.New(said.Refusal)
			}
		}
	}
	return nil
}
