package phone

import (
	"errors"
	"fmt"
	"net"
	"net/netip"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// A local is one of this computer's addresses, and the name of its interface.
type local struct {
	name      string
	address   netip.Addr
	isDefault bool // the default route leaves from it
}

// resolve returns the address to listen on, and the host that the link names.
func resolve(address string, locals func() []local) (bound, named string, err error) {
	host, port := "", address
	if at := strings.LastIndex(address, ":"); at >= 0 {
		host, port = strings.Trim(address[:at], "[]"), address[at+1:]
	}
	if port == "" {
		port = "0"
	}
	if !isPort(port) {
		return "", "", fmt.Errorf("%q is no port: give phone: alone, or as in phone:8443 or phone:192.168.1.20:8443", port)
	}
	if everywhere, _ := netip.ParseAddr(host); host != "" && !everywhere.IsUnspecified() {
		return net.JoinHostPort(host, port), host, nil
	}
	all := locals()
	if len(all) == 0 {
		return "", "", errors.New("this computer is on no network that a phone could reach: join the phone's Wi-Fi or its hotspot")
	}
	named = slices.MinFunc(all, func(a, b local) int { return a.unlikeliness() - b.unlikeliness() }).address.String()
	if host == "" {
		host = named
	}
	return net.JoinHostPort(host, port), named, nil
}

func isPort(text string) bool {
	n, err := strconv.Atoi(text)
	return err == nil && n >= 0 && n <= 65535
}

// virtual matches the interfaces of containers, virtual machines and tunnels, which no phone is on.
var virtual = regexp.MustCompile(`(?i)^(docker|br-|veth|virbr|vmnet|vbox|lx[cd]|cni|podman|u?tun|tap|wg|zt)|tailscale|virtual|vmware|vpn`)

// unlikeliness ranks an address by how unlikely a phone in the room is to reach it.
func (l local) unlikeliness() (unlikeliness int) {
	if virtual.MatchString(l.name) {
		unlikeliness += 4 // even with the default route, which a VPN takes
	}
	if !l.isDefault {
		unlikeliness += 2 // such as a cable to a robot
	}
	if !l.address.IsPrivate() {
		unlikeliness++
	}
	return unlikeliness
}

// beyondThisNetwork is reserved for documentation (RFC 5737), so only the default route leads to it.
var beyondThisNetwork = netip.MustParseAddrPort("203.0.113.1:9")

// sourceFor returns the address that packets to a destination would leave from, or the zero one if there is no route.
// Connecting a UDP socket only looks the route up, and sends nothing.
func sourceFor(destination netip.AddrPort) netip.Addr {
	socket, err := net.DialUDP("udp4", nil, net.UDPAddrFromAddrPort(destination))
	if err != nil {
		return netip.Addr{}
	}
	defer socket.Close()
	source, _ := netip.ParseAddrPort(socket.LocalAddr().String())
	return source.Addr()
}

func localAddresses() (all []local) {
	defaultSource := sourceFor(beyondThisNetwork)
	interfaces, _ := net.Interfaces() // with none, the caller says so
	for _, face := range interfaces {
		addresses, _ := face.Addrs()
		for _, address := range addresses {
			prefix, _ := netip.ParsePrefix(address.String())
			ip := prefix.Addr()
			reachable := face.Flags&net.FlagRunning != 0 && ip.Is4() && ip.IsGlobalUnicast()
			if reachable {
				all = append(all, local{name: face.Name, address: ip, isDefault: ip == defaultSource})
			}
		}
	}
	return all
}
