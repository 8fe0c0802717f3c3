package orient

import (
	"slices"
	"strings"
)

// The three conventions of Freescale's note on sensor fusion. Each lists yaw ψ,
// pitch θ and roll φ, and has a compass heading.
var (
	// Aerospace is NED, with M = Rz(yaw) Ry(pitch) Rx(roll). It locks on pitch.
	Aerospace = newPlatform("NED", "FRD", definition{
		name: "aerospace", title: "Aerospace", headingSign: 1,
		parameters: [3]Parameter{yaw(unsignedTurn), pitch(signedHalf), roll(signedTurn)},
		factors:    [3]Factor{plus(Z, 0), plus(Y, 1), plus(X, 2)},
	})
	// Android is the older orientation sensor: ENU, with M = Rz(−yaw) Ry(−roll)
	// Rx(−pitch). It locks on roll. SensorManager.getOrientation is a different
	// convention, which [Lookup] has as "android-getorientation".
	Android = newPlatform("ENU", "RFU", definition{
		name: "android", title: "Android", headingSign: 1,
		parameters: [3]Parameter{yaw(unsignedTurn), pitch(signedTurn), roll(signedHalf)},
		factors:    [3]Factor{minus(Z, 0), minus(Y, 2), minus(X, 1)},
	})
	// Windows8 is ENU, with M = Rz(yaw) Rx(pitch) Ry(roll). It limits roll to half
	// a turn, but locks on pitch.
	Windows8 = newPlatform("ENU", "RFU", definition{
		name: "windows8", title: "Windows 8", headingSign: -1,
		parameters: [3]Parameter{yaw(unsignedTurn), pitch(signedTurn), roll(openHalf)},
		factors:    [3]Factor{plus(Z, 0), plus(X, 1), plus(Y, 2)},
	})
)

var platforms = []Convention{
	Aerospace, Android, Windows8,
	newPlatform("ENU", "RFU", definition{
		name: "android-getorientation", title: "Android getOrientation", order: ScalarLast,
		parameters: [3]Parameter{{"azimuth", "ψ", signedTurn}, pitch(signedHalf), roll(signedTurn)},
		factors:    [3]Factor{minus(Z, 0), minus(X, 1), plus(Y, 2)},
	}),
	newPlatform("ENU", "RFU", definition{
		name: "w3c", title: "W3C (browsers)", order: ScalarLast,
		parameters: [3]Parameter{{"alpha", "α", unsignedTurn}, {"beta", "β", signedTurn}, {"gamma", "γ", openHalf}},
		factors:    [3]Factor{plus(Z, 0), plus(X, 1), plus(Y, 2)},
	}),
	newPlatform("NWU", "RFU", definition{
		name: "ios", title: "iOS", order: ScalarLast,
		parameters: [3]Parameter{roll(signedTurn), pitch(signedHalf), yaw(signedTurn)},
		factors:    [3]Factor{plus(Z, 2), plus(X, 1), plus(Y, 0)},
	}),
	newPlatform("ENU", "FLU", definition{
		name: "ros", title: "ROS", order: ScalarLast,
		parameters: [3]Parameter{roll(signedTurn), pitch(signedHalf), yaw(signedTurn)},
		factors:    [3]Factor{plus(Z, 2), plus(Y, 1), plus(X, 0)},
	}),
	newPlatform("NED", "FRD", definition{
		name: "px4", title: "PX4",
		parameters: [3]Parameter{roll(signedTurn), pitch(signedHalf), yaw(signedTurn)},
		factors:    [3]Factor{plus(Z, 2), plus(Y, 1), plus(X, 0)},
	}),
	newPlatform("EUN", "RUF", definition{
		name: "unity", title: "Unity", order: ScalarLast,
		parameters: letterParameters("xyz", unsignedTurn, unsignedTurn, unsignedTurn),
		factors:    [3]Factor{plus(Y, 1), plus(X, 0), plus(Z, 2)},
	}),
	newPlatform("NEU", "FRU", definition{
		name: "unreal", title: "Unreal", order: ScalarLast,
		parameters: [3]Parameter{pitch(signedHalf), yaw(signedTurn), roll(signedTurn)},
		factors:    [3]Factor{plus(Z, 1), minus(Y, 0), minus(X, 2)},
	}),
	newPlatform("EUS", "RUB", definition{
		name: "threejs", title: "three.js", order: ScalarLast,
		parameters: letterParameters("xyz", signedTurn, signedHalf, signedTurn),
		factors:    [3]Factor{plus(X, 0), plus(Y, 1), plus(Z, 2)},
	}),
	newPlatform("EUS", "RUB", definition{
		name: "godot", title: "Godot", order: ScalarLast,
		parameters: letterParameters("xyz", signedHalf, signedTurn, signedTurn),
		factors:    [3]Factor{plus(Y, 1), plus(X, 0), plus(Z, 2)},
	}),
	newPlatform("ENU", "RFU", definition{
		name: "blender", title: "Blender",
		parameters: letterParameters("xyz", signedTurn, signedHalf, signedTurn),
		factors:    [3]Factor{plus(Z, 2), plus(Y, 1), plus(X, 0)},
	}),
	newPlatform("ENU", "RUB", definition{
		name: "opk", title: "Omega, phi, kappa",
		parameters: [3]Parameter{{"omega", "ω", signedTurn}, {"phi", "φ", signedHalf}, {"kappa", "κ", signedTurn}},
		factors:    [3]Factor{plus(X, 0), plus(Y, 1), plus(Z, 2)},
	}),
}

