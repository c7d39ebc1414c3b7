package puzzles

import (
	"fmt"
	"slices"
)

// These rules have constants because the negative rules refer to them.
const (
	whiteDot Rule = "difference"
	blackDot Rule = "ratio"
	xOrV     Rule = "xv"
)

const (
	usualRatio = 2  // that of a black dot with no number
	sumOfV     = 5  // the Roman numeral V
	sumOfX     = 10 // the Roman numeral X
)

// edgeRules stand on the edge between two cells, or on the corner between four.
// Each field is explained in declaration.go.
var edgeRules = []declaration{
	{
		name:     whiteDot,
		noun:     "white dot",
		kindWord: "kropki",
		sentence: "The digits beside a white dot differ by its number, or by 1 if it has none.",
		demand:   "The two digits differ by {value}.",
		shape:    OnEdge,
		look:     Look{First: Ring},
		number: &numbering{
			noun:  "difference",
			least: 1,
			usual: always(1),
			reach: func(_, size int) (least, most int) { return 1, size - 1 },
		},
		relations: func(c Clue, b *relationBuilder) {
			words := fmt.Sprintf("must differ by %d from", c.Value)
			table := b.pairTable(words, func(x, y int) bool { return gap(x, y) == c.Value })
			b.pairs(neighbours(c.Cells), table)
		},
		holds: func(c Clue, g fullGrid) bool {
			low, high, _ := g.ends(c.Cells)
			return high-low == c.Value
		},
	},
	{
		name:     blackDot,
		noun:     "black dot",
		kindWord: "kropki",
		sentence: "Of the digits beside a black dot, one is the other times its number, " +
			"or double if it has none.",
		demand: "One digit is {value} times the other.",
		shape:  OnEdge,
		look:   Look{First: Disc},
		number: &numbering{
			noun:  "ratio",
			least: 1,
			usual: always(usualRatio),
			reach: func(_, size int) (least, most int) { return 2, size },
		},
		relations: func(c Clue, b *relationBuilder) {
			words := fmt.Sprintf("must be in the ratio %d to", c.Value)
			table := b.pairTable(words, func(x, y int) bool { return inRatio(x, y, c.Value) })
			b.pairs(neighbours(c.Cells), table)
		},
		holds: func(c Clue, g fullGrid) bool {
			low, high, _ := g.ends(c.Cells)
			return high == low*c.Value
		},
	},
	{
		name:     xOrV,
		noun:     "XV sum",
		sentence: "The digits beside an X add up to 10, and those beside a V to 5.",
		demand:   "The two digits add up to {value}.",
		shape:    OnEdge,
		number:   &numbering{noun: "letter", words: map[int]string{sumOfV: "V", sumOfX: "X"}},
		// The two cells share a row or a column, so the table can leave out 5 + 5.
		relations: func(c Clue, b *relationBuilder) {
			words := fmt.Sprintf("must make %d with", c.Value)
			table := b.pairTable(words, func(x, y int) bool { return x+y == c.Value && x != y })
			b.pairs(neighbours(c.Cells), table)
		},
		holds: func(c Clue, g fullGrid) bool {
			return g.sum(c.Cells) == c.Value
		},
	},
	{
		name:     "quadruple",
		sentence: "Each digit in a circle on a corner is in the four cells around it, as often as it is listed.",
		demand:   "The four cells have {digits} among them.",
		shape:    OnCorner,
		look:     Look{First: Ring},
		number:   &numbering{noun: "digits", mostDigits: 4},
		relations: func(c Clue, b *relationBuilder) {
			b.contain(c.Cells, c.Digits)
		},
		holds: func(c Clue, g fullGrid) bool {
			unmatched := g.digits(c.Cells)
			for _, digit := range c.Digits {
				i := slices.Index(unmatched, int(digit))
				if i < 0 {
					return false
				}
				unmatched = slices.Delete(unmatched, i, i+1)
			}
			return true
		},
	},
}

func inRatio(x, y, ratio int) bool { return x == ratio*y || y == ratio*x }
