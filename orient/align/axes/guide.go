package axes

import (
	"math"
	"slices"

	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/orient/notation"
)

// A Guide asks for moves of a sensor until only one way to read it is left.
type Guide struct {
	current  notation.Form
	columns  []string
	readings []reading

	numbers   held
	wanted    int // how many of the moves
	tries     [moveCount]int
	failures  int // since all the moves last agreed
	complaint string
}

// An Answer is how to read a sensor so that the model follows it.
type Answer struct {
	Form    notation.Form
	Columns []string     // in the form's order
	Heading orient.Angle // that the flat pose has in that form
}

// NewGuide starts on some columns, which are now read in a form.
func NewGuide(current notation.Form, columns []string) *Guide {
	return &Guide{current: current, columns: columns, readings: readingsOf(current, columns), wanted: usualMoves}
}

// Next returns the move that is wanted, and how many of all the moves come before it. Once none is, done is all.
func (g *Guide) Next() (m Move, done, all int) {
	at := slices.IndexFunc(g.numbers[:g.wanted], func(n []float64) bool { return n == nil })
	if at < 0 {
		return Move{}, g.wanted, g.wanted
	}
	return moves[at], at, g.wanted
}

// Complaint says why the next move is asked for again, or is "" if it is new.
func (g *Guide) Complaint() string { return g.complaint }

// Take takes the columns' numbers while the next move is held. Once the moves are all made and agree,
// it returns the answer.
func (g *Guide) Take(numbers []float64) (a Answer, found bool) {
	_, move, all := g.Next()
	if move == all || len(numbers) != len(g.columns) {
		return Answer{}, false
	}
	g.numbers[move], g.complaint = slices.Clone(numbers), ""
	g.tries[move]++
	fits := fitsTo(g.readings, g.numbers)
	if len(fits) == 0 {
		g.askAgain(move)
		return Answer{}, false
	}
	g.failures = 0
	if _, done, _ := g.Next(); done < all {
		return Answer{}, false
	}
	best, _ := likeliest(fits, g.current.Frame())
	if g.wanted < moveCount && slices.ContainsFunc(fits, best.rivals) {
		g.wanted++
		return Answer{}, false
	}
	a = Answer{Form: In(best.form, best.frame), Heading: best.heading}
	for _, at := range best.order {
		a.Columns = append(a.Columns, g.columns[at])
	}
	return a, true
}

// askAgain forgets the move that is most likely to blame, or all of them if that has not helped.
func (g *Guide) askAgain(last int) {
	const patience = 5
	g.failures++
	blamed := g.suspect(last)
	switch {
	case last == flat:
		g.complaint = "it does not seem to lie flat: " + moves[flat].care
	case g.hardlyMoved(last):
		blamed, g.complaint = last, "it has hardly moved: go further, and hold it there"
		g.failures--
		g.tries[last]--
	case g.failures >= patience:
		g.numbers, g.tries, g.failures, g.wanted = held{}, [moveCount]int{}, 0, usualMoves
		g.complaint = "the moves do not fit together, so start again. Keep it away from iron, and let it settle at each"
	case blamed != last:
		g.complaint = "this move and the last do not fit together, so one may have gone the wrong way. Once more, as the model shows"
	default:
		g.complaint = "that was not quite it: " + moves[last].care
	}
	g.numbers[blamed] = nil
}

// suspect returns a move without which the others agree: the one that has been tried least, and of
// those the last, unless another leaves a far likelier fit.
func (g *Guide) suspect(last int) int {
	const aTry, benefit = 1000, 6 // in a fit's cost
	blamed, least := last, math.Inf(1)
	for move := noseUp; move < moveCount; move++ {
		fits := g.fitsWithout(move)
		if len(fits) == 0 {
			continue
		}
		_, doubt := likeliest(fits, g.current.Frame())
		doubt += float64(aTry * g.tries[move])
		if move != last {
			doubt += benefit
		}
		if doubt < least {
			blamed, least = move, doubt
		}
	}
	return blamed
}

// fitsWithout returns the fits to all but a move, if it has been made.
func (g *Guide) fitsWithout(move int) []fit {
	others := g.numbers
	if others[move] == nil {
		return nil
	}
	others[move] = nil
	return fitsTo(g.readings, others)
}

// hardlyMoved goes by the likeliest reading of the moves before.
func (g *Guide) hardlyMoved(move int) bool {
	f, _ := likeliest(g.fitsWithout(move), g.current.Frame())
	from, _ := f.rotation(g.numbers[flat])
	to, read := f.rotation(g.numbers[move])
	return read && from.AngleTo(to) < leastMove
}
