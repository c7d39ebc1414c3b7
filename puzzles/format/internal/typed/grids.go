package typed

import (
	"slices"

	"oddoku/puzzles"
	"oddoku/puzzles/format/internal/build"
	"oddoku/puzzles/format/internal/layout"
	"oddoku/puzzles/format/internal/parsed"
	"oddoku/puzzles/format/internal/queue"
	"oddoku/puzzles/internal/text"
)

// Grids gathers the lines of typed grids, and passes each grid to the queue once it has ended.
type Grids struct {
	queue *queue.Queue
	open  layout.Block // the lines so far, which may be several grids with no gap between them
	size  int          // of those lines, in bytes
}

func (g *Grids) isEmpty() bool { return len(g.open) == 0 }

func (g *Grids) endsInGap() bool {
	return len(g.open) > 0 && g.open[len(g.open)-1].Kind == layout.Blank
}

// isRowOfSpaces is true for a blank line as long as the rows above it, whose empty cells are spaces.
func (g *Grids) isRowOfSpaces(blank string) bool {
	width := len(blank)
	if g.isEmpty() || len(g.open) >= width || width > build.ClassicSize {
		return false
	}
	isUnlike := func(l layout.Line) bool { return len(l.Text) != width || !text.ConsistsOf(l.Text, "123456789 ") }
	return !slices.ContainsFunc(g.open, isUnlike)
}

// isNextRow reports whether a row is due, and the line has its length.
func (g *Grids) isNextRow(line *layout.Line) bool {
	isDue := len(g.open) < layout.MaxLines && g.open.Count(layout.Row) > 0 && !g.open.Full()
	return isDue && line.Holds(g.open.Width())
}

// add adds a row or a ruled line.
func (g *Grids) add(line layout.Line) {
	if line.Kind == layout.Row && g.endsInGap() && isOfAnotherGrid(&line, g.open.Width()) {
		g.Close()
	}
	g.size += len(line.Text) + 1
	if g.size > parsed.MaxPuzzle && !g.isEmpty() {
		// The grid will be refused. Its first lines are enough to tell where it ends.
		g.open = g.open[:min(len(g.open), layout.MaxLines)]
		return
	}
	g.open = append(g.open, line)
	_, isSmall := smallPuzzle(&line)
	if isSmall && len(g.open) < layout.MaxLines && readingOf(g.open) == asList {
		g.Close()
	}
}

// isOfAnotherGrid is true for a row whose length is further from a grid's width than a slip explains.
func isOfAnotherGrid(row *layout.Line, width int) bool {
	const slip = 2
	return !row.Holds(width) && (row.Width() < width-slip || row.Width() > width+slip)
}

// AddGap takes a blank line or a comment. That ends a whole grid, and is otherwise taken
// for the space between two bands.
func (g *Grids) AddGap() {
	if g.isEmpty() || g.endsInGap() {
		return
	}
	if !mayBeSmallList(g.open) {
		g.splitOffShortGrid()
		if endsAtGap(g.open) {
			g.Close()
			return
		}
	}
	g.open = append(g.open, layout.Line{Kind: layout.Blank})
}

// endsAtGap reports whether no more lines can belong to a block.
func endsAtGap(b layout.Block) bool {
	rows := b.Count(layout.Row)
	width := b.Width()
	// In a grid that is written with gaps, doubtful lines do not prove that it is whole.
	isWhole := b.Full() && (rows >= width || b.Count(layout.Blank) == 0)
	isOnlyRuled := rows == 0 && width < puzzles.MinSize
	return isWhole || isOnlyRuled || len(b) >= layout.MaxLines
}

// splitOffShortGrid handles a grid that lacked a row, so that the gap after it was taken for
// one between bands and it ran on into the next grid. Such a block has too many rows.
// The short grid is what comes before the last gap that has rows after it.
func (g *Grids) splitOffShortGrid() {
	b := g.open
	if len(b) > layout.MaxLines || b.Legible().Count(layout.Row) <= b.Width() {
		return
	}
	gap := len(b) - 1
	for gap > 0 && (b[gap].Kind != layout.Blank || b[gap:].Count(layout.Row) == 0) {
		gap--
	}
	if gap > 0 && !b.IsTable() && len(b.Split()) == 1 {
		g.finish(b[:gap])
		g.open = b[gap+1:]
	}
}

// Close reads the lines gathered so far, since something else has begun.
func (g *Grids) Close() {
	if g.isEmpty() {
		return
	}
	if g.size > parsed.MaxPuzzle {
		g.queue.Fail(g.open[0].Number, parsed.ErrPuzzleTooLarge)
	} else {
		if !mayBeSmallList(g.open) {
			g.splitOffShortGrid()
		}
		g.finish(g.open)
	}
	g.open = nil
	g.size = 0
}

// finish passes on what a block turns out to be: nothing, small one-line puzzles, or grids.
func (g *Grids) finish(block layout.Block) {
	switch {
	case block.Legible().IsDecoration():
		for _, line := range block {
			if line.Overlong {
				g.queue.AddWords(line, "")
			}
		}
	case mayBeSmallList(block):
		sendSmallList(g.queue, block)
	case g.startsWithStrayRow(block):
		first := block.FirstRow()
		g.queue.AddWords(block[first], block[first].Text)
		g.finish(block[first+1:])
	default:
		for _, grid := range block.Split() {
			g.queue.AddGrid(grid)
		}
	}
}

// startsWithStrayRow reports whether the first row of a block belongs to no grid. It may be a
// date, a number or a title above one, which looks like a row until the grid is known, or
// the remains of a one-line puzzle.
func (g *Grids) startsWithStrayRow(block layout.Block) bool {
	first := block.FirstRow()
	if first < 0 || block.IsTable() {
		return false
	}
	rest := block[first+1:]
	rows := rest.Count(layout.Row)
	width := rest.Width()
	isInList := g.queue.Out.ListWidth() != 0 && rows < puzzles.MinSize-1
	isAboveGrid := rows == width && !block[first].Holds(width)
	// After a 6×6, a title such as "coffee" has been taken for the first row of its labels.
	isTitle := readsAsWords(block[first]) && rest.Full() && !slices.ContainsFunc(rest, readsAsWords)
	return isInList || isAboveGrid || isTitle || rest.IsDecoration()
}

// readsAsWords reports whether a line would be words, but for the place where it stands.
func readsAsWords(line layout.Line) bool {
	return layout.ScanText(line.Text, line.Number).Kind == layout.Words
}
