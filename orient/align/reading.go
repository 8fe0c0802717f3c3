package align

import (
	"math"

	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/orient/notation"
)

// A reading is a way in which B's numbers may differ from what their form says.
//
// Moving a quaternion's scalar to the other end is the same as inverting it, and turning its world
// and its body by quarter turns. So the motion only tells whether an odd number of these mistakes
// was made, and the reading that leaves the plainest world and mounting is taken.
type reading struct{ inverse, reordered bool }

// of returns the form that numbers are really in, when they were taken in another.
func (how reading) of(given notation.Form) notation.Form {
	if how.reordered {
		given = given.As(notation.QuaternionWXYZ + notation.QuaternionXYZW - given.Representation())
	}
	if how.inverse {
		return given.Inverse()
	}
	return given
}

// reread returns the rotation that was meant, from that which a form gave.
func (how reading) reread(given notation.Form, r orient.Rotation) orient.Rotation {
	if how.reordered {
		r = invertedIf(given.IsInverse(), r)
		q := r.Quaternion()
		moved := quaternion{W: q.X, X: q.Y, Y: q.Z, Z: q.W}
		if given.Representation() == notation.QuaternionWXYZ {
			moved = quaternion{W: q.Z, X: q.W, Y: q.X, Z: q.Y}
		}
		r = invertedIf(given.IsInverse(), rotationOf(moved))
	}
	return invertedIf(how.inverse, r)
}

func invertedIf(inverse bool, r orient.Rotation) orient.Rotation {
	if inverse {
		return r.Inverse()
	}
	return r
}

// An account is a reading, with the world and the mounting that go with it.
type account struct {
	reading
	world, mounting orient.Rotation
}

// accountFor restates a model for a reading, which must have as odd a number of mistakes as it has.
func accountFor(how reading, given notation.Form, m model) account {
	reread := func(a quaternion) quaternion {
		return how.reread(given, invertedIf(m.inverse, rotationOf(m.predict(a, 0)))).Quaternion()
	}
	// W A X is now W X where A is no turn, and each turn of A's shows through X alone.
	home := reread(quaternion{W: 1})
	var turns tally
	for _, axis := range unitVectors {
		turns.add(axis, turn(home, reread(nudge(axis))))
	}
	mounting := turns.rotation()
	return account{how, rotationOf(home.Mul(mounting.Conj())), rotationOf(mounting)}
}

// oddness is 0 for logs that need no turn, and stops growing where a turn could be anything. Worlds
// that differ only in heading are common.
func (c account) oddness(up vector) float64 {
	const anything, heading = 30 * degree, 5 * degree
	tilt := math.Acos(min(max(c.world.Apply(up).Dot(up), -1), 1))
	return min(c.mounting.Angle().Radians(), anything) + min(c.world.Angle().Radians(), tilt+heading, anything)
}

// upOf returns the vertical in a frame's world, taking it for z if it has none.
func upOf(frame orient.Frame) vector { return frame.WorldAxes().Row(orient.Z) }

// turning is how far the world and the mounting turn in all.
func (c account) turning() float64 { return (c.world.Angle() + c.mounting.Angle()).Radians() }

func (r *Result) chooseReading(m model) {
	chosen := accountFor(reading{inverse: m.inverse}, r.b.form, m)
	kind := r.b.form.Representation()
	isQuaternion := kind == notation.QuaternionWXYZ || kind == notation.QuaternionXYZW
	if r.sure && isQuaternion {
		chosen = r.plainer(chosen, accountFor(reading{inverse: !m.inverse, reordered: true}, r.b.form, m))
	}
	r.reading, r.World, r.Mounting = chosen.reading, chosen.world, chosen.mounting
	r.noteHeader()
}

// plainer chooses between two accounts of one fit, and notes the other if there is little in it.
// Two mistakes are preferred to none only if they leave hardly any turn.
func (r *Result) plainer(inOrder, reordered account) account {
	const clearly, hardly, much = 10 * degree, 15 * degree, 30 * degree
	up := upOf(r.b.form.Frame())
	gain := inOrder.oddness(up) - reordered.oddness(up)
	believable := inOrder.inverse || reordered.oddness(up) < hardly
	switch {
	case gain > clearly && believable:
		return reordered
	case gain < -clearly || !inOrder.inverse:
		return inOrder
	}
	chosen, other := inOrder, reordered
	if reordered.turning() < inOrder.turning()-much {
		chosen, other = other, chosen
	}
	r.notef("B fits as well as %v, with another world and mounting: no motion tells a misplaced scalar from an inverse",
		other.of(r.b.Layout().AsWritten()))
	return chosen
}

// squareEnough is how far from whole quarter turns a world or a mounting is still named by its axes.
const squareEnough = 5 * orient.Degree

// square returns the whole quarter turns nearest to a rotation, and whether they are near enough.
func square(r orient.Rotation) (m orient.Matrix, off orient.Angle, ok bool) {
	const leaning = 0.71 // above the cosine of 45°, so that no column gets two entries
	exact := r.Matrix()
	for i := range 9 {
		if entry := exact[i/3][i%3]; math.Abs(entry) > leaning {
			m[i/3][i%3] = math.Copysign(1, entry)
		}
	}
	nearest, err := orient.FromMatrix(m)
	if err != nil {
		return m, 180 * orient.Degree, false
	}
	off = r.AngleTo(nearest)
	return m, off, off <= squareEnough
}

// findForm names B's real axes if it can, and any misreading whether or not.
func (r *Result) findForm() {
	form, frame := r.reading.of(r.b.form), r.b.form.Frame()
	world, _, squareWorld := square(r.World)
	mounting, _, squareMounting := square(r.Mounting)
	sameWorld, sameBody := r.World.Angle() <= squareEnough, r.Mounting.Angle() <= squareEnough
	hasWords := (sameWorld || frame.World() != "") && (sameBody || frame.Body() != "")
	sameAxes := sameWorld && sameBody
	nameable := squareWorld && squareMounting && hasWords
	switch {
	case r.sure && sameAxes:
		r.Form = form
	case r.sure && nameable:
		whole, _ := orient.FrameOf(frame.WorldAxes().Mul(world.Transpose()), frame.BodyAxes().Mul(mounting))
		r.Form = form.WithFrame(within(whole, frame))
	case r.reading != reading{}:
		r.Form = form
	}
}

// within returns those of a frame's two sets of axes that another has too.
func within(whole, partial orient.Frame) orient.Frame {
	switch {
	case partial.World() == "":
		whole, _ = orient.ParseFrame(whole.Body())
	case partial.Body() == "":
		whole, _ = orient.ParseFrame(whole.World())
	}
	return whole
}
