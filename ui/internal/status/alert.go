package status

import "slices"

// Alert reports a failure that loses work, such as a save's. Unlike other messages, it stays until the user dismisses it.
func (s *Line) Alert(err error) {
	s.Text, s.Failed = "", false // older news, such as "Recording to…", may no longer be true
	repeated := slices.ContainsFunc(s.alerts, func(old error) bool { return old.Error() == err.Error() })
	if !repeated {
		s.alerts = append(s.alerts, err)
	}
}

// Alerts returns the failures that have not been dismissed, oldest first.
func (s *Line) Alerts() []error { return s.alerts }

// DismissAlert drops the oldest of them.
func (s *Line) DismissAlert() {
	if len(s.alerts) > 0 {
		s.alerts = s.alerts[1:]
	}
}
