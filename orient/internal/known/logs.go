package known

import (
	"regexp"
	"slices"
)

// A Log is the way that one program writes orientations over time.
type Log struct {
	Program string
	Looks   string // for the docs
	// It is recognised by its text, by its columns' names, or by both.
	Start string   // matches the start of the text
	Names []string // each matches the whole of some column's name

	// A log that is no plain table says which lines are its rows, and what their columns are.
	Rows     string // matches a row; its groups, if it has any, are all that is kept of the line
	Header   string // the names, with commas between them, in which $1 is the group of Declares
	Declares string // matches the line that declares the rows
	Stamp    string // matches a line whose groups are the first columns of the rows after it

	Columns  []string // match the orientation's columns in the form's order, where their names do not tell
	Form     string   // a FORM, for the columns of that kind
	Rival    string   // another FORM that is as likely, which makes it a question
	Settings []Setting
	Bounded  bool   // the program keeps its radians within a turn, so larger angles have been converted to degrees
	Caution  string // names a device that writes the same layout with another meaning
	Instead  string // the FORM of that device

	Clock     string    // matches the time column's name
	PerSecond []float64 // its units in a second: the one that its steps fit
	Wraps     int64     // the count at which it starts again, if it does

	Leads   bool   // it is the one that is meant, among the other logs in its program's zip
	Ends    string // matches a line after which rows would mean something else
	Refusal string // why it is not read, and what to do
	Source  string // what the row was checked against
}

const (
	number   = `[-+]?[\d.]+(?:[eE][-+]?\d+)?`
	plotTime = `(?:__)?time`
	nested   = `(?:.*[./ ])?` // whatever a field is inside
	bootTime = nested + `time_boot_ms`
	aem      = `(?sm)^\s*CCSDS_AEM_VERS`
	field    = `\s+(` + number + `)`
	aemRows  = `^\s*(\d{4}-\S+)` + field + field + field + field
	// colmapRows leaves out the lines of points, which have no name at their end.
	colmapRows = `^(\d+)` + field + field + field + field + field + field + field + ` (\d+) ([^,]*[^-+\d\s.eE,][^,]*)`
	aemBody    = `.*REF_FRAME_B\s*=\s*(?:SC_BODY|INSTRUMENT)`
	tfStart    = `\n- Translation: .*\n- Rotation: in Quaternion`
	tfRows     = `^- Rotation: in Quaternion (?:\(xyzw\) )?\[(.*)\]`
)

var mavlinkColumns = []string{nested + `q1`, nested + `q2`, nested + `q3`, nested + `q4`}

