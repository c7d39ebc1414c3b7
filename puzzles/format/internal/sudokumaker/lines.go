package sudokumaker

import (
	"slices"

	"oddoku/puzzles"
	"oddoku/puzzles/format/internal/build"
	"oddoku/puzzles/format/internal/rules"
	"oddoku/puzzles/format/internal/setter"
	"oddoku/puzzles/format/internal/strokes"
)

// lineClues returns the clues of a constraint's strokes. The site merges the
// strokes of renbans and of region sum lines. Of every other type, each stroke is
// a clue as it is listed.
func (c constraint) lineClues(p puzzles.Puzzle) (clues []puzzles.Clue, err error) {
	n := p.Size()
	var lines [][]puzzles.Cell
	for _, indexes := range slices.Concat(c.Lines, c.Thermometers) {
		if len(indexes) > 1 {
			lines = append(lines, cellsAt(indexes, n))
		}
	}
	if c.Type == renbanType || c.Type == regionSumType {
		return c.mergedClues(p, lines)
	}
	clues = alongLines(c.rule(n), n, lines...)
	if c.MinDifference != nil {
		for i := range clues {
			clues[i].Value = *c.MinDifference
		}
	}
	return clues, nil
}

// mergedClues joins the strokes that meet into figures, and returns the clues of those.
func (c constraint) mergedClues(p puzzles.Puzzle, lines [][]puzzles.Cell) (clues []puzzles.Clue, err error) {
	n := p.Size()
	rule := ruleOfType[c.Type]
	// Merging counts on each step of a stroke joining two cells of the grid that touch.
	for _, line := range lines {
		for i := 1; i < len(line); i++ {
			if err := p.CheckClue(rule.At(n, line[i-1], line[i])); err != nil {
				return nil, err
			}
		}
	}
	for _, figure := range strokes.Merge(lines) {
		if c.Type == renbanType {
			// A renban takes each cell once, however often its line passes.
			clues = append(clues, rule.At(n, figure.Walk()...))
		} else {
			clues = append(clues, c.regionSums(p, figure)...)
		}
	}
	return clues, nil
}

// regionSums says that a figure's pieces have one total. It prefers region sum
// lines, which other programs know, to region total lines, which can say it of any figure.
func (c constraint) regionSums(p puzzles.Puzzle, figure strokes.Figure) []puzzles.Clue {
	pieces := figure.Cut(p.RegionOf)
	if c.SingleRegionTotals && pieces.Revisits() {
		return alongLines(rules.RegionTotal, p.Size(), figure.Walk())
	}
	if paths, ok := pieces.Paths(); ok {
		return alongLines(rules.RegionSum, p.Size(), paths...)
	}
	return alongLines(rules.RegionTotal, p.Size(), pieces.Tours()...)
}

func alongLines(rule puzzles.Rule, size int, lines ...[]puzzles.Cell) (clues []puzzles.Clue) {
	for _, line := range lines {
		clues = append(clues, rule.At(size, line...))
	}
	return clues
}

// digitGroupRules are the rules that the site has as one type, with a list of groups of digits.
var digitGroupRules = []puzzles.Rule{"parity-line", "modular", "entropic"}

// ruleOfGroups returns the rule whose lines go through just these groups of
// digits in turn, or "" if there is none.
func ruleOfGroups(groups []puzzles.Digits, size int) puzzles.Rule {
	sorted := slices.Sorted(slices.Values(groups))
	for _, rule := range digitGroupRules {
		if slices.Equal(sorted, groupsOf(rule, size)) {
			return rule
		}
	}
	return ""
}

// groupsOf works out a rule's groups from its meaning on a line of two cells, and sorts
// them. A digit's group is the digits that may not stand next to it.
func groupsOf(rule puzzles.Rule, size int) (groups []puzzles.Digits) {
	p, _ := puzzles.New(size) // the size is that of a puzzle
	p.Add(rule.At(size, build.NthCell(0, size), build.NthCell(1, size)))
	neighbours := p.Meanings()[0].Relations[0].(puzzles.Pair)
	for digit := range puzzles.AllDigits(size).All() {
		groups = append(groups, puzzles.AllDigits(size)&^neighbours.With[digit])
	}
	return setter.Distinct(groups)
}
