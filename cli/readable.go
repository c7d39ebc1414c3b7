package cli

import (
	"context"
	"fmt"
	"iter"
	"os"
	"time"

	"oddoku/puzzles/format"
)

// importCheckTime bounds the solve behind an import's warnings, in the commands
// that have no --timeout because they solve nothing else.
const importCheckTime = 5 * time.Second

// readable yields the puzzles that can be read, for the commands whose output
// is a file. They have no place there for an error, so it goes to standard error.
func (a *app) readable(ctx context.Context, args []string) iter.Seq[input] {
	return func(yield func(input) bool) {
		for in := range inputs(args) {
			if in.err != nil {
				a.complain(in.err)
				continue
			}
			a.printWarnings(ctx, in)
			if !yield(in) {
				return
			}
		}
	}
}

func (a *app) complain(err error) {
	a.status = max(a.status, statusOf(err))
	say(err.Error())
}

// printWarnings admits a puzzle, with its warnings on standard error.
func (a *app) printWarnings(ctx context.Context, in input) {
	ctx, cancel := context.WithTimeout(ctx, importCheckTime)
	defer cancel()
	for _, warning := range a.admit(ctx, in) {
		say(warning)
	}
}

func say(message string) { fmt.Fprintln(os.Stderr, "oddoku:", format.Clean(message)) }