// logs are tried in order.
var logs = []Log{
	{
		Program: "Xsens", Looks: "SampleTimeFine, Euler_X or Roll", Source: "the MTw and DOT manuals; recordings",
		Names: []string{`SampleTimeFine|PacketCounter`, `SampleTimeFine|Acc_X|Gyr_X|Quat_.*|OriInc_.*`}, Form: "extrinsic-xyz:deg",
		Clock: `SampleTimeFine`, PerSecond: []float64{1e4, 1e6}, Wraps: 1 << 32,
	},
	{
		Program: "PX4", Looks: "timestamp, q[0]", Source: "its messages; pyulog's source",
		Names: []string{`timestamp`, `q\[0\]`}, Form: "px4:quat-wxyz", Clock: `timestamp`, PerSecond: []float64{1e6},
	},
	{
		Program: "PX4", Looks: "timestamp, states[0]", Source: "its messages",
		Names: []string{`timestamp`, `n_states`}, Columns: []string{`states\[0\]`, `states\[1\]`, `states\[2\]`, `states\[3\]`},
		Form: "px4:quat-wxyz", Clock: `timestamp`, PerSecond: []float64{1e6},
	},
	{
		Program: "PX4", Looks: "roll_body, q_d[0]", Source: "its messages",
		Names: []string{`roll_body`, `q_d\[0\]`}, Clock: `timestamp`, PerSecond: []float64{1e6},
		Refusal: "it holds the set points of vehicle_attitude_setpoint: open the file of vehicle_attitude",
	},
	{
		Program: "PX4", Looks: "listener vehicle_attitude -n 100", Source: "its source; its output, as quoted",
		Start: `(?m)^\s*timestamp: \d+ +\(.* ago\)\n(?:.*\n){0,4}\s*q: \[`, Stamp: `^\s*timestamp: (\d+)`, Rows: `^\s*q: \[(.*?)\]`,
		Header: "timestamp,q[0],q[1],q[2],q[3]", Form: "px4:quat-wxyz",
	},
	{
		Program: "PlotJuggler", Looks: "__time, vehicle_attitude/q.00", Source: "its exporter's source",
		Names: []string{plotTime, `.*vehicle_(?:attitude|odometry).*/.*`}, Form: "px4:quat-wxyz", Clock: plotTime, PerSecond: []float64{1},
	},
	{
		Program: "PlotJuggler", Looks: "__time, /imu/orientation/roll", Source: "its ROS parser's source",
		Names: []string{plotTime, `/.*/(?:orientation|rotation)/(?:rpy/)?roll`}, Form: "ros:rad", Clock: plotTime, PerSecond: []float64{1},
	},
	{
		Program: "PlotJuggler", Looks: "time or __time, /imu/orientation/w", Source: "its exporter's source",
		Names: []string{plotTime, `/.*/(?:orientation|rotation|quaternion)/w`}, Form: "ros:quat-xyzw", Clock: plotTime, PerSecond: []float64{1},
	},
	{
		Program: "PlotJuggler", Looks: "__time, …", Source: "its exporter's source",
		Names: []string{`__time`}, Clock: `__time`, PerSecond: []float64{1},
	},
	{
		Program: "ArduPilot", Looks: "FMT and ATT lines", Source: "its log structures",
		Start: `(?m)^FMT, ?\d+, ?\d+, ?\w+,`, Rows: `^ATT,`, Declares: `^FMT, ?\d+, ?\d+, ?ATT, ?\w+, ?([\w, ]*\w)`, Header: "Type,$1",
		Form: "aerospace:deg",
	},
	{
		Program: "MAVLink", Looks: "ATTITUDE {…} among other messages, as text or JSON", Source: "its message definitions; its output, as quoted",
		Start: message(`ATTITUDE`), Rows: `\bATTITUDE(?: \{|["'])`, Form: "px4:rad", Bounded: true, Clock: bootTime, PerSecond: []float64{1e3},
	},
	{
		Program: "MAVLink", Looks: "ATTITUDE_QUATERNION {…} among other messages", Source: "copies of its C headers",
		Start: message(`ATTITUDE_QUATERNION`), Rows: `\bATTITUDE_QUATERNION\b`, Columns: mavlinkColumns, Form: "px4:quat-wxyz",
		Clock: bootTime, PerSecond: []float64{1e3},
	},
	{
		Program: "MAVLink", Looks: "AHRS2 {…} among other messages", Source: "its output, as quoted",
		Start: message(`AHRS2`), Rows: `\bAHRS2\b`, Form: "px4:rad", Bounded: true,
	},
	{
		Program: "ArduPilot", Looks: "ATT {…} among other messages", Source: "its log structures",
		Start: message(`ATT`), Rows: `\bATT(?: \{|["'])`, Form: "aerospace:deg",
	},
	{
		Program: "ArduPilot", Looks: "TimeUS, DesRoll, Roll", Source: "its log structures; mavlogdump's source",
		Names: []string{`Time[UM]S`, `DesRoll|Lng`, `Roll`}, Form: "aerospace:deg",
	},
	{
		Program: "MAVLink", Looks: "ATTITUDE.roll", Source: "mavlogdump's source",
		Names: []string{nested + `(?:` + mavlinkAngles + `)[./ ]roll`}, Form: "px4:rad", Bounded: true,
	},
	{
		Program: "MAVLink", Looks: "ATTITUDE_QUATERNION.q1", Source: "mavlogdump's source",
		Names: []string{nested + `ATTITUDE_QUATERNION[./ ]q1`}, Form: "px4:quat-wxyz",
	},
	{
		Program: "MAVLink", Looks: "time_boot_ms, q1, q2, q3, q4", Source: "its ATTITUDE_QUATERNION message",
		Names: []string{bootTime, nested + `q1`, nested + `q4`}, Columns: mavlinkColumns, Form: "px4:quat-wxyz",
	},
	{
		Program: "Core Motion", Looks: "attitude.rotationMatrix.m11", Source: "programs that use it",
		Names: []string{nested + `attitude[._]rotation_?[mM]atrix[._]m11`}, Form: "ios:dcm",
	},
	{
		Program: "Core Motion", Looks: "m11, beside userAcceleration or rotationRate", Source: "programs that use it",
		Names: []string{`(?:.*[._])?m11`, `.*(?:userAcceleration|rotationRate).*`}, Form: "ios:dcm",
	},
	{
		Program: "Core Motion", Looks: "attitude.roll, beside gravity.x or userAcceleration", Source: "programs that use it",
		Names: []string{nested + `attitude[._]?(?:[rR]oll|[qQ]uaternion).*`, `.*(?:` + appleMotion + `).*`}, Form: "ios:rad", Bounded: true,
	},
	{
		Program: "Core Motion", Looks: "CMAttitude Pitch: …, Roll: …, Yaw: …", Source: "its output, as quoted",
		Start: `CMAttitude Pitch: `, Rows: `CMAttitude Pitch: `, Form: "ios:deg",
	},
	{
		Program: "Core Motion", Looks: "QuaternionX … UserAccelX … @ time", Source: "the format of CMDeviceMotion's description",
		Start: `QuaternionW \S+ UserAccelX .* @ `, Rows: `QuaternionX (\S+) QuaternionY (\S+) QuaternionZ (\S+) QuaternionW (\S+) .* @ (` + number + `)`,
		Header: "qx,qy,qz,qw,time (s)", Form: "ios:quat-xyzw",
	},
	{
		Program: "Core Motion", Looks: "CMRotationMatrix(m11: …)", Source: "programs that use it",
		Start: `CMRotationMatrix\(m11`, Form: "ios:dcm",
	},
	{
		Program: "Core Motion", Looks: "CMQuaternion(x: …)", Source: "programs that use it",
		Start: `CMQuaternion\(x`, Form: "ios:quat-xyzw",
	},
	{
		Program: "Panda3D", Looks: "LMatrix3f(…)", Source: "its source",
		Start: `^LMatrix3[fd]\(`, Rows: `^LMatrix3[fd]\((.*)\)`, Header: "m11,m12,m13,m21,m22,m23,m31,m32,m33", Form: "enu-rfu:dcm",
	},
	{
		Program: "Panda3D", Looks: "LQuaternionf(w, x, y, z)", Source: "its constructor's source; the printed form is not checked",
		Start: `^L(?:Quaternion|Orientation)[fd]\(`, Rows: `^L\w+\((.*)\)`, Header: "qw,qx,qy,qz", Form: "enu-rfu:quat-wxyz",
	},
	{
		Program: "Unity.Mathematics", Looks: "quaternion(xf, yf, zf, wf)", Source: "copies of its source",
		Start: `^quaternion\(\S+f, `, Rows: `^quaternion\((\S+)f, (\S+)f, (\S+)f, (\S+)f\)`, Header: "qx,qy,qz,qw", Form: "unity:quat-xyzw",
	},
	{
		Program: "SensorLog", Looks: "motionQuaternionX(R)", Source: "its headers, as quoted",
		Names:   []string{`motionQuaternionW.*`},
		Columns: []string{`motionQuaternionX.*`, `motionQuaternionY.*`, `motionQuaternionZ.*`, `motionQuaternionW.*`},
		Form:    "ios:quat-xyzw", Clock: `motionTimestamp_sinceReboot.*`, PerSecond: []float64{1},
	},
	{
		Program: "SensorLog", Looks: "motionYaw(rad)", Source: "its headers, as quoted",
		Names: []string{`motionYaw(?:\(rad\))?`}, Form: "ios:rad", Bounded: true, Clock: `motionTimestamp_sinceReboot.*`, PerSecond: []float64{1},
	},
	{
		Program: "MAVLink", Looks: "roll, rollspeed", Source: "its ATTITUDE message",
		Names: []string{nested + `roll`, nested + `rollspeed`}, Form: "px4:rad", Bounded: true,
	},
	{
		Program: "Blender", Looks: "rotation_axis_angle[0]", Source: "its reference pages",
		Names:   []string{`.*rotation_axis_angle\W?0\W?`},
		Columns: []string{`.*_axis_angle\W?1\W?`, `.*_axis_angle\W?2\W?`, `.*_axis_angle\W?3\W?`, `.*_axis_angle\W?0\W?`},
		Form:    "blender:axis-angle:rad",
	},
	{
		Program: "rostopic", Looks: "%time, field.orientation.x", Source: "its output, as quoted",
		Names: []string{`%?time`, `field\..*`}, Form: "ros:quat-xyzw", Clock: `%?time`, PerSecond: []float64{1e9},
	},
	{
		Program: "rostopic, ros2 topic", Looks: "messages between lines of ---", Source: "rosidl's source",
		Names: []string{`(?:.*\.)?header\.frame_id`, `(?:.*\.)?header\.stamp\.secs?`}, Form: "ros:quat-xyzw",
	},
	{
		Program: "ros2 topic --csv", Looks: "an Imu: 40 values", Source: "rosidl's source",
		Start: `^\d+,\d+,[\pL_/][\w/]*(?:,` + number + `){37}\n`, Rows: `^\d`,
		Header: "stamp.sec,stamp.nanosec,frame_id,qx,qy,qz,qw,orientation_covariance0", Form: "ros:quat-xyzw",
	},
	{
		Program: "ros2 topic --csv", Looks: "a PoseStamped: 10 values", Source: "rosidl's source",
		Start: `^\d+,\d+,[\pL_/][\w/]*(?:,` + number + `){7}\n`, Rows: `^\d`,
		Header: "stamp.sec,stamp.nanosec,frame_id,px,py,pz,qx,qy,qz,qw", Form: "ros:quat-xyzw",
	},
	{
		Program: "ros2 topic --csv", Looks: "an Odometry: 89 values", Source: "rosidl's source",
		Start: `^\d+,\d+(?:,[\pL_/][\w/]*){2}(?:,` + number + `){85}\n`, Rows: `^\d`,
		Header: "stamp.sec,stamp.nanosec,frame_id,child_frame_id,px,py,pz,qx,qy,qz,qw", Form: "ros:quat-xyzw",
	},
	{
		Program: "tf_echo", Looks: "At time, Translation, Rotation", Source: "its source",
		Start: `At time \S+` + tfStart + `.*\n +in RPY`, Stamp: `^At time (\S+)`, Rows: tfRows,
		Header: "time (s),qx,qy,qz,qw", Form: "ros:quat-xyzw",
	},
	{
		// What follows the point is a count of nanoseconds, with no zeros in front.
		Program: "tf2_echo", Looks: "At time, Translation, Rotation", Source: "its source",
		Start: `At time \S+` + tfStart, Stamp: `^At time (\d+)\.(\d+)`, Rows: tfRows,
		Header: "stamp.sec,stamp.nanosec,qx,qy,qz,qw", Form: "ros:quat-xyzw",
	},
	{
		Program: "TUM", Looks: "timestamp tx ty tz qx qy qz qw", Source: "evo's source",
		Start: `(?m)^# ?timestamp tx ty tz qx qy qz qw`, Clock: `timestamp`, PerSecond: []float64{1},
	},
	{
		Program: "EuRoC", Looks: "timestamp, q_RS_w", Source: "evo's source",
		Names: []string{`q_RS_w.*`}, Clock: `#?timestamp.*`, PerSecond: []float64{1e9},
	},
	{
		Program: "KITTI", Looks: "12 numbers a line", Source: "evo's source",
		Start: `^(?:-?\d\.\d+e[-+]\d\d ){11}-?\d\.\d+e[-+]\d\d ?\n`, Form: "opencv:matrix",
	},
	{
		Program: "COLMAP", Looks: "images.txt", Source: "its format's page",
		Start: `(?m)IMAGE_ID, QW, QX, QY, QZ|\A\d+(?: ` + number + `){7} \d+ .+\.(?i:jpe?g|png)$`,
		Rows:  colmapRows, Header: "IMAGE_ID,QW,QX,QY,QZ,TX,TY,TZ,CAMERA_ID,NAME", Form: "colmap",
	},
	{
		Program: "NeRF, nerfstudio", Looks: "transforms.json", Source: "nerfstudio's data conventions",
		Names: []string{`transform_matrix\.1\.1`}, Form: "opengl:matrix",
	},
	{
		Program: "Sensor Logger", Looks: "Orientation.csv, or the zip that holds it", Source: "its documentation",
		Names: []string{`seconds_elapsed`, `qw`}, Clock: `seconds_elapsed`, PerSecond: []float64{1}, Leads: true,
	},
	{
		Program: "Sensor Logger", Looks: "its export as JSON", Source: "its documentation",
		Start: `^\s*\[\s*\{[^{}]*(?:"sensor"[^{}]*"seconds_elapsed"|"seconds_elapsed"[^{}]*"sensor")`, Rows: `"sensor": ?"Orientation"`,
	},
	{
		Program: "x-IMU", Looks: "Packet number, Element 1", Source: "its API's source; recordings",
		Names: []string{`(?i)Packet number`, `Element 1`}, Form: "quat-wxyz:inverse", Rival: "quat-wxyz",
	},
	{
		Program: "x-IMU", Looks: "Packet number, Roll | Phi | X", Source: "its API's source; recordings",
		Names: []string{`(?i)Packet number`, `Roll \| Phi.*`}, Form: "extrinsic-xyz:deg",
	},
	{
		Program: "NGIMU", Looks: "Time (s), W, X, Y, Z", Source: "its API's source; a recording",
		Names:   []string{`Time \(s\)`, `W`, `X`, `Y`, `Z`},
		Caution: "an NGIMU writes this header, and its quaternion is the inverse",
		Instead: "quat-wxyz:inverse",
	},
	{
		Program: "CCSDS AEM", Looks: "quaternions, from a reference frame to the body", Source: "Orekit's source",
		Start: aem + aemBody + `.*ATTITUDE_TYPE\s*=\s*QUATERNION`, Rows: aemRows, Header: "time,q1,q2,q3,q4", Ends: `META_START`,
		Form: "quat-xyzw", Settings: []Setting{{`QUATERNION_TYPE\s*=\s*FIRST`, "quat-wxyz"}, {`ATTITUDE_DIR\s*=\s*B2A`, "inverse"}},
	},
	{
		Program: "CCSDS AEM", Looks: "any other", Source: "Orekit's source",
		Start:   aem,
		Refusal: "only quaternions with the body as REF_FRAME_B are read: save the data lines as a file of their own, and give their form",
	},
	{
		Program: "BVH", Looks: "HIERARCHY", Source: "three.js's loader",
		Start:   `(?m)^\s*HIERARCHY\s+ROOT`,
		Refusal: "it animates a whole skeleton: export one joint's rotation as CSV",
	},
	{
		Program: "OpenSim .sto", Looks: "DataType=Quaternion, one sensor", Source: "programs that write it",
		Start: `(?s)DataType=Quaternion.*endheader\s+time\t[^\t\n]+\n`, Rows: `^\s*(` + number + `)\t(.*)`, Header: "time (s),qw,qx,qy,qz",
	},
	{
		Program: "OpenSim .sto", Looks: "any other", Source: "programs that write it",
		Start:   `(?m)^endheader`,
		Refusal: "it holds several sensors, or joint angles: save the time and one sensor's column as a file with the same header",
	},
}

