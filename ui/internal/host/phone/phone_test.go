package phone

import (
	"bufio"
	"crypto/tls"
	"fmt"
	"io"
	"net"
	"net/http"
	"net/netip"
	"regexp"
	"strings"
	"sync/atomic"
	"testing"
	"time"
)

// A rig is a server on loopback whose clock moves only when it is told to.
type rig struct {
	*Server
	t       *testing.T
	client  *http.Client
	lines   *bufio.Reader
	elapsed atomic.Int64
}

func newRig(t *testing.T) *rig {
	t.Helper()
	s, err := Listen("127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = s.Close() })
	transport := &http.Transport{TLSClientConfig: &tls.Config{InsecureSkipVerify: true}} //nolint:gosec // as the user who accepts the warning
	r := &rig{Server: s, t: t, client: &http.Client{Transport: transport}, lines: bufio.NewReader(s)}
	start := time.Now()
	s.mutex.Lock()
	s.now = func() time.Time { return start.Add(time.Duration(r.elapsed.Load())) }
	s.mutex.Unlock()
	return r
}

func (r *rig) request(method, url, body string) (status int, text string) {
	r.t.Helper()
	request, _ := http.NewRequestWithContext(r.t.Context(), method, url, strings.NewReader(body))
	response, err := r.client.Do(request)
	if err != nil {
		r.t.Fatal(err)
	}
	defer response.Body.Close()
	answer, _ := io.ReadAll(response.Body)
	return response.StatusCode, string(answer)
}

func sampleOf(phone string, sent, alpha int) string {
	return fmt.Sprintf(`{"phone":%q,"sent":%d,"alpha":%d,"beta":20,"gamma":-10,"absolute":true}`, phone, sent, alpha)
}

func (r *rig) send(phone string, sent, alpha, want int) {
	r.t.Helper()
	if status, _ := r.request("POST", r.Link(), sampleOf(phone, sent, alpha)); status != want {
		r.t.Errorf("sample %d of the %s phone gets %d, not %d", sent, phone, status, want)
	}
}

func (r *rig) wantAlpha(alpha int) {
	r.t.Helper()
	if line, _ := r.lines.ReadString('\n'); line != fmt.Sprintf("alpha=%d.000000 beta=20.000000 gamma=-10.000000\n", alpha) {
		r.t.Errorf("the line is %q, and alpha should be %d", line, alpha)
	}
}

func TestOnlyTheLinkIsServed(t *testing.T) {
	r := newRig(t)
	if !regexp.MustCompile(`^https://127\.0\.0\.1:\d+/[0-9a-f]{32}$`).MatchString(r.Link()) || r.token == newRig(t).token {
		t.Fatalf("the link is %s", r.Link())
	}
	if status, text := r.request("GET", r.Link(), ""); status != 200 || !strings.Contains(text, "deviceorientation") || len(text) > 8<<10 {
		t.Errorf("the page comes with %d, in %d bytes", status, len(text))
	}
	root := strings.TrimSuffix(r.Link(), r.token)
	for _, path := range []string{"", "page.html", r.token[:31], r.token + "0", r.token + "/", "?" + r.token, strings.Repeat("0", 32)} {
		for _, method := range []string{"GET", "POST", "OPTIONS"} {
			if status, text := r.request(method, root+path, sampleOf("a", 1, 30)); status != 404 || strings.Contains(text, r.token) {
				t.Errorf("%s /%s gets %d", method, path, status)
			}
		}
	}
	if len(r.newest) > 0 || len(r.phones) > 0 {
		t.Error("a request without the token has changed something")
	}
}

func TestABadSampleChangesNothing(t *testing.T) {
	r := newRig(t)
	for body, want := range map[string]int{
		"":         400,
		"30,20,10": 400,
		`{"phone":"a","alpha":null,"beta":0,"gamma":0}`:  400,
		`{"phone":"a","alpha":1e999,"beta":0,"gamma":0}`: 400,
		`{"phone":"a","alpha":"1","beta":0,"gamma":0}`:   400,
		sampleOf("", 1, 30):                              400,
		sampleOf("a", 1, 361):                            400,
		sampleOf(strings.Repeat("a", maxBody), 1, 30):    413,
	} {
		if status, _ := r.request("POST", r.Link(), body); status != want || len(r.newest) > 0 {
			t.Errorf("%.50s gets %d, not %d", body, status, want)
		}
	}
}

func TestTheNewestSampleWins(t *testing.T) {
	r := newRig(t)
	r.send("a", 1, 10, 204)
	r.send("a", 3, 30, 204)
	r.send("a", 2, 20, 204) // overtaken on its way
	r.wantAlpha(30)
	if !r.TrueHeading() {
		t.Error("an absolute sample has no true heading")
	}
}

func TestTheFirstPhoneSteersWheneverItIsAwake(t *testing.T) {
	r := newRig(t)
	r.send("first", 1, 10, 204)
	r.send("second", 1, 20, 409)
	r.wantAlpha(10)
	r.elapsed.Add(int64(time.Minute))
	r.send("second", 2, 21, 204)
	r.wantAlpha(21)
	r.send("first", 2, 11, 204)
	r.send("second", 3, 22, 409)
	r.wantAlpha(11)
}

func TestAFloodIsTurnedAwayUntilItSlows(t *testing.T) {
	r := newRig(t)
	for sent := 1; sent <= maxRate; sent++ {
		r.send("a", sent, 10, 204)
	}
	r.send("a", 1000, 20, 429)
	r.wantAlpha(10)
	r.elapsed.Add(int64(time.Second / 60))
	r.send("a", 1001, 30, 204)
	r.wantAlpha(30)
}

func TestConnectionsAreLimitedAndEndWithTheServer(t *testing.T) {
	r := newRig(t)
	dial := func() (net.Conn, error) {
		dialer := tls.Dialer{Config: &tls.Config{InsecureSkipVerify: true}} //nolint:gosec // the test's own server
		return dialer.DialContext(t.Context(), "tcp", r.Address())
	}
	for range maxFromOne {
		conn, err := dial()
		if err != nil {
			t.Fatal(err)
		}
		defer conn.Close()
	}
	if _, err := dial(); err == nil {
		t.Error("one address has more connections than the limit")
	}
	_ = r.Close()
	if _, err := r.lines.ReadString('\n'); err != io.EOF {
		t.Errorf("reading a closed server gives %v", err)
	}
	if _, err := new(net.Dialer).DialContext(t.Context(), "tcp", r.Address()); err == nil {
		t.Error("it still listens")
	}
}

func TestTheAddressIsOneThatAPhoneCanReach(t *testing.T) {
	laptop := func() []local {
		return []local{
			{"docker0", netip.MustParseAddr("172.17.0.1"), false},
			{"vEthernet (WSL)", netip.MustParseAddr("172.20.0.1"), false},
			{"wlp3s0", netip.MustParseAddr("192.168.1.20"), false},
		}
	}
	for given, want := range map[string]string{
		"":               "192.168.1.20:0 192.168.1.20",
		"8443":           "192.168.1.20:8443 192.168.1.20",
		"0.0.0.0:8443":   "0.0.0.0:8443 192.168.1.20",
		"10.0.0.7:":      "10.0.0.7:0 10.0.0.7",
		"[::1]:8443":     "[::1]:8443 ::1",
		"192.168.1.20":   "is no port",
		"localhost:high": "is no port",
	} {
		bound, named, err := resolve(given, laptop)
		if got := fmt.Sprint(bound, " ", named, " ", err); !strings.Contains(got, want) {
			t.Errorf("phone:%s gives %s", given, got)
		}
	}
	if _, _, err := resolve("", func() []local { return nil }); err == nil || !strings.Contains(err.Error(), "no network") {
		t.Errorf("with no network it gives %v", err)
	}
}

func TestTheAddressFollowsTheDefaultRoute(t *testing.T) {
	const robot, wifi, campus, tunnel = "192.168.123.2", "192.168.1.20", "198.51.100.7", "10.8.0.2"
	for defaultSource, want := range map[string]string{wifi: wifi, campus: campus, robot: robot, tunnel: robot, "": robot} {
		laptop := func() (all []local) {
			for _, l := range [][2]string{{"tun0", tunnel}, {"eth0", robot}, {"wlan0", wifi}, {"wlan1", campus}} {
				all = append(all, local{l[0], netip.MustParseAddr(l[1]), l[1] == defaultSource})
			}
			return all
		}
		if _, named, err := resolve("", laptop); named != want {
			t.Errorf("with the default route from %q, the link names %s, not %s: %v", defaultSource, named, want, err)
		}
	}
}

func TestFindingARouteSendsNothing(t *testing.T) {
	listener, err := net.ListenUDP("udp4", &net.UDPAddr{IP: net.IPv4(127, 0, 0, 1)})
	if err != nil {
		t.Fatal(err)
	}
	defer listener.Close()
	address := netip.MustParseAddrPort(listener.LocalAddr().String())
	if source := sourceFor(address); source != address.Addr() {
		t.Errorf("the route to loopback leaves from %v", source)
	}
	if _, err := listener.WriteToUDPAddrPort([]byte("first"), address); err != nil {
		t.Fatal(err)
	}
	packet := make([]byte, 16)
	if n, err := listener.Read(packet); string(packet[:n]) != "first" {
		t.Errorf("the first packet is %q: %v", packet[:n], err)
	}
}

func TestHeadersMayTake8KiBAndNoMore(t *testing.T) {
	r := newRig(t)
	for _, sizes := range [][]int{{8193}, {12000}, {8192, 8192, 8193}} { // each list has a connection of its own
		dialer := tls.Dialer{Config: &tls.Config{InsecureSkipVerify: true}} //nolint:gosec // the test's own server
		conn, err := dialer.DialContext(t.Context(), "tcp", r.Address())
		if err != nil {
			t.Fatal(err)
		}
		defer conn.Close()
		answers := bufio.NewReader(conn)
		for _, size := range sizes {
			start, end := "GET /"+r.token+" HTTP/1.1\r\nHost: gimbal\r\nCookie: ", "\r\n\r\n"
			fmt.Fprint(conn, start+strings.Repeat("a", size-len(start+end))+end)
			response, err := http.ReadResponse(answers, nil)
			if err != nil {
				t.Fatal(err)
			}
			_, _ = io.Copy(io.Discard, response.Body)
			_ = response.Body.Close()
			if want := map[bool]int{true: 200, false: 431}[size <= 8192]; response.StatusCode != want {
				t.Errorf("%d bytes among %v get %d, not %d", size, sizes, response.StatusCode, want)
			}
		}
	}
}
