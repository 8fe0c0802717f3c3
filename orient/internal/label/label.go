// Package label understands the names that people give to the numbers of an
// orientation, in pasted text and in the columns of a log.
package label

import (
	"math"
	"slices"
	"strings"
	"unicode"

	"github.com/gimbal/gimbal/orient"
)

// A Label is a name taken apart: "Quat_W" is the part "w" of the thing "quat".
type Label struct {
	Part  string   // "w", "yaw", "0", "12"; "" if the name has none
	Stem  string   // the other words, joined by spaces
	Unit  string   // "deg", "rad", "s", "ms", "us" or "ns"; "" if none is given
	per   float64  // how many of the name's own unit make one Unit: 1000 for mrad; 0 for 1
	Words []string // all the words but the unit, in lower case
}

var (
	units = map[string]string{
		"°": "deg", "deg": "deg", "degs": "deg", "degree": "deg", "degrees": "deg", "grad": "deg",
		"rad": "rad", "rads": "rad", "radian": "rad", "radians": "rad",
		"s": "s", "sec": "s", "secs": "s", "second": "s", "seconds": "s",
		"ms": "ms", "msec": "ms", "millis": "ms", "milliseconds": "ms",
		"us": "us", "µs": "us", "μs": "us", "usec": "us", "micros": "us", "microseconds": "us",
		"ns": "ns", "nsec": "ns", "nsecs": "ns", "nanosec": "ns", "nanos": "ns", "nanoseconds": "ns",
	}
	// fractions are the units that firmware counts angles in.
	fractions = map[string]Label{
		"mrad": {Unit: "rad", per: 1000}, "mdeg": {Unit: "deg", per: 1000}, "cdeg": {Unit: "deg", per: 100},
		"centidegrees": {Unit: "deg", per: 100}, "ddeg": {Unit: "deg", per: 10},
	}
	greek = map[string]string{
		"ψ": "psi", "θ": "theta", "ϑ": "theta", "φ": "phi", "ϕ": "phi", "varphi": "phi", "α": "alpha",
		"β": "beta", "γ": "gamma", "δ": "delta", "κ": "kappa", "η": "angle", "eta": "angle",
	}
	// parts are ranked: "Roll | Phi | X" is a roll, and "Pitch_Y" a pitch.
	parts = [][]string{
		strings.Fields("yaw pitch roll heading azimuth bank ra dec twist"),
		strings.Fields("psi theta phi phi1 phi2 alpha beta gamma delta kappa"),
		strings.Fields("w x y z xx xy xz yx yy yz zx zy zz"),
		strings.Fields("angle scalar real i j k a b c p r"),
	}
	// glued are stems that are written onto a letter with nothing between: "qw".
	glued = strings.Fields("q quat quaternion e r rot ang angle euler ori t p v a g m acc gyr gyro mag pos vel")
	// decoys name things that have an orientation's shape but are something else.
	decoys = strings.Fields(`position pos translation trans location origin t p v tvec velocity vel speed rate rates dot
		angular linear omega acc accel acceleration accelerometer gyr gyro gyroscope mag magnetic magnetometer gravity force
		torque covariance cov variance var std sigma accuracy scale size des desired target setpoint sp cmd delta
		err error bias offset reset stamp header time`)
)

// Parse takes a name apart.
func Parse(name string) Label {
	var l Label
	for _, word := range split(name) {
		if fraction, ok := fractions[word]; ok {
			l.Unit, l.per = fraction.Unit, fraction.per
			continue
		}
		if unit, ok := units[word]; ok {
			if (l.Unit == "deg" || l.Unit == "rad") && unit == "s" {
				l.Words = append(l.Words, "rate") // deg/s
			}
			l.Unit = unit
			continue
		}
		if latin, ok := greek[word]; ok {
			word = latin
		}
		last := len(l.Words) - 1
		switch stem := word[:len(word)-1]; {
		case last >= 0 && l.Words[last] == "phi" && (word == "1" || word == "2"):
			l.Words[last] += word
		case last >= 0 && isIndex(word) && isIndex(l.Words[last]): // Mat[1][2]
			l.Words[last] += word
		case strings.ContainsAny(word[len(stem):], "wxyzijk") && slices.Contains(glued, stem):
			l.Words = append(l.Words, stem, word[len(stem):])
		default:
			l.Words = append(l.Words, word)
		}
	}
	l.findPart()
	return l
}

