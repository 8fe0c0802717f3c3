package axes

import (
	"cmp"
	"math"
	"slices"
	"sync"

	"github.com/gimbal/gimbal/orient"
)

// held are a sensor's numbers at each move; nil for one that has not been made.
type held [moveCount][]float64

// A fit is a reading and a frame in which the numbers show the moves that were asked for.
type fit struct {
	reading
	frame   orient.Frame
	heading orient.Angle // of the flat pose, clockwise from north
	misfit  orient.Angle // summed over the moves
}

const (
	// leastMove is the smallest turn from flat whose axis can be told.
	leastMove = 20 * orient.Degree
	// degreesToAnOddity is the misfit that counts as much as one of a reading's oddities.
	degreesToAnOddity = 2
)

var (
	ideals = sync.OnceValue(func() (all [moveCount][]orient.Rotation) {
		for i, m := range moves {
			all[i] = m.ideals()
		}
		return all
	})
	// quarterTurns are the 24 rotations that take axes to axes.
	quarterTurns = sync.OnceValue(func() (all []orient.Matrix) {
		directions := []orient.Vector{{X: 1}, {Y: 1}, {Z: 1}, {X: -1}, {Y: -1}, {Z: -1}}
		for _, x := range directions {
			for _, y := range directions {
				if x.Dot(y) == 0 {
					all = append(all, orient.Matrix{x.Array(), y.Array(), x.Cross(y).Array()})
				}
			}
		}
		return all
	})
)

// fitsTo returns every fit to some moves, among which is the flat one.
func fitsTo(readings []reading, numbers held) (all []fit) {
	for _, r := range readings {
		all = append(all, r.fits(numbers)...)
	}
	return all
}

// likeliest returns the fit that costs least, in whichever of its frames does. There is at least one.
func likeliest(fits []fit, current orient.Frame) (best fit, cost float64) {
	slices.SortStableFunc(fits, func(a, b fit) int { return cmp.Compare(a.misfit, b.misfit) })
	cost = math.Inf(1)
	for _, f := range fits {
		if f.misfit.Degrees()/degreesToAnOddity >= cost {
			break
		}
		for _, twin := range f.twins() {
			if c := twin.cost(current); c < cost {
				best, cost = twin, c
			}
		}
	}
	return best, cost
}

// cost weighs how well it fits against how odd it is. No move tells where north is, so it is taken to
// be where the form in use has it, or else where the flat pose points.
func (f fit) cost(current orient.Frame) float64 {
	const facing = 25 * orient.Degree
	oddness := f.oddness(f.frame)
	if f.frame.World() != current.World() {
		oddness += 0.2
	}
	if f.heading.Signed().Abs() > facing {
		oddness += 0.1
	}
	return oddness + f.misfit.Degrees()/degreesToAnOddity
}

// fits tries every body, in a world that has the flat pose level.
func (r reading) fits(numbers held) (all []fit) {
	var rotations [moveCount]*orient.Rotation
	for i, n := range numbers {
		if n == nil {
			continue
		}
		rotation, ok := r.rotation(n)
		if !ok {
			return nil
		}
		rotations[i] = &rotation
	}
	levelEnough := math.Cos(moves[flat].slack.Radians())
	for _, body := range quarterTurns() {
		up := rotations[flat].Apply(body.Transpose().Column(orient.Z))
		level := slices.IndexFunc(quarterTurns(), func(world orient.Matrix) bool { return world.MulVec(up).Z >= levelEnough })
		if level < 0 {
			continue
		}
		frame, _ := orient.FrameOf(quarterTurns()[level], body)
		if f, ok := r.fitIn(frame, rotations); ok {
			all = append(all, f)
		}
	}
	return all
}

func (r reading) fitIn(frame orient.Frame, rotations [moveCount]*orient.Rotation) (f fit, ok bool) {
	headingOf := func(move int) orient.Angle { return orient.Aerospace.Angles(frame.Pose(*rotations[move])).Values[0] }
	f = fit{reading: r, frame: frame, heading: headingOf(flat)}
	for i, rotation := range rotations {
		if rotation == nil {
			continue
		}
		heading, slack := f.heading, moves[i].slack
		if i == combined && rotations[turnRight] != nil {
			heading = headingOf(turnRight) - moves[i].yaw.usual*orient.Degree
		}
		if i != flat { // a small move has to be the straighter
			turned := rotation.AngleTo(*rotations[flat])
			if turned < leastMove {
				return f, false
			}
			slack = min(slack, 0.45*turned)
		}
		off := nearest(orient.Z.Rotation(heading).Mul(frame.Pose(*rotation).In(orient.Reference)), ideals()[i])
		if off > slack {
			return f, false
		}
		f.misfit += off
	}
	return f, true
}

func nearest(r orient.Rotation, others []orient.Rotation) orient.Angle {
	least := 180 * orient.Degree
	for _, other := range others {
		least = min(least, r.AngleTo(other))
	}
	return least
}

// twins returns the fits that no move can tell from f: with north along another axis, and with all
// six axes reversed, which gives the same poses.
func (f fit) twins() (all []fit) {
	reverse := orient.Matrix{{-1, 0, 0}, {0, -1, 0}, {0, 0, -1}}
	world, body := f.frame.WorldAxes(), f.frame.BodyAxes()
	for quarter := range 4 {
		turned := f
		turned.heading += orient.Angle(quarter) * 90 * orient.Degree
		mirrored := turned
		turned.frame, _ = orient.FrameOf(world, body)
		mirrored.frame, _ = orient.FrameOf(world.Mul(reverse), body.Mul(reverse))
		all = append(all, turned, mirrored)
		world = orient.Z.Rotation(-90 * orient.Degree).Matrix().Mul(world)
	}
	return all
}

// shows returns the pose that some numbers have, with the flat pose facing north.
func (f fit) shows(numbers []float64) orient.Rotation {
	rotation, _ := f.rotation(numbers)
	return orient.Z.Rotation(f.heading).Mul(f.frame.Pose(rotation).In(orient.Reference))
}

// rivals reports whether another fit is nearly as good as f, and would turn the model differently.
func (f fit) rivals(other fit) bool {
	const nearly, apart = 30 * orient.Degree, 10 * orient.Degree
	if other.misfit > f.misfit+nearly {
		return false
	}
	for _, probe := range [][3]orient.Angle{{0.4, -0.7, 2.1}, {-2.3, 0.9, -1.2}} {
		value, _ := f.form.Of(orient.Frame{}.Pose(orient.Aerospace.Pose(probe[0], probe[1], probe[2]).In(orient.Frame{})))
		numbers := make([]float64, len(f.order))
		for i, at := range f.order {
			numbers[at] = value.Numbers[i]
		}
		if f.shows(numbers).AngleTo(other.shows(numbers)) > apart {
			return true
		}
	}
	return false
}
