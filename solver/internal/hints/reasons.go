package hints

import (
	"fmt"
	"slices"

	"oddoku/puzzles"
	"oddoku/solver/internal/bilp"
	"oddoku/solver/internal/deduce"
)

// absence is why a cell lacks a candidate, the plainest reason first.
type absence uint8

const (
	cellFilled  absence = iota
	digitSeen           // a house of the cell has the digit already
	clueForbids         // it is paired with a placed digit
	wrongParity
	notListed // among its given candidates
	notPencilled
	ruledOutEarlier
)

// sighting is a placed digit, and the house through which it rules out a candidate.
type sighting struct {
	cell puzzles.Cell
	row  bilp.Row
}

// whyAbsent explains a variable that is 0.
func (c *Coach) whyAbsent(v bilp.Var) (absence, sighting) {
	cell, digit := c.f.Meaning(v)
	for _, row := range c.known.Columns.Of(v) {
		if ones := c.known.Having(deduce.One, row); ones != nil && c.isCell(row) {
			return cellFilled, sighting{}
		} else if ones != nil && c.isHouse(row) {
			return digitSeen, sighting{c.cellOf(ones[0]), row}
		} else if ones != nil {
			return clueForbids, sighting{c.cellOf(ones[0]), row}
		}
	}
	switch {
	case !c.puzzle.Marks.At(cell).Digits(c.f.Size).Has(digit):
		return wrongParity, sighting{}
	case !c.listed(cell).Has(digit):
		return notListed, sighting{}
	case c.pencil.Size() != 0 && c.pencil.At(cell) != 0 && !c.pencil.At(cell).Has(digit):
		return notPencilled, sighting{}
	default:
		return ruledOutEarlier, sighting{}
	}
}

// parityNote says which marks a proof needs: "r1c2 is odd and r3c4 is even". It
// is empty if the placed digits and earlier steps are enough.
func (c *Coach) parityNote(premises []bilp.Var) string {
	var byParity []bilp.Var
	for _, v := range premises {
		if c.known.Value(v) != deduce.Zero {
			continue
		}
		if why, _ := c.whyAbsent(v); why == wrongParity {
			byParity = append(byParity, v)
		}
	}
	var clauses []string
	for _, mark := range []puzzles.Parity{puzzles.Even, puzzles.Odd} {
		cells := slices.DeleteFunc(c.cellsOf(byParity), func(cell puzzles.Cell) bool { return c.puzzle.Marks.At(cell) != mark })
		if len(cells) > 0 {
			clauses = append(clauses, list(cells, "and")+plural(len(cells), " is ", " are ")+mark.String())
		}
	}
	if clauses == nil {
		return ""
	}
	if len(clauses) == 2 {
		return sentence("%s, while %s", clauses[0], clauses[1])
	}
	return sentence("%s", clauses[0])
}

// listed returns the given candidates of a cell, or every digit if it has none.
func (c *Coach) listed(cell puzzles.Cell) puzzles.Digits {
	digits := puzzles.AllDigits(c.f.Size)
	for _, meaning := range c.f.Meanings {
		for _, relation := range meaning.Relations {
			if allowed, ok := relation.(puzzles.Allowed); ok && allowed.Cell == cell && meaning.Rule.Shape() == puzzles.OnCell {
				digits &= allowed.Digits
			}
		}
	}
	return digits
}

// forbids says how a placed digit bears on a cell that it is paired with: "r2c3
// is a knight's move from the 5 in r1c1". It notes the clue in a story.
func (c *Coach) forbids(sight sighting, cell puzzles.Cell, story *Story) string {
	clue := c.f.Meanings[c.f.Origins[sight.row].Clue].Clue
	pair := c.f.PairOf(sight.row)
	if !slices.ContainsFunc(story.Clues, clue.Equal) {
		story.Clues = append(story.Clues, clue)
	}
	placed := fmt.Sprintf("the %s in %s", listDigits(c.offer(sight.cell), "or"), sight.cell)
	switch {
	case pair.Where != "":
		return fmt.Sprintf("%s is %s %s", cell, pair.Where, placed)
	case isSymmetric(pair):
		return fmt.Sprintf("by %s, %s %s %s", clue.Name(), cell, pair.Words, placed)
	default:
		return fmt.Sprintf("%s, and by %s, %s %s %s", c.holding([]puzzles.Cell{sight.cell}), clue.Name(), pair.A, pair.Words, pair.B)
	}
}

func isSymmetric(pair puzzles.Pair) bool {
	for k := range puzzles.AllDigits(len(pair.With) - 1).All() {
		if _, back := pair.Partners(pair.B, k); back != pair.With[k] {
			return false
		}
	}
	return true
}
