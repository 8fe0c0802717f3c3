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
	align.Comparison
	envelope *envelope.Envelope
	top      float64 // the top of the scale, which few rows exceed
}

func newCurve(comparison align.Comparison, progress func(share float64) error) (c *curve, err error) {
	const leastTop, sampled = 2 * orient.Degree, 4096 // the scale is never so fine that a sensor's noise looks large
	c = &curve{Comparison: comparison}
	sample := []float64{0}
	for row := 0; row < c.Len(); row += 1 + c.Len()/sampled {
		if angle, ok := c.Angle(row); ok {
			sample = append(sample, angle.Radians())
		}
	}
	slices.Sort(sample)
	c.top = min(max(1.3*sample[len(sample)*98/100], leastTop.Radians()), math.Pi)
	c.envelope, err = envelope.New(c, progress)
	return c, err
}

func (c *curve) Curves() int { return 1 }

func (c *curve) Row(row int, values []float64) { values[0] = orGap(c.Angle(row)) }

// Between draws a straight line from row to row, unless either log has a gap there.
func (c *curve) Between(row int, seconds float64, values []float64) {
	share := (seconds - c.Time(row)) / (c.Time(row+1) - c.Time(row))
	values[0] += share * (orGap(c.Angle(row+1)) - values[0])
	if c.GapAfter(row) {
		values[0] = math.NaN()
	}
}

func orGap(angle orient.Angle, ok bool) float64 {
	if !ok {
		return math.NaN()
	}
	return angle.Radians()
}
