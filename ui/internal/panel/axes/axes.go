// Package axes names a form's axes for the user, and assumes the axes that a form lacks so that it can be shown.
package axes

import (
	"slices"
	"strings"

	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/orient/notation"
)

// level exchanges a body's directions with those that they have when it is level and faces north.
var level = strings.NewReplacer("F", "N", "B", "S", "R", "E", "L", "W", "N", "F", "S", "B", "E", "R", "W", "L")

// Assume gives a form the axes that it lacks, for showing it when nothing else lends any. A form with no axes takes
// Aerospace's. A form with only a world or only a body takes the other so that the identity is level and faces north.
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

var platforms = orient.Platforms()

// PlatformWith returns a platform whose own axes are the frame. If several have them, it returns the preferred one,
// or else the first.
func PlatformWith(frame orient.Frame, preferred orient.Convention) (platform orient.Convention, ok bool) {
	if own, _ := orient.Lookup(preferred.Name()); own.Frame() == frame && !frame.IsZero() {
		return own, true
	}
	at := slices.IndexFunc(platforms, func(p orient.Convention) bool { return p.Frame() == frame })
	return platforms[max(at, 0)], at >= 0
}

// In returns the form in which the same numbers give the same rotation along other axes. It goes by
// a platform's name where one has those axes.
func In(f notation.Form, frame orient.Frame) notation.Form {
	current, _ := f.Platform()
	angles, euler := f.Convention()
	if own, _ := orient.Lookup(angles.Name()); euler && !own.Frame().IsZero() {
		return f.WithFrame(frame) // another platform would bring its own angles
	}
	if platform, ok := PlatformWith(frame, current); ok {
		return f.On(platform)
	}
	return f.On(orient.Convention{}.WithFrame(frame))
}

// Name says whose axes a convention is taken in: "ROS: ENU, FLU", or else "NWU, FLU".
func Name(c orient.Convention) string {
	initials := c.Frame().World() + ", " + c.Frame().Body()
	if platform, ok := PlatformWith(c.Frame(), c); ok {
		return platform.Title() + ": " + initials
	}
	return initials
}

// Every returns all the worlds, or all the bodies, that the initials of six directions make.
func Every(initials string) (frames []orient.Frame) {
	for _, x := range initials {
		for _, y := range initials {
			for _, z := range initials {
				if frame, err := orient.ParseFrame(string([]rune{x, y, z})); err == nil {
					frames = append(frames, frame)
				}
			}
		}
	}
	return frames
}
