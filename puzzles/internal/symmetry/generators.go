package symmetry

import "slices"

// CellMoves proposes simple moves of cells for a grid with boxes of some height and
// width, each move once. They generate the symmetries of a classic Sudoku. Most are
// products of others, and are there for rules that survive the product but not its
// factors. The caller keeps those that suit its boxes and rules.
func CellMoves(size, boxRows, boxCols int) []Move {
	var moves []Move
	propose := func(m Move) {
		if m != Stay() && !slices.Contains(moves, m) {
			moves = append(moves, m)
		}
	}
	same := Identity()
	propose(Move{Rows: same, Cols: same, Digits: same, Transpose: true})
	propose(Move{Rows: Reversal(size), Cols: same, Digits: same, Transpose: true}) // a quarter-turn
	for _, rows := range linePermutations(size, boxRows) {
		propose(Move{Rows: rows, Cols: same, Digits: same})
		// A long diagonal stays in place only if the columns move along with the rows.
		propose(Move{Rows: rows, Cols: rows, Digits: same})
		propose(Move{Rows: rows, Cols: rows.mirrored(size), Digits: same})
	}
	for _, cols := range linePermutations(size, boxCols) {
		propose(Move{Rows: same, Cols: cols, Digits: same})
	}
	return moves
}

// linePermutations proposes ways to reorder rows or columns that lie in bands of some width.
func linePermutations(size, band int) []Permutation {
	swaps := slices.Concat(swapsWithinBands(size, band), swapsOfBands(size, band))

	// Both long diagonals survive a swap only together with its mirror image.
	var symmetric []Permutation
	for _, swap := range swaps {
		mirror := swap.mirrored(size)
		symmetric = append(symmetric, swap.then(&mirror, size))
	}
	return slices.Concat(swaps, symmetric, swapsInEveryBand(size, band), []Permutation{Reversal(size)})
}

// swapsWithinBands returns each exchange of two lines of one band.
func swapsWithinBands(size, band int) []Permutation {
	var swaps []Permutation
	for b := range size {
		bandStart := b - b%band
		for a := bandStart; a < b; a++ {
			swaps = append(swaps, Swap(a, b))
		}
	}
	return swaps
}

// swapsOfBands returns each exchange of two whole bands.
func swapsOfBands(size, band int) []Permutation {
	var swaps []Permutation
	for b := band; b < size; b += band {
		for a := 0; a < b; a += band {
			swaps = append(swaps, Identity().withRunsSwapped(a, b, band))
		}
	}
	return swaps
}

// swapsInEveryBand returns each exchange of two lines that all bands make together. These
// keep the groups of cells that are at the same place in their boxes.
func swapsInEveryBand(size, band int) []Permutation {
	var swaps []Permutation
	for b := range band {
		for a := range b {
			everywhere := Identity()
			for start := 0; start < size; start += band {
				everywhere = everywhere.withRunsSwapped(start+a, start+b, 1)
			}
			swaps = append(swaps, everywhere)
		}
	}
	return swaps
}

// Turns proposes the eight turns and reflections of the whole grid, each with the digits
// as they are and counted from the other end. It leaves out the move that changes nothing.
func Turns(size int) []Move {
	keptOrReversed := [...]Permutation{Identity(), Reversal(size)}
	var moves []Move
	for _, transpose := range [...]bool{false, true} {
		for _, digits := range keptOrReversed {
			for _, cols := range keptOrReversed {
				for _, rows := range keptOrReversed {
					moves = append(moves, Move{Rows: rows, Cols: cols, Digits: digits, Transpose: transpose})
				}
			}
		}
	}
	return moves[1:]
}

// DigitMoves returns simple relabellings that pass a test: swaps of two digits, and
// counting from the other end.
//
// The digits that can be swapped fall into classes, such as the even and the odd ones.
// Swapping each with the lowest of its class generates every permutation within the
// classes, so no other swap is needed. Nor is the reversal, if it keeps each digit in
// its class.
func DigitMoves(size int, keepsRules func(Move) bool) []Move {
	relabelling := func(digits Permutation) Move {
		return Move{Rows: Identity(), Cols: Identity(), Digits: digits}
	}
	var moves []Move
	classOf := make([]int, size) // for each digit, the lowest that it can be swapped with
	for digit := range size {
		classOf[digit] = digit
		for lower := range digit {
			swap := relabelling(Swap(lower, digit))
			if classOf[lower] == lower && keepsRules(swap) {
				moves = append(moves, swap)
				classOf[digit] = lower
				break
			}
		}
	}

	reversedClasses := slices.Clone(classOf)
	slices.Reverse(reversedClasses)
	isMadeOfSwaps := slices.Equal(classOf, reversedClasses)
	if reversal := relabelling(Reversal(size)); !isMadeOfSwaps && keepsRules(reversal) {
		moves = append(moves, reversal)
	}
	return moves
}
