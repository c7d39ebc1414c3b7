package classic

import (
	"context"
	"iter"
	"slices"

	"oddoku/puzzles"
	"oddoku/solver/internal/bilp"
	"oddoku/solver/internal/deduce"
	"oddoku/solver/internal/hints/position"
	"oddoku/solver/internal/hints/sets"
	"oddoku/solver/internal/hints/technique"
	"oddoku/solver/internal/hints/words"
)

// XYWings finds a cell with the candidates X and Y, the pivot, that sees a cell with X
// and Z and a cell with Y and Z, the pincers. Whichever digit the pivot takes, one pincer
// is left with Z. So a cell that sees both pincers is not Z.
//
// If r1c1 is 1 or 2, r1c5 is 1 or 3, and r5c1 is 2 or 3, then r5c5 is not 3.
func XYWings(ctx context.Context, p *position.Position) iter.Seq[technique.Finding] {
	return wings(ctx, p, p.CellRows(cellsWith(p, 2)))
}

// XYZWings finds an XY-wing whose pivot may also be Z itself. One of the three cells
// is then Z, so a cell that sees them all is not.
//
// If r1c1 is 1, 2 or 3, r1c5 is 1 or 3, and r2c2 is 2 or 3, then r1c2 and r1c3 are not 3.
func XYZWings(ctx context.Context, p *position.Position) iter.Seq[technique.Finding] {
	return wings(ctx, p, p.CellRows(cellsWith(p, 3)))
}

// WWings finds two cells with the candidates X and Z, and a house with two places for
// X, each of which sees one of those cells. Wherever the house has its X, one of the two
// is left with Z. So a cell that sees both is not Z.
//
// If r1c1 and r5c5 are 1 or 2, and row 9 has its 1 in r9c1 or r9c5, then r1c5 is not 2.
func WWings(ctx context.Context, p *position.Position) iter.Seq[technique.Finding] {
	var pivots []bilp.Row
	for digit := range p.Digits().All() {
		for _, link := range strongLinks(p, digit) {
			pivots = append(pivots, link.row)
		}
	}
	return wings(ctx, p, pivots)
}

// wing is the three techniques above as one. Its pivot is any exactly-one constraint:
// that of a cell, or that of a digit in a house. Two of the pivot's candidates each put
// the same digit in a pincer. A third candidate, if there is one, is of that digit too.
type wing struct {
	pivot   bilp.Row
	pincers [2]pincer
	ends    []bilp.Var // the candidates of that digit, one of which is true
}

// pincer is a cell with two candidates. If cause is true, the cell loses one and takes the other.
type pincer struct{ cause, lost, taken bilp.Var }

func wings(ctx context.Context, p *position.Position, pivots []bilp.Row) iter.Seq[technique.Finding] {
	return func(yield func(technique.Finding) bool) {
		for _, pivot := range pivots {
			if ctx.Err() != nil {
				return
			}
			for _, w := range wingsAround(p, pivot) {
				if zeros := seeing(p, w.ends...); len(zeros) > 0 && !yield(w.finding(p, zeros)) {
					return
				}
			}
		}
	}
}

func wingsAround(p *position.Position, pivot bilp.Row) []wing {
	choices := p.Known.Having(deduce.Open, pivot)
	var pincers []pincer
	for _, choice := range choices {
		for _, pincer := range pincersOf(p, choice) {
			if !slices.Contains(choices, pincer.lost) { // A pincer lies outside the pivot.
				pincers = append(pincers, pincer)
			}
		}
	}
	var all []wing
	for i, a := range pincers {
		for _, b := range pincers[i+1:] {
			digit := p.DigitOf(a.taken)
			if a.cause == b.cause || a.taken == b.taken || digit != p.DigitOf(b.taken) {
				continue
			}
			third := sets.Without(choices, []bilp.Var{a.cause, b.cause})
			if len(third) == 0 || p.DigitOf(third[0]) == digit {
				all = append(all, wing{pivot: pivot, pincers: [2]pincer{a, b}, ends: append(third, a.taken, b.taken)})
			}
		}
	}
	return all
}

// pincersOf returns the cells with two candidates that a true candidate would leave with one.
func pincersOf(p *position.Position, cause bilp.Var) []pincer {
	var all []pincer
	for lost := range p.Known.Rivals(cause) {
		cell, digit := p.Meaning(lost)
		if digit == p.DigitOf(cause) && p.Known.Left(p.CellRow(cell)) == 2 {
			other := sets.Lowest(p.Candidates(cell) &^ puzzles.DigitsOf(digit))
			all = sets.Add(all, pincer{cause: cause, lost: lost, taken: p.X(cell, puzzles.Digit(other))})
		}
	}
	return all
}

func (w wing) finding(p *position.Position, zeros []bilp.Var) technique.Finding {
	a, b := w.pincers[0], w.pincers[1]
	argument := deduce.Argue(p.Known, w.pivot, p.CellRow(p.CellOf(a.lost)), p.CellRow(p.CellOf(b.lost)))
	argument.Link(a.cause, a.lost)
	argument.Link(b.cause, b.lost)
	argument.RuleOut(zeros, w.ends...)
	tell := func() technique.Story {
		if p.IsHouseRow(w.pivot) {
			return w.tellAroundHouse(p, argument)
		}
		return w.tellAroundCell(p, argument)
	}
	return technique.Finding{Deduction: argument.Deduction, Tell: tell}
}

func (w wing) tellAroundCell(p *position.Position, argument *deduce.Argument) technique.Story {
	a, b := w.pincers[0], w.pincers[1]
	pivot := p.CellOf(a.cause)
	cellA, cellB := p.CellOf(a.lost), p.CellOf(b.lost)
	digit := p.DigitOf(a.taken)
	options := func(cell puzzles.Cell) string { return words.OrDigits(p.Candidates(cell)) }
	outcome := words.Sentence("either way, one of the pincers is %s", digit)
	allEnds := "both"
	if len(w.ends) > len(w.pincers) {
		outcome = words.Sentence("otherwise it is %s itself", digit)
		allEnds = "all three"
	}
	return tellArgument(p, argument, nil,
		words.Sentence("look at %s, and at the cells with two candidates that it sees", pivot),
		words.Sentence("the pivot %s can only be %s, and sees the pincers %s (%s) and %s (%s)",
			pivot, options(pivot), cellA, options(cellA), cellB, options(cellB)),
		words.Sentence("if it is %s, %s is %s; if it is %s, %s is %[3]s",
			p.DigitOf(a.cause), cellA, digit, p.DigitOf(b.cause), cellB),
		outcome,
		seesAll(p, argument.Zeros, allEnds),
	)
}

func (w wing) tellAroundHouse(p *position.Position, argument *deduce.Argument) technique.Story {
	a, b := w.pincers[0], w.pincers[1]
	house := p.HouseOf(w.pivot)
	cellA, cellB := p.CellOf(a.lost), p.CellOf(b.lost)
	digit := p.DigitOf(a.taken)
	linking := p.DigitOf(a.cause)
	pair := words.OrDigits(puzzles.DigitsOf(linking, digit))
	return tellArgument(p, argument, []puzzles.House{house},
		words.Sentence("look for two cells that can only be %s, and at where %s can go in %s", pair, linking, house),
		words.Sentence("%s and %s can only be %s", cellA, cellB, pair),
		words.Sentence("in %s, %s can only go in %s, which sees %s, or in %s, which sees %s",
			house, linking, p.CellOf(a.cause), cellA, p.CellOf(b.cause), cellB),
		words.Sentence("either way, %s or %s is %s", cellA, cellB, digit),
		seesAll(p, argument.Zeros, "both"),
	)
}
