package formula_test

import (
	"errors"
	"math"
	"math/rand/v2"
	"testing"

	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/orient/formula"
	"github.com/gimbal/gimbal/orient/notation"
)

func evaluate(m formula.Matrix, angles [3]orient.Angle) (numbers orient.Matrix) {
	for n := range 9 {
		for _, term := range m[n/3][n%3] {
			value := 1.0
			if term.Negative {
				value = -1
			}
			for _, trig := range term.Trigs {
				argument, function := angles[trig.Factor.Index], math.Cos
				if trig.OfTurn {
					argument = trig.Factor.Turn(argument)
				}
				if trig.Sine {
					function = math.Sin
				}
				value *= function(argument.Radians())
			}
			numbers[n/3][n%3] += value
		}
	}
	return numbers
}

func TestTheExpandedTermsAgreeWithTheLibrary(t *testing.T) {
	rng := rand.New(rand.NewPCG(7, 8))
	for _, s := range manySubjects(rng) {
		a := orient.Angles{Convention: s.convention, Values: randomAngles(rng)}
		check := func(m formula.Matrix, want orient.Rotation) {
			if got := evaluate(m, a.Values); largestDifference(entries(got), entries(want.Matrix())) > tolerance {
				t.Fatalf("%v: got %v, want %v", a, got, want.Matrix())
			}
		}
		factors, product := formula.Expand(s.convention)
		check(product, a.Rotation())
		for n, f := range s.convention.Factors() {
			check(factors[n], f.Axis.Rotation(a.Turns()[n]))
		}
	}
}

func TestAFormWithNoAnglesGetsASuggestionThatWorks(t *testing.T) {
	for _, form := range []notation.Form{{}, must(notation.ParseForm("ros:quat")), must(notation.ParseForm("px4:dcm:inverse"))} {
		_, err := formula.Of(form, formula.Options{})
		noAngles, ok := errors.AsType[*formula.NoAnglesError](err)
		if !ok || noAngles.OfPlatform == form.IsZero() {
			t.Fatalf("%v: got the error %#v", form, err)
		}
		if _, err := formula.Render(noAngles.Suggested, formula.Options{}); err != nil {
			t.Errorf("%v: the suggestion fails: %v", form, err)
		}
	}
}

func TestAWrongLanguageIsAnError(t *testing.T) {
	form := notation.FormOf(orient.Aerospace)
	for _, language := range []formula.Language{-1, formula.Language(len(formula.Languages()))} {
		if _, err := formula.Render(form, formula.Options{Language: language}); err == nil || language.String() != "?" {
			t.Errorf("language %d is called %v, and gives the error %v", language, language, err)
		}
	}
	if _, err := formula.Of(form, formula.Options{Language: formula.Python}); err == nil {
		t.Error("there is a sheet in Python")
	}
}
