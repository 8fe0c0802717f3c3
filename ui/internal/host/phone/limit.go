package phone

import (
	"net"
	"sync"
)

// A limiter drops the connections past the limits at once, so that no one address can take them all.
type limiter struct {
	net.Listener
	mutex sync.Mutex
	open  map[string]int // by host
	total int
}

func limited(l net.Listener) net.Listener { return &limiter{Listener: l, open: map[string]int{}} }

func (l *limiter) Accept() (net.Conn, error) {
	for {
		conn, err := l.Listener.Accept()
		if err != nil {
			return nil, err
		}
		host, _, _ := net.SplitHostPort(conn.RemoteAddr().String())
		if l.admit(host) {
			return counted{conn, sync.OnceFunc(func() { l.release(host) })}, nil
		}
		_ = conn.Close()
	}
}

func (l *limiter) admit(host string) bool {
	l.mutex.Lock()
	defer l.mutex.Unlock()
	if l.total == maxConnections || l.open[host] == maxFromOne {
		return false
	}
	l.total++
	l.open[host]++
	return true
}

func (l *limiter) release(host string) {
	l.mutex.Lock()
	defer l.mutex.Unlock()
	l.total--
	l.open[host]--
	if l.open[host] == 0 {
		delete(l.open, host)
	}
}

type counted struct {
	net.Conn
	release func()
}

func (c counted) Close() error {
	c.release()
	return c.Conn.Close()
}
