package align

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/gimbal/gimbal/orient"
)

// Headline gives the verdict in a line, with what it rests on.
func (r *Result) Headline() string {
	switch {
	case r.Verdict == None:
		return "the logs are not of one motion"
	case r.Pairs == 0:
		return "there is too little motion to tell"
	case r.Verdict == Ambiguous:
		return fmt.Sprintf("this is one of several answers that leave a median error of %s over %d pairs", degrees(r.Error), r.Pairs)
	}
	return fmt.Sprintf("the median error is %s over %d pairs", degrees(r.Error), r.Pairs)
}

// Findings says how B differs from A, a sentence to each.
func (r *Result) Findings() (sentences []string) {
	if r.Pairs == 0 {
		return nil
	}
	if r.reading != (reading{}) {
		sentences = append(sentences, fmt.Sprintf("B %s: it is in %v.", r.reading.mistake(), r.reading.of(r.b.Layout().AsWritten())))
	}
	return append(sentences, fmt.Sprintf("B is mounted %s, and %s.", r.mountingWords(), r.lagWords()), "B's world "+r.worldWords()+".")
}

func (how reading) mistake() string {
	const inverse, reordered = "holds the inverse rotation", "has its scalar at the other end"
	switch {
	case how.inverse && how.reordered:
		return reordered + ", and " + inverse
	case how.inverse:
		return inverse
	}
	return reordered
}

func (r *Result) lagWords() string {
	const unnoticed, otherClock = 0.0005, 60
	switch lag := math.Abs(r.Lag); {
	case lag < unnoticed:
		return "is on time"
	case lag > otherClock:
		return "its clock reads " + seconds(lag) + signed(r.Lag, " more", " less") + " than A's"
	}
	return "is " + seconds(math.Abs(r.Lag)) + signed(r.Lag, " late", " early")
}

func signed(value float64, positive, negative string) string {
	if value < 0 {
		return negative
	}
	return positive
}

func (r *Result) mountingWords() string {
	frame := r.b.form.Frame()
	m, off, ok := square(r.Mounting)
	const slanted = 20 * orient.Degree // up to which the nearest axes say more than a turn of over a right angle
	plainerAsTurn := off > slanted || r.Mounting.Angle() <= slanted
	if !ok && plainerAsTurn {
		axis, angle := r.Mounting.AxisAngle()
		return fmt.Sprintf("at a turn of %s about its %s", degrees(angle), axisWords(axis))
	}
	if frame.Body() == "" {
		return alongA(m, "like A") + give(off)
	}
	turned, _ := orient.FrameOf(frame.WorldAxes(), frame.BodyAxes().Mul(m))
	return eachAxis(turned.BodyDirection) + give(off)
}

func (r *Result) worldWords() string {
	frame, turn := r.b.form.Frame(), r.World.Inverse()
	m, off, ok := square(turn)
	switch {
	case ok && frame.World() == "":
		return "has " + alongA(m, "A's axes") + give(off)
	case ok:
		turned, _ := orient.FrameOf(frame.WorldAxes().Mul(m), frame.BodyAxes())
		return "has " + eachAxis(turned.WorldDirection) + give(off)
	}
	axis, angle := turn.AxisAngle()
	up := upOf(frame)
	if tilt := angleOf(size(turn.Apply(up).Sub(up))); frame.World() != "" && tilt <= squareEnough {
		sense := signed(axis.Dot(up)*frame.WorldAxes().Det(), "anticlockwise", "clockwise")
		return fmt.Sprintf("is turned %s %s from A's, seen from above%s", degrees(angle), sense, tiltWords(tilt))
	}
	return fmt.Sprintf("is turned %s from A's, about its %s", degrees(angle), axisWords(axis))
}

// unspoken is an angle too small to put in words.
const unspoken = 0.3 * orient.Degree

func tiltWords(tilt orient.Angle) string {
	if tilt < unspoken {
		return ""
	}
	return ", and tilted by " + degrees(tilt)
}

// give says how far something is from the axes that it was named by.
func give(off orient.Angle) string {
	if off < unspoken {
		return ""
	}
	return " (" + degrees(off) + " off)"
}

// eachAxis lists directions: "x forward, y left, z up".
func eachAxis(direction func(orient.Axis) string) string {
	return fmt.Sprintf("x %s, y %s, z %s", direction(orient.X), direction(orient.Y), direction(orient.Z))
}

// alongA names a matrix's columns by A's axes, for logs that do not say where those point.
func alongA(m orient.Matrix, same string) string {
	if m.Column(orient.X).X == 1 && m.Column(orient.Y).Y == 1 {
		return same
	}
	return eachAxis(func(a orient.Axis) string { return "along A's " + strings.TrimSuffix(axisWords(m.Column(a)), " axis") })
}

// axisWords names a unit vector: "−z axis", or "axis (0.60, 0.00, 0.80)".
func axisWords(v vector) string {
	const along = 0.999
	var parts []string
	for i, part := range v.Array() {
		if math.Abs(part) > along {
			return signed(part, "", "−") + orient.Axis(i).String() + " axis"
		}
		part = math.Round(100*part) / 100
		parts = append(parts, signed(part, "", "−")+strconv.FormatFloat(math.Abs(part), 'f', 2, 64))
	}
	return "axis (" + strings.Join(parts, ", ") + ")"
}

// axisOfA names a line through the body, which the search has in B's axes, in A's own.
func (r *Result) axisOfA(v vector) string {
	v = r.b.form.Frame().CarryBody(v, r.a.form.Frame())
	if max(v.X, v.Y, v.Z) < -min(v.X, v.Y, v.Z) {
		v = v.Scale(-1)
	}
	return axisWords(v)
}

func degrees(a orient.Angle) string {
	if a < orient.Degree {
		return fmt.Sprintf("%.2f°", a.Degrees())
	}
	return fmt.Sprintf("%.1f°", a.Degrees())
}

// seconds gives a length of time to the millisecond.
func seconds(length float64) string {
	if length < 0.9995 {
		return fmt.Sprintf("%.0f ms", 1000*length)
	}
	return strconv.FormatFloat(math.Round(1000*length)/1000, 'f', -1, 64) + " s"
}
