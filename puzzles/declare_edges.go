package puzzles

import (
	"fmt"
	"slices"
)

const (
	difference Rule = "difference"
	ratio      Rule = "ratio"
	xv         Rule = "xv"
)

var edgeRules = []declaration{{
	name: difference, noun: "white dot", kind: "kropki",
	says:  "The digits beside a white dot differ by its number, or by 1 if it has none.",
	asks:  "The two digits differ by {value}.",
	shape: OnEdge, look: Look{First: Ring},
	number: &numbering{noun: "difference", least: 1, usual: always(1), reach: func(_, n int) (int, int) { return 1, n - 1 }},
	means: func(c Clue, say *speaker) {
		words := fmt.Sprintf("must differ by %d from", c.Value)
		say.pairs(apart(c.Cells, 1), say.link(words, func(x, y int) bool { return gap(x, y) == c.Value }))
	},
	holds: func(c Clue, g filled) bool { return slices.Max(g.of(c.Cells))-slices.Min(g.of(c.Cells)) == c.Value },
}, {
	name: ratio, noun: "black dot", kind: "kropki",
	says:  "Of the digits beside a black dot, one is the other times its number, or double if it has none.",
	asks:  "One digit is {value} times the other.",
	shape: OnEdge, look: Look{First: Disc},
	number: &numbering{noun: "ratio", least: 1, usual: always(2), reach: func(_, n int) (int, int) { return 2, n }},
	means: func(c Clue, say *speaker) {
		words := fmt.Sprintf("must be in the ratio %d to", c.Value)
		say.pairs(apart(c.Cells, 1), say.link(words, func(x, y int) bool { return x == c.Value*y || y == c.Value*x }))
	},
	holds: func(c Clue, g filled) bool { return slices.Max(g.of(c.Cells)) == slices.Min(g.of(c.Cells))*c.Value },
}, {
	name: xv, noun: "XV sum",
	says:  "The digits beside an X add up to 10, and those beside a V to 5.",
	asks:  "The two digits add up to {value}.",
	shape: OnEdge, number: &numbering{noun: "letter", words: map[int]string{5: "V", 10: "X"}},
	means: func(c Clue, say *speaker) {
		words := fmt.Sprintf("must make %d with", c.Value)
		say.pairs(apart(c.Cells, 1), say.link(words, func(x, y int) bool { return x+y == c.Value && x != y }))
	},
	holds: func(c Clue, g filled) bool { return g.total(c.Cells) == c.Value },
}, {
	name:  "quadruple",
	says:  "Each digit in a circle on a corner is in the four cells around it, as often as it is listed.",
	asks:  "The four cells have {digits} among them.",
	shape: OnCorner, look: Look{First: Ring}, number: &numbering{noun: "digits", mostDigits: 4},
	means: func(c Clue, say *speaker) { say.said = append(say.said, Count{c.Cells, c.Digits}) },
	holds: func(c Clue, g filled) bool {
		rest := g.of(c.Cells)
		for _, digit := range c.Digits {
			i := slices.Index(rest, int(digit))
			if i < 0 {
				return false
			}
			rest[i] = 0
		}
		return true
	},
}}

var (
	noDot    = &absence{"no dot", []Rule{difference, ratio}}
	noLetter = &absence{"no X or V", []Rule{xv}}
)

// The negative rules speak of the edges that have no clue.
var negativeRules = []declaration{{
	name: "non-consecutive", bit: NonConsecutive, shape: OnGrid, absence: noDot,
	says: "Cells that share a side do not differ by 1, unless a dot is between them.",
	means: func(_ Clue, say *speaker) {
		say.pairs(say.edgesLeftBare(noDot), say.link("must not differ by 1 from", func(x, y int) bool { return gap(x, y) != 1 }))
	},
	holds: func(_ Clue, g filled) bool {
		return g.everyTwo(func(a, b Cell) bool {
			return !a.Beside(b) || g.joined(a, b, difference, ratio) || gap(g.at(a), g.at(b)) != 1
		})
	},
}, {
	name: "negative-ratio", title: "All black dots given", bit: NegativeRatio, shape: OnGrid, absence: noDot,
	says: "Cells that share a side and no dot are in no ratio that a black dot shows, or with no such dot in the ratio 2.",
	means: func(_ Clue, say *speaker) {
		ratios := say.ratios()
		say.pairs(say.edgesLeftBare(noDot), say.link("must not be in a dot's ratio to", func(x, y int) bool {
			return !slices.ContainsFunc(ratios, func(r int) bool { return x == r*y || y == r*x })
		}))
	},
	holds: func(_ Clue, g filled) bool {
		return g.everyTwo(func(a, b Cell) bool {
			low := min(g.at(a), g.at(b))
			high := max(g.at(a), g.at(b))
			return !a.Beside(b) || g.joined(a, b, difference, ratio) || high%low != 0 || !slices.Contains(g.ratios(), high/low)
		})
	},
}, {
	name: "negative-xv", title: "All X and V given", bit: NegativeXV, shape: OnGrid, absence: noLetter,
	says: "Cells that share a side and no X or V add up to neither 5 nor 10.",
	means: func(_ Clue, say *speaker) {
		say.pairs(say.edgesLeftBare(noLetter), say.link("must not make 5 or 10 with", func(x, y int) bool { return x+y != 5 && x+y != 10 }))
	},
	holds: func(_ Clue, g filled) bool {
		return g.everyTwo(func(a, b Cell) bool {
			total := g.at(a) + g.at(b)
			return !a.Beside(b) || g.joined(a, b, xv) || total != 5 && total != 10
		})
	},
}}

func always(value int) func(int) int { return func(int) int { return value } }

func gap(x, y int) int { return max(x, y) - min(x, y) }

// joined reports whether a clue of one of the rules is on both cells.
func (p Puzzle) joined(a, b Cell, rules ...Rule) bool {
	return slices.ContainsFunc(p.Clues, func(c Clue) bool {
		return slices.Contains(c.Cells, a) && slices.Contains(c.Cells, b) && slices.Contains(rules, c.Rule)
	})
}

func (p Puzzle) ratios() (shown []int) {
	for _, c := range p.Clues {
		if c.Rule == ratio {
			shown = append(shown, c.Value)
		}
	}
	if shown == nil {
		return []int{2}
	}
	return distinct(shown)
}
