package formula_test

import (
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"sync"

	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/orient/formula"
	"github.com/gimbal/gimbal/orient/notation"
)

// tolerance is what the formulas promise, in radians.
const tolerance = 1e-12

func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

// A subject is a form as it is asked for, with the library's view of its angles.
type subject struct {
	asked, angles notation.Form
	convention    orient.Convention
	sheet         formula.Sheet
}

func subjectOf(text string) subject {
	asked := must(notation.ParseForm(text))
	angles := asked.As(notation.Euler)
	c, _ := angles.Convention()
	return subject{asked, angles, c, must(formula.Of(asked, formula.Options{}))}
}

func (s subject) render(language formula.Language) string {
	return must(formula.Render(s.asked, formula.Options{Language: language}))
}

// subjects are every named convention, each also in radians and inverted, and products with odd signs and offsets.
var subjects = sync.OnceValue(func() (all []subject) {
	for _, c := range slices.Concat(orient.Platforms(), orient.AngleSets(), orient.Sequences()) {
		all = append(all, subjectOf(c.Name()), subjectOf(c.Name()+":rad:inverse"))
	}
	for text := range strings.FieldsSeq(`aerospace:dcm android:dcm:rad ros:matrix windows8:inverse unity:rad px4:enu ros:kuka nwu-flu:3-1-3
		Rz(-a)Rx(-b)Rz(c) Ry(c)Rx(-a)Ry(-b):rad Rz(90+a)Rx(90-b)Rz(c) Rx(180-b)Rz(c-90)Ry(270+a):rad Rx(a-360)Ry(b)Rz(360-c)
		Rz(30+a)Ry(12.5-b)Rx(c-100) Ry(0.25rad-c)Rz(b+45)Ry(a+10):rad:inverse Rx(a)Rz(-20-b)Rx(90-c)`) {
		all = append(all, subjectOf(text))
	}
	return all
})

// randomProduct has any axes, order and signs, and offsets that are none, whole quarter turns or neither.
func randomProduct(rng *rand.Rand) subject {
	var factors [3]orient.Factor
	axis := orient.Axis(rng.IntN(3))
	for n, index := range rng.Perm(3) {
		axis = (axis + 1 + orient.Axis(rng.IntN(2))) % 3
		degrees := [3]int{0, 90 * (rng.IntN(9) - 4), rng.IntN(721) - 360}[rng.IntN(3)]
		factors[n] = orient.Factor{Axis: axis, Index: index, Negated: rng.IntN(2) == 0, Offset: orient.Angle(degrees) * orient.Degree}
	}
	return subjectOf(must(orient.Product(factors)).Name() + []string{"", ":rad", ":inverse"}[rng.IntN(3)])
}

func (s subject) rotation(values []float64) orient.Rotation {
	return must(s.angles.Pose(values)).In(s.angles.Frame())
}

func (s subject) decompose(r orient.Rotation) []float64 {
	return must(s.angles.Of(s.angles.Frame().Pose(r))).Numbers
}

// A sample is some angles in the form's unit, and how far they are from lock.
type sample struct {
	values []float64
	margin orient.Angle
}

func (s subject) sampleAt(values [3]orient.Angle) sample {
	a := orient.Angles{Convention: s.convention, Values: values}
	return sample{notation.ValueOf(a, s.angles.Unit()).Numbers, a.Lock().Margin}
}

func randomAngles(rng *rand.Rand) (values [3]orient.Angle) {
	for n := range values {
		values[n] = orient.Angle(rng.Float64()*720-360) * orient.Degree
	}
	return values
}

// samples are random angles, every mix of whole quarter turns, and angles at and beside both locks.
func (s subject) samples(rng *rand.Rand) (all []sample) {
	add := func(values [3]orient.Angle) { all = append(all, s.sampleAt(values)) }
	for range 12 {
		add(randomAngles(rng))
	}
	middle := s.convention.Factors()[1].Index
	for n := range 64 {
		values := [3]orient.Angle{orient.Angle(n%4-1) * math.Pi / 2, orient.Angle(n/4%4-1) * math.Pi / 2, orient.Angle(n/16-1) * math.Pi / 2}
		add(values)
		if n%3 == 0 {
			values[middle] += 0.5
			add(values)
		}
	}
	for _, singular := range s.convention.Singular() {
		for _, margin := range []orient.Angle{0, 0, 1e-15, -1e-14, 1e-12, -1e-10, 1e-8, -1e-6, 1e-4} {
			values := randomAngles(rng)
			values[middle] = singular + margin
			add(values)
		}
	}
	return all
}

// apart returns the largest difference between two triples, in radians ignoring whole turns.
func (s subject) apart(a, b []float64) (largest float64) {
	for n := range a {
		largest = max(largest, (orient.Angle(a[n]-b[n]) * s.angles.Unit()).Signed().Abs().Radians())
	}
	return largest
}

func largestDifference(a, b []float64) (largest float64) {
	for n := range a {
		largest = max(largest, math.Abs(a[n]-b[n]))
	}
	return largest
}

func entries(m orient.Matrix) []float64 { return slices.Concat(m[0][:], m[1][:], m[2][:]) }

func parts(r orient.Rotation, scale float64) []float64 {
	q := r.Quaternion()
	return []float64{scale * q.W, scale * q.X, scale * q.Y, scale * q.Z}
}

// quaternionError compares parts with a rotation's, of either sign.
func quaternionError(got []float64, want orient.Rotation) float64 {
	return min(largestDifference(got, parts(want, 1)), largestDifference(got, parts(want, -1)))
}
