package ui

import (
	"github.com/gimbal/gimbal/orient/notation"
	"github.com/gimbal/gimbal/ui/internal/host"
	"github.com/gimbal/gimbal/ui/internal/prefs"
	"github.com/gimbal/gimbal/ui/internal/window"
)

func runOnHost(start Start) (notation.Value, error) {
	h, canvas := host.Browser(), window.NewCanvas()
	start.Scene.Light = start.Scene.Light || host.PrefersLight()     // until the visitor chooses a theme
	if settings, err := prefs.LoadSettings(h.Settings); err == nil { // the preferences report a failure
		start.Scene = settings.Apply(start.Scene)
	}
	p := newProgram(start.Scene, h, canvas.Wake)
	if err := p.open(start); err != nil {
		return notation.Value{}, err
	}
	p.shell.JoinPage()
	canvas.Show(p.shell, p.kit)
	select {}
}