func (l *Label) findPart() {
	rest := slices.Clone(l.Words)
	for rank, names := range parts {
		if last := len(rest) - 1; rank == 3 && last >= 0 && isIndex(rest[last]) {
			l.Part, rest = rest[last], rest[:last]
			break
		}
		at := len(rest) - 1
		for at >= 0 && (!slices.Contains(names, rest[at]) || rest[at] == "delta" && len(rest) > 1) {
			at--
		}
		if at < 0 {
			continue
		}
		l.Part = rest[at]
		rest = slices.Delete(rest, at, at+1)
		if rank == 0 {
			rest = slices.DeleteFunc(rest, func(w string) bool {
				return w != "delta" && (w == "compass" || slices.Contains(parts[1], w) || slices.Contains(parts[2], w))
			})
		}
		break
	}
	l.Stem = strings.Join(rest, " ")
}

// MostRadians is the largest angle with no unit that may well be in radians: a rounded turn.
const MostRadians = 2*math.Pi + 0.01

// AngleUnit returns the unit that "deg" or "rad" is, and 0 for any other.
func AngleUnit(name string) orient.Angle {
	return map[string]orient.Angle{"deg": orient.Degree, "rad": orient.Radian}[name]
}

// To returns the factor that takes the named angle to a unit: 1 if either has none.
func (l Label) To(unit orient.Angle) float64 {
	if own := AngleUnit(l.Unit); own != 0 && unit != 0 {
		return float64(own/unit) / max(l.per, 1)
	}
	return 1
}

// Has reports whether the name holds one of the words.
func (l Label) Has(words ...string) bool {
	return slices.ContainsFunc(l.Words, func(w string) bool { return slices.Contains(words, w) })
}

// Decoy reports whether the name is that of a position, a rate, a set point or the like.
func (l Label) Decoy() bool {
	for word := range strings.FieldsSeq(l.Stem) {
		if slices.Contains(decoys, word) {
			return true
		}
	}
	return false
}

// IsAngle reports whether the part can only be an Euler angle.
func (l Label) IsAngle() bool {
	return slices.Contains(parts[0], l.Part) || slices.Contains(parts[1], l.Part)
}

// Spell expands a word that lists the parts by their initials, such as "rpy" or "xyzw".
func Spell(word string) []string {
	letters := strings.Split(strings.ToLower(word), "")
	switch strings.Join(slices.Sorted(slices.Values(letters)), "") {
	case "wxyz":
		return letters
	case "pry", "hpr":
		names := map[string]string{"y": "yaw", "h": "heading", "p": "pitch", "r": "roll"}
		return []string{names[letters[0]], names[letters[1]], names[letters[2]]}
	}
	return nil
}

func isIndex(word string) bool { return len(word) <= 2 && strings.Trim(word, "0123456789") == "" }

// split cuts a name at punctuation, and where capitals or digits begin.
func split(name string) []string {
	var words []string
	var word []rune
	flush := func() {
		if len(word) > 0 {
			words, word = append(words, strings.ToLower(string(word))), word[:0]
		}
	}
	var previous rune
	for _, r := range name {
		if r >= '₀' && r <= '₉' {
			r += '0' - '₀'
		}
		switch {
		case r == '°', r == 'º':
			flush()
			words = append(words, "°")
		case !unicode.IsLetter(r) && !unicode.IsDigit(r):
			flush()
		default:
			if unicode.IsDigit(r) != unicode.IsDigit(previous) || unicode.IsUpper(r) && unicode.IsLower(previous) {
				flush()
			}
			word = append(word, r)
		}
		previous = r
	}
	flush()
	return words
}

// ParseAll takes several names apart.
func ParseAll(names []string) []Label {
	labels := make([]Label, len(names))
	for i, name := range names {
		labels[i] = Parse(name)
	}
	return labels
}
