package clues

import (
	"context"
	"fmt"
	"iter"
	"math/bits"
	"slices"

	"oddoku/puzzles"
	"oddoku/solver/internal/bilp"
	"oddoku/solver/internal/hints/position"
	"oddoku/solver/internal/hints/sets"
	"oddoku/solver/internal/hints/technique"
	"oddoku/solver/internal/hints/words"
)

// ParityCounts counts the even digits that a house lacks, or the odd ones. Cells of
// known parity take some, and clues take more even where it is not known in which cell.
// If that leaves none, the other cells have the other parity.
//
// A row has four even digits, and a white dot joins an even digit and an odd one:
//
//	a∘b  c∘d  e∘f  g∘h  i        The four dots take them all, so i is odd.
//
// If it leaves just one, two cells that must have the same parity cannot have it either.
func ParityCounts(_ context.Context, p *position.Position) iter.Seq[technique.Finding] {
	return func(yield func(technique.Finding) bool) {
		if units.Of(p) == nil && p.Puzzle.Marks.Filled() == 0 {
			return // No one solves a classic puzzle by parity.
		}
		bonds := bondsOf(p)
		for i, house := range p.Houses {
			if !p.IsFull(house) {
				continue
			}
			for _, parity := range [...]puzzles.Parity{puzzles.Even, puzzles.Odd} {
				if count, ok := countParity(p, i, parity, bonds); ok && !yield(count.finding(p)) {
					return
				}
			}
		}
	}
}

// bond is what one relation says of even and odd in some cells.
type bond struct {
	cells    []puzzles.Cell
	odd      oddCounts
	unit     *unit
	relation int // an index into the unit's relations
}

// takes returns the fewest digits of a parity that the bond's cells hold.
func (b bond) takes(parity puzzles.Parity) int {
	if parity == puzzles.Odd {
		return bits.TrailingZeros32(uint32(b.odd))
	}
	mostOdd := bits.Len32(uint32(b.odd)) - 1
	return len(b.cells) - mostOdd
}

func bondsOf(p *position.Position) []bond {
	var bonds []bond
	for _, u := range units.Of(p) {
		for i, relation := range u.relations {
			switch r := relation.(type) {
			case puzzles.Pair:
				if odd := oddCountsOf(r); odd.ofPair() != "" {
					bonds = append(bonds, bond{cells: r.Scope(), odd: odd, unit: u, relation: i})
				}
			case puzzles.Linear:
				cells, total := undecidedTerms(p, r)
				if len(cells) > 1 && p.CountEmpty(r.Cells) <= maxParityCells {
					bonds = append(bonds, bond{cells: cells, odd: oddCountsFor(total, len(cells)), unit: u, relation: i})
				}
			}
		}
	}
	return bonds
}

// oddCountsFor returns how many of so many digits can be odd, given the parity of their total.
func oddCountsFor(total puzzles.Parity, cells int) oddCounts {
	var counts oddCounts
	for odd := range cells + 1 {
		if isEven(odd) == (total == puzzles.Even) {
			counts |= 1 << odd
		}
	}
	return counts
}

// parityCount is the digits of one parity that a house lacks, and where they go.
type parityCount struct {
	house   int
	parity  puzzles.Parity
	missing puzzles.Digits

	sure   []puzzles.Cell // the empty cells that can only have that parity
	takers []bond         // bonds with no cell in common, each of which takes one of the digits
	twins  *bond          // two cells that would take two where one is left, if that is the case
	losers []puzzles.Cell // the cells for which none is left
}

