package align

import (
	"iter"
	"slices"

	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/orient/track"
)

// A series is the rows of a log that tell of its motion. Its times rise strictly, and are seconds
// from the log's first row.
type series struct {
	times  []float64
	poses  []quaternion
	period float64   // the usual time between rows
	gap    float64   // a longer time between rows is not bridged
	strays []float64 // the times of the rows that were left out as spikes
}

// sampled is how many rows a statistic of a whole log is taken from.
const sampled = 2048

// newSeries returns nil if it is stopped.
func newSeries(log *track.Track, take func(orient.Rotation) orient.Rotation, w *watch) *series {
	s := &series{times: make([]float64, log.Len()), poses: make([]quaternion, log.Len())}
	for i := range log.Len() {
		if w.stoppedAt(i, log.Len()) {
			return nil
		}
		seconds, r := log.Row(i)
		s.times[i], s.poses[i] = seconds, take(r).Quaternion()
	}
	for _, step := range []func(){s.dropRepeats, s.spreadStamps, s.dropHeld, s.dropSpikes, s.measureSteps} {
		if w.stopped(1) {
			return nil
		}
		step()
	}
	return s
}

func (s *series) dropRepeats() {
	s.drop(func(i int) bool { return i > 0 && s.times[i] == s.times[i-1] && s.poses[i] == s.poses[i-1] })
}

// drop removes the rows that fail a test, which sees them all as they were.
func (s *series) drop(unwanted func(row int) bool) {
	marks := make([]bool, len(s.times))
	for i := range marks {
		marks[i] = unwanted(i)
	}
	kept := 0
	for i, marked := range marks {
		if !marked {
			s.times[kept], s.poses[kept] = s.times[i], s.poses[i]
			kept++
		}
	}
	s.times, s.poses = s.times[:kept], s.poses[:kept]
}

// runEnd returns the first index after start whose value is another.
func runEnd[T comparable](values []T, start int) int {
	end := start + 1
	for end < len(values) && values[end] == values[start] {
		end++
	}
	return end
}

// runsOf yields the start and the end of each run of equal values.
func runsOf[T comparable](values []T) iter.Seq2[int, int] {
	return func(yield func(start, end int) bool) {
		for start := 0; start < len(values); {
			end := runEnd(values, start)
			if !yield(start, end) {
				return
			}
			start = end
		}
	}
}

// spreadStamps gives rows that share a time, as under a coarse clock, even shares of the time to the next.
func (s *series) spreadStamps() {
	var paces []float64
	for start, end := range runsOf(s.times) {
		if end == len(s.times) || len(paces) == sampled {
			break
		}
		paces = append(paces, (s.times[end]-s.times[start])/float64(end-start))
	}
	usual := quantile(paces, 0.5)
	for start, end := range runsOf(s.times) {
		pace, first := usual, s.times[start]
		if end < len(s.times) {
			pace = min((s.times[end]-first)/float64(end-start), 2*usual)
		}
		beganMidTick := start == 0 && end < len(s.times) && end > 1
		if beganMidTick {
			pace = min(pace, usual)
			first = s.times[end] - float64(end)*pace
		}
		for i := start; i < end; i++ {
			s.times[i] = first + float64(i-start)*pace
		}
	}
	s.drop(func(i int) bool { return i > 0 && s.times[i] <= s.times[i-1] })
}

// dropHeld keeps only the fresh rows of a log that repeats each reading until the next. A much
// longer run of one reading is a rest, and stays.
func (s *series) dropHeld() {
	const fewestReadings = 16
	count := 0
	for range runsOf(s.poses) {
		count++
	}
	var runs []float64
	run, chosen := 0, spaced(count, sampled)
	for start, end := range runsOf(s.poses) {
		if len(runs) < len(chosen) && run == chosen[len(runs)] {
			runs = append(runs, float64(end-start))
		}
		run++
	}
	usual := int(quantile(runs, 0.75))
	if usual < 2 || len(runs) < fewestReadings {
		return
	}
	start, end := 0, 0
	s.drop(func(i int) bool {
		if i == end {
			start, end = i, runEnd(s.poses, i)
		}
		if end-start > 2*usual {
			return (i-start)%usual != 0
		}
		return i > start
	})
}

