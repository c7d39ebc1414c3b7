package puzzles

import "slices"

// A dot of either colour exempts an edge from both rules about dots.
var (
	noDot    = &absence{words: "no dot", rules: []Rule{whiteDot, blackDot}}
	noLetter = &absence{words: "no X or V", rules: []Rule{xOrV}}
)

// negativeRules are rules of the whole grid that apply to the edges with no clue.
// Each field is explained in declaration.go.
var negativeRules = []declaration{
	{
		name:     "non-consecutive",
		sentence: "Cells that share a side do not differ by 1, unless a dot is between them.",
		shape:    OnGrid,
		bit:      NonConsecutive,
		absence:  noDot,
		relations: func(_ Clue, b *relationBuilder) {
			table := b.pairTable("must not differ by 1 from", func(x, y int) bool { return gap(x, y) != 1 })
			b.pairs(noDot.edges(b.puzzle), table)
		},
		holds: func(_ Clue, g fullGrid) bool {
			return everyBareEdge(g, noDot, func(low, high int) bool { return high-low != 1 })
		},
	},
	{
		name:  "negative-ratio",
		title: "All black dots given",
		sentence: "Cells that share a side and no dot are in no ratio that a black dot shows, " +
			"or with no such dot in the ratio 2.",
		shape:   OnGrid,
		bit:     NegativeRatio,
		absence: noDot,
		relations: func(_ Clue, b *relationBuilder) {
			ratios := ratiosShown(b.puzzle)
			table := b.pairTable("must not be in a dot's ratio to", func(x, y int) bool {
				return !slices.ContainsFunc(ratios, func(ratio int) bool { return inRatio(x, y, ratio) })
			})
			b.pairs(noDot.edges(b.puzzle), table)
		},
		holds: func(_ Clue, g fullGrid) bool {
			ratios := ratiosShown(g.puzzle)
			return everyBareEdge(g, noDot, func(low, high int) bool {
				return high%low != 0 || !slices.Contains(ratios, high/low)
			})
		},
	},
	{
		name:     "negative-xv",
		title:    "All X and V given",
		sentence: "Cells that share a side and no X or V add up to neither 5 nor 10.",
		shape:    OnGrid,
		bit:      NegativeXV,
		absence:  noLetter,
		relations: func(_ Clue, b *relationBuilder) {
			table := b.pairTable("must not make 5 or 10 with", func(x, y int) bool {
				return x+y != sumOfV && x+y != sumOfX
			})
			b.pairs(noLetter.edges(b.puzzle), table)
		},
		holds: func(_ Clue, g fullGrid) bool {
			return everyBareEdge(g, noLetter, func(low, high int) bool {
				return low+high != sumOfV && low+high != sumOfX
			})
		},
	},
}

// everyBareEdge reports whether the two digits pass a test on each edge that has
// none of the absent clues. It finds those edges in its own way, as holds must.
func everyBareEdge(g fullGrid, absent *absence, ok func(low, high int) bool) bool {
	return g.everyTwo(func(a, b Cell) bool {
		if !a.Beside(b) || hasClueOn(g.puzzle, a, b, absent.rules...) {
			return true
		}
		x, y := g.digit(a), g.digit(b)
		return ok(min(x, y), max(x, y))
	})
}

// hasClueOn reports whether some clue of one of the rules covers both cells.
func hasClueOn(p Puzzle, a, b Cell, rules ...Rule) bool {
	return slices.ContainsFunc(p.Clues, func(c Clue) bool {
		return slices.Contains(c.Cells, a) && slices.Contains(c.Cells, b) && slices.Contains(rules, c.Rule)
	})
}

// ratiosShown lists the ratios of the puzzle's black dots, or the usual one if it has none.
func ratiosShown(p Puzzle) []int {
	var ratios []int
	for _, c := range p.Clues {
		if c.Rule == blackDot {
			ratios = append(ratios, c.Value)
		}
	}
	if len(ratios) == 0 {
		return []int{usualRatio}
	}
	return distinct(ratios)
}
