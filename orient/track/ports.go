//go:build !js

package track

import (
	"context"
	"errors"
	"fmt"
	"net"
	"strconv"
	"strings"
	"time"

	"go.bug.st/serial"
)

const (
	defaultBaud = 115200
	retryEvery  = 500 * time.Millisecond
)

func listen(address string, options Options, notify func()) (*Live, error) {
	host, port := "127.0.0.1", address
	if at := strings.LastIndex(address, ":"); at >= 0 {
		port = address[at+1:]
		if at > 0 {
			host = strings.Trim(address[:at], "[]")
		}
	}
	if n, err := strconv.Atoi(port); err != nil || n < 1 || n > 65535 {
		return nil, fmt.Errorf("%q is no port: give a number from 1 to 65535, as in udp:5555", port)
	}
	l, ctx := newLive(options, notify)
	socket, err := new(net.ListenConfig).ListenPacket(ctx, "udp", net.JoinHostPort(host, port))
	if err != nil {
		l.stop()
		if isPortInUse(err) {
			return nil, fmt.Errorf("udp port %s is in use: close the program that listens on it, or give another port (%w)", port, err)
		}
		return nil, fmt.Errorf("cannot listen for udp: %w", err)
	}
	cancel := l.stop
	l.stop = func() { cancel(); _ = socket.Close() }
	go func() { _ = l.follow(ctx, &datagrams{socket: socket}) }() // it ends only by Close
	return l, nil
}

// datagrams reads a socket as text in which each datagram ends a line.
type datagrams struct {
	socket  net.PacketConn
	buffer  [64<<10 + 1]byte
	pending []byte
}

func (d *datagrams) Read(p []byte) (int, error) {
	for len(d.pending) == 0 {
		n, _, err := d.socket.ReadFrom(d.buffer[:len(d.buffer)-1])
		if isAboutOneDatagram(err) {
			continue
		}
		if err != nil {
			return 0, err
		}
		d.pending = append(d.buffer[:n], '\n')
	}
	n := copy(p, d.pending)
	d.pending = d.pending[n:]
	return n, nil
}

func openSerial(address string, options Options, notify func()) (*Live, error) {
	device, mode := address, serial.Mode{BaudRate: defaultBaud}
	if at := strings.LastIndex(address, "@"); at >= 0 {
		baud, err := strconv.Atoi(address[at+1:])
		if err != nil || baud <= 0 {
			return nil, fmt.Errorf("%q is no baud rate: give a number, as in serial:/dev/ttyUSB0@115200", address[at+1:])
		}
		device, mode.BaudRate = address[:at], baud
	}
	if device == "" {
		return nil, errors.New("serial: needs a device, as in serial:/dev/ttyUSB0 or serial:COM3")
	}
	l, ctx := newLive(options, notify)
	go func() {
		for ctx.Err() == nil {
			port, err := serial.Open(device, &mode)
			if err == nil {
				l.update(func() { l.status.State, l.status.Problem = Waiting, nil })
				release := context.AfterFunc(ctx, func() { _ = port.Close() })
				err = l.follow(ctx, port)
				if release() {
					_ = port.Close()
				}
			}
			l.update(func() { l.status.State, l.status.Problem = Unplugged, fmt.Errorf("%s: %w", device, err) })
			time.Sleep(retryEvery)
		}
	}()
	return l, nil
}
