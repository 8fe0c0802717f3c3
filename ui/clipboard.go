package ui

import (
	"cmp"
	"errors"
	"fmt"

	"github.com/gimbal/gimbal/orient/notation"
	"github.com/gimbal/gimbal/ui/internal/widget"
)

// copied is what was last put on the clipboard. Bare numbers do not say their form, so
// it is kept for when they come back.
type copied struct {
	format, text string
	value        notation.Value
}

var codeTitles = map[string]string{
	"text": "Labelled text", "numbers": "Plain numbers", "json": "JSON", "latex": "LaTeX", "gimbal": "A gimbal command",
	"go": "Go: orient", "mathgl": "Go: mathgl", "scipy": "SciPy", "eigen": "Eigen", "matlab": "MATLAB",
	"tf2": "ROS tf2", "threejs": "three.js", "unity": "Unity", "unreal": "Unreal",
}

func (a *app) copyMenu(id widget.ID, r widget.Rect, v notation.Value) {
	names := notation.CodeNames()
	at, ok := a.gui.Menu(id, r, widget.Menu{Icon: widget.CopyIcon, Width: 220, Hint: "Copy as numbers, JSON, LaTeX or code", Items: func() (items []widget.Item) {
		group := "Copy as"
		for _, name := range names {
			if name == "go" {
				group = "Copy as code"
			}
			items = append(items, widget.Item{Group: group, Text: codeTitles[name], Checked: name == cmp.Or(a.copied.format, "text")})
		}
		return items
	}})
	if ok {
		a.copyValue(v, names[at])
	}
}

func (a *app) copyValue(v notation.Value, format string) {
	format = cmp.Or(format, "text")
	text, err := notation.Code(format, v)
	if err != nil {
		a.fail(err)
		return
	}
	a.copied = copied{format, text, v}
	a.copyText(text, fmt.Sprintf("%v: %s", v.Form, codeTitles[format]))
}

func (a *app) copyText(text, what string) {
	a.background(func() func() { return a.unless(a.copy(text), func() { a.note("Copied %s", what) }) })
}

func (a *app) fetchClipboard() {
	a.background(func() func() {
		text, err := a.paste()
		return a.unless(err, func() { a.handle(widget.Event{Kind: widget.Pasted, Text: text, Pointer: a.pointer}) })
	})
}

// pasteText applies text that describes itself, and offers the readings of any that does not.
func (a *app) pasteText(text string) {
	if a.offer = nil; a.tab == compareTab {
		a.pasteInCompare(text)
		return
	}
	v, err := notation.ReadNear(text, a.scene.Form().In(a.scene.Unit))
	if focused := a.readouts.focused.Form; focused.Len() > 3 {
		if own, ownErr := notation.Read(text, focused); ownErr == nil && own.Form == focused {
			v, err = own, nil
			v.Notes = append([]string{fmt.Sprintf("read as %v, like the readout in focus", focused)}, v.Notes...)
		}
	}
	if text == a.copied.text && text != "" {
		v, err = a.copied.value, nil
	}
	if open, ok := errors.AsType[*notation.AmbiguousError](err); ok && len(open.Readings) > 0 {
		a.offerReadings(open, a.apply)
	} else if err != nil {
		a.fail(fmt.Errorf("cannot paste: %w", err))
	} else if a.apply(v); len(v.Notes) == 0 {
		a.note("Read as %v", v.Form)
	}
}
