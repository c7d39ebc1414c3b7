package moves

import (
	"fmt"

	"oddoku/puzzles"
)

// Clash is a rule that the digits on the board break in plain sight.
type Clash struct {
	Cells  []puzzles.Cell
	Reason string // "row 4 has 7 more than once"
}

// Clashes lists digits against their parity marks, repeats and wrong sums.
func Clashes(g puzzles.Game) []Clash {
	var clashes []Clash
	for c := range g.Puzzle.Cells() {
		if d, mark := DigitAt(g, c), MarkAt(g, c); d != 0 && mark != puzzles.Unmarked && d.Parity() != mark {
			clashes = append(clashes, Clash{[]puzzles.Cell{c}, fmt.Sprintf("%s is marked %s but holds %d", c, mark, d)})
		}
	}
	for _, house := range g.Puzzle.AllHouses() {
		// A region that is still being painted is not a house yet.
		if house.Kind != puzzles.RegionHouse || len(house.Cells) == g.Puzzle.Size() {
			clashes = append(clashes, repeats(g, house)...)
		}
	}
	for _, magic := range g.Puzzle.MagicSquares() {
		for _, c := range magic.Cells() {
			if DigitAt(g, c) > 9 {
				clashes = append(clashes, Clash{[]puzzles.Cell{c}, "a magic square holds only 1–9"})
			}
		}
	}
	for _, sum := range g.Puzzle.Sums() {
		total, full := 0, true
		for _, c := range sum.Cells {
			total += int(DigitAt(g, c))
			full = full && DigitAt(g, c) != 0
		}
		if total > sum.Total || full && total != sum.Total {
			clashes = append(clashes, Clash{sum.Cells, fmt.Sprintf("the %s's cells add up to %d, not %d", sum.Kind, total, sum.Total)})
		}
	}
	return clashes
}

func repeats(g puzzles.Game, house puzzles.House) []Clash {
	var seen, repeated puzzles.Digits
	for _, c := range house.Cells {
		digit := puzzles.DigitsOf(DigitAt(g, c))
		repeated |= seen & digit
		seen |= digit
	}
	var clashes []Clash
	for d := range repeated.All() {
		clash := Clash{Reason: fmt.Sprintf("%s has %d more than once", house, d)}
		for _, c := range house.Cells {
			if DigitAt(g, c) == d {
				clash.Cells = append(clash.Cells, c)
			}
		}
		clashes = append(clashes, clash)
	}
	return clashes
}
