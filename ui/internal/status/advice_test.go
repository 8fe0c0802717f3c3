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
		{text: "0.5,0.5,-0.5,0.5\n", want: "choose the form “quaternion, scalar first” or “quaternion, scalar last”"},
		{text: "10,20,30\n", want: "a.csv: columns 1, 2, 3: three angles do not say which convention they are in: choose their form"},
		{text: "roll,pitch,yaw\n0.1,0.2,0.3\n", from: ros, want: "if they are, choose the form “ROS angles, radians”"},
		{text: "Time (s),W,X,Y,Z\n0,1,0,0,0\n", want: "for one of those, choose the form “quaternion, scalar first, inverse”"},
		{text: "a_qw,a_qx,a_qy,a_qz,b_qw,b_qx,b_qy,b_qz\n0.6,0.8,0,0,0.6,0,0.8,0\n", want: "more than one orientation: choose one"},
		{text: "time,qw,qx,qy,qz\n0,1,0,0,0\n1000,1,0,0,0\n2000,1,0,0,0\n", want: "for that, choose the clock's unit"},
		{text: "9,20,30,40,50,60\n5,21,31,41,51,61\n", want: "choose them and their form"},
		{text: "Packet number,Element 1, Element 2, Element 3, Element 4\n1,0.6,0.8,0,0\n", want: "may be “quaternion, scalar first, inverse” or"},
		{text: "qw,qx,qy,qz\n1,0,0,0,7\n1,0,0,0,7\n", want: "choose the columns by their values"},
	} {
		library, window := said(c.text, c.from)
		if !strings.Contains(library, " --") || strings.Contains(window, "--") || strings.Contains(window, "quat-") || !strings.Contains(window, c.want) {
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

func TestAPastesNotesAndErrorsSpellNoForm(t *testing.T) {
	ros, _ := notation.ParseForm("ros:quat")
	v, err := notation.ReadNear("{x: 0, y: 0, z: 0.6, w: 0.8}", ros)
	if notes := Notes(v.Notes, v.Advice); err != nil || !strings.Contains(notes[0], "read as “ROS quaternion, scalar last”") {
		t.Errorf("the notes are %q, and %v", notes, err)
	}
	_, err = notation.Read("1 2", ros)
	if !strings.Contains(err.Error(), "ros:quat-xyzw is x y z w") || !strings.Contains(Explain(err), "“ROS quaternion, scalar last” is x y z w") {
		t.Errorf("the library says %q, and the window %q", err, Explain(err))
	}
}

func TestAMisspeltFormSendsNobodyToTheCommandLine(t *testing.T) {
	const problem = `"qat" is no platform or representation: did you mean ros:quat?`
	_, err := notation.ParseForm("ros:qat")
	if err == nil || err.Error() != problem+" (gimbal forms lists them)" || Explain(err) != problem {
		t.Errorf("the library says %q, and the window %q", err, Explain(err))
	}
}
