package orient

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"slices"
)

// unitSlack is how far rounding can move a Rotation's squared length from 1. A quaternion this
// close is kept as it is, since normalising it again would move its last bits.
const unitSlack = 1e-14

// The pointers here tell a field that is missing from one that is zero.
type (
	rotationJSON struct {
		W *float64 `json:"w"`
		X *float64 `json:"x"`
		Y *float64 `json:"y"`
		Z *float64 `json:"z"`
	}
	poseJSON struct {
		Rotation *Rotation `json:"rotation"`
		Frame    *Frame    `json:"frame"`
	}
	anglesJSON struct {
		Convention json.RawMessage
		Values     []*Angle
	}
)

// MarshalJSON writes the quaternion of M as {"w":1,"x":0,"y":0,"z":0}. It has the sign that r
// holds, so w may be negative, and it reads back ==, except that the quaternion shown gives the zero value.
func (r Rotation) MarshalJSON() ([]byte, error) {
	q := r.unit()
	if !q.finite() {
		return nil, errNotFinite
	}
	return json.Marshal(rotationJSON{&q.W, &q.X, &q.Y, &q.Z})
}

// UnmarshalJSON reads w, x, y and z, of any length but zero. All four must be there.
func (r *Rotation) UnmarshalJSON(data []byte) error {
	if isNull(data) {
		return nil
	}
	var in rotationJSON
	err := decodeObject(data, &in)
	if err == nil && slices.Contains([]*float64{in.W, in.X, in.Y, in.Z}, nil) {
		err = errors.New("a part is missing")
	}
	if err != nil {
		return fmt.Errorf(`a rotation is stored as {"w":1,"x":0,"y":0,"z":0}: %w`, err)
	}
	q := Quaternion{*in.W, *in.X, *in.Y, *in.Z}
	read, err := FromQuaternion(q)
	switch {
	case err != nil:
		return err
	case q == Quaternion{W: 1}:
		*r = Rotation{}
	case math.Abs(q.Dot(q)-1) <= unitSlack:
		*r = fromUnit(q)
	default:
		*r = read
	}
	return nil
}

// MarshalJSON writes {"rotation":{"w":1,"x":0,"y":0,"z":0},"frame":"NED-FRD"}.
func (p Pose) MarshalJSON() ([]byte, error) { return json.Marshal(poseJSON{&p.rotation, &p.frame}) }

// UnmarshalJSON reads a rotation and a frame. Both must be there; the zero Frame is "none".
func (p *Pose) UnmarshalJSON(data []byte) error {
	if isNull(data) {
		return nil
	}
	var in poseJSON
	err := decodeObject(data, &in)
	switch {
	case err != nil:
		return fmt.Errorf(`a pose is stored as a "rotation" and a "frame": %w`, err)
	case in.Rotation == nil:
		return errors.New(`the pose has no "rotation"`)
	case in.Frame == nil:
		return errors.New(`the pose has no "frame": give one such as "NED-FRD", or "none"`)
	}
	*p = Pose{*in.Rotation, *in.Frame}
	return nil
}

// UnmarshalJSON reads {"Convention":"aerospace","Values":[0.5,0.2,0.1]}, in radians, which is
// how encoding/json writes Angles. If the convention is missing, or is the {} that the first
// release wrote, a must have one other than the zero value already, and keeps it.
func (a *Angles) UnmarshalJSON(data []byte) error {
	if isNull(data) {
		return nil
	}
	var in anglesJSON
	if err := decodeObject(data, &in); err != nil {
		return fmt.Errorf(`angles are stored as a "Convention" and three "Values" in radians: %w`, err)
	}
	if len(in.Values) != 3 || slices.Contains(in.Values, nil) {
		return errors.New(`angles need three numbers as their "Values"`)
	}
	c, err := storedConvention(in.Convention, a.Convention)
	if err != nil {
		return err
	}
	*a = Angles{c, [3]Angle{*in.Values[0], *in.Values[1], *in.Values[2]}}
	return nil
}

// storedConvention decodes the convention of stored angles. If it is missing, null or {}, the fallback is used.
func storedConvention(data []byte, fallback Convention) (c Convention, err error) {
	missing := data == nil || isNull(data) || decodeObject(data, &struct{}{}) == nil
	switch {
	case !missing:
		err = json.Unmarshal(data, &c)
		return c, err
	case fallback == Convention{}:
		return c, errors.New(`the angles have no "Convention": store one such as "aerospace", or set it before reading them`)
	}
	return fallback, nil
}

// isNull reports whether data is JSON's null, which by the custom of encoding/json leaves its target unchanged.
func isNull(data []byte) bool { return string(bytes.TrimSpace(data)) == "null" }

// decodeObject decodes a JSON object. It refuses unknown fields, since one such as "unit" would change what the others mean.
func decodeObject(data []byte, into any) error {
	if !bytes.HasPrefix(bytes.TrimSpace(data), []byte("{")) || !json.Valid(data) {
		return fmt.Errorf("%.40q is no JSON object", data)
	}
	decoder := json.NewDecoder(bytes.NewReader(data))
	decoder.DisallowUnknownFields()
	return decoder.Decode(into)
}
