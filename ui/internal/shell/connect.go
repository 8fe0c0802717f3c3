package shell

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/gimbal/gimbal/ui/internal/input"
	"github.com/gimbal/gimbal/ui/internal/jobs"
	"github.com/gimbal/gimbal/ui/internal/panel"
	"github.com/gimbal/gimbal/ui/internal/widget"
)

// A connector chooses a live source: a serial port and its baud rate, a UDP port, or a phone.
type connector struct {
	*panel.Kit
	jobs    *jobs.Runner
	list    func() ([]string, error)
	connect func(source string) error
	close   func()

	kind               int
	network            bool
	ports              []string
	device, baud, port widget.Line
	typingBaud         bool
	problem            error
}

// The kinds of source.
const (
	serialSource = iota
	udpSource
	phoneSource
)

// AskConnect has the user choose a live source, and follows it. It offers what they last chose.
func (s *Shell) AskConnect() {
	if s.connector == nil {
		c := &connector{
			Kit:     s.kit,
			jobs:    s.deps.Jobs,
			list:    s.deps.Ports,
			connect: func(source string) error { return s.Open(input.File{Source: source}) },
		}
		c.close = s.closer(c)
		c.baud.Set("115200", true)
		c.port.Set("5555", true)
		s.connector = c
	}
	s.openDialog(s.connector)
	s.connector.lookForPorts()
}

// FollowPhone makes the model follow the device's own sensors.
func (s *Shell) FollowPhone() {
	if err := s.Open(input.File{Source: input.OwnSensors}); err != nil {
		s.kit.Status.Fail(err)
	}
}

func (c *connector) lookForPorts() {
	c.jobs.Run(func() func() {
		ports, err := c.list()
		slices.SortStableFunc(ports, func(a, b string) int { return unlikeliness(a) - unlikeliness(b) })
		return func() {
			c.ports, c.problem = ports, err
			if len(ports) > 0 && c.device.Text() == "" {
				c.device.Set(ports[0], true)
			}
		}
	})
}

var (
	usbPort = regexp.MustCompile(`(?i)usb|ttyACM`)
	// builtInPort matches the ports that a computer has whether or not a sensor is plugged in.
	builtInPort = regexp.MustCompile(`^/dev/ttyS|Bluetooth|debug-console$|wlan-debug$|^COM1$`)
)

// unlikeliness ranks a port by how unlikely it is to be a sensor's. A Mac also has a port for each paired headset.
func unlikeliness(port string) int {
	switch {
	case usbPort.MatchString(port):
		return 0
	case builtInPort.MatchString(port):
		return 2
	}
	return 1
}

func (*connector) dialogSpec() dialogSpec {
	return dialogSpec{title: "Connect", remark: "a sensor or a phone, for the model to follow", width: 560, height: 420}
}

func (c *connector) layOut(area widget.Rect) {
	area.Top(panel.Gap)
	foot := dialogFoot(c.Kit, &area, c.problem)
	const hint = "How the sensor is joined to this computer"
	if kind, picked := c.Choice("connect/kind", area.Top(32), c.kind, hint, "Serial port", "UDP", "Phone"); picked {
		c.kind, c.problem = kind, nil
	}
	area.Top(2 * panel.Gap)
	switch c.kind {
	case serialSource:
		c.layOutSerial(area)
	case udpSource:
		c.layOutUDP(area)
	case phoneSource:
		c.layOutPhone(area)
	}
	if confirmOrCancel(c.Kit, &foot, "connect/go", "Connect", c.close) {
		c.submit()
	}
}

// labelled cuts a row from a column, and returns what its label leaves of it.
func (c *connector) labelled(column *widget.Rect, label string) widget.Rect {
	row := column.Top(32)
	column.Top(panel.Gap)
	c.Text(row.Left(96), label, panel.Plain)
	return row
}

var baudRates = []string{"9600", "19200", "38400", "57600", "115200", "230400", "460800", "921600"}

func (c *connector) layOutSerial(area widget.Rect) {
	row := c.labelled(&area, "Port")
	again := row.Right(104)
	row.Right(panel.Gap)
	if c.LineBox("connect/device", row, &c.device, !c.typingBaud, "Choose one below, or type it") {
		c.typingBaud = false
	}
	if c.Button("connect/again", again, "Look again", "List the ports once more, after plugging a sensor in") {
		c.lookForPorts()
	}
	last := area.Bottom(32)
	area.Bottom(panel.Gap)
	area.Left(96)
	c.portList(area)

	row = c.labelled(&last, "Baud rate")
	if c.LineBox("connect/baud", row.Left(110), &c.baud, c.typingBaud, "") {
		c.typingBaud = true
	}
	usual := widget.Menu{Icon: widget.MenuIcon, Width: 130, Hint: "The usual rates"}
	c.ActionMenu("connect/rates", row.Left(32), usual, func() (actions []panel.Action) {
		for _, rate := range baudRates {
			actions = append(actions, panel.Action{Text: rate, Do: func() { c.baud.Set(rate, true) }})
		}
		return actions
	})
}

func (c *connector) portList(area widget.Rect) {
	c.Box(area, 8, c.Palette.Window)
	if len(c.ports) == 0 {
		area = area.Inset(12)
		c.Paragraph(&area, "No serial port was found. Plug the sensor in, and look again.", c.Muted())
		return
	}
	current, step := slices.Index(c.ports, c.device.Text()), c.TakeUpOrDown()
	if step != 0 {
		current = min(max(current+step, 0), len(c.ports)-1)
		c.device.Set(c.ports[current], true)
	}
	pressed := c.List("connect/port", area.Inset(4), widget.List{
		Count:     len(c.ports),
		RowHeight: panel.RowHeight,
		Current:   current,
		Reveal:    step != 0,
		Row:       func(i int, row widget.Rect) { c.Text(row.Pad(panel.Gap, 0), c.ports[i], panel.Plain) },
	})
	if pressed >= 0 {
		c.device.Set(c.ports[pressed], true)
	}
}

func (c *connector) layOutUDP(area widget.Rect) {
	const hint = "A phone is on the network. Anyone there can then send to this port."
	row := c.labelled(&area, "Port")
	c.LineBox("connect/udp", row.Left(110), &c.port, true, "")
	c.network = c.Switch("connect/from", c.labelled(&area, "Listen to"), c.network, hint, "this computer", "the whole network")
	area.Left(96)
	c.Paragraph(&area, "Send one line in each datagram, such as qw=1 qx=0 qy=0 qz=0.", c.Muted())
}

func (c *connector) layOutPhone(area widget.Rect) {
	c.Paragraph(&area, "Gimbal shows a QR code. Scan it, and the model follows the phone in your hand, with nothing to install.", panel.Plain)
	area.Top(panel.Gap)
	c.Paragraph(&area, "Gimbal listens on the local network until you disconnect, and takes samples only from whoever has the code. "+
		"The phone will warn about Gimbal's certificate, and this computer's firewall may ask too.", c.Muted())
}

func (c *connector) submit() {
	text := func(l *widget.Line) string { return strings.TrimSpace(l.Text()) }
	switch {
	case c.kind == phoneSource:
		c.problem = c.connect(input.PhoneSource)
	case c.kind == udpSource:
		address := ""
		if c.network {
			address = "0.0.0.0:"
		}
		c.problem = c.connect("udp:" + address + text(&c.port))
	case text(&c.device) == "":
		c.problem = errors.New("choose a port, or type its name")
	default:
		c.problem = c.connect(fmt.Sprintf("serial:%s@%s", text(&c.device), text(&c.baud)))
	}
	if c.problem == nil {
		c.close()
	}
}
