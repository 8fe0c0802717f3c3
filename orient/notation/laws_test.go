package notation_test

import (
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/gimbal/gimbal/orient/notation"
)

// checkLaw changes every sample at random. The orientation is never another, and most texts are still read.
func checkLaw(t *testing.T, change func(random *rand.Rand, text string) string) {
	t.Helper()
	const rounds = 2
	random := rand.New(rand.NewPCG(1, 2))
	changed, unread := 0, 0
	for _, c := range readable(t) {
		for range rounds {
			text := change(random, c.Text)
			if text == c.Text {
				continue
			}
			changed++
			got, err := notation.Read(text, form(c.From))
			switch {
			case err != nil:
				unread++
				t.Logf("%q: %v", text, err)
			case !c.isRight(got):
				t.Errorf("misread %q as %v", text, got)
			}
		}
	}
	if changed == 0 || 5*unread > changed {
		t.Errorf("%d of %d changed texts were asked about or refused, and four in five should be read", unread, changed)
	}
}

func TestAddedLinesChangeNothing(t *testing.T) {
	if testing.Short() {
		t.Skip("it takes long")
	}
	for name, lines := range map[string][]string{
		"position": {
			"position: [0.4, -1.2, 2.5]", "pos_x=12.5 pos_y=-3 pos_z=40", "Location: (10, 20, 30)", "translation:\n  x: 0.6\n  y: 0.0\n  z: 0.8",
		},
		"gyro": {
			"gyro: 0.01 -0.02 0.3", "gx=1.5 gy=-2.5 gz=30", "angular_velocity: {x: 0.1, y: 0.2, z: 0.3}", "roll_rate=1 pitch_rate=2 yaw_rate=3",
		},
		"increment": {
			"dq: [0.9998, 0.01, 0.01, -0.01]", "OriInc_q0=1 OriInc_q1=0.001 OriInc_q2=0 OriInc_q3=0", "delta_angle: 0.01 0.02 0.03",
		},
		"set point": {
			"DesRoll=5 DesPitch=-3 DesYaw=90", "target_rpy: [0.1, 0.2, 0.3]", "setpoint: {w: 0.5, x: 0.5, y: 0.5, z: 0.5}",
		},
		"title":   {"Result", "=== Camera 2 ===", "Test run 17 of 20", "Output from the left arm", "2024-03-05 14:22:31"},
		"comment": {"# measured 3 times", "// was 10 20 30", "% see section 4.2", "<!-- 0 0 0 1 -->", "/* was 10 20 30 */"},
	} {
		t.Run(name, func(t *testing.T) {
			checkLaw(t, func(random *rand.Rand, text string) string {
				line := lines[random.IntN(len(lines))]
				if random.IntN(2) == 0 {
					return line + "\n" + text
				}
				return text + "\n" + line
			})
		})
	}
}

func TestReorderedNamesChangeNothing(t *testing.T) {
	t.Run("values", func(t *testing.T) {
		checkLaw(t, reorderer(`"?\b(\pL\w*|_\w+)"? *[=:] *[-+]?\d+(?:\.\d+)?\b(?: *(?:mm|degree|deg)\b)?`))
	})
	t.Run("attributes", func(t *testing.T) { checkLaw(t, reorderer(`([\w:-]+)="[^"]*"`)) })
	t.Run("lists", func(t *testing.T) { checkLaw(t, reorderer(`"?(\w+)"? ?[=:] ?\w*[[({][^][(){}]*[])}]`)) })
}

// reorderer shuffles the items that stand together in a text. The pattern's group is an item's name.
func reorderer(pattern string) func(*rand.Rand, string) string {
	item := regexp.MustCompile(pattern)
	together := regexp.MustCompile(pattern + `(?:[,\s]+` + pattern + `)+`)
	return func(random *rand.Rand, text string) string {
		return together.ReplaceAllStringFunc(text, func(run string) string {
			var items, names []string
			for _, m := range item.FindAllStringSubmatch(run, -1) {
				name := strings.ToLower(m[1])
				if slices.Contains(names, name) {
					return run // only their places tell such values apart
				}
				items, names = append(items, m[0]), append(names, name)
			}
			order := random.Perm(len(items))
			return item.ReplaceAllStringFunc(run, func(string) string {
				next := items[order[0]]
				order = order[1:]
				return next
			})
		})
	}
}
