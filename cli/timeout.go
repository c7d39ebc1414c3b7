package cli

import (
	"context"
	"errors"
	"fmt"
	"sync"
	"sync/atomic"
	"time"

	"github.com/spf13/cobra"
)

// timeout is the time allowed for each puzzle, or 0 for no limit.
type timeout time.Duration

func (t *timeout) addTo(cmd *cobra.Command) {
	*t = timeout(time.Minute)
	cmd.Flags().Var(t, "timeout", "for each puzzle, 0 for no limit")
}

func (t *timeout) String() string { return fmt.Sprintf("%gs", time.Duration(*t).Seconds()) }
func (t *timeout) Type() string   { return "TIME" }

func (t *timeout) Set(text string) error {
	d, err := time.ParseDuration(text)
	if err != nil || d < 0 {
		return errors.New("give a time such as 500ms, 10s or 2m, or 0 for no limit")
	}
	*t = timeout(d)
	return nil
}

func (t *timeout) start(ctx context.Context) (context.Context, context.CancelFunc) {
	if *t == 0 {
		return ctx, func() {}
	}
	d := &lazyDeadline{Context: ctx, at: time.Now().Add(time.Duration(*t))}
	return d, d.stop
}

// lazyDeadline is [context.WithDeadline] that sets no timer until something
// waits on it. The built-in engine only polls, and a timer would add a twentieth to
// the time of a typical puzzle.
type lazyDeadline struct {
	context.Context
	at      time.Time
	stopped atomic.Bool
	once    sync.Once
	timed   context.Context
	cancel  context.CancelFunc
}

func (d *lazyDeadline) Deadline() (time.Time, bool) { return d.at, true }

func (d *lazyDeadline) Done() <-chan struct{} {
	d.once.Do(func() { d.timed, d.cancel = context.WithDeadline(d.Context, d.at) })
	return d.timed.Done()
}

func (d *lazyDeadline) Err() error {
	switch {
	case time.Until(d.at) <= 0:
		return context.DeadlineExceeded
	case d.stopped.Load():
		return context.Canceled
	default:
		return d.Context.Err()
	}
}

func (d *lazyDeadline) stop() {
	d.stopped.Store(true)
	if d.cancel != nil {
		d.cancel()
	}
}
