package orient

// A Frame says where the world's axes and the body's axes point. Take one from
// [Convention.Frame], [ParseFrame] or [FrameOf]. Both sets have one handedness.
//
// World axes point East, West, North, South, Up or Down; body axes point Forward,
// Back, Right, Left, Up or Down. An aircraft's forward is its nose. A phone's is its
// top edge, and its up is out of the screen.
//
// A Frame may lack either set, as a camera's has no world. In a conversion it takes the missing set
// from the other frame: see [Frame.Against]. The zero Frame lacks both.
type Frame struct{ world, body triad }

// Reference is the frame in which all others are described: the world is east,
// north, up, and the body is right, forward, up.
var Reference = frameOf("ENU", "RFU")

func frameOf(world, body string) Frame { return Frame{triad([]byte(world)), triad([]byte(body))} }

// FrameOf returns the frame with these [Frame.WorldAxes] and [Frame.BodyAxes]. It is not ok if a
// column is more than 1e-9 from one of the six directions, or the two differ in handedness.
func FrameOf(world, body Matrix) (f Frame, ok bool) {
	f = Frame{triadOf(world, worldLetters), triadOf(body, bodyLetters)}
	complete := !f.world.isZero() && !f.body.isZero()
	if !complete || f.mixedHandedness() {
		return Frame{}, false
	}
	return f, true
}

// IsZero reports whether f has no axes of its own.
func (f Frame) IsZero() bool { return f == Frame{} }

// World returns the initials of the world axes, such as "NED"; "" if it has none.
func (f Frame) World() string { return f.world.String() }

// Body returns the initials of the body axes, such as "FRD"; "" if it has none.
func (f Frame) Body() string { return f.body.String() }

// WorldDirection returns where a world axis points, such as "north".
func (f Frame) WorldDirection(a Axis) string { return f.world.direction(a) }

// BodyDirection returns where a body axis points, such as "forward".
func (f Frame) BodyDirection(a Axis) string { return f.body.direction(a) }

// WorldAxes returns the matrix whose columns are the world axes in east, north, up.
// What f lacks, it takes from the [Reference].
func (f Frame) WorldAxes() Matrix { return f.Against(Reference).world.matrix() }

// BodyAxes returns the matrix whose columns are the body axes in right, forward, up.
// What f lacks, it takes from the [Reference].
func (f Frame) BodyAxes() Matrix { return f.Against(Reference).body.matrix() }

// LeftHanded reports whether the axes are left-handed, as Unity's and Unreal's are.
func (f Frame) LeftHanded() bool { return f.world.leftHanded() || f.body.leftHanded() }

// mixedHandedness reports whether one of the world and the body is left-handed, and the other right-handed.
func (f Frame) mixedHandedness() bool {
	return !f.world.isZero() && !f.body.isZero() && f.world.leftHanded() != f.body.leftHanded()
}

// Against returns f with the world or the body that it lacks taken from another frame. If the
// handedness would then be mixed, up and down are exchanged in the borrowed axes.
func (f Frame) Against(other Frame) Frame {
	switch {
	case f.IsZero():
		return other
	case f.world.isZero():
		f.world = other.world.withHandednessOf(f.body)
	case f.body.isZero():
		f.body = other.body.withHandednessOf(f.world)
	}
	return f
}

// CarryWorld returns a vector given along f's world axes, such as a position or a velocity,
// along another frame's: W₂ᵀ W₁ v. It only reorders and negates, so it is exact. Each frame
// is taken against the other, and if neither has a world, the vector stays as it is.
//
// An angular velocity or a torque must also be negated if just one frame is [Frame.LeftHanded].
func (f Frame) CarryWorld(v Vector, to Frame) Vector {
	return carry(v, f.Against(to).world, to.Against(f).world)
}

// CarryBody is [Frame.CarryWorld] for a vector along the body's axes, such as an
// accelerometer's reading: B₂ᵀ B₁ v.
func (f Frame) CarryBody(v Vector, to Frame) Vector {
	return carry(v, f.Against(to).body, to.Against(f).body)
}

// carry reorders and negates the coordinates of v. Multiplying by a matrix would spread a NaN in one to the others.
func carry(v Vector, from, to triad) Vector {
	if from == to {
		return v
	}
	var carried [3]float64
	for i, target := range to {
		for j, part := range v.Array() {
			sense := directions[target].vector.Dot(directions[from[j]].vector)
			if sense != 0 {
				carried[i] = sense*part + 0 // −0 + 0 is 0
			}
		}
	}
	return Vector{carried[0], carried[1], carried[2]}
}

// A Pose is how a body physically lies: a rotation, and the frame it is written in.
type Pose struct {
	rotation Rotation
	frame    Frame
}

// Pose returns the pose that r describes in this frame.
func (f Frame) Pose(r Rotation) Pose { return Pose{r, f} }

// In returns the rotation that describes the same physical pose in another frame:
// M₂ = W₂ᵀ W₁ M₁ B₁ᵀ B₂. Each frame is taken against the other, so if either is zero, the
// rotation stays as it is.
func (p Pose) In(f Frame) Rotation {
	if p.frame == f || p.frame.IsZero() || f.IsZero() {
		return p.rotation
	}
	from, to := p.frame.Against(f).Against(Reference), f.Against(p.frame).Against(Reference)
	// M₂ = (A M₁ Aᵀ)(A B). The first factor only reorders and negates the
	// quaternion's parts, which is exact; a mirror reverses the sense of the turn.
	a := to.world.matrix().Transpose().Mul(from.world.matrix())
	b := from.body.matrix().Transpose().Mul(to.body.matrix())
	q := p.rotation.unit()
	q = quaternionOf(q.W, a.MulVec(q.vector()).Scale(a.Det()))
	return fromUnit(q.Mul(a.Mul(b).rotation().unit()))
}

// AngleTo returns the angle between two poses, in [0°, 180°].
func (p Pose) AngleTo(other Pose) Angle { return p.rotation.AngleTo(other.In(p.frame)) }
