package diagnose_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/gimbal/gimbal/orient/diagnose"
	"github.com/gimbal/gimbal/orient/notation"
)

func TestIdleRowsDoNotSwayIdentify(t *testing.T) {
	const moving = "10,20,30,0.9515,0.0381,0.1893,0.2393\n-40,55,120,0.2800,-0.5275,-0.0458,0.8008\n"
	for idle, note := range map[string]string{
		"0,0,0,1,0,0,0":     "",
		"0,0,0,0.8,0.6,0,0": "",
		"0,0,0,0,0,0,0":     "skipped 5000 rows that hold no orientation, the first at line 2",
		"1,2,3,,,,":         "skipped 5000 rows that hold no orientation, the first at line 2",
	} {
		text := "roll,pitch,yaw,qw,qx,qy,qz\n" + strings.Repeat(idle+"\n", 5000) + strings.Repeat(moving, 5)
		found, err := diagnose.Identify(strings.NewReader(text), notation.Form{})
		isRight := err == nil && found.Verdict == diagnose.Unique && strings.Contains(fmt.Sprint(found.Matches[0].Names), "ros")
		if !isRight || !strings.Contains(fmt.Sprint(found.Notes), note) {
			t.Errorf("after %s: %v %q, %v", idle, found.Verdict, found.Notes, err)
		}
	}
}

func TestAKnownSideThatNeverMovesIsRefused(t *testing.T) {
	const text = "roll,pitch,yaw,qw,qx,qy,qz\n10,20,30,0.8,0.6,0,0\n40,50,60,0.8,0.6,0,0\n"
	if _, err := diagnose.Identify(strings.NewReader(text), notation.Form{}); !strings.Contains(fmt.Sprint(err), "never changes") {
		t.Errorf("the error is %v", err)
	}
}
