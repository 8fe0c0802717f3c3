package status

import (
	"slices"
	"time"
)

// timeToSee is how long an alert is on show before it can be dismissed. A sooner click was meant for what was there before.
const timeToSee = time.Second / 2

// Alert reports a failure that loses work, such as a save's. Unlike other messages, it stays until the user dismisses it.
func (s *Line) Alert(err error) {
	s.Text, s.Failed = "", false // older news, such as "Recording to…", may no longer be true
	repeated := slices.ContainsFunc(s.alerts, func(old error) bool { return old.Error() == err.Error() })
	if len(s.alerts) == 0 {
		s.alertSince = s.now
	}
	if !repeated {
		s.alerts = append(s.alerts, err)
	}
}

// Alerts returns the failures that have not been dismissed, oldest first.
func (s *Line) Alerts() []error { return s.alerts }

// DismissAlert drops the oldest of them, unless it has only just appeared.
func (s *Line) DismissAlert() {
	if len(s.alerts) > 0 && s.now-s.alertSince > timeToSee {
		s.alerts, s.alertSince = s.alerts[1:], s.now
	}
}
