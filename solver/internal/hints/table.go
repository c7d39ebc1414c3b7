package hints

import (
	"slices"

	"oddoku/puzzles"
	"oddoku/solver/internal/hints/chains"
	"oddoku/solver/internal/hints/classic"
	"oddoku/solver/internal/hints/clues"
	"oddoku/solver/internal/hints/linear"
	"oddoku/solver/internal/hints/sums"
	"oddoku/solver/internal/hints/technique"
)

// The names of the steps that package solver must be able to tell apart.
const (
	ProofByCases = "Proof by cases"
	Reveal       = "Reveal"
	Mistake      = "Mistake"
)

// table declares every technique: its name, definition, score, finder and practice.
// The coach, the list of drills and the tests all read it. Its order is the one in which
// players see the techniques listed. The coach tries them by score.
func table() []technique.Technique {
	return slices.Concat(amongTheHouses(), fromTheClues(), bySupposing())
}

// amongTheHouses declares the techniques that every puzzle has.
func amongTheHouses() []technique.Technique {
	jigsaw := technique.Practice{Jigsaw: true}
	return []technique.Technique{
		{
			Name: "Full house",
			About: "A house, such as a row, column or box, has one empty cell. " +
				"That cell takes the one digit that the house lacks.",
			Score: 1.0,
			Find:  classic.FullHouses,
			Stage: technique.Singles,
		},
		{
			Name: "Hidden single",
			About: "A digit has one place left in a house, such as a row, column or box. " +
				"It goes there, whatever else the cell could take.",
			Score:   1.2,
			Find:    classic.HiddenSingles(classic.Regions),
			Further: []technique.Search{{Score: 1.5, Find: classic.HiddenSingles(classic.OtherHouses)}},
			Stage:   technique.Singles,
		},
		{
			Name: "Naked single",
			About: "A cell has one candidate left, since its houses, its clues or earlier steps rule " +
				"out every other digit. It takes that one.",
			Score: 2.3,
			Find:  classic.NakedSingles,
			Stage: technique.Singles,
		},
		{
			Name: "Pointing",
			About: "In a box or region, a digit's places all lie in one other house, usually a line. " +
				"The rest of that house cannot have it.",
			Score: 2.6,
			Find:  classic.LockedCandidates(classic.Regions),
		},
		{
			Name: "Even-odd count",
			About: "A house has as many empty cells marked even as it lacks even digits, so its " +
				"other cells cannot take those digits. The same goes for odd.",
			Score:    2.7,
			Find:     classic.EvenOddCounts,
			Practice: under("even"),
		},
		{
			Name: "Claiming",
			About: "In a line or another house, a digit's places all lie in one box or region. " +
				"The rest of that box or region cannot have it.",
			Score: 2.8,
			Find:  classic.LockedCandidates(classic.OtherHouses),
			Variants: []technique.Technique{{
				Name: "Locked candidates",
				About: "A digit's places in one house, such as a shaded window, all lie in a " +
					"second, and neither is a box or region. The rest of the second cannot " +
					"have it.",
				Variant:  classic.NoRegion,
				Practice: best(technique.FurtherHouses, "four-square"),
			}},
		},
		{
			Name: "Naked pair",
			About: "Two cells of a house have the same two candidates and no more. " +
				"The rest of the house cannot have either.",
			Score: 3.0,
			Find:  classic.NakedSubsets(2),
		},
		{
			Name: "X-wing",
			About: "In two rows, a digit fits only in the same two columns, so the rest of those " +
				"columns cannot have it. Rows, columns and jigsaw regions may swap roles.",
			Score: 3.2,
			Find:  classic.Fish(2),
		},
		{
			Name: "Hidden pair",
			About: "Two digits fit only in the same two cells of a house. " +
				"Those cells can take nothing else.",
			Score: 3.4,
			Find:  classic.HiddenSubsets(2),
		},
		{
			Name: "Naked triple",
			About: "Three cells of a house have three candidates between them. " +
				"The rest of the house cannot have those.",
			Score: 3.6,
			Find:  classic.NakedSubsets(3),
		},
		{
			Name: "Swordfish",
			About: "In three rows, a digit fits only in the same three columns, so the rest of those " +
				"columns cannot have it. Rows, columns and jigsaw regions may swap roles.",
			Score: 3.8,
			Find:  classic.Fish(3),
		},
		{
			Name: "Hidden triple",
			About: "Three digits fit only in the same three cells of a house. " +
				"Those cells can take nothing else.",
			Score: 4.0,
			Find:  classic.HiddenSubsets(3),
		},
		{
			Name: "Skyscraper",
			About: "A digit has two places in each of two parallel lines, with one end of each in line. " +
				"A cell that sees both other ends cannot have it.",
			Score: 4.0,
			Find:  classic.Skyscrapers,
		},
		{
			Name: "Two-string kite",
			About: "A digit has two places in a row and two in a column, and an end of one sees an " +
				"end of the other. A cell that sees both other ends cannot have it.",
			Score: 4.1,
			Find:  classic.Kites,
		},
		{
			Name: "Turbot fish",
			About: "A digit has two places in each of two houses, and an end of one sees an end of " +
				"the other. A cell that sees both other ends cannot have it.",
			Score: 4.2,
			Find:  classic.TurbotFish,
			Turn:  1, // after the XY-wing
		},
		{
			Name: "XY-wing",
			About: "A cell with candidates XY sees one with XZ and one with YZ. " +
				"One of those two is Z, so a cell that sees both is not.",
			Score: 4.2,
			Find:  classic.XYWings,
		},
		{
			Name: "Empty rectangle",
			About: "In a box or region, a digit keeps to one row and one column. Another house has " +
				"two places for it, one on those lines. That rules it out of a far cell.",
			Score: 4.3,
			Find:  classic.GroupedTurbots,
			Turn:  1, // after the finned X-wing
			Variants: []technique.Technique{{
				Name: "Grouped turbot fish",
				About: "A digit has two places in one house, and one sees some of its three or " +
					"more places in a second. A cell that sees all the rest in both cannot " +
					"have it.",
				Variant: classic.NoRectangle,
			}},
		},
		{
			Name: "Finned X-wing",
			About: "An X-wing is spoiled by spare places, its fins. " +
				"What the X-wing would rule out still goes from the cells that see every fin.",
			Score: 4.3,
			Find:  classic.FinnedFish(2),
			Variants: []technique.Technique{{
				Name: "Sashimi X-wing",
				About: "In a finned X-wing, some line has only one place that is not a fin. " +
					"What the X-wing would rule out still goes from the cells that see every fin.",
				Variant: classic.Sashimi,
			}},
		},
		{
			Name: "XYZ-wing",
			About: "A cell with candidates XYZ sees one with XZ and one with YZ. " +
				"One of the three is Z, so a cell that sees them all is not.",
			Score: 4.4,
			Find:  classic.XYZWings,
		},
		{
			Name: "Naked quad",
			About: "Four cells of a house have four candidates between them. " +
				"The rest of the house cannot have those.",
			Score: 5.0,
			Find:  classic.NakedSubsets(4),
		},
		{
			Name: "Jellyfish",
			About: "In four rows, a digit fits only in the same four columns, so the rest of those " +
				"columns cannot have it. Rows, columns and jigsaw regions may swap roles.",
			Score: 5.2,
			Find:  classic.Fish(4),
		},
		{
			Name: "Hidden quad",
			About: "Four digits fit only in the same four cells of a house. " +
				"Those cells can take nothing else.",
			Score: 5.4,
			Find:  classic.HiddenSubsets(4),
		},
		{
			Name: "Remote pair",
			About: "Along a chain of cells with the same two candidates, the digits alternate, which " +
				"makes two groups. A cell that sees one of each group can have neither.",
			Score: 6.0,
			Find:  classic.RemotePairs,
		},
		{
			Name: "W-wing",
			About: "Two cells have candidates XY, and each place for X in some house sees one of them. " +
				"One is Y, so a cell that sees both is not.",
			Score: 6.0,
			Find:  classic.WWings,
		},
		{
			Name: "Colour trap",
			About: "Colour a digit's places by turns, through houses that have just two. " +
				"One colour is true, so a cell that sees both cannot have it.",
			Score: 6.1,
			Find:  classic.Colourings,
			Variants: []technique.Technique{{
				Name: "Colour wrap",
				About: "Colour a digit's places by turns, through houses that have just two. If " +
					"two cells of one colour see each other, no cell of that colour has the " +
					"digit.",
				Variant: classic.Wrap,
			}},
		},
		{
			Name: "Finned swordfish",
			About: "A swordfish is spoiled by spare places, its fins. " +
				"What the swordfish would rule out still goes from the cells that see every fin.",
			Score: 6.2,
			Find:  classic.FinnedFish(3),
			Variants: []technique.Technique{{
				Name: "Sashimi swordfish",
				About: "In a finned swordfish, some line has only one place that is not a fin. " +
					"What the swordfish would rule out still goes from the cells that see " +
					"every fin.",
				Variant: classic.Sashimi,
			}},
		},
		{
			Name: "Finned jellyfish",
			About: "A jellyfish is spoiled by spare places, its fins. " +
				"What the jellyfish would rule out still goes from the cells that see every fin.",
			Score: 6.8,
			Find:  classic.FinnedFish(4),
			Variants: []technique.Technique{{
				Name: "Sashimi jellyfish",
				About: "In a finned jellyfish, some line has only one place that is not a fin. " +
					"What the jellyfish would rule out still goes from the cells that see " +
					"every fin.",
				Variant: classic.Sashimi,
			}},
		},
		{
			Name: "Finned Franken X-wing",
			About: "A finned X-wing has jigsaw regions in place of its rows or its columns. " +
				"What the fish would rule out goes from the cells that see every fin.",
			Score:    6.5,
			Find:     classic.FinnedFrankenFish(2),
			Practice: jigsaw,
			Variants: []technique.Technique{{
				Name: "Sashimi Franken X-wing",
				About: "In a finned Franken X-wing, some house has only one place that is not a " +
					"fin. What the fish would rule out goes from the cells that see every " +
					"fin.",
				Variant: classic.Sashimi,
				Practice: technique.Practice{
					Jigsaw:  true,
					Refusal: "it is too rare: none of 2,000 new jigsaws had it",
				},
			}},
		},
		{
			Name: "Finned Franken swordfish",
			About: "A finned swordfish has jigsaw regions in place of its rows or its columns. " +
				"What the fish would rule out goes from the cells that see every fin.",
			Score:    7.0,
			Find:     classic.FinnedFrankenFish(3),
			Practice: jigsaw,
			Variants: []technique.Technique{{
				Name: "Sashimi Franken swordfish",
				About: "In a finned Franken swordfish, some house has only one place that is not " +
					"a fin. What the fish would rule out goes from the cells that see every " +
					"fin.",
				Variant: classic.Sashimi,
			}},
		},
		{
			Name: "ALS-XZ",
			About: "Two sets of cells each have one candidate too many. Both have X and Z, but only " +
				"one can hold X. So one holds Z, and a cell that sees all their Zs is not Z.",
			Score: 7.0,
			Find:  classic.AlmostLockedPairs,
			Variants: []technique.Technique{{
				Name: "Doubly linked ALS-XZ",
				About: "Two sets of cells each have one candidate too many, and vie for two digits. " +
					"Each gets one, so both sets are locked.",
				Variant: classic.DoublyLinked,
			}},
		},
	}
}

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

