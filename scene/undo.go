package scene

import "github.com/gimbal/gimbal/orient"

// SameAs reports whether two scenes agree in all that an undo would bring back. A scene that is gliding counts as
// the one that it will come to.
func (s *Scene) SameAs(other *Scene) bool {
	if other == nil {
		return false
	}
	one, two := *s, *other
	one.finishGlide()
	two.finishGlide()
	sameAngles := one.active != two.active || one.Angles() == two.Angles()
	sameCards := sameAngles && one.cards[Cards-1].Convention == two.cards[Cards-1].Convention
	sameView := one.Model == two.Model && one.Layers == two.Layers && one.Ghost == two.Ghost && one.Gap == two.Gap
	return one.pose == two.pose && sameCards && sameView && one.sameSettings(two.Bench)
}

// Restore goes back to an earlier scene, but for the camera, the theme, the unit, the kinds of matrix and quaternion on show,
// and the choice of instrument. The instruments' settings do go back, and a motion that moves the pose stops.
func (s *Scene) Restore(earlier Scene) {
	earlier.finishGlide()
	s.pose, s.cards, s.active = earlier.pose, earlier.cards, earlier.active
	s.Model, s.Layers, s.Gap = earlier.Model, earlier.Layers, earlier.Gap
	s.SetGhost(earlier.Ghost)
	s.Bench = s.withSettingsOf(earlier.Bench)
	if s.instrument == Quaternion {
		s.Pairing = Interpolate // it has no other
	}
	s.poseEdited()
}

// withSettingsOf returns the bench with all that the user sets taken from another. The instrument in use, its motion and
// what a lesson or a log has put on it stay as they are.
func (b *Bench) withSettingsOf(other Bench) Bench {
	other.instrument, other.withheld, other.onlyFocus, other.trail = b.instrument, b.withheld, b.onlyFocus, b.trail
	other.progress, other.playing, other.looping, other.until, other.spinStart = b.progress, b.playing, b.looping, b.until, b.spinStart
	return other
}

// sameSettings reports whether two benches agree in all that the user sets.
func (b *Bench) sameSettings(other Bench) bool {
	one, two := *b, b.withSettingsOf(other)
	if !b.paired() || !other.paired() { // the end that the cards set takes the scene's pose whenever it comes on show
		one.ends[one.editing], two.ends[two.editing] = orient.Pose{}, orient.Pose{}
	}
	return one == two
}
