package diagnose

import (
	"cmp"
	"slices"

	"github.com/gimbal/gimbal/orient/notation"
)

// A reportBuilder sums up rows as they pass, and keeps a few to search for causes.
type reportBuilder struct {
	Report
	tallies          []Tally
	failing, passing spread
	worst            pair // the row that fails by most
	single           bool // the last row that could show it was in float32
	excused          bool // a row has passed only as float32
}

func (l *reportBuilder) add(line int, p pair, problem error) {
	const listed, kept = 5, 100
	// A row of 0 and 1 is in the precision of the rows before it.
	l.single = p.single || l.single && suitsFloat32(p.b)
	p.single = l.single
	result, excused := p.judge()
	if problem != nil {
		result.OK, result.Angle = false, halfTurn
	}
	if mirrored(p.a) {
		result.Want = notation.Value{Form: p.b.Form}
	}
	kind := 0
	for !caseKinds[kind].fits(p.a, result.Want) {
		kind++
	}
	l.Rows++
	l.tallies[kind].Rows++
	l.Angle = max(l.Angle, result.Angle)
	if result.OK {
		l.excused = l.excused || excused
		l.passing.add(p, kept)
		return
	}
	l.Failed++
	l.tallies[kind].Failed++
	l.failing.add(p, kept)
	if len(l.Worst) == 0 || result.Angle > l.Worst[0].Angle {
		l.worst = p
	}
	l.Worst = append(l.Worst, Failure{line, p.a, p.b, result.Want, result.Angle, problem})
	slices.SortStableFunc(l.Worst, func(a, b Failure) int { return cmp.Compare(b.Angle, a.Angle) })
	l.Worst = l.Worst[:min(len(l.Worst), listed)]
}

func (l *reportBuilder) finish() Report {
	for kind, tally := range l.tallies {
		tally.Name = caseKinds[kind].name
		if tally.Rows > 0 {
			l.Kinds = append(l.Kinds, tally)
		}
	}
	if l.excused {
		l.Notes = append(l.Notes, float32Note)
	}
	switch {
	case l.Failed == 0 && len(l.passing.pairs) == 1:
		l.Notes = append(l.Notes, weakTest(l.passing.pairs[0])...)
	case l.Failed > 0:
		if l.worst.sound() {
			l.Notes = append(l.Notes, l.worst.nearMiss(l.worst.compare())...)
		}
		failing := l.failing.pairs
		if l.Failed > 1 {
			failing = append([]pair{l.worst}, failing...)
		}
		causes, notes := explain(failing, l.passing.pairs)
		l.Causes, l.Notes = causes, append(l.Notes, notes...)
	}
	return l.Report
}
