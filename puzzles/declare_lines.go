package puzzles

import (
	"fmt"
	"iter"
	"slices"
)

// lineRules compare the digits of a line. Those that add them up are sumRules.
var lineRules = []declaration{{
	name:  "thermometer",
	says:  "Digits rise along a thermometer, from its bulb to its tip.",
	shape: OnLine, look: Look{Ink: Thick, First: Disc},
	means: func(c Clue, say *speaker) {
		say.pairs(apart(c.Cells, 1), say.link("must be less than", func(x, y int) bool { return x < y }))
	},
	holds: func(c Clue, g filled) bool { return slices.IsSorted(g.of(c.Cells)) && g.differ(c.Cells) },
}, {
	name: "slow-thermometer", noun: "slow thermometer",
	says:  "Digits rise or stay the same along a slow thermometer, from its bulb to its tip.",
	shape: OnLine, look: Look{Ink: Dashed, First: Disc, Letter: "s"},
	means: func(c Clue, say *speaker) {
		say.pairs(apart(c.Cells, 1), say.link("must not be greater than", func(x, y int) bool { return x <= y }))
	},
	holds: func(c Clue, g filled) bool { return slices.IsSorted(g.of(c.Cells)) },
}, {
	name:  "palindrome",
	says:  "A palindrome reads the same from both ends.",
	shape: OnLine, look: Look{Ink: Thick, Letter: "p"},
	means: func(c Clue, say *speaker) { say.pairs(mirrored(c.Cells), say.link("must equal", equal)) },
	holds: func(c Clue, g filled) bool { return slices.Equal(g.of(c.Cells), g.of(backwards(c.Cells))) },
}, {
	name: "between", noun: "between line",
	says:  "The digits on a between line lie strictly between those in its two circles.",
	shape: OnLine, look: Look{Ink: Thin, First: Ring, Last: Ring, Letter: "b"},
	means: func(c Clue, say *speaker) {
		if len(c.Cells) > 2 {
			say.ends(c.Cells, func(low, high int) Digits { return say.digits(func(k int) bool { return low < k && k < high }) })
		}
	},
	holds: func(c Clue, g filled) bool {
		low, high, inner := g.ends(c.Cells)
		return len(inner) == 0 || low < slices.Min(inner) && slices.Max(inner) < high
	},
}, {
	name: "lockout", noun: "lockout line",
	says:  "The diamonds of a lockout line differ by at least its number, or 4 on 9×9, and its other digits are below both or above both.",
	asks:  "The diamonds differ by {value} or more. The other digits are below both or above both.",
	shape: OnLine, look: Look{Ink: Thin, First: Diamond, Last: Diamond, Hue: Blue, Letter: "l"},
	number: leastGap(func(n int) int { return n / 2 }),
	means: func(c Clue, say *speaker) {
		first, last := c.Cells[0], c.Cells[len(c.Cells)-1]
		say.pair(first, last, say.atLeastApart(c.Value))
		if len(c.Cells) > 2 {
			say.ends(c.Cells, func(low, high int) Digits {
				return say.digits(func(k int) bool { return high-low >= c.Value && (k < low || k > high) })
			})
		}
	},
	holds: func(c Clue, g filled) bool {
		low, high, inner := g.ends(c.Cells)
		return high-low >= c.Value && !slices.ContainsFunc(inner, func(k int) bool { return low <= k && k <= high })
	},
}, {
	name: "renban", noun: "renban line",
	says:  "A renban line holds different digits that form an unbroken run, in any order.",
	shape: OnLine, look: Look{Ink: Thick, Hue: Purple, Letter: "r"}, house: LineHouse,
	means: func(c Clue, say *speaker) {
		runs := Cases{Cells: distinct(c.Cells), Distinct: true}
		for run := AllDigits(len(runs.Cells)); run <= AllDigits(say.Size()); run <<= 1 {
			runs.Cases = append(runs.Cases, Case{Digits: slices.Repeat([]Digits{run}, len(runs.Cells))})
		}
		say.different(runs.Cells)
		say.said = append(say.said, runs)
	},
	holds: func(c Clue, g filled) bool {
		cells := distinct(c.Cells)
		return g.differ(cells) && slices.Max(g.of(cells))-slices.Min(g.of(cells)) == len(cells)-1
	},
}, {
	name: "nabner", noun: "nabner line",
	says:  "No two digits anywhere on a nabner line are equal or consecutive.",
	shape: OnLine, look: Look{Ink: Thick, Hue: Yellow, Letter: "n"},
	means: func(c Clue, say *speaker) {
		cells := distinct(c.Cells)
		link := say.atLeastApart(2)
		for steps := 1; steps < len(cells); steps++ {
			say.pairs(apart(cells, steps), link)
		}
	},
	holds: func(c Clue, g filled) bool {
		return everyStep(slices.Sorted(slices.Values(g.of(distinct(c.Cells)))), func(x, y int) bool { return y > x+1 })
	},
}, {
	name: "whispers", noun: "whisper",
	says:  "Neighbours on a whisper differ by at least its number, or 5 on 9×9.",
	asks:  "Neighbours on the line differ by {value} or more.",
	shape: OnLine, look: Look{Ink: Thick, Hue: Green, Letter: "w"},
	number: leastGap(func(n int) int { return (n + 1) / 2 }),
	means:  func(c Clue, say *speaker) { say.pairs(apart(c.Cells, 1), say.atLeastApart(c.Value)) },
	holds: func(c Clue, g filled) bool {
		return everyStep(g.of(c.Cells), func(x, y int) bool { return x >= y+c.Value || y >= x+c.Value })
	},
}, alternating(declaration{
	name: "entropic", noun: "entropic line", look: Look{Ink: Thick, Hue: Orange, Letter: "e"},
	says: "Any three cells in a row on an entropic line hold a digit each from the low, middle and high third: 1–3, 4–6 and 7–9 on 9×9.",
}, "must be in another band than", 3, func(k, n int) int {
	outer := (n + 1) / 3 // digits in the low band, and in the high one
	return min(1, max(0, k-outer)) + min(1, max(0, k-(n-outer)))
}), alternating(declaration{
	name: "modular", noun: "modular line", look: Look{Ink: Thick, Hue: Teal, Letter: "m"},
	says: "Any three cells in a row on a modular line leave different remainders by 3: 147, 258 and 369 on 9×9.",
}, "must leave another remainder by 3 than", 3, func(k, _ int) int { return k % 3 }), alternating(declaration{
	name: "parity-line", noun: "parity line", look: Look{Ink: Thick, Hue: Red, Letter: "y"},
	says: "Even and odd digits alternate along a parity line.",
}, "must have another parity than", 2, func(k, _ int) int { return k % 2 })}

