package diagnose_test

import (
	"fmt"
	"math/rand/v2"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/gimbal/gimbal/orient/diagnose"
	"github.com/gimbal/gimbal/orient/notation"
	"github.com/gimbal/gimbal/orient/track"
)

// logOf writes a log with some groups of columns. The angles are ROS's, a quaternion or a matrix is the same
// pose, and any others noise.
func logOf(rng *rand.Rand, groups []string) string {
	lines := []string{strings.Join(groups, " ")}
	for row := range 12 {
		angles := anyAngles(rng)
		pose := must(form("ros").Pose(angles))
		var cells []string
		for _, group := range groups {
			names := strings.Fields(group)
			switch {
			case group == "time":
				cells = append(cells, fmt.Sprint(float64(row)/100))
			case strings.HasSuffix(group, "yaw"), names[0] == "euler0":
				cells = append(cells, written(angles, 4))
			case names[0] == "qx":
				cells = append(cells, printed(form("ros:quat-xyzw"), pose))
			case names[0] == "m00":
				cells = append(cells, printed(form("ros:matrix"), pose))
			default:
				for range names {
					cells = append(cells, fmt.Sprintf("%.4f", 3*rng.NormFloat64()))
				}
			}
		}
		lines = append(lines, strings.Join(cells, " "))
	}
	return strings.Join(lines, "\n") + "\n"
}

func TestIdentifyAndCheckUseTheColumnsThatAreConverted(t *testing.T) {
	const quaternion, matrix = "qx qy qz qw", "m00 m01 m02 m10 m11 m12 m20 m21 m22"
	others := []string{"time", "gyro_x gyro_y gyro_z", "acc_x acc_y acc_z", "pos_x pos_y pos_z", "motor1 motor2 motor3 motor4", "temperature"}
	rng := rand.New(rand.NewPCG(7, 8))
	for round := range sweep(18, 6) {
		angles := []string{"roll pitch yaw", "imu_roll imu_pitch imu_yaw", "euler0 euler1 euler2"}[round%3]
		second, to := quaternion, form("ros:quat")
		if round%2 == 1 {
			second, to = matrix, form("ros:matrix")
		}
		rng.Shuffle(len(others), func(i, j int) { others[i], others[j] = others[j], others[i] })
		groups := slices.Concat(others[:1+rng.IntN(len(others))], []string{angles, second})
		rng.Shuffle(len(groups), func(i, j int) { groups[i], groups[j] = groups[j], groups[i] })
		log := logOf(rng, groups)
		for names, from := range map[string]notation.Form{angles: form("ros"), second: to} {
			read := must(track.NewReader(strings.NewReader(log), track.Options{From: from})).Layout().Columns
			if !slices.Equal(slices.Sorted(slices.Values(read)), slices.Sorted(strings.FieldsSeq(names))) {
				t.Fatalf("%q: %v is read from %q", groups, from, read)
			}
		}
		// The other columns are noise, so only those two groups can agree.
		found, err := diagnose.Identify(strings.NewReader(log), notation.Form{})
		if err != nil || found.Verdict != diagnose.Unique || !slices.Contains(found.Matches[0].Names, "ros") {
			t.Errorf("%q is identified as %v %q: %v", groups, found.Verdict, found.Notes, err)
		}
		report, err := diagnose.CheckRows(strings.NewReader(log), form("ros"), to, 0)
		if err != nil || report.Rows != 12 || report.Failed > 0 {
			t.Errorf("%q fails the check in %d of %d rows: %v", groups, report.Failed, report.Rows, err)
		}
	}
}

func TestALogWithOneOrientationIsNotSaidToFitNoConvention(t *testing.T) {
	for _, name := range []string{"tum.txt", "serial-labelled.txt", "programs/px4-attitude-old.csv", "programs/xsens-mt-euler.txt", "traps/label-groups.txt"} {
		log := string(must(os.ReadFile("../track/testdata/" + name)))
		read := must(track.NewReader(strings.NewReader(log), track.Options{})).Layout().Columns
		found, err := diagnose.Identify(strings.NewReader(log), notation.Form{})
		unnamed := slices.ContainsFunc(read, func(column string) bool { return !strings.Contains(fmt.Sprint(err), column) })
		if unnamed || !strings.Contains(fmt.Sprint(err), "nothing to compare") {
			t.Errorf("%s is read from %q, but its verdict is %q: %v", name, read, found.Verdict, err)
		}
	}
}

func TestTheNamesOfAKnownQuaternionOutrankItsPlaces(t *testing.T) {
	log := strings.Replace(logOf(rand.New(rand.NewPCG(1, 2)), []string{"roll pitch yaw", "qx qy qz qw"}), "roll pitch yaw", "x y z", 1)
	found := must(diagnose.Identify(strings.NewReader(log), form("quat-wxyz")))
	if found.Verdict != diagnose.Unique || !slices.Contains(found.Matches[0].Names, "ros") {
		t.Errorf("%v: %q", found.Verdict, found.Notes)
	}
}
