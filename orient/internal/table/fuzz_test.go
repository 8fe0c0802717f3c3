package table_test

import (
	"slices"
	"strings"
	"testing"
	"unicode"

	"github.com/gimbal/gimbal/orient/internal/table"
)

func FuzzOpen(f *testing.F) {
	for _, text := range []string{
		"t;roll;pitch;yaw\n1.000 ms;1,5°;2 000;3'000,5\n",
		"   roll  pitch  yaw\nt\n0    10     20   30\n..  ...  ...  ...\n",
		"Time,Gyro,,,Pose,,\n,X,Y,Z,X,Y,Z\n1,2,3,4,5,6,\"7\n1,2,3,4,5,6,7\"\n",
		`{"x":{"0":1},"y":{"0":2},"z":{"0":3}}`,
		`{"columns":["x","y","z"],"index":[0],"data":[[1,2,3]]}`,
		"[12.5] yaw=1deg pitch=2 roll\x1b[2J=3\n",
	} {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		r, err := table.Open(strings.NewReader(text))
		if err != nil {
			return
		}
		if slices.ContainsFunc(r.Names, func(name string) bool { return strings.ContainsFunc(name, unicode.IsControl) }) {
			t.Errorf("the names are %q", r.Names)
		}
		for fields, err := r.Next(); err == nil; fields, err = r.Next() {
			for column, field := range fields[:min(len(fields), r.Width)] {
				if _, ok := r.Spellings[column].Number(field); ok && !table.IsNumeral(field) {
					t.Errorf("%q is read as a number", field)
				}
			}
		}
	})
}
