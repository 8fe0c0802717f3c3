package cli

import "github.com/gimbal/gimbal/scene"

// instrumentFlags choose a picture in place of the model in its rings.
type instrumentFlags struct {
	Instrument *string `enum:"quaternion,three" placeholder:"quaternion|three" help:"Draw the quaternion as a point, or the numbers as three poses."`
	Show       string  `placeholder:"A,B" help:"What the quaternion's picture has: minus, circles, locks, torus, paths, or none."`
}

func (f instrumentFlags) given() bool { return f.Instrument != nil || f.Show != "" }

// applyInstrument gives a scene the instrument, if the flags name one.
func (f instrumentFlags) applyInstrument(s *scene.Scene, animated bool) error {
	three := f.Instrument != nil && *f.Instrument == "three"
	switch {
	case !f.given():
		return nil
	case three && f.Show != "":
		return usagef("--show is for --instrument quaternion")
	case three && animated:
		return usagef("the three poses do not move: make --out a .png")
	case three:
		s.SetInstrument(scene.ThreePoses)
		return nil
	}
	s.SetInstrument(scene.Quaternion)
	if f.Show == "" {
		return nil
	}
	shows, err := scene.ParseShows(f.Show)
	if err != nil {
		return usagef("--show: %v", err)
	}
	s.Show(shows)
	return nil
}
