package ui

import (
	"io/fs"
	"slices"
	"strings"
	"time"

	"github.com/hajimehoshi/ebiten/v2"
	"github.com/hajimehoshi/ebiten/v2/inpututil"

	"github.com/gimbal/gimbal/render/paint"
	"github.com/gimbal/gimbal/ui/internal/widget"
)

const repeatAfter, repeatEvery = 400 * time.Millisecond, 35 * time.Millisecond

var namedKeys = map[ebiten.Key]widget.Key{
	ebiten.KeyEnter: widget.Enter, ebiten.KeyNumpadEnter: widget.Enter, ebiten.KeyEscape: widget.Escape, ebiten.KeyTab: widget.Tab,
	ebiten.KeyBackspace: widget.Backspace, ebiten.KeyDelete: widget.Delete,
	ebiten.KeyArrowLeft: widget.Left, ebiten.KeyArrowRight: widget.Right, ebiten.KeyArrowUp: widget.Up, ebiten.KeyArrowDown: widget.Down,
	ebiten.KeyHome: widget.Home, ebiten.KeyEnd: widget.End, ebiten.KeyPageUp: widget.PageUp, ebiten.KeyPageDown: widget.PageDown,
	ebiten.KeyF1: widget.F1, ebiten.KeyF11: widget.F11,
}

// input turns the state of Ebitengine's mouse and keyboard into events.
type input struct {
	pointer   paint.Point
	held      [ebiten.MouseButtonMax + 1]bool
	repeating *ebiten.Key
	repeatAt  time.Duration
}

// events returns what has happened since the last frame. Ebitengine does not keep their
// order, so they come in the likeliest: the pointer, then text, then the keys that end it.
func (in *input) events(now time.Duration) (events []widget.Event) {
	base := widget.Event{Shift: ebiten.IsKeyPressed(ebiten.KeyShift)}
	base.Pointer.X, base.Pointer.Y = ebiten.CursorPositionF()
	add := func(kind widget.Kind, key widget.Key, text string) {
		event := base
		event.Kind, event.Key, event.Text = kind, key, text
		events = append(events, event)
	}
	if base.Pointer != in.pointer {
		in.pointer = base.Pointer
		add(widget.Nothing, 0, "")
	}
	for button, press := range map[ebiten.MouseButton]widget.Kind{ebiten.MouseButtonLeft: widget.Press, ebiten.MouseButtonRight: widget.RightPress} {
		// A button counts as down for the whole frame of its press, even if it is up again.
		released := inpututil.IsMouseButtonJustReleased(button)
		if in.held[button] && (released || !ebiten.IsMouseButtonPressed(button)) {
			add(widget.Release, 0, "")
			in.held[button], released = false, false
		}
		if inpututil.IsMouseButtonJustPressed(button) {
			add(press, 0, "")
			if in.held[button] = !released; released {
				add(widget.Release, 0, "")
			}
		}
	}
	if across, along := ebiten.Wheel(); across != 0 || along != 0 {
		if base.Wheel = along; along == 0 && base.Shift { // macOS turns the wheel sideways under Shift
			base.Wheel = across
		}
		add(widget.Wheel, 0, "")
	}

	// Windows reports AltGr, which types letters, as Ctrl with Alt.
	command := (ebiten.IsKeyPressed(ebiten.KeyControl) || ebiten.IsKeyPressed(ebiten.KeyMeta)) && !ebiten.IsKeyPressed(ebiten.KeyAlt)
	typed, pressed := ebiten.AppendInputChars(nil), inpututil.AppendJustPressedKeys(nil)
	for _, r := range typed {
		add(widget.Typed, 0, string(r))
	}
	for _, key := range pressed {
		if named, ok := namedKeys[key]; ok {
			add(widget.KeyPress, named, "")
			if named <= widget.Backspace && named >= widget.Down {
				in.repeating, in.repeatAt = &key, now+repeatAfter
			}
		}
	}
	for _, key := range pressed {
		if letter := letterOf(key); command && letter != 0 && !strings.ContainsRune(string(typed), rune(letter)) {
			add(widget.KeyPress, letter, "")
		}
	}
	if in.repeating != nil && !ebiten.IsKeyPressed(*in.repeating) {
		in.repeating = nil
	} else if in.repeating != nil && now >= in.repeatAt {
		in.repeatAt = now + repeatEvery/2
		add(widget.KeyPress, namedKeys[*in.repeating], "")
	}
	return events
}

// watching reports whether a key or a button is down, which takes frames to follow.
func (in *input) watching() bool { return in.repeating != nil || slices.Contains(in.held[:], true) }

// letterOf returns what a key types in the user's layout, or its place on a US keyboard if
// that is no Latin letter.
func letterOf(key ebiten.Key) widget.Key {
	if key >= ebiten.KeyDigit1 && key <= ebiten.KeyDigit4 {
		return '1' + widget.Key(key-ebiten.KeyDigit1)
	}
	if name := strings.ToLower(ebiten.KeyName(key)); len(name) == 1 {
		return widget.Key(name[0])
	}
	if name := strings.ToLower(key.String()); len(name) == 1 {
		return widget.Key(name[0])
	}
	return 0
}

func droppedFiles() (paths []string) {
	dropped := ebiten.DroppedFiles()
	if dropped == nil {
		return nil
	}
	entries, _ := fs.ReadDir(dropped, ".") // what cannot be listed cannot be opened
	for _, entry := range entries {
		if file, ok := entry.(ebiten.AbsPather); ok {
			paths = append(paths, file.AbsPath())
		}
	}
	return paths
}
