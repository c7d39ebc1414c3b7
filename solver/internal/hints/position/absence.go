package position

import (
	"iter"

	"oddoku/puzzles"
	"oddoku/solver/internal/bilp"
	"oddoku/solver/internal/deduce"
)

// Reason is why a cell lacks a candidate.
type Reason uint8

// The reasons, from the plainest to the least plain.
const (
	CellFilled      Reason = iota // The cell has another digit.
	DigitSeen                     // A house of the cell has the digit already.
	ClueForbids                   // A clue pairs the cell with a placed digit that rules this one out.
	WrongParity                   // The cell is marked with the other parity.
	NotListed                     // The puzzle gives the cell's candidates, and this is not among them.
	NotPencilled                  // The player's pencil marks leave it out.
	RuledOutEarlier               // An earlier step took it away.
)

// Absence explains a candidate that is gone.
type Absence struct {
	Reason Reason
	// For DigitSeen and ClueForbids, Cell holds the placed digit, and Row is the
	// constraint through which it rules the candidate out.
	Cell puzzles.Cell
	Row  bilp.Row
}

// WhyAbsent gives the plainest reason why a variable is 0. Nothing is recorded when
// a candidate goes, so the reason is read off the position, as a player would read it.
func (p *Position) WhyAbsent(v bilp.Var) Absence {
	for _, row := range p.Known.Rows(v) {
		ones := p.Known.Having(deduce.One, row)
		switch {
		case ones == nil:
			continue
		case p.IsCellRow(row):
			return Absence{Reason: CellFilled}
		case p.IsHouseRow(row):
			return Absence{Reason: DigitSeen, Cell: p.CellOf(ones[0]), Row: row}
		default:
			return Absence{Reason: ClueForbids, Cell: p.CellOf(ones[0]), Row: row}
		}
	}
	cell, digit := p.Meaning(v)
	isPencilled := p.pencil.Size() != 0 && p.pencil.At(cell) != 0
	switch {
	case !p.Puzzle.Marks.At(cell).Digits(p.Size).Has(digit):
		return Absence{Reason: WrongParity}
	case !p.Listed(cell).Has(digit):
		return Absence{Reason: NotListed}
	case isPencilled && !p.pencil.At(cell).Has(digit):
		return Absence{Reason: NotPencilled}
	default:
		return Absence{Reason: RuledOutEarlier}
	}
}

// Listed returns the candidates that the puzzle gives for a cell, or every digit if it gives none.
func (l Layout) Listed(cell puzzles.Cell) puzzles.Digits {
	digits := l.Digits()
	for list := range l.candidateLists() {
		if list.Cell == cell {
			digits &= list.Digits
		}
	}
	return digits
}

// candidateLists yields what the clues that stand on a single cell allow there.
func (l Layout) candidateLists() iter.Seq[puzzles.Allowed] {
	return func(yield func(puzzles.Allowed) bool) {
		for i := range l.Meanings {
			meaning := &l.Meanings[i]
			for _, relation := range meaning.Relations {
				list, ok := relation.(puzzles.Allowed)
				if ok && meaning.Rule.Shape() == puzzles.OnCell && !yield(list) {
					return
				}
			}
		}
	}
}
