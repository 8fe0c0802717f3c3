package orient

// Heading returns the compass heading in [0°, 360°), clockwise from north. Only
// Aerospace, Android and Windows8 define one, and only for finite angles.
//
// It belongs to the pose, so it comes from the angles that the platform itself reports
// for that pose: in range, in its own axes, and at lock with the rightmost factor at 0.
// Aerospace (210°, 160°, −170°) heads 30°. After [Convention.WithFrame] the same pose has
// other angles and the same heading; with the zero Frame, the platform's axes are taken.
func (a Angles) Heading() (heading Angle, ok bool) {
	def := a.Convention.definition()
	if def.headingSign == 0 || !a.finite() {
		return 0, false
	}
	return (def.headingSign * a.platformAngles().Values[0]).wrapFrom(0), true
}

// platformAngles returns the angles that the platform reports for a's pose. Unless the axes differ, it does not
// go through a rotation, so that a yaw of 30° heads exactly 30°.
func (a Angles) platformAngles() Angles {
	def, frame := a.Convention.definition(), a.Convention.frame
	if !frame.IsZero() && frame != def.ownFrame {
		return a.Convention.WithFrame(def.ownFrame).Angles(a.Pose())
	}
	if a.Lock().Margin <= roundingNoise {
		return a.Equivalent(0)
	}
	inRange := a.wrap()
	if inRange {
		return a
	}
	return a.Second()
}
