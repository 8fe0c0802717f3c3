package status

import (
	"fmt"
	"strings"
	"testing"

	"github.com/gimbal/gimbal/orient/diagnose"
	"github.com/gimbal/gimbal/orient/notation"
	"github.com/gimbal/gimbal/orient/track"
)

// said returns all that loading a log tells its user: as the library words it, and as the window does.
func said(text string, from notation.Form) (library, window string) {
	log, err := track.Load(strings.NewReader(text), track.Options{From: from})
	if err != nil {
		return err.Error(), Explain(fmt.Errorf("a.csv: %w", err))
	}
	layout := log.Layout()
	return strings.Join(layout.Notes, "\n"), strings.Join(Notes(layout.Notes, layout.Advice), "\n")
}

func TestTheWindowAdvisesNoFlag(t *testing.T) {
	ros, _ := notation.ParseForm("ros")
	for _, c := range []struct {
		text string
		from notation.Form
		want string
	}{
		{text: "0.5,0.5,-0.5,0.5\n", want: "use the form quat-wxyz or quat-xyzw"},
		{text: "10,20,30\n", want: "a.csv: columns 1, 2, 3: three angles do not say which convention they are in: give the form, such as"},
		{text: "roll,pitch,yaw\n0.1,0.2,0.3\n", from: ros, want: "if they are, use the form ros:rad"},
		{text: "Time (s),W,X,Y,Z\n0,1,0,0,0\n", want: "for one of those, use the form quat-wxyz:inverse"},
		{text: "a_qw,a_qx,a_qy,a_qz,b_qw,b_qx,b_qy,b_qz\n0.6,0.8,0,0,0.6,0,0.8,0\n", want: "more than one orientation: choose one"},
		{text: "time,qw,qx,qy,qz\n0,1,0,0,0\n1000,1,0,0,0\n2000,1,0,0,0\n", want: "for that, give the clock as time:"},
		{text: "one,two,three,four,five\n9,20,30,40,50\n5,21,31,41,51\n", want: "name them and their form"},
		{text: "qw,qx,qy,qz\n1,0,0,0,7\n1,0,0,0,7\n", want: "give the columns' positions"},
	} {
		library, window := said(c.text, c.from)
		if !strings.Contains(library, " --") || strings.Contains(window, "--") || !strings.Contains(window, c.want) {
			t.Errorf("%q:\nthe library says %q\nthe window says %q, and should say %q", c.text, library, window, c.want)
		}
	}

	_, err := diagnose.Identify(strings.NewReader("1 2 3\n"), ros)
	var line Line
	line.Fail(err)
	if !strings.Contains(err.Error(), "in the --known form") || !strings.Contains(line.Text, "in a known form") {
		t.Errorf("the library says %q, and the window %q", err, line.Text)
	}
}
