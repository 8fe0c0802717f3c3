//go:build !js

package ui

import (
	"os"
	"os/signal"
	"syscall"

	"github.com/gimbal/gimbal/orient/notation"
	"github.com/gimbal/gimbal/ui/internal/export/slides"
	"github.com/gimbal/gimbal/ui/internal/host"
	"github.com/gimbal/gimbal/ui/internal/window"
)

func runOnHost(start Start) (notation.Value, error) {
	w, err := window.New()
	if err != nil {
		return notation.Value{}, err
	}
	p := newProgram(start.Scene, host.Desktop(), w.Wake)
	p.saver.PDF = slides.Write // which the browser's build leaves out, to be smaller
	if err := p.open(start); err != nil {
		return notation.Value{}, err
	}
	interrupts := make(chan os.Signal, 1)
	signal.Notify(interrupts, os.Interrupt, syscall.SIGTERM)
	go func() {
		<-interrupts
		signal.Stop(interrupts) // a second one ends the program at once
		p.jobs.Report(p.shell.Quit)
	}()
	if err := w.Run(p.shell, p.preferences); err != nil {
		return notation.Value{}, err
	}
	return p.shell.Close(), nil
}
