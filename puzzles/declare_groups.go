package puzzles

import (
	"fmt"
	"slices"
)

const (
	magicSide   = 3
	magicDigits = magicSide * magicSide
	magicTotal  = 15
)

// The Value of a magic square's clue says whether its diagonals count.
const (
	magicPlain         = 0
	magicWithDiagonals = 1
)

// groupRules stand on a set of cells. Each field is explained in declaration.go.
var groupRules = []declaration{
	{
		name:      "house",
		title:     "Extra house",
		kindWord:  "extra-house",
		sentence:  "The digits of an outlined area all differ.",
		shape:     OnGroup,
		look:      Look{Ink: Outlined},
		houseKind: ExtraHouse,
		isLayout:  true,
		storage:   houseStorage,
		relations: func(c Clue, b *relationBuilder) {
			b.allDifferent(c.Cells)
		},
		holds: func(c Clue, g fullGrid) bool {
			return g.allDifferent(c.Cells)
		},
	},
	{
		name:     "magic",
		noun:     "magic square",
		sentence: "A magic square holds 1–9, and its rows, columns and any drawn diagonals add up to 15.",
		shape:    OnSquare,
		look:     Look{Ink: Framed},
		number: &numbering{
			noun:  "kind",
			usual: always(magicPlain),
			words: map[int]string{magicPlain: "", magicWithDiagonals: "diagonals"},
		},
		houseKind: MagicHouse,
		isLayout:  true,
		checkGrid: needsMagicDigits,
		storage:   magicStorage,
		// Three rows of 15 make 45, and the only nine different digits that add up to
		// so little are 1–9. So the limit on the digits is implied, even on a larger grid.
		relations: func(c Clue, b *relationBuilder) {
			b.allDifferent(c.Cells)
			for _, line := range magicSquareOf(c).lines() {
				b.sum(line, magicTotal)
			}
			for _, cell := range c.Cells {
				b.add(Allowed{Cell: cell, Digits: AllDigits(magicDigits), Implied: true})
			}
		},
		holds: func(c Clue, g fullGrid) bool {
			return isMagic(g, magicSquareOf(c))
		},
	},
	{
		name:      "cage",
		title:     "Killer cage",
		kindWord:  "killer",
		sentence:  "The digits of a cage all differ, and add up to its number.",
		demand:    "The digits all differ, and add up to {value}.",
		shape:     OnGroup,
		look:      Look{Ink: Caged},
		number:    &numbering{noun: "sum", least: 1, reach: differentDigits},
		houseKind: CageHouse,
		storage:   cageStorage,
		relations: func(c Clue, b *relationBuilder) {
			b.allDifferent(c.Cells)
			b.sum(c.Cells, c.Value)
		},
		holds: func(c Clue, g fullGrid) bool {
			return g.allDifferent(c.Cells) && g.sum(c.Cells) == c.Value
		},
	},
	{
		name:     "clone",
		sentence: "Two shaded shapes that are clones hold the same digits in the same places.",
		shape:    OnTwins,
		look:     Look{Ink: Tinted},
		// The clue lists one shape and then the other, so a cell's twin is Head places on.
		relations: func(c Clue, b *relationBuilder) {
			b.pairs(stepsApart(c.Cells, c.Head), b.equalTable())
		},
		holds: func(c Clue, g fullGrid) bool {
			return slices.Equal(g.digits(c.Cells[:c.Head]), g.digits(c.Cells[c.Head:]))
		},
	},
}

func needsMagicDigits(p Puzzle) error {
	if p.Size() < magicDigits {
		return fmt.Errorf("holds 1–9, but the digits of this grid end at %d", p.Size())
	}
	return nil
}

// lines returns the square's rows, its columns, and its diagonals if they count.
func (m MagicSquare) lines() [][]Cell {
	c := m.Cells()
	lines := [][]Cell{
		{c[0], c[1], c[2]}, {c[3], c[4], c[5]}, {c[6], c[7], c[8]},
		{c[0], c[3], c[6]}, {c[1], c[4], c[7]}, {c[2], c[5], c[8]},
	}
	if m.Diagonals {
		lines = append(lines, diagonals(m.Corner, magicSide)...)
	}
	return lines
}

func isMagic(g fullGrid, square MagicSquare) bool {
	return g.allDifferent(square.Cells()) && g.allSumTo(square.lines(), magicTotal)
}
