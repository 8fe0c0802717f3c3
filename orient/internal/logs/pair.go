package logs

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/gimbal/gimbal/orient/internal/label"
	"github.com/gimbal/gimbal/orient/internal/number"
	"github.com/gimbal/gimbal/orient/notation"
)

// A Pair is the columns of a log that holds each orientation twice: in an unknown form, and in a known one.
type Pair struct {
	Unknown Selection       // as written, with no form
	Names   []string        // of the unknown columns, if they are named as angles
	Known   Selection       // in the first of Forms
	Forms   []notation.Form // that the known columns may be in: both orders, for a bare quaternion
	Note    string          // says which columns are which, where the header does not

	// Doubt is set if the columns may well be no pair. It is then the error to give, should no form fit them.
	Doubt error
}

var errNoPair = &notation.Advice{Problem: "each row needs the unknown numbers and then the same orientation", Remedy: notation.PairRows}

// FindNamedPair finds named angles beside a named quaternion or matrix. The known form may be zero.
func FindNamedPair(h *Head, known notation.Form) (Pair, error) {
	if !h.IsNamed() {
		return Pair{}, errNoPair
	}
	angles := h.search(anyAngles(), nil, h.namesAngles)
	if angles == nil {
		return Pair{}, errNoPair
	}
	from := known
	if known.Len() <= 3 {
		from = notation.Form{}
	}
	other := h.search(from, angles, func(columns []int) bool {
		return h.namesQuaternionOrMatrix(columns) && (from.IsZero() || len(columns) == from.Len())
	})
	if other == nil {
		return Pair{}, errNoPair
	}
	anglesAreKnown := known.Len() == 3 && other[0] < angles[0]
	if anglesAreKnown && h.Width == len(other)+len(angles) {
		return h.pairOf(other, angles, known)
	}
	return h.pairOf(angles, other, known)
}

// FindPair finds a pair by the columns' names; or else by their places, the unknown numbers and then the known ones;
// or else as any two orientations among other columns.
func FindPair(h *Head, known notation.Form) (Pair, error) {
	p, err := FindNamedPair(h, known)
	if err == nil {
		return p, nil
	}
	first := h.search(known, nil, anyColumns)
	p, err = h.pairByPlace(known)
	trusted := err == nil && (h.Names == nil || h.fitsPlaces(first, p))
	if first != nil {
		const problem = "found nothing to compare with the orientation in the columns %s: %w"
		failure := cmp.Or(err, fmt.Errorf(problem, h.list(first), errNoPair))
		if !trusted {
			p, err = h.pairAround(first, known)
		}
		if err != nil {
			return Pair{}, failure
		}
		if h.hasOtherRole(slices.Concat(p.Unknown.Columns, p.Known.Columns)) || !trusted && !h.namesBoth(p) {
			p.Doubt = failure
		}
	}
	if err == nil && h.IsNamed() {
		const note = "the header names no angles beside a quaternion or a matrix, so %s are taken as unknown, and %s as known"
		p.Note = fmt.Sprintf(note, h.list(p.Unknown.Columns), h.list(p.Known.Columns))
	}
	return p, err
}

// FindSides finds an orientation in each of two forms, A's and then B's. It returns false if the rows are to be
// read by place: if they hold just those numbers in that order, or if the header does not name both sides.
func FindSides(h *Head, from, to notation.Form) (sides [2]Selection, ok bool) {
	if !h.IsNamed() {
		return sides, false
	}
	search := func(form notation.Form, taken []int) []int {
		return h.search(form, taken, func(columns []int) bool { return len(columns) == form.Len() && h.namesOrientation(columns) })
	}
	a := search(from, nil)
	b := search(to, a)
	if a == nil || b == nil {
		return sides, false
	}
	if len(a) == len(b) && b[0] < a[0] {
		a, b = b, a
	}
	inPlace := h.Width == len(a)+len(b) && slices.Equal(a, number.Span(0, len(a)))
	var errA, errB error
	sides[0], errA = h.arrange(a, from)
	sides[1], errB = h.arrange(b, to)
	return sides, !inPlace && errA == nil && errB == nil
}

