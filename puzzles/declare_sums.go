package puzzles

import (
	"cmp"
	"slices"
	"strconv"
)

// sumRules are lines on which totals agree.
var sumRules = []declaration{{
	name:  "arrow",
	says:  "The digits along an arrow add up to the number in its circle or pill.",
	shape: OnArrow, look: Look{Ink: Thin, First: Ring, Last: Arrowhead},
	means: func(c Clue, say *speaker) {
		bulb := c.Cells[:c.Head]
		say.weighed(bulb, []int{100, 10, 1}[maxPill-c.Head:], c.Cells[c.Head:])
		for _, cell := range bulb[1:] {
			if say.Size() > 9 { // it is one figure of a number
				say.allowed(cell, AllDigits(9))
			}
		}
	},
	holds: func(c Clue, g filled) bool {
		var written string
		for _, digit := range g.of(c.Cells[:c.Head]) {
			if written != "" && digit > 9 {
				return false
			}
			written += strconv.Itoa(digit)
		}
		return written == strconv.Itoa(g.total(c.Cells[c.Head:]))
	},
}, {
	name: "double-arrow", noun: "double arrow",
	says:  "The digits in the two circles of a double arrow add up to the same as those between them.",
	shape: OnLine, look: Look{Ink: Thin, First: Ring, Last: Ring, Hue: Red, Letter: "d"},
	means: func(c Clue, say *speaker) {
		if last := len(c.Cells) - 1; last > 1 {
			say.balance([]Cell{c.Cells[0], c.Cells[last]}, c.Cells[1:last])
		}
	},
	holds: func(c Clue, g filled) bool {
		low, high, inner := g.ends(c.Cells)
		return len(inner) == 0 || 2*(low+high) == g.total(c.Cells)
	},
}, {
	name: "region-sum", noun: "region sum line",
	says:  "The borders of boxes or regions cut a region sum line into pieces that all have the same total.",
	shape: OnLine, look: Look{Ink: Thick, Hue: Blue, Letter: "="},
	means: func(c Clue, say *speaker) { say.equalTotals(say.pieces(c.Cells)) },
	holds: func(c Clue, g filled) bool { return g.equalTotals(g.pieces(c.Cells)) },
}, {
	name: "region-total", noun: "region total line",
	says:  "A region total line may fork, and its cells in each box or region that it visits have the same total.",
	shape: OnLine, look: Look{Ink: Thick, Hue: Blue, Letter: "t"},
	means: func(c Clue, say *speaker) { say.equalTotals(say.byRegion(c.Cells)) },
	holds: func(c Clue, g filled) bool { return g.equalTotals(g.byRegion(c.Cells)) },
}, {
	name: "zipper", noun: "zipper line",
	says:  "Digits equally far from the middle of a zipper line all have the same total. A digit in the very middle is that total.",
	shape: OnLine, look: Look{Ink: Thick, Hue: Pink, Letter: "z"},
	means: func(c Clue, say *speaker) {
		last := len(c.Cells) - 1
		middle := c.Cells[last/2 : last-last/2+1]
		for a, b := range mirrored(c.Cells) {
			say.balance(middle, []Cell{a, b})
		}
	},
	holds: func(c Clue, g filled) bool {
		digits := g.of(c.Cells)
		last := len(digits) - 1
		for i, digit := range digits {
			if i != last-i {
				digit += digits[last-i]
			}
			if digit != digits[0]+digits[last] {
				return false
			}
		}
		return true
	},
}}

func (s *speaker) equalTotals(pieces [][]Cell) {
	slices.SortStableFunc(pieces, func(a, b []Cell) int { return len(a) - len(b) }) // the shortest says most
	for _, piece := range pieces[1:] {
		s.balance(pieces[0], piece)
	}
}

func (g filled) equalTotals(pieces [][]Cell) bool {
	return !slices.ContainsFunc(pieces, func(piece []Cell) bool { return g.total(piece) != g.total(pieces[0]) })
}

// byRegion gathers a line's cells in each box or region, each cell once.
func (p Puzzle) byRegion(line []Cell) [][]Cell {
	cells := distinct(line)
	slices.SortStableFunc(cells, func(a, b Cell) int { return cmp.Compare(p.RegionOf(a), p.RegionOf(b)) })
	return p.pieces(cells)
}

// pieces cuts a line wherever it enters another box or region.
func (p Puzzle) pieces(line []Cell) (pieces [][]Cell) {
	start := 0
	for i := range line {
		if i+1 == len(line) || p.RegionOf(line[i+1]) != p.RegionOf(line[i]) {
			pieces = append(pieces, line[start:i+1])
			start = i + 1
		}
	}
	return pieces
}
