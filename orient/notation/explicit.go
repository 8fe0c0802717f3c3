package notation

import "math"

// explicitParts records what a FORM spelt out, where two spellings mean the same: "ros" and "ros:deg"
// differ only in that a known layout may fill in the first one's unit.
type explicitParts struct {
	degrees    mark // "deg" was written
	usualOrder mark // "quat" was written, so the order is only the platform's usual one
}

// A mark is a flag that == does not see, so that forms that mean the same stay equal. It is the
// sign of a zero.
type mark float64

func markIf(set bool) mark {
	if set {
		return mark(math.Copysign(0, -1))
	}
	return 0
}

func (m mark) isSet() bool { return math.Signbit(float64(m)) }

func (f Form) statesUnit() bool { return f.radians || f.explicit.degrees.isSet() }

// statesRepresentation reports whether the form says more than a platform, or than "quat".
func (f Form) statesRepresentation() bool {
	return !f.IsZero() && !f.ownAngles() && !f.anyOrder && !f.explicit.usualOrder.isSet()
}

// withExplicitUnit returns the form with its unit marked as explicit.
func (f Form) withExplicitUnit() Form {
	f.explicit.degrees = markIf(!f.radians)
	return f
}

// explicitString is String, with the unit wherever it is explicit.
func (f Form) explicitString() string {
	if f.explicit.degrees.isSet() && f.HasAngles() {
		return f.String() + ":deg"
	}
	return f.String()
}

// plain returns the form without the record of its explicit parts.
func (f Form) plain() Form {
	f.explicit = explicitParts{}
	return f
}
