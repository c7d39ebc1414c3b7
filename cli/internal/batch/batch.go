// Package batch does a stream of tasks on several goroutines, and delivers what they
// print in the order of the tasks. Its memory is bounded however long the stream is,
// and no answer waits for the next task to arrive, so a command can sit in a pipe.
//
//	reader ── tasks ──▶ workers ── a channel for each chunk ──▶ the caller's deliver
//	                       └────── order: those channels, in turn ──────▲
//
// A worker takes a chunk of neighbouring tasks, and under the same lock puts a new
// channel for their output in the queue called order. So that queue has the order of the
// input, whichever worker finishes first. The caller drains one channel after another.
// Every channel is bounded, so a worker that gets too far ahead simply blocks.
//
//	batch.go     [InOrder], and its reader and workers
//	printer.go   what a task prints to
//	deadline.go  a timeout that is cheap enough to set for each task
//	signal.go    stopping cleanly at a signal
package batch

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

	// These bound the memory in use.
	tasksAhead  = 2 * maxChunk // read, but not yet taken
	chunksAhead = 64           // taken, but not yet delivered
	piecesAhead = 2            // of one chunk's output
	maxJobs     = 256
)

// InOrder does tasks on so many goroutines, and hands what they print to deliver, in
// the order of the tasks and as soon as it can. Deliver runs on the caller's goroutine,
// and tasks is ranged over on another.
//
// The batch stops early when deliver fails, ctx ends or a signal arrives, and returns
// that error once the workers have stopped.
func InOrder[T any](
	ctx context.Context,
	jobs int,
	tasks iter.Seq[T],
	do func(context.Context, T, *Printer),
	deliver func(Output) error,
) error {
	ctx, stop := untilSignal(ctx)
	defer stop()
	b := &batch[T]{
		tasks: make(chan T, tasksAhead),
		order: make(chan chan Output, chunksAhead),
		do:    do,
	}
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
		for piece := range chunk {
			if err != nil || ctx.Err() != nil {
				continue // the output is still drained, or a worker could block for ever
			}
			err = deliver(piece)
			if err != nil {
				stop()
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
	order  chan chan Output // the output of each chunk
	taking sync.Mutex       // held from taking a chunk until it has its place in order
	do     func(context.Context, T, *Printer)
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

// work does one chunk after another, until there are no more tasks.
func (b *batch[T]) work(ctx context.Context) {
	var chunk []T
	size := 1
	lastOutputSize := 0
	for {
		out := &Printer{pieces: make(chan Output, piecesAhead)}
		chunk = b.take(ctx, chunk, size, out.pieces)
		if len(chunk) == 0 {
			return
		}
		// This lets the reader refill the tasks at once, before every worker has to sleep on it.
		runtime.Gosched()

		out.Results = make([]byte, 0, lastOutputSize)
		started := time.Now()
		for _, task := range chunk {
			if ctx.Err() == nil {
				b.do(ctx, task, out)
				out.Tasks++
			}
		}
		size = nextChunkSize(size, len(chunk), time.Since(started))
		lastOutputSize = len(out.Results)
		out.flush()
		close(out.pieces)
	}
}

// nextChunkSize doubles the size after a quick chunk. After a slow one it shrinks sharply,
// so that hard tasks are spread over the workers and their answers are not held up.
func nextChunkSize(size, taken int, took time.Duration) int {
	if took > chunkTime {
		return max(1, taken/4)
	}
	return min(2*size, maxChunk)
}

// take waits for one task, adds those that are ready up to size, and gives their output
// its place in the order. It returns none at the end. The chunk reuses the spare's memory.
func (b *batch[T]) take(ctx context.Context, spare []T, size int, output chan Output) []T {
	chunk := slices.Grow(spare[:0], size)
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
	// Only the holder of the lock receives, so none of these can block.
	for range min(size-1, len(b.tasks)) {
		chunk = append(chunk, <-b.tasks)
	}
	b.order <- output
	return chunk
}
