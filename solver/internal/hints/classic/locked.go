package classic

import (
	"context"
	"iter"

	"oddoku/puzzles"
	"oddoku/solver/internal/deduce"
	"oddoku/solver/internal/hints/position"
	"oddoku/solver/internal/hints/technique"
	"oddoku/solver/internal/hints/words"
)

// NoRegion marks locked candidates between two houses of which neither is a box or a region.
const NoRegion technique.Variant = "no region"

// LockedCandidates finds a house whose places for a digit all lie in a second house.
// The first house must have the digit, and wherever that goes it is the second house's
// digit too, so the rest of the second house cannot have it.
//
//	x x . | * * * | * * *
//	. . . |
//	. . . |
//
// From a box this is called pointing, as in the picture, and into a box claiming.
func LockedCandidates(from Houses) technique.Finder {
	return func(_ context.Context, p *position.Position) iter.Seq[technique.Finding] {
		return func(yield func(technique.Finding) bool) {
			for i, house := range p.Houses {
				if p.IsFull(house) && from.include(house) && !lockedIn(p, i, yield) {
					return
				}
			}
		}
	}
}

// lockedIn yields the locked candidates that start from one house. It returns false once yield has.
func lockedIn(p *position.Position, house int, yield func(technique.Finding) bool) bool {
	for digit := range p.Digits().All() {
		for _, cover := range deduce.Overlaps(p.Known, p.HouseRow(house, digit)) {
			if p.IsHouseRow(cover.Covers[0]) && !yield(lockedFinding(p, cover)) {
				return false
			}
		}
	}
	return true
}

func lockedFinding(p *position.Position, cover deduce.Cover) technique.Finding {
	finding := coverFinding(p, cover, tellLocked)
	if !isRegion(p.HouseOf(cover.Bases[0])) && !isRegion(p.HouseOf(cover.Covers[0])) {
		finding.Variant = NoRegion
	}
	return finding
}

func tellLocked(p *position.Position, cover deduce.Cover) technique.Story {
	first := p.HouseOf(cover.Bases[0])
	second := p.HouseOf(cover.Covers[0])
	digit := p.Origins[cover.Bases[0]].Digit
	places := p.OpenIn(cover.Bases)
	cells := p.CellsOf(places)
	return technique.Story{
		Look: words.Sentence("look at where %s can go in %s", digit, first),
		Text: words.Paragraph(
			words.ParityNote(p, cover.Premises),
			words.Sentence("the %s of %s can only go in %s", digit, first, words.Or(cells)),
			words.Sentence("that uses up the %s of %s, so %s", digit, second, words.RuledOut(p, cover.Zeros)),
		),
		Cells:   cells,
		Houses:  []puzzles.House{first, second},
		Pattern: places,
	}
}
