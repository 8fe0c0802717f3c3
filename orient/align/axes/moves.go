package axes

import "github.com/gimbal/gimbal/orient"

// A Move is a pose that the user is asked to hold the sensor in.
type Move struct {
	Title, Text string
	care        string // how to do it better

	// What counts as that pose, in Aerospace's angles, with the yaw taken from the flat pose's.
	yaw, pitch, roll span
	slack            orient.Angle // how far from all of those a hand may be
}

// A span is the least, the usual and the greatest value of an angle, in degrees.
type span struct{ least, usual, most orient.Angle }

// The moves, in the order they are asked for. The three single turns give the axes and the signs.
// The next gives the order of the turns, and shows up an earlier move that went the wrong way. The
// rest are only for when two readings are still left, as with angles that are at lock when flat.
const (
	flat = iota
	noseUp
	sideDown
	turnRight
	combined
	opposite
	facingBack
	moveCount

	usualMoves = combined + 1
)

var moves = [moveCount]Move{
	flat: {
		Title: "Lay it flat",
		Text:  "Hold it level, with its top up and its nose pointing away from you.",
		care:  "put it on a table",
		slack: 15 * orient.Degree,
	},
	noseUp: {
		Title: "Lift the nose",
		Text:  "From flat, lift the nose halfway to straight up.",
		care:  "lift only the nose, and keep the two sides level",
		pitch: span{25, 45, 90},
		slack: 20 * orient.Degree,
	},
	sideDown: {
		Title: "Drop the right side",
		Text:  "From flat again, tip the right side halfway down.",
		care:  "keep the nose level and pointing away from you",
		roll:  span{25, 45, 100},
		slack: 20 * orient.Degree,
	},
	turnRight: {
		Title: "Turn right",
		Text:  "From flat again, turn it a quarter turn, so that the nose points to your right.",
		care:  "keep it flat, and turn it clockwise as seen from above",
		yaw:   span{45, 90, 135},
		slack: 20 * orient.Degree,
	},
	combined: {
		Title: "All three at once",
		Text:  "With the nose still to your right, stand it on its right side. Then lift the nose halfway.",
		care:  "its top faces you, and its nose points up and to your right",
		yaw:   span{90, 90, 90},
		pitch: span{30, 45, 65},
		roll:  span{90, 90, 90},
		slack: 25 * orient.Degree,
	},
	opposite: {
		Title: "The other way",
		Text:  "Point the nose to your left, and stand it on its left side. Then lower the nose halfway.",
		care:  "its top faces you, and its nose points down and to your left",
		yaw:   span{-100, -90, -80},
		pitch: span{-65, -45, -30},
		roll:  span{-90, -90, -90},
		slack: 25 * orient.Degree,
	},
	facingBack: {
		Title: "Nose towards you",
		Text:  "Lay it flat with the nose towards you. Then lift the nose halfway.",
		care:  "keep the two sides level",
		yaw:   span{170, 180, 190},
		pitch: span{30, 45, 65},
		slack: 25 * orient.Degree,
	},
}

// Pose returns the move done just as it is asked, with north away from the user.
func (m Move) Pose() orient.Pose {
	return orient.Aerospace.Pose(m.yaw.usual*orient.Degree, m.pitch.usual*orient.Degree, m.roll.usual*orient.Degree)
}

// ideals returns every 5° of what counts as the move, in the Reference frame.
func (m Move) ideals() (all []orient.Rotation) {
	const step = 5
	for yaw := m.yaw.least; yaw <= m.yaw.most; yaw += step {
		for pitch := m.pitch.least; pitch <= m.pitch.most; pitch += step {
			for roll := m.roll.least; roll <= m.roll.most; roll += step {
				all = append(all, orient.Aerospace.Pose(yaw*orient.Degree, pitch*orient.Degree, roll*orient.Degree).In(orient.Reference))
			}
		}
	}
	return all
}
