package puzzles

import (
	"cmp"
	"fmt"
	"slices"
)

var markRules = []declaration{{
	name: "even", noun: "even cell", kind: "even-odd",
	says:  "A cell with a square holds an even digit.",
	shape: OnCell, look: Look{First: Square}, field: marksField(Even),
	means: func(c Clue, say *speaker) { say.allowed(c.Cells[0], Even.Digits(say.Size())) },
	holds: func(c Clue, g filled) bool { return g.at(c.Cells[0])%2 == 0 },
}, {
	name: "odd", noun: "odd cell", kind: "even-odd",
	says:  "A cell with a circle holds an odd digit.",
	shape: OnCell, look: Look{First: Disc}, field: marksField(Odd),
	means: func(c Clue, say *speaker) { say.allowed(c.Cells[0], Odd.Digits(say.Size())) },
	holds: func(c Clue, g filled) bool { return g.at(c.Cells[0])%2 == 1 },
}}

var cellRules = []declaration{{
	name: "candidates", title: "Given candidates", noun: "list of candidates",
	says:  "A cell with small given digits holds one of them.",
	asks:  "The cell holds one of {digits}.",
	shape: OnCell, number: &numbering{noun: "digits", mostDigits: MaxSize},
	means: func(c Clue, say *speaker) { say.allowed(c.Cells[0], DigitsOf(c.Digits...)) },
	holds: func(c Clue, g filled) bool { return slices.Contains(c.Digits, g.grid.At(c.Cells[0])) },
}, extreme(declaration{
	name: "minimum", look: Look{Ink: Tinted, First: Inward},
	says: "A minimum is less than each cell that shares a side with it and is no minimum itself.",
}, "must be less than", -1), extreme(declaration{
	name: "maximum", look: Look{Ink: Tinted, First: Outward},
	says: "A maximum is greater than each cell that shares a side with it and is no maximum itself.",
}, "must be greater than", 1), indexer(declaration{
	name: "row-indexer", noun: "row indexer", look: Look{Ink: Tinted, Hue: Teal, Letter: "R"},
	says: "A row indexer's digit says in which row of its column the number of its own row is.",
}, func(p Puzzle, c Cell) []Cell { return ray(Cell{0, c.Col}, Cell{1, 0}, p.Size()) }), indexer(declaration{
	name: "column-indexer", noun: "column indexer", look: Look{Ink: Tinted, Hue: Red, Letter: "C"},
	says: "A column indexer's digit says in which column of its row the number of its own column is.",
}, func(p Puzzle, c Cell) []Cell { return ray(Cell{c.Row, 0}, Cell{0, 1}, p.Size()) }), indexer(declaration{
	name: "box-indexer", noun: "box indexer", look: Look{Ink: Tinted, Hue: Green, Letter: "B"},
	says: "A box indexer's digit says at which place of its box, in reading order, the number of its own place is.",
}, func(p Puzzle, c Cell) []Cell {
	return slices.DeleteFunc(block(Cell{}, p.Size()), func(other Cell) bool { return p.RegionOf(other) != p.RegionOf(c) })
})}

// extreme completes a rule whose cell compares with its neighbours as sign says.
func extreme(d declaration, words string, sign int) declaration {
	d.shape = OnCell
	rivals := func(p Puzzle, c Clue) []Cell {
		return slices.DeleteFunc(block(c.Cells[0].plus(Cell{-1, -1}), 3), func(other Cell) bool {
			return !other.Within(p.Size()) || !other.Beside(c.Cells[0]) || p.joined(other, other, c.Rule)
		})
	}
	d.means = func(c Clue, say *speaker) {
		link := say.link(words, func(x, y int) bool { return cmp.Compare(x, y) == sign })
		for _, other := range rivals(say.Puzzle, c) {
			say.pair(c.Cells[0], other, link)
		}
	}
	d.holds = func(c Clue, g filled) bool {
		return !slices.ContainsFunc(g.of(rivals(g.Puzzle, c)), func(other int) bool { return sign*g.at(c.Cells[0]) <= sign*other })
	}
	return d
}

// indexer completes a rule in which digit v at place i of a house puts i at place v.
func indexer(d declaration, houseOf func(Puzzle, Cell) []Cell) declaration {
	d.shape = OnCell
	d.means = func(c Clue, say *speaker) {
		house := houseOf(say.Puzzle, c.Cells[0])
		own := 1 + slices.Index(house, c.Cells[0])
		for i, other := range house {
			if place := i + 1; place != own && len(house) == say.Size() { // else the region is unfinished
				words := fmt.Sprintf("must be %d just when %d is in", place, own)
				say.pair(c.Cells[0], other, say.link(words, func(x, y int) bool { return (x == place) == (y == own) }))
			}
		}
	}
	d.holds = func(c Clue, g filled) bool {
		house := houseOf(g.Puzzle, c.Cells[0])
		return house[g.at(house[g.at(c.Cells[0])-1])-1] == c.Cells[0]
	}
	return d
}
