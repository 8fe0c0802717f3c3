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
	name    string
	address netip.Addr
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
		unlikeliness += 2
	}
	if !l.address.IsPrivate() {
		unlikeliness++
	}
	return unlikeliness
}

func localAddresses() (all []local) {
	interfaces, _ := net.Interfaces() // with none, the caller says so
	for _, face := range interfaces {
		addresses, _ := face.Addrs()
		for _, address := range addresses {
			prefix, _ := netip.ParsePrefix(address.String())
			ip := prefix.Addr()
			reachable := face.Flags&net.FlagRunning != 0 && ip.Is4() && ip.IsGlobalUnicast()
			if reachable {
				all = append(all, local{face.Name, ip})
			}
		}
	}
	return all
}
