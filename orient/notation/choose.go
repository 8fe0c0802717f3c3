package notation

import (
	"cmp"
	"errors"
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
	secondary  int // it is a reference, or it has no plain name and stays near no rotation, as an increment does
	evidence   evidence
	notPlain   int // it has no name, or one that says whose orientation it is, as "camera_qx" does
	shape      int // a quaternion, a matrix, three numbers: the fewer assumptions it needs, the better
}

func (a rank) compare(b rank) int {
	return cmp.Or(a.empty-b.empty, a.wrongCount-b.wrongCount, a.secondary-b.secondary,
		int(a.evidence-b.evidence), a.notPlain-b.notPlain, a.shape-b.shape)
}

// rankOf is the one place where evidence is weighed.
func (in *input) rankOf(t trial, from Form) rank {
	c := t.candidate
	evidence := c.evidence
	if evidence == byNames && c.isPlain() && in.valuesFit(c.at) {
		evidence = byValues // values prove that numbers are an orientation, but not whose it is
	}
	still := !c.isPlain() && c.count() > 3 && slices.ContainsFunc(t.readings, staysNearIdentity)
	reference := c.heading.IsReference() || slices.ContainsFunc(c.labels, label.Label.IsReference)
	return rank{
		empty:      oneIf(in.policy.isEmpty(t)),
		wrongCount: oneIf(!from.IsZero() && from.Len() != c.count()),
		secondary:  oneIf(still || reference),
		evidence:   evidence,
		notPlain:   oneIf(!c.isPlain()),
		shape:      slices.Index([]int{4, 9, 3}, c.count()),
	}
}

func oneIf(condition bool) int {
	if condition {
		return 1
	}
	return 0
}

// staysNearIdentity reports whether a reading never gets further from no rotation than one step of a sensor could.
func staysNearIdentity(r reading) bool {
	const step = 10 * orient.Degree
	return !slices.ContainsFunc(r.rotations, func(r *orient.Rotation) bool { return r != nil && r.Angle() > step })
}

// An ambiguityError reports several orientations in one input, of which none outranks the others.
type ambiguityError struct{ tied []trial }

func (e *ambiguityError) Error() string { return "more than one orientation" }

// choose picks the one orientation of an input. Its error is an [*AmbiguousError] if the form is not known,
// an [*ambiguityError] if there are several orientations, and otherwise a refusal.
func (in *input) choose(req request) (reading, error) {
	v := in.policy.survey(req)
	switch {
	case len(v.candidates) > maxCandidates:
		return reading{}, errors.New("there are over 64 orientations in a row: give one, or open the text as a log")
	case len(v.candidates) == 0 && len(v.broken) > 0:
		return reading{}, v.broken[0].refusal()
	case len(v.candidates) == 0:
		return reading{}, in.policy.whyNone(v, req.given())
	}
	var trials []trial
	for _, c := range v.candidates {
		trials = append(trials, in.try(c, req))
	}
	slices.SortStableFunc(trials, func(a, b trial) int { return a.rank.compare(b.rank) })
	r, err := in.bestOf(trials, req)
	if err != nil && trials[0].candidate.evidence == byForm {
		return r, in.policy.whyNone(v, req.given()) // nothing speaks for another form
	}
	for _, b := range v.broken {
		if b.outranks(trials[0].candidate) || err == nil && b.outranks(r.candidate) {
			return reading{}, b.refusal()
		}
	}
	return r, err
}

// given returns the form that the user has named for the input, or the zero Form if it is only the context.
func (req request) given() Form {
	if req.contextOnly {
		return Form{}
	}
	return req.from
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
	t.rank = in.rankOf(t, req.given())
	return t
}

// bestOf reads the first of some ranked trials. Those that agree with it are one with it, and any other
// of its tier makes a question.
func (in *input) bestOf(trials []trial, req request) (reading, error) {
	if r, ok := in.agreed(trials[0], trials[1:], req); ok {
		trials[0].readings, trials[0].problem = []reading{r}, nil
	}
	best := leader(trials)
	if !trials[best].settled() {
		return reading{}, in.policy.locateProblem(trials[best])
	}
	chosen, tied := trials[best].readings[0], []trial{trials[best]}
	for i, other := range trials {
		agreeing := in.agreeingReading(chosen, other)
		canCompare := other.settled() || other.rank.shape == tied[0].rank.shape
		sameTier := canCompare && in.policy.tier(other).compare(in.policy.tier(tied[0])) <= 0
		switch {
		case i == best, other.rank.empty > 0:
		case agreeing != nil && sameTier && other.settled():
			chosen = in.morePrecise(chosen, *agreeing)
		case agreeing != nil:
		case sameTier:
			tied = append(tied, other)
		case canCompare || i < best:
			chosen.note("%.60s may hold another orientation, which is left out", cmp.Or(other.candidate.title, "the rest"))
		}
	}
	if len(tied) > 1 {
		return reading{}, &ambiguityError{tied}
	}
	return chosen, nil
}

// leader returns the place of the trial to be read. That is the first, unless the first needs an answer
// and the input also names its orientation in another shape, which needs none.
func leader(trials []trial) int {
	first := trials[0]
	if first.settled() || len(first.readings) == 0 {
		return 0
	}
	return max(0, slices.IndexFunc(trials, func(t trial) bool {
		sound := t.settled() && t.rank.empty+t.rank.secondary == 0 && t.candidate.isNamed()
		return sound && t.rank.shape != first.rank.shape
	}))
}
