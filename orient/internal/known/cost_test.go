package known

import (
	"fmt"
	"strings"
	"testing"

	"github.com/gimbal/gimbal/orient/internal/lex"
)

// Ten times the text, or the columns, should take ten times as long.
func BenchmarkMatching(b *testing.B) {
	for _, size := range []int{1, 10} {
		text := strings.Repeat(`<body euler="1 2 3"/> frame_id: a_ned q: [1, 0, 0, 0] Quat(0, 0, 0, 1)`+"\n", 85*size)
		scanned, err := lex.Scan(text)
		if err != nil {
			b.Fatal(err)
		}
		b.Run(fmt.Sprintf("%d KB", len(text)/1000), func(b *testing.B) {
			for b.Loop() {
				Printouts(text, scanned.Skeleton, "")
				FindStatement(text, nil)
			}
		})
		var names []string
		for i := range 2000 * size {
			names = append(names, fmt.Sprintf("/sensor/value_%d", i))
		}
		b.Run(fmt.Sprintf("%d columns", len(names)), func(b *testing.B) {
			for b.Loop() {
				FindLog("", names)
			}
		})
	}
}