var angleSets = []Convention{
	{def: &definition{
		name: "kuka", title: "KUKA",
		parameters: letterParameters("abc", signedTurn, signedHalf, signedTurn),
		factors:    [3]Factor{plus(Z, 0), plus(Y, 1), plus(X, 2)},
	}},
	{def: &definition{
		name: "fanuc", title: "FANUC",
		parameters: letterParameters("wpr", signedTurn, signedHalf, signedTurn),
		factors:    [3]Factor{plus(Z, 2), plus(Y, 1), plus(X, 0)},
	}},
	{def: &definition{
		name: "bunge", title: "Bunge",
		parameters: [3]Parameter{{"phi1", "φ₁", unsignedTurn}, {"phi", "Φ", unsignedHalf}, {"phi2", "φ₂", unsignedTurn}},
		factors:    [3]Factor{plus(Z, 0), plus(X, 1), plus(Z, 2)},
	}},
	{def: &definition{
		name: "spice-radec", title: "SPICE RA, Dec, twist",
		parameters: raDecTwist,
		factors:    [3]Factor{{Z, 0, false, quarterTurn}, {X, 1, true, quarterTurn}, plus(Z, 2)},
	}},
	{def: &definition{
		name: "spice-galileo", title: "SPICE Galileo",
		parameters: raDecTwist,
		factors:    [3]Factor{plus(Z, 0), {Y, 1, true, quarterTurn}, plus(Z, 2)},
	}},
	{def: &definition{
		name: "kawasaki", title: "Kawasaki",
		parameters: letterParameters("oat", signedTurn, unsignedHalf, signedTurn),
		factors:    [3]Factor{plus(Z, 0), plus(Y, 1), plus(Z, 2)},
	}},
	{def: &definition{
		name: "mujoco", title: "MuJoCo",
		parameters: letterParameters("xyz", signedTurn, signedHalf, signedTurn),
		factors:    [3]Factor{plus(X, 0), plus(Y, 1), plus(Z, 2)},
	}},
}

var (
	raDecTwist        = [3]Parameter{{"ra", "α", unsignedTurn}, {"dec", "δ", signedHalf}, {"twist", "κ", unsignedTurn}}
	sequences         = makeSequences()
	defaultDefinition = sequenceDefinition("intrinsic", "zyx")
)

// Platforms returns the conventions that have axes of their own.
func Platforms() []Convention { return slices.Clone(platforms) }

// AngleSets returns the named conventions that have no axes of their own.
func AngleSets() []Convention { return slices.Clone(angleSets) }

// Sequences returns the 12 intrinsic and the 12 extrinsic axis sequences.
func Sequences() []Convention { return slices.Clone(sequences) }

func makeSequences() []Convention {
	var all []Convention
	for _, kind := range []string{"intrinsic", "extrinsic"} {
		for axes := range strings.FieldsSeq("xyz xzy yxz yzx zxy zyx xyx xzx yxy yzy zxz zyz") {
			def := sequenceDefinition(kind, axes)
			c := Convention{def: &def}
			if def.name == defaultDefinition.name {
				c = Convention{} // The zero value has this name too, and must be == to what the name looks up.
			}
			all = append(all, c)
		}
	}
	return all
}

func sequenceDefinition(kind, axes string) definition {
	var factors [3]Factor
	for i := range factors {
		factors[i] = plus(Axis(axes[i]-'x'), i)
	}
	if kind == "extrinsic" {
		slices.Reverse(factors[:])
	}
	def := productDefinition(factors)
	def.name = kind + "-" + axes
	def.title = strings.ToUpper(kind[:1]) + kind[1:] + " " + strings.Join(strings.Split(axes, ""), "-")
	return def
}

// newPlatform returns a convention that has axes of its own, given as the initials of their directions.
func newPlatform(world, body string, def definition) Convention {
	def.ownFrame = frameOf(world, body)
	return Convention{&def, def.ownFrame}
}

// plus and minus return the factor that turns about an axis by the angle at an index, or by its negative.
func plus(axis Axis, index int) Factor  { return Factor{Axis: axis, Index: index} }
func minus(axis Axis, index int) Factor { return Factor{Axis: axis, Index: index, Negated: true} }

func yaw(r Range) Parameter   { return Parameter{"yaw", "ψ", r} }
func pitch(r Range) Parameter { return Parameter{"pitch", "θ", r} }
func roll(r Range) Parameter  { return Parameter{"roll", "φ", r} }

// letterParameters describes three angles whose names are single letters.
func letterParameters(letters string, ranges ...Range) (parameters [3]Parameter) {
	for i, r := range ranges {
		parameters[i] = Parameter{letters[i : i+1], letters[i : i+1], r}
	}
	return parameters
}
