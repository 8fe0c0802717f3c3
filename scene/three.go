package scene

import "github.com/gimbal/gimbal/orient"

// threeStages returns the active card's three numbers as each of the first three cards would take them.
func (s *Scene) threeStages() []stage {
	stages := make([]stage, Cards-1)
	for card := range stages {
		other := *s
		other.SetAngles(card, s.Angles().Values)
		c, st := other.Angles().Convention, other.plainStage()
		st.title, st.detail, st.scene, st.fixed = c.Title(), attitude(&other), &other, card != s.active
		if c == orient.Android {
			st.title += ", older sensor"
		}
		st.layers, st.extent, st.ghosts = st.layers&(ModelLayer|GroundLayer), trailExtent, nil
		stages[card] = st
	}
	return stages
}

// attitude says in plain words where the model points.
func attitude(s *Scene) string {
	const nothing = 0.05 * orient.Degree
	a := orient.Aerospace.Angles(s.pose)
	heading, climb := a.Values[0], a.Values[1]
	if heading > 360*orient.Degree-nothing {
		heading = 0
	}
	nose, way := s.Model.partAlong("forward"), " up"
	if climb < 0 {
		way = " down"
	}
	switch {
	case a.Lock().Margin < nothing:
		return nose + " straight" + way
	case climb.Abs() < nothing:
		return nose + " to " + s.angleText(heading) + ", level"
	}
	return nose + " to " + s.angleText(heading) + ", " + s.angleText(climb.Abs()) + way
}

// tripleText gives the active card's numbers, under the names that the first three cards have for them.
func (s *Scene) tripleText() string {
	v := s.Angles().Values
	return "yaw " + s.angleText(v[0]) + ", pitch " + s.angleText(v[1]) + ", roll " + s.angleText(v[2])
}
