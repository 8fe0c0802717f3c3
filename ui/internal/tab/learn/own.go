package learn

import (
	"slices"

	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/orient/notation"
	"github.com/gimbal/gimbal/scene"
	"github.com/gimbal/gimbal/ui/internal/input"
	"github.com/gimbal/gimbal/ui/internal/panel"
	"github.com/gimbal/gimbal/ui/internal/panel/command"
	"github.com/gimbal/gimbal/ui/internal/tab/learn/editor"
	"github.com/gimbal/gimbal/ui/internal/widget"
)

// authoring is the tab's state for editing the user's lessons, and for following their files.
type authoring struct {
	editor  *editor.Editor // nil if no lesson is being written; hidden while one is on show, to be tried
	watch   *input.Watch   // on the file of the lesson on show
	mistake error          // in that file, as it is now
}

func (t *Tab) editing() bool { return t.authoring.editor != nil && t.lesson == nil }

// Enter has the editor show its step afresh, so that a model that was chosen in another tab does not edit the lesson.
func (t *Tab) Enter(scene.Scene) {
	if t.editing() {
		t.authoring.editor.Resume()
	}
}

// Unsaved reports whether a lesson is being written that differs from its file.
func (t *Tab) Unsaved() bool { return t.authoring.editor != nil && t.authoring.editor.Unsaved() }

// CloseEditor closes the editor, if it is open, and then goes on. It asks first if work would be lost.
func (t *Tab) CloseEditor(then func()) {
	if t.authoring.editor == nil {
		then()
		return
	}
	if t.lesson != nil {
		t.backToList()
	}
	t.authoring.editor.Close(then)
}

// Close stops watching files.
func (t *Tab) Close() {
	t.authoring.watch.Stop()
	if t.authoring.editor != nil {
		t.authoring.editor.StopWatching()
	}
}

func (t *Tab) startFile(file input.File) {
	t.addToLibrary(file)
	t.start(file.Lesson)
}

// path returns the path of the lesson on show, or "" if it has no file.
func (t *Tab) path() string {
	at := slices.IndexFunc(t.library.files, func(f input.File) bool { return f.Lesson == t.lesson })
	if at < 0 || t.lesson == nil {
		return ""
	}
	return t.library.files[at].Path
}

// watchFile starts to watch the file of the lesson on show. It is called whenever that lesson changes.
func (t *Tab) watchFile() {
	t.authoring.watch.Stop()
	t.authoring.mistake = nil
	switch {
	case t.editing():
		t.authoring.editor.Resume()
	case t.path() != "":
		t.authoring.watch = input.WatchLesson(t.deps.Files, t.deps.Jobs, t.path(), t.lesson.Source(), t.reload)
	}
}

// reload shows the file's new lesson at the same page, or else keeps the old one.
func (t *Tab) reload(r input.Revision) {
	t.authoring.mistake = r.Err
	if r.Err != nil {
		if t.lecture.on { // which has no room for the notice
			t.kit.Status.Fail(r.Err)
		}
		return
	}
	t.library.files[t.library.find(t.path())].Lesson, t.lesson = r.Lesson, r.Lesson
	answered := !t.prediction.asking && t.step < len(r.Lesson.Steps)
	t.goTo(min(t.step, len(r.Lesson.Steps)-1))
	if answered && t.prediction.asking {
		t.reveal()
	}
	t.kit.Status.Note("Read %s again, as it has changed", r.Lesson.Name)
}

// edit opens the editor on a lesson or a draft, or else on a new one.
func (t *Tab) edit(file input.File, step int) {
	t.backToList()
	t.Scene.Unit, t.Scene.Matrix, t.Scene.Quaternion = orient.Degree, notation.Matrix, notation.QuaternionWXYZ // as any lesson starts
	t.authoring.editor = editor.New(t.Workspace, t.kit, t.deps.Deps, editor.Hooks{
		Try: func(lesson *scene.Lesson, step int) {
			t.lesson = lesson
			t.goTo(step)
		},
		Closed: func(kept input.File, step int) {
			t.authoring.editor = nil
			t.backToList()
			switch {
			case kept.Lesson != nil:
				t.startFile(kept)
				t.goTo(min(step, len(kept.Lesson.Steps)-1))
			case kept.Draft != nil:
				t.addToLibrary(kept)
			}
		},
	})
	t.authoring.editor.Open(file, step)
}

func (t *Tab) newLesson() { t.CloseEditor(func() { t.edit(input.File{}, 0) }) }

func (t *Tab) newButton(r widget.Rect) {
	if !t.kit.Compact && t.kit.Button("lessons/new", r, "New lesson", "Write a lesson of your own") {
		t.newLesson()
	}
}

// withEditorActions adds the editor's actions to the lesson's menu. A lesson that is being tried has only the way back.
func (t *Tab) withEditorActions(actions []panel.Action) []panel.Action {
	if t.authoring.editor != nil {
		return []panel.Action{{Text: backToEditor, Do: t.backToList}}
	}
	if t.kit.Compact { // which has no room for the editor
		return actions
	}
	edit := func() { t.edit(input.File{Lesson: t.lesson, Path: t.path()}, t.step) }
	detail := ""
	if t.path() == "" {
		detail = "as a copy"
	}
	return append(actions,
		panel.Action{Text: "Edit this lesson", Detail: detail, Do: edit},
		panel.Action{Text: "New lesson", Do: t.newLesson})
}

const backToEditor = "Back to editing"

// notice says, over the scene, if the lesson on show is not what its file has.
func (t *Tab) notice(area *widget.Rect) {
	k, back := t.kit, panel.Action{Text: backToEditor, Do: t.backToList}
	switch {
	case t.Unsaved():
		save := panel.Action{Text: "Save", Detail: "Save the lesson (Ctrl+S)", Do: func() { t.Take(command.Command{Action: command.SavePicture}) }}
		k.Notice("trying", area, k.Palette.Warning, "This is what a student sees. It is not saved.", back, save)
	case t.authoring.editor != nil:
		k.Notice("trying", area, k.Palette.Accent, "This is what a student sees.", back)
	case t.authoring.mistake != nil:
		k.Notice("mistake", area, k.Palette.Bad, editor.Kept(t.authoring.mistake))
	}
}
