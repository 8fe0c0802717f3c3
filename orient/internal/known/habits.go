package known

import "slices"

// A Habit gives the forms that angles with certain names are most often in, for a question to offer.
type Habit struct {
	Parts         []string // one of the angles has one of these parts
	Words         []string // the first name has one of these, if any are given
	Unless        []string // and none of these
	OfOrientation bool     // it speaks of an orientation
	Forms         []string
}

// habits are tried in order. Whoever writes Rx or AngleX has a robot or a sensor; only a bare x, or a rotation's,
// suggests a game engine.
var habits = []Habit{
	{Parts: []string{"x"}, Words: []string{"rotvec", "rvec"}, Forms: []string{"rotvec"}},
	{Parts: []string{"x"}, Words: []string{"r"}, Forms: []string{"extrinsic-xyz", "intrinsic-xyz", "rotvec", "intrinsic-zyx", "extrinsic-zyx"}},
	{
		Parts: []string{"x"}, Unless: []string{"rotation", "angles", "local"}, OfOrientation: true,
		Forms: []string{"extrinsic-xyz", "intrinsic-xyz", "intrinsic-zxy", "intrinsic-yxz"},
	},
	{Parts: []string{"x"}, Forms: []string{"unity", "threejs", "godot", "blender"}},
	{Parts: []string{"omega"}, Forms: []string{"opk", "intrinsic-xyz"}},
	{Parts: []string{"o"}, Forms: []string{"kawasaki"}},
	{Parts: []string{"a"}, Forms: []string{"kuka", "extrinsic-xyz", "intrinsic-xyz"}},
	{Parts: []string{"w"}, Forms: []string{"fanuc"}},
	{Parts: []string{"beta"}, Forms: []string{"w3c", "intrinsic-zxz", "intrinsic-zyz"}},
	{Parts: []string{"phi2", "twist", "kappa"}, Forms: []string{"bunge", "spice-radec", "spice-galileo"}},
}

// Habits returns the habits, in the order in which they are tried.
func Habits() []Habit { return slices.Clone(habits) }

// UsualPlatform is the commonest answer to a question, after the first that it offers.
const UsualPlatform = "ros"

// afterPosition are the angle sets of robots that write a pose as a position and then three angles.
var afterPosition = []string{"kuka", "fanuc"}

// FollowsPosition reports whether a convention's angles are the last three of a pose's six numbers.
func FollowsPosition(convention string) bool { return slices.Contains(afterPosition, convention) }
