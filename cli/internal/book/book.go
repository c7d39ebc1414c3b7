// Package book makes a PDF or an SVG of any number of puzzles, each with its level and,
// if wanted, its solution.
//
// It works in two stages. First a batch solves and grades the puzzles, and writes each as
// a line of JSON to a spool. Then package sheet draws them, reading the spool as often as
// it needs, since the solutions come after all the puzzles. So an SVG takes little memory
// however long it is. A PDF is built whole in memory, and so has a limit.
//
//	book.go    the two stages
//	entry.go   a puzzle in the spool
//	grader.go  the levels, within a budget of time
package book

import (
	"context"
	"fmt"
	"io"
	"iter"
	"runtime"
	"runtime/debug"
	"slices"
	"time"

	"oddoku/cli/internal/batch"
	"oddoku/cli/internal/console"
	"oddoku/cli/internal/exit"
	"oddoku/cli/internal/input"
	"oddoku/cli/internal/spool"
	"oddoku/puzzles"
	"oddoku/puzzles/format"
	"oddoku/puzzles/sheet"
	"oddoku/solver"
)

// The formats of a book. They are named as those of package format are, for one flag to take both.
const (
	PDF format.Format = "pdf"
	SVG format.Format = "svg"
)

const (
	// maxPDFCells bounds the memory for a PDF. It is that of 10,000 classic puzzles.
	maxPDFCells = 10_000 * classicCells
	// classicCells is the least that a grid counts for, since a smaller one takes as much room.
	classicCells = 9 * 9
	// pdfMemoryLimit makes the garbage collector keep up with fpdf, which drops a compressor for each page.
	pdfMemoryLimit = 116 << 20
)

// Options say what kind of book to make.
type Options struct {
	Format    format.Format // PDF or SVG
	Layout    sheet.Layout
	Solutions bool
	Timeout   time.Duration // for each puzzle, or 0 for no limit
}

// Write makes a book of puzzles that were read without error. A puzzle that fails is left
// out, with a message on standard error, and counts in the status. If all do, nothing is written.
func Write(
	ctx context.Context, w io.Writer, s *solver.Solver, all iter.Seq[input.Puzzle], options Options,
) (exit.Status, error) {
	draw := sheet.StreamSVG
	if options.Format == PDF {
		kept, err := withinPDFLimit(all, options.Solutions)
		if err != nil {
			return exit.Done, err
		}
		all = slices.Values(kept)
		draw = sheet.StreamPDF
		usualLimit := debug.SetMemoryLimit(pdfMemoryLimit)
		defer debug.SetMemoryLimit(usualLimit)
	}

	var entries spool.Spool
	defer entries.Discard()
	status := exit.Done
	spooled := 0
	keep := func(o batch.Output) error {
		status.Raise(o.Status)
		o.PrintMessages()
		spooled += len(o.Results)
		_, err := entries.Write(o.Results)
		return err
	}
	p := &preparer{Options: options, solver: s, grader: grader{solver: s, timeout: options.Timeout}}
	if err := batch.InOrder(ctx, runtime.GOMAXPROCS(0), all, p.prepare, keep); err != nil {
		return exit.Done, err
	}
	if spooled == 0 {
		return status, nil
	}

	if count := p.grader.skipped.Load(); count > 0 {
		const warning = "warning: the time for grading ran out, and %d of the puzzles are printed without a level"
		console.Say(fmt.Sprintf(warning, count))
	}
	return status, draw(w, readEntries(&entries), options.Layout)
}

// withinPDFLimit reads all the puzzles, so that too many are refused before any work is done.
func withinPDFLimit(all iter.Seq[input.Puzzle], withSolutions bool) ([]input.Puzzle, error) {
	var kept []input.Puzzle
	room := maxPDFCells
	for in := range all {
		p := in.Game.Puzzle
		cells := max(p.Size()*p.Size(), classicCells)
		for _, clue := range p.AllClues() {
			cells += len(clue.Cells)
		}
		if withSolutions {
			cells *= 2
		}
		room -= cells
		if room < 0 {
			const tooMany = "a PDF holds %d cells of grids and clues, which is the first %d of these puzzles: " +
				"print them in parts, or as SVG"
			return nil, fmt.Errorf(tooMany, maxPDFCells, len(kept))
		}
		in.Game = puzzles.Game{Puzzle: p} // any progress is not printed, and would take memory
		kept = append(kept, in)
	}
	return kept, nil
}

// preparer does the first stage's work on each puzzle.
type preparer struct {
	Options
	solver *solver.Solver
	grader grader
}

// prepare prints a puzzle's entry, or else a message on why it has none.
func (p *preparer) prepare(ctx context.Context, in input.Puzzle, out *batch.Printer) {
	e, err := p.entryOf(ctx, in, out)
	if err != nil {
		out.Warn(fmt.Sprintf("%s: %s", in, err))
		out.Status.Raise(exit.StatusOf(err))
		return
	}
	if p.Format == PDF {
		if lacking := sheet.Unprintable(in.Game.Puzzle); lacking != "" {
			out.Warn(in.Warning(fmt.Sprintf("the PDF's font lacks %.40q; an SVG keeps every character", lacking)))
		}
	}
	batch.PrintJSON(out, e)
}

func (p *preparer) entryOf(ctx context.Context, in input.Puzzle, out *batch.Printer) (entry, error) {
	if err := in.Game.Puzzle.Validate(); err != nil {
		return entry{}, err
	}
	text, err := format.Text(puzzles.NewGame(in.Game.Puzzle), format.ODK)
	if err != nil {
		return entry{}, err
	}
	e := entry{Puzzle: text}
	if p.Solutions {
		e.Solution, err = p.solutionOf(ctx, in, out)
		if err != nil {
			return entry{}, err
		}
	}
	e.Level = p.grader.levelOf(ctx, in, out)
	return e, nil
}

func (p *preparer) solutionOf(ctx context.Context, in input.Puzzle, out *batch.Printer) ([]puzzles.Digit, error) {
	ctx, cancel := batch.WithTimeout(ctx, p.Timeout)
	defer cancel()
	upToTwo, err := p.solver.Count(ctx, in.Game.Puzzle, 2, solver.Options{})
	if err == nil && upToTwo.Count == 0 {
		return nil, solver.ErrNoSolution
	}
	if upToTwo.Count > 1 {
		out.Warn(in.Warning("the solution page shows one of several"))
	}
	return upToTwo.Solution.Values(), err
}
