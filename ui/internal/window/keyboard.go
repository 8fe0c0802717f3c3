//go:build !js

package window

import (
	"slices"
	"strings"
	"time"

	"github.com/hajimehoshi/ebiten/v2"
	"github.com/hajimehoshi/ebiten/v2/inpututil"

	"github.com/gimbal/gimbal/ui/internal/widget"
)

const repeatAfter, repeatEvery = 400 * time.Millisecond, 35 * time.Millisecond

var namedKeys = map[ebiten.Key]widget.Key{
	ebiten.KeyEnter: widget.Enter, ebiten.KeyNumpadEnter: widget.Enter, ebiten.KeyEscape: widget.Escape, ebiten.KeyTab: widget.Tab,
	ebiten.KeyBackspace: widget.Backspace, ebiten.KeyDelete: widget.Delete,
	ebiten.KeyArrowLeft: widget.Left, ebiten.KeyArrowRight: widget.Right, ebiten.KeyArrowUp: widget.Up, ebiten.KeyArrowDown: widget.Down,
	ebiten.KeyHome: widget.Home, ebiten.KeyEnd: widget.End, ebiten.KeyPageUp: widget.PageUp, ebiten.KeyPageDown: widget.PageDown,
	ebiten.KeyF1: widget.F1, ebiten.KeyF5: widget.F5, ebiten.KeyF6: widget.F6, ebiten.KeyF11: widget.F11,
}

type keyboard struct {
	repeating *ebiten.Key
	repeatAt  time.Duration
}

func (k *keyboard) appendEvents(events []widget.Event, now time.Duration) []widget.Event {
	typed, pressed := ebiten.AppendInputChars(nil), inpututil.AppendJustPressedKeys(nil)
	for _, r := range typed {
		events = append(events, widget.Event{Kind: widget.Typed, Text: string(r), Key: placeOfTyped(r, pressed)})
	}
	for _, key := range pressed {
		named, ok := namedKeys[key]
		if ok {
			events = append(events, widget.Event{Kind: widget.KeyPress, Key: named})
		}
		erases := named == widget.Backspace || named == widget.Delete
		if named.IsArrow() || erases {
			k.repeating, k.repeatAt = &key, now+repeatAfter
		}
	}
	if controlDown() {
		for _, key := range pressed {
			if letter := letterOf(key); letter != 0 && !slices.Contains(typed, rune(letter)) {
				events = append(events, widget.Event{Kind: widget.KeyPress, Key: letter})
			}
		}
	}
	switch {
	case k.repeating == nil:
	case !ebiten.IsKeyPressed(*k.repeating):
		k.repeating = nil
	case now >= k.repeatAt:
		k.repeatAt = now + repeatEvery/2
		events = append(events, widget.Event{Kind: widget.KeyPress, Key: namedKeys[*k.repeating]})
	}
	return events
}

// controlDown reports whether Ctrl or Cmd is down. Windows reports AltGr, which types letters, as Ctrl with Alt.
func controlDown() bool {
	return (ebiten.IsKeyPressed(ebiten.KeyControl) || ebiten.IsKeyPressed(ebiten.KeyMeta)) && !ebiten.IsKeyPressed(ebiten.KeyAlt)
}

// placeOf returns the letter or digit that a US keyboard has in a key's place, or 0.
func placeOf(key ebiten.Key) widget.Key {
	if name := strings.TrimPrefix(key.String(), "Digit"); len(name) == 1 {
		return widget.Key(strings.ToLower(name)[0])
	}
	return 0
}

// placeOfTyped returns the place of the key that typed a character, or 0 if that is not known.
// A character that comes with no press is the repeat of a key that is still down.
func placeOfTyped(r rune, pressed []ebiten.Key) widget.Key {
	if len(pressed) == 0 {
		pressed = inpututil.AppendPressedKeys(nil)
	}
	keys := slices.DeleteFunc(slices.Clone(pressed), func(key ebiten.Key) bool { return ebiten.KeyName(key) == "" })
	if named := slices.IndexFunc(keys, func(key ebiten.Key) bool { return strings.EqualFold(ebiten.KeyName(key), string(r)) }); named >= 0 {
		keys = keys[named : named+1]
	}
	switch {
	case len(keys) != 1:
		return 0
	case placeOf(keys[0]) == 0:
		return widget.Elsewhere
	}
	return placeOf(keys[0])
}

// letterOf returns what a key types in the user's layout, or its place on a US keyboard if
// that is no Latin letter. The digits that have a meaning keep their places.
func letterOf(key ebiten.Key) widget.Key {
	name := strings.ToLower(ebiten.KeyName(key))
	isDigit := key >= ebiten.KeyDigit0 && key <= ebiten.KeyDigit4
	if len(name) != 1 || isDigit {
		return placeOf(key)
	}
	return widget.Key(name[0])
}
