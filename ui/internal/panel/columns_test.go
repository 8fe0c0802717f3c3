package panel

import (
	"bytes"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/gimbal/gimbal/orient/track"
)

// A user who opens the dialog and changes nothing gets the same poses at the same times.
func TestTheDialogStartsFromTheReadingThatWasFound(t *testing.T) {
	paths, _ := filepath.Glob("../../../orient/track/testdata/*.*")
	if folder := os.Getenv("GIMBAL_LOGS"); folder != "" {
		recorded, _ := filepath.Glob(filepath.Join(folder, "*", "*.*"))
		paths = append(paths, recorded...)
	}
	lateStart := filepath.Join(t.TempDir(), "late.csv")
	if err := os.WriteFile(lateStart, []byte("n,qw,qx,qy,qz\n"+strings.Repeat("1,,,,\n", 1000)+strings.Repeat("1,0.6,0.8,0,0\n", 50)), 0o644); err != nil {
		t.Fatal(err)
	}
	paths = append(paths, lateStart)
	compared := 0
	for _, path := range paths {
		text, _ := os.ReadFile(path)
		found, err := track.Load(bytes.NewReader(text), track.Options{})
		if err != nil {
			continue
		}
		choice := ColumnChoice{Preview: PreviewLog(bytes.NewReader(text)), Options: ExplicitOptions(track.Options{}, found.Layout())}
		options, err := newColumnsDialog(nil, choice).try()
		if err != nil {
			t.Errorf("%s: %v", path, err)
			continue
		}
		again, err := track.Load(bytes.NewReader(text), options)
		if err != nil || again.Len() != found.Len() || again.Layout().Form.Frame() != found.Layout().Form.Frame() {
			t.Errorf("%s is not read the same with %v: %v", path, options, err)
			continue
		}
		for row := range found.Len() {
			seconds, r := found.Row(row)
			if secondsAgain, rAgain := again.Row(row); secondsAgain != seconds || r.AngleTo(rAgain) > 1e-12 {
				t.Errorf("%s differs at row %d with %v", path, row, options)
				break
			}
		}
		compared++
	}
	if compared < 5 {
		t.Errorf("only %d logs were compared", compared)
	}
	t.Log(compared, "logs were compared")
}
