package cli

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"iter"
	"runtime"
	"runtime/debug"
	"slices"
	"strconv"
	"sync/atomic"
	"time"

	"oddoku/puzzles"
	"oddoku/puzzles/format"
	"oddoku/puzzles/sheet"
	"oddoku/solver"
)

const (
	// maxPDFCells bounds memory, since a PDF is made whole before it is written.
	// It is that of 10,000 classic puzzles. A smaller grid takes as much room as a 9×9.
	maxPDFCells, leastCells = 810_000, 81
	// pdfMemory makes the collector keep up with fpdf, which drops a compressor for each page.
	pdfMemory = 116 << 20

	// Grading may take gradeLimit for one puzzle, and for all of them gradeAllowance
	// and a gradeShare each. So hard puzzles do not hold up a book.
	gradeLimit     = 5 * time.Second
	gradeAllowance = 30 * time.Second
	gradeShare     = time.Millisecond
)

// writeSheet solves and grades the puzzles into a spool, and then draws them.
func (c *convertCommand) writeSheet(ctx context.Context, w io.Writer, args []string) error {
	perPage, err := strconv.Atoi(c.perPage)
	if err != nil {
		return err
	}
	all := c.readable(ctx, args)
	draw := sheet.StreamSVG
	if c.to == pdf {
		all, err = c.withinPDFLimit(all)
		if err != nil {
			return err
		}
		draw = sheet.StreamPDF
		defer debug.SetMemoryLimit(debug.SetMemoryLimit(pdfMemory))
	}
	var entries spool
	defer entries.discard()
	levels := &grader{solver: c.solver, timeout: c.timeout}
	worst := done
	empty := true
	err = inOrder(ctx, runtime.GOMAXPROCS(0), all, func(ctx context.Context, in input, out *printer) {
		if err := c.prepare(ctx, in, levels, out); err != nil {
			out.warn(fmt.Sprintf("%s: %s", in, err))
			out.raise(statusOf(err))
		}
	}, func(p printed) error {
		worst = max(worst, p.status)
		empty = empty && len(p.results) == 0
		p.printMessages()
		_, err := entries.Write(p.results)
		return err
	})
	if err != nil {
		return err
	}
	c.status = max(c.status, worst)
	if empty {
		return nil
	}
	if count := levels.skipped.Load(); count > 0 {
		say(fmt.Sprintf("warning: the time for grading ran out, and %d of the puzzles are printed without a level", count))
	}
	return draw(w, spooledEntries(&entries), sheet.Layout{Paper: c.paper, PerPage: perPage})
}

// withinPDFLimit reads the puzzles, so that too many are refused before any work is done.
func (c *convertCommand) withinPDFLimit(all iter.Seq[input]) (iter.Seq[input], error) {
	var kept []input
	room := maxPDFCells
	for in := range all {
		p := in.Game.Puzzle
		cells := max(p.Size()*p.Size(), leastCells)
		for _, clue := range p.AllClues() {
			cells += len(clue.Cells)
		}
		room -= cells
		if c.solutions {
			room -= cells
		}
		if room < 0 {
			return nil, fmt.Errorf("a PDF holds %d cells of grids and clues, which is the first %d of these puzzles: print them in parts, or as SVG", maxPDFCells, len(kept))
		}
		in.Game = puzzles.Game{Puzzle: p}
		kept = append(kept, in)
	}
	return slices.Values(kept), nil
}

// spooledEntry is a [sheet.Entry] as a line of JSON.
type spooledEntry struct {
	Puzzle   string // as .odk
	Solution []puzzles.Digit
	Level    string
}

func (c *convertCommand) prepare(ctx context.Context, in input, levels *grader, out *printer) error {
	p := in.Game.Puzzle
	if err := p.Validate(); err != nil {
		return err
	}
	text, err := format.Text(puzzles.NewGame(p), format.ODK)
	if err != nil {
		return err
	}
	entry := spooledEntry{Puzzle: text}
	if c.solutions {
		entry.Solution, err = c.solutionOf(ctx, in, out)
		if err != nil {
			return err
		}
	}
	entry.Level = levels.levelOf(ctx, in, out)
	if c.to == pdf {
		if lacking := sheet.Unprintable(p); lacking != "" {
			out.warn(fmt.Sprintf("%s: warning: the PDF's font lacks %.40q; an SVG keeps every character", in, lacking))
		}
	}
	printJSON(out, entry)
	return nil
}

func (c *convertCommand) solutionOf(ctx context.Context, in input, out *printer) ([]puzzles.Digit, error) {
	ctx, cancel := c.timeout.start(ctx)
	defer cancel()
	result, err := c.solver.Count(ctx, in.Game.Puzzle, 2, solver.Options{})
	if err == nil && result.Count == 0 {
		err = solver.ErrNoSolution
	}
	if result.Count > 1 {
		out.warn(in.String() + ": warning: the solution page shows one of several")
	}
	return result.Solution.Values(), err
}

func spooledEntries(s *spool) iter.Seq2[sheet.Entry, error] {
	return func(yield func(sheet.Entry, error) bool) {
		r, err := s.reader()
		if err != nil {
			yield(sheet.Entry{}, err)
			return
		}
		for lines := json.NewDecoder(r); ; {
			entry, err := nextEntry(lines)
			if errors.Is(err, io.EOF) || !yield(entry, err) || err != nil {
				return
			}
		}
	}
}

func nextEntry(lines *json.Decoder) (sheet.Entry, error) {
	var line spooledEntry
	if err := lines.Decode(&line); err != nil {
		return sheet.Entry{}, err
	}
	game, err := format.Parse(line.Puzzle)
	entry := sheet.Entry{Puzzle: game.Puzzle, Level: line.Level}
	if len(line.Solution) > 0 {
		entry.Solution = puzzles.NewGrid[puzzles.Digit](game.Puzzle.Size())
		copy(entry.Solution.Values(), line.Solution)
	}
	return entry, err
}

// grader finds the levels of a book's puzzles, within the time allowed.
type grader struct {
	solver  *solver.Solver
	timeout timeout
	overrun atomic.Int64 // the time taken beyond the puzzles' shares
	skipped atomic.Int64
}

// levelOf returns "" for a puzzle that has no grade, or none in time.
func (g *grader) levelOf(ctx context.Context, in input, out *printer) string {
	if time.Duration(g.overrun.Add(-int64(gradeShare))) > gradeAllowance {
		g.skipped.Add(1)
		return ""
	}
	started := time.Now()
	ctx, cancel := context.WithTimeout(ctx, min(gradeLimit, cmp.Or(time.Duration(g.timeout), gradeLimit)))
	defer cancel()
	grade, err := g.solver.Grade(ctx, in.Game.Puzzle)
	g.overrun.Add(int64(time.Since(started)))
	if isTimeout(err) {
		out.warn(in.String() + ": warning: it was not graded in time, and is printed without a level")
	}
	if err != nil {
		return ""
	}
	return string(grade.Level)
}