// Logs returns the known logs, in the order in which they are tried.
func Logs() []Log { return slices.Clone(logs) }

// A Found is a Log that a text is in. The zero Found is none.
type Found struct {
	Log
	Parts []string // of the form, as in a Match
}

// FindLog recognises a log by the start of its text and its columns' names, which may be nil.
func FindLog(start string, names []string) Found {
	for _, l := range logs {
		if slices.ContainsFunc(l.Names, func(pattern string) bool { return Column(pattern, names) < 0 }) {
			continue
		}
		if l.Start == "" || occurs(l.Start, start) {
			return Found{l, partsOf(l.Form, partsSetBy(l.Settings, firstSegment(start, l.Ends)))}
		}
	}
	return Found{}
}

// firstSegment cuts a text where a second segment starts.
func firstSegment(text, ends string) string {
	if ends == "" {
		return text
	}
	if at := compiled(ends).FindAllStringIndex(text, 2); len(at) == 2 {
		return text[:at[1][0]]
	}
	return text
}

// Column returns the first column whose whole name matches a pattern, or −1.
func Column(pattern string, names []string) int {
	return slices.IndexFunc(names, compiled(`^(?:`+pattern+`)$`).MatchString)
}

// Pattern returns one of a Log's patterns compiled, or nil if it has none.
func Pattern(pattern string) *regexp.Regexp {
	if pattern == "" {
		return nil
	}
	return compiled(pattern)
}
