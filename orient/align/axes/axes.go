// Package axes finds the axes of numbers that do not say what theirs are: by assuming the
// likeliest, or from a few moves of the sensor.
package axes

import (
	"strings"

	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/orient/notation"
)

// level exchanges a body's directions with those that they have when it is level and faces north.
var level = strings.NewReplacer("F", "N", "B", "S", "R", "E", "L", "W", "N", "F", "S", "B", "E", "R", "W", "L")

// Assume gives a form the axes that it lacks, for showing it when nothing else lends any. With
// none it takes Aerospace's. With a world or a body, no rotation is level and facing north.
func Assume(f notation.Form) notation.Form {
	frame := f.Frame()
	switch {
	case frame.IsZero():
		return f.Against(notation.FormOf(orient.Aerospace))
	case Lacking(frame) == "":
		return f
	}
	rest, _ := orient.ParseFrame(level.Replace(frame.String())) // as possible as the frame itself
	return f.WithFrame(frame.Against(rest))
}

// Lacking returns what a frame does not have: "axes", "world axes", "body axes" or "".
func Lacking(frame orient.Frame) string {
	switch {
	case frame.IsZero():
		return "axes"
	case frame.World() == "":
		return "world axes"
	case frame.Body() == "":
		return "body axes"
	}
	return ""
}

// Assumed says what a form was given in place of the axes that it lacked: "world x north, y east, z down".
func Assumed(lacking orient.Frame, whole notation.Form) string {
	var parts []string
	if lacking.World() == "" {
		parts = append(parts, "world "+whole.Axes())
	}
	if lacking.Body() == "" {
		parts = append(parts, "body "+whole.BodyAxes())
	}
	return strings.Join(parts, "; ")
}
