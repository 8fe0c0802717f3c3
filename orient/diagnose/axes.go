package diagnose

import (
	"fmt"
	"slices"
	"strings"

	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/orient/notation"
)

// namedAxes records which sides name their world and their body. A side that does not name one borrows the
// other side's. Correcting axes that are borrowed would move both sides alike, and so mend nothing.
type namedAxes struct{ names [2][2]bool } // by side, and then by part

func namedAxesOf(given [2]notation.Value) (n namedAxes) {
	for side, v := range given {
		for part, initials := range partsOf(v.Form.Frame()) {
			n.names[side][part] = initials != ""
		}
	}
	return n
}

// assumed reports whether neither side names a part, so that all that can be said is how they differ in it.
func (n namedAxes) assumed(part int) bool { return !n.names[sideA][part] && !n.names[sideB][part] }

// mayBeWrong reports whether to look for a mistake in one side's world or body.
func (n namedAxes) mayBeWrong(side, part int) bool {
	return n.names[1-side][part] || n.assumed(part) && side == sideB
}

// A frameChange is another frame that a side may really be in.
type frameChange struct {
	*mappedFrame
	changes [2]bool // the world, the body
}

// frameChanges lists the frames for a side to try.
func (n namedAxes) frameChanges(g guess) (all []frameChange) {
	w, b := g.frame.World(), g.frame.Body()
	frames := everyFrame()
	for i := range frames {
		f := frameChange{&frames[i], [2]bool{frames[i].World() != w, frames[i].Body() != b}}
		allowed := (!f.changes[world] || n.mayBeWrong(g.side, world)) && (!f.changes[body] || n.mayBeWrong(g.side, body))
		if allowed && f.Frame != g.frame {
			all = append(all, f)
		}
	}
	return all
}

// likely reports whether a frame is worth trying together with another mistake.
func (f frameChange) likely() bool {
	return f.changes[world] != f.changes[body] || f.known[world] && f.known[body]
}

// withFrame returns the guess with the same numbers along other axes.
func (n namedAxes) withFrame(g guess, f frameChange) guess {
	named := partsOf(f.Frame)
	for part := range named {
		if n.assumed(part) {
			named[part] = ""
		}
	}
	form := g.form.WithFrame(frameOfParts(named))
	platform, isPlatform := platformWith(f.Frame)
	kind, w, text := Axes, faint, func() string { return n.axesText(g, f.Frame) }
	switch {
	case f.changes[world] != f.changes[body]:
		part := slices.Index(f.changes[:], true)
		kind, w, text = [2]Kind{World, Mounting}[part], unusual, func() string { return n.partText(g, f.Frame, part) }
		if f.known[part] {
			w = familiar
		}
	case isPlatform:
		w = unusual * 1.25
		if form.Representation() != notation.Euler && form.Frame() == f.Frame {
			form = form.On(platform)
		}
	case f.likely():
		w = remote
	}
	next := g.with(form, kind, w, text)
	next.frame, next.pose = f.Frame, f.of(g.turn)
	return next
}

// partText describes a mistake in only the world, or only the mounting.
func (n namedAxes) partText(g guess, really orient.Frame, part int) string {
	return letters[g.side] + "'s " + n.describe(g, really, part) + [2]string{"", ": it is mounted another way"}[part]
}

// axesText describes a mistake in both the world and the body.
func (n namedAxes) axesText(g guess, really orient.Frame) string {
	stated := !n.assumed(world) && !n.assumed(body)
	if p, ok := platformWith(really); ok && stated {
		return fmt.Sprintf("%s in %s, not %s world, %s body", g.is(), platformAxes(p), g.frame.World(), g.frame.Body())
	}
	text := fmt.Sprintf("%s's %s; and its %s", letters[g.side], n.describe(g, really, world), n.describe(g, really, body))
	if really.LeftHanded() != g.frame.LeftHanded() {
		text += ": the other handedness"
	}
	return text
}

func platformAxes(p orient.Convention) string {
	hand := ""
	if p.Frame().LeftHanded() {
		hand = "left-handed "
	}
	return fmt.Sprintf("%s's %saxes (%s world, %s body)", p.Title(), hand, p.Frame().World(), p.Frame().Body())
}

// describe says how one part of a side's axes really lies.
func (n namedAxes) describe(g guess, really orient.Frame, part int) string {
	noun := [2]string{"world", "body"}[part]
	if n.assumed(part) {
		axesOf := [2]func(orient.Frame) orient.Matrix{orient.Frame.WorldAxes, orient.Frame.BodyAxes}[part]
		return fmt.Sprintf("%s axes x, y, z lie along %s's %s", noun, letters[1-g.side], axesAlong(axesOf(g.frame).Transpose().Mul(axesOf(really))))
	}
	words := func(f orient.Frame) string {
		form := notation.Form{}.As(notation.Matrix).WithFrame(f)
		return [2]func() string{form.Axes, form.BodyAxes}[part]()
	}
	text := fmt.Sprintf("%s axes %s %s", noun, g.are(), words(really))
	if owner := ownerOf(part, really); owner != "" {
		text += " (as in " + owner + ")"
	}
	return text + ", not " + words(g.frame)
}

// otherPlatforms guesses that the numbers are wholly another platform's: in its axes, and also in its
// angles or its quaternion's order.
func (n namedAxes) otherPlatforms(g guess) (all []guess) {
	own, _ := g.form.Platform()
	for _, p := range platforms {
		frame, w := n.frameOn(g, p), unusual*1.3
		if frame == g.frame { // then a sequence or a sign is the plainer way to say it
			w = rare * onSideA
		}
		var next guess
		quaternion := g.form.On(p).AsQuaternion()
		otherOrder := isQuaternion(g.form) && quaternion.Representation() != g.form.Representation()
		switch {
		case g.form.Representation() == notation.Euler:
			next = g.with(like(g.form, notation.FormOf(p)), Axes, w, func() string {
				what := fmt.Sprintf("%s's angles (%s; %s world)", p.Title(), strings.Join(notation.FormOf(p).Names(), " "), p.Frame().World())
				return g.says("holds "+what, "was read as "+what)() + ", not " + anglesOf(g.form, own)
			})
		case otherOrder && frame != g.frame:
			next = g.with(quaternion, Axes, unusual, func() string {
				return fmt.Sprintf("%s %s's quaternion, in its order and %s", g.is(), p.Title(), platformAxes(p))
			})
		default:
			continue
		}
		next.frame = frame
		if !frame.IsZero() {
			all = append(all, next)
		}
	}
	return all
}

func anglesOf(f notation.Form, platform orient.Convention) string {
	c, _ := f.Convention()
	if c == platform && !c.Frame().IsZero() {
		return c.Title() + "'s"
	}
	return c.Name()
}

// frameOn returns the frame that a side would have on another platform. Axes that the other side
// borrows would change on both sides alike, so they are left as they are.
func (n namedAxes) frameOn(g guess, p orient.Convention) orient.Frame {
	parts := partsOf(p.Frame())
	for part, own := range partsOf(g.frame) {
		if !n.names[1-g.side][part] {
			parts[part] = own
		}
	}
	return frameOfParts(parts)
}
