package puzzles

import (
	"slices"

	"oddoku/internal/combination"
)

// outsideRules stand in the margin. The cells of such a clue are a whole row, column
// or diagonal, starting at the margin. Each field is explained in declaration.go.
var outsideRules = []declaration{
	{
		name: "sandwich",
		sentence: "A plain number in the margin is the total of the digits " +
			"between the 1 and the largest digit of its row or column.",
		demand: "The digits between the 1 and the {size} add up to {value}.",
		shape:  OnSide,
		number: &numbering{
			noun:  "sum",
			reach: func(_, size int) (least, most int) { return 0, combination.HouseTotal(size) - 1 - size },
		},
		// The crusts are the 1 and the largest digit, in either order. Each two places
		// for them give one stretch: the cells between.
		relations: func(c Clue, b *relationBuilder) {
			crusts := DigitsOf(1, Digit(b.size))
			var stretches []stretch
			for last := range b.size {
				for first := range last {
					digits := everyCell(b.size, AllDigits(b.size)&^crusts)
					digits[first] = crusts
					digits[last] = crusts
					stretches = append(stretches, stretch{digits: digits, start: first + 1, end: last})
				}
			}
			b.oneStretch(c.Cells, c.Value, stretches)
		},
		holds: func(c Clue, g fullGrid) bool {
			one := slices.Index(g.digits(c.Cells), 1)
			largest := slices.Index(g.digits(c.Cells), g.size)
			filling := c.Cells[min(one, largest)+1 : max(one, largest)]
			return g.sum(filling) == c.Value
		},
	},
	{
		name: "little-killer",
		noun: "little killer",
		sentence: "A number with a small arrow is the total of the diagonal that it points along, " +
			"on which digits may repeat.",
		demand: "The diagonal adds up to {value}.",
		shape:  OnSlant,
		look:   Look{First: Arrowhead},
		number: &numbering{
			noun:  "sum",
			least: 1,
			reach: func(cells, size int) (least, most int) { return cells, cells * size },
		},
		relations: func(c Clue, b *relationBuilder) {
			b.sum(c.Cells, c.Value)
		},
		holds: func(c Clue, g fullGrid) bool {
			return g.sum(c.Cells) == c.Value
		},
	},
	{
		name: "x-sum",
		noun: "X-sum",
		sentence: "A number in a circle in the margin is the total of the nearest X digits, " +
			"where X is the nearest of them.",
		demand: "The first digit says how many, from there on, add up to {value}.",
		shape:  OnSide,
		look:   Look{First: Ring},
		number: &numbering{
			noun:  "sum",
			least: 1,
			reach: func(_, size int) (least, most int) { return 1, combination.HouseTotal(size) },
		},
		// Each digit x that the first cell may hold gives one stretch: the first x cells.
		relations: func(c Clue, b *relationBuilder) {
			var stretches []stretch
			for x := range AllDigits(b.size).All() {
				digits := everyCell(b.size, AllDigits(b.size)&^DigitsOf(x))
				digits[0] = DigitsOf(x)
				stretches = append(stretches, stretch{digits: digits, start: 0, end: int(x)})
			}
			b.oneStretch(c.Cells, c.Value, stretches)
		},
		holds: func(c Clue, g fullGrid) bool {
			x := g.digit(c.Cells[0])
			return g.sum(c.Cells[:x]) == c.Value
		},
	},
	{
		name:  "skyscraper",
		title: "Skyscraper clue",
		sentence: "A number in a square in the margin counts the digits, seen from there, " +
			"that are greater than all before them.",
		demand: "Seen from the clue, {value} of the digits are greater than all before them.",
		shape:  OnSide,
		look:   Look{First: Square},
		number: &numbering{
			noun:  "count",
			least: 1,
			reach: func(_, size int) (least, most int) { return 1, size },
		},
		// Reading from the margin, only the tallest digit so far and the number seen
		// matter. The cells are a house, so the largest digit does come, and hides all
		// after it. That is where the count must be right.
		relations: func(c Clue, b *relationBuilder) {
			type view struct{ tallest, seen int }
			addAutomaton(b, c.Cells, func(before view, i, digit int) (view, bool) {
				after := before
				if digit > before.tallest {
					after = view{tallest: digit, seen: before.seen + 1}
				}
				// The first i+1 digits differ, so the tallest of them is at least i+1.
				mustRepeat := digit == before.tallest || after.tallest < i+1
				tooMany := after.seen > c.Value
				tooFew := after.tallest == b.size && after.seen < c.Value
				return after, !mustRepeat && !tooMany && !tooFew
			})
		},
		holds: func(c Clue, g fullGrid) bool {
			digits := g.digits(c.Cells)
			seen := 0
			for i, digit := range digits {
				if digit == slices.Max(digits[:i+1]) {
					seen++
				}
			}
			return seen == c.Value
		},
	},
}
