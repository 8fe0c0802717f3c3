package orient

import "math"

// Angles are three Euler angles together with their convention. The values are in
// the order of [Convention.Parameters], and may lie outside their ranges.
type Angles struct {
	Convention Convention
	Values     [3]Angle
}

// Rotation returns the product of the three turns. The angles may have any finite size.
func (c Convention) Rotation(first, second, third Angle) Rotation {
	def := c.definition()
	f := &def.factors
	s0, c0 := sincos(f[0].Turn(nth(f[0].Index, first, second, third)).Radians() / 2)
	s1, c1 := sincos(f[1].Turn(nth(f[1].Index, first, second, third)).Radians() / 2)
	s2, c2 := sincos(f[2].Turn(nth(f[2].Index, first, second, third)).Radians() / 2)

	// Multiply the first two turns, and then the third. Until permute, x, y and z are the parts along the basis.
	i, j, _, parity := def.basis()
	w, x, y, z := c0*c1, s0*c1, c0*s1, parity*s0*s1
	if def.proper() {
		w, x, y, z = w*c2-x*s2, x*c2+w*s2, y*c2+parity*z*s2, z*c2-parity*y*s2
	} else {
		w, x, y, z = w*c2-z*s2, x*c2+parity*y*s2, y*c2-parity*x*s2, z*c2+w*s2
	}
	x, y, z = permute(int(i), int(j), x, y, z)
	return fromUnit(Quaternion{w, x, y, z})
}

// nth returns one of three numbers by its index. It and permute avoid an array, which Go would keep in memory and
// not in registers.
func nth[T ~float64](index int, first, second, third T) T {
	switch index {
	case 0:
		return first
	case 1:
		return second
	}
	return third
}

// permute puts a at index i, b at index j, and c at the remaining index.
func permute[T ~float64](i, j int, a, b, c T) (first, second, third T) {
	if j < i {
		i, j, a, b = j, i, b, a
	}
	switch {
	case i == 1:
		return c, a, b
	case j == 2:
		return a, c, b
	}
	return a, b, c
}

// basis returns the first two axes of the product and the remaining one. Parity is
// +1 if they are in cyclic order and −1 if not.
func (def *definition) basis() (i, j, k Axis, parity float64) {
	i, j = def.factors[0].Axis, def.factors[1].Axis
	if j-i == 1 || j-i == -2 {
		return i, j, 3 - i - j, 1
	}
	return i, j, 3 - i - j, -1
}

// Decompose returns the angles of r, each inside its range. Converting them back
// errs by at most 5e-15 rad, at any distance from gimbal lock. At lock, to within
// rounding, the rightmost factor turns by 0 and the leftmost takes the rest.
func (c Convention) Decompose(r Rotation) Angles {
	first, second, third := c.definition().decompose(r.unit())
	return Angles{c, [3]Angle{first, second, third}}
}

// decompose returns the three angles in the order they are listed.
func (def *definition) decompose(q Quaternion) (first, second, third Angle) {
	f, p := &def.factors, &def.parameters
	left, middle, right := def.turns(q)
	first, second, third = permute(f[0].Index, f[1].Index, f[0].angleFor(left), f[1].angleFor(middle), f[2].angleFor(right))
	if p[0].Range.contains(first) && p[1].Range.contains(second) && p[2].Range.contains(third) {
		return first + 0, second + 0, third + 0 // −0 + 0 is 0
	}
	unwrapped := Angles{Convention{def: def}, [3]Angle{first, second, third}}
	angles := unwrapped
	inRange := angles.wrap()
	if !inRange {
		angles = unwrapped.Second()
	}
	return angles.Values[0], angles.Values[1], angles.Values[2]
}

