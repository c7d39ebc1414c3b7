package puzzles

import (
	"fmt"
	"slices"
)

// markRules are the parity marks. Each field is explained in declaration.go.
var markRules = []declaration{
	{
		name:     "even",
		noun:     "even cell",
		kindWord: "even-odd",
		sentence: "A cell with a square holds an even digit.",
		shape:    OnCell,
		look:     Look{First: Square},
		storage:  markStorage(Even),
		relations: func(c Clue, b *relationBuilder) {
			b.allow(c.Cells[0], Even.Digits(b.size))
		},
		holds: func(c Clue, g fullGrid) bool {
			return g.digit(c.Cells[0])%2 == 0
		},
	},
	{
		name:     "odd",
		noun:     "odd cell",
		kindWord: "even-odd",
		sentence: "A cell with a circle holds an odd digit.",
		shape:    OnCell,
		look:     Look{First: Disc},
		storage:  markStorage(Odd),
		relations: func(c Clue, b *relationBuilder) {
			b.allow(c.Cells[0], Odd.Digits(b.size))
		},
		holds: func(c Clue, g fullGrid) bool {
			return g.digit(c.Cells[0])%2 == 1
		},
	},
}

// cellRules are the other clues that stand on one cell.
var cellRules = []declaration{
	{
		name:     "candidates",
		noun:     "list of candidates",
		title:    "Given candidates",
		sentence: "A cell with small given digits holds one of them.",
		demand:   "The cell holds one of {digits}.",
		shape:    OnCell,
		number:   &numbering{noun: "digits", mostDigits: MaxSize},
		relations: func(c Clue, b *relationBuilder) {
			b.allow(c.Cells[0], DigitsOf(c.Digits...))
		},
		holds: func(c Clue, g fullGrid) bool {
			return slices.Contains(c.Digits, g.grid.At(c.Cells[0]))
		},
	},
	{
		name:     "minimum",
		sentence: "A minimum is less than each cell that shares a side with it and is no minimum itself.",
		shape:    OnCell,
		look:     Look{Ink: Tinted, First: Inward},
		relations: func(c Clue, b *relationBuilder) {
			less := b.pairTable("must be less than", func(x, y int) bool { return x < y })
			for _, other := range comparedWith(b.puzzle, c) {
				b.pair(c.Cells[0], other, less)
			}
		},
		holds: func(c Clue, g fullGrid) bool {
			others := g.digits(comparedWith(g.puzzle, c))
			return len(others) == 0 || g.digit(c.Cells[0]) < slices.Min(others)
		},
	},
	{
		name:     "maximum",
		sentence: "A maximum is greater than each cell that shares a side with it and is no maximum itself.",
		shape:    OnCell,
		look:     Look{Ink: Tinted, First: Outward},
		relations: func(c Clue, b *relationBuilder) {
			greater := b.pairTable("must be greater than", func(x, y int) bool { return x > y })
			for _, other := range comparedWith(b.puzzle, c) {
				b.pair(c.Cells[0], other, greater)
			}
		},
		holds: func(c Clue, g fullGrid) bool {
			others := g.digits(comparedWith(g.puzzle, c))
			return len(others) == 0 || g.digit(c.Cells[0]) > slices.Max(others)
		},
	},
	{
		name:      "row-indexer",
		noun:      "row indexer",
		sentence:  "A row indexer's digit says in which row of its column the number of its own row is.",
		shape:     OnCell,
		look:      Look{Ink: Tinted, Hue: Teal, Letter: "R"},
		relations: indexer{houseOf: columnOf}.relations,
		holds:     indexer{houseOf: columnOf}.holds,
	},
	{
		name:      "column-indexer",
		noun:      "column indexer",
		sentence:  "A column indexer's digit says in which column of its row the number of its own column is.",
		shape:     OnCell,
		look:      Look{Ink: Tinted, Hue: Red, Letter: "C"},
		relations: indexer{houseOf: rowOf}.relations,
		holds:     indexer{houseOf: rowOf}.holds,
	},
	{
		name: "box-indexer",
		noun: "box indexer",
		sentence: "A box indexer's digit says at which place of its box, in reading order, " +
			"the number of its own place is.",
		shape:     OnCell,
		look:      Look{Ink: Tinted, Hue: Green, Letter: "B"},
		relations: indexer{houseOf: boxOf}.relations,
		holds:     indexer{houseOf: boxOf}.holds,
	},
}

// comparedWith returns the cells beside a minimum or a maximum that have no clue of
// the same rule, in reading order.
func comparedWith(p Puzzle, c Clue) []Cell {
	var others []Cell
	for _, step := range [...]Cell{{Row: -1}, {Col: -1}, {Col: 1}, {Row: 1}} {
		other := c.Cells[0].plus(step)
		if other.Within(p.Size()) && !hasClueOn(p, other, other, c.Rule) {
			others = append(others, other)
		}
	}
	return others
}

// indexer is a rule whose cell points at a place in one of its houses. Places count
// from 1: if the indexer is at place 2 and holds 7, then place 7 holds 2.
type indexer struct {
	houseOf func(p Puzzle, c Cell) []Cell
}

// relations pairs the indexer with each other place of its house: it holds 7 exactly
// when place 7 holds 2. The rule states only one direction of that. The other
// follows because a house has its 2 in just one place.
func (ix indexer) relations(c Clue, b *relationBuilder) {
	house := ix.houseOf(b.puzzle, c.Cells[0])
	if len(house) != b.size {
		return // The region is unfinished, so its places mean nothing yet.
	}
	ownPlace := 1 + slices.Index(house, c.Cells[0])
	for i, other := range house {
		place := i + 1
		if place == ownPlace {
			continue
		}
		words := fmt.Sprintf("must be %d just when %d is in", place, ownPlace)
		pointsAt := b.pairTable(words, func(x, y int) bool { return (x == place) == (y == ownPlace) })
		b.pair(c.Cells[0], other, pointsAt)
	}
}

func (ix indexer) holds(c Clue, g fullGrid) bool {
	house := ix.houseOf(g.puzzle, c.Cells[0])
	ownPlace := 1 + slices.Index(house, c.Cells[0])
	pointedAt := house[g.digit(c.Cells[0])-1]
	return g.digit(pointedAt) == ownPlace
}

func rowOf(p Puzzle, c Cell) []Cell { return ray(Cell{Row: c.Row}, Cell{Col: 1}, p.Size()) }

func columnOf(p Puzzle, c Cell) []Cell { return ray(Cell{Col: c.Col}, Cell{Row: 1}, p.Size()) }

// boxOf returns a cell's box, or its region in a jigsaw.
func boxOf(p Puzzle, c Cell) []Cell {
	return cellsWhere(p, func(other Cell) bool { return p.RegionOf(other) == p.RegionOf(c) })
}
