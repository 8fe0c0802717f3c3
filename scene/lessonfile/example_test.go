package lessonfile_test

import (
	"errors"
	"fmt"
	"strings"

	"github.com/gimbal/gimbal/scene"
	"github.com/gimbal/gimbal/scene/lessonfile"
)

// An edit changes only its own lines, and raises the format if it must.
func Example() {
	file, err := lessonfile.Parse([]byte(`gimbal lesson 1

// Start gently.
#   A climb
pose: 0  30  0

The nose is up.
`), scene.LessonKeys())
	if err != nil {
		fmt.Println(err)
		return
	}
	file.Steps[0].Set("zoom", "2")

	var last lessonfile.Step
	last.SetTitle("Level again")
	last.Set("pose", "0 0 0")
	last.SetText("The nose is down.")
	file.Steps = append(file.Steps, last)

	fmt.Printf("%s", file.Bytes())
	// Output:
	// gimbal lesson 2
	//
	// // Start gently.
	// #   A climb
	// pose: 0  30  0
	// zoom: 2
	//
	// The nose is up.
	//
	// # Level again
	// pose: 0 0 0
	//
	// The nose is down.
}

func ExampleError() {
	_, err := scene.ReadLesson("mine.txt", strings.NewReader("gimbal lesson 2\n# Near\nzoom: 9\n\nLook closely."))
	if mistake, ok := errors.AsType[*lessonfile.Error](err); ok {
		fmt.Println(mistake.Line, mistake.Step, mistake.Key)
	}
	fmt.Println(err)
	// Output:
	// 3 0 zoom
	// mine.txt: line 3: zoom: give a number from 0.5 to 4
}
