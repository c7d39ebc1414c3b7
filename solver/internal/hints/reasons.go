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

// forbidder names a placed digit and the clue through which it rules out a candidate.
func (c *Coach) forbidder(sight sighting) string {
	digit := c.digitsOf(c.known.Having(deduce.One, sight.row))
	return fmt.Sprintf("by %s, the %s in %s", c.f.Meanings[c.f.Origins[sight.row].Clue].Name(), listDigits(digit, "or"), sight.cell)
}
