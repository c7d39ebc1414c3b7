package hints

import (
	"slices"

	"oddoku/puzzles"
	"oddoku/solver/internal/deduce"
)

func (c *Coach) tellOverlap(cover deduce.Cover) Story {
	base, other := c.houseOf(cover.Bases[0]), c.houseOf(cover.Covers[0])
	digit := c.f.Origins[cover.Bases[0]].Digit
	cells := c.cellsOf(c.openIn(cover.Bases))
	return Story{
		Look: sentence("look at where %s can go in %s", digit, base),
		Text: paragraph(
			c.parityNote(cover.Premises),
			sentence("the %s of %s can only go in %s", digit, base, list(cells, "or")),
			sentence("that uses up the %s of %s, so %s", digit, other, c.ruledOut(cover.Zeros)),
		),
		Cells:   cells,
		Pattern: c.openIn(cover.Bases),
		Houses:  []puzzles.House{base, other},
	}
}

func (c *Coach) tellNaked(cover deduce.Cover) Story {
	house := c.houseOf(cover.Covers[0])
	open := c.openIn(cover.Bases)
	cells := c.cellsOf(open)
	return Story{
		Look: sentence("look for %s cells in %s that share just %[1]s digits", number(len(cells)), house),
		Text: paragraph(
			c.parityNote(cover.Premises),
			sentence("%s can only be %s", list(cells, "and"), listDigits(c.digitsOf(open), "or")),
			sentence("between them they use up those digits in %s, so %s", house, c.ruledOut(cover.Zeros)),
		),
		Cells:   cells,
		Pattern: c.openIn(cover.Bases),
		Houses:  []puzzles.House{house},
	}
}

func (c *Coach) tellParityCount(cover deduce.Cover, cells []puzzles.Cell, missing puzzles.Digits) Story {
	house := c.houseOf(cover.Covers[0])
	mark := c.puzzle.Marks.At(cells[0])
	return Story{
		Look: sentence("count the %s cells in %s", mark, house),
		Text: paragraph(
			sentence("%s lacks %s %s %s: %s", house, number(len(cells)), mark, plural(len(cells), "digit", "digits"), listDigits(missing, "and")),
			sentence("its %s %s %s %s up, so %s", mark, plural(len(cells), "cell", "cells"), list(cells, "and"),
				plural(len(cells), "uses it", "use them"), c.ruledOut(cover.Zeros)),
		),
		Cells:   cells,
		Pattern: c.openIn(cover.Bases),
		Houses:  []puzzles.House{house},
		Marks:   cells,
	}
}

func (c *Coach) tellHidden(cover deduce.Cover) Story {
	house := c.houseOf(cover.Bases[0])
	open := c.openIn(cover.Bases)
	cells := c.cellsOf(open)
	return Story{
		Look: sentence("look for %s digits that fit in just %[1]s cells of %s", number(len(cells)), house),
		Text: paragraph(
			c.parityNote(cover.Premises),
			sentence("%s has room for %s only in %s", house, listDigits(c.digitsOf(open), "and"), list(cells, "and")),
			sentence("that fills those cells, so %s", c.ruledOut(cover.Zeros)),
		),
		Cells:   cells,
		Pattern: c.openIn(cover.Bases),
		Houses:  []puzzles.House{house},
	}
}

func (c *Coach) tellFish(cover deduce.Cover) Story {
	bases, covers := c.housesOf(cover.Bases), c.housesOf(cover.Covers)
	digit := c.f.Origins[cover.Bases[0]].Digit
	return Story{
		Look: sentence("look at where %s can go in %s", digit, listHouses(bases)),
		Text: paragraph(
			c.parityNote(cover.Premises),
			sentence("%s each need %s, and can only have it in %s", listHouses(bases), withArticle(digit), listHouses(covers)),
			sentence("that uses up the %ss of those %ss, so %s", digit, covers[0].Kind, c.ruledOut(cover.Zeros)),
		),
		Cells:   c.cellsOf(c.openIn(cover.Bases)),
		Pattern: c.openIn(cover.Bases),
		Houses:  slices.Concat(bases, covers),
	}
}

func (c *Coach) tellFinned(f deduce.Finned) Story {
	bases, covers := c.housesOf(f.Bases), c.housesOf(f.Covers)
	digit := c.digitOf(f.Fins[0])
	fins := c.cellsOf(f.Fins)
	fin := plural(len(fins), "the fin", "a fin")
	return c.tellArgument(f.Argument, slices.Concat(bases, covers),
		sentence("look at where %s can go in %s", digit, listHouses(bases)),
		sentence("%s each need %s, and can only have it in %s, or in the %s %s",
			listHouses(bases), withArticle(digit), listHouses(covers), plural(len(fins), "fin", "fins"), list(fins, "and")),
		sentence("either %s is %s, or they use up the %[2]ss of those %[3]ss", fin, digit, covers[0].Kind),
		sentence("%s in those %ss and %s %s, so %s", c.subject(f.Zeros, "lies", "lie"), covers[0].Kind,
			plural(len(f.Zeros), "sees", "see"), plural(len(fins), "the fin", "every fin"), c.cannotBe(f.Zeros)),
	)
}
