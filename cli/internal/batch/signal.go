package batch

import (
	"context"
	"os"
	"os/signal"
	"syscall"
	"time"
)

// cleanUpTime is how long further signals are held off, since they often come in pairs.
const cleanUpTime = 500 * time.Millisecond

// untilSignal returns a context that a signal ends, so that child processes and temporary
// files are cleared away before the program exits. After cleanUpTime, a further signal
// ends the program even if it is stuck writing to a full pipe.
func untilSignal(ctx context.Context) (context.Context, context.CancelFunc) {
	signals := []os.Signal{syscall.SIGTERM, syscall.SIGPIPE}
	for _, s := range []os.Signal{os.Interrupt, syscall.SIGHUP} {
		if !signal.Ignored(s) { // to listen for it would undo nohup, which has it ignored
			signals = append(signals, s)
		}
	}
	ctx, stop := signal.NotifyContext(ctx, signals...)
	context.AfterFunc(ctx, func() { time.AfterFunc(cleanUpTime, stop) })
	return ctx, stop
}
