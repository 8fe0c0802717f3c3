//go:build ignore

// This program writes flight.csv: an aerobatic flight made up of smooth turns about the
// aircraft's own axes.
package main

import (
	"fmt"
	"log"
	"math"
	"os"

	"github.com/gimbal/gimbal/orient"
)

func main() {
	const rate = 25
	roll, pitch, yaw := orient.X.Vector(), orient.Y.Vector(), orient.Z.Vector()
	figures := []struct {
		seconds float64
		axis    orient.Vector
		degrees orient.Angle
	}{
		{2, pitch, 15}, {4, roll, 360}, {2, pitch, -15}, // an aileron roll
		{1, roll, 3}, {8, pitch, 360}, {1, roll, -3}, // a loop that just misses the vertical
		{1.5, roll, 60}, {4, orient.Vector{Y: math.Sqrt(3), Z: 1}, 120}, {1.5, roll, -60}, // a steep turn
		{2.5, pitch, 86}, {3.5, yaw, 180}, {2.5, pitch, 94}, // a stall turn
		{0.6, roll, 5}, {4, pitch, 180}, {2.5, roll, 175}, // an Immelmann turn
	}
	text := "# A synthetic flight: no aircraft flew it.\n# form: aerospace:quat-wxyz\ntime (s),w,x,y,z\n"
	start, rows := orient.Z.Rotation(40*orient.Degree), 0
	for _, figure := range figures {
		steps, now := math.Round(figure.seconds*rate), start
		for step := 1.0; step <= steps; step++ {
			turn, _ := orient.FromAxisAngle(figure.axis, figure.degrees*orient.Degree*orient.Angle(1-math.Cos(math.Pi*step/steps))/2)
			now = start.ThenBodyFixed(turn)
			q := now.Quaternion()
			text += fmt.Sprintf("%.2f,%.6f,%.6f,%.6f,%.6f\n", float64(rows)/rate, q.W, q.X, q.Y, q.Z)
			rows++
		}
		start = now
	}
	if err := os.WriteFile("flight.csv", []byte(text), 0o644); err != nil {
		log.Fatal(err)
	}
}