// alternating completes a rule whose line goes through some classes of digits in turn.
func alternating(d declaration, words string, classes int, classOf func(digit, size int) int) declaration {
	d.shape = OnLine
	d.means = func(c Clue, say *speaker) {
		link := say.link(words, func(x, y int) bool { return classOf(x, say.Size()) != classOf(y, say.Size()) })
		for steps := 1; steps < classes; steps++ {
			say.pairs(apart(c.Cells, steps), link)
		}
	}
	d.holds = func(c Clue, g filled) bool {
		var seen []int
		for _, digit := range g.of(c.Cells) {
			if slices.Contains(seen[max(0, len(seen)-classes+1):], classOf(digit, g.Size())) {
				return false
			}
			seen = append(seen, classOf(digit, g.Size()))
		}
		return true
	}
	return d
}

func leastGap(usual func(size int) int) *numbering {
	return &numbering{noun: "difference", least: 1, usual: usual, reach: func(_, n int) (int, int) { return 2, n - 1 }}
}

func (s *speaker) atLeastApart(least int) link {
	return s.link(fmt.Sprintf("must be %d or more away from", least), func(x, y int) bool { return gap(x, y) >= least })
}

func equal(x, y int) bool { return x == y }

// mirrored yields the cells that are equally far from the two ends of a line.
func mirrored(line []Cell) iter.Seq2[Cell, Cell] {
	return func(yield func(Cell, Cell) bool) {
		for i := range len(line) / 2 {
			if !yield(line[i], line[len(line)-1-i]) {
				return
			}
		}
	}
}

func backwards(line []Cell) []Cell {
	line = slices.Clone(line)
	slices.Reverse(line)
	return line
}

func (g filled) ends(line []Cell) (low, high int, inner []int) {
	digits := g.of(line)
	first, last := digits[0], digits[len(digits)-1]
	return min(first, last), max(first, last), digits[1 : len(digits)-1]
}

func everyStep(digits []int, ok func(x, y int) bool) bool {
	for i := 1; i < len(digits); i++ {
		if !ok(digits[i-1], digits[i]) {
			return false
		}
	}
	return true
}
