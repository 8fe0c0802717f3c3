package scene

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/orient/notation"
)

// A Setting is a line at the top of a lesson's step, such as "pose: 30 20 10".
type Setting struct{ Key, Value string }

// Format returns the first lesson format that has the setting, or 0 if none has its key.
func (line Setting) Format() int {
	for _, kind := range settingKinds {
		if kind.Name == line.Key {
			return max(kind.Format, kind.ValueFormats[strings.ToLower(line.Value)])
		}
	}
	return 0
}

// Settings describes the scene as a lesson would, in the order that settings take effect, and with
// numbers to four decimals. A setting that has no part in what the scene shows has an empty value.
func (s *Scene) Settings() []Setting {
	var lines []Setting
	for _, kind := range settingKinds {
		if kind.write != nil {
			lines = append(lines, Setting{kind.Name, kind.write(s)})
		}
	}
	return append(lines, Setting{"play", writeProgress(s)})
}

// Stage changes the scene as a step with some settings does for the steps after it, and returns what
// that step shows before it plays. It passes over a setting that [ReadLesson] would refuse.
func (s *Scene) Stage(lines []Setting) (shown Scene) {
	step := Step{play: [2]float64{-1, -1}}
	s.Pointed = Pointed{}
	for _, kind := range settingKinds {
		at := slices.IndexFunc(lines, func(line Setting) bool { return line.Key == kind.Name })
		if at < 0 || kind.apply == nil {
			continue
		}
		tried, triedStep := *s, step
		if err := kind.apply(&triedStep, &tried, lines[at].Value); err == nil {
			*s, step = tried, triedStep
		}
	}
	shown = *s
	switch {
	case step.play[0] < 0:
	case s.winding(): // the pose that play counts from
		shown.Seek(0)
	case writeProgress(s) != "":
		shown.progress = step.play[0]
	}
	return shown
}

func writeNumbers(values ...float64) string {
	var texts []string
	for _, v := range values {
		texts = append(texts, strconv.FormatFloat(math.Round(v*1e4)/1e4+0, 'f', -1, 64)) // adding 0 ends a −0
	}
	return strings.Join(texts, " ")
}

func writeAngles(a orient.Angles) string {
	return writeNumbers(a.Values[0].Degrees(), a.Values[1].Degrees(), a.Values[2].Degrees())
}

// onlyIf returns a value if a condition holds, and otherwise "".
func onlyIf(condition bool, value string) string {
	if !condition {
		return ""
	}
	return value
}

func writeModel(s *Scene) string { return onlyIf(!s.Model.Loaded(), s.Model.Name()) }

// writeSet names the members of a set, which are its bits.
func writeSet(set uint, all []string) string {
	var names []string
	for i, name := range all {
		if set&(1<<i) != 0 {
			names = append(names, name)
		}
	}
	if names == nil {
		return "none"
	}
	return strings.Join(names, " ")
}

func writeView(s *Scene) string {
	place := func(c Camera) string { return writeNumbers(c.Bearing.Signed().Degrees(), c.Elevation.Degrees()) }
	for _, view := range Views() {
		if place(view.Camera) == place(s.camera) {
			return view.Name
		}
	}
	return place(s.camera)
}

func writeLayers(s *Scene) string { return writeSet(uint(s.Layers), LayerNames()) }
func writeShow(s *Scene) string {
	return onlyIf(s.instrument == Quaternion, writeSet(uint(s.shows), showNames))
}
func writeWinds(s *Scene) string      { return onlyIf(s.winding(), item(windsNames, s.Winds)) }
func writeZoom(s *Scene) string       { return writeNumbers(s.camera.Zoom) }
func writeConvention(s *Scene) string { return notation.FormOf(s.Angles().Convention).String() }
func writeInstrument(s *Scene) string { return item(instrumentNames, int(s.instrument)) }
func writePose(s *Scene) string       { return writeAngles(s.Angles()) }
func writeWay(s *Scene) string        { return onlyIf(s.instrument == Steps, item(wayNames, int(s.Way))) }
func writeDip(s *Scene) string        { return onlyIf(s.instrument == Vectors, writeNumbers(s.Dip.Degrees())) }
func writeAbout(s *Scene) string {
	return onlyIf(s.instrument == Rates, item(aboutNames, int(s.SpinIn)))
}
func writeSliders(s *Scene) string {
	return onlyIf(s.paired(), item(endNames, s.editing))
}

func writePairing(s *Scene) string {
	return onlyIf(s.paired(), item(pairingNames, int(s.Pairing)))
}

func writeTurns(s *Scene) string {
	name := turnsNames[0]
	if s.VectorTurns {
		name = turnsNames[1]
	}
	return onlyIf(s.instrument == Vectors, name)
}

func writeVector(s *Scene) string {
	return onlyIf(s.instrument == Vectors && s.alone && s.From == s.To, item(vectorNames, s.From))
}

func writeFocus(s *Scene) string {
	names := item(vectorNames, s.From) + onlyIf(s.To != s.From, " to "+item(vectorNames, s.To))
	return onlyIf(s.instrument == Vectors && writeVector(s) == "", names)
}

func writeOwn(s *Scene) string {
	return onlyIf(s.instrument == Vectors, writeNumbers(s.own.X, s.own.Y, s.own.Z))
}

func writeSpin(s *Scene) string {
	spin := s.Spin.Scale(1 / orient.Degree.Radians())
	return onlyIf(s.instrument == Rates, writeNumbers(spin.X, spin.Y, spin.Z))
}

func writeGhost(s *Scene) string {
	return onlyIf(s.Layers.Has(GhostLayer), writeAngles(s.Angles().Convention.Angles(s.Ghost)))
}

func writeEnd(which int) func(*Scene) string {
	return func(s *Scene) string {
		return onlyIf(s.paired(), writeAngles(s.Angles().Convention.Angles(s.ends[which])))
	}
}

// writeProgress holds the instrument's motion where it is. A motion that turns the model itself is held by the pose.
func writeProgress(s *Scene) string {
	at := writeNumbers(s.progress)
	return onlyIf(s.instrument == Steps || s.paired(), at+" to "+at)
}
