package lex

import (
	"cmp"
	"math"
	"regexp"
	"strconv"
	"strings"

	"github.com/gimbal/gimbal/orient/internal/label"
)

var (
	signPattern    = regexp.MustCompile(`^(?:[-+] *){1,2}`)
	literalPattern = regexp.MustCompile(`^(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?`)
	piPattern      = regexp.MustCompile(`^(?:π|(?i:(?:\w+(?:\.|::)){0,3}(?:m_|eigen_)?pi\b))`)
	toRadians      = regexp.MustCompile(`^(?i:(?:\w+\.)*(?:deg2rad|degree))\b`)
	notFinite      = regexp.MustCompile(`^(?i:(?:np\.|math\.)?(?:nan|inf|infinity)\b|∞)`)
	callPattern    = regexp.MustCompile(`^(?:(?i:(?:\w+(?:\.|::))*(sqrt|deg2rad|radians|toradians|degtorad|deg_to_rad))\( *|(√))`)
	operator       = regexp.MustCompile(`^ *([*/]) *`)
	addition       = regexp.MustCompile(`^(?: +[-+] +|[-+])`)
	floatSuffix    = regexp.MustCompile(`^[fFdDL]\b`)
	unitSuffix     = regexp.MustCompile(`^ *(?:(°)|_?(?i:(deg)(?:rees?|s)?|(rad)(?:ians?|s)?)\b)`)
	turnSuffix     = regexp.MustCompile(`^turn\b`)
	// otherSuffix is a unit of anything but an angle. A bare m before = or : is a name, and not metres.
	otherSuffix = regexp.MustCompile(`^ *(?:(?:°|(?i:deg(?:rees?)?|rad(?:ians?)?)|[mk]?m)/s(?:ec)?(?:\^?2)?\b|(?:[mck]m|px|dps|rpm|uT)\b)` +
		`|^( ?m) *(?:$|[,;\n)\]}]| \pL)`)
	imaginary = regexp.MustCompile(`^(?:\*?([ijk])\b|(?: | \* )([ijk])(?: *[-+)\n]| *$))`)
	runsOn    = regexp.MustCompile(`^(?:[\pL_\d]|\.\d)`)
)

// A term is a product, with the power of π in it: one π makes radians of a number,
// and a division by π makes degrees.
type term struct {
	Number
	piPower int
}

// sum reads the number at the start of text. Only terms in π add up: elsewhere a
// sign starts the next number, as in 0.9 + 0.1i.
func sum(text string) (n Number, rest string, ok bool) {
	total, rest, ok := product(text, 0)
	for ok && addition.MatchString(rest) {
		next, after, more := product(strings.TrimLeft(rest, " "), 0)
		if !more || total.Imaginary != "" || next.Imaginary != "" {
			break
		}
		if total.piPower == 0 && next.piPower == 0 {
			return Number{}, text, false
		}
		total.Value, total.Digits, total.Unit, rest = total.Value+next.Value, "", "rad", after
	}
	return total.Number, rest, ok
}

// product reads factors that are multiplied or divided, and the unit after them. Depth counts the calls that it is inside.
func product(text string, depth int) (t term, rest string, ok bool) {
	t, rest, ok = factor(text, depth)
	for ok {
		op := operator.FindStringSubmatch(rest)
		if op == nil && piPattern.MatchString(rest) {
			op = []string{"", "*"} // 2π
		}
		if op == nil {
			break
		}
		next, after, more := factor(rest[len(op[0]):], depth)
		if !more {
			break
		}
		if op[1] == "/" {
			t.Value, t.piPower = t.Value/next.Value, t.piPower-next.piPower
		} else {
			t.Value, t.piPower = t.Value*next.Value, t.piPower+next.piPower
		}
		t.Digits, t.Unit, rest = "", t.Unit+next.Unit, after
	}
	if !ok {
		return t, text, false
	}
	if t.piPower != 0 {
		t.Unit = "deg"
		if t.piPower > 0 {
			t.Unit = "rad"
		}
	}
	if m := otherSuffix.FindStringSubmatch(rest); m != nil {
		t.Unit, rest = label.Other, rest[len(cmp.Or(m[1], m[0])):]
	} else if turnSuffix.MatchString(rest) {
		t.Value, t.Digits, t.Unit, rest = 360*t.Value, "", "deg", rest[len("turn"):]
	} else if m := unitSuffix.FindStringSubmatch(rest); m != nil {
		t.Unit, rest = "deg", rest[len(m[0]):]
		if m[3] != "" {
			t.Unit = "rad"
		}
	} else if m := imaginary.FindStringSubmatch(rest); m != nil {
		t.Imaginary = m[1] + m[2]
		rest = rest[strings.Index(rest, t.Imaginary)+1:]
	}
	return t, rest, !runsOn.MatchString(rest)
}

// factor reads a signed literal, π, a NaN or an infinity, or a call such as sqrt(2).
func factor(text string, depth int) (t term, rest string, ok bool) {
	const deepest = 4
	sign := signPattern.FindString(text)
	rest = text[len(sign):]
	take := func(pattern *regexp.Regexp) string {
		match := pattern.FindString(rest)
		rest = rest[len(match):]
		return match
	}
	t.Digits = take(literalPattern)
	if t.Digits != "" {
		t.Value, _ = strconv.ParseFloat(t.Digits, 64) // too large a number is infinite, and refused as that
		take(floatSuffix)
	} else if take(piPattern) != "" {
		t.Value, t.piPower = math.Pi, 1
	} else if word := take(notFinite); word != "" {
		t.Value = math.Inf(1)
		if strings.HasSuffix(strings.ToLower(word), "nan") {
			t.Value = math.NaN()
		}
	} else if call := callPattern.FindStringSubmatch(rest); call != nil && depth < deepest {
		if t, rest, ok = apply(call, rest[len(call[0]):], depth+1); !ok {
			return t, text, false
		}
	} else if depth == 0 && sign == "" && strings.Contains(toRadians.FindString(rest), ".") {
		take(toRadians)
		t.Value, t.Unit = 1, "deg"
	} else {
		return t, text, false
	}
	if strings.Count(sign, "-") == 1 {
		t.Value = -t.Value
	}
	return t, rest, true
}

// apply works out a square root, or notes that a conversion's argument is in degrees.
func apply(call []string, text string, depth int) (t term, rest string, ok bool) {
	if call[2] != "" {
		t, rest, ok = factor(text, depth)
	} else if t, rest, ok = product(text, depth); ok {
		rest, ok = strings.CutPrefix(strings.TrimLeft(rest, " "), ")")
	}
	if call[2] != "" || strings.EqualFold(call[1], "sqrt") {
		t.Value, t.Digits = math.Sqrt(t.Value), ""
	} else {
		t.Unit = "deg"
	}
	return t, rest, ok
}
