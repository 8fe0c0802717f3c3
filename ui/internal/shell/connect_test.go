package shell

import "testing"

func TestConnectPrefersASensorsPort(t *testing.T) {
	mac := []string{"/dev/cu.Bluetooth-Incoming-Port", "/dev/cu.debug-console", "/dev/tty.debug-console", "/dev/cu.wlan-debug"}
	for sensor, others := range map[string][]string{
		"/dev/cu.usbmodem1101": append([]string{"/dev/cu.Headset"}, mac...),
		"/dev/cu.HC-05":        mac,
		"/dev/ttyACM0":         {"/dev/ttyAMA0", "/dev/ttyS0"},
		"COM12":                {"COM1"},
	} {
		for _, other := range others {
			if unlikeliness(sensor) >= unlikeliness(other) {
				t.Errorf("%s does not come before %s", sensor, other)
			}
		}
	}
}
