package scene

import (
	"image"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/orient/track"
	"github.com/gimbal/gimbal/scene/internal/diagram"
)

func everyConvention() []orient.Convention {
	return slices.Concat(orient.Platforms(), orient.AngleSets(), orient.Sequences())
}

func sceneIn(c orient.Convention, values [3]orient.Angle) Scene {
	s := New()
	s.useConvention(c)
	s.SetAngles(s.active, values)
	return s
}

func picturing(s Scene, shows Shows) Scene {
	s.SetInstrument(Quaternion)
	s.Show(shows)
	return s
}

// apart is 0 for one quaternion, and 2 for q and −q.
func apart(a, b orient.Quaternion) float64 { return a.Add(b.Scale(-1)).Norm() }

func samePose(a, b orient.Quaternion) bool { return min(apart(a, b), apart(a, b.Scale(-1))) < 1e-9 }

func anglesOf(s *Scene, q orient.Quaternion) orient.Angles {
	turn, _ := orient.FromQuaternion(q)
	return s.Angles().Convention.Angles(s.frame().Pose(turn))
}

func TestQLiesAlongItsAxisAtTheTangentOfAQuarterOfItsAngle(t *testing.T) {
	axis := orient.Vector{X: 2, Y: -3, Z: 6}.Scale(1.0 / 7)
	for _, degrees := range []orient.Angle{1e-3, 40, 180, 270, 359.99, 400, 719} {
		q, out := halfAngle(axis, degrees*deg), math.Tan((degrees*deg).Radians()/4)
		if got := diagram.Stereographic(q); got.Sub(axis.Scale(out)).Norm() > 1e-9*math.Abs(out) {
			t.Errorf("%g° lies at %v", degrees, got)
		}
		if got := diagram.Stereographic(q.Scale(-1)); got.Sub(axis.Scale(-1/out)).Norm() > 1e-9/math.Abs(out) {
			t.Errorf("its −q for %g° lies at %v", degrees, got)
		}
	}
	if far := diagram.Stereographic(orient.Quaternion{W: -1}).Norm(); !(far > 1e3 && far < 1e9) {
		t.Errorf("−1 lies %g from the centre", far)
	}
}

func TestTheDotIsDrawnWhereTheAxisPoints(t *testing.T) {
	const aerospace, windows8 = 0, 2
	for _, c := range []struct {
		card      int
		values    [3]orient.Angle
		view      string
		right, up float64 // in radii of the sphere
	}{
		{aerospace, angles(180, 0, 0), "side", 0, -1},
		{windows8, angles(180, 0, 0), "side", 0, 1},
		{aerospace, angles(0, 90, 0), "top", math.Sqrt2 - 1, 0},
		{aerospace, angles(0, 0, -90), "top", 0, 1 - math.Sqrt2},
	} {
		s := picturing(seenFrom(c.view), 0)
		s.SetAngles(c.card, c.values)
		var p Painter
		picture := image.NewRGBA(image.Rect(0, 0, 500, 360))
		p.Draw(picture, &s, Options{Samples: 1})
		camera := p.raster.Views[1].Camera
		radius := diagram.BallRadius * camera.Focal / diagram.CameraDistance
		if picture.RGBAAt(int(camera.X+c.right*radius), int(camera.Y-c.up*radius)) != s.Palette().Text {
			t.Errorf("%v has no dot at (%.2f, %.2f)", s.Angles(), c.right, c.up)
		}
	}
}

// Four points lie in order on a circle just when Ptolemy's equality holds.
func onACircle(a, b, c, d orient.Vector) bool {
	diagonals := a.Sub(c).Norm() * b.Sub(d).Norm()
	return math.Abs(a.Sub(b).Norm()*c.Sub(d).Norm()+b.Sub(c).Norm()*a.Sub(d).Norm()-diagonals) < 1e-9*diagonals
}

func TestEachSliderMovesQRoundACircleThroughMinusQ(t *testing.T) {
	rng := rand.New(rand.NewPCG(13, 1))
	for _, c := range everyConvention() {
		s := picturing(sceneIn(c, randomAngles(rng)), ShowCircles)
		for index := range 3 {
			circle, q, moved := circleOf(s.Angles(), index), s.shownQuaternion(), s.Angles()
			moved.Values[index] += 90 * deg
			switch {
			case apart(circle[0], q)+apart(circle[circleSteps], q)+apart(circle[circleSteps/2], q.Scale(-1)) > 1e-9:
				t.Errorf("%v: circle %d misses q or −q", s.Angles(), index)
			case !samePose(circle[circleSteps/8], moved.Pose().In(s.frame()).Quaternion()):
				t.Errorf("%v: the first bead of circle %d is not 90° on", s.Angles(), index)
			case !onACircle(diagram.Stereographic(circle[3]), diagram.Stereographic(circle[50]), diagram.Stereographic(circle[131]), diagram.Stereographic(circle[200])):
				t.Errorf("%v: circle %d is not round", s.Angles(), index)
			}
		}
	}
}

