package align

import (
	"math"

	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/orient/notation"
)

// A misreading is a way in which B's numbers may differ from what their form says.
//
// Moving a quaternion's scalar to the other end is the same as inverting it, and turning its world
// and its body by quarter turns. So the motion only tells whether an odd number of these two mistakes
// was made, and the misreading that leaves the most plausible world and mounting is chosen.
type misreading struct{ inverse, scalarMoved bool }

// realForm returns the form that the numbers are really in, given the form in which they were read.
func (mistake misreading) realForm(given notation.Form) notation.Form {
	if mistake.scalarMoved {
		otherOrder := notation.QuaternionWXYZ + notation.QuaternionXYZW - given.Representation()
		given = given.As(otherOrder)
	}
	if mistake.inverse {
		return given.Inverse()
	}
	return given
}

// undo returns the rotation that was meant, given the rotation that was read in a form.
func (mistake misreading) undo(given notation.Form, r orient.Rotation) orient.Rotation {
	if mistake.scalarMoved {
		r = invertedIf(given.IsInverse(), r)
		q := r.Quaternion()
		moved := quaternion{W: q.X, X: q.Y, Y: q.Z, Z: q.W}
		if given.Representation() == notation.QuaternionWXYZ {
			moved = quaternion{W: q.Z, X: q.W, Y: q.X, Z: q.Y}
		}
		r = invertedIf(given.IsInverse(), rotationOf(moved))
	}
	return invertedIf(mistake.inverse, r)
}

func invertedIf(inverse bool, r orient.Rotation) orient.Rotation {
	if inverse {
		return r.Inverse()
	}
	return r
}

// An explanation is a misreading, with the world and the mounting that go with it.
type explanation struct {
	misreading
	world, mounting orient.Rotation
}

// explain restates a model for a misreading. The misreading has one mistake if the model is of the inverse, or else none or two.
func explain(mistake misreading, given notation.Form, m model) explanation {
	readRightly := func(a quaternion) quaternion {
		return mistake.undo(given, invertedIf(m.inverse, rotationOf(m.predict(pair{a: a})))).Quaternion()
	}
	// Where A is no rotation, B is W X. A turn of A from there appears in B's body axes, which gives X alone.
	atIdentity := readRightly(quaternion{W: 1})
	var turns outerSum
	for _, axis := range unitVectors {
		turns.add(axis, turnBetween(atIdentity, readRightly(smallRotation(axis))))
	}
	mounting := turns.rotation()
	return explanation{mistake, rotationOf(atIdentity.Mul(mounting.Conj())), rotationOf(mounting)}
}

// implausibility is 0 if the world and the mounting are no rotation, and stops growing once their angles look arbitrary.
// A world that differs only in heading is common, and counts for little.
func (e explanation) implausibility(up vector) float64 {
	const arbitrary, headingOnly = 30 * degree, 5 * degree
	tilt := math.Acos(min(max(e.world.Apply(up).Dot(up), -1), 1))
	return min(e.mounting.Angle().Radians(), arbitrary) + min(e.world.Angle().Radians(), tilt+headingOnly, arbitrary)
}

// upOf returns the vertical in a frame's world, which is z if the frame has no world.
func upOf(frame orient.Frame) vector { return frame.WorldAxes().Row(orient.Z) }

// totalAngle is how far the world and the mounting turn in all.
func (e explanation) totalAngle() float64 { return (e.world.Angle() + e.mounting.Angle()).Radians() }

// chooseExplanation sets the result's misreading, World and Mounting.
func (s *solver) chooseExplanation(m model) {
	chosen := explain(misreading{inverse: m.inverse}, s.b.form, m)
	kind := s.b.form.Representation()
	logsQuaternions := s.b.log != nil && (kind == notation.QuaternionWXYZ || kind == notation.QuaternionXYZW)
	if !s.oneAxis && logsQuaternions {
		chosen = s.morePlausible(chosen, explain(misreading{inverse: !m.inverse, scalarMoved: true}, s.b.form, m))
	}
	s.misreading, s.World, s.Mounting = chosen.misreading, chosen.world, chosen.mounting
	if chosen.scalarMoved {
		s.noteMisnamedColumns()
	}
}

// morePlausible chooses between two explanations of one fit, and notes the other if there is little to choose between them.
// Two mistakes are preferred to none only if they leave hardly any rotation.
func (s *solver) morePlausible(inOrder, scalarMoved explanation) explanation {
	const clearGain, slightTurn, muchLess = 10 * degree, 15 * degree, 30 * degree
	up := upOf(s.b.form.Frame())
	gain := inOrder.implausibility(up) - scalarMoved.implausibility(up)
	believable := inOrder.inverse || scalarMoved.implausibility(up) < slightTurn
	switch {
	case gain > clearGain && believable:
		return scalarMoved
	case gain < -clearGain || !inOrder.inverse:
		return inOrder
	}
	chosen, other := inOrder, scalarMoved
	if scalarMoved.totalAngle() < inOrder.totalAngle()-muchLess {
		chosen, other = other, chosen
	}
	s.notef("B fits as well if it %s, with another world and mounting: no motion tells a misplaced scalar from an inverse",
		other.words())
	return chosen
}

// nameableWithin is how far from whole quarter turns a world or a mounting is still named by its axes.
const nameableWithin = 5 * orient.Degree

// nearestQuarterTurns returns the nearest rotation that takes axes to axes, its angle from r, and whether
// that is within nameableWithin.
func nearestQuarterTurns(r orient.Rotation) (m orient.Matrix, off orient.Angle, ok bool) {
	const leastEntry = 0.71 // above the cosine of 45°, so that no column gets two entries
	exact := r.Matrix()
	for i := range 9 {
		if entry := exact[i/3][i%3]; math.Abs(entry) > leastEntry {
			m[i/3][i%3] = math.Copysign(1, entry)
		}
	}
	nearest, err := orient.FromMatrix(m)
	if err != nil {
		return m, 180 * orient.Degree, false
	}
	off = r.AngleTo(nearest)
	return m, off, off <= nameableWithin
}

// findForm sets the result's Form, if B is misread or if its real axes can be named.
func (s *solver) findForm() {
	form, frame := s.misreading.realForm(s.b.form), s.b.form.Frame()
	world, _, worldOnAxes := nearestQuarterTurns(s.World)
	mounting, _, bodyOnAxes := nearestQuarterTurns(s.Mounting)
	sameWorld, sameBody := s.World.Angle() <= nameableWithin, s.Mounting.Angle() <= nameableWithin
	hasDirections := (sameWorld || frame.World() != "") && (sameBody || frame.Body() != "")
	sameAxes := sameWorld && sameBody
	nameable := worldOnAxes && bodyOnAxes && hasDirections
	switch {
	case !s.oneAxis && sameAxes:
		s.Form = form
	case !s.oneAxis && nameable:
		whole, _ := orient.FrameOf(frame.WorldAxes().Mul(world.Transpose()), frame.BodyAxes().Mul(mounting))
		s.Form = form.WithFrame(restrictTo(whole, frame))
	case s.misreading != misreading{}:
		s.Form = form
	}
}

// restrictTo drops a whole frame's world or body, if a partial frame lacks it.
func restrictTo(whole, partial orient.Frame) orient.Frame {
	switch {
	case partial.World() == "":
		whole, _ = orient.ParseFrame(whole.Body())
	case partial.Body() == "":
		whole, _ = orient.ParseFrame(whole.World())
	}
	return whole
}
