package batch

import (
	"context"
	"sync"
	"sync/atomic"
	"time"
)

// WithTimeout is [context.WithTimeout] for one task of many, where 0 means no limit.
//
// It sets no timer until something waits on the context. The built-in engine only
// polls, and a timer would add a twentieth to the time of a typical puzzle.
func WithTimeout(ctx context.Context, limit time.Duration) (context.Context, context.CancelFunc) {
	if limit == 0 {
		return ctx, func() {}
	}
	d := &lazyDeadline{Context: ctx, at: time.Now().Add(limit)}
	return d, d.stop
}

// lazyDeadline answers Err from the clock, and makes a real deadline only for Done.
type lazyDeadline struct {
	context.Context // the parent
	at              time.Time
	stopped         atomic.Bool

	startTimer sync.Once
	timed      context.Context // nil until Done is called
	cancel     context.CancelFunc
}

func (d *lazyDeadline) Deadline() (time.Time, bool) { return d.at, true }

func (d *lazyDeadline) Done() <-chan struct{} {
	d.startTimer.Do(func() { d.timed, d.cancel = context.WithDeadline(d.Context, d.at) })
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
