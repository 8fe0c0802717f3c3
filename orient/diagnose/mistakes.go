package diagnose

import (
	"encoding/json"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/orient/notation"
)

// A Kind is a family of mistakes.
type Kind string

// The kinds.
const (
	Inverse         Kind = "inverse"          // transposed or conjugated
	QuaternionOrder Kind = "quaternion-order" // scalar first for last
	Units           Kind = "units"
	Sequence        Kind = "sequence" // another order of turns or of values, or intrinsic for extrinsic
	Sign            Kind = "sign"
	Axes            Kind = "axes" // NED for ENU, handedness, another platform
)

// A Cause is a mistake that explains B. Two mistakes that explain it only together are
// two causes with one Form.
type Cause struct {
	Kind Kind
	Text string
	Form notation.Form // what B really is in; zero if no form says it, as for one reversed part of a quaternion
}

// MarshalJSON writes the kind, the text and the form.
func (c Cause) MarshalJSON() ([]byte, error) {
	return json.Marshal(struct {
		Kind Kind   `json:"kind"`
		Text string `json:"text"`
		Form string `json:"form"`
	}{c.Kind, c.Text, c.Form.String()})
}

// A reading is one way to take A and B, and the mistakes that lead to it.
type reading struct {
	a, b     notation.Form
	negated  uint // bits: which of B's numbers have the wrong sign
	mistakes []Cause
}

func (r reading) with(kind Kind, b notation.Form, format string, args ...any) reading {
	r.b, r.mistakes = b, append(slices.Clip(r.mistakes), Cause{Kind: kind, Text: fmt.Sprintf(format, args...)})
	return r
}

// fits reports whether the reading makes A and B agree.
func (r reading) fits(p pair) bool {
	var buffer [9]float64
	numbers := append(buffer[:0], p.b.Numbers...)
	for i := range numbers {
		if r.negated>>i&1 == 1 {
			numbers[i] = -numbers[i]
		}
	}
	a, errA := r.a.Pose(p.a.Numbers)
	b, errB := r.b.Pose(numbers)
	const hopeless = 10 * orient.Degree
	if errA != nil || errB != nil || a.AngleTo(b) > max(hopeless, p.tolerance) {
		return false
	}
	p.a.Form, p.b.Form = r.a, r.b
	return a.AngleTo(b) <= p.allowance()
}

// explain finds the simplest mistakes that fit every pair: one in B's form, else one in
// A's, else two in B's.
func explain(pairs []pair) []Cause {
	given := reading{a: pairs[0].a.Form, b: pairs[0].b.Form}
	singles := given.next()
	if causes := fitting(singles, pairs); causes != nil {
		return causes
	}
	if causes := fitting(given.misreadA(), pairs); causes != nil {
		return causes
	}
	var doubles []reading
	for _, first := range singles {
		doubles = append(doubles, first.next(first.mistakes[0].Kind)...)
	}
	return fitting(doubles, pairs)
}

// fitting returns the causes of the first few readings that fit, unless there are so many
// readings for the tolerance that one might fit by chance.
func fitting(readings []reading, pairs []pair) (causes []Cause) {
	const most, acceptable = 4, 0.02
	chance := math.Pow(pairs[0].allowance().Radians(), 3) / (6 * math.Pi) // that two random orientations are this close
	if len(pairs) < 3 && chance*float64(len(readings)) > acceptable {
		readings = readings[:int(acceptable/chance)]
	}
	var found []reading
	for _, r := range readings {
		if slices.ContainsFunc(pairs, func(p pair) bool { return !r.fits(p) }) || slices.ContainsFunc(found, r.repeats) {
			continue
		}
		found = append(found, r)
		for _, cause := range r.mistakes {
			if r.negated == 0 {
				cause.Form = r.b
			}
			if len(r.mistakes) > 1 {
				cause.Text = "one of two mistakes together: " + cause.Text
			}
			causes = append(causes, cause)
		}
		if len(causes) >= most || len(r.mistakes) > 1 {
			break
		}
	}
	return causes
}

// repeats reports whether two readings are the same mistake by two names.
func (r reading) repeats(other reading) bool {
	return r.mistakes[0].Kind == other.mistakes[0].Kind && (r.a != other.a || r.negated == other.negated && sameFunction(r.b, other.b))
}

