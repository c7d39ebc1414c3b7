package hints

import (
	"context"
	"iter"
	"slices"

	"oddoku/puzzles"
	"oddoku/solver/internal/deduce"
)

// clueRungs are the techniques that the puzzle's clues bring.
func (c *Coach) clueRungs() []rung {
	rungs := []rung{{oneWayScore, c.clueLimits}}
	if len(c.f.Sums) > 0 {
		rungs = append(rungs, c.sumRungs()...)
	}
	return rungs
}

// clueLimits finds the candidates that are in no way of meeting one clue. A rule
// of the whole grid is taken one relation at a time.
func (c *Coach) clueLimits(_ context.Context, score Score) iter.Seq[Step] {
	return func(yield func(Step) bool) {
		for i, meaning := range c.f.Meanings {
			if !slices.ContainsFunc(meaning.Relations, lacksOwnSteps) {
				continue
			}
			all := make([]int, len(meaning.Relations))
			for j := range all {
				all[j] = j
			}
			size := len(all)
			if meaning.Rule.Shape() == puzzles.OnGrid {
				size = 1
			}
			for parts := range slices.Chunk(all, size) {
				if step, ok := c.clueLimit(i, parts, score); ok && !yield(step) {
					return
				}
			}
		}
	}
}

// lacksOwnSteps is false for houses and plain sums, whose steps have names of their own.
func lacksOwnSteps(relation puzzles.Relation) bool {
	switch r := relation.(type) {
	case puzzles.Different:
		return false
	case puzzles.Allowed:
		return !r.Implied
	case puzzles.Linear:
		return !r.Distinct()
	default:
		return true
	}
}

func (c *Coach) clueLimit(clue int, parts []int, score Score) (Step, bool) {
	meaning := c.f.Meanings[clue]
	meaning.Relations = meaning.Relations[parts[0]:][:len(parts)]
	left := puzzles.NewGrid[puzzles.Digits](c.f.Size)
	var cells []puzzles.Cell
	for _, relation := range meaning.Relations {
		for _, cell := range relation.Scope() {
			cells = addOnce(cells, cell)
			left.Set(cell, puzzles.Digits(c.known.Offer(c.f.CellRow(cell))))
		}
	}
	if !meaning.Narrow(left) {
		return Step{}, false
	}
	var d deduce.Deduction
	for _, cell := range cells {
		for digit := range (c.Candidates(cell) &^ left.At(cell)).All() {
			d.Zeros = append(d.Zeros, c.f.X(cell, digit))
		}
		d.Premises = append(d.Premises, c.known.Vars(c.f.CellRow(cell))...)
	}
	if d.Zeros == nil {
		return Step{}, false
	}
	d.Rows = c.f.RowsOf(clue, parts...)
	return Step{d, meaning.Rule.Title(), score, func() Story {
		return Story{
			Look: sentence("look at what %s allows", meaning.Name()),
			Text: paragraph(meaning.Rule.Sentence(), c.parityNote(d.Premises),
				sentence("%s", c.byCell(c.openIn(c.cellRows(cells)), "can be")),
				sentence("to meet %s, %s", meaning.Name(), c.ruledOut(d.Zeros))),
			Cells: cells,
		}
	}}, true
}
