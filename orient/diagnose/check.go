// Package diagnose says why two results differ, and which convention explains some numbers.
//
// [Check] compares one conversion and [CheckRows] a table of them, such as the answers to
// [Cases]. [Identify] finds the form of numbers whose orientations are known.
package diagnose

import (
	"encoding/json"
	"fmt"
	"math"
	"slices"

	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/orient/notation"
)

// A Result says whether A, converted, is B.
type Result struct {
	OK        bool
	Angle     orient.Angle // between the two orientations
	Tolerance orient.Angle
	Want      notation.Value // the right B; it has no numbers if B's form cannot hold A
	Notes     []string
	Causes    []Cause // the likeliest first; none if nothing explains B
}

// MarshalJSON writes ok, angle and tolerance (in degrees), want, notes and causes.
func (r Result) MarshalJSON() ([]byte, error) {
	return json.Marshal(struct {
		OK        bool      `json:"ok"`
		Angle     float64   `json:"angle"`
		Tolerance float64   `json:"tolerance"`
		Want      []float64 `json:"want"`
		Notes     []string  `json:"notes"`
		Causes    []Cause   `json:"causes"`
	}{r.OK, r.Angle.Degrees(), r.Tolerance.Degrees(), append([]float64{}, r.Want.Numbers...), append([]string{}, r.Notes...), append([]Cause{}, r.Causes...)})
}

// A pair is two values that should be one orientation.
type pair struct {
	a, b      notation.Value
	tolerance orient.Angle // 0 allows for the digits given
}

// leastTolerance is far above float64's rounding, and far below what an arcsine loses at lock.
const leastTolerance = 1e-9 * orient.Degree

// Check compares the orientations of two values, so −q, the second solution and equivalent
// angles at lock all pass, with a note. A tolerance of 0 allows for the digits given, by
// the values' Step. Whole numbers in A are taken as exact, and so is one decimal in any unit
// but degrees. A value that is no orientation fails, with the reason as a note.
func Check(a, b notation.Value, tolerance orient.Angle) Result {
	p := newPair(a, b, tolerance)
	for i, v := range []notation.Value{p.a, p.b} {
		if _, err := v.Form.Pose(v.Numbers); err != nil {
			return Result{Angle: 180 * orient.Degree, Notes: []string{fmt.Sprintf("%c is no orientation: %v", 'A'+i, err)}}
		}
	}
	result := p.compare()
	if result.OK {
		result.Notes = p.sameness(result.Want)
		if tolerance == 0 && result.Angle > orient.Degree {
			result.Notes = append(result.Notes, "so few digits allow a wide gap: give more of them, or a tolerance")
		}
	} else {
		result.Causes = explain([]pair{p})
	}
	return result
}

func newPair(a, b notation.Value, tolerance orient.Angle) pair {
	a.Form, b.Form = a.Form.Against(b.Form), b.Form.Against(a.Form)
	coarse := func(v notation.Value) bool {
		return v.Step >= 0.1 && !(v.Form.HasAngles() && v.Form.Unit() == orient.Degree)
	}
	if a.Step >= 1 || coarse(a) {
		a.Step = 0
	}
	if coarse(b) && !slices.ContainsFunc(b.Numbers, func(n float64) bool { return n != math.Trunc(n) }) {
		b.Step = 0 // 0.0 is how a program prints zero
	}
	return pair{a, b, tolerance}
}

func (p pair) compare() Result {
	r := Result{Angle: p.a.Pose().AngleTo(p.b.Pose()), Tolerance: p.allowance()}
	r.Want, _ = p.b.Form.Of(p.a.Pose()) // a half turn has no Gibbs vector, and then B is simply wrong
	r.OK = r.Angle <= r.Tolerance
	if given, ok := p.b.Angles(); ok && r.OK && p.tolerance == 0 && given.Lock().State == orient.Free && !p.b.Form.IsInverse() {
		// Three roundings together may hide one angle that is a whole digit out.
		each := orient.Angle(p.b.Step/2)*p.b.Form.Unit() + 2*(rounding(p.a)+leastTolerance)*orient.Angle(given.Lock().Gain())
		for i, want := range given.Nearest(p.a.Pose().In(p.b.Form.Frame())).Values {
			r.OK = r.OK && (want-given.Values[i]).Abs() <= each
		}
	}
	return r
}

func (p pair) allowance() orient.Angle {
	if p.tolerance > 0 {
		return p.tolerance
	}
	return rounding(p.a) + rounding(p.b) + leastTolerance
}

// rounding returns how far a value's orientation may be from the one that was rounded to it.
func rounding(v notation.Value) (worst orient.Angle) {
	const coarse = 0.01
	if len(v.Numbers) > 3 && !v.Form.HasAngles() && v.Step >= coarse {
		square := 0.0
		for _, n := range v.Numbers {
			square += n * n
		}
		if v.Step >= 1 || math.Abs(square-math.Round(square)) < 1e-9 {
			return 0 // 0.5 0.5 0.5 0.5 is exact, not rounded
		}
	}
	if len(v.Numbers) == 9 {
		return orient.Angle(v.Step * 0.87) // half a step on each of the three axes
	}
	pose, moved := v.Pose(), slices.Clone(v.Numbers)
	for corner := range 1 << len(moved) {
		for i, n := range v.Numbers {
			if v.Step < 1 || v.Form.IsAngle(i) && v.Form.Unit() == orient.Degree {
				moved[i] = n + v.Step*(float64(corner>>i&1)-0.5)
			}
		}
		if other, err := v.Form.Pose(moved); err == nil {
			worst = max(worst, pose.AngleTo(other))
		}
	}
	return worst * 1.001
}

// sameness says how B's numbers differ from the usual ones for the same orientation.
func (p pair) sameness(want notation.Value) []string {
	if given, ok := p.b.Angles(); ok {
		usual, _ := want.Angles()
		near := func(other orient.Angles, wrap func(orient.Angle) orient.Angle) bool {
			limit := max(orient.Degree, 3*p.allowance())
			return !slices.ContainsFunc([]int{0, 1, 2}, func(i int) bool { return wrap(given.Values[i]-other.Values[i]).Abs() > limit })
		}
		switch {
		case near(usual, orient.Angle.Abs):
			return nil
		case near(usual, orient.Angle.Signed):
			return []string{"B's angles differ from the usual ones by whole turns"}
		case usual.Lock().State != orient.Locked && near(usual.Second(), orient.Angle.Signed):
			return []string{"B is the second solution: other angles for the same orientation"}
		}
		return []string{fmt.Sprintf("B is an equivalent triple at gimbal lock, where %s", p.b.ExplainLock())}
	}
	dot := 0.0
	for i, n := range want.Numbers {
		dot += n * p.b.Numbers[i]
	}
	switch r := p.b.Form.Representation(); {
	case dot >= 0:
		return nil
	case r == notation.AxisAngle || p.b.Form.Len() == 3:
		return []string{"B turns the other way round to the same orientation"}
	}
	return []string{"B is −q, the same orientation with every sign reversed"}
}
