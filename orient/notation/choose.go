package notation

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/orient/internal/label"
)

// maxCandidates bounds the work on an input that is full of orientations, and so is a question anyway.
const maxCandidates = 64

// A trial is the result of settling one candidate by itself, before it is compared with the others.
type trial struct {
	candidate candidate
	readings  []reading // one if it is settled; else one for each answer to its question
	problem   error     // nil if it is settled
	rank      rank
}

func (t trial) settled() bool { return t.problem == nil }

// A rank orders the trials of an input. Each field outweighs those after it, and 0 is best.
type rank struct {
	empty      int // it holds no orientation, as a sensor's unused outputs do
	wrongCount int // its count of numbers is not that of the user's form
	secondary  int // it is a reference, or it has a qualified name and stays near no rotation, as an increment does
	evidence   evidence
	shape      int
	qualified  int // its names say whose orientation it is, as "camera_qx" does
}

func (a rank) compare(b rank) int {
	return cmp.Or(a.empty-b.empty, a.wrongCount-b.wrongCount, a.secondary-b.secondary,
		int(a.evidence-b.evidence), a.shape-b.shape, a.qualified-b.qualified)
}

// winsOnlyByShape reports whether a outranks b only by its shape, and has a more qualified name: a camera's
// quaternion, say, beside a plain matrix.
func (a rank) winsOnlyByShape(b rank) bool {
	lessPlain := a.qualified > b.qualified
	a.shape, a.qualified = b.shape, b.qualified
	return lessPlain && a == b
}

// An ambiguityError reports several orientations in one input, of which none outranks the others.
type ambiguityError struct{ tied []trial }

func (e *ambiguityError) Error() string { return "more than one orientation" }

// choose picks the one orientation of an input. Its error is an [*AmbiguousError] if the form is not known,
// an [*ambiguityError] if there are several orientations, and otherwise a refusal.
func (in *input) choose(req request) (reading, error) {
	trials := in.rankedTrials(req)
	if len(trials) == 0 {
		return reading{}, in.explainNone(req.given())
	}
	best, others := trials[0], trials[1:]
	if !best.settled() {
		return in.settleByOthers(best, others)
	}
	chosen := in.unitByOthers(best.readings[0], others, req)
	tied := []trial{best}
	for _, other := range others {
		agreeing := in.agreeingReading(chosen, other)
		confirms := agreeing != nil && other.settled()
		switch {
		case confirms && in.competes(best, other):
			chosen = in.morePrecise(chosen, *agreeing)
		case agreeing != nil, other.rank.empty > 0:
		case in.competes(best, other):
			tied = append(tied, other)
		case other.settled() || other.rank.shape == best.rank.shape:
			chosen.note("%.60s may hold another orientation, which is left out", cmp.Or(other.candidate.title, "the rest"))
		}
	}
	if len(tied) > 1 {
		return reading{}, &ambiguityError{tied}
	}
	return chosen, nil
}

// given returns the form that the user has named for the input, or the zero Form if it is only the context.
func (req request) given() Form {
	if req.contextOnly {
		return Form{}
	}
	return req.from
}

// rankedTrials settles each candidate that deserves it, and returns the trials with the best first.
func (in *input) rankedTrials(req request) (trials []trial) {
	candidates := in.findCandidates(req.from)
	if slices.ContainsFunc(candidates, func(c candidate) bool { return c.evidence != byDefault }) {
		candidates = slices.DeleteFunc(slices.Clone(candidates), func(c candidate) bool {
			return c.evidence == byDefault && !isVectorFor(c, candidates, req.given())
		})
	}
	if slices.ContainsFunc(candidates, func(c candidate) bool { return c.shape == label.Angles && !isBareXYZ(c) }) {
		candidates = slices.DeleteFunc(slices.Clone(candidates), isBareXYZ) // beside named angles, a bare x, y and z are a position
	}
	for _, c := range candidates[:min(len(candidates), maxCandidates)] {
		t := in.try(c, req)
		t.rank = in.rankOf(t, req.given())
		trials = append(trials, t)
	}
	slices.SortStableFunc(trials, func(a, b trial) int { return a.rank.compare(b.rank) })
	if len(candidates) > maxCandidates {
		trials[0].problem = errors.New("there are over 64 orientations in a row: give one, or open the text as a log")
	}
	return trials
}

func isBareXYZ(c candidate) bool {
	return c.evidence == byDefault && c.shape == label.Angles && slices.ContainsFunc(c.labels, func(l label.Label) bool { return l.Part == "x" })
}

// isVectorFor reports whether a bare x, y and z are what a form of a vector asks for, there being no other triple.
func isVectorFor(c candidate, candidates []candidate, from Form) bool {
	triples := slices.DeleteFunc(slices.Clone(candidates), func(c candidate) bool { return len(c.at) != 3 })
	return from.Len() == 3 && from.representation != Euler && len(triples) == 1 && c.shape == label.Angles && c.labels[0].Stem == ""
}

