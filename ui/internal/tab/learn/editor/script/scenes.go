package script

import (
	"slices"
	"strings"

	"github.com/gimbal/gimbal/scene"
)

// Scene returns what a step shows before it plays.
func (s Script) Scene(index int) scene.Scene { return s.steps[index].shown }

// Shows reports whether a step has a scene already, in all that a lesson can say.
func (s Script) Shows(index int, shown scene.Scene) bool {
	st := s.steps[index]
	return !slices.ContainsFunc(differences(&shown, &st.shown), st.takesFromScene)
}

// HasOtherScene reports whether a scene differs from a step's by more than where the camera stands, and how far its motion has run.
func (s Script) HasOtherScene(index int, shown scene.Scene) bool {
	const rounding = 1e-9
	own, ignored := s.steps[index].shown, []string{"view", "zoom", "play"}
	if shown.Progress() != own.Progress() { // some motions turn the model
		shown.Seek(0)
		own.Seek(0)
		if shown.Pose().AngleTo(own.Pose()) < rounding {
			ignored = append(ignored, "pose")
		}
	}
	return slices.ContainsFunc(differences(&shown, &own), func(s scene.Setting) bool { return !slices.Contains(ignored, s.Key) })
}

// WithScene makes a step show a scene. The other steps show what they did.
func (s Script) WithScene(index int, shown scene.Scene) Script {
	return s.changed(index, func(st *step) {
		stillPlays := st.plays() && shown.Instrument() == st.shown.Instrument()
		for _, setting := range shown.Settings() {
			kept := setting.Key == "play" && stillPlays
			if setting.Value == "" && !kept {
				st.Delete(setting.Key)
			}
		}
		st.shown, st.questionPose = shown, ""
	}).withScenesKept()
}

// PoseOf writes a scene's pose as the value of a setting, in a step's convention.
func (s Script) PoseOf(index int, shown scene.Scene) string {
	return poseIn(s.steps[index].shown, &shown)
}

// poseIn writes one scene's pose in the convention of another.
func poseIn(own scene.Scene, other *scene.Scene) string {
	if own.Angles().Convention == other.Angles().Convention {
		own.SetAngles(own.Active(), other.Angles().Values)
	} else {
		own.SetPose(other.Pose())
	}
	return poseSetting(&own)
}

// restaged goes through the steps in order. It gives each the scene that it starts from, calls amend, and notes what the step shows.
func (s Script) restaged(amend func(*step)) Script {
	carried, steps := scene.New(), make([]*step, len(s.steps))
	for i, old := range s.steps {
		st := *old
		st.before = carried
		amend(&st)
		steps[i], carried = &st, st.stage()
	}
	s.steps = steps
	return s
}

// withScenesKept gives each step the settings that it now needs to show what it did. Settings hold for
// later steps, so a change to one step would otherwise change those.
func (s Script) withScenesKept() Script { return s.restaged((*step).keepScene) }

// stage notes what the step shows, and returns the scene that it leaves.
func (st *step) stage() scene.Scene {
	var settings []scene.Setting
	for _, s := range st.Settings() {
		settings = append(settings, scene.Setting{Key: s.Key, Value: s.Value})
	}
	after := st.before
	st.shown, st.questionPose = after.Stage(settings), ""
	asksWithoutStart := st.has("ask") && !st.has("start")
	if asksWithoutStart && !st.plays() {
		st.questionPose = poseIn(st.shown, &st.before)
	}
	return after
}

// keepScene adds the settings that the step needs to show what it did, now that it may start from another scene.
func (st *step) keepScene() {
	wanted, questionPose, tried := st.shown, st.questionPose, map[string]bool{}
	for { // one setting can disturb another, so each is followed by a fresh look
		st.stage()
		differing := differences(&wanted, &st.shown)
		at := slices.IndexFunc(differing, func(s scene.Setting) bool { return !tried[s.Key] && st.takesFromScene(s) })
		if at < 0 {
			break
		}
		tried[differing[at].Key] = true
		st.Set(differing[at].Key, differing[at].Value)
	}
	if questionPose != "" && st.questionPose != questionPose {
		st.Set("start", questionPose)
	}
}

// takesFromScene reports whether the step takes a setting from its scene. It takes all but a motion that it plays.
func (st *step) takesFromScene(s scene.Setting) bool { return s.Key != "play" || !st.plays() }

// plays reports whether the step runs its instrument's motion, and does not just hold it.
func (st *step) plays() bool {
	ends := slices.DeleteFunc(strings.Fields(st.value("play")), func(word string) bool { return word == "to" })
	return len(ends) > 0 && (len(ends) != 2 || ends[0] != ends[1])
}

// differences returns the settings of one scene that another does not have.
func differences(wanted, got *scene.Scene) []scene.Setting {
	has := got.Settings()
	return slices.DeleteFunc(wanted.Settings(), func(s scene.Setting) bool { return s.Value == "" || slices.Contains(has, s) })
}

// poseSetting returns the value of the setting "pose" that gives a scene's pose.
func poseSetting(s *scene.Scene) string {
	settings := s.Settings()
	return settings[slices.IndexFunc(settings, func(s scene.Setting) bool { return s.Key == "pose" })].Value
}
