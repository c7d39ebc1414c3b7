package classic

import (
	"context"
	"iter"

	"oddoku/puzzles"
	"oddoku/solver/internal/deduce"
	"oddoku/solver/internal/hints/position"
	"oddoku/solver/internal/hints/technique"
	"oddoku/solver/internal/hints/words"
)

// NakedSubsets finds so many cells of a house that have only as many candidates between
// them. Each takes a different one, which uses them all up, so the rest of the house
// cannot have any. If r1c1 and r1c5 are both 2 or 7, no other cell of row 1 is 2 or 7.
func NakedSubsets(size int) technique.Finder { return covers(cellsByDigits, size, tellNaked) }

// HiddenSubsets finds so many digits that fit in only as many cells of a house. The
// house needs them all, so they fill those cells, which can take nothing else. If row 1
// has room for 2 and 7 only in r1c1 and r1c5, those two lose their other candidates.
func HiddenSubsets(size int) technique.Finder { return covers(digitsByCells, size, tellHidden) }

// cellsByDigits has a table for each house, whose bases are its cells.
var cellsByDigits = position.NewMemo(func(p *position.Position) []deduce.Table {
	var tables []deduce.Table
	for i, house := range p.Houses {
		tables = appendTable(tables, p, p.CellRows(house.Cells), p.HouseRows(i, p.Digits()))
	}
	return tables
})

// digitsByCells has a table for each full house, whose bases are its digits.
var digitsByCells = position.NewMemo(func(p *position.Position) []deduce.Table {
	var tables []deduce.Table
	for i, house := range p.Houses {
		if p.IsFull(house) {
			tables = appendTable(tables, p, p.HouseRows(i, p.Digits()), p.CellRows(house.Cells))
		}
	}
	return tables
})

func tellNaked(p *position.Position, cover deduce.Cover) technique.Story {
	house := p.HouseOf(cover.Covers[0])
	open := p.OpenIn(cover.Bases)
	cells := p.CellsOf(open)
	return technique.Story{
		Look: words.Sentence("look for %s cells in %s that share just %[1]s digits", words.Number(len(cells)), house),
		Text: words.Paragraph(
			words.ParityNote(p, cover.Premises),
			words.Sentence("%s can only be %s", words.And(cells), words.OrDigits(p.DigitsOf(open))),
			words.Sentence("between them they use up those digits in %s, so %s", house, words.RuledOut(p, cover.Zeros)),
		),
		Cells:   cells,
		Houses:  []puzzles.House{house},
		Pattern: open,
	}
}

func tellHidden(p *position.Position, cover deduce.Cover) technique.Story {
	house := p.HouseOf(cover.Bases[0])
	open := p.OpenIn(cover.Bases)
	cells := p.CellsOf(open)
	digits := words.AndDigits(p.DigitsOf(open))
	return technique.Story{
		Look: words.Sentence("look for %s digits that fit in just %[1]s cells of %s", words.Number(len(cells)), house),
		Text: words.Paragraph(
			words.ParityNote(p, cover.Premises),
			words.Sentence("%s has room for %s only in %s", house, digits, words.And(cells)),
			words.Sentence("that fills those cells, so %s", words.RuledOut(p, cover.Zeros)),
		),
		Cells:   cells,
		Houses:  []puzzles.House{house},
		Pattern: open,
	}
}

// EvenOddCounts finds a house whose empty cells marked even are as many as the even
// digits that it lacks, or likewise for odd. Those cells are a naked subset, but one
// that takes only counting, and so is easy at any size. If row 2 lacks 4 and 8 and has
// two empty cells marked even, its other cells cannot be 4 or 8.
func EvenOddCounts(_ context.Context, p *position.Position) iter.Seq[technique.Finding] {
	return func(yield func(technique.Finding) bool) {
		for house := range p.Houses {
			for _, mark := range [...]puzzles.Parity{puzzles.Even, puzzles.Odd} {
				if finding, ok := evenOddCount(p, house, mark); ok && !yield(finding) {
					return
				}
			}
		}
	}
}

// evenOddCount tries one parity in Houses[index].
func evenOddCount(p *position.Position, index int, mark puzzles.Parity) (technique.Finding, bool) {
	house := p.Houses[index]
	var marked []puzzles.Cell
	for _, cell := range house.Cells {
		if p.IsEmpty(cell) && p.Puzzle.Marks.At(cell) == mark {
			marked = append(marked, cell)
		}
	}
	if marked == nil {
		return technique.Finding{}, false
	}
	missing := mark.Digits(p.Size) &^ p.Placed(house.Cells)
	if len(marked) != missing.Len() {
		return technique.Finding{}, false
	}
	cover := deduce.NewCover(p.Known, p.CellRows(marked), p.HouseRows(index, missing))
	if cover.Zeros == nil {
		return technique.Finding{}, false
	}
	// The story counts the digits that the house has already, so it relies on them.
	for _, v := range p.VarsOf(house.Cells) {
		if p.Known.Value(v) == deduce.One {
			cover.Premises = append(cover.Premises, v)
		}
	}
	tell := func() technique.Story {
		cellsUse := words.Plural(len(marked), "cell ", "cells ") + words.Subject(marked, "uses it", "use them")
		return technique.Story{
			Look: words.Sentence("count the %s cells in %s", mark, house),
			Text: words.Paragraph(
				words.Lacks(house, mark, missing),
				words.Sentence("its %s %s up, so %s", mark, cellsUse, words.RuledOut(p, cover.Zeros)),
			),
			Cells:   marked,
			Houses:  []puzzles.House{house},
			Pattern: p.OpenIn(cover.Bases),
			Marks:   marked,
		}
	}
	return technique.Finding{Deduction: cover.Deduction, Tell: tell}, true
}
