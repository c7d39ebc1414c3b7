package hints

import (
	"oddoku/solver/internal/hints/classic"
	"oddoku/solver/internal/hints/technique"
)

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
