package phone

import (
	"crypto/sha256"
	"crypto/subtle"
	_ "embed"
	"encoding/base64"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"math"
	"net/http"
	"slices"
	"strings"
	"time"
)

//go:embed page.html
var page string

// contentPolicy lets the page run its own script and style, and speak to nobody but this server.
var contentPolicy = fmt.Sprintf("default-src 'none'; script-src %s; style-src %s; connect-src 'self'; img-src data:; frame-ancestors 'none'",
	digestOf("script"), digestOf("style"))

func digestOf(element string) string {
	_, text, _ := strings.Cut(strings.ReplaceAll(page, "\r\n", "\n"), "<"+element+">")
	text, _, _ = strings.Cut(text, "</"+element+">")
	sum := sha256.Sum256([]byte(text))
	return "'sha256-" + base64.StdEncoding.EncodeToString(sum[:]) + "'"
}

// A sample is what the page sends.
type sample struct {
	Phone              string  // the same for as long as its tab is open
	Sent               float64 // milliseconds on the phone's clock
	Alpha, Beta, Gamma *float64
	Absolute           bool
}

// A sender is a phone that has sent a sample.
type sender struct {
	name      string
	sent      float64
	heard     time.Time
	allowance float64 // samples that it may send at once
}

// ServeHTTP serves the page, or takes a sample. It answers only at the path that is the token.
func (s *Server) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	w.Header().Set("Cache-Control", "no-store")
	w.Header().Set("X-Content-Type-Options", "nosniff")
	switch {
	case headerSize(r) > maxHeader:
		w.Header().Set("Connection", "close")
		w.WriteHeader(http.StatusRequestHeaderFieldsTooLarge)
	case subtle.ConstantTimeCompare([]byte(r.URL.Path), []byte("/"+s.token)) != 1:
		w.Header().Set("Connection", "close")
		http.Error(w, "This link is not Gimbal's present one. Scan the code again.", http.StatusNotFound)
	case r.Method == http.MethodGet, r.Method == http.MethodHead:
		w.Header().Set("Content-Type", "text/html; charset=utf-8")
		w.Header().Set("Content-Security-Policy", contentPolicy)
		w.Header().Set("Referrer-Policy", "no-referrer")
		_, _ = io.WriteString(w, page)
	case r.Method == http.MethodPost:
		w.WriteHeader(s.receive(http.MaxBytesReader(w, r.Body, maxBody)))
	default:
		w.Header().Set("Allow", "GET, HEAD, POST")
		w.WriteHeader(http.StatusMethodNotAllowed)
	}
}

// headerSize returns the bytes of a request's first line and headers. The server's own limit is exact only for a connection's
// first request, since it does not count what it has read ahead of a later one.
func headerSize(r *http.Request) int {
	size := len(r.Method+" "+r.RequestURI+" "+r.Proto+"\r\n") + len("Host: "+r.Host+"\r\n\r\n")
	for name, values := range r.Header {
		for _, value := range values {
			size += len(name) + len(": \r\n") + len(value)
		}
	}
	return size
}

func (s *Server) receive(body io.Reader) (status int) {
	text, err := io.ReadAll(body)
	if _, long := errors.AsType[*http.MaxBytesError](err); long {
		return http.StatusRequestEntityTooLarge
	}
	var m sample
	if err == nil {
		err = json.Unmarshal(text, &m)
	}
	if err != nil || !m.valid() {
		return http.StatusBadRequest
	}
	return s.take(m)
}

func (m sample) valid() bool {
	isAngle := func(degrees *float64) bool { return degrees != nil && math.Abs(*degrees) <= 360 }
	return m.Phone != "" && isAngle(m.Alpha) && isAngle(m.Beta) && isAngle(m.Gamma)
}

// take passes a sample on. If several phones are sending, only the one that came first counts.
func (s *Server) take(m sample) (status int) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	now := s.now()
	at := slices.IndexFunc(s.phones, func(p *sender) bool { return p.name == m.Phone })
	if at < 0 {
		at = len(s.phones)
	}
	if slices.ContainsFunc(s.phones[:at], func(p *sender) bool { return now.Sub(p.heard) < awayAfter }) {
		return http.StatusConflict
	}
	if at == len(s.phones) {
		at = min(at, maxPhones-1) // with no room, the latest gives up its place
		s.phones = append(s.phones[:at], &sender{name: m.Phone})
	}
	p := s.phones[at]
	silence := now.Sub(p.heard)
	if m.Sent <= p.sent && silence < time.Second { // after longer, its clock has been set back
		return http.StatusNoContent
	}
	p.allowance, p.heard = min(p.allowance+maxRate*silence.Seconds(), maxRate), now
	if p.allowance < 1 {
		return http.StatusTooManyRequests
	}
	p.allowance--
	p.sent, s.trueHeading = m.Sent, m.Absolute
	select {
	case <-s.newest:
	default:
	}
	s.newest <- fmt.Appendf(nil, "alpha=%.6f beta=%.6f gamma=%.6f\n", *m.Alpha, *m.Beta, *m.Gamma)
	return http.StatusNoContent
}
