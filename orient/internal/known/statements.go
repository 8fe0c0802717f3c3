package known

import (
	"slices"
	"strings"
)

// A Statement is something that data say of themselves, in a paste or in a log.
type Statement struct {
	Program string
	Looks   string // for the docs
	Pattern string // matches the text; its group, if it has one, is the name that says so
	Unless  string // must not
	Cell    Cell   // says the same in a log's table
	// Usual is the platform that the data would have had, and Instead is the part of a FORM that takes its place.
	Usual, Instead string
	Note           string // what follows the name in the note
	Likely         string // the FORM that the note suggests
	Refusal        string // why the data cannot be read
	Source         string // what the row was checked against
}

// A Cell is a value in the first part of a message's field.
type Cell struct {
	Field string
	Value float64
}

// firstPart matches what follows a field's name in the name of its first part. Lists in JSON are counted from 1.
const firstPart = `^(?:[/_]?\[?0(?:[;,_]0)?\]?|\.0+|\.1|)$`

// frameNamed matches the name of a frame with some ending. A name before a colon or an equals sign is a field's.
func frameNamed(ending string) string {
	return `(?:^|[^\w/.])([\w/]{0,80}` + ending + `)["']?(?:$|[^\w/.:="' ]| +[^:= ]| +$)`
}

// statements are tried in order.
var statements = []Statement{
	{
		Program: "ROS", Looks: "orientation_covariance: [-1, …", Source: "sensor_msgs/Imu, as printed",
		Pattern: `orientation_covariance[^\pL\d]*?(?:array\(\[ *)?-1(?:\.0*)?(?:e\+0+)?(?:[\s,\]]|$)`,
		Cell:    Cell{"orientation_covariance", -1},
		Refusal: "the message's orientation_covariance starts with -1, which says that it holds no orientation: use a filter's output",
	},
	{
		Program: "ROS", Looks: "frame_id: imu_link_ned", Source: "REP 103",
		Pattern: frameNamed(`_ned`), Unless: `child_frame|tf2?_echo|transform|Translation`, Usual: "ros", Instead: "px4",
		Note: "has the axes north, east and down, and not ROS's usual ones", Likely: "px4:quat-xyzw",
	},
	{
		Program: "ROS", Looks: "child_frame_id: base_link_frd", Source: "REP 103, for _ned",
		Pattern: frameNamed(`_(?i:ned|frd)(?:_\w{1,20})?`), Usual: "ros", Instead: "extrinsic-xyz",
		Note: "has its z axis down, and not ROS's usual axes", Likely: "px4:quat-xyzw",
	},
	{
		Program: "ROS", Looks: "child_frame_id: camera_optical_frame", Source: "REP 103",
		Pattern: frameNamed(`optical\w{0,20}`), Usual: "ros", Instead: "extrinsic-xyz",
		Note: "has a camera's axes, right, down and forward, and not ROS's usual ones", Likely: "ros:rdf:quat-xyzw",
	},
}

// namesFrames matches a text in which a name may be a frame's.
const namesFrames = `frame|geometry_msgs|sensor_msgs|tf2?_echo|static_transform_publisher|- Rotation: in |(?m:^\d+,\d+,\pL)`

// Said is a Statement that a text makes. The zero Said is none.
type Said struct {
	Statement
	Name string // that says so
}

// FindStatement returns the first statement that a text makes. The names of a log's columns are no frames' names.
func FindStatement(text string, columns []string) Said {
	const mostNames = 64 // bounds the work on a wide header
	for _, s := range statements {
		switch {
		case !fits(text, s.Pattern, s.Unless):
		case s.Refusal != "":
			return Said{Statement: s}
		case occurs(namesFrames, text):
			for _, m := range compiled(s.Pattern).FindAllStringSubmatch(text, mostNames) {
				if !slices.Contains(columns, m[1]) {
					return Said{s, m[1]}
				}
			}
		}
	}
	return Said{}
}

// MessageOf returns the start of a column's name, which it shares with the rest of its message, if its cells can make a statement.
func MessageOf(column string) (message string, speaks bool) {
	for _, s := range statements {
		message, part, found := strings.Cut(column, s.Cell.Field)
		if s.Cell.Field != "" && found && occurs(firstPart, part) {
			return message, true
		}
	}
	return "", false
}

// CellStatement returns the statement that a value makes in a column for which [MessageOf] holds.
func CellStatement(column string, value float64) Said {
	for _, s := range statements {
		if s.Cell.Field != "" && value == s.Cell.Value && strings.Contains(column, s.Cell.Field) {
			return Said{Statement: s}
		}
	}
	return Said{}
}

// Amend returns the parts of a layout's form, with the axes that the statement calls for.
func (s Said) Amend(parts []string) []string {
	if len(parts) == 0 || parts[0] != s.Usual {
		return parts
	}
	return append([]string{s.Instead}, parts[1:]...)
}
