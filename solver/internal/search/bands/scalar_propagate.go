package bands

import (
	"math/bits"

	"oddoku/solver/internal/search/kernel"
)

// This file is where the time goes. So its loops over digits are written out or kept
// free of branches.

// effect is what a deduction did to the candidates.
type effect uint8

const (
	unchanged effect = iota
	pruned
	contradiction
)

// Propagate implements [kernel.Kernel]. It has four deductions, the cheapest and most
// fruitful first, and goes back to the first whenever a later one removes a candidate.
func (k *scalarKernel) Propagate() bool {
	g := k.top()
	b, second, third := &g[0], &g[1], &g[2]
	for {
		// Match rows with boxes, band after band, until none of the three has changed.
		for quietBands := 0; quietBands < bandCount; {
			if digits := b.changedDigits(); digits == 0 {
				quietBands++
			} else {
				quietBands = 0
				if !k.matchRows(b, second, third, digits) {
					return false
				}
			}
			b, second, third = second, third, b
		}

		// Find the naked singles.
		var singles uint32
		for i := range g {
			found, alive := k.placeNakedSingles(&g[i])
			if !alive {
				return false
			}
			singles |= found
		}
		if singles != 0 {
			continue
		}

		// Look down the columns, and then at the extra constraints.
		result := k.claimColumns(g)
		if result == unchanged {
			result = k.propagateExtras(g)
		}
		if result != pruned {
			return result == unchanged
		}
	}
}

// changedDigits has a bit for each digit that has lost candidates since its last matching.
func (b *band) changedDigits() uint32 {
	// A word that has lost bits is smaller, so the difference wraps round and sets the top bit.
	const top = 31
	now, then := &b.candidates, &b.lastMatched
	return (now[0]-then[0])>>top | (now[1]-then[1])>>top<<1 | (now[2]-then[2])>>top<<2 |
		(now[3]-then[3])>>top<<3 | (now[4]-then[4])>>top<<4 | (now[5]-then[5])>>top<<5 |
		(now[6]-then[6])>>top<<6 | (now[7]-then[7])>>top<<7 | (now[8]-then[8])>>top<<8
}

// matchRows matches the rows of a band with its boxes, for some digits, and returns
// false if for one of them that cannot be done. A digit must stand once in each row and
// box, so it loses the minirows that are in no matching, as the package's page shows.
//
// Two things follow where a box then has the digit in only one column. The digit stands
// in that column within this band, so the other bands lose it there, which is known as
// pointing. And if the box also has only one minirow left, that cell is solved.
func (t *scalarTables) matchRows(b, second, third *band, digits uint32) bool {
	var solved uint32 // the cells that this call solves
	for ; digits != 0; digits &= digits - 1 {
		digit := bits.TrailingZeros32(digits)

		// Keep the minirows that are in some matching.
		cells := b.candidates[digit] &^ solved
		minirows := t.minirowsOf(cells)
		cells &= t.inSomeMatching[minirows]
		if cells == 0 {
			return false
		}
		b.candidates[digit] = cells
		b.lastMatched[digit] = cells

		// Point along the columns.
		pointing := t.aloneInBox[columnsOf(cells)]
		second.candidates[digit] &^= pointing
		third.candidates[digit] &^= pointing

		// Solve the cells where such a column meets a minirow that must hold the digit.
		placed := cells & pointing & t.inEveryMatching[minirows]
		b.placed[digit] = placed
		solved |= placed & b.unsolved
	}

	// A solved cell keeps only its own digit.
	b.unsolved &^= solved
	candidates, placed, unsolved := &b.candidates, &b.placed, b.unsolved
	candidates[0] &= unsolved | placed[0]
	candidates[1] &= unsolved | placed[1]
	candidates[2] &= unsolved | placed[2]
	candidates[3] &= unsolved | placed[3]
	candidates[4] &= unsolved | placed[4]
	candidates[5] &= unsolved | placed[5]
	candidates[6] &= unsolved | placed[6]
	candidates[7] &= unsolved | placed[7]
	candidates[8] &= unsolved | placed[8]
	return true
}

// placeNakedSingles finds the unsolved cells that have one candidate, and takes that
// digit from the rest of their rows and boxes, so that the next matching solves them. It
// returns those cells, or false if some cell has no candidate. It also updates b.bivalue.
func (t *scalarTables) placeNakedSingles(b *band) (singles uint32, alive bool) {
	atLeastOne, atLeastTwo, atLeastThree := kernel.CountNine(&b.candidates)
	if atLeastOne != wholeBand {
		return 0, false
	}
	b.bivalue = atLeastTwo &^ atLeastThree
	singles = b.unsolved &^ atLeastTwo

	digits := b.soleDigits()
	for rest := singles; rest != 0; rest &= rest - 1 {
		bit := lowestBit(rest)
		b.candidates[digits.at(bit)] &^= t.peers[bit]
	}
	return singles, true
}

// claimColumns finds each column that has a digit in only one band. The digit must stand
// in the column there, so the rest of that box loses it, which is known as claiming.
//
//	band 0   x x x         x · ·
//	band 1   · x x   ─▶    · x x      the columns of three stacked boxes that have the digit
//	band 2   · x x         · x x
//
// With the pointing in matchRows, this matches the columns with the boxes.
func (t *scalarTables) claimColumns(g *grid) effect {
	var lost uint32
	withEveryDigit := uint32(firstRow) // as a set of columns
	for digit := range digitCount {
		cells0, cells1, cells2 := g[0].candidates[digit], g[1].candidates[digit], g[2].candidates[digit]
		columns0, columns1, columns2 := columnsOf(cells0), columnsOf(cells1), columnsOf(cells2)
		lost0 := cells0 & t.restOfBoxes[columns0&^(columns1|columns2)]
		lost1 := cells1 & t.restOfBoxes[columns1&^(columns0|columns2)]
		lost2 := cells2 & t.restOfBoxes[columns2&^(columns0|columns1)]
		g[0].candidates[digit] = cells0 ^ lost0
		g[1].candidates[digit] = cells1 ^ lost1
		g[2].candidates[digit] = cells2 ^ lost2
		lost |= lost0 | lost1 | lost2
		withEveryDigit &= columns0 | columns1 | columns2
	}
	switch {
	case withEveryDigit != firstRow:
		return contradiction
	case lost != 0:
		return pruned
	default:
		return unchanged
	}
}

// propagateExtras looks at each constraint that is not part of the Sudoku. A cell that is
// solved with its digit takes that from its other cells. And if it says "exactly one",
// its last candidate is a hidden single.
func (k *scalarKernel) propagateExtras(g *grid) effect {
	result := unchanged
	for i := range k.extras {
		c := &k.extras[i]
		var candidates, placed cellSet
		for band := range g {
			candidates[band] = g[band].candidates[c.digit] & c.cells[band]
			placed[band] = candidates[band] &^ g[band].unsolved
		}
		candidateCount, placedCount := candidates.count(), placed.count()
		switch {
		case placedCount > 1, candidateCount == 0 && c.exactlyOne:
			return contradiction
		case placedCount == 1 && candidateCount > 1:
			for band := range g {
				g[band].candidates[c.digit] &^= candidates[band] &^ placed[band]
			}
			result = pruned
		case placedCount == 0 && candidateCount == 1 && c.exactlyOne:
			for band, cells := range candidates {
				if cells != 0 {
					k.setOne(variableOf(band*bandCells+lowestBit(cells), c.digit))
				}
			}
			result = pruned
		}
	}
	return result
}
