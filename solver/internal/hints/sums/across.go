package sums

import (
	"context"
	"iter"

	"oddoku/puzzles"
	"oddoku/solver/internal/bilp"
	"oddoku/solver/internal/formulation"
	"oddoku/solver/internal/hints/linear"
	"oddoku/solver/internal/hints/position"
	"oddoku/solver/internal/hints/technique"
	"oddoku/solver/internal/hints/words"
)

// maxBalanceHouses is as many houses as a player adds up in one such step.
const maxBalanceHouses = 3

// AcrossHouses finds what follows when the sums in some houses are taken from their
// total, and cells are left on both sides. The formulation calls that equation a balance.
//
//	row 1   [       40       ] a        The row makes 45. The cage has all of it but a,
//	row 2   [ b ]                       and has b besides. So a = b + 5.
//
// Then a is at least 6, and b at most 4. Unlike a leftover, a balance may also use an
// arrow, whose bulb stands for the cells of its line.
func AcrossHouses(ctx context.Context, p *position.Position) iter.Seq[technique.Finding] {
	return func(yield func(technique.Finding) bool) {
		for _, b := range balances.Of(p) {
			if ctx.Err() != nil {
				return
			}
			finding := b.cache.Get(p, b.Cells, func() *technique.Finding { return b.find(p) })
			if finding != nil && !yield(*finding) {
				return
			}
		}
	}
}

// balance is an equation that follows from the total of some houses.
type balance struct {
	formulation.Balance
	cache position.Cache[*technique.Finding]
}

var balances = position.NewMemo(func(p *position.Position) []*balance {
	if len(p.Sums) == 0 {
		return nil
	}
	empty := puzzles.NewGrid[bool](p.Size)
	for cell, given := range p.Puzzle.Givens.All() {
		empty.Set(cell, given == 0)
	}
	var all []*balance
	for _, b := range p.Balances(empty, maxBalanceHouses, p.Size*p.Size) {
		all = append(all, &balance{Balance: b})
	}
	return all
})

// find returns what the plainest argument makes of the balance, or nil.
func (b *balance) find(p *position.Position) *technique.Finding {
	if empty := p.CountEmpty(b.Cells); empty == 0 || empty > maxWorkedCells {
		return nil
	}
	if b.Apart == nil {
		b.Linear = b.ApartIn(p.Houses) // Most balances never get this far.
	}
	for _, argue := range [...]linear.Argument{linear.LastCell, linear.Bounds, linear.Ways} {
		conclusion := argue(p, b.Linear)
		if conclusion.Zeros == nil {
			continue
		}
		deduction := p.Deduction(conclusion.Zeros, b.Cells, b.rows(p))
		return &technique.Finding{
			Deduction: linear.Placing(p, b.Linear, deduction),
			Tell:      func() technique.Story { return b.tell(p, conclusion) },
		}
	}
	return nil
}

// rows returns the constraints that give the equation, and that keep its empty cells apart.
func (b *balance) rows(p *position.Position) []bilp.Row {
	rows := p.RowsApart(linear.RestOf(p, b.Linear).Linear)
	for _, sum := range b.Sums {
		rows = append(rows, p.SumRow(sum))
		rows = append(rows, p.CellRows(p.Sums[sum].Cells)...)
	}
	for _, house := range b.Houses {
		rows = append(rows, p.HouseRows(house, p.Digits())...)
	}
	return rows
}

// tell says where the equation comes from, and then what follows from it.
func (b *balance) tell(p *position.Position, conclusion linear.Conclusion) technique.Story {
	story := conclusion.Tell()
	houses := p.HousesAt(b.Houses)
	text := []string{addsUp(p, houses)}
	var plainSums []string
	plainTotal := 0
	for _, i := range b.Sums {
		sum := p.Sums[i]
		story.Clues = append(story.Clues, sum.Of.Clue)
		if sum.Plain() {
			plainSums = append(plainSums, words.RelationName(sum.Of, sum.Linear))
			plainTotal += sum.Total
		} else {
			text = append(text, linear.Says(sum.Of, sum.Linear))
		}
	}
	if plainSums != nil {
		verb := words.Plural(len(plainSums), "makes", "make")
		text = append(text, words.Sentence("%s %s %d", words.And(plainSums), verb, plainTotal))
	}
	text = append(text,
		words.Sentence("take one from the other, and the cells that they do not share give %s", linear.Text(b.Linear)),
		story.Text,
	)

	story.Look = words.Sentence("compare the total of %s with the sums that lie there", words.Houses(houses))
	story.Text = words.Paragraph(text...)
	story.Cells = b.Cells
	story.Houses = append(houses, story.Houses...)
	if story.Pattern == nil {
		story.Pattern = p.Surviving(b.Cells, conclusion.Zeros)
	}
	return story
}