// countParity returns false unless the count rules something out. It takes the bonds as
// they come, and does not look for the choice of them that would take the most.
func countParity(p *position.Position, house int, parity puzzles.Parity, bonds []bond) (parityCount, bool) {
	cells := p.Houses[house].Cells
	count := parityCount{
		house:   house,
		parity:  parity,
		missing: parity.Digits(p.Size) &^ p.Placed(cells),
		sure:    withParity(p, parity, p.Empty(cells)),
	}
	spare := count.missing.Len() - len(count.sure)
	free := withParity(p, puzzles.Unmarked, cells)
	for _, b := range bonds {
		if b.takes(parity) > 0 && sets.IsSubset(b.cells, free) {
			count.takers = append(count.takers, b)
			spare -= b.takes(parity)
			free = sets.Without(free, b.cells)
		}
	}

	switch spare {
	case 0:
		count.losers = free
	case 1:
		areTwins := func(b bond) bool { return b.odd == alike && len(b.cells) == 2 && sets.IsSubset(b.cells, free) }
		if i := slices.IndexFunc(bonds, areTwins); i >= 0 {
			count.twins = &bonds[i]
			count.losers = bonds[i].cells
		}
	}
	return count, len(count.losers) > 0
}

// bonds returns all the bonds that the count rests on.
func (count parityCount) bonds() []bond {
	if count.twins == nil {
		return count.takers
	}
	return append(slices.Clone(count.takers), *count.twins)
}

func (count parityCount) finding(p *position.Position) technique.Finding {
	var zeros []bilp.Var
	for _, cell := range count.losers {
		zeros = append(zeros, p.OpenAs(cell, count.missing)...)
	}
	cells := slices.Clone(p.Houses[count.house].Cells)
	rows := p.HouseRows(count.house, p.Digits())
	for _, b := range count.bonds() {
		rows = append(rows, p.RowsOf(b.unit.index, b.unit.indexes[b.relation])...)
		for _, cell := range b.unit.relations[b.relation].Scope() {
			cells = sets.Add(cells, cell)
		}
	}
	return technique.Finding{
		Deduction: p.Deduction(zeros, cells, rows),
		Tell:      func() technique.Story { return count.tell(p, zeros) },
	}
}

func (count parityCount) tell(p *position.Position, zeros []bilp.Var) technique.Story {
	house := p.Houses[count.house]
	text := []string{words.Lacks(house, count.parity, count.missing)}
	if sure := len(count.sure); sure > 0 {
		take := words.Plural(sure, "takes", "take")
		text = append(text, words.Sentence("%s, and %s %s", tellParities(p, count.sure), take, words.Number(sure)))
	}
	cells := slices.Clone(count.sure)
	for _, b := range count.takers {
		text = append(text, words.Sentence("%s, which takes one", b.tell(p)))
		cells = append(cells, b.cells...)
	}
	cells = append(cells, count.losers...)
	left := "none"
	if count.twins != nil {
		text = append(text, words.Sentence("%s", count.twins.tell(p)))
		left = "only one"
	}
	other := puzzles.Even
	if count.parity == puzzles.Even {
		other = puzzles.Odd
	}
	theyAre := words.Plural(len(count.losers), "it is", "they are")
	text = append(text, words.Sentence("that leaves %s for %s, so %s %s", left, words.And(count.losers), theyAre, other))

	story := technique.Story{
		Look:    words.Sentence("count the even and odd digits of %s", house),
		Text:    words.Paragraph(text...),
		Cells:   cells,
		Houses:  []puzzles.House{house},
		Pattern: p.Surviving(cells, zeros),
	}
	for _, b := range count.bonds() {
		story.Clues = append(story.Clues, b.unit.Clue)
	}
	return story
}

func (b bond) tell(p *position.Position) string {
	clue := b.unit.Name()
	equation, isEquation := b.unit.relations[b.relation].(puzzles.Linear)
	switch {
	case !isEquation && b.unit.Rule.Shape() == puzzles.OnEdge:
		return fmt.Sprintf("%s joins %s", clue, b.odd.ofPair())
	case !isEquation:
		return fmt.Sprintf("by %s, %s hold %s", clue, words.And(b.cells), b.odd.ofPair())
	}
	if known := tellParities(p, p.Empty(equation.Cells)); known != "" {
		clue += " (where " + known + ")"
	}
	_, total := undecidedTerms(p, equation)
	return fmt.Sprintf("by %s, %s have an %s total", clue, words.And(b.cells), total)
}
