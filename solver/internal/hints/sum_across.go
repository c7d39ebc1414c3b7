package hints

import (
	"context"
	"iter"

	"oddoku/puzzles"
	"oddoku/solver/internal/formulation"
)

// balances finds what follows from the total of some houses, less the sums in them.
func (c *Coach) balances() finder {
	var all []formulation.Balance
	var watches []watch
	var found [][]Step
	return func(ctx context.Context, score Score) iter.Seq[Step] {
		return func(yield func(Step) bool) {
			if watches == nil && len(c.f.Sums) > 0 {
				empty := puzzles.NewGrid[bool](c.f.Size)
				for cell, digit := range c.puzzle.Givens.All() {
					empty.Set(cell, digit == 0)
				}
				all = c.f.Balances(empty, maxBalanceHouses, c.f.Size*c.f.Size)
				watches, found = make([]watch, len(all)), make([][]Step, len(all))
			}
			for i := 0; i < len(all) && ctx.Err() == nil; i++ {
				if watches[i].changed(c, all[i].Cells) {
					found[i] = c.fromBalance(&all[i], score)
				}
				if found[i] != nil && !yield(found[i][0]) {
					return
				}
			}
		}
	}
}

func (c *Coach) fromBalance(b *formulation.Balance, score Score) []Step {
	if empty := len(c.emptyOf(b.Cells)); empty == 0 || empty > maxLeftoverOpen {
		return nil
	}
	if b.Apart == nil {
		b.Linear = b.ApartIn(c.f.Houses)
	}
	for _, find := range []func(puzzles.Linear) finding{c.lastOfLinear, c.linearBounds, c.linearWays} {
		found := find(b.Linear)
		if found.zeros == nil {
			continue
		}
		rest, _ := c.rest(b.Linear)
		rows := c.f.RowsApart(rest)
		for _, i := range b.Sums {
			rows = append(rows, c.f.SumRow(i))
			rows = append(rows, c.cellRows(c.f.Sums[i].Cells)...)
		}
		for _, i := range b.Houses {
			rows = append(rows, c.digitRows(i, puzzles.AllDigits(c.f.Size))...)
		}
		d := c.resting(found.zeros, b.Cells, rows)
		return []Step{c.placing(Step{Deduction: d, Technique: "Sum across houses", Score: score, tell: func() Story {
			story := c.tellBalance(b, found.tell())
			if story.Pattern == nil {
				story.Pattern = c.patternOf(b.Cells, d)
			}
			return story
		}}, b.Linear)}
	}
	return nil
}

// tellBalance puts before a story where its equation comes from.
func (c *Coach) tellBalance(b *formulation.Balance, story Story) Story {
	var houses []puzzles.House
	for _, i := range b.Houses {
		houses = append(houses, c.f.Houses[i])
	}
	name := listHouses(houses)
	count := len(houses)
	text := []string{sentence("%s %s up to %d", name, plural(count, "adds", "add"), count*c.f.Size*(c.f.Size+1)/2)}
	var plain []string
	var total int
	for _, i := range b.Sums {
		sum := c.f.Sums[i]
		story.Clues = append(story.Clues, sum.Of.Clue)
		if sum.Plain() {
			plain = append(plain, nameOf(*sum.Of, sum.Linear))
			total += sum.Total
		} else {
			text = append(text, sentence("%s says that %s", sum.Of.Name(), equation(sum.Linear)))
		}
	}
	if plain != nil {
		text = append(text, sentence("%s %s %d", join(plain, "and"), plural(len(plain), "makes", "make"), total))
	}
	text = append(text, sentence("take one from the other, and the cells that they do not share give %s", equation(b.Linear)), story.Text)
	story.Look = sentence("compare the total of %s with the sums that lie there", name)
	story.Text = paragraph(text...)
	story.Cells = b.Cells
	story.Houses = append(houses, story.Houses...)
	return story
}

// maxBalanceHouses is as many as a player adds up in one step.
const maxBalanceHouses = 3
