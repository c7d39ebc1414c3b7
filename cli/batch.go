package cli

import (
	"context"
	"iter"
	"runtime"
	"slices"
	"sync"
	"time"
)

const (
	// A worker takes tasks in chunks, since handing over an easy puzzle costs a
	// good part of solving it. Chunks grow while they finish within chunkTime.
	chunkTime = time.Millisecond
	maxChunk  = 128
	// readAhead and chunksAhead bound memory, however long the input is.
	readAhead   = 2 * maxChunk
	chunksAhead = 64
	maxJobs     = 256
)

// inOrder does tasks on several goroutines, and hands what they print to
// deliver in the order of the tasks, as soon as it can.
func inOrder[T any](ctx context.Context, jobs int, tasks iter.Seq[T], do func(context.Context, T, *printer), deliver func(printed) error) error {
	ctx, stop := untilSignal(ctx)
	defer stop()
	b := &batch[T]{tasks: make(chan T, readAhead), order: make(chan chan printed, chunksAhead), do: do}
	// Nothing waits for the reader, which may be stuck on a silent pipe.
	go b.read(ctx, tasks)
	var workers sync.WaitGroup
	for range min(jobs, maxJobs) {
		workers.Go(func() { b.work(ctx) })
	}
	go func() {
		workers.Wait()
		close(b.order)
	}()

	var err error
	for chunk := range b.order {
		for text := range chunk {
			if err == nil && ctx.Err() == nil {
				err = deliver(text)
				if err != nil {
					stop()
				}
			}
		}
	}
	if err != nil {
		return err
	}
	return ctx.Err()
}

type batch[T any] struct {
	tasks  chan T
	taking sync.Mutex        // held from taking a chunk until it has its place in order
	order  chan chan printed // the output of each chunk
	do     func(context.Context, T, *printer)
}

func (b *batch[T]) read(ctx context.Context, tasks iter.Seq[T]) {
	defer close(b.tasks)
	for task := range tasks {
		select {
		case b.tasks <- task:
		case <-ctx.Done():
			return
		}
	}
}

func (b *batch[T]) work(ctx context.Context) {
	var chunk []T
	for size, room := 1, 0; ; {
		out := &printer{pieces: make(chan printed, 2)}
		chunk = b.take(ctx, slices.Grow(chunk[:0], size), size, out)
		if len(chunk) == 0 {
			return
		}
		runtime.Gosched()                   // lets the reader refill now, before every worker has to sleep on it
		out.results = make([]byte, 0, room) // as much as the last chunk took
		started := time.Now()
		for _, task := range chunk {
			if ctx.Err() == nil {
				b.do(ctx, task, out)
				out.tasks++
			}
		}
		size = min(2*size, maxChunk)
		if time.Since(started) > chunkTime {
			size = max(1, len(chunk)/4)
		}
		room = len(out.results)
		out.flush()
		close(out.pieces)
	}
}

// take waits for one task, and adds those that are ready, up to size.
func (b *batch[T]) take(ctx context.Context, chunk []T, size int, out *printer) []T {
	b.taking.Lock()
	defer b.taking.Unlock()
	select {
	case task, ok := <-b.tasks:
		if !ok {
			return nil
		}
		chunk = append(chunk, task)
	case <-ctx.Done():
		return nil
	}
	for range min(size-1, len(b.tasks)) {
		chunk = append(chunk, <-b.tasks)
	}
	b.order <- out.pieces
	return chunk
}
