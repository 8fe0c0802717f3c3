package sniff

import (
	"bytes"
	"encoding/binary"
	"time"
)

// A Kind is a kind of file that is not text, with advice on how to export it as text.
type Kind struct {
	Name, Export string
	has          func(start []byte) bool
}

const (
	saveAsCSV = `open it in a spreadsheet, and use File, Save As, "CSV UTF-8"`
	unpackIt  = "unpack it, and open the log inside"
	noLog     = "give a log as CSV or other text"
)

var (
	excel = Kind{"an Excel workbook", saveAsCSV, hasPrefix("\xd0\xcf\x11\xe0")}
	numPy = Kind{"a NumPy array", `export it with numpy.savetxt("out.csv", numpy.load(FILE), delimiter=",")`, hasPrefix("\x93NUMPY")}
)

// Kinds are tried in order.
var Kinds = []Kind{
	{"a PX4 ULog", "export it with ulog2csv -m vehicle_attitude FILE, from pyulog", hasPrefix("ULog\x01\x12\x35")},
	{"an ArduPilot DataFlash log", "export it with mavlogdump.py --format csv --types ATT FILE.bin, from pymavlink", hasPrefix("\xa3\x95\x80")},
	{"a MAVLink tlog", "export it with mavlogdump.py --format csv --types ATTITUDE FILE.tlog, from pymavlink", isMAVLinkLog},
	{"a ROS 1 bag", "export it with rostopic echo -b FILE -p /TOPIC", hasPrefix("#ROSBAG V")},
	{"an MCAP file", "export it with ros2 topic echo /TOPIC while ros2 bag play runs, or with PlotJuggler's CSV exporter", hasPrefix("\x89MCAP0")},
	{
		"an SQLite database, such as a ROS 2 bag (db3)",
		"export it with ros2 topic echo /TOPIC while ros2 bag play runs, or with sqlite3 -csv",
		hasPrefix("SQLite format 3"),
	},
	excel,
	numPy,
	{"a MATLAB file", `load it, and export it with writematrix(NAME, "out.csv")`, hasPrefix("MATLAB 5.0", "MATLAB 7.3")},
	{"an HDF5 file", `export it with numpy.savetxt("out.csv", h5py.File(FILE)[NAME], delimiter=",")`, hasPrefix("\x89HDF")},
	{"a Parquet file", `export it with pandas.read_parquet(FILE).to_csv("out.csv")`, isParquet},
	{"a tar archive", unpackIt, isTar},
	{"an archive that is neither gzip nor zip", unpackIt, hasPrefix("\xfd7zXZ", "\x28\xb5\x2f\xfd", "7z\xbc\xaf", "Rar!\x1a", "BZh91AY")},
	{"a picture", noLog, hasPrefix("\x89PNG", "\xff\xd8\xff\xe0", "\xff\xd8\xff\xe1", "GIF89a")},
	{"a PDF document", noLog, hasPrefix("%PDF-")},
}

func hasPrefix(marks ...string) func([]byte) bool {
	return func(start []byte) bool {
		for _, mark := range marks {
			if bytes.HasPrefix(start, []byte(mark)) {
				return true
			}
		}
		return false
	}
}

// isMAVLinkLog looks for a time in microseconds, and then the first byte of a MAVLink packet.
func isMAVLinkLog(start []byte) bool {
	hasPacket := len(start) > 8 && (start[8] == 0xfd || start[8] == 0xfe)
	if !hasPacket {
		return false
	}
	latest := time.Date(2200, 1, 1, 0, 0, 0, 0, time.UTC)
	return binary.BigEndian.Uint64(start) < uint64(latest.UnixMicro())
}

func isTar(start []byte) bool {
	const mark = 257
	return len(start) > mark && bytes.HasPrefix(start[mark:], []byte("ustar")) && start[mark-1] == 0
}

// isParquet needs more than the signature PAR1, which a column's name could start with.
func isParquet(start []byte) bool {
	return bytes.HasPrefix(start, []byte("PAR1")) && (len(start) == 4 || countControls(start) > 0)
}
