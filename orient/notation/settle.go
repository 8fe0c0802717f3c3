package notation

import (
	"errors"
	"fmt"

	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/orient/internal/label"
)

// A request is what the user has said of an input.
type request struct {
	from  Form
	loose bool // the form is only the context: its count and unit bind nothing
}

// A reading is a find with its meaning settled.
type reading struct {
	find      find
	form      Form
	at        []int // in the form's order
	notes     []string
	advice    []Advice           // of those notes that give any
	unitKnown bool               // from the text or its layout
	rotations []*orient.Rotation // one for each row, in the numbers' own axes; nil where it has none
}

func (r *reading) note(format string, args ...any) {
	r.notes = append(r.notes, fmt.Sprintf(format, args...))
}

func (r *reading) advise(a Advice) {
	r.notes, r.advice = append(r.notes, a.Error()), append(r.advice, a)
}

// settle finds what a find's numbers mean. If it cannot, an [*AmbiguousError] has the forms that would.
func (s *sheet) settle(f find, ask request) (reading, error) {
	f.layout = s.layoutOf(f)
	r, err := s.interpret(f, ask)
	if err == nil {
		err = s.measure(&r, ask)
	}
	if open, ok := errors.AsType[*AmbiguousError](err); ok {
		s.fitUnits(open, f, ask)
	}
	return r, err
}

// layoutOf returns what is known of a find: its own printout, or else the input's layout if that
// has numbers of its kind, or else only the axes.
func (s *sheet) layoutOf(f find) layout {
	l := s.layout
	switch {
	case !f.layout.form.IsZero():
		return f.layout
	case l.form.Len() != f.count(), f.labels == nil && s.pasted():
		return layout{program: l.program, form: Form{platform: l.form.platform}}
	}
	return l
}

func (s *sheet) interpret(f find, ask request) (reading, error) {
	own := f.layout.form
	switch {
	case own.IsZero():
		r, err := s.arranged(f, ask)
		r.form = r.form.Against(own)
		return r, err
	case ask.overrules(own):
		return s.overruled(f, ask)
	case !f.layout.rival.IsZero() && !ask.namesPlatformOf(own):
		return reading{}, &AmbiguousError{
			Question: fmt.Sprintf("%s's numbers may be %v or %v", f.layout.program, own, f.layout.rival),
			Forms:    []Form{own, f.layout.rival},
		}
	}
	return s.arranged(f, request{from: ask.filled(own)})
}

// overrules reports whether the user has said outright what some numbers are, whatever their layout says.
func (ask request) overrules(own Form) bool {
	from := ask.from
	if ask.loose || from.Len() != own.Len() {
		return false
	}
	otherAngles := from.ownAngles() && own.representation == Euler && from.platform != own.platform
	return from.statesRepresentation() || otherAngles
}

// namesPlatformOf reports whether the user has named the program that a layout's form belongs to.
func (ask request) namesPlatformOf(own Form) bool {
	return !own.Frame().IsZero() && ask.given().platform == own.platform
}

// filled returns a layout's form, with what the user has said of the axes, the unit and the direction.
func (ask request) filled(own Form) Form {
	from := ask.from
	if ask.loose {
		return own.Against(from)
	}
	if platform, ok := from.Platform(); ok && platform != own.platform {
		own = own.On(platform)
	}
	if from.statesUnit() && from.Len() == own.Len() {
		own.radians, own.wording.degrees = from.radians, from.wording.degrees
	}
	own.inverse = own.inverse || from.inverse
	return own
}

// overruled reads a layout's numbers in the user's form. The layout still gives what that leaves unsaid.
func (s *sheet) overruled(f find, ask request) (reading, error) {
	own, from := f.layout.form, ask.from.Against(f.layout.form)
	if !from.statesUnit() && from.HasAngles() {
		from.radians, from.wording.degrees = own.radians, own.wording.degrees
	}
	r, err := s.arranged(f, request{from: from})
	if err == nil {
		return r, nil
	}
	if r, err := s.arranged(f, request{from: own}); err == nil && sameProduct(own, from) {
		return r.reordered(from), nil
	}
	if open, ok := errors.AsType[*AmbiguousError](err); ok {
		open.Forms = []Form{own}
	}
	return r, err
}

