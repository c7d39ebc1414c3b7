package hints

import (
	"slices"

	"oddoku/puzzles"
	"oddoku/solver/internal/hints/clues"
	"oddoku/solver/internal/hints/linear"
	"oddoku/solver/internal/hints/sums"
	"oddoku/solver/internal/hints/technique"
)

// fromTheClues declares the techniques that cages, lines, dots and other clues bring.
func fromTheClues() []technique.Technique {
	// First come the families, whose steps are named after the rule of their clue. Players
	// never see a family, but only its members, which follow below.
	pairSupport := clues.PairSupport()
	ways := clues.Ways()
	oneClue := technique.Technique{
		Name:  "{title}",
		Score: 2.0,
		Find:  clues.Equations(linear.LastCell),
		Further: []technique.Search{
			{Score: 2.4, Find: clues.Unpartnered()},
			{Score: 2.4, Find: clues.RisingLines()},
			{Score: 2.4, Find: clues.Equations(linear.Bounds)},
			{Score: 2.4, Find: technique.Plain(pairSupport), Turn: 1}, // after parity
			{Score: 2.4, Find: technique.Plain(ways), Turn: 1},
			{Score: 2.9, Find: pairSupport},
			{Score: 2.9, Find: ways},
			{Score: 2.9, Find: clues.Equations(linear.Ways), Turn: 2}, // after the cages
		},
	}
	sum := technique.Technique{Name: "{rule} sum", Score: 2.0, Find: sums.LastCell()}
	combinations := technique.Technique{
		Name:     "{rule} combinations",
		Score:    2.4,
		Find:     sums.OnlyCombination(),
		Turn:     1,                                                                    // after parity
		Further:  []technique.Search{{Score: 2.9, Find: sums.Combinations(), Turn: 1}}, // after the sets
		Variants: []technique.Technique{{Name: sum.Name, Variant: sums.OneOfSeveral}},
	}
	hiddenSet := technique.Technique{Name: "{rule} hidden set", Score: 2.9, Variant: sums.HiddenSet}
	nakedSet := technique.Technique{
		Name:     "{rule} naked set",
		Score:    2.9,
		Find:     sums.Subsets,
		Variants: []technique.Technique{hiddenSet},
	}
	sumPointing := technique.Technique{Name: "{rule} pointing", Score: 3.3, Find: sums.Pointing}
	cluePointing := technique.Technique{Name: "{noun} pointing", Score: 3.3, Find: clues.Pointing}
	families := []technique.Technique{oneClue, sum, combinations, nakedSet, sumPointing, cluePointing}

	// Under a rule of the whole grid, a pair is always subtle, which makes it medium.
	negativeRatio := oneClue.For("negative-ratio", under("negative-ratio"),
		"Neighbours with no dot between them are not in a black dot's ratio, which is usually 2. "+
			"A candidate goes if it would leave its neighbour nothing.")
	negativeRatio.Level = technique.Medium

	killer := under("cage")
	anySums := best(technique.Arithmetic, "cage")
	magic := best(technique.Arithmetic, "three-magic")
	listed := []technique.Technique{
		sum.For("cage", killer,
			"A cage has one empty cell. It takes what is left of the sum."),
		combinations.For("cage", killer,
			"List the ways to make a cage's sum from the candidates of its cells. "+
				"A candidate goes if no way puts it in its cell."),
		{
			Name: "Parity",
			About: "A clue ties the parities of two cells, as a white dot joins an even digit and an " +
				"odd one. What is known of one cell settles the other's parity.",
			Score:    2.4,
			Find:     clues.PairParity(),
			Practice: best(technique.Arithmetic, "difference", "even"),
		},
		{
			Name: "Sum parity",
			About: "All the terms of a sum but one are known to be even or odd. " +
				"The total says which the last one is.",
			Score:    2.5,
			Find:     clues.SumParity(),
			Practice: best(technique.Arithmetic, "cage", "even"),
		},
		nakedSet.For("cage", killer,
			"Two or three cells of a cage have only as many candidates between them. "+
				"The other cells of the cage cannot have those digits."),
		hiddenSet.For("cage", killer,
			"Every way to make a cage's sum uses the same one, two or three digits, and these fit "+
				"in only as many of its cells. Those cells can take nothing else."),
		{
			Name: "Innie",
			About: "Each house has a known total, 45 on 9×9. The cages or other sums inside one or " +
				"more houses cover all but one cell, so that cell is the difference.",
			Score:    3.1,
			Find:     sums.Leftovers(),
			Further:  []technique.Search{{Score: 3.9, Find: sums.WideLeftovers()}},
			Practice: anySums,
			Variants: []technique.Technique{
				{
					Name: "Innies",
					About: "Each house has a known total, 45 on 9×9. Take away the cages or other " +
						"sums inside one or more houses, and the cells left over must make the " +
						"rest.",
					Variant: sums.SeveralInside,
				},
				{
					Name: "Outie",
					About: "Each house has a known total, 45 on 9×9. The cages or other sums that " +
						"cover one or more houses stick out by one cell, so that cell is the " +
						"excess.",
					Variant: sums.OneOutside,
				},
				{
					Name: "Outies",
					About: "Each house has a known total, 45 on 9×9. Add up the cages or other sums " +
						"that cover one or more houses. The cells that stick out must make the " +
						"excess.",
					Variant: sums.SeveralOutside,
				},
			},
		},
		sumPointing.For("cage", killer,
			"Every way to make a cage's sum uses some digit. "+
				"A cell that sees all its places in the cage cannot have it."),
		sum.For("magic", magic,
			"Each row, column and drawn diagonal of a magic square adds up to 15. "+
				"A candidate goes if no way to make that puts it in its cell."),
		hiddenSet.For("magic", magic,
			"Every way to make 15 in a magic line uses the same one or two digits, and these fit "+
				"in only as many of its cells. Those cells can take nothing else."),
		sumPointing.For("magic", magic,
			"Every way to make 15 in a line of a magic square uses some digit. "+
				"A cell that sees all its places there cannot have it."),
		sum.For("little-killer", under("little-killer"),
			"A little killer's diagonal lies within one house, and has one empty cell. "+
				"That cell takes what is left of the sum."),
		combinations.For("little-killer", under("little-killer"),
			"A little killer's diagonal lies within one house, so its digits differ. "+
				"A candidate goes if no way to make the sum puts it in its cell."),
		negativeRatio,
		{
			Name: "Parity count",
			About: "Count the even digits that a house lacks, or the odd. If its cells of known " +
				"parity, dots and sums leave too few for some cells, those take the other kind.",
			Score:    3.5,
			Find:     clues.ParityCounts,
			Practice: best(technique.Arithmetic, "even"),
		},
		{
			Name: "Blocked clue",
			About: "A candidate, on a clue or in sight of it, would leave that clue no way to be met. " +
				"So that candidate goes.",
			Score:    3.7,
			Find:     clues.SelfBlocks(),
			Further:  []technique.Search{{Score: 3.7, Find: clues.OutsideBlocks}},
			Practice: best(technique.Arithmetic, "arrow"),
		},
		{
			Name: "Sum across houses",
			About: "Set the sums in up to three houses against the total of those houses. " +
				"What is left is an equation between a few cells, which narrows their candidates.",
			Score:    3.9,
			Find:     sums.AcrossHouses,
			Practice: anySums,
		},
	}
	return slices.Concat(families, listed, forEachRule(oneClue, cluePointing))
}

// forEachRule lists what one clue allows as a technique for each declared rule, and
// pointing for the rules whose clues often need a digit.
func forEachRule(oneClue, pointing technique.Technique) []technique.Technique {
	namedOtherwise := []puzzles.Rule{"cage", "even", "odd", "candidates", "parity-line"}
	needDigits := []puzzles.Rule{
		"difference", "ratio", "quadruple", "between", "lockout", "renban", "nabner", "whispers",
		"entropic", "modular", "arrow", "double-arrow", "region-sum", "region-total", "zipper", "little-killer",
	}
	var members []technique.Technique
	for _, rule := range puzzles.Declared() {
		if rule.IsLayout() || slices.Contains(namedOtherwise, rule) {
			continue
		}
		about := rule.Sentence() + " Strike what one clue does not allow."
		members = append(members, oneClue.For(rule, under(rule), about))
		if slices.Contains(needDigits, rule) {
			about := "Every way to meet one " + rule.Noun() + " uses some digit. " +
				"A cell that sees all its places there cannot have it."
			members = append(members, pointing.For(rule, under(rule), about))
		}
	}
	return members
}
