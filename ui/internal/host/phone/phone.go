// Package phone serves a page that sends a phone's orientation to this computer. Browsers give
// orientation only to secure pages, so it is served over HTTPS with a certificate made on the spot.
package phone

import (
	"context"
	"crypto/rand"
	"crypto/tls"
	"encoding/hex"
	"fmt"
	"io"
	"log"
	"net"
	"net/http"
	"sync"
	"time"

	"github.com/skip2/go-qrcode"
)

// The limits. A phone needs one connection, and sends some 60 samples a second.
const (
	maxBody        = 256     // bytes
	maxHeader      = 8 << 10 // bytes
	maxRate        = 120     // samples a second, from one phone
	maxConnections = 64
	maxFromOne     = 8 // connections from one address
	maxPhones      = 256
	requestTime    = 5 * time.Second // to shake hands, to send a request or to take its answer
	idleTime       = 30 * time.Second
	// awayAfter is how long a phone is silent before a later one may steer in its place.
	awayAfter = 5 * time.Second
)

// headerSlack is how many bytes net/http reads beyond its MaxHeaderBytes.
const headerSlack = 4096

// A Server listens until it is closed. Reading it gives a line for each sample: the W3C's alpha,
// beta and gamma, in degrees. A sample that is not read before the next comes is dropped.
type Server struct {
	link, address, token string
	code                 [][]bool
	http                 *http.Server
	now                  func() time.Time

	newest  chan []byte
	pending []byte // of the line that is being read
	closed  chan struct{}
	closing sync.Once

	mutex       sync.Mutex
	phones      []*sender // in the order they first sent
	trueHeading bool
}

// Listen starts a server at "[HOST:]PORT". With no host it listens on this computer's address on the
// local network, and with no port on any that is free.
func Listen(address string) (*Server, error) {
	bound, named, err := resolve(address, localAddresses)
	if err != nil {
		return nil, err
	}
	certificate, err := selfSigned(named, time.Now())
	if err != nil {
		return nil, fmt.Errorf("cannot make a certificate: %w", err)
	}
	listener, err := new(net.ListenConfig).Listen(context.Background(), "tcp", bound)
	if err != nil {
		return nil, fmt.Errorf("cannot listen for a phone: %w", err)
	}
	s := &Server{address: listener.Addr().String(), token: newToken(), now: time.Now, newest: make(chan []byte, 1), closed: make(chan struct{})}
	_, port, _ := net.SplitHostPort(s.address)
	s.link = "https://" + net.JoinHostPort(named, port) + "/" + s.token
	code, err := qrcode.New(s.link, qrcode.Medium)
	if err != nil {
		_ = listener.Close()
		return nil, fmt.Errorf("cannot make the link's QR code: %w", err)
	}
	s.code = code.Bitmap()
	s.http = &http.Server{
		Handler:                      s,
		ReadTimeout:                  requestTime,
		ReadHeaderTimeout:            requestTime,
		WriteTimeout:                 requestTime,
		IdleTimeout:                  idleTime,
		MaxHeaderBytes:               maxHeader - headerSlack,
		DisableGeneralOptionsHandler: true,
		ErrorLog:                     log.New(io.Discard, "", 0), // every browser first refuses the certificate
	}
	secure := tls.NewListener(limited(listener), &tls.Config{Certificates: []tls.Certificate{certificate}, MinVersion: tls.VersionTLS12})
	go func() { _ = s.http.Serve(secure) }() // it ends only by Close
	return s, nil
}

// newToken returns 128 random bits.
func newToken() string {
	var bits [16]byte
	_, _ = rand.Read(bits[:]) // it never fails
	return hex.EncodeToString(bits[:])
}

// Link returns the page's address. Anyone who has it can turn the model.
func (s *Server) Link() string { return s.link }

// Address returns where the server listens.
func (s *Server) Address() string { return s.address }

// Code returns the link's QR code with its margin, row by row. True is dark.
func (s *Server) Code() [][]bool { return s.code }

// TrueHeading reports whether the last sample's heading came from a compass.
func (s *Server) TrueHeading() bool {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	return s.trueHeading
}

// Read waits for a sample. It is for one goroutine.
func (s *Server) Read(p []byte) (int, error) {
	if len(s.pending) == 0 {
		select {
		case s.pending = <-s.newest:
		case <-s.closed:
			return 0, io.EOF
		}
	}
	n := copy(p, s.pending)
	s.pending = s.pending[n:]
	return n, nil
}

// Close stops listening, and drops every connection.
func (s *Server) Close() error {
	s.closing.Do(func() { close(s.closed) })
	return s.http.Close()
}