func TestOneTurnTakesQToMinusQAndTwoBringItHome(t *testing.T) {
	for index := range 3 {
		s := picturing(New(), ShowMinus)
		s.Winds = index
		pose, q := s.Pose(), s.shownQuaternion()
		s.Play(true)
		for _, sign := range []float64{-1, 1} {
			for range 5 {
				s.Advance(s.Duration() / 10)
			}
			if s.Pose().AngleTo(pose) > 1e-9 || apart(s.shownQuaternion(), q.Scale(sign)) > 1e-9 {
				t.Errorf("at %v, q is %v", s.Angles(), s.shownQuaternion())
			}
		}
	}
}

// linking is Gauss's integral for two closed curves.
func linking(first, second []orient.Vector) (sum float64) {
	for i := 1; i < len(first); i++ {
		for j := 1; j < len(second); j++ {
			between := first[i].Add(first[i-1]).Sub(second[j].Add(second[j-1])).Scale(0.5)
			sum += between.Dot(first[i].Sub(first[i-1]).Cross(second[j].Sub(second[j-1]))) / math.Pow(between.Norm(), 3)
		}
	}
	return sum / (4 * math.Pi)
}

func TestTheTwoLocksAreCirclesLinkedOnce(t *testing.T) {
	// Turning both alike keeps them linked, and keeps either from running through infinity.
	aside := halfAngle(orient.Vector{X: 1, Y: 1, Z: 1}.Unit(), 120*deg)
	for _, c := range everyConvention() {
		s := sceneIn(c, [3]orient.Angle{})
		var curves [2][]orient.Vector
		for which := range curves {
			circle := lockCircle(s.Angles().Convention, which)
			for i := 0; i < len(circle); i += 3 {
				if a := anglesOf(&s, circle[i]); a.Lock().State != orient.Locked {
					t.Fatalf("%v is on a lock's circle", a)
				}
				curves[which] = append(curves[which], diagram.Stereographic(halfAngle(orient.X.Vector(), 35*deg).Mul(aside).Mul(circle[i])))
			}
		}
		if got := linking(curves[0], curves[1]); math.Abs(math.Abs(got)-1) > 0.05 {
			t.Errorf("%v: the locks are linked %.2f times", c, got)
		}
	}
}

func TestTheTorusKeepsTheMiddleAngleAndShrinksToTheLock(t *testing.T) {
	s := sceneIn(orient.Aerospace, angles(40, 65, 20))
	for _, circle := range torusCircles(s.Angles()) {
		if a := anglesOf(&s, circle[77]); (a.Values[1] - 65*deg).Abs() > 1e-9 {
			t.Errorf("%v is on the torus", a)
		}
	}
	s.GoToLock()
	for _, circle := range torusCircles(s.Angles()) {
		if q := circle[77]; math.Abs(q.W-q.Y)+math.Abs(q.X+q.Z) > 1e-9 {
			t.Errorf("%v has no pitch of 90°", q)
		}
	}
}

func TestSlerpIsAnEvenArcAndTheEulerPathIsLonger(t *testing.T) {
	s := picturing(sceneIn(orient.Aerospace, angles(10, 25, 15)), ShowPaths)
	var lengths [2]float64
	for which := range lengths {
		path := s.pathQuaternions(which, 1)
		for i := 1; i < len(path); i++ {
			lengths[which] += 4 * math.Asin(apart(path[i-1], path[i])/2)
		}
		if !samePose(path[0], flying(10, 25, 15).Quaternion()) || !samePose(path[len(path)-1], s.End(1).In(s.frame()).Quaternion()) {
			t.Errorf("path %d does not run from A to B", which)
		}
	}
	arc := s.pathQuaternions(0, 1)
	uneven := math.Abs(apart(arc[0], arc[8])-apart(arc[48], arc[56])) > 1e-9
	if !onACircle(diagram.Stereographic(arc[0]), diagram.Stereographic(arc[20]), diagram.Stereographic(arc[50]), diagram.Stereographic(arc[96])) || uneven {
		t.Error("slerp is no even arc")
	}
	if shortest := s.End(0).AngleTo(s.End(1)).Radians(); math.Abs(lengths[0]-shortest) > 1e-9 || lengths[1] < 1.1*shortest {
		t.Errorf("the paths are %v long, between poses %g apart", lengths, shortest)
	}
}

