package align

import (
	"encoding/json"

	"github.com/gimbal/gimbal/orient"
)

// MarshalJSON gives the quaternions as w, x, y, z, the lag in seconds and the error in degrees.
func (r *Result) MarshalJSON() ([]byte, error) {
	parts := func(q orient.Quaternion) [4]float64 { return [4]float64{q.W, q.X, q.Y, q.Z} }
	return json.Marshal(struct {
		Verdict  Verdict    `json:"verdict"`
		World    [4]float64 `json:"world"`
		Mounting [4]float64 `json:"mounting"`
		Lag      float64    `json:"lag"`
		Error    float64    `json:"error"`
		Pairs    int        `json:"pairs"`
		Form     string     `json:"form"`
		Notes    []string   `json:"notes"`
	}{
		Verdict:  r.Verdict,
		World:    parts(r.World.Quaternion()),
		Mounting: parts(r.Mounting.Quaternion()),
		Lag:      r.Lag,
		Error:    r.Error.Degrees(),
		Pairs:    r.Pairs,
		Form:     r.Form.String(),
		Notes:    append([]string{}, r.Notes...),
	})
}