// turns finds the three factors' angles by the method of Bernardes and Viollet (2022).
// The quaternion's parts pair up into two complex numbers, whose phases are the
// half sum and the half difference of the outer angles and whose sizes give the middle
// one. Only atan2 is used, so nothing is lost beside the lock, where one of them vanishes.
func (def *definition) turns(q Quaternion) (Angle, Angle, Angle) {
	i, j, k, parity := def.basis()
	w := q.W
	x := nth(int(i), q.X, q.Y, q.Z)
	y := nth(int(j), q.X, q.Y, q.Z)
	z := parity * nth(int(k), q.X, q.Y, q.Z)

	var sum, difference complex128
	var middle float64
	var sinMargin float64 // the sine of the distance from lock
	if def.proper() {
		sum, difference = complex(w, x), complex(y, z)
		sinMargin = 2 * math.Sqrt(squaredAbs(sum)*squaredAbs(difference))
		middle = atan2(sinMargin, squaredAbs(sum)-squaredAbs(difference))
		parity = 1
	} else {
		sum, difference = complex(w+y, x+z), complex(w-y, x-z)
		sinMargin = math.Sqrt(squaredAbs(sum) * squaredAbs(difference))
		middle = atan2(2*(w*y+x*z), sinMargin)
	}

	if sinMargin <= roundingNoise.Radians() {
		// At lock, the number that has not vanished gives the left turn, and the right turn is 0.
		if squaredAbs(sum) < squaredAbs(difference) {
			sum = difference
		}
		return phase(sum * sum), quarterTurn * Angle(math.Round(middle/(math.Pi/2))), 0
	}
	conjugate := complex(real(difference), -imag(difference))
	return phase(sum * difference), Angle(middle), Angle(parity) * phase(sum*conjugate)
}

func squaredAbs(z complex128) float64 { return real(z)*real(z) + imag(z)*imag(z) }

func phase(z complex128) Angle { return Angle(atan2(imag(z), real(z))) }

// Pose returns the physical pose that the angles describe in the convention's axes.
func (c Convention) Pose(first, second, third Angle) Pose {
	return c.frame.Pose(c.Rotation(first, second, third))
}

// Angles returns the angles of a physical pose, as [Convention.Decompose] does.
func (c Convention) Angles(p Pose) Angles { return c.Decompose(p.In(c.frame)) }

// Rotation returns the product of the three turns.
func (a Angles) Rotation() Rotation {
	return a.Convention.Rotation(a.Values[0], a.Values[1], a.Values[2])
}

// Pose returns the physical pose that the angles describe.
func (a Angles) Pose() Pose { return a.Convention.frame.Pose(a.Rotation()) }

// Turns returns what each factor turns by, from left to right in the product.
func (a Angles) Turns() (turns [3]Angle) {
	for n, f := range a.Convention.Factors() {
		turns[n] = f.Turn(a.Values[f.Index])
	}
	return turns
}

func (a Angles) finite() bool {
	return Vector{a.Values[0].Radians(), a.Values[1].Radians(), a.Values[2].Radians()}.finite()
}

// Wrapped returns the angles moved by whole turns into their ranges, or as near to
// them as whole turns can bring them.
func (a Angles) Wrapped() Angles {
	a.wrap()
	return a
}

// wrap moves the angles by whole turns, and reports whether all three are then inside their ranges.
func (a *Angles) wrap() bool {
	parameters := &a.Convention.definition().parameters
	inside := true
	for n := range a.Values {
		var ok bool
		a.Values[n], ok = parameters[n].Range.Wrap(a.Values[n])
		inside = inside && ok
	}
	return inside
}

// Second returns the other triple for the same rotation, wrapped: the outer angles
// are half a turn on, and the middle one is mirrored in its singular value.
func (a Angles) Second() Angles {
	def := a.Convention.definition()
	for n, f := range def.factors {
		value := &a.Values[f.Index]
		switch {
		case n != 1:
			*value -= Angle(math.Copysign(math.Pi, value.Radians()))
		case def.proper():
			*value = f.angleFor(-f.Turn(*value))
		default:
			turn := f.Turn(*value)
			*value = f.angleFor(Angle(math.Copysign(math.Pi, turn.Radians())) - turn)
		}
	}
	return a.Wrapped()
}

// Nearest returns the angles of r that are nearest to a, so that a motion has no
// jumps. They may lie outside their ranges. At lock the rightmost factor keeps its angle.
func (a Angles) Nearest(r Rotation) Angles {
	first := a.Convention.Decompose(r)
	if first.Lock().Margin <= roundingNoise {
		last := a.Convention.Factors()[2].Index
		first = first.Equivalent(a.Values[last])
		first, _ = first.unwrappedNear(a)
		return first
	}
	second, secondDistance := first.Second().unwrappedNear(a)
	first, firstDistance := first.unwrappedNear(a)
	if secondDistance < firstDistance {
		return second
	}
	return first
}

// unwrappedNear moves each angle by whole turns to be as near as it can to the previous one.
func (a Angles) unwrappedNear(previous Angles) (near Angles, squaredDistance Angle) {
	for n := range a.Values {
		a.Values[n] += fullTurn * Angle(math.Round(float64((previous.Values[n]-a.Values[n])/fullTurn)))
		step := a.Values[n] - previous.Values[n]
		squaredDistance += step * step
	}
	return a, squaredDistance
}
