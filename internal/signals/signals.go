// Package signals lists the signals on which the commands and the screen stop.
package signals

import (
	"os"
	"os/signal"
	"syscall"
)

// Stopping returns the signals that tell the program to stop. It leaves out an
// interrupt or a hang-up that was set to be ignored, as by nohup, since listening
// for it would undo that.
func Stopping() []os.Signal {
	signals := []os.Signal{syscall.SIGTERM}
	for _, s := range []os.Signal{os.Interrupt, syscall.SIGHUP} {
		if !signal.Ignored(s) {
			signals = append(signals, s)
		}
	}
	return signals
}