// steadyYaw is a log that yaws at 9° a second, for 40 seconds.
func steadyYaw(t *testing.T) *track.Track {
	t.Helper()
	const text = "time (s),w,x,y,z\n0,1,0,0,0\n10,0.70710678,0,0,0.70710678\n20,0,0,0,1\n30,-0.70710678,0,0,0.70710678\n40,-1,0,0,0\n"
	log, err := track.Load(strings.NewReader(text), track.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return log
}

func TestATrailIsTheLastTwentySecondsInsideTheBall(t *testing.T) {
	s := picturing(New(), 0)
	for _, c := range []struct{ now, first orient.Angle }{{0, 0}, {5.01, 0}, {33, 13}} {
		s.SetTrail(steadyYaw(t), orient.Aerospace.Frame(), float64(c.now))
		trail := s.trailQuaternions()
		ends := samePose(trail[0], flying(9*c.first, 0, 0).Quaternion()) && samePose(trail[len(trail)-1], flying(9*c.now, 0, 0).Quaternion())
		if !ends || slices.ContainsFunc(trail, func(q orient.Quaternion) bool { return diagram.Stereographic(q).Norm() > 1+1e-9 }) {
			t.Errorf("at %g s the trail runs from %v to %v", c.now, trail[0], trail[len(trail)-1])
		}
	}
	z := orient.Z.Vector()
	if exit := halfTurnBetween(halfAngle(z, 170*deg), halfAngle(z, 215*deg)); apart(exit, orient.Quaternion{Z: 1}) > 1e-9 {
		t.Errorf("it leaves the ball at %v", exit)
	}
}

func TestWordsInTheNewPicturesNeitherOverlapNorLeaveTheView(t *testing.T) {
	if testing.Short() {
		t.Skip("it takes long")
	}
	rng := rand.New(rand.NewPCG(13, 2))
	var p Painter
	for try := range 72 {
		s := sceneIn(everyConvention()[rng.IntN(len(everyConvention()))], randomAngles(rng))
		switch try % 6 {
		case 0:
			s.SetInstrument(ThreePoses)
		case 1:
			s.GoToLock()
			s.cards[s.active].Values[s.Angles().Convention.Factors()[1].Index] += 3 * deg
		case 2:
			s.GoToLock()
			fallthrough
		default:
			s = picturing(s, Shows(rng.IntN(int(ShowTorus))))
		}
		s.Orbit(orient.Angle(rng.Float64()*7), orient.Angle(rng.Float64()*2-1), 1)
		picture := image.NewRGBA(image.Rectangle{Max: []image.Point{{736, 790}, {490, 540}, {490, 330}, {1000, 590}, {420, 900}}[try%5]})
		p.Draw(picture, &s, Options{Scale: 0.9, Samples: 1})
		for i, box := range p.raster.Occupied {
			// The lines of the banner lie inside it, and the two dots may pass each other.
			crosses := func(other image.Rectangle) bool { return box.Overlaps(other) && !other.In(box) && box.Dx() > 16 }
			if !box.In(picture.Rect) || slices.ContainsFunc(p.raster.Occupied[:i], crosses) {
				t.Errorf("%v, showing %b in %v: the words at %v do not fit", s.Angles(), s.shows, picture.Rect.Max, box)
			}
		}
	}
}

func TestMinusQIsPointedToWhenItIsOutOfTheFrame(t *testing.T) {
	for want, values := range map[string][3]orient.Angle{"−q": angles(170, 0, 0), "−q, further out": angles(10, 0, 0), "−q, at infinity": {}} {
		s := picturing(sceneIn(orient.Aerospace, values), ShowMinus)
		var p Painter
		p.Draw(image.NewRGBA(image.Rect(0, 0, 400, 300)), &s, Options{Samples: 1})
		ball := p.raster.Views[1]
		x, y, _ := ball.Camera.Project(r3.Vec(ball.Labels[1].At))
		if ball.Labels[1].Text != want || !image.Pt(int(x), int(y)).In(ball.Area) {
			t.Errorf("%v has %q at (%.0f, %.0f)", s.Angles(), ball.Labels[1].Text, x, y)
		}
	}
}

func TestALessonNeitherUndoesNorRepeatsTheTwoTurns(t *testing.T) {
	lesson, _ := OpenLesson("space")
	scenes, _ := walk(lesson)
	s := scenes[6] // which has yawed by 720°
	s.Enter(&lesson.Steps[7])
	s.Advance(time.Second)
	if s.Angles().Values[0].Abs() > 1e-9 {
		t.Errorf("on the way it has %v", s.Angles())
	}
	lesson.Steps[len(scenes)-1].Solve(&s)
	s.Settle()
	if s.Angles().Values != angles(180, 0, 180) {
		t.Errorf("the answer is shown as %v", s.Angles())
	}
}

func TestTheNewPicturesNeedFormat2(t *testing.T) {
	for _, line := range []string{"instrument: quaternion", "instrument: Three", "show: locks"} {
		text := "\n# Step\n" + line + "\n\nText.\n"
		_, old := ReadLesson("a", strings.NewReader("gimbal lesson 1"+text))
		if _, err := ReadLesson("a", strings.NewReader("gimbal lesson 2"+text)); err != nil || old == nil || !strings.Contains(old.Error(), "of format 2") {
			t.Errorf("%s: format 1 gives %v, and format 2 %v", line, old, err)
		}
	}
}
