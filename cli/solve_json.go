package cli

import (
	"context"
	"fmt"
	"io"

	"oddoku/cli/internal/batch"
	"oddoku/cli/internal/exit"
	"oddoku/cli/internal/input"
	"oddoku/cli/internal/spool"
	"oddoku/puzzles"
	"oddoku/solver"
)

// The answer of 'solve --format json' is {"status":"solved","solutions":["…","…"]}. There
// may be millions of solutions, so it is written piece by piece and not by encoding/json.
const (
	solveJSONHead = `{"status":"%s","solutions":[`
	solveJSONTail = "]}\n"
)

// solveStatus is how a search ended.
type solveStatus string

const (
	statusSolved  solveStatus = "solved"
	statusNone    solveStatus = "none"
	statusTimeout solveStatus = "timeout"
)

// answerAsJSON must print the status before the solutions. With no timeout, the built-in
// engine's first solution settles that. Otherwise only the end of the search does.
func (c *solveCmd) answerAsJSON(ctx context.Context, in input.Puzzle, out *batch.Printer) error {
	if c.all && c.timeout == 0 && c.options.Engine == solver.Builtin {
		return c.streamJSON(ctx, in, out)
	}
	return c.spoolJSON(ctx, in, out)
}

// streamJSON prints each solution as it is found.
func (c *solveCmd) streamJSON(ctx context.Context, in input.Puzzle, out *batch.Printer) error {
	var list solutionList
	_, err := c.search(ctx, in, out, func(out *batch.Printer, solution puzzles.Grid[puzzles.Digit]) {
		if list.isEmpty() {
			fmt.Fprintf(out, solveJSONHead, statusSolved)
		}
		_, _ = out.Write(list.next(solution)) // a printer never fails
	})
	if list.isEmpty() {
		if err != nil {
			return err
		}
		fmt.Fprintf(out, solveJSONHead, statusNone)
	}
	fmt.Fprint(out, solveJSONTail)
	return err
}

// spoolJSON holds the solutions back until the search has ended.
func (c *solveCmd) spoolJSON(ctx context.Context, in input.Puzzle, out *batch.Printer) error {
	// A spool that runs out of room must stop the search. One solution never fills it.
	stopSearch := func() {}
	if c.all {
		ctx, stopSearch = context.WithCancel(ctx)
	}
	defer stopSearch()

	var held spool.Spool
	defer held.Discard()
	var list solutionList
	var spoolErr error
	result, err := c.search(ctx, in, out, func(_ *batch.Printer, solution puzzles.Grid[puzzles.Digit]) {
		if _, err := held.Write(list.next(solution)); err != nil {
			spoolErr = err
			stopSearch()
		}
	})

	status := statusSolved
	switch {
	case spoolErr != nil:
		return spoolErr
	case exit.IsTimeout(err):
		status = statusTimeout
		out.Status.Raise(exit.GaveUp)
	case err != nil:
		return err
	case result.Count == 0:
		status = statusNone
	}
	solutions, err := held.Reader()
	if err != nil {
		return err
	}
	fmt.Fprintf(out, solveJSONHead, status)
	_, err = io.Copy(out, solutions)
	fmt.Fprint(out, solveJSONTail)
	return err
}

// solutionList makes the items of a JSON list of solutions, one at a time in the same memory.
type solutionList struct {
	item []byte // the last one; nil before the first
}

func (l *solutionList) isEmpty() bool { return l.item == nil }

// next returns a solution in quotes, after a comma unless it is the first.
func (l *solutionList) next(solution puzzles.Grid[puzzles.Digit]) []byte {
	item := l.item[:0]
	if !l.isEmpty() {
		item = append(item, ',')
	}
	item = append(item, '"')
	item = appendDigits(item, solution)
	item = append(item, '"')
	l.item = item
	return item
}
