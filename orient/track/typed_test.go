package track

import (
	"bytes"
	"encoding/binary"
	"io"
	"math"
	"strings"
	"testing"

	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/orient/internal/logs"
	"github.com/gimbal/gimbal/orient/notation"
)

// A record is one row of a made-up binary log.
type record struct {
	Nanoseconds int64
	Gyro        [3]float64
	X, Y, Z, W  float64
}

func (r record) row() logs.Row {
	cells := []logs.Cell{logs.Integer(r.Nanoseconds)}
	for _, value := range append(r.Gyro[:], r.X, r.Y, r.Z, r.W) {
		cells = append(cells, logs.Float(value))
	}
	return logs.Row{Cells: cells}
}

// A binaryLog is a source that has no text in it.
type binaryLog struct {
	head logs.Head
	file io.Reader
}

func (b *binaryLog) Head() *logs.Head { return &b.head }

func (b *binaryLog) Next() (logs.Row, error) {
	var r record
	err := binary.Read(b.file, binary.LittleEndian, &r)
	return r.row(), err
}

func TestASourceOfBinaryRowsIsReadAndConverted(t *testing.T) {
	const start = 1_700_000_000_000_000_001 // no float64 holds it
	var file bytes.Buffer
	source := &binaryLog{file: &file, head: logs.Head{Names: strings.Fields("time_ns gyro_x gyro_y gyro_z qx qy qz qw"), Width: 8}}
	for i := range 3 {
		sin, cos := math.Sincos(float64(i+1) * 5 * math.Pi / 180) // of half the yaw
		r := record{Nanoseconds: start + int64(i)*10_000_001, Gyro: [3]float64{0.1, 0.2, 0.3}, Z: sin, W: cos}
		source.head.Sample = append(source.head.Sample, r.row())
		if err := binary.Write(&file, binary.LittleEndian, r); err != nil {
			t.Fatal(err)
		}
	}
	layout, err := findLayout(source.Head(), Options{})
	if err != nil {
		t.Fatal(err)
	}
	reader := &Reader{source: source, layout: layout, clock: layout.clock}
	if got, want := reader.Layout().String(), "columns qx, qy, qz, qw as quat-xyzw; clock time_ns in ns"; got != want {
		t.Errorf("the layout is %q, not %q", got, want)
	}
	_, _ = reader.Next() // an error would come again
	second, err := reader.Next()
	if err != nil || second.Time != 0.010000001 {
		t.Errorf("the second row is at %v s: %v", second.Time, err)
	}
	var text strings.Builder
	err = reader.Convert(&text, Output{To: notation.FormOf(orient.Aerospace), Decimals: new(1)})
	if want := "time_ns,yaw,pitch,roll\n1700000000020000003,30.0,0.0,0.0\n"; err != nil || text.String() != want {
		t.Errorf("the last row is converted to %q: %v", text.String(), err)
	}
}