// next returns the readings that are one more mistake away, the likeliest first.
func (r reading) next(except ...Kind) (all []reading) {
	for _, family := range []struct {
		kind     Kind
		readings func() []reading
	}{
		{QuaternionOrder, r.reordered}, {Inverse, r.inverted}, {Units, r.otherUnit},
		{Sequence, r.resequenced}, {Sign, r.negatedAngles}, {Axes, r.otherAxes}, {Sign, r.negatedParts},
	} {
		if !slices.Contains(except, family.kind) && r.negated == 0 {
			all = append(all, family.readings()...)
		}
	}
	return all
}

func (r reading) reordered() []reading {
	switch r.b.Representation() {
	case notation.QuaternionWXYZ:
		return []reading{r.with(QuaternionOrder, r.b.As(notation.QuaternionXYZW), "B has its scalar last (x y z w), not first")}
	case notation.QuaternionXYZW:
		return []reading{r.with(QuaternionOrder, r.b.As(notation.QuaternionWXYZ), "B has its scalar first (w x y z), not last")}
	}
	return nil
}

func (r reading) inverted() []reading {
	switch r.b.Representation() {
	case notation.Matrix:
		return []reading{r.with(Inverse, r.b.As(notation.DCM), "B is transposed: it takes world to body, or is listed column by column")}
	case notation.DCM:
		return []reading{r.with(Inverse, r.b.As(notation.Matrix), "B is transposed: it takes body to world, or is listed column by column")}
	case notation.QuaternionWXYZ, notation.QuaternionXYZW:
		return []reading{r.with(Inverse, r.b.Inverse(), "B is conjugated: it is the opposite rotation")}
	}
	return []reading{r.with(Inverse, r.b.Inverse(), "B is the opposite rotation")}
}

func (r reading) otherUnit() []reading {
	switch {
	case !r.b.HasAngles():
		return nil
	case r.b.Unit() == orient.Degree:
		return []reading{r.with(Units, r.b.In(orient.Radian), "B is in radians, not degrees")}
	}
	return []reading{r.with(Units, r.b.In(orient.Degree), "B is in degrees, not radians")}
}

// withAngles returns a form with other Euler angles, in the same axes, unit and direction.
func withAngles(f notation.Form, c orient.Convention) notation.Form {
	changed := notation.FormOf(c.WithFrame(orient.Frame{})).In(f.Unit()).Against(f)
	if f.IsInverse() {
		return changed.Inverse()
	}
	return changed
}

var permutations = [6][3]int{{0, 1, 2}, {2, 1, 0}, {1, 0, 2}, {0, 2, 1}, {1, 2, 0}, {2, 0, 1}}

func (r reading) resequenced() (all []reading) {
	c, ok := r.b.Convention()
	if !ok {
		return nil
	}
	for _, sequence := range orient.Sequences() {
		form := withAngles(r.b, sequence)
		all = append(all, r.with(Sequence, form, "B is in the sequence %s, not %s", sequence.Name(), c.Formula()))
	}
	own, names := c.Factors(), r.b.Names()
	for _, order := range permutations[1:] {
		relisted, reordered := own, own
		for n := range own {
			relisted[n].Index, reordered[n] = slices.Index(order[:], own[n].Index), own[order[n]]
		}
		if product, err := orient.Product(relisted); err == nil {
			all = append(all, r.with(Sequence, withAngles(r.b, product), "B lists its angles as %s, %s, %s", names[order[0]], names[order[1]], names[order[2]]))
		}
		if product, err := orient.Product(reordered); err == nil {
			formula := strings.NewReplacer("a)", names[0]+")", "b)", names[1]+")", "c)", names[2]+")").Replace(product.Formula())
			all = append(all, r.with(Sequence, withAngles(r.b, product), "B takes its turns in the order %s, not %s", formula, c.Formula()))
		}
	}
	return all
}

// signChanges are the sets of three numbers, the smallest first.
var signChanges = []uint{1, 2, 4, 3, 5, 6, 7}

