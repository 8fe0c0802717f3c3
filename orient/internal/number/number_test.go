package number_test

import (
	"math"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"

	"github.com/gimbal/gimbal/orient/internal/number"
)

func TestAgreesWithStrconv(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	for range 50_000 {
		value, decimals := rng.NormFloat64()*math.Pow10(rng.IntN(12)-6), rng.IntN(18)
		text := strconv.FormatFloat(value, 'f', decimals, 64)
		want, _ := strconv.ParseFloat(text, 64)
		for _, written := range []string{text, strings.Replace(text, ".", ",", 1)} {
			if got, ok := number.Parse([]byte(written)); !ok || got != want {
				t.Fatalf("Parse(%q) = %v, want %v", written, got, want)
			}
		}
		if want == 0 {
			text = strings.TrimPrefix(text, "-")
		}
		if got := string(number.AppendFixed(nil, want, decimals)); got != text {
			t.Fatalf("AppendFixed(%v, %d) = %s, want %s", want, decimals, got, text)
		}
	}
}

func TestParseRefusesWhatIsNoDecimal(t *testing.T) {
	for _, text := range []string{"", "-", ".", "1.2.3", "0x10", "1_000", "1e", "abc", "1 2"} {
		if got, ok := number.Parse([]byte(text)); ok {
			t.Errorf("Parse(%q) = %v", text, got)
		}
	}
}