// bySupposing declares the chains, and the steps of last resort.
func bySupposing() []technique.Technique {
	noLogic := technique.Practice{Refusal: "it is no deduction, so no puzzle calls for it"}
	classicGrid := technique.Practice{Reach: technique.Expert} // Short chains are rare below expert.
	return []technique.Technique{
		{
			Name: "Common peer",
			About: "A cell that sees every place that a house has left for a digit cannot have that " +
				"digit. Nor can it have one that would leave another cell no candidate.",
			Score:    4.0,
			Find:     chains.Shortest,
			Stage:    technique.Chains,
			Practice: best(technique.FurtherHouses, "four-square"),
			Variants: []technique.Technique{
				{
					Name: "X-chain",
					About: "Suppose a digit in a cell, and follow that digit alone from house to house. " +
						"If a house is left with no place, the supposition was false.",
					Score:    4.3, // with two links; the finder scores all longer chains
					Variant:  chains.OneDigit,
					Practice: classicGrid,
				},
				{
					Name: "XY-chain",
					About: "Suppose a digit, and follow it through cells with two candidates. " +
						"If a cell is left with none, the supposition was false.",
					Variant:  chains.Bivalue,
					Level:    technique.Expert,
					Practice: classicGrid,
				},
				{
					Name: "Forcing chain",
					About: "Suppose a digit, and follow what it forces through singles, clues and sums. " +
						"If that ends in a contradiction, the supposition was false.",
					Variant:  chains.Mixed,
					Level:    technique.Expert,
					Practice: classicGrid,
				},
			},
		},
		{
			Name: ProofByCases,
			About: "Where no chain ends in a contradiction, suppose again within the supposition, " +
				"and refute each case.",
			Score:    9.9,
			Find:     chains.ByCases,
			Stage:    technique.Cases,
			Practice: technique.Practice{Refusal: "only extreme puzzles need it, and new ones go up to expert"},
		},
		// The last two have no finder. [Coach.Reveal] makes the one, and package solver the other.
		{
			Name:     Reveal,
			About:    "A digit is taken from the solution.",
			Score:    NoCeiling,
			Practice: noLogic,
		},
		{
			Name:     Mistake,
			About:    "A wrong digit or parity mark is taken back.",
			Practice: noLogic,
		},
	}
}

// under is the practice of a technique that needs some rules.
func under(rules ...puzzles.Rule) technique.Practice { return technique.Practice{Rules: rules} }

// best is the practice of a technique that any rule of a kind may bring, and some rules bring best.
func best(kind technique.OtherRules, rules ...puzzles.Rule) technique.Practice {
	return technique.Practice{Rules: rules, Otherwise: kind}
}