func signText(names []string, bits uint) string {
	var wrong []string
	for i, name := range names {
		if bits>>i&1 == 1 {
			wrong = append(wrong, name)
		}
	}
	if len(wrong) == 1 {
		return "B's " + wrong[0] + " has the opposite sign"
	}
	return "B's " + strings.Join(wrong[:len(wrong)-1], ", ") + " and " + wrong[len(wrong)-1] + " have the opposite signs"
}

func (r reading) negatedAngles() (all []reading) {
	c, ok := r.b.Convention()
	for _, bits := range signChanges {
		factors := c.Factors()
		for n, f := range factors {
			factors[n].Negated = f.Negated != (bits>>f.Index&1 == 1)
		}
		if product, err := orient.Product(factors); ok && err == nil {
			all = append(all, r.with(Sign, withAngles(r.b, product), "%s", signText(r.b.Names(), bits)))
		}
	}
	return all
}

// negatedParts reverses one or two parts of a vector; all three would be the inverse.
func (r reading) negatedParts() (all []reading) {
	if first := slices.Index(r.b.Names(), "x"); first >= 0 && r.b.Representation() != notation.Euler {
		for _, bits := range signChanges[:6] {
			next := r.with(Sign, r.b, "%s, as when an axis points the other way", signText(r.b.Names(), bits<<first))
			next.negated = bits << first
			all = append(all, next)
		}
	}
	return all
}

func (r reading) otherAxes() (all []reading) {
	describe := func(p orient.Convention) string {
		if p.Frame().LeftHanded() {
			return fmt.Sprintf("%s's left-handed axes (%s world, %s body)", p.Title(), p.Frame().World(), p.Frame().Body())
		}
		return fmt.Sprintf("%s's axes (%s world, %s body)", p.Title(), p.Frame().World(), p.Frame().Body())
	}
	own, hasAxes := r.b.Platform()
	if !hasAxes { // then all that can be said is how B's axes differ from A's
		for _, from := range []orient.Convention{orient.Aerospace, orient.Android} {
			r := r
			r.a, r.b = r.a.On(from), r.b.On(from)
			for _, next := range r.otherAxes() {
				next.mistakes[len(next.mistakes)-1].Text += ", if A is in those"
				all = append(all, next)
			}
		}
		return all
	}
	c, euler := r.b.Convention()
	var named []reading // a platform's name is the plainer way to say the same
	for _, p := range orient.Platforms() {
		if p == own {
			continue
		}
		form := r.b.On(p)
		if euler && c == own {
			named = append(named, r.with(Axes, form, "B holds %s's angles (%s; %s world), not %s's", p.Title(), strings.Join(form.Names(), " "), p.Frame().World(), own.Title()))
			product, _ := orient.Product(c.Factors()) // the factors are a convention's
			form = withAngles(form, product)
		}
		if p.Frame() != own.Frame() {
			all = append(all, r.with(Axes, form, "B is in %s, not %s", describe(p), describe(own)))
		}
		if kind := form.Representation(); (kind == notation.QuaternionWXYZ || kind == notation.QuaternionXYZW) && form.AsQuaternion() != form {
			all = append(all, r.with(Axes, form.AsQuaternion(), "B is %s's quaternion, in its order and %s", p.Title(), describe(p)))
		}
	}
	return append(named, all...)
}

// misreadA returns the readings in which the converter took A for something else.
func (r reading) misreadA() (all []reading) {
	swapped := reading{a: r.b, b: r.a}
	for _, next := range slices.Concat(swapped.reordered(), swapped.otherUnit(), swapped.inverted()) {
		next.a, next.b = next.b, r.b
		next.mistakes[0].Text = fmt.Sprintf("the converter read A as %v, not %v", next.a, r.a)
		all = append(all, next)
	}
	return all
}

// sameFunction reports whether two forms give any numbers the same meaning.
func sameFunction(f, g notation.Form) bool {
	probe := []float64{0.31, -0.72, 1.13, 0.54}
	if f.Len() == 9 {
		entries := orient.Aerospace.Rotation(0.31, -0.72, 1.13).Matrix().ColumnMajor()
		probe = entries[:]
	}
	p, errF := f.Pose(probe[:f.Len()])
	q, errG := g.Pose(probe[:f.Len()])
	return errF == nil && errG == nil && p.AngleTo(q) < 1e-11
}
