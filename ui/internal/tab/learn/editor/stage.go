package editor

import (
	"github.com/gimbal/gimbal/scene"
	"github.com/gimbal/gimbal/ui/internal/panel"
	"github.com/gimbal/gimbal/ui/internal/tab/learn/editor/script"
	"github.com/gimbal/gimbal/ui/internal/widget"
)

// A stage is what the editor knows of the scene on show, in order to write each change of it into the chosen step.
type stage struct {
	seen scene.Scene // the scene as it was last written

	// Each change is written afresh into the version from before the first one, so a change that is taken back leaves no line behind.
	base      *version
	baseScene scene.Scene

	posing *posing // nil unless the model is being posed for one of the form's boxes
}

// A posing lends the model to a box that holds a pose other than the step's own, such as a wrong answer.
type posing struct {
	what    string
	box     *widget.Passage
	changed func()
	last    string // the model's pose, as the box would have it
}

// showStep puts the chosen step's scene on show, unless the lesson is being tried.
func (e *Editor) showStep() {
	if e.trying {
		return
	}
	shown, _ := e.work.Sync()
	if e.script.Len() > 0 {
		*shown = e.script.Scene(e.step)
		e.work.Sync()
	}
	e.stage = stage{seen: *shown, base: e.version, baseScene: *shown}
}

func (e *Editor) sceneChanged() bool {
	return !e.trying && e.script.Len() > 0 && !script.SetAlike(e.stage.seen, e.work.Scene)
}

// takeScene writes what the user has just done to the scene into the chosen step.
func (e *Editor) takeScene() {
	if !e.sceneChanged() {
		return
	}
	s := &e.stage
	if e.work.Scene.Model.Loaded() {
		e.work.Scene.Model = s.seen.Model
		e.Status.Note("A lesson cannot name a model's file, so this step keeps its model")
		if !e.sceneChanged() {
			return
		}
	}
	s.seen = e.work.Scene
	if s.posing != nil {
		s.posing.take(e.script.PoseOf(e.step, s.seen))
		return
	}
	if script.SetAlike(s.baseScene, s.seen) {
		e.version = s.base
	} else {
		e.version = e.next(s.base.script.WithChanges(e.step, s.baseScene, s.seen), e.step)
	}
	e.typingIn = ""
	e.form.fill(e.script, e.step)
	e.check()
}

// startPosing turns the model to the pose in a box, and from then on has the box follow the model.
func (e *Editor) startPosing(what string, box *widget.Passage, changed func()) {
	e.showStep()
	e.work.Scene.Stage([]scene.Setting{{Key: "pose", Value: box.Text()}})
	e.stage.seen = e.work.Scene
	e.stage.posing = &posing{what, box, changed, e.script.PoseOf(e.step, e.work.Scene)}
}

func (p *posing) take(pose string) {
	if pose != p.last {
		p.last = pose
		p.box.Set(pose)
		p.changed()
	}
}

func (e *Editor) stopPosing() {
	if e.stage.posing != nil {
		e.showStep()
	}
}

func (e *Editor) posingNotice(area *widget.Rect) {
	if p := e.stage.posing; p != nil {
		done := panel.Action{Text: "Done", Detail: "Go back to the step's own scene", Do: e.showStep}
		e.Notice("editor/posing", area, e.Palette.Accent, "Turn the model to "+p.what+". The step keeps its own scene.", done)
	}
}
