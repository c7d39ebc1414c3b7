package puzzles

import "slices"

var outsideRules = []declaration{{
	name:   "sandwich",
	says:   "A plain number in the margin is the total of the digits between the 1 and the largest digit of its row or column.",
	asks:   "The digits between the 1 and the {size} add up to {value}.",
	shape:  OnSide,
	number: &numbering{noun: "sum", reach: func(_, n int) (int, int) { return 0, n*(n-1)/2 - 1 }},
	means: func(c Clue, say *speaker) {
		n := say.Size()
		bread := DigitsOf(1, Digit(n))
		var all []stretch
		for last := range n {
			for first := range last {
				digits := slices.Repeat([]Digits{AllDigits(n) &^ bread}, n)
				digits[first], digits[last] = bread, bread
				all = append(all, stretch{digits, first + 1, last})
			}
		}
		say.stretches(c.Cells, c.Value, all)
	},
	holds: func(c Clue, g filled) bool {
		one := slices.Index(g.of(c.Cells), 1)
		largest := slices.Index(g.of(c.Cells), g.Size())
		return g.total(c.Cells[min(one, largest)+1:max(one, largest)]) == c.Value
	},
}, {
	name: "little-killer", noun: "little killer",
	says:  "A number with a small arrow is the total of the diagonal that it points along, on which digits may repeat.",
	asks:  "The diagonal adds up to {value}.",
	shape: OnSlant, look: Look{First: Arrowhead},
	number: &numbering{noun: "sum", least: 1, reach: func(cells, n int) (int, int) { return cells, cells * n }},
	means:  func(c Clue, say *speaker) { say.sum(c.Value, c.Cells) },
	holds:  func(c Clue, g filled) bool { return g.total(c.Cells) == c.Value },
}, {
	name: "x-sum", noun: "X-sum",
	says:  "A number in a circle in the margin is the total of the nearest X digits, where X is the nearest of them.",
	asks:  "The first digit says how many, from there on, add up to {value}.",
	shape: OnSide, look: Look{First: Ring},
	number: &numbering{noun: "sum", least: 1, reach: func(_, n int) (int, int) { return 1, n * (n + 1) / 2 }},
	means: func(c Clue, say *speaker) {
		var all []stretch
		for count := range AllDigits(say.Size()).All() {
			digits := slices.Repeat([]Digits{AllDigits(say.Size()) &^ DigitsOf(count)}, say.Size())
			digits[0] = DigitsOf(count)
			all = append(all, stretch{digits, 0, int(count)})
		}
		say.stretches(c.Cells, c.Value, all)
	},
	holds: func(c Clue, g filled) bool { return g.total(c.Cells[:g.at(c.Cells[0])]) == c.Value },
}, {
	name: "skyscraper", title: "Skyscraper clue",
	says:  "A number in a square in the margin counts the digits, seen from there, that are greater than all before them.",
	asks:  "Seen from the clue, {value} of the digits are greater than all before them.",
	shape: OnSide, look: Look{First: Square},
	number: &numbering{noun: "count", least: 1, reach: func(_, n int) (int, int) { return 1, n }},
	means: func(c Clue, say *speaker) {
		type view struct{ tallest, seen int }
		automaton(say, c.Cells, func(v view, i, digit int) (view, bool) {
			repeat := digit == v.tallest
			if digit > v.tallest {
				v = view{digit, v.seen + 1}
			}
			// The first i+1 digits differ, so the tallest is at least that.
			return v, !repeat && v.tallest > i && v.seen <= c.Value && (v.tallest < say.Size() || v.seen == c.Value)
		})
	},
	holds: func(c Clue, g filled) bool {
		digits := g.of(c.Cells)
		seen := 0
		for i, digit := range digits {
			if digit == slices.Max(digits[:i+1]) {
				seen++
			}
		}
		return seen == c.Value
	},
}}
