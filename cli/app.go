package cli

import (
	"context"
	"iter"
	"time"

	"oddoku/cli/internal/batch"
	"oddoku/cli/internal/console"
	"oddoku/cli/internal/exit"
	"oddoku/cli/internal/input"
	"oddoku/internal/warn"
	"oddoku/solver"
)

// app is what the commands share.
type app struct {
	solver            *solver.Solver
	status            exit.Status // the highest so far
	candidatesAsClues bool        // the value of --candidates-as-clues
}

// complain prints an error on standard error, and raises the exit status.
func (a *app) complain(err error) {
	a.status.Raise(exit.StatusOf(err))
	console.Say(err.Error())
}

// print delivers a batch's output to the standard streams.
func (a *app) print(o batch.Output) error {
	a.status.Raise(o.Status)
	return o.Print()
}

// prepare readies a puzzle for any command. It makes clues of the candidates if the flag
// says so, and returns the warnings: the reader's own, and any sign of clues that were left
// out, of clues that say nothing, or of a rule that is told only in an import's text.
func (a *app) prepare(ctx context.Context, in input.Puzzle) (warnings []string) {
	add := func(texts ...string) {
		for _, text := range texts {
			warnings = append(warnings, in.Warning(text))
		}
	}
	add(in.Warnings...)
	if a.candidatesAsClues {
		in.TakeCandidates()
	}
	if in.HasCandidates && hasSeveralSolutions(ctx, a.solver, in) {
		add(candidatesWarning)
	}
	add(warn.Vacuous(in.Game.Puzzle)...)
	if !in.Imported {
		return warnings
	}
	if doubt := a.solver.Vet(ctx, in.Game.Puzzle, in.Solution); doubt != "" {
		if notes := in.Game.Puzzle.Notes; notes != "" {
			doubt += "; its setter wrote: " + notes
		}
		add(doubt)
	}
	return warnings
}

func hasSeveralSolutions(ctx context.Context, s *solver.Solver, in input.Puzzle) bool {
	upToTwo, err := s.Count(ctx, in.Game.Puzzle, 2, solver.Options{})
	return err == nil && upToTwo.Count > 1
}

// prepareTimeout bounds the solving behind a puzzle's warnings, outside a batch.
const prepareTimeout = 5 * time.Second

// prepareAndWarn is prepare for a command that runs no batch. It prints the warnings at once.
func (a *app) prepareAndWarn(ctx context.Context, in input.Puzzle) {
	ctx, cancel := context.WithTimeout(ctx, prepareTimeout)
	defer cancel()
	for _, warning := range a.prepare(ctx, in) {
		console.Say(warning)
	}
}

// readable yields, prepared, the puzzles that can be read. It is for the commands whose
// output is a file. That has no place for an error, so errors go to standard error.
func (a *app) readable(ctx context.Context, args []string) iter.Seq[input.Puzzle] {
	return func(yield func(input.Puzzle) bool) {
		for in := range input.All(args) {
			if in.Err != nil {
				a.complain(in.Err)
				continue
			}
			a.prepareAndWarn(ctx, in)
			if !yield(in) {
				return
			}
		}
	}
}
