package batch

import (
	"context"
	"os/signal"
	"syscall"
	"time"

	"oddoku/internal/signals"
)

// cleanUpTime is how long further signals are held off, since they often come in pairs.
const cleanUpTime = 500 * time.Millisecond

// untilSignal returns a context that a signal ends, so that child processes and temporary
// files are cleared away before the program exits. After cleanUpTime, a further signal
// ends the program even if it is stuck writing to a full pipe.
func untilSignal(ctx context.Context) (context.Context, context.CancelFunc) {
	ctx, stop := signal.NotifyContext(ctx, append(signals.Stopping(), syscall.SIGPIPE)...)
	context.AfterFunc(ctx, func() { time.AfterFunc(cleanUpTime, stop) })
	return ctx, stop
}