func (in *input) try(c candidate, req request) trial {
	r, err := in.settle(c, req)
	t := trial{candidate: c, problem: err}
	if err == nil {
		t.readings = []reading{r}
	}
	if question, ok := errors.AsType[*AmbiguousError](err); ok {
		for _, form := range question.Forms {
			if r, err = in.settle(c, request{from: form}); err == nil {
				t.readings = append(t.readings, r)
			}
		}
		if len(t.readings) == 0 {
			t.problem = err // no answer would work: say why
		}
	}
	return t
}

func (in *input) rankOf(t trial, from Form) rank {
	c := t.candidate
	count := func(condition bool) int {
		if condition {
			return 1
		}
		return 0
	}
	qualified := c.heading.Stem != "" && c.heading.Qualified() || c.labels != nil && c.labels[0].Qualified()
	broken := len(t.readings) == 0 && (!in.pasted() || c.labels == nil && c.evidence != byLayout)
	unused := !in.pasted() && in.fraction(c.at, func(n []float64) bool { return slices.Max(n) > slices.Min(n) }) == 0
	still := qualified && c.count() == 4 && len(t.readings) > 0 && slices.ContainsFunc(t.readings, staysNearIdentity)
	reference := c.heading.IsReference() || slices.ContainsFunc(c.labels, label.Label.IsReference)
	return rank{
		empty:      count(broken || unused),
		wrongCount: count(!from.IsZero() && from.Len() != c.count()),
		secondary:  count(still || reference),
		evidence:   c.evidence,
		shape:      map[int]int{4: 0, 9: 1, 3: 2}[c.count()],
		qualified:  count(qualified),
	}
}

// staysNearIdentity reports whether a reading never gets further from no rotation than one step of a sensor could.
func staysNearIdentity(r reading) bool {
	const step = 10 * orient.Degree
	return !slices.ContainsFunc(r.rotations, func(r *orient.Rotation) bool { return r != nil && r.Angle() > step })
}

// competes reports whether another trial has as good a claim as the best. A log often has
// several orientations, with a plain one among them; a paste is meant to be one.
func (in *input) competes(best, other trial) bool {
	a, b := best.rank, other.rank
	if !in.pasted() {
		return a == b || other.settled() && a.winsOnlyByShape(b)
	}
	outclassed := b.empty > 0 || a.wrongCount != b.wrongCount || !other.settled() && a.shape != b.shape
	if outclassed {
		return false
	}
	return (a.evidence <= byNames) == (b.evidence <= byNames) || a.shape == b.shape && a.shape > 0
}

// settleByOthers answers the best trial's question from the rest of the input: by the one reading
// that another orientation agrees with, or else by another that needs no answer.
func (in *input) settleByOthers(best trial, others []trial) (reading, error) {
	var agreed []reading
	for _, r := range best.readings {
		for _, other := range others {
			match := in.agreeingReading(r, other)
			confirms := match != nil && r.form.Len() > 3 && (match.form.Len() != r.form.Len() || other.settled())
			switch {
			case match == nil:
			case confirms:
				agreed = append(agreed, r)
			case match.form.Len() > 3 && r.form.Len() == 3:
				agreed = append(agreed, *match)
			}
		}
	}
	if len(agreed) > 0 && !slices.ContainsFunc(agreed, func(r reading) bool { return !in.agree(r, agreed[0]) }) {
		return agreed[0], nil
	}
	for _, other := range others {
		sound := other.settled() && other.rank.empty+other.rank.secondary == 0 && other.candidate.evidence <= byNames
		standsIn := sound && len(best.readings) > 0 && other.rank.shape != best.rank.shape
		if standsIn {
			r := other.readings[0]
			r.note("%.60s may hold another orientation, which is left out", cmp.Or(best.candidate.title, "the rest"))
			return r, nil
		}
	}
	if question, ok := errors.AsType[*AmbiguousError](best.problem); ok && !in.pasted() {
		question.Question = fmt.Sprintf("columns %s: %s", in.columnsOf(best.candidate.at), question.Question)
	}
	return reading{}, best.problem
}

// unitByOthers gives angles the other unit, if they have none and only then agree with the
// quaternion or the matrix beside them.
func (in *input) unitByOthers(r reading, others []trial, req request) reading {
	unitOpen := !r.unitKnown && r.form.HasAngles() && !req.from.statesUnit()
	if !unitOpen {
		return r
	}
	flipped, err := in.settle(r.candidate, request{from: r.form.In(orient.Radian)})
	if err != nil {
		return r
	}
	for _, other := range others {
		agreesOnlyFlipped := other.candidate.count() > 3 && in.agreeingReading(r, other) == nil && in.agreeingReading(flipped, other) != nil
		if agreesOnlyFlipped {
			flipped.note("the angles are radians, as %.60s shows", cmp.Or(other.candidate.title, "the rest"))
			return flipped
		}
	}
	return r
}
