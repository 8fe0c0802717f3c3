package ui

import (
	"errors"
	"fmt"
	"io"
	"os"
	"strings"
	"testing"
	"time"

	"github.com/gimbal/gimbal/ui/internal/host"
	"github.com/gimbal/gimbal/ui/internal/widget"
)

// A fillingDisk fails every write, but only once its channel is closed.
type fillingDisk struct {
	host.Files
	filled chan struct{}
}

func (f fillingDisk) Write([]byte) (int, error) {
	<-f.filled
	return 0, errors.New("no space left on device")
}

func (fillingDisk) Close() error                            { return nil }
func (f fillingDisk) Create(string) (io.WriteCloser, error) { return f, nil }

func (f fillingDisk) Save(_ string, write func(io.Writer) error) error { return write(f) }

func fillingHost() (h host.Host, fill func()) {
	h = testHost()
	disk := fillingDisk{h.Files, make(chan struct{})}
	h.Files = disk
	return h, func() { close(disk.filled) }
}

func (d *driver) wantFailureOnClosing(text string) {
	d.t.Helper()
	if _, err := d.close(); !strings.Contains(fmt.Sprint(err), text) {
		d.t.Errorf("closing gives %v, without %q", err, text)
	}
}

func TestAFailedRecordingIsShownInAnyTabUntilItIsDismissed(t *testing.T) {
	if testing.Short() {
		t.Skip("it takes long")
	}
	inFolder(t, nil)
	h, fill := fillingHost()
	d := driveOn(t, h, Start{Log: "-"})
	d.click("live/record")
	d.write("take.csv\n")
	d.click("tab/0")
	fill()
	const message = "The recording has stopped after 0 rows: no space left on device"
	eventually(t, "the failure was shown", func() bool {
		d.wait(time.Millisecond)
		return d.shows(message)
	})
	d.click("alert/dismiss") // too soon to have been aimed at it
	for _, tab := range []widget.ID{"tab/1", "tab/3", "tab/2"} {
		d.wait(time.Minute)
		d.click(tab)
		d.press(widget.Escape)
		d.wantText(message)
	}
	d.click("alert/dismiss")
	d.wait(0)
	if _, err := d.close(); err != nil || d.shows(message) {
		t.Errorf("it has not been dismissed: %v", err)
	}
}

func TestAFailureWhileClosingIsTheProgramsError(t *testing.T) {
	inFolder(t, nil)
	t.Run("a recording", func(t *testing.T) {
		h, fill := fillingHost()
		d := driveOn(t, h, Start{Log: "-"})
		d.click("live/record")
		d.write("take.csv\n")
		fill()
		d.wantFailureOnClosing("the recording has stopped")
	})
	t.Run("a picture", func(t *testing.T) {
		h, fill := fillingHost()
		d := driveOn(t, h, Start{})
		d.saver.Ask = func(_, _ string, take func(path string)) { take("picture.png") }
		d.shell.Handle(widget.Event{Kind: widget.KeyPress, Key: 's'}) // the driver would wait for the save
		fill()
		d.wantFailureOnClosing("nothing was saved: no space left")
	})
}

func TestALessonThatCannotBeSavedIsReported(t *testing.T) {
	d, path := editing(t)
	if err := os.Chmod(path, 0o444); err != nil {
		t.Fatal(err)
	}
	d.click("editor/add")
	d.press('s')
	d.wait(time.Minute)
	d.click("tab/0")
	d.wantText("Nothing was saved", "it is read-only")
	d.wantFailureOnClosing("it is read-only")
}
