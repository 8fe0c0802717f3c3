//go:build !js

package save

import (
	"os"
	"os/signal"
	"syscall"
)

// Interrupts returns the signals that ask a program to end. It is to finish its files then, or call [Abandon].
func Interrupts() []os.Signal {
	signals := []os.Signal{os.Interrupt, syscall.SIGTERM}
	if !signal.Ignored(syscall.SIGHUP) { // catching it would undo nohup
		signals = append(signals, syscall.SIGHUP)
	}
	return signals
}
