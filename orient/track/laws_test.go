package track_test

import (
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/gimbal/gimbal/orient/track"
)

// A sheet is a sample that is a plain table, cut up so that it can be changed.
type sheet struct {
	preamble  []string
	mark      string // in front of the header, as a comment's is
	separator string
	cells     [][]string // the header, and then the rows
}

var headerMark = regexp.MustCompile(`^[#%] ?`)

// sheetOf cuts up a text that ends in a header and rows as wide as it.
func sheetOf(text string) (sheet, bool) {
	lines := strings.Split(strings.TrimRight(strings.ReplaceAll(text, "\r", ""), "\n"), "\n")
	start := len(lines)
	for start > 0 && strings.IndexAny(lines[start-1], "-0123456789") == 0 {
		start--
	}
	if start == 0 || start == len(lines) {
		return sheet{}, false
	}
	s := sheet{preamble: lines[:start-1], mark: headerMark.FindString(lines[start-1])}
	lines[start-1] = strings.TrimPrefix(lines[start-1], s.mark)
	for _, s.separator = range []string{"\t", ";", ",", " "} {
		if strings.Contains(lines[start-1], s.separator) {
			break
		}
	}
	for _, line := range lines[start-1:] {
		s.cells = append(s.cells, strings.Split(line, s.separator))
	}
	width := len(s.cells[0])
	return s, width > 2 && !slices.ContainsFunc(s.cells, func(row []string) bool { return len(row) != width })
}

func (s sheet) String() string {
	lines := slices.Clone(s.preamble)
	for _, row := range s.cells {
		lines = append(lines, strings.Join(row, s.separator))
	}
	lines[len(s.preamble)] = s.mark + lines[len(s.preamble)]
	return strings.Join(lines, "\n") + "\n"
}

// A change makes another text of the same log, or "" if it does not apply.
type change func(text string, random *rand.Rand) string

func ofSheet(edit func(sheet, *rand.Rand)) change {
	return func(text string, random *rand.Rand) string {
		s, ok := sheetOf(text)
		if !ok {
			return ""
		}
		edit(s, random)
		return s.String()
	}
}

func reorder(s sheet, random *rand.Rand) {
	random.Shuffle(len(s.cells[0]), func(a, b int) {
		for _, row := range s.cells {
			row[a], row[b] = row[b], row[a]
		}
	})
}

// adding inserts one of some groups of columns anywhere. Its numbers have the length 1, as a quaternion's do.
func adding(groups ...string) change {
	return ofSheet(func(s sheet, random *rand.Rand) {
		names := strings.Fields(groups[random.IntN(len(groups))])
		taken := func(name string) bool { return slices.Contains(s.cells[0], name) }
		if slices.ContainsFunc(names, taken) {
			return
		}
		at := random.IntN(len(s.cells[0]) + 1)
		s.cells[0] = slices.Insert(s.cells[0], at, names...)
		for i := 1; i < len(s.cells); i++ {
			s.cells[i] = slices.Insert(s.cells[i], at, unitVector(len(names), random)...)
		}
	})
}

func unitVector(size int, random *rand.Rand) (cells []string) {
	values, length := make([]float64, size), 0.0
	for i := range values {
		values[i] = random.NormFloat64()
		length = math.Hypot(length, values[i])
	}
	for _, value := range values {
		cells = append(cells, fmt.Sprintf("%.6f", value/length))
	}
	return cells
}

var (
	clockName  = regexp.MustCompile(`(?i)time|stamp|elapsed|zeit|^t$`)
	wholeUnits = regexp.MustCompile(`^\s*\d+`)
)

// startElsewhere adds the same whole number to every time.
func startElsewhere(s sheet, random *rand.Rand) {
	offset := big.NewInt(int64(1.7 * math.Pow10(random.IntN(16))))
	for column, name := range s.cells[0] {
		for _, row := range s.cells[1:] {
			digits := wholeUnits.FindString(row[column])
			whole, ok := new(big.Int).SetString(strings.TrimSpace(digits), 10)
			isCount := ok && !strings.Contains(row[column], ":") && name != "SampleTimeFine" // which has only 32 bits
			if isCount && clockName.MatchString(name) {
				row[column] = whole.Add(whole, offset).String() + row[column][len(digits):]
			}
		}
	}
}

func under(titles ...string) change {
	return func(text string, random *rand.Rand) string { return titles[random.IntN(len(titles))] + "\n" + text }
}