// pairOf makes a pair of two sets of columns, each in the order written.
func (h *Head) pairOf(unknown, knownColumns []int, known notation.Form) (p Pair, err error) {
	p.Known, err = h.arrange(knownColumns, known)
	p.Forms = []notation.Form{p.Known.Form}
	if err != nil && len(knownColumns) != 4 {
		return Pair{}, errNoPair
	}
	if err != nil {
		p.Forms = bothOrders(known)
		p.Known.Form = p.Forms[0]
	}
	p.Unknown.Columns = unknown
	if h.namesAngles(unknown) {
		p.Names = h.NamesOf(unknown)
		unit := label.AngleUnit(label.Parse(p.Names[0]).Unit) // the search tries only the first angle's unit
		for _, name := range label.ParseAll(p.Names) {
			p.Unknown.scales = append(p.Unknown.scales, name.To(unit))
		}
	}
	return p, nil
}

func bothOrders(known notation.Form) []notation.Form {
	return []notation.Form{known.As(notation.QuaternionWXYZ), known.As(notation.QuaternionXYZW)}
}

// pairAround pairs a log's orientation with the next likeliest. If either could be the known one, the later is.
func (h *Head) pairAround(first []int, known notation.Form) (Pair, error) {
	second := h.search(notation.Form{}, first, anyColumns)
	if second == nil {
		return Pair{}, errNoPair
	}
	earlier, later := first, second
	if later[0] < earlier[0] {
		earlier, later = later, earlier
	}
	mayBeKnown := func(columns []int) bool { return len(columns) == known.Len() || known.IsZero() && len(columns) > 3 }
	switch {
	case mayBeKnown(later):
		return h.pairOf(earlier, later, known)
	case mayBeKnown(earlier):
		return h.pairOf(later, earlier, known)
	}
	return Pair{}, errNoPair
}

func (h *Head) list(columns []int) string { return strings.Join(h.NamesOf(columns), ", ") }

// pairByPlace takes the last columns as known and those before them as unknown. One more
// in front, such as a clock, is left out.
func (h *Head) pairByPlace(known notation.Form) (p Pair, err error) {
	switch {
	case !known.IsZero():
		p.Forms = []notation.Form{known}
	case h.Width == 7, h.Width == 8:
		p.Forms = bothOrders(known)
	case h.Width == 12:
		p.Forms = []notation.Form{known.As(notation.Matrix)}
	default:
		return p, fmt.Errorf("the rows have %d fields: %w", h.Width, errNoPair)
	}
	first, split := 0, h.Width-p.Forms[0].Len()
	hasClock := split == 5 || split == 10 || split == 4 && !h.startsWithFour()
	if hasClock {
		first++
	}
	if !slices.Contains([]int{3, 4, 9}, split-first) {
		return p, fmt.Errorf("the rows have %d fields, and %v takes %d: %w", h.Width, known, known.Len(), errNoPair)
	}
	p.Unknown.Columns = number.Span(first, split-first)
	p.Known = InPlace(p.Forms[0], split)
	named, err := h.arrange(p.Known.Columns, known)
	if err == nil && !known.IsZero() && reorders(named, known) {
		p.Known, p.Forms = named, []notation.Form{named.Form}
	}
	return p, nil
}

// reorders reports whether the names of some columns put a form's numbers in other places than the form does.
func reorders(named Selection, form notation.Form) bool {
	columns := named.Columns
	if form.Representation() == notation.QuaternionXYZW && named.Form.Representation() == notation.QuaternionWXYZ {
		return !slices.IsSorted(slices.Concat(columns[1:], columns[:1]))
	}
	return named.Form.Representation() == form.Representation() && !slices.IsSorted(columns)
}

// startsWithFour reports whether the first four columns could be a quaternion, or an axis and an angle.
func (h *Head) startsWithFour() bool {
	rows := h.rows()
	return slices.ContainsFunc([]Row{rows[len(rows)/2], rows[len(rows)-1]}, func(row Row) bool {
		n, bad := row.AppendNumbers(nil, number.Span(0, 4))
		return bad >= 0 || IsUnit(n) || isOne(math.Hypot(n[0], math.Hypot(n[1], n[2])))
	})
}

// fitsPlaces reports whether a pair that was found by place is borne out: one of its sides is the orientation that
// was found by itself, or its known side is a unit quaternion.
func (h *Head) fitsPlaces(found []int, p Pair) bool {
	known := slices.Sorted(slices.Values(p.Known.Columns))
	isSide := slices.Equal(found, p.Unknown.Columns) || slices.Equal(found, known)
	return isSide || len(known) == 4 && h.Share(known, IsUnit) > 0.5
}
