package notation

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strings"

	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/orient/internal/label"
	"github.com/gimbal/gimbal/orient/internal/lex"
)

// MaxText is the length in bytes of the longest text that [Read] takes.
const MaxText = 64 << 10

// Read finds the one orientation in text as people paste it: bare numbers, code,
// JSON, YAML or a program's printout. Bare numbers are in the form from, which may be
// zero. What the text says of itself (labels, units, a form) outranks from, and a note
// says how it was read. Text that can be read in several ways gives an
// [*AmbiguousError]; nothing is guessed.
func Read(text string, from Form) (Value, error) { return reader{form: from}.read(text) }

// ReadNear is [Read] for text that came with no form, pasted where near is in use.
// Three bare angles are near's, and anything with no platform takes its axes.
func ReadNear(text string, near Form) (Value, error) {
	return reader{form: near, loose: true}.read(text)
}

type reader struct {
	form  Form
	loose bool // the form is only the context: its count and unit bind nothing
}

var (
	commandPattern = regexp.MustCompile(`^(?:\$ *)?(?:\S*/)?gimbal(?:\.exe)? +(?:convert +)?--from[ =]+['"]?([^'"\s]+)['"]?`)
	scipyPattern   = regexp.MustCompile(`from_(?:rotvec\(|euler\(\s*['"]([xyz]{3}|[XYZ]{3})['"])([^\n]*?)(,\s*(?:degrees\s*=\s*)?True|\)\s*$)`)
	leadingForm    = regexp.MustCompile(`^(?:% *)?(\S+?):?\s`)
)

func (r reader) read(text string) (Value, error) {
	if len(text) > MaxText {
		return Value{}, fmt.Errorf("the text is over %d KiB: give one orientation, or open it as a log", MaxText>>10)
	}
	text = strings.TrimSpace(strings.TrimPrefix(text, "\ufeff"))
	var own valueJSON
	if strings.HasPrefix(text, "{") && json.Unmarshal([]byte(text), &own) == nil && own.Form != "" && own.Values != nil {
		f, err := ParseForm(own.Form)
		if err != nil {
			return Value{}, err
		}
		return f.Against(r.form).Value(own.Values...)
	}
	if m := commandPattern.FindStringSubmatch(text); m != nil {
		f, err := ParseForm(m[1])
		if err != nil {
			return Value{}, err
		}
		return reader{form: f.Against(r.form)}.scan(text[len(m[0]):])
	}
	if m := scipyPattern.FindStringSubmatch(text); m != nil {
		return r.readSciPy(m[1], m[2], strings.HasSuffix(m[3], "True"))
	}
	if m := leadingForm.FindStringSubmatch(text); m != nil {
		// "matrix" and "quat" are everyday words, which settle nothing against a given form.
		f, err := ParseForm(m[1])
		everyday := f.anyOrder || f.Frame().IsZero() && f.Len() == 9 && r.form.Len() == 9
		if err == nil && !everyday {
			return reader{form: f.Against(r.form), loose: f.representation == RotationVector && !f.radians}.scan(text[len(m[0]):])
		}
	}
	return r.scan(text)
}

// readSciPy reads the arguments of from_euler, for which capitals mean intrinsic turns,
// or with no axes those of from_rotvec.
func (r reader) readSciPy(axes, angles string, degrees bool) (Value, error) {
	name := "extrinsic-" + axes
	if axes == "" {
		name = "rotvec"
	} else if axes == strings.ToUpper(axes) {
		name = "intrinsic-" + axes
	}
	f, err := ParseForm(name)
	if err != nil {
		return Value{}, err
	}
	if !degrees {
		f = f.In(orient.Radian)
	}
	v, err := reader{form: f.Against(r.form)}.scan(angles)
	v.note("read as %v, as SciPy does", v.Form)
	return v, err
}

func (r reader) scan(text string) (Value, error) {
	scanned, err := lex.Scan(text)
	if err != nil {
		return Value{}, err
	}
	if err := garbled(scanned); err != nil {
		return Value{}, err
	}
	if len(scanned.Runs) == 0 {
		return Value{}, errors.New("the text has no numbers: give three angles, a quaternion or a matrix")
	}
	scanned.Runs = joinScalars(scanned.Runs)
	clusters := slices.DeleteFunc(clustersOf(scanned), func(c cluster) bool { return !slices.Contains([]int{3, 4, 9, 12, 16}, len(c.numbers)) })
	whole, ok := joined(scanned, r.form)
	if ok && len(scanned.Runs) > 1 && len(whole.numbers) > 0 && !slices.ContainsFunc(clusters, cluster.named) || len(clusters) == 0 {
		if !ok {
			return Value{}, r.incomplete(whole)
		}
		clusters = []cluster{whole}
	}
	v, err := r.choose(clusters)
	if open, ok := errors.AsType[*AmbiguousError](err); ok && len(open.Readings) > 0 {
		first := open.Readings[0].Form
		open.Readings = slices.DeleteFunc(open.Readings, func(v Value) bool { return otherOrder(scanned, v.Form) != nil })
		if len(open.Readings) == 0 {
			err = otherOrder(scanned, first)
		}
	}
	if err != nil {
		return Value{}, err
	}
	if scanned.DecimalCommas {
		v.note("commas were read as decimal marks")
	}
	return v, otherOrder(scanned, v.Form)
}

// choose reads every cluster and takes the one that leaves least open. Two that are
// equally good must agree.
func (r reader) choose(clusters []cluster) (Value, error) {
	var values []Value
	var failure error
	for _, c := range clusters {
		v, err := r.interpret(c)
		if err == nil {
			values = append(values, v)
		} else if _, open := errors.AsType[*AmbiguousError](err); failure == nil || open && len(c.numbers) == 4 {
			failure = err
		}
		if err != nil && c.names != nil && len(c.numbers) > 3 {
			return Value{}, err // a broken quaternion is not made good by three other numbers
		}
	}
	if len(values) == 0 {
		return Value{}, failure
	}
	rank := func(v Value) int {
		if v.Form.Len() == r.form.Len() && !r.loose {
			return 0
		}
		return map[int]int{4: 1, 9: 2, 3: 3}[v.Form.Len()]
	}
	slices.SortStableFunc(values, func(a, b Value) int { return cmp.Compare(rank(a), rank(b)) })
	best := values[0]
	for _, other := range values[1:] {
		if rank(other) == rank(best) && other.Pose().AngleTo(best.Pose()) > 0.1*orient.Degree {
			return Value{}, errors.New("the text holds more than one orientation: give one, or open it as a log")
		}
	}
	if failure != nil && best.Form.Len() == 3 && len(clusters) > 1 && !slices.ContainsFunc(clusters, cluster.named) {
		return Value{}, failure // three bare numbers beside others may well be a position
	}
	return best, nil
}

// ReadNumber reads one number, which may be an expression such as pi/2. An angle that
// gives its own unit is converted to unit.
func ReadNumber(text string, unit orient.Angle) (float64, error) {
	scanned, err := lex.Scan(text[:min(len(text), MaxText)])
	if err != nil {
		return 0, err
	}
	if len(scanned.Runs) == 1 && len(scanned.Runs[0].Numbers) == 1 && len(scanned.Runs[0].Words)+len(scanned.After) == 0 {
		n := scanned.Runs[0].Numbers[0]
		if own := label.AngleUnit(n.Unit); own != 0 && own != unit {
			n.Value *= float64(own / unit)
		}
		if !math.IsNaN(n.Value) && !math.IsInf(n.Value, 0) {
			return n.Value, nil
		}
	}
	return 0, fmt.Errorf("%.40q is not a number", text)
}
