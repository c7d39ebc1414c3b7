package cli

import (
	"context"
	"fmt"
	"os"

	"oddoku/internal/warn"
	"oddoku/puzzles/format"
)

// question is what a command asks of each puzzle.
type question struct {
	*batchFlags
	// answer prints the result, or returns the error to print in its place. It
	// neither changes nor keeps the input, whose memory the next puzzle may get.
	answer func(context.Context, input, *printer) error
	// paragraphs ends each puzzle's output with an empty line.
	paragraphs bool
}

// ask puts a question to each puzzle that the arguments name.
func (a *app) ask(ctx context.Context, args []string, q question) error {
	onTerminal := isTerminal(os.Stdout)
	answer := func(ctx context.Context, in input, out *printer) {
		err := in.err
		if err == nil {
			ctx, cancel := q.timeout.start(ctx)
			for _, warning := range a.admit(ctx, in) {
				out.warn(warning)
			}
			err = q.answer(ctx, in, out)
			if err != nil {
				err = fmt.Errorf("%s: %w", in, err)
			}
			cancel()
		}
		if err != nil {
			printFailure(out, err, q.style)
			if !onTerminal && !isTimeout(err) { // else the user has just seen it
				out.warn(err.Error())
			}
		}
		if q.paragraphs && q.style != jsonStyle {
			fmt.Fprintln(out)
		}
	}
	return inOrder(ctx, q.jobs, inputsBy(format.ReadRuns, args), func(ctx context.Context, in input, out *printer) {
		for more := true; more; more = ctx.Err() == nil && in.Advance() {
			answer(ctx, in, out)
		}
	}, a.print)
}

func printFailure(out *printer, err error, s style) {
	out.raise(statusOf(err))
	cause := format.Clean(err.Error())
	switch {
	case s == jsonStyle && isTimeout(err):
		printJSON(out, map[string]string{"error": "timeout"})
	case s == jsonStyle:
		printJSON(out, map[string]string{"error": cause})
	case isTimeout(err):
		fmt.Fprintln(out, "timeout")
	default:
		fmt.Fprintln(out, "error:", cause)
	}
}

// admit readies a puzzle for a command. It returns the reader's warnings and
// any sign of clues left out, of clues that say nothing, or of a rule that is
// told only in an import's text.
func (a *app) admit(ctx context.Context, in input) []string {
	var all []string
	add := func(warnings ...string) {
		for _, warning := range warnings {
			all = append(all, fmt.Sprintf("%s: warning: %s", in, warning))
		}
	}
	add(in.Warnings...)
	if warning := a.settleCandidates(ctx, in); warning != "" {
		add(warning)
	}
	add(warn.Vacuous(in.Game.Puzzle)...)
	if !in.Imported {
		return all
	}
	if doubt := a.solver.Vet(ctx, in.Game.Puzzle, in.Solution); doubt != "" {
		if notes := in.Game.Puzzle.Notes; notes != "" {
			doubt += "; its setter wrote: " + notes
		}
		add(doubt)
	}
	return all
}

// printTitle heads a puzzle's output in the formats meant for people.
func printTitle(out *printer, in input) {
	p := in.Game.Puzzle
	switch {
	case p.Title != "" && p.Author != "":
		fmt.Fprintf(out, "%s, by %s\n", format.Clean(p.Title), format.Clean(p.Author))
	case p.Title != "":
		fmt.Fprintln(out, format.Clean(p.Title))
	}
	if in.Imported && p.Notes != "" {
		fmt.Fprintln(out, format.Clean(p.Notes))
	}
}
