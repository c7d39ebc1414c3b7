package puzzles

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
)

// largestFigure is the largest digit that is written with one figure.
const largestFigure = 9

// sumRules are lines on which totals agree. Each field is explained in declaration.go.
var sumRules = []declaration{
	{
		name:     "arrow",
		sentence: "The digits along an arrow add up to the number in its circle or pill.",
		shape:    OnArrow,
		look:     Look{Ink: Thin, First: Ring, Last: Arrowhead},
		// A pill is read as a decimal number, so its cells weigh 100, 10 and 1. That
		// is right only if each cell after the first holds a single figure.
		relations: func(c Clue, b *relationBuilder) {
			bulb, shaft := c.Cells[:c.Head], c.Cells[c.Head:]
			placeValues := [maxPill]int{100, 10, 1}
			b.equalWeightedSums(bulb, placeValues[maxPill-len(bulb):], shaft)
			if b.size > largestFigure {
				for _, cell := range bulb[1:] {
					b.allow(cell, AllDigits(largestFigure))
				}
			}
		},
		holds: func(c Clue, g fullGrid) bool {
			bulb, shaft := c.Cells[:c.Head], c.Cells[c.Head:]
			var written strings.Builder
			for i, digit := range g.digits(bulb) {
				if i > 0 && digit > largestFigure {
					return false
				}
				written.WriteString(strconv.Itoa(digit))
			}
			return written.String() == strconv.Itoa(g.sum(shaft))
		},
	},
	{
		name:     "double-arrow",
		noun:     "double arrow",
		sentence: "The digits in the two circles of a double arrow add up to the same as those between them.",
		shape:    OnLine,
		look:     Look{Ink: Thin, First: Ring, Last: Ring, Hue: Red, Letter: "d"},
		relations: func(c Clue, b *relationBuilder) {
			if !hasInnerCells(c) {
				return
			}
			last := len(c.Cells) - 1
			circles := []Cell{c.Cells[0], c.Cells[last]}
			b.equalSums(circles, c.Cells[1:last])
		},
		holds: func(c Clue, g fullGrid) bool {
			low, high, inner := g.ends(c.Cells)
			return len(inner) == 0 || 2*(low+high) == g.sum(c.Cells)
		},
	},
	{
		name: "region-sum",
		noun: "region sum line",
		sentence: "The borders of boxes or regions cut a region sum line into pieces " +
			"that all have the same total.",
		shape: OnLine,
		look:  Look{Ink: Thick, Hue: Blue, Letter: "="},
		relations: func(c Clue, b *relationBuilder) {
			addEqualPieces(b, cutAtBorders(b.puzzle, c.Cells))
		},
		holds: func(c Clue, g fullGrid) bool {
			pieces := cutAtBorders(g.puzzle, c.Cells)
			return g.allSumTo(pieces, g.sum(pieces[0]))
		},
	},
	{
		name: "region-total",
		noun: "region total line",
		sentence: "A region total line may fork, and its cells in each box or region that it visits " +
			"have the same total.",
		shape: OnLine,
		look:  Look{Ink: Thick, Hue: Blue, Letter: "t"},
		relations: func(c Clue, b *relationBuilder) {
			addEqualPieces(b, gatherByRegion(b.puzzle, c.Cells))
		},
		holds: func(c Clue, g fullGrid) bool {
			pieces := gatherByRegion(g.puzzle, c.Cells)
			return g.allSumTo(pieces, g.sum(pieces[0]))
		},
	},
	{
		name: "zipper",
		noun: "zipper line",
		sentence: "Digits equally far from the middle of a zipper line all have the same total. " +
			"A digit in the very middle is that total.",
		shape: OnLine,
		look:  Look{Ink: Thick, Hue: Pink, Letter: "z"},
		// The middle is one cell or two, and either way it has the total that every
		// mirrored pair must have. Two middle cells are such a pair, and cancel.
		relations: func(c Clue, b *relationBuilder) {
			outer := (len(c.Cells) - 1) / 2 // the cells on each side of the middle
			middle := c.Cells[outer : len(c.Cells)-outer]
			for left, right := range mirrored(c.Cells) {
				b.equalSums(middle, []Cell{left, right})
			}
		},
		holds: func(c Clue, g fullGrid) bool {
			digits := g.digits(c.Cells)
			last := len(digits) - 1
			for i := range digits {
				total := digits[i]
				if i != last-i {
					total += digits[last-i]
				}
				if total != digits[0]+digits[last] {
					return false
				}
			}
			return true
		},
	},
}

// addEqualPieces says that all pieces have the same total. It compares each with the
// shortest, whose total has the fewest values and so rules out the most.
func addEqualPieces(b *relationBuilder, pieces [][]Cell) {
	slices.SortStableFunc(pieces, func(x, y []Cell) int { return len(x) - len(y) })
	for _, piece := range pieces[1:] {
		b.equalSums(pieces[0], piece)
	}
}

// cutAtBorders cuts a line into pieces wherever it enters another box or region.
func cutAtBorders(p Puzzle, line []Cell) [][]Cell {
	var pieces [][]Cell
	start := 0
	for end := 1; end <= len(line); end++ {
		if end == len(line) || p.RegionOf(line[end]) != p.RegionOf(line[start]) {
			pieces = append(pieces, line[start:end])
			start = end
		}
	}
	return pieces
}

// gatherByRegion returns a line's cells in each box or region that it visits, each cell once.
func gatherByRegion(p Puzzle, line []Cell) [][]Cell {
	cells := distinct(line)
	slices.SortStableFunc(cells, func(a, b Cell) int { return cmp.Compare(p.RegionOf(a), p.RegionOf(b)) })
	return cutAtBorders(p, cells)
}
