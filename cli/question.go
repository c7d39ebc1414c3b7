package cli

import (
	"context"
	"fmt"
	"os"

	"oddoku/cli/internal/batch"
	"oddoku/cli/internal/console"
	"oddoku/cli/internal/exit"
	"oddoku/cli/internal/input"
	"oddoku/puzzles/format"
)

// answerFunc prints the result for one puzzle, or returns the error to print in its place.
// It runs on many goroutines at once. It must neither change nor keep the puzzle, whose
// memory the next one may get.
type answerFunc func(context.Context, input.Puzzle, *batch.Printer) error

// question is what a command asks of each puzzle.
type question struct {
	batchFlags
	answer     answerFunc
	paragraphs bool // each puzzle's output ends with an empty line, unless it is JSON
}

// ask puts a question to each puzzle that the arguments name. Every puzzle gets an answer
// or an error on standard output, so that a script can match them up by their order.
func (a *app) ask(ctx context.Context, args []string, q question) error {
	s := &asker{question: q, app: a, onTerminal: console.IsTerminal(os.Stdout)}
	return batch.InOrder(ctx, q.jobs, input.Runs(args), s.answerRun, a.print)
}

// asker is a question on its way through a batch.
type asker struct {
	question
	app        *app
	onTerminal bool // standard output is a terminal
}

// answerRun answers for each puzzle of a run, which is one task of the batch.
func (s *asker) answerRun(ctx context.Context, in input.Puzzle, out *batch.Printer) {
	for {
		if err := s.answerOne(ctx, in, out); err != nil {
			s.printFailure(out, err)
		}
		if s.paragraphs && s.style != jsonStyle {
			fmt.Fprintln(out)
		}
		if ctx.Err() != nil {
			return
		}
		hasNext := in.Advance()
		if !hasNext {
			return
		}
	}
}

func (s *asker) answerOne(ctx context.Context, in input.Puzzle, out *batch.Printer) error {
	if in.Err != nil {
		return in.Err
	}
	ctx, cancel := batch.WithTimeout(ctx, s.timeout)
	defer cancel()
	for _, warning := range s.app.prepare(ctx, in) {
		out.Warn(warning)
	}
	if err := s.answer(ctx, in, out); err != nil {
		return fmt.Errorf("%s: %w", in, err)
	}
	return nil
}

type errorJSON struct {
	Error string `json:"error"`
}

// printFailure prints an error in the place of an answer.
func (s *asker) printFailure(out *batch.Printer, err error) {
	out.Status.Raise(exit.StatusOf(err))
	if exit.IsTimeout(err) {
		if s.style == jsonStyle {
			batch.PrintJSON(out, errorJSON{Error: "timeout"})
		} else {
			fmt.Fprintln(out, "timeout")
		}
		return
	}
	cause := format.Clean(err.Error())
	if s.style == jsonStyle {
		batch.PrintJSON(out, errorJSON{Error: cause})
	} else {
		fmt.Fprintln(out, "error:", cause)
	}
	// In a pipe or a file the user would not see it, so it goes to standard error too.
	if !s.onTerminal {
		out.Warn(err.Error())
	}
}
