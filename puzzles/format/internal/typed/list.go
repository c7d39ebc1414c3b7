package typed

import (
	"errors"
	"fmt"
	"strings"

	"oddoku/puzzles"
	"oddoku/puzzles/format/internal/build"
	"oddoku/puzzles/format/internal/oneline"
	"oddoku/puzzles/format/internal/parsed"
	"oddoku/puzzles/format/internal/queue"
	"oddoku/puzzles/format/internal/runs"
	"oddoku/puzzles/internal/text"
)

// List sends the puzzles that take one line each. It judges a doubtful line by the ones before it.
type List struct {
	// InRuns lets an item take the like lines after it along: see package runs.
	InRuns bool

	lines *text.Lines
	queue *queue.Queue
	grids *Grids

	size         int  // of the last puzzle that was a line of cells
	hasSmaller   bool // whether one of them was smaller than 9×9
	hasSolutions bool // whether one had a column for its solution
	wrapWidth    int  // at which the last wrapped line was wrapped, or 0
}

// Send sends a puzzle that took one line of some width, after all that came before it.
func (l *List) Send(item *parsed.Item, width int, err error) {
	l.grids.Close()
	l.queue.PrepareOneLine(item)
	if l.InRuns && err == nil {
		l.addRun(item)
	}
	l.queue.Out.SendOneLine(item, width, err)
}

// addRun gives an item the run of lines after it. Each of those inherits all of the item but
// its givens, so the item must have no words, and the list no solutions to be checked against.
func (l *List) addRun(item *parsed.Item) {
	p := &item.Game.Puzzle
	hasWords := item.Warnings != nil || p.Title != "" || p.Author != "" || p.Notes != ""
	if hasWords || l.hasSolutions || l.lines.Current().Number != item.Line {
		return
	}
	run, count := runs.Take(l.lines, l.queue.Out.Sent())
	item.Rest = run
	l.queue.Out.CountRun(count)
}

// MayBeRow is true for a one-line 4×4 or 5×5 puzzle that could as well be a
// row of a 16×16 or 25×25 grid. No row repeats a digit, and none comes
// directly after a one-line puzzle of its own length.
func (l *List) MayBeRow(cells string) bool {
	if len(cells) > puzzles.MaxSize {
		return false
	}
	if !l.grids.isEmpty() {
		return true
	}
	return l.queue.Out.ListWidth() != len(cells) && !repeatsDigit(cells)
}

// SendPlain sends a puzzle that [oneline.ParsePlain] has read from some cells.
func (l *List) SendPlain(item *parsed.Item, cells string) {
	if len(cells) != build.ClassicCells {
		l.sendCells(item, cells, nil)
		return
	}
	// This is the commonest line by far, and nothing about it is in doubt.
	l.size = build.ClassicSize
	l.Send(item, len(cells), nil)
}

// sendColumns sends a puzzle that [oneline.ParseColumns] has found on a line.
func (l *List) sendColumns(item *parsed.Item, line string, err error) {
	hasColumns := strings.ContainsFunc(strings.TrimSpace(line), oneline.IsColumnBreak)
	if hasColumns && l.grids.isEmpty() {
		l.queue.DropColumnNames(item)
	}
	// A full grid alone, where a puzzle should stand beside it, is a solution whose puzzle is damaged.
	givens := item.Game.Puzzle.Givens
	isLoneFullGrid := err == nil && item.Solution.Size() == 0 && givens.Filled() == len(givens.Values())
	if hasColumns && isLoneFullGrid && (l.hasSolutions || strings.ContainsAny(line[:1], ",;\t")) {
		err = errors.New("the line has a solution but no puzzle")
	}
	l.hasSolutions = l.hasSolutions || item.Solution.Size() != 0
	l.sendCells(item, line, err)
}

// sendCells sends a puzzle that is a line of cells, once it has checked its size against the list's.
func (l *List) sendCells(item *parsed.Item, written string, err error) {
	if err == nil {
		err = l.checkSize(item)
		item.WarnOfLetterO(strings.Count(written, "O"))
	}
	l.Send(item, len(written), err)
}

// checkSize doubts a 6×6, 7×7 or 8×8 that follows a 9×9 and may be one that was cut short.
// That is an error, or only a warning in a list that is known to mix sizes.
func (l *List) checkSize(item *parsed.Item) error {
	n := item.Game.Puzzle.Size()
	shrinks := l.size == build.ClassicSize && largestSmall < n && n < build.ClassicSize
	if !shrinks || !oneline.MayBeCutShort(item.Game.Puzzle) {
		l.hasSmaller = l.hasSmaller || n < build.ClassicSize
		l.size = n
		return nil
	}
	if !l.hasSmaller {
		return cutShort(n)
	}
	item.Warnf("the line was read as %d×%[1]d, but may be a 9×9 that is cut short", n)
	return nil
}

func cutShort(n int) error {
	return fmt.Errorf("the line is cut short: it has %d of the 81 cells that its neighbours have "+
		`(if it is meant as %d×%[2]d, put "grid:" before it)`, n*n, n)
}
