//go:build !js

package window

import (
	"io/fs"
	"slices"
	"time"

	"github.com/hajimehoshi/ebiten/v2"
	"github.com/hajimehoshi/ebiten/v2/inpututil"

	"github.com/gimbal/gimbal/render/paint"
	"github.com/gimbal/gimbal/ui/internal/widget"
)

// input turns the state of Ebitengine's mouse and keyboard into events.
type input struct {
	pointer  paint.Point
	held     [ebiten.MouseButtonMax + 1]bool
	keyboard keyboard
}

// events returns what has happened since the last frame. Ebitengine does not keep their
// order, so they come in the likeliest: the pointer, then text, then the keys that end it.
func (in *input) events(now time.Duration) (events []widget.Event) {
	shift := ebiten.IsKeyPressed(ebiten.KeyShift)
	var pointer paint.Point
	pointer.X, pointer.Y = ebiten.CursorPositionF()
	if pointer != in.pointer {
		in.pointer = pointer
		events = append(events, widget.Event{})
	}
	events = in.appendButton(events, ebiten.MouseButtonLeft, widget.Press)
	events = in.appendButton(events, ebiten.MouseButtonRight, widget.RightPress)
	across, along := ebiten.Wheel()
	if along == 0 && shift { // macOS turns the wheel sideways under Shift
		along = across
	}
	if along != 0 {
		events = append(events, widget.Event{Kind: widget.Wheel, Wheel: along})
	}
	events = in.keyboard.appendEvents(events, now)
	for i := range events {
		events[i].Pointer, events[i].Shift, events[i].Ctrl = pointer, shift, controlDown()
	}
	return events
}

func (in *input) appendButton(events []widget.Event, button ebiten.MouseButton, press widget.Kind) []widget.Event {
	// A button counts as down for the whole frame of its press, even if it is up again.
	released := inpututil.IsMouseButtonJustReleased(button)
	isUp := released || !ebiten.IsMouseButtonPressed(button)
	if in.held[button] && isUp {
		events = append(events, widget.Event{Kind: widget.Release})
		in.held[button], released = false, false
	}
	if inpututil.IsMouseButtonJustPressed(button) {
		events = append(events, widget.Event{Kind: press})
		in.held[button] = !released
		if released {
			events = append(events, widget.Event{Kind: widget.Release})
		}
	}
	return events
}

// anyDown reports whether a key or a button is down, which takes frames to follow.
func (in *input) anyDown() bool {
	return in.keyboard.repeating != nil || slices.Contains(in.held[:], true)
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
