package classic

import (
	"context"
	"fmt"
	"iter"
	"slices"

	"oddoku/puzzles"
	"oddoku/solver/internal/bilp"
	"oddoku/solver/internal/deduce"
	"oddoku/solver/internal/hints/position"
	"oddoku/solver/internal/hints/technique"
	"oddoku/solver/internal/hints/words"
)

// Fish finds so many rows whose places for a digit all lie in as many columns. Each
// row has the digit in a different one of those columns, which uses them all up, so the
// other rows cannot have it there. This is the X-wing, of size 2:
//
//	. x . . . x . . .
//	  *       *
//	. x . . . x . . .
//
// Rows and columns may swap roles, and a jigsaw's regions may stand in for either.
func Fish(size int) technique.Finder { return covers(fishTables, size, tellFish) }

// Sashimi marks a finned fish in which some base has only one place that is not a fin.
const Sashimi technique.Variant = "sashimi"

// FinnedFish finds a fish of rows and columns that is spoiled by spare places, its fins.
// If no fin has the digit, the fish holds. So what the fish would rule out goes from
// the cells that also see every fin, here because they share its box:
//
//	. x . | . . x | . . .
//	------+-------+------
//	      |     * |
//	. x . | . f x | . . .
func FinnedFish(size int) technique.Finder { return finnedFish(size, OtherHouses) }

// FinnedFrankenFish is [FinnedFish] with a jigsaw's regions for its bases or its covers.
func FinnedFrankenFish(size int) technique.Finder { return finnedFish(size, Regions) }

func finnedFish(size int, using Houses) technique.Finder {
	return func(ctx context.Context, p *position.Position) iter.Seq[technique.Finding] {
		return func(yield func(technique.Finding) bool) {
			tables := fishTables.Of(p)
			for i := range tables {
				if ctx.Err() != nil {
					return
				}
				if hasRegions(p, &tables[i]) != (using == Regions) {
					continue
				}
				for fish := range deduce.FinnedCovers(p.Known, &tables[i], size) {
					if !yield(finnedFinding(p, fish)) {
						return
					}
				}
			}
		}
	}
}

func finnedFinding(p *position.Position, fish deduce.Finned) technique.Finding {
	finding := technique.Finding{
		Deduction: fish.Deduction,
		Tell:      func() technique.Story { return tellFinned(p, fish) },
	}
	if fish.Sashimi {
		finding.Variant = Sashimi
	}
	return finding
}

// fishTables has a table for each digit and each two kinds of house. Boxes are left
// out, but a jigsaw's regions cut across the lines enough to make fish of their own.
var fishTables = position.NewMemo(func(p *position.Position) []deduce.Table {
	kinds := []puzzles.HouseKind{puzzles.RowHouse, puzzles.ColumnHouse, puzzles.RegionHouse}
	var tables []deduce.Table
	for digit := range p.Digits().All() {
		for _, base := range kinds {
			for _, cover := range kinds {
				if base != cover {
					tables = appendTable(tables, p, rowsOfKind(p, base, digit), rowsOfKind(p, cover, digit))
				}
			}
		}
	}
	return tables
})

// rowsOfKind returns the constraints of one digit in every house of one kind.
func rowsOfKind(p *position.Position, kind puzzles.HouseKind, digit puzzles.Digit) []bilp.Row {
	var rows []bilp.Row
	for i, house := range p.Houses {
		if house.Kind == kind {
			rows = append(rows, p.HouseRow(i, digit))
		}
	}
	return rows
}

func hasRegions(p *position.Position, table *deduce.Table) bool {
	return isRegion(p.HouseOf(table.Bases[0])) || isRegion(p.HouseOf(table.Covers[0]))
}

func tellFish(p *position.Position, fish deduce.Cover) technique.Story {
	bases := p.HousesOf(fish.Bases)
	covers := p.HousesOf(fish.Covers)
	digit := p.Origins[fish.Bases[0]].Digit
	places := p.OpenIn(fish.Bases)
	return technique.Story{
		Look: words.Sentence("look at where %s can go in %s", digit, words.Houses(bases)),
		Text: words.Paragraph(
			words.ParityNote(p, fish.Premises),
			words.Sentence("%s", confined(digit, bases, covers)),
			words.Sentence("that uses up the %ss of those %ss, so %s",
				digit, covers[0].Kind, words.RuledOut(p, fish.Zeros)),
		),
		Cells:   p.CellsOf(places),
		Houses:  slices.Concat(bases, covers),
		Pattern: places,
	}
}

func tellFinned(p *position.Position, fish deduce.Finned) technique.Story {
	bases := p.HousesOf(fish.Bases)
	covers := p.HousesOf(fish.Covers)
	kind := covers[0].Kind
	digit := p.DigitOf(fish.Fins[0])
	fins := p.CellsOf(fish.Fins)
	losers := p.CellsOf(fish.Zeros)
	theFins := words.Plural(len(fins), "the fin ", "the fins ") + words.And(fins)
	someFin := words.Plural(len(fins), "the fin", "a fin")
	seeFins := words.Plural(len(losers), "sees ", "see ") + words.Plural(len(fins), "the fin", "every fin")
	return tellArgument(p, fish.Argument, slices.Concat(bases, covers),
		words.Sentence("look at where %s can go in %s", digit, words.Houses(bases)),
		words.Sentence("%s, or in %s", confined(digit, bases, covers), theFins),
		words.Sentence("either %s is %s, or they use up the %[2]ss of those %[3]ss", someFin, digit, kind),
		words.Sentence("%s in those %ss and %s, so %s",
			words.Subject(losers, "lies", "lie"), kind, seeFins, cannotBe(p, fish.Zeros)),
	)
}

// confined says "rows 2 and 5 each need a 7, and can only have it in columns 1 and 4".
func confined(digit puzzles.Digit, bases, covers []puzzles.House) string {
	return fmt.Sprintf("%s each need %s, and can only have it in %s",
		words.Houses(bases), words.ADigit(digit), words.Houses(covers))
}
