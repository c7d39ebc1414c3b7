// Package sums finds the techniques of killer Sudoku: those on digits that are simply
// added up, and those that set such sums against the total of whole houses.
//
// A cage here is any sum of different digits that a clue states. It may also be a line
// of a magic square, or a little killer's diagonal that lies in one house.
//
//	sum.go       the cages and leftovers of a puzzle, and what each allows
//	cage.go      the last cell of a cage, its combinations, and pointing from it
//	subset.go    naked and hidden sets within a cage
//	leftover.go  innies and outies
//	across.go    sums across houses, which may have cells on both sides
//	tell.go      the sentences that cages and leftovers share
package sums
