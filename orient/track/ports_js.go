package track

import "errors"

func listen(string, Options, func()) (*Live, error) {
	return nil, errors.New("a browser cannot listen for udp")
}

func openSerial(string, Options, func()) (*Live, error) {
	return nil, errors.New("a browser cannot open a serial port")
}