func sameProduct(a, b Form) bool {
	if a.representation != Euler || b.representation != Euler {
		return false
	}
	first, second := a.angles.Factors(), b.angles.Factors()
	for i := range first {
		first[i].Index, second[i].Index = 0, 0
	}
	return first == second
}

// reordered returns the reading in a form that has the same product, and lists it in another order.
func (r reading) reordered(to Form) reading {
	at := make([]int, 3)
	for place, factor := range to.angles.Factors() {
		at[factor.Index] = r.at[r.form.angles.Factors()[place].Index]
	}
	r.form, r.at = to, at
	return r
}

// arranged puts a find's numbers in the order of their form.
func (s *sheet) arranged(f find, ask request) (r reading, err error) {
	r = reading{find: f, form: ask.from, at: f.at}
	switch {
	case isMatrixSize(len(f.at)):
		err = s.arrangeMatrix(&r, ask)
	case f.labels != nil:
		var order []int
		r.form, order, err = ask.from.arrange(f.shape, f.labels)
		r.at = pick(f.at, order)
	default:
		r.form, err = s.formOfList(f, ask)
	}
	return r, err
}

func (s *sheet) formOfList(f find, ask request) (Form, error) {
	from, heading, count := ask.from, f.heading, len(f.at)
	free := from.IsZero() || ask.loose
	hinted := f.evidence != byDefault && (!s.pasted() || len(s.labels) > count || f.title != "")
	namesOneAngle := heading.IsAngle() && !heading.Has("angles", "euler")
	takesVector := heading.Has("rvec", "rotvec") && (free || !from.statesRepresentation())
	takesFour := from.Len() != 4 && (free || hinted)
	takesAnyCount := ask.loose || hinted
	switch {
	case count == 3 && namesOneAngle:
		return from, fmt.Errorf("only %s is named among three numbers: name all three angles, or none", heading.Part)
	case count == 3 && takesVector:
		return from.As(RotationVector), nil
	case count == 4 && takesFour:
		namesAxis := heading.Has("axis") && !heading.Has("x", "y", "z", "w") // an x axis is a column of a matrix
		if label.AngleUnit(s.labels[f.at[3]].Unit) != 0 || namesAxis {
			return from.As(AxisAngle), nil
		}
		return from, s.whichFour(f, from)
	case count != from.Len() && takesAnyCount:
		return from, Form{}.requireCount(count)
	}
	return from, from.requireCount(count)
}

// whichFour asks what four numbers are: a quaternion in either order or, with another length,
// an axis and an angle.
func (s *sheet) whichFour(f find, from Form) error {
	open, _ := errors.AsType[*AmbiguousError](Form{}.requireCount(4))
	if s.mostly(f.at, func(n []float64) bool { return lengthOf(n) > 1.01 }) {
		axisAngle := Form{}.As(AxisAngle)
		open.Forms = append(open.Forms, axisAngle, axisAngle.In(orient.Radian))
	}
	for i, form := range open.Forms {
		open.Forms[i] = form.Against(from)
	}
	return open
}

// measure gives a reading its unit, and works out its rotations.
func (s *sheet) measure(r *reading, ask request) error {
	if err := s.takeUnit(r, ask); err != nil {
		return err
	}
	if err := s.checkOrder(*r); err != nil {
		return err
	}
	if err := s.decode(r); err != nil {
		return err
	}
	if !r.unitKnown && r.form.HasAngles() {
		return s.doubtUnit(r, ask)
	}
	return nil
}

// numbersOf returns a row's numbers in a reading's order and unit.
func (s *sheet) numbersOf(r reading, row []float64) []float64 {
	numbers := pick(row, r.at)
	for i, at := range r.at {
		if r.form.IsAngle(i) {
			numbers[i] *= s.labels[at].To(r.form.Unit())
		}
	}
	return numbers
}

// decode works out each row's rotation. A paste must have one; a log's bad rows are for its reader to report.
func (s *sheet) decode(r *reading) error {
	r.rotations = make([]*orient.Rotation, len(s.rows))
	for i, row := range s.rows {
		pose, err := r.form.Pose(s.numbersOf(*r, row))
		if err == nil {
			r.rotations[i] = new(pose.In(orient.Frame{}))
		} else if s.pasted() {
			return s.noRotation(*r, err)
		}
	}
	return nil
}

func (r reading) angles() (at []int) {
	for i, index := range r.at {
		if r.form.IsAngle(i) {
			at = append(at, index)
		}
	}
	return at
}
