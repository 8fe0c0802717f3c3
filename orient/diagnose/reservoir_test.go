package diagnose

import (
	"bytes"
	"fmt"
	"testing"

	"github.com/gimbal/gimbal/orient"
)

func TestALongLogIsIdentifiedFromABriefMotionAndEveryMisfitIsCounted(t *testing.T) {
	if testing.Short() {
		t.Skip("it takes long")
	}
	const rows, moves, staleEvery = 5 * reservoirSize, 12, 1000
	text := []byte("qw,qx,qy,qz,yaw (deg),pitch (deg),roll (deg)\n")
	for row := range rows {
		var yaw, pitch, roll orient.Angle
		if step := orient.Angle(row - 100); step >= 0 && step < moves {
			yaw, pitch, roll = 13*step, 40-7*step, 20-11*step
		}
		q := orient.Aerospace.Rotation(yaw*orient.Degree, pitch*orient.Degree, roll*orient.Degree).Quaternion()
		if row%staleEvery == staleEvery-1 {
			yaw += 5 + orient.Angle(row/staleEvery)
		}
		text = fmt.Appendf(text, "%.6f,%.6f,%.6f,%.6f,%.3f,%.3f,%.3f\n", q.W, q.X, q.Y, q.Z, float64(yaw), float64(pitch), float64(roll))
	}
	f, err := IdentifyLog(bytes.NewReader(text))
	if err != nil || f.Verdict != Unique || f.Rows != rows || f.Misfits != rows/staleEvery {
		t.Fatalf("%v: %s, with %d misfits in %d rows", err, f.Verdict, f.Misfits, f.Rows)
	}
	last := rows / staleEvery
	worst := f.Worst[0]
	isLast := worst.Line == last*staleEvery+1 && worst.A.Numbers[0] == 1
	if !isLast || worst.B.Pose().In(orient.Frame{}).Angle().Degrees() < float64(last) {
		t.Errorf("the worst row is %+v", worst)
	}
	piped, err := IdentifyLog(bytes.NewBuffer(text))
	if err != nil || piped.Matches[0].Form != f.Matches[0].Form || piped.Misfits != f.Misfits {
		t.Errorf("%v: with every row kept it is %v, not %v", err, piped.Matches, f.Matches)
	}
}
