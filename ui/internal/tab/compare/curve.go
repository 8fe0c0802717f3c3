package compare

import (
	"math"
	"slices"

	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/orient/align"
	"github.com/gimbal/gimbal/ui/internal/panel/player/envelope"
)

// A curve is the angle between two logs over time.
type curve struct {
	errors   *align.Errors
	envelope *envelope.Envelope
	top      float64 // for the scale: only the odd row is above it
}

func newCurve(errors *align.Errors, progress align.Progress) (c *curve, err error) {
	const leastTop, sampled = 2 * orient.Degree, 4096 // so that a sensor's noise looks small
	c = &curve{errors: errors}
	sample := []float64{0}
	for row := 0; row < errors.Len(); row += 1 + errors.Len()/sampled {
		if angle, ok := errors.Row(row); ok {
			sample = append(sample, angle.Radians())
		}
	}
	slices.Sort(sample)
	c.top = min(max(1.3*sample[len(sample)*98/100], leastTop.Radians()), math.Pi)
	c.envelope, err = envelope.New(c, progress)
	return c, err
}

func (c *curve) Curves() int          { return 1 }
func (c *curve) Len() int             { return c.errors.Len() }
func (c *curve) Time(row int) float64 { return c.errors.Time(row) }

func (c *curve) Row(row int, values []float64) { values[0] = orGap(c.errors.Row(row)) }

// Between draws a straight line from row to row, unless either log has a gap there.
func (c *curve) Between(row int, seconds float64, values []float64) {
	share := (seconds - c.Time(row)) / (c.Time(row+1) - c.Time(row))
	values[0] += share * (orGap(c.errors.Row(row+1)) - values[0])
	if !c.errors.Joined(row) {
		values[0] = math.NaN()
	}
}

func orGap(angle orient.Angle, ok bool) float64 {
	if !ok {
		return math.NaN()
	}
	return angle.Radians()
}
