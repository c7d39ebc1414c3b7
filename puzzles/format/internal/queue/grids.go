package queue

import (
	"regexp"
	"slices"
	"strings"

	"oddoku/puzzles/format/internal/build"
	"oddoku/puzzles/format/internal/layout"
	"oddoku/puzzles/format/internal/overlong"
	"oddoku/puzzles/format/internal/parsed"
)

// grid is a typed grid that waits for what follows it.
type grid struct {
	item          parsed.Item
	err           error        // why it is no puzzle by itself; a killer's sums are none until their labels come
	table         layout.Table // the zero Table once it has its labels
	hasCandidates bool
	lostRows      []int // the rows that were overlong, whose cells say nothing
}

// HasWaiting reports whether a grid is waiting.
func (q *Queue) HasWaiting() bool { return len(q.waiting) > 0 }

func (q *Queue) last() *grid { return &q.waiting[len(q.waiting)-1] }

// Waiting returns the items of the waiting grids, for the caller to add to.
func (q *Queue) Waiting() (items []*parsed.Item) {
	for i := range q.waiting {
		items = append(items, &q.waiting[i].item)
	}
	return items
}

// TakeLast takes the last waiting grid back out of the queue, if there is one and it is a puzzle.
func (q *Queue) TakeLast() (parsed.Item, bool) {
	if !q.HasWaiting() || q.last().err != nil {
		return parsed.Item{}, false
	}
	item := q.last().item
	q.waiting = q.waiting[:len(q.waiting)-1]
	item.InterpretCandidates()
	return item, true
}

// AddGrid reads a grid and keeps it waiting, or joins it to the grids before it. One
// puzzle may be several grids in two ways:
//
//   - A jigsaw's givens or a killer's sums are followed by a grid of labels.
//   - Simple Sudoku writes the givens, perhaps the current state, and then the candidates.
//     Only the last shows that they belong together: without it, the first two are a
//     puzzle and its solution, and stay two items. That is why two grids may be waiting.
func (q *Queue) AddGrid(block layout.Block) {
	patched, lostRows := block.Patched()
	table, err := patched.Table(layout.AnySize)
	if err != nil {
		if line := block.Overlong(); line != 0 {
			err = overlong.Error(line)
		}
		q.Fail(block[0].Number, err)
		return
	}
	if q.LabelsSize() == table.Size() && table.IsLabels() {
		q.last().addLabels(table)
		q.last().item.NoteOverlong(q.Heading.OverlongLine(), block.Overlong())
		q.Heading.words = nil
		return
	}

	g := grid{
		item:          parsed.Item{Line: block[0].Number, OverlongLine: block.Overlong()},
		table:         table,
		hasCandidates: table.HasCandidates(),
		lostRows:      lostRows,
	}
	g.item.Game, g.err = table.Game()
	follows := q.HasWaiting() && len(q.Heading.words) == 0 && g.mayFollow(q.last())
	if follows && g.hasCandidates {
		q.joinCandidates(&g)
		return
	}
	if !follows || len(q.waiting) == 2 {
		q.Flush()
	}
	q.Heading.giveTo(&g.item)
	capitalOs := 0
	for _, line := range block {
		capitalOs += strings.Count(line.Text, "O")
	}
	g.item.WarnOfLetterO(capitalOs)
	q.waiting = append(q.waiting, g)
}

// mayFollow reports whether g can be a later state of the puzzle before it.
func (g *grid) mayFollow(before *grid) bool {
	if before.hasCandidates || before.err != nil || g.err != nil {
		return false
	}
	earlier, later := before.item.Game.Puzzle, g.item.Game.Puzzle
	if !later.SameRules(earlier) || earlier.Marks.Filled() > 0 {
		return false
	}
	for c, digit := range earlier.Givens.All() {
		isLost := slices.Contains(before.lostRows, c.Row) || slices.Contains(g.lostRows, c.Row)
		if digit != 0 && !isLost && later.Givens.At(c) != digit {
			return false
		}
	}
	return true
}

// joinCandidates makes one game of the waiting grids and their candidates. If only one
// grid is waiting, it is both the givens and the state.
func (q *Queue) joinCandidates(candidates *grid) {
	givens := &q.waiting[0]
	state := q.last()
	build.AddProgress(givens.item.Game, state.item.Game.Puzzle.Givens, candidates.item.Game)
	givens.item.NoteOverlong(state.item.OverlongLine, candidates.item.OverlongLine)
	givens.hasCandidates = true
	q.waiting = q.waiting[:1]
}

// labelsTitle is what may stand between a grid and its labels.
var labelsTitle = regexp.MustCompile(`(?i)^\W*(regions?|cages?|areas?|boxes|groups|labels|layout|shapes?)\W*$`)

// LabelsSize returns the size of the grid that a grid of labels would now belong to, or 0.
func (q *Queue) LabelsSize() int {
	if !q.HasWaiting() {
		return 0
	}
	between := slices.DeleteFunc(slices.Clone(q.Heading.words), wordsLine.isOverlong)
	if len(between) > 1 || len(between) == 1 && !labelsTitle.MatchString(between[0].written) {
		return 0
	}
	return q.last().table.Size()
}

// addLabels reads the grid again with its labels, and keeps the words that it had.
func (g *grid) addLabels(labels layout.Table) {
	before := g.item.Game.Puzzle
	g.item.Game, g.err = g.table.WithLabels(labels)
	p := &g.item.Game.Puzzle
	p.Title = before.Title
	p.Author = before.Author
	p.Notes = before.Notes
	g.table = layout.Table{}
}
