package axes

import (
	"slices"

	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/orient/notation"
)

var platforms = orient.Platforms()

// PlatformWith returns a platform that has some axes as its own: the one preferred if it has, or
// else the first.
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