func commentAmongRows(text string, random *rand.Rand) string {
	s, ok := sheetOf(text)
	if !ok {
		return ""
	}
	lines := strings.Split(s.String(), "\n")
	at := len(s.preamble) + 1 + random.IntN(len(s.cells))
	return strings.Join(slices.Insert(lines, at, "# marker 3: moved to 0.5, 0.5, 0.5, 0.5"), "\n")
}

var laws = map[string]change{
	"reorder": ofSheet(reorder),
	"position": adding("x y z", "px py pz", "pos_x pos_y pos_z", "X(m) Y(m) Z(m)", "position[0] position[1] position[2]",
		"north east down", "lat lon alt"),
	"gyro": adding("gx gy gz", "gyro_x gyro_y gyro_z", "wx wy wz", "rollspeed pitchspeed yawspeed", "roll_rate pitch_rate yaw_rate",
		"p q r", "GyrX GyrY GyrZ"),
	"increment": adding("dq_W dq_X dq_Y dq_Z", "OriInc_q0 OriInc_q1 OriInc_q2 OriInc_q3", "delta_q[0] delta_q[1] delta_q[2] delta_q[3]",
		"dRoll dPitch dYaw", "delta_angle_x delta_angle_y delta_angle_z"),
	"set point": adding("DesRoll DesPitch DesYaw", "q_d[0] q_d[1] q_d[2] q_d[3]", "target_qw target_qx target_qy target_qz",
		"roll_sp pitch_sp yaw_sp", "ref_qw ref_qx ref_qy ref_qz"),
	"title":   under("Flight 12", "Bench test, 3 May 2024, run 2", "Attitude: roll, pitch and yaw", "Trial 1 2 3"),
	"comment": under("# saved by the logger", "// gain 0.5 0.5 0.5 0.5", "# roll, pitch and yaw of the rig", "% version 2.1"),
	"marker":  commentAmongRows,
	"clock":   ofSheet(startElsewhere),
	"gzip":    func(text string, _ *rand.Rand) string { return gzipped(text) },
}

// difference says how two tracks differ in their times or orientations.
func difference(got, want *track.Track) error {
	const seconds, radians = 1e-6, 1e-4 // a log may have its orientation twice, each rounded
	if got.Len() != want.Len() {
		return fmt.Errorf("%d rows, not %d, from %v", got.Len(), want.Len(), got.Layout())
	}
	for i := range want.Len() {
		time, rotation := got.Row(i)
		wantTime, wantRotation := want.Row(i)
		if math.Abs(time-wantTime) > seconds || rotation.AngleTo(wantRotation) > radians {
			return fmt.Errorf("row %d differs: from %v, not %v", i, got.Layout(), want.Layout())
		}
	}
	return nil
}

// outcomes counts what has become of changed logs.
type outcomes struct{ same, asked int }

// try changes a log that reads as want, and says how it then reads differently.
func (o *outcomes) try(law change, text string, options track.Options, want *track.Track, random *rand.Rand) error {
	rounds := 3
	if testing.Short() {
		rounds = 1
	}
	tried := map[string]bool{"": true, text: true}
	for range rounds {
		changed := law(text, random)
		if tried[changed] {
			continue
		}
		tried[changed] = true
		got, err := load(changed, options)
		if isQuestion(err) || strings.Contains(fmt.Sprint(err), "name them with --columns") {
			o.asked++
			continue
		}
		if err == nil {
			err = difference(got, want)
		}
		if err != nil {
			return fmt.Errorf("%w\n%.200q", err, changed)
		}
		o.same++
	}
	return nil
}

func TestAChangedLogReadsTheSameOrIsAskedAbout(t *testing.T) {
	if testing.Short() {
		t.Skip("it takes long")
	}
	type readable struct {
		sample
		form string
		want *track.Track
	}
	var logs []readable
	for _, s := range allSamples() {
		for _, form := range slices.Compact([]string{"", s.From}) {
			if want, err := load(s.text, from(form)); err == nil {
				logs = append(logs, readable{s, form, want})
			}
		}
	}
	logs = thinned(logs, 3)
	for name, law := range laws {
		t.Run(name, func(t *testing.T) {
			random := rand.New(rand.NewPCG(1, 2))
			var seen outcomes
			for _, log := range logs {
				err := seen.try(law, log.text, from(log.form), log.want, random)
				if err != nil {
					t.Errorf("%s from %q: %v", log.File, log.form, err)
				}
			}
			if seen.same == 0 || 4*seen.asked > seen.same {
				t.Errorf("%d read the same, and %d are asked about", seen.same, seen.asked)
			}
		})
	}
}