// dropSpikes removes rows that are far from both neighbours, by the measure of the steps around them.
func (s *series) dropSpikes() {
	const reach, times, least = 6, 4, 1 * degree
	if len(s.poses) < 2*reach {
		return
	}
	steps := make([]float64, len(s.poses)-1)
	for i := range steps {
		steps[i] = apart(s.poses[i], s.poses[i+1])
	}
	s.drop(func(i int) bool {
		leap := min(steps[max(i-1, 0)], steps[min(i, len(steps)-1)])
		if leap < least {
			return false
		}
		around, small := steps[max(i-reach, 0):min(i+reach, len(steps))], 0
		for _, step := range around {
			if times*step < leap {
				small++
			}
		}
		stray := 2*small >= len(around)
		if stray {
			s.strays = append(s.strays, s.times[i])
		}
		return stray
	})
}

func (s *series) measureSteps() {
	const bridged = 3.5 // usual steps: two lost rows, with room for jitter
	steps := make([]float64, 0, sampled)
	for i, row := range spaced(len(s.times)-1, sampled) {
		row = min(row+i*i%17, len(s.times)-2) // so as not to keep step with rows that come in bursts
		steps = append(steps, s.times[row+1]-s.times[row])
	}
	s.gap = bridged * quantile(steps, 0.9)
	steps = slices.DeleteFunc(steps, func(step float64) bool { return step > s.gap })
	s.period = 0
	for _, step := range steps {
		s.period += step / float64(len(steps))
	}
}

// stretched returns the series with its times multiplied.
func (s *series) stretched(factor float64) *series {
	stretch := func(times []float64) []float64 {
		stretched := make([]float64, len(times))
		for i, seconds := range times {
			stretched[i] = seconds * factor
		}
		return stretched
	}
	return &series{times: stretch(s.times), poses: s.poses, period: s.period * factor, gap: s.gap * factor, strays: stretch(s.strays)}
}

func (s *series) start() float64    { return s.times[0] }
func (s *series) end() float64      { return s.times[len(s.times)-1] }
func (s *series) duration() float64 { return s.end() - s.start() }

// rowFrom returns the first row at or after a time. A steady clock needs no search.
func (s *series) rowFrom(seconds float64) int {
	guess := int((seconds-s.start())/s.period) + 1
	if guess > 0 && guess < len(s.times) && s.times[guess-1] < seconds && seconds <= s.times[guess] {
		return guess
	}
	row, _ := slices.BinarySearch(s.times, seconds)
	return row
}

// at returns the orientation at a time, unless that is in a gap or outside the log.
func (s *series) at(seconds float64) (q quaternion, ok bool) {
	const rounding = 1e-6 // of a period
	next := s.rowFrom(seconds - rounding*s.period)
	switch {
	case next == len(s.times):
		return q, false
	case s.times[next] <= seconds+rounding*s.period:
		return s.poses[next], true
	case next == 0 || s.times[next]-s.times[next-1] > s.gap:
		return q, false
	}
	share := (seconds - s.times[next-1]) / (s.times[next] - s.times[next-1])
	from, to := s.poses[next-1], s.poses[next]
	const straight = 0.999 // the cosine of half of 5°, below which a chord strays by under 0.001°
	switch cosine := from.Dot(to); {
	case cosine > straight:
		return unit(from.Scale(1 - share).Add(to.Scale(share))), true
	case cosine < -straight:
		return unit(from.Scale(1 - share).Add(to.Scale(-share))), true
	}
	return rotationOf(from).Slerp(rotationOf(to), share).Quaternion(), true
}

// A swing is the orientations at the two ends of a window of time.
type swing struct{ from, to quaternion }

func (s *series) swingAt(seconds, window float64) (swing, bool) {
	from, began := s.at(seconds - window/2)
	to, ended := s.at(seconds + window/2)
	return swing{from, to}, began && ended
}

func (s swing) turn() vector   { return turn(s.from, s.to) }
func (s swing) inverse() swing { return swing{s.from.Conj(), s.to.Conj()} }
