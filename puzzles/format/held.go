package format

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"oddoku/puzzles"
	"oddoku/puzzles/internal/layout"
)

// typedGrid is a grid that came with no keys. The next grid may still add to
// it, or show that its cells are sums.
type typedGrid struct {
	Item
	table      layout.Table // the zero Table once it has its labels
	err        error        // why it is no puzzle by itself
	candidates bool
	lostRows   []int // too long to read, so their cells say nothing
}

// continues reports whether g can be a later state of the puzzle before it.
func (g *typedGrid) continues(before *typedGrid) bool {
	earlier, later := before.Game.Puzzle, g.Game.Puzzle
	if before.candidates || before.err != nil || g.err != nil || !later.SameRules(earlier) || earlier.Marks.Filled() > 0 {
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

// labelsTitle is what may stand between a grid and its labels.
var labelsTitle = regexp.MustCompile(`(?i)^\W*(regions?|cages?|areas?|boxes|groups|labels|layout|shapes?)\W*$`)

// awaitsLabels returns the size of the grid that labels would now belong to, or 0.
func (r *reader) awaitsLabels() int {
	if len(r.held) == 0 {
		return 0
	}
	words := slices.DeleteFunc(slices.Clone(r.heading.words), func(w wordsLine) bool { return w.Overlong })
	if len(words) > 1 || len(words) == 1 && !labelsTitle.MatchString(words[0].text) {
		return 0
	}
	return r.held[len(r.held)-1].table.Size()
}

// holdPart holds a grid of a document, whose comments say nothing of it.
func (r *reader) holdPart(block layout.Block) {
	r.heading.comments = nil
	r.holdGrid(block)
}

// holdGrid reads a grid and keeps it back. A jigsaw or a killer may be two
// grids, the second of labels. Simple Sudoku writes one puzzle as up to three:
// the givens, perhaps the current state, and candidates.
func (r *reader) holdGrid(block layout.Block) {
	patched, lostRows := block.Patched()
	table, err := patched.Table(0)
	if err != nil {
		if line := block.Overlong(); line != 0 {
			err = errLineTooLong(line)
		}
		r.failGrid(block[0].Number, err)
		return
	}
	last := len(r.held) - 1
	if r.awaitsLabels() == table.Size() && table.IsLabels() {
		r.held[last].addLabels(table)
		r.held[last].overlong = cmp.Or(r.held[last].overlong, r.heading.overlong(), block.Overlong())
		r.heading.words = nil
		return
	}
	grid := typedGrid{Item: Item{Line: block[0].Number, overlong: block.Overlong()}, table: table, candidates: table.HasCandidates(), lostRows: lostRows}
	grid.Game, grid.err = table.Game()
	follows := last >= 0 && len(r.heading.words) == 0 && grid.continues(&r.held[last])
	if follows && grid.candidates {
		addProgress(r.held[0].Game, r.held[last].Game.Puzzle.Givens, grid.Game)
		r.held[0].overlong = cmp.Or(r.held[0].overlong, r.held[last].overlong, grid.overlong)
		r.held[0].candidates, r.held = true, r.held[:1]
		return
	}
	if !follows || len(r.held) == 2 {
		r.release()
	}
	r.heading.giveTo(&grid.Item)
	capitals := 0
	for _, line := range block {
		capitals += strings.Count(line.Text, "O")
	}
	grid.doubtLetterO(capitals)
	r.held = append(r.held, grid)
}

func (g *typedGrid) addLabels(labels layout.Table) {
	words := g.Game.Puzzle
	g.Game, g.err = g.table.WithLabels(labels)
	p := &g.Game.Puzzle
	p.Title = words.Title
	p.Author = words.Author
	p.Notes = words.Notes
	g.table = layout.Table{}
}

// addProgress enters the digits of state that are not givens. In the cells
// still open, even a lone candidate is a pencil mark.
func addProgress(g puzzles.Game, state puzzles.Grid[puzzles.Digit], candidates puzzles.Game) {
	for c, given := range g.Puzzle.Givens.All() {
		switch {
		case given != 0:
		case state.At(c) != 0:
			g.Entries.Set(c, state.At(c))
		default:
			g.Entries.Set(c, candidates.Entries.At(c))
			g.Pencil.Set(c, candidates.Pencil.At(c)|puzzles.DigitsOf(candidates.Puzzle.Givens.At(c)))
		}
	}
}

// release sends the grids that were held back.
func (r *reader) release() {
	for _, grid := range r.held {
		if grid.err == nil {
			grid.weighCandidates()
		}
		r.send(grid.Item, grid.err)
	}
	r.held = nil
}
