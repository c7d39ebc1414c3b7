package puzzles

import (
	"fmt"
	"slices"
)

const magicTotal = 15

var groupRules = []declaration{{
	name: "house", title: "Extra house", kind: "extra-house",
	says:  "The digits of an outlined area all differ.",
	shape: OnGroup, look: Look{Ink: Outlined}, house: ExtraHouse, layout: true, field: housesField,
	means: func(c Clue, say *speaker) { say.different(c.Cells) },
	holds: func(c Clue, g filled) bool { return g.differ(c.Cells) },
}, {
	name: "magic", noun: "magic square",
	says:  "A magic square holds 1–9, and its rows, columns and any drawn diagonals add up to 15.",
	shape: OnSquare, look: Look{Ink: Framed}, house: MagicHouse, layout: true, field: magicField,
	number: &numbering{noun: "kind", usual: always(0), words: map[int]string{0: "", 1: "diagonals"}},
	needs: func(p Puzzle) error {
		if p.Size() < 9 {
			return fmt.Errorf("holds 1–9, but the digits of this grid end at %d", p.Size())
		}
		return nil
	},
	means: func(c Clue, say *speaker) {
		say.different(c.Cells)
		for _, line := range magicSquareOf(c).lines() {
			say.sum(magicTotal, line)
		}
		for _, cell := range c.Cells {
			say.said = append(say.said, Allowed{cell, AllDigits(9), true})
		}
	},
	holds: func(c Clue, g filled) bool { return g.isMagic(magicSquareOf(c)) },
}, {
	name: "cage", title: "Killer cage", kind: "killer",
	says:  "The digits of a cage all differ, and add up to its number.",
	asks:  "The digits all differ, and add up to {value}.",
	shape: OnGroup, look: Look{Ink: Caged}, house: CageHouse, field: cagesField,
	number: &numbering{noun: "sum", least: 1, reach: differentDigits},
	means: func(c Clue, say *speaker) {
		say.different(c.Cells)
		say.sum(c.Value, c.Cells)
	},
	holds: func(c Clue, g filled) bool { return g.differ(c.Cells) && g.total(c.Cells) == c.Value },
}, {
	name:  "clone",
	says:  "Two shaded shapes that are clones hold the same digits in the same places.",
	shape: OnTwins, look: Look{Ink: Tinted},
	means: func(c Clue, say *speaker) { say.pairs(apart(c.Cells, c.Head), say.link("must equal", equal)) },
	holds: func(c Clue, g filled) bool { return slices.Equal(g.of(c.Cells[:c.Head]), g.of(c.Cells[c.Head:])) },
}}

func (m MagicSquare) lines() [][]Cell {
	c := m.Cells()
	lines := [][]Cell{
		{c[0], c[1], c[2]}, {c[3], c[4], c[5]}, {c[6], c[7], c[8]},
		{c[0], c[3], c[6]}, {c[1], c[4], c[7]}, {c[2], c[5], c[8]},
	}
	if m.Diagonals {
		lines = append(lines, diagonals(m.Corner, 3)...)
	}
	return lines
}

func (g filled) isMagic(m MagicSquare) bool {
	return g.differ(m.Cells()) && !slices.ContainsFunc(m.lines(), func(line []Cell) bool { return g.total(line) != magicTotal })
}
