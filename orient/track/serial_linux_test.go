package track_test

import (
	"fmt"
	"os"
	"path/filepath"
	"testing"

	"golang.org/x/sys/unix"

	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/orient/track"
)

// plug makes a pseudo-terminal appear at a path, and returns its other end.
func plug(t *testing.T, path string) *os.File {
	t.Helper()
	master := must(os.OpenFile("/dev/ptmx", os.O_RDWR|unix.O_NOCTTY, 0))
	if err := unix.IoctlSetPointerInt(int(master.Fd()), unix.TIOCSPTLCK, 0); err != nil {
		t.Fatal(err)
	}
	if err := os.Symlink(fmt.Sprint("/dev/pts/", must(unix.IoctlGetInt(int(master.Fd()), unix.TIOCGPTN))), path); err != nil {
		t.Fatal(err)
	}
	return master
}

func TestASerialPortIsPickedUpAgain(t *testing.T) {
	t.Parallel()
	path := filepath.Join(t.TempDir(), "tty")
	live := must(track.Connect("serial:"+path+"@9600", from("aerospace"), idle))
	defer live.Close()
	for _, yaw := range []orient.Angle{20, 40} {
		eventually(t, "unplugged", idle, func() bool { return live.Status().State == track.Unplugged })
		master := plug(t, path)
		eventually(t, "a sample", func() { fmt.Fprintf(master, "Yaw: %v Pitch: 0 Roll: 0\r\n", float64(yaw)) }, atYaw(live, yaw))
		os.Remove(path)
		master.Close()
	}
}
